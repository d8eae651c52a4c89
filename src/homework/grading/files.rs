//! Loose files and the zips of course sites, as a list of texts.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use crate::formats::encoding;
use crate::limits::{MAX_FILE_BYTES, MAX_SUBMISSION_BYTES, MAX_UNPACKED_BYTES, MAX_ZIP_ENTRIES};

/// A course site's zip may hold a student's own.
const MAX_ZIP_DEPTH: usize = 3;

/// A file that may be a submission: its text, or why it has none.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub file: String,
    pub text: Result<String, String>,
}

impl Entry {
    pub fn broken(file: String, cause: String) -> Self {
        Self { file, text: Err(cause) }
    }
}

/// The file itself, or the files in it if it is a zip.
pub fn unpack(file: &str, bytes: &[u8]) -> Vec<Entry> {
    let mut unpacking = Unpacking {
        entries: Vec::new(),
        files_left: MAX_ZIP_ENTRIES,
        bytes_left: MAX_UNPACKED_BYTES,
    };
    unpacking.file(file.to_owned(), bytes, 0);
    unpacking.entries
}

/// Whether a file or folder is one that an operating system leaves behind.
pub fn is_clutter(name: &str) -> bool {
    name.starts_with("._")
        || ["__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini", ".git"].contains(&name)
}

struct Unpacking {
    entries: Vec<Entry>,
    files_left: usize,
    bytes_left: usize,
}

impl Unpacking {
    fn file(&mut self, file: String, bytes: &[u8], depth: usize) {
        let text = if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06") {
            match self.zip(&file, bytes, depth) {
                Ok(()) => return,
                Err(cause) => Err(cause),
            }
        } else if bytes.len() > MAX_SUBMISSION_BYTES {
            Err(oversized())
        } else {
            encoding::decode(bytes).map_err(|error| error.to_string())
        };
        if !text.as_deref().is_ok_and(is_receipt) {
            self.entries.push(Entry { file, text });
        }
    }

    fn zip(&mut self, file: &str, bytes: &[u8], depth: usize) -> Result<(), String> {
        if depth == MAX_ZIP_DEPTH {
            return Err(format!(
                "zips lie inside each other deeper than the limit of {MAX_ZIP_DEPTH}"
            ));
        }
        if bytes.len() > MAX_FILE_BYTES {
            return Err(format!(
                "the zip is larger than the limit of {} MiB",
                MAX_FILE_BYTES >> 20
            ));
        }
        let mut zip = ZipArchive::new(Cursor::new(bytes))
            .map_err(|error| format!("the zip is damaged: {error}"))?;
        if zip.file_names().any(|name| name == "[Content_Types].xml" || name == "mimetype") {
            return Err("it is an office document, not a Refutor submission".to_owned());
        }
        let too_many = || format!("the zip holds more than the limit of {MAX_ZIP_ENTRIES} files");
        self.files_left = self.files_left.checked_sub(zip.len()).ok_or_else(too_many)?;
        let before = self.entries.len();
        for index in 0..zip.len() {
            let name = zip.name_for_index(index).unwrap_or_default().replace('\\', "/");
            if name.ends_with('/') || name.split('/').any(is_clutter) {
                continue;
            }
            let name = format!("{file}/{name}");
            match self.inflate(&mut zip, index) {
                Ok(bytes) => self.file(name, &bytes, depth + 1),
                Err(cause) => self.entries.push(Entry::broken(name, cause)),
            }
        }
        if self.entries.len() == before { Err("the zip holds no files".to_owned()) } else { Ok(()) }
    }

    /// The size that a zip states may be a lie, so the reading is bounded too.
    fn inflate(
        &mut self,
        zip: &mut ZipArchive<Cursor<&[u8]>>,
        index: usize,
    ) -> Result<Vec<u8>, String> {
        let damaged = |error: &dyn std::fmt::Display| format!("it cannot be unpacked: {error}");
        let entry = zip.by_index(index).map_err(|error| damaged(&error))?;
        if entry.size() > MAX_SUBMISSION_BYTES as u64 {
            return Err(oversized());
        }
        let (mut bytes, room) = (Vec::new(), self.bytes_left.min(MAX_SUBMISSION_BYTES));
        let read = entry.take(room as u64 + 1).read_to_end(&mut bytes);
        self.bytes_left = self.bytes_left.saturating_sub(bytes.len());
        match read.map_err(|error| damaged(&error))? {
            length if length <= room => Ok(bytes),
            _ if room == MAX_SUBMISSION_BYTES => Err(oversized()),
            _ => Err(format!(
                "the zip unpacks to more than the limit of {} MiB",
                MAX_UNPACKED_BYTES >> 20
            )),
        }
    }
}

fn oversized() -> String {
    format!("it is larger than the limit of {} MiB for a submission", MAX_SUBMISSION_BYTES >> 20)
}

/// Blackboard puts a note beside each attempt. Where the note lists files, those speak for the student.
fn is_receipt(text: &str) -> bool {
    text.starts_with("Name: ")
        && text.contains("\nAssignment: ")
        && text.contains("Original filename:")
}
