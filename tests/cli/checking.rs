use serde_json::json;

use crate::refutor;
use crate::support::{play, sample, shared_cases};

#[test]
fn check_gives_the_status_and_a_model_where_a_leaf_is_completed_open() {
    let check = |root, moves| {
        refutor(&["check", "-", "--json"], &json!(play(root, moves)).to_string()).json()
    };
    assert_eq!(check("P ∧ Q ⇒ P", "P ∧ Q"), json!({"status": "closed"}));
    assert_eq!(check("P ∧ Q ⇒ P", ""), json!({"status": "unfinished"}));
    let open = check("P ∨ Q ⇒ P", "P ∨ Q");
    assert_eq!(
        (&open["status"], &open["model"]["predicates"]),
        (&json!("completed-open"), &json!({"P": [], "Q": [[]]}))
    );
}

#[test]
fn a_refused_step_exits_with_one_and_says_why() {
    let stale = json!(play("∃x P(x) ⇒ ∀x P(x)", "∃x P(x) @ b; ¬∀x P(x) @ c"))
        .to_string()
        .replace("\"c\"", "\"b\"");
    let run = refutor(&["check", "-", "--json"], &stale);
    assert_eq!(
        (run.status, &run.json()["status"], &run.json()["step"]),
        (1, &json!("refused"), &json!(1))
    );
    assert!(run.json()["reason"].as_str().unwrap().contains("not fresh"));
    assert_eq!(refutor(&["link", "--file", "-"], &stale).status, 1);
}

#[test]
fn a_file_that_is_no_tableau_is_bad_input() {
    refutor(&["check", "-"], "{\"sequent\": ").is_bad("line 1");
    refutor(&["check", "-"], "{}").is_bad("missing field `sequent`");
    refutor(&["check", "-"], &"[".repeat(100_000)).is_bad("standard input");
}

#[test]
fn the_frozen_tableau_and_saved_work_check() {
    for (name, status) in [("tableau-1.json", "closed"), ("saved-1.json", "completed-open")] {
        assert_eq!(refutor(&["check", "-", "--json"], &sample(name)).json()["status"], status);
    }
}

#[test]
fn check_agrees_with_each_shared_tableau() {
    for case in shared_cases("tableaux.jsonl") {
        let run = refutor(&["check", "-", "--json"], &case["tableau"].to_string());
        let (report, expected) = (run.json(), &case["expect"]);
        assert_eq!(
            (&report["status"], &report["step"]),
            (&expected["status"], &expected["step"]),
            "{}",
            case["id"]
        );
        assert_eq!(run.status, i32::from(report["status"] == "refused"));
    }
}
