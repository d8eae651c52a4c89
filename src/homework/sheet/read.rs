//! From a file to the exercises in it.

use serde::{Deserialize, Serialize};

use super::entry::{Entry, Tag};
use super::{key, lines, question, table};
use crate::formats::{encoding, tptp};
use crate::homework::{Assignment, Item, Moment};
use crate::limits::{MAX_EXERCISES, MAX_KEY_ENTRIES, MAX_SHEET_BYTES};
use crate::tutor::exercise::{KeyEntry, Question};

/// All that could be read of a sheet. A bad line costs only itself.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    pub title: String,
    pub note: String,
    pub due: Option<Moment>,
    /// They have no ids yet.
    pub items: Vec<Item>,
    pub errors: Vec<Remark>,
    pub warnings: Vec<Remark>,
}

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remark {
    /// From 1. It is 0 for the file as a whole.
    pub line: usize,
    /// What it is about, written so that it can be mended and read again by itself.
    pub source: String,
    pub message: String,
}

impl Remark {
    fn on_file(message: String) -> Self {
        Self { line: 0, source: String::new(), message }
    }
}

impl Sheet {
    /// Reads a file in any encoding. Its name, which may be empty, only helps to tell its format.
    pub fn read(name: &str, bytes: &[u8]) -> Self {
        let refused = |message| Self { errors: vec![Remark::on_file(message)], ..Self::default() };
        if bytes.len() > MAX_SHEET_BYTES {
            return refused(format!(
                "This sheet is larger than the limit of {} MiB.",
                MAX_SHEET_BYTES >> 20
            ));
        }
        let text = match encoding::decode(bytes) {
            Ok(text) => text.replace("\r\r\n", "\n").replace("\r\n", "\n"),
            Err(cause) => return refused(format!("The sheet cannot be read: {cause}.")),
        };
        // Word writes a vertical tab for a manual line break, and a form feed between pages.
        let text = text.replace(['\r', '\u{B}', '\u{C}', '\u{85}', '\u{2028}', '\u{2029}'], "\n");
        if text.trim_start().starts_with('{') && text.contains("\"version\"") {
            return refused("This is JSON, not a sheet. An assignment’s file is loaded on the Assignments page.".to_owned());
        }
        let text = without_fences(&text);
        let (stem, ending) = name.rsplit_once('.').unwrap_or((name, ""));
        let mut sheet = if tptp::is_problem(&text) {
            match tptp::read(&text) {
                Ok(sequent) => {
                    let item =
                        Item { title: stem.to_owned(), ..Item::new(Question::Validity(sequent)) };
                    Self { items: vec![item], ..Self::default() }
                }
                Err(error) => refused(error.to_string()),
            }
        } else {
            let is_csv = ["csv", "tsv"].iter().any(|known| ending.eq_ignore_ascii_case(known));
            Self::of_entries(table::entries(&text, is_csv).unwrap_or_else(|| lines::entries(&text)))
        };
        if sheet.items.is_empty() && sheet.errors.is_empty() {
            sheet.errors.push(Remark::on_file(
                "The sheet has no exercise. Write one to a line, such as P → Q, P ⇒ Q.".to_owned(),
            ));
        }
        sheet
    }

    fn of_entries(entries: Vec<Entry>) -> Self {
        let mut reader = Reader::default();
        if entries.iter().filter(|entry| entry.tag.is_exercise()).count() > MAX_EXERCISES {
            let message =
                format!("This sheet has more than the limit of {MAX_EXERCISES} exercises.");
            return Self { errors: vec![Remark::on_file(message)], ..Self::default() };
        }
        // A heading at the very top names the sheet, unless it is one of several that part it.
        let is_heading = |entry: &&Entry| entry.tag == Tag::Heading;
        let at_top =
            entries.iter().take_while(|entry| !entry.tag.is_exercise()).filter(is_heading).count();
        let has_title = entries.iter().any(|entry| entry.tag == Tag::Title);
        reader.takes_title =
            !has_title && (at_top > 1 || at_top == entries.iter().filter(is_heading).count());
        for entry in entries {
            let mut doubts = Vec::from_iter(entry.doubt.map(str::to_owned));
            let error = reader.take(&entry, &mut doubts).err();
            let remark =
                |message| Remark { line: entry.line, source: source(&entry, &reader.key), message };
            reader.sheet.errors.extend(error.map(remark));
            reader.sheet.warnings.extend(doubts.into_iter().map(remark));
        }
        reader.sheet
    }

    /// Adds the exercises, and fills in what the assignment does not say yet.
    pub fn add_to(mut self, assignment: &mut Assignment) {
        if assignment.title.is_empty() {
            assignment.title = self.title;
        } else if let Some(first) = self.items.first_mut().filter(|first| first.heading.is_empty())
        {
            first.heading = if self.title == assignment.title { String::new() } else { self.title };
        }
        if assignment.note.is_empty() {
            assignment.note = self.note;
        }
        assignment.due = assignment.due.or(self.due);
        assignment.append(self.items);
    }

    /// A new assignment. Its id comes from its content, so the same sheet always gives the same one.
    pub fn into_assignment(self) -> Assignment {
        let mut assignment = Assignment::new(
            &serde_json::to_string(&(&self.title, &self.items)).unwrap_or_default(),
        );
        self.add_to(&mut assignment);
        assignment
    }
}

#[derive(Default)]
struct Reader {
    sheet: Sheet,
    takes_title: bool,
    /// For the next exercise.
    heading: String,
    note: String,
    key: Vec<KeyEntry>,
    /// Whether an exercise has stood since the key, so that another key starts afresh.
    is_key_used: bool,
}

impl Reader {
    fn take(&mut self, entry: &Entry, doubts: &mut Vec<String>) -> Result<(), String> {
        match entry.tag {
            Tag::Title => self.sheet.title = entry.text.clone(),
            Tag::Heading if std::mem::take(&mut self.takes_title) => {
                self.sheet.title = entry.text.clone()
            }
            Tag::Heading => append(&mut self.heading, " · ", &entry.text),
            Tag::Due => {
                let due: Moment =
                    entry.text.parse().map_err(|cause| format!("This is no due date: {cause}."))?;
                if !entry
                    .text
                    .get("2027-03-01".len()..)
                    .unwrap_or_default()
                    .contains(['Z', 'z', '+', '-'])
                {
                    doubts.push(format!(
                        "This names no time zone, so it was read as {} UTC.",
                        due.in_words()
                    ));
                }
                self.sheet.due = Some(due);
            }
            Tag::Note => {
                let note = match self.sheet.items.last_mut() {
                    _ if !self.heading.is_empty() => &mut self.note,
                    Some(item) => &mut item.note,
                    None => &mut self.sheet.note,
                };
                append(note, "\n", &entry.text);
            }
            Tag::Key => {
                if std::mem::take(&mut self.is_key_used) {
                    self.key.clear();
                }
                self.key.extend(key::read(&entry.text)?);
                if self.key.len() > MAX_KEY_ENTRIES {
                    self.key.clear();
                    return Err(format!(
                        "This key has more than the limit of {MAX_KEY_ENTRIES} symbols."
                    ));
                }
            }
            _ => {
                self.is_key_used = true;
                entry.fault.clone().map_or(Ok(()), Err)?;
                let mut item =
                    Item::new(question::read(entry.tag, &entry.text, &self.key, doubts)?);
                (item.heading, item.note) =
                    (std::mem::take(&mut self.heading), std::mem::take(&mut self.note));
                (item.title, item.points) =
                    (entry.title.clone(), entry.points.unwrap_or(item.points));
                self.sheet.items.push(item);
            }
        }
        Ok(())
    }
}

/// Text copied from a chat or from Markdown comes between lines of backticks. They are left blank.
fn without_fences(text: &str) -> String {
    let lines = text.split('\n').map(|line| if line.starts_with("```") { "" } else { line });
    lines.collect::<Vec<_>>().join("\n")
}

fn append(text: &mut String, glue: &str, more: &str) {
    text.extend([if text.is_empty() || more.is_empty() { "" } else { glue }, more]);
}

fn source(entry: &Entry, key: &[KeyEntry]) -> String {
    let key = if entry.tag == Tag::Symbolise && !key.is_empty() {
        key::write(key) + "\n"
    } else {
        String::new()
    };
    let tag = entry
        .tag
        .word()
        .filter(|_| entry.tag != Tag::Valid)
        .map(|word| format!("{word}: "))
        .unwrap_or_default();
    let points = entry.points.map(|points| format!(" [{}]", points.in_words())).unwrap_or_default();
    format!("{key}{tag}{}{points}", entry.text)
}
