//! A course's list of students: the gradebook export of Canvas, Moodle or Blackboard, or any table of names and ids.

use std::collections::BTreeMap;

use super::names::{as_number, name_key};
use super::{Gradebook, spreadsheet};
use crate::formats::encoding;
use crate::homework::{Assignment, Points};

/// Headings are compared by their letters alone. An earlier id column wins where two students' ids collide.
const IDS: &[&str] = &[
    "sisuserid",
    "idnumber",
    "studentid",
    "studentnumber",
    "studentno",
    "matriculationnumber",
    "sisloginid",
    "username",
    "loginid",
    "userid",
    "id",
    "integrationid",
    "emailaddress",
    "email",
];
const FULL_NAMES: &[&str] = &["student", "name", "fullname", "studentname"];
const FIRST_NAMES: &[&str] = &["firstname", "givenname", "forename", "first"];
const LAST_NAMES: &[&str] = &["lastname", "surname", "familyname", "last"];

/// What stands for a name in a row that a spreadsheet's user adds below the students.
const NOBODY: &[&str] = &["", "total", "totals", "sum", "average", "mean", "overallaverage"];

/// How far down a heading row is looked for, under a title and empty rows.
const HEADER_WITHIN: usize = 20;

#[derive(Clone, Debug, PartialEq)]
pub struct Roster {
    /// The file as it came, so that it can go back the same.
    cells: Vec<Vec<String>>,
    header: usize,
    delimiter: u8,
    all_quoted: bool,
    is_utf16: bool,
    is_plain_utf8: bool,
    students: Vec<Listed>,
    /// Each way to spell an id or a name, with its rank and its student. One that fits two students has none.
    by_id: Index,
    by_name: Index,
}

type Index = BTreeMap<String, (usize, Option<usize>)>;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Listed {
    pub name: String,
    ids: Vec<String>,
    row: usize,
}

impl Listed {
    pub fn has_name(&self, name: &str) -> bool {
        name_key(&self.name) == name_key(name)
    }

    pub fn id(&self) -> &str {
        self.ids.iter().find(|id| !id.is_empty()).map_or("", String::as_str)
    }
}

impl Roster {
    pub fn read(bytes: &[u8]) -> Result<Self, String> {
        let text = encoding::decode(bytes).map_err(|error| error.to_string())?;
        let known = |row: &[String]| {
            [IDS, FULL_NAMES, FIRST_NAMES, LAST_NAMES]
                .map(|kind| columns(row, kind).len())
                .iter()
                .sum::<usize>()
        };
        let headers = [b'|', b'\t', b';', b','].into_iter().flat_map(|delimiter| {
            records(&text, delimiter)
                .take(HEADER_WITHIN)
                .enumerate()
                .map(move |(index, row)| (known(&row), usize::MAX - index, delimiter))
        });
        let Some((1.., header, delimiter)) =
            headers.max_by_key(|&(known, earliness, _)| (known, earliness))
        else {
            return Err(
                "it has no heading row that names a column of students. Add one, such as “name,id”"
                    .to_owned(),
            );
        };
        let mut roster = Self {
            cells: records(&text, delimiter).collect(),
            header: usize::MAX - header,
            delimiter,
            all_quoted: text.starts_with('"'),
            is_utf16: bytes.starts_with(&[0xff, 0xfe]),
            is_plain_utf8: bytes == text.as_bytes(),
            students: Vec::new(),
            by_id: Index::new(),
            by_name: Index::new(),
        };
        roster.list_students();
        if roster.students.is_empty() {
            Err("it lists no students under its heading row".to_owned())
        } else {
            Ok(roster)
        }
    }

    pub fn student_count(&self) -> usize {
        self.students.len()
    }

    pub(super) fn students(&self) -> &[Listed] {
        &self.students
    }

    pub(super) fn with_id(&self, id: &str) -> Option<usize> {
        let id = id.to_lowercase();
        look_up(&self.by_id, &id).or_else(|| look_up(&self.by_id, as_number(&id)))
    }

    pub(super) fn with_name(&self, name: &str) -> Option<usize> {
        look_up(&self.by_name, &name_key(name))
    }

    /// The same file with the marks: in the assignment's own column if it has one, and else in a new one.
    pub fn with_marks(&self, assignment: &Assignment, book: &Gradebook) -> Vec<u8> {
        let mut cells = self.cells.clone();
        let width = cells[self.header..].iter().map(Vec::len).max().unwrap_or_default();
        let own = self.column_of(assignment.name());
        // Canvas ends with columns that it works out itself, and its assignments come before those.
        let maxima = self.cells.iter().find(|row| is_points_possible(row));
        let worked_out =
            maxima.and_then(|row| row.iter().position(|cell| cell.trim() == "(read only)"));
        let column = own.or(worked_out).unwrap_or(width);
        for row in cells[self.header..].iter_mut().filter(|row| own.is_none() && row.len() > column)
        {
            row.insert(column, String::new());
        }
        let mut set = |row: usize, cell: String| {
            let length = cells[row].len().max(column + 1);
            cells[row].resize(length, String::new());
            cells[row][column] = cell;
        };
        // A file parted by semicolons comes from where the decimal sign is a comma.
        let number = |points: Points| {
            points.to_string().replace('.', if self.delimiter == b';' { "," } else { "." })
        };
        if own.is_none() {
            set(self.header, spreadsheet::as_text(assignment.name()));
            for row in self.header + 1..self.cells.len() {
                set(
                    row,
                    if is_points_possible(&self.cells[row]) {
                        number(book.out_of)
                    } else {
                        String::new()
                    },
                );
            }
        }
        for (listed, total) in book.rows.iter().filter_map(|row| row.listed.zip(row.total)) {
            set(self.students[listed].row, number(total));
        }
        let quotes =
            if self.all_quoted { csv::QuoteStyle::Always } else { csv::QuoteStyle::Necessary };
        let text = spreadsheet::write(&cells, self.delimiter, quotes);
        let text = if self.is_plain_utf8 { text } else { format!("\u{feff}{text}") };
        if self.is_utf16 {
            text.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else {
            text.into_bytes()
        }
    }

    /// Canvas writes `Title (123)`, Moodle `Assignment: Title (Real)`, and Blackboard `Title [Total Pts: 10 Score] |123`.
    /// Moodle's grading worksheet is for one assignment, and has `Grade`.
    fn column_of(&self, title: &str) -> Option<usize> {
        let header = &self.cells[self.header];
        let title = title.trim().to_lowercase();
        let is_titled = |heading: &String| {
            let heading = heading.trim().to_lowercase();
            let rest = heading
                .strip_prefix("assignment: ")
                .unwrap_or(&heading)
                .strip_prefix(&title)
                .map(str::to_owned);
            rest.is_some_and(|rest| {
                let bracketed = rest.strip_prefix(" (").and_then(|rest| rest.strip_suffix(')'));
                rest.is_empty()
                    || rest.starts_with(" [total pts")
                    || bracketed.is_some_and(|tag| tag == "real" || tag.parse::<u64>().is_ok())
            })
        };
        let worksheet = || {
            columns(header, &["maximumgrade"])
                .first()
                .and(columns(header, &["grade"]).first().copied())
        };
        header.iter().position(is_titled).or_else(worksheet)
    }

    fn list_students(&mut self) {
        let header = &self.cells[self.header];
        let [ids, full, first, last] =
            [IDS, FULL_NAMES, FIRST_NAMES, LAST_NAMES].map(|kind| columns(header, kind));
        let name_columns: Vec<_> = match (first.first().or(full.first()), last.first()) {
            (Some(&first), Some(&last)) => vec![first, last],
            (given, family) => full.first().or(given).or(family).copied().into_iter().collect(),
        };
        for (row, cells) in self.cells.iter().enumerate().skip(self.header + 1) {
            let cell =
                |&column: &usize| cells.get(column).map_or("", |cell| cell.trim()).to_owned();
            let name =
                name_columns.iter().map(cell).collect::<Vec<_>>().join(" ").trim().to_owned();
            let student = Listed { name, ids: ids.iter().map(cell).collect(), row };
            let is_nobody = student.id().is_empty() && NOBODY.contains(&&*letters(&student.name));
            if is_nobody
                || is_points_possible(cells)
                || student.name == "Student, Test"
                || cells == header
            {
                continue;
            }
            let index = self.students.len();
            enter(&mut self.by_name, &name_key(&student.name), 0, index);
            for (rank, id) in student.ids.iter().map(|id| id.to_lowercase()).enumerate() {
                enter(&mut self.by_id, &id, rank, index);
                enter(&mut self.by_id, as_number(&id), IDS.len() + rank, index);
                // A student may give an address without its domain.
                enter(
                    &mut self.by_id,
                    id.split('@').next().unwrap_or_default(),
                    IDS.len() + rank,
                    index,
                );
            }
            self.students.push(student);
        }
    }
}

fn look_up(index: &Index, key: &str) -> Option<usize> {
    index.get(key).and_then(|&(_, student)| student)
}

fn enter(index: &mut Index, key: &str, rank: usize, student: usize) {
    if key.is_empty() {
        return;
    }
    let entry = index.entry(key.to_owned()).or_insert((rank, Some(student)));
    if rank < entry.0 {
        *entry = (rank, Some(student));
    } else if rank == entry.0 && entry.1 != Some(student) {
        entry.1 = None;
    }
}

fn records(text: &str, delimiter: u8) -> impl Iterator<Item = Vec<String>> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    reader.into_records().flatten().map(|record| record.iter().map(str::to_owned).collect())
}

fn letters(cell: &str) -> String {
    cell.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect()
}

/// The columns that have one of these headings, in the order of the headings.
fn columns(header: &[String], headings: &[&str]) -> Vec<usize> {
    let letters: Vec<String> = header.iter().map(|cell| letters(cell)).collect();
    headings.iter().filter_map(|heading| letters.iter().position(|cell| cell == heading)).collect()
}

/// Canvas gives each column's maximum in a row of its own.
fn is_points_possible(row: &[String]) -> bool {
    row.iter().any(|cell| letters(cell) == "pointspossible")
}
