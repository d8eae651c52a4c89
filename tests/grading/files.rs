use refutor::homework::grading::unpack;
use refutor::limits::{MAX_SUBMISSION_BYTES, MAX_ZIP_ENTRIES};

use crate::support::{fuzz, sample};
use crate::{RIGHT, book, lines, papers, submission, zip};

fn problem(bytes: &[u8]) -> String {
    let papers = papers(&[("file", bytes)]);
    assert!(papers.len() == 1 && !papers[0].is_graded);
    papers[0].problems.join("; ")
}

#[test]
fn a_course_sites_zip_gives_a_row_for_each_attempt_and_none_for_clutter() {
    let (one, two) = (submission("One", "1", 1, RIGHT), submission("Two", "2", 1, RIGHT));
    let receipt = b"Name: One (u1)\nAssignment: Week 1\n\nFiles:\n\tOriginal filename: work.json\n";
    let all = zip(&[
        ("Week 1_u1_attempt_2030-01-01-09-00-00.txt", receipt),
        ("Week 1_u1_attempt_2030-01-01-09-00-00_work.json", &one),
        (
            "Two_77_assignsubmission_file/work.zip",
            &zip(&[("work.json", &two), ("__MACOSX/._work.json", b"\0")]),
        ),
        (".DS_Store", b"\0"),
    ]);
    let expected = [
        "One,1,all.zip/Week 1_u1_attempt_2030-01-01-09-00-00_work.json,2.5,,1,1.5",
        "Two,2,all.zip/Two_77_assignsubmission_file/work.zip/work.json,2.5,,1,1.5",
    ];
    assert_eq!(lines(&book(&papers(&[("all.zip", &all)]), None)), expected);
}

#[test]
fn a_broken_file_is_traced_to_its_sender_by_its_name() {
    let files: [(&str, &[u8]); 3] = [
        ("Student One_77_assignsubmission_file_/scan.pdf", b""),
        ("Week_1_u2_attempt_2030-01-01-09-00-00_scan.pdf", b""),
        ("threestudent_LATE_303_9001_scan.pdf", b""),
    ];
    let senders: Vec<_> =
        papers(&files).iter().map(|paper| format!("{}/{}", paper.name, paper.id)).collect();
    assert_eq!(senders, ["Student One/", "/u2", "threestudent/303"]);
}

#[test]
fn each_kind_of_bad_file_says_what_is_wrong_with_it() {
    assert_eq!(problem(b" \n"), "the file is empty");
    assert_eq!(
        problem(b"{\"answers\": ["),
        "it is not a Refutor submission: the file is cut short"
    );
    assert!(problem(b"[1, null, {}, null, []]").contains("Hand in makes a JSON file"));
    assert!(problem(sample("tableau-1.json").as_bytes()).contains("no list of answers"));
    assert!(problem(br#"{"version": 9, "answers": []}"#).contains("not version 9"));
    let foreign =
        br#"{"assignment": {"id": "w2", "title": "Week 2"}, "answers": [{"sequent": "A"}]}"#;
    assert_eq!(problem(foreign), "it was made for another assignment, “Week 2”");
    assert!(problem(b"PK\x03\x04 and no more").starts_with("the zip is damaged"));
    assert_eq!(problem(&zip(&[])), "the zip holds no files");
    assert!(
        problem(&zip(&[("[Content_Types].xml", b""), ("word/document.xml", b"")]))
            .contains("office document")
    );
}

#[test]
fn each_limit_is_refused_by_name() {
    let large = vec![b' '; MAX_SUBMISSION_BYTES + 1];
    assert!(problem(&large).contains("limit of 16 MiB"));
    assert!(problem(&zip(&[("large", &large)])).contains("limit of 16 MiB"));
    assert!(
        problem(&(0..4).fold(Vec::new(), |inner, _| zip(&[("z", &inner)]))).contains("limit of 3")
    );
    let mut crowded = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    (0..=MAX_ZIP_ENTRIES).for_each(|name| {
        crowded.add_directory(name.to_string(), zip::write::SimpleFileOptions::default()).unwrap()
    });
    assert!(problem(&crowded.finish().unwrap().into_inner()).contains("limit of 20000 files"));
}

#[test]
fn a_damaged_zip_or_submission_always_leaves_a_row() {
    let work = submission("One", "1", 1, RIGHT);
    fuzz::bytes(&[&zip(&[("a/work.json", &work), ("b.json", b"{}")]), &work], 1500, |bytes| {
        assert!(!unpack("file", bytes).is_empty());
        assert!(!book(&papers(&[("file", bytes)]), None).rows.is_empty());
    });
}
