//! Grading a class's files, and writing its feedback.

use std::collections::BTreeSet;
use std::io::{Cursor, Write};

use serde::{Deserialize, Serialize};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{Host, Job, Json};
use crate::homework::grading::{Gradebook, Paper, Review, unpack};
use crate::homework::{Assignment, file_name};

/// How many files are graded between two reports of progress.
const BATCH: usize = 10;

#[derive(Serialize, Deserialize)]
pub struct Grade {
    pub assignment: Json<Assignment>,
    /// Submissions and zips, each by its name and its bytes.
    pub files: Vec<(String, Vec<u8>)>,
}

impl Job for Grade {
    type Answer = Json<Vec<Paper>>;

    fn run(self, host: &dyn Host) -> Self::Answer {
        let entries: Vec<_> =
            self.files.into_iter().flat_map(|(name, bytes)| unpack(&name, &bytes)).collect();
        let total = entries.len();
        let papers = entries.into_iter().enumerate().map(|(done, entry)| {
            if done % BATCH == 0 {
                host.progress(done, total);
            }
            Paper::grade(&self.assignment.0, entry)
        });
        Json(papers.collect())
    }
}

/// Gives the name and the bytes of a file: the page itself for one student, and a zip of pages for several.
#[derive(Serialize, Deserialize)]
pub struct Feedback {
    pub assignment: Json<Assignment>,
    /// The papers that count.
    pub papers: Json<Vec<Paper>>,
    pub review: Json<Review>,
}

impl Job for Feedback {
    type Answer = Option<(String, Vec<u8>)>;

    fn run(self, host: &dyn Host) -> Self::Answer {
        let (Json(assignment), Json(papers), Json(review)) =
            (&self.assignment, &self.papers, &self.review);
        let book = Gradebook::new(assignment, papers, review, None);
        let (mut zip, mut names) = (ZipWriter::new(Cursor::new(Vec::new())), BTreeSet::new());
        for (done, row) in book.rows.iter().enumerate() {
            let page = book.feedback(row, assignment, papers, review).into_bytes();
            let mut name = file_name(&["feedback", &row.name, &row.id], "html");
            if book.rows.len() == 1 {
                return Some((name, page));
            }
            if !names.insert(name.to_lowercase()) {
                name = format!("{done}-{name}");
            }
            zip.start_file(name, SimpleFileOptions::default()).ok()?;
            zip.write_all(&page).ok()?;
            if done % BATCH == 0 {
                host.progress(done, book.rows.len());
            }
        }
        Some((file_name(&[assignment.name(), "feedback"], "zip"), zip.finish().ok()?.into_inner()))
    }
}
