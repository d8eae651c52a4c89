//! The problems, with their known answers.

use std::fs;
use std::path::{Path, PathBuf};

use refutor::formats::tptp;
use refutor::syntax::Sequent;
use serde::Deserialize;

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub struct Problem {
    pub id: String,
    pub sequent: Sequent,
    /// A TPTP file, which both provers then read as it is.
    pub file: Option<PathBuf>,
    pub verdict: String,
    pub tags: Vec<String>,
    pub model_size: Option<usize>,
    pub peer_steps: Option<f64>,
}

impl Problem {
    pub fn has(&self, tag: &str) -> bool {
        self.tags.iter().any(|known| known == tag)
    }
}

fn text(path: &Path) -> String {
    let bytes = fs::read(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    String::from_utf8_lossy(&bytes).into_owned()
}

fn listed(path: &Path) -> Vec<Problem> {
    let read = |line| serde_json::from_str(line).unwrap_or_else(|error| panic!("{line}: {error}"));
    text(path).lines().map(read).collect()
}

pub fn sequents(folder: &Path) -> Vec<Problem> {
    listed(&folder.join("sequents.jsonl"))
}

pub fn tptp(folder: &Path) -> Vec<Problem> {
    let with_sequent = |problem: Problem| {
        let name = problem.file.as_ref().expect("each line of the index names a file");
        let (id, path) = (name.display().to_string(), folder.join("tptp").join(name));
        let sequent = tptp::read(&text(&path)).unwrap_or_else(|error| panic!("{id}: {error}"));
        Problem { id, sequent, file: Some(path), ..problem }
    };
    listed(&folder.join("tptp/index.jsonl")).into_iter().map(with_sequent).collect()
}

pub fn classics() -> Vec<Problem> {
    let read = |line: &str| {
        let mut fields = line.splitn(3, ' ');
        let (id, verdict) = (fields.next()?.to_owned(), fields.next()?.to_owned());
        Some(Problem { id, verdict, sequent: fields.next()?.parse().ok()?, ..Problem::default() })
    };
    let lines = include_str!("../../tests/problems/classics.txt").lines();
    let lines = lines.filter(|line| !line.starts_with('#'));
    lines.map(|line| read(line).unwrap_or_else(|| panic!("unreadable: {line}"))).collect()
}
