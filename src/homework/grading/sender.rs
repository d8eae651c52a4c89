//! Who sent a file: by what it says, by the course site's name for it, and by the roster.

use super::{Paper, Roster};
use crate::homework::Student;

/// A file's student on the roster.
pub(super) struct Match {
    pub listed: usize,
    /// What the instructor should check.
    pub doubt: Option<String>,
    /// Whether the id in the file is another student's.
    pub has_foreign_id: bool,
    /// Whether another student uploaded it.
    pub is_borrowed: bool,
}

/// The id, the name and the course site may each point to a student. Two that agree prevail. Otherwise the name comes
/// first, since a slip in typing an id often gives a classmate's.
pub(super) fn on_roster(paper: &Paper, roster: &Roster) -> Option<Match> {
    let site = from_path(&paper.file);
    let by_site = roster.with_id(&site.id).or_else(|| roster.with_name(&site.name));
    let (by_id, students) = (roster.with_id(&paper.id), roster.students());
    let by_name = by_id
        .filter(|&listed| students[listed].has_name(&paper.name))
        .or_else(|| roster.with_name(&paper.name));
    let listed = by_id.filter(|_| by_id == by_site).or(by_name).or(by_id).or(by_site)?;
    let other = |found: Option<usize>| {
        let student = &students[found.filter(|&other| other != listed)?];
        Some(if student.name.is_empty() { student.id() } else { &student.name })
    };
    let means = if by_name.is_some() { "name" } else { "the course site’s file name" };
    let doubt = match (other(by_id), other(by_site)) {
        (Some(owner), _) => {
            Some(format!("matched to the roster by name, since the id is that of {owner}"))
        }
        (_, Some(uploader)) => Some(format!("by its file name, it was uploaded by {uploader}")),
        _ if by_id.is_some() || paper.id.is_empty() || students[listed].id().is_empty() => None,
        _ => Some(format!("matched to the roster by {means}, since the id is not on it")),
    };
    Some(Match {
        listed,
        doubt,
        has_foreign_id: other(by_id).is_some(),
        is_borrowed: other(by_site).is_some(),
    })
}

pub(super) fn from_path(path: &str) -> Student {
    path.split(['/', '\\'])
        .find_map(|part| moodle(part).or_else(|| blackboard(part)).or_else(|| canvas(part)))
        .unwrap_or_default()
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `Full Name_123_assignsubmission_file`. The number is the participant's in this assignment alone.
fn moodle(part: &str) -> Option<Student> {
    let (name, _) = part.split_once("_assignsubmission_")?.0.rsplit_once('_')?;
    Some(Student { name: name.to_owned(), id: String::new() })
}

/// `Title_username_attempt_2026-01-31-23-59-00_file`
fn blackboard(part: &str) -> Option<Student> {
    let (_, id) = part.split_once("_attempt_")?.0.rsplit_once('_')?;
    Some(Student { name: String::new(), id: id.to_owned() })
}

/// `lastfirst_LATE_12345_67890_file`, where the first number is the student's.
fn canvas(part: &str) -> Option<Student> {
    let fields: Vec<_> =
        part.split('_').filter(|field| !field.eq_ignore_ascii_case("late")).collect();
    match fields[..] {
        [name, id, attachment, _, ..]
            if is_number(id) && is_number(attachment) && !is_number(name) =>
        {
            Some(Student { name: name.to_owned(), id: id.to_owned() })
        }
        _ => None,
    }
}
