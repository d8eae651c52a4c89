//! Sheets, assignments, submissions and their marks.

#[path = "../support/mod.rs"]
mod support;

mod assignments;
mod marking;
mod sheets;
mod values;

use refutor::homework::Assignment;
use refutor::homework::sheet::Sheet;

fn assignment(sheet: &str) -> Assignment {
    let sheet = Sheet::read("", sheet.as_bytes());
    assert_eq!(sheet.errors, []);
    sheet.into_assignment()
}
