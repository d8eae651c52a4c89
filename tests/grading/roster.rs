use refutor::homework::grading::Roster;

use crate::support::fuzz;
use crate::{HALF, RIGHT, assignment, book, lines, papers, submission};

const CANVAS: &str = "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (5)\r
    Points Possible,,,,,10\r
\"One, Student\",2,007,one,A,9\r
\"Two, Student\",7,008,two,A,8\r
\"Student, Test\",99,,test,A,\r
";

/// The roster as it comes back, when Student One has sent a right submission under this id.
fn returned(roster: &[u8], id: &str) -> Vec<u8> {
    let roster = Roster::read(roster).unwrap();
    let papers = papers(&[("a", &submission("Student One", id, 1, RIGHT))]);
    roster.with_marks(&assignment(), &book(&papers, Some(&roster)))
}

#[track_caller]
fn check(roster: &str, id: &str, expected: &str) {
    assert_eq!(
        String::from_utf8(returned(roster.as_bytes(), id)).unwrap().replace("\r\n", "\n"),
        expected
    );
}

#[test]
fn the_absent_get_a_row_and_strangers_are_flagged() {
    let papers = papers(&[
        ("a", &submission("One", "007", 1, RIGHT)),
        ("b", &submission("Three", "9", 1, RIGHT)),
    ]);
    let book = book(&papers, Some(&Roster::read(CANVAS.as_bytes()).unwrap()));
    let expected = [
        "One,007,a,2.5,,1,1.5",
        "Three,9,b,2.5,not on the roster,1,1.5",
        "\"Two, Student\",008,,0,no submission,0,0",
    ];
    assert_eq!(lines(&book), expected);
}

#[test]
fn a_classmates_id_costs_neither_student_their_marks() {
    let papers = papers(&[
        ("a", &submission("Student One", "008", 2, RIGHT)),
        ("b", &submission("Student Two", "008", 1, HALF)),
    ]);
    let book = book(&papers, Some(&Roster::read(CANVAS.as_bytes()).unwrap()));
    let expected = [
        "Student One,008,a,2.5,\"matched to the roster by name, since the id is that of Two, Student\",1,1.5",
        "Student Two,008,b,1,,1,0",
    ];
    assert_eq!(lines(&book), expected);
    assert_ne!(book.rows[0].key, book.rows[1].key);
}

#[test]
fn the_course_sites_file_name_tells_who_uploaded_a_file() {
    let rows = |files: &[(&str, &[u8])]| {
        let book = book(&papers(files), Some(&Roster::read(CANVAS.as_bytes()).unwrap()));
        book.rows.into_iter().map(|row| row.problem).collect::<Vec<_>>()
    };
    assert_eq!(
        rows(&[("one_2_90_w.json", &submission("Uno", "typo", 1, RIGHT))])[0],
        "matched to the roster by the course site’s file name, since the id is not on it"
    );
    let copied = rows(&[
        ("one_2_90_w.json", &submission("Student One", "007", 1, RIGHT)),
        (
            "Week 1_two_attempt_2030-01-02-09-00-00_w.json",
            &submission("Student One", "007", 2, HALF),
        ),
    ]);
    assert!(copied[0].is_empty() && copied[1].contains("uploaded by Two, Student"), "{copied:?}");
}

#[test]
fn names_match_and_sort_as_the_roster_has_them_whatever_their_accents() {
    let roster = "name,id\n\"Zed, Al\",1.0\n\"Étoile-O'Neil, Zoë\",2.0\n";
    let papers = papers(&[
        ("a", &submission("Al", "1", 1, RIGHT)),
        ("b", &submission("Zoe\u{308} Etoile O’Neil", "", 1, RIGHT)),
    ]);
    let book = book(&papers, Some(&Roster::read(roster.as_bytes()).unwrap()));
    let rows: Vec<_> = book.rows.iter().map(|row| (&*row.file, &*row.problem)).collect();
    assert_eq!(rows, [("b", ""), ("a", "")]);
}

#[test]
fn canvas_gets_a_new_column_with_its_points_possible() {
    let expected = "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (5),Week 1
    Points Possible,,,,,10,2.5
\"One, Student\",2,007,one,A,9,2.5
\"Two, Student\",7,008,two,A,8,0
\"Student, Test\",99,,test,A,,
";
    for id in ["007", "ONE", "2", "a mistyped id"] {
        check(CANVAS, id, expected);
    }
}

#[test]
fn a_new_column_stands_before_those_that_canvas_works_out() {
    check(
        "Student,ID,Final Score\n  Points Possible,,(read only)\nA,1,90\n",
        "1",
        "Student,ID,Week 1,Final Score\n  Points Possible,,2.5,(read only)\nA,1,2.5,90\n",
    );
}

#[test]
fn moodle_gets_its_own_column_filled() {
    let head = "First name;Last name;ID number;Email address;Assignment: Week 1 (Real);Assignment: Week 10 (Real)\n";
    check(
        &format!("{head}A;B;;one@example.org;-;-\n"),
        "one",
        &format!("{head}A;B;;one@example.org;2,5;-\n"),
    );
    let head = "Identifier,Full name,Grade,Maximum Grade\n";
    check(
        &format!("{head}Participant 4,Student One,,2.5\n"),
        "1",
        &format!("{head}Participant 4,Student One,2.5,2.5\n"),
    );
}

#[test]
fn blackboards_utf16_comes_back_as_it_went() {
    let file = |mark: &str| {
        let head =
            "\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Week 1 [Total Pts: 2.5 Score] |41\"";
        format!("\u{feff}{head}\r\n\"Ë\"\t\"É\"\t\"u1\"\t\"{mark}\"\r\n")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>()
    };
    assert_eq!(returned(&file(""), "u1"), file("2.5"));
}

#[test]
fn a_title_above_the_heading_and_dropped_zeros_do_no_harm() {
    check("Logic\n,\nName,ID\nA,7\n", "007", "Logic\n,\nName,ID,Week 1\nA,7,2.5\n");
}

#[test]
fn rows_of_maxima_and_totals_are_no_students() {
    let roster = "ID,Student,Quiz\n,Points\u{a0}Possible,10\n1,A,5\n,Total,5\n,---\n";
    assert_eq!(Roster::read(roster.as_bytes()).unwrap().student_count(), 1);
}

#[test]
fn a_name_that_two_students_share_matches_neither() {
    check(
        "name,id\nStudent One,1\nStudent One,2\n",
        "3",
        "name,id,Week 1\nStudent One,1,0\nStudent One,2,0\n",
    );
}

#[test]
fn a_table_without_students_is_refused() {
    assert!(Roster::read(b"A,1\nB,2\n").unwrap_err().contains("no heading row"));
    assert!(Roster::read(b"name,id\n").unwrap_err().contains("no students"));
}

#[test]
fn a_damaged_roster_never_panics() {
    fuzz::bytes(&[CANVAS.as_bytes()], 600, |bytes| {
        if Roster::read(bytes).is_ok() {
            assert!(!returned(bytes, "007").is_empty());
        }
    });
}
