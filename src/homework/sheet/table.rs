//! A sheet that a spreadsheet saved, or that was pasted from one.

use std::collections::BTreeMap;

use super::entry::{Entry, Tag, points_with_unit, unknown_kind};
use super::lines::{self, trim};
use crate::homework::Points;

const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b'|'];
/// How many rows of titles may stand above the header.
const PREAMBLE: usize = 12;

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Exercise,
    Premise,
    Conclusion,
    English,
    Answer,
    Kind,
    Key,
    Title,
    Note,
    Heading,
    Points,
}

const COLUMNS: [(Column, &[&str]); 11] = [
    (
        Column::Exercise,
        &["sequent", "formula", "formulae", "argument", "exercise", "question", "problem", "text"],
    ),
    (Column::Premise, &["premise", "premisse"]),
    (Column::Conclusion, &["conclusion"]),
    (Column::English, &["english", "sentence"]),
    (Column::Answer, &["answer", "symbolisation", "symbolization"]),
    (Column::Kind, &["kind", "type", "task"]),
    (Column::Key, &["key"]),
    (Column::Title, &["title", "name"]),
    (Column::Note, &["note", "comment", "instruction"]),
    (Column::Heading, &["heading", "section", "part", "topic"]),
    (
        Column::Points,
        &[
            "point",
            "pt",
            "mark",
            "weight",
            "score",
            "max point",
            "max mark",
            "max score",
            "points possible",
        ],
    ),
];

const UNHEADED: &str = "Of this row’s cells, only the sequent was read as the exercise. \
    A header, such as title,sequent,note, says what the others are.";

struct Row {
    line: usize,
    cells: Vec<String>,
}

/// The entries of a table, if the text is one: it has a header row, or its rows are quoted or padded.
pub fn entries(text: &str, is_named_csv: bool) -> Option<Vec<Entry>> {
    let text = match text.split_once('\n') {
        Some((first, _)) if first.trim_matches('"').starts_with("sep=") => &text[first.len()..],
        _ => text,
    };
    let is_cells =
        |line: &str| line.starts_with('"') || line.ends_with(",,") || line.ends_with(";;");
    let has_cells = is_named_csv || text.lines().any(is_cells);
    // A lone `exercise` is a header under any delimiter, so the one that finds most columns wins.
    let headed = DELIMITERS.iter().filter_map(|&delimiter| {
        let top = rows(text, delimiter).take(PREAMBLE).map(|row| header(&row));
        let (place, columns) =
            top.enumerate().find_map(|(place, columns)| Some((place, columns?)))?;
        Some((delimiter, place, columns))
    });
    if let Some((delimiter, place, columns)) =
        headed.rev().max_by_key(|(.., columns)| columns.iter().flatten().count())
    {
        let rows: Vec<_> = rows(text, delimiter).collect();
        if columns.len() > 1 || has_cells {
            return Some(under_header(rows, place, &columns, delimiter));
        }
        // A lone `Exercises` or `Problems` in plain text is a caption.
        let uncaptioned = (1..)
            .zip(text.split('\n'))
            .map(|(line, text)| if line == rows[place].line { "" } else { text });
        return Some(lines::entries(&uncaptioned.collect::<Vec<_>>().join("\n")));
    }
    has_cells.then(|| without_header(text))
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let mut builder = csv::ReaderBuilder::new();
    let records =
        builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    records.into_records().flatten().map(move |record| {
        // A record's position is before the blank lines that the reader skipped.
        let (line, byte) =
            record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let blank = text.as_bytes()[byte..].iter().take_while(|&&byte| byte == b'\n').count();
        Row {
            line: line + blank,
            cells: record.iter().map(|cell| cell_text(cell).to_owned()).collect(),
        }
    })
}

/// A spreadsheet guards a cell that starts like arithmetic with an apostrophe.
fn cell_text(cell: &str) -> &str {
    let cell = trim(cell);
    cell.strip_prefix('\'').filter(|rest| rest.starts_with(['-', '=', '+', '@'])).unwrap_or(cell)
}

fn header(row: &Row) -> Option<Vec<Option<Column>>> {
    let names: Vec<String> = row.cells.iter().map(|cell| cell.to_lowercase()).collect();
    let named = |name: &str| {
        let word = name.split('(').next()?.trim_end_matches([' ', ':', '*', '.']);
        let singular = word.trim_end_matches(|c: char| c.is_ascii_digit() || c == ' ');
        let singular = singular.trim_end_matches('s');
        let (column, words) = COLUMNS.iter().find(|(_, words)| words.contains(&singular))?;
        // `Exercise 1` is a label and no header, but `Premise 1` is one.
        let is_numbered = word.ends_with(|c: char| c.is_ascii_digit());
        let rank = words.iter().position(|known| *known == singular)?;
        (!is_numbered || *column == Column::Premise).then_some((*column, rank))
    };
    let found: Vec<_> = names.iter().map(|name| named(name)).collect();
    // Beside `sequent`, a column `exercise` holds numbers.
    let best = found
        .iter()
        .flatten()
        .filter(|(column, _)| *column == Column::Exercise)
        .map(|(_, rank)| *rank)
        .min();
    let has = |wanted| found.iter().flatten().any(|(column, _)| *column == wanted);
    let is_header =
        best.is_some() || has(Column::Conclusion) && has(Column::Premise) || has(Column::English);
    let keeps =
        |&(column, rank): &(Column, usize)| column != Column::Exercise || Some(rank) == best;
    // `# Week 1, questions` and `note: for each, argument` are lines that happen to hold such a word.
    let first = row.cells.first()?;
    let is_line = row.cells.len() == 1 && first.contains(':')
        || Tag::split(first).is_some_and(|(_, rest)| !rest.is_empty())
        || names.iter().any(|name| lines::is_sequent(name));
    (is_header && !is_line)
        .then(|| found.iter().map(|named| named.filter(keeps).map(|(column, _)| column)).collect())
}

fn under_header(
    rows: Vec<Row>,
    place: usize,
    columns: &[Option<Column>],
    delimiter: u8,
) -> Vec<Entry> {
    let mut entries = Vec::new();
    let mut has_title = false;
    for row in &rows[..place] {
        let cells: Vec<_> =
            row.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty()).collect();
        let text = cells.join(", ");
        match Tag::split(&text) {
            Some((tag, rest)) if tag != Tag::Heading => {
                has_title |= tag == Tag::Title;
                entries.push(Entry::new(row.line, tag, rest));
            }
            None if lines::is_sequent(&text) => {
                entries.push(Entry::new(row.line, Tag::Valid, &text))
            }
            _ if has_title || cells.is_empty() => {}
            _ => {
                has_title = true;
                entries.push(Entry::new(
                    row.line,
                    Tag::Title,
                    cells[0].trim_start_matches(['#', ' ']),
                ));
            }
        }
    }
    // A section is no title, even where it is the only one.
    if !has_title && columns.contains(&Some(Column::Heading)) {
        entries.push(Entry::new(rows[place].line, Tag::Title, ""));
    }
    let mut heading = String::new();
    for row in rows[place + 1..].iter().filter(|row| row.cells != rows[place].cells) {
        let Some(first) = row.cells.iter().find(|cell| !cell.is_empty()) else { continue };
        if let Some((Tag::Heading, text)) = Tag::split(first)
            .filter(|_| row.cells.iter().filter(|cell| !cell.is_empty()).count() == 1)
        {
            entries.push(Entry::new(row.line, Tag::Heading, text));
            continue;
        }
        // Cells past the header's belong to its last column: they are a hand-written row with no quotes.
        let cell = |wanted: Column| {
            let column = |index: usize| columns[index.min(columns.len() - 1)];
            let cells = row
                .cells
                .iter()
                .enumerate()
                .filter(|(index, cell)| column(*index) == Some(wanted) && !cell.is_empty());
            let glue = if wanted == Column::Points && delimiter == b',' { "," } else { ", " };
            cells.map(|(_, cell)| cell.as_str()).collect::<Vec<_>>().join(glue)
        };
        let stated = cell(Column::Heading);
        if !stated.is_empty() && stated != heading {
            entries.push(Entry::new(row.line, Tag::Heading, &stated));
            heading = stated;
        }
        let (key, note) = (cell(Column::Key), cell(Column::Note));
        entries.extend((!key.is_empty()).then(|| Entry::new(row.line, Tag::Key, &key)));
        let overflows = row.cells.iter().skip(columns.len()).any(|cell| !cell.is_empty());
        let mut exercises = exercises_of(row.line, &cell);
        if overflows && columns.last() != Some(&Some(Column::Exercise)) {
            let fault = "This row has more cells than the header. Put a cell that holds commas in double quotes.";
            exercises = vec![Entry {
                fault: Some(fault.to_owned()),
                ..Entry::new(row.line, Tag::Valid, &row.cells.join(", "))
            }];
        }
        let has_exercise = !exercises.is_empty();
        entries.extend(exercises);
        entries.extend(
            (has_exercise && !note.is_empty()).then(|| Entry::new(row.line, Tag::Note, &note)),
        );
    }
    entries
}

/// The exercise of a row. A cell is read as a small sheet, so that it may hold an argument of several lines.
fn exercises_of(line: usize, cell: &dyn Fn(Column) -> String) -> Vec<Entry> {
    let (kind, english, conclusion) =
        (cell(Column::Kind), cell(Column::English), cell(Column::Conclusion));
    let (premises, answer) =
        (cell(Column::Premise).replace(['\n', ';'], ", "), cell(Column::Answer));
    let mut text = cell(Column::Exercise);
    let mut tag = Tag::named(&kind).filter(|tag| tag.is_exercise());
    if !conclusion.is_empty() {
        text = format!("{premises} ⊢ {conclusion}");
    } else if !premises.is_empty() {
        text = premises;
    } else if !english.is_empty() && (text.is_empty() && answer.is_empty()) {
        text = english;
    } else if !english.is_empty() && matches!(tag, None | Some(Tag::Symbolise)) {
        text = format!("{english} :: {}", if answer.is_empty() { text } else { answer });
        tag = Some(Tag::Symbolise);
    } else if tag == Some(Tag::Symbolise) && !answer.is_empty() {
        text = format!("{text} :: {answer}");
    }
    let stated = cell(Column::Points);
    let points = stated.parse::<Points>().ok().or_else(|| points_with_unit(&stated));
    let fault = if tag.is_none() && !kind.is_empty() {
        Some(unknown_kind(&kind))
    } else if points.is_none() && !stated.is_empty() {
        Some(format!("“{stated}” is not a number of points."))
    } else if ["#NAME?", "#VALUE!", "#ERROR!"].contains(&text.as_str()) {
        Some(
            "The spreadsheet took this cell for arithmetic. Type an apostrophe before it."
                .to_owned(),
        )
    } else {
        None
    };
    let mut entries = match tag.filter(|&tag| tag != Tag::Valid && Tag::split(&text).is_none()) {
        Some(tag) if !text.is_empty() => vec![Entry::new(line, tag, &text.replace('\n', ", "))],
        _ => lines::entries(&text),
    };
    if entries.is_empty() && !cell(Column::Title).is_empty() && stated.is_empty() {
        return vec![Entry::new(line, Tag::Heading, &cell(Column::Title))];
    }
    for entry in &mut entries {
        (entry.line, entry.title, entry.fault) = (line, cell(Column::Title), fault.clone());
        entry.points = points.or(entry.points);
    }
    entries
}

/// Without a header, a row is the line that its cells spell. Numbers before it are labels, and after it points.
fn without_header(text: &str) -> Vec<Entry> {
    let in_every_row = |delimiter| rows(text, delimiter).all(|row| row.cells.len() > 1);
    let delimiter =
        [b'\t', b';'].into_iter().find(|&delimiter| in_every_row(delimiter)).unwrap_or(b',');
    let is_number = |cell: &str| cell.trim_end_matches('.').parse::<Points>().is_ok();
    // Where a cell holds a sequent with its commas, the cells beside a sequent are not more of it.
    let is_whole = rows(text, delimiter)
        .any(|row| row.cells.iter().any(|cell| cell.contains(',') && lines::is_sequent(cell)));
    let (mut sheet, mut written, mut titles) = (String::new(), 1, BTreeMap::new());
    for row in rows(text, delimiter) {
        let mut cells: Vec<&str> =
            row.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty()).collect();
        if cells.len() > 1 && is_number(cells[0]) {
            cells.remove(0);
        }
        let points = (cells.len() > 1).then(|| cells.pop_if(|cell| is_number(cell))).flatten();
        let sequent = cells.iter().position(|cell| is_whole && lines::is_sequent(cell));
        let mut line = match cells.split_first() {
            Some((kind, rest)) if !rest.is_empty() && Tag::named(kind).is_some() => {
                format!("{}: {}", kind.trim_end_matches(':'), rest.join(", "))
            }
            Some((first, [_, ..])) if let Some(place) = sequent => {
                titles
                    .insert(row.line, if place > 0 { (*first).to_owned() } else { String::new() });
                cells[place].to_owned()
            }
            _ => cells.join(", "),
        };
        line.extend(points.map(|points| format!(" [{points} points]")));
        sheet.extend(std::iter::repeat_n('\n', row.line.saturating_sub(written)));
        written = row.line + line.matches('\n').count();
        sheet.push_str(&line);
    }
    let mut entries = lines::entries(&sheet);
    for entry in &mut entries {
        if let Some(title) = titles.remove(&entry.line) {
            (entry.title, entry.doubt) = (title, Some(UNHEADED));
        }
    }
    entries
}
