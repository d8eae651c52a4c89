#[path = "../support/mod.rs"]
mod support;

mod files;
mod gradebook;
mod roster;

use std::io::{Cursor, Write};

use refutor::homework::Assignment;
use refutor::homework::grading::{Gradebook, Paper, Review, Roster, unpack};
use serde_json::json;
use support::play;

fn assignment() -> Assignment {
    let exercises = json!([
        {"id": "one", "question": {"valid": "P ∧ Q ⇒ P"}},
        {"id": "two", "question": {"valid": "P ∨ Q, R ∧ S ⇒ P"}, "points": 1.5, "title": "<b>Cases</b>"},
    ]);
    let whole = json!({"version": 1, "id": "week", "title": "Week 1", "due": "2030-01-10T12:00:00Z", "exercises": exercises});
    Assignment::from_json(&whole.to_string()).unwrap()
}

/// A submission on that day of the month, with the first exercise right, and these moves on the second.
fn submission(name: &str, id: &str, day: u32, moves: &str) -> Vec<u8> {
    let answers = [play("P ∧ Q ⇒ P", "P ∧ Q"), play("P ∨ Q, R ∧ S ⇒ P", moves)];
    let time = format!("2030-01-{day:02}T09:00:00Z");
    json!({"version": 1, "student": {"name": name, "id": id}, "time": time, "answers": answers})
        .to_string()
        .into_bytes()
}

const RIGHT: &str = "R ∧ S; P ∨ Q";
const HALF: &str = "R ∧ S";

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn papers(files: &[(&str, &[u8])]) -> Vec<Paper> {
    let assignment = assignment();
    files
        .iter()
        .flat_map(|(name, bytes)| unpack(name, bytes))
        .map(|entry| Paper::grade(&assignment, entry))
        .collect()
}

fn book(papers: &[Paper], roster: Option<&Roster>) -> Gradebook {
    Gradebook::new(&assignment(), papers, &Review::new(&assignment()), roster)
}

/// The CSV's lines, without its heading.
fn lines(book: &Gradebook) -> Vec<String> {
    book.csv(&assignment()).lines().skip(1).map(str::to_owned).collect()
}
