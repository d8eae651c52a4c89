//! Who sent a file, as far as a course site's name for it tells. It serves where the file itself does not say.

use crate::homework::Student;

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
