use std::fs;

use serde_json::json;

use crate::support::play;
use crate::{folder, refutor_in};

#[test]
fn grade_reads_folders_and_writes_the_roster_back() {
    let folder = folder("grade");
    let write = |name: &str, text: String| fs::write(folder.join(name), text).unwrap();
    fs::create_dir(folder.join("in")).unwrap();
    let exercises = json!([{"id": "e", "question": {"valid": "P ∧ Q ⇒ P"}}]);
    write(
        "week.json",
        json!({"version": 1, "id": "w", "title": "Week", "exercises": exercises}).to_string(),
    );
    write("in/one.json", json!({"version": 1, "student": {"name": "One", "id": 1}, "answers": [play("P ∧ Q ⇒ P", "P ∧ Q")]}).to_string());
    write("in/empty.json", String::new());
    write("roster.csv", "name,id\nOne,1\nTwo,2\n".to_owned());
    let run = refutor_in(
        &folder,
        &[
            "grade",
            "week.json",
            "in",
            "in/one.json",
            "--roster",
            "roster.csv",
            "--roster-out",
            "marks.csv",
        ],
        "",
    );
    let expected = [
        "name,id,file,total,problem,1",
        "One,1,in/one.json,1,,1",
        "Two,2,,0,no submission,0",
        ",,in/empty.json,,the file is empty,",
    ];
    assert_eq!((run.status, run.out.lines().collect::<Vec<_>>()), (0, expected.to_vec()));
    assert_eq!(
        fs::read_to_string(folder.join("marks.csv")).unwrap(),
        "name,id,Week\r\nOne,1,1\r\nTwo,2,0\r\n"
    );
    assert_eq!(
        refutor_in(&folder, &["grade", "week.json", "in", "--json"], "").json()["rows"][0]["total"],
        1
    );
    refutor_in(&folder, &["grade", "week.json", "nowhere"], "").is_bad("no such file or folder");
    refutor_in(&folder, &["grade", "in/one.json", "in"], "")
        .is_bad("a submission, not an assignment");
    refutor_in(&folder, &["grade", "roster.csv", "in"], "").is_bad("`refutor assign` makes one");
    refutor_in(&folder, &["check", "in/one.json"], "").is_bad("`refutor grade` checks");
}
