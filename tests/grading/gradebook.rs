use refutor::homework::Points;
use refutor::homework::grading::{Change, Gradebook, Review};

use crate::support::sample;
use crate::{HALF, RIGHT, assignment, book, lines, papers, submission};

#[test]
fn the_later_of_two_files_counts_until_the_instructor_picks_the_other() {
    let papers = papers(&[
        ("a.json", &submission("One", "U1", 3, HALF)),
        ("b.json", &submission("One", "u1", 2, RIGHT)),
    ]);
    let first = book(&papers, None);
    assert_eq!(
        lines(&first),
        ["One,U1,a.json,1,,1,0", "One,u1,b.json,,\"superseded by a.json, which is later\",,"]
    );
    let mut review = Review::new(&assignment());
    review.choose(&first.rows[1], &papers);
    let second = Gradebook::new(&assignment(), &papers, &review, None);
    assert_eq!(lines(&second)[1], "One,u1,b.json,2.5,,1,1.5");
    assert!(second.rows[0].is_superseded() && !second.rows[1].is_superseded());
}

#[test]
fn a_later_foreign_file_does_not_supersede_and_a_late_one_is_flagged() {
    let foreign = r#"{"student": {"id": "1"}, "time": "2031-01-01T00:00:00Z", "answers": [{"sequent": "A"}]}"#;
    let book = book(
        &papers(&[("a.json", &submission("One", "1", 11, RIGHT)), ("b.json", foreign.as_bytes())]),
        None,
    );
    assert_eq!(
        book.rows.iter().map(|row| (row.total.is_some(), row.late)).collect::<Vec<_>>(),
        [(true, true), (false, true)]
    );
    assert_eq!(book.rows[0].problem, "21 hours late by the student's own clock");
}

#[test]
fn a_file_that_may_be_for_another_assignment_counts_only_if_there_is_no_other() {
    let named = r#"{"assignment":{"id":"w2"},"answers""#;
    let other = String::from_utf8(submission("One", "1", 2, RIGHT))
        .unwrap()
        .replace(r#"{"answers""#, named);
    let astray = format!(
        r#"{{"student": {{"id": 2}}, "answers": [{}]}}"#,
        [r#"{"sequent": "A"}"#; 4].join(",")
    );
    let files = [
        ("a", &submission("One", "1", 1, HALF)[..]),
        ("b", other.as_bytes()),
        ("c", astray.as_bytes()),
    ];
    let expected = [
        "One,1,a,1,,1,0",
        "One,1,b,,\"it was made for another assignment, “w2”, and is graded where its exercises fit; \
         superseded by a, which answers this assignment\",,",
        ",2,c,0,\"answer 1 is for no exercise of this assignment, and 3 more answers count for nothing\",0,0",
    ];
    assert_eq!(lines(&book(&papers(&files), None)), expected);
}

#[test]
fn a_step_edited_by_hand_earns_nothing_and_is_pointed_out() {
    let forged = String::from_utf8(submission("One", "1", 1, RIGHT))
        .unwrap()
        .replace("\"rule\":\"∨\"", "\"rule\":\"∧\"");
    assert_eq!(
        lines(&book(&papers(&[("a", forged.as_bytes())]), None)),
        ["One,1,a,1,the answer to exercise 2 does not check,1,0"]
    );
}

#[test]
fn work_on_another_revision_is_pointed_out() {
    let newer = r#"{"assignment": {"id": "week", "revision": 2}, "student": {"id": 1},
        "answers": [{"exercise": "one", "sequent": "P ∧ R ⇒ P"}]}"#;
    assert_eq!(
        book(&papers(&[("a", newer.as_bytes())]), None).rows[0].problem,
        "it answers revision 2, but is graded against revision 1; \
         the answer to exercise 1 is for another revision or variant"
    );
}

#[test]
fn the_frozen_review_changes_a_mark_and_voids_an_exercise() {
    let papers = papers(&[("renamed.json", &submission("One", "U1", 1, HALF))]);
    assert_eq!(book(&papers, None).rows[0].queued, [1]);
    let mut made = Review::new(&assignment());
    made.set_change(
        "id:u1",
        "two",
        Change {
            points: Some(Points::from_hundredths(50)), comment: "Split <P ∨ Q> next.".into()
        },
    );
    made.set_voided("one", true);
    let review = Review::from_json(&sample("review-1.json"), &assignment()).unwrap();
    assert_eq!(Review::from_json(&made.to_json(), &assignment()).as_ref(), Ok(&review));
    let book = Gradebook::new(&assignment(), &papers, &review, None);
    assert_eq!(
        (lines(&book), book.out_of.to_string()),
        (vec!["One,U1,renamed.json,0.5,,,0.5".to_owned()], "1.5".to_owned())
    );
    assert!(book.rows[0].queued.is_empty());
    let page = book.feedback(&book.rows[0], &assignment(), &papers, &review);
    for part in [
        "0.5 of 1.5 points",
        "not counted",
        "&lt;b&gt;Cases",
        "Split &lt;P ∨ Q&gt; next.",
        "instructor set this mark",
        "<pre>",
    ] {
        assert!(page.contains(part), "{part}");
    }
}

#[test]
fn names_stay_text_in_a_spreadsheet() {
    let files =
        ["=1+1", "Zoë O'Neil, Jr.", "a;@b \"c\""].map(|name| submission(name, name, 1, RIGHT));
    let book = book(&papers(&[("a", &files[0]), ("b", &files[1]), ("c", &files[2])]), None);
    let file = book.spreadsheet(&assignment());
    assert!(file.starts_with("\u{feff}name,id,file,total,problem,1,2 <b>Cases</b>\r\n".as_bytes()));
    let names: Vec<_> = csv::Reader::from_reader(&file[..])
        .records()
        .map(|row| row.unwrap()[0].to_owned())
        .collect();
    assert_eq!(names, ["'=1+1", "a;'@b \"c\"", "Zoë O'Neil, Jr."]);
}

#[test]
fn the_hardest_exercise_and_the_commonest_slip_come_first() {
    let slips = r#""slips":[["rare",1],["common",2]],"hints":1,"sequent""#;
    let slipping =
        String::from_utf8(submission("One", "1", 1, HALF)).unwrap().replace("\"sequent\"", slips);
    let papers =
        papers(&[("a", slipping.as_bytes()), ("b", &submission("Two", "2", 1, RIGHT)), ("c", b"")]);
    let class = book(&papers, None).statistics(&assignment(), &papers);
    let hardest = &class.exercises[0];
    assert_eq!(
        (class.students, hardest.exercise, hardest.tried, hardest.earned, hardest.hints),
        (2, 1, 2, 1, 1)
    );
    assert_eq!(class.slips, [("common".to_owned(), 4), ("rare".to_owned(), 2)]);
}
