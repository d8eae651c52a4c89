//! The gradebook as CSV.

use super::Gradebook;
use crate::homework::{Assignment, Points};

impl Gradebook {
    /// `name,id,file,total,problem`, and then a column to an exercise.
    pub fn csv(&self, assignment: &Assignment) -> String {
        let titles = (1..)
            .zip(&assignment.exercises)
            .map(|(number, item)| format!("{number} {}", item.title).trim_end().to_owned());
        let header = ["name", "id", "file", "total", "problem"]
            .map(str::to_owned)
            .into_iter()
            .chain(titles)
            .collect();
        let points =
            |points: &Option<Points>| points.map(|points| points.to_string()).unwrap_or_default();
        let rows = self.rows.iter().map(|row| {
            let cells = [
                as_text(&row.name),
                as_text(&row.id),
                as_text(&row.file),
                points(&row.total),
                as_text(&row.problem),
            ];
            cells.into_iter().chain(row.points.iter().map(points)).collect()
        });
        write(
            &std::iter::once(header).chain(rows).collect::<Vec<_>>(),
            b',',
            csv::QuoteStyle::Necessary,
        )
    }

    /// The CSV as a file. Without the byte-order mark, Excel misreads every accent.
    pub fn spreadsheet(&self, assignment: &Assignment) -> Vec<u8> {
        format!("\u{feff}{}", self.csv(assignment)).into_bytes()
    }
}

/// Keeps a spreadsheet from taking a cell for a formula, also where it parts cells at semicolons or tabs.
pub(super) fn as_text(cell: &str) -> String {
    let mut guarded = String::new();
    for part in cell.split_inclusive([';', '\t']) {
        if part.trim_start().starts_with(['=', '+', '-', '@']) {
            guarded.push('\'');
        }
        guarded += part;
    }
    guarded
}

pub(super) fn write(rows: &[Vec<String>], delimiter: u8, quotes: csv::QuoteStyle) -> String {
    let mut builder = csv::WriterBuilder::new();
    let mut writer = builder
        .delimiter(delimiter)
        .quote_style(quotes)
        .flexible(true)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::new());
    // Writing to memory cannot fail.
    let _ = rows.iter().try_for_each(|row| writer.write_record(row));
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}
