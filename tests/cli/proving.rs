use serde_json::{Value, json};

use crate::refutor;

#[test]
fn check_reads_what_prove_writes() {
    let checked = |text| {
        let answer = refutor(&["prove", text, "--json", "--timeout", "600"], "");
        (answer.json()["verdict"].clone(), refutor(&["check", "-", "--json"], &answer.out).json())
    };
    assert_eq!(
        checked("∃x ∀y R(x,y) ⇒ ∀y ∃x R(x,y)"),
        (json!("valid"), json!({"status": "closed"}))
    );
    let refuted = json!({"status": "unfinished", "given_model_refutes": true});
    assert_eq!(checked("∀y ∃x R(x,y) ⇒ ∃x ∀y R(x,y)"), (json!("invalid"), refuted));
}

#[test]
fn a_sequent_with_only_infinite_countermodels_is_unknown() {
    let order = "∀x ∃y R(x,y), ∀x ∀y ∀z ((R(x,y) ∧ R(y,z)) → R(x,z)), ∀x ¬R(x,x) ⇒";
    let run = refutor(&["prove", order, "--timeout", "0.1", "--json"], "");
    assert_eq!((run.status, &run.json()["verdict"]), (0, &json!("unknown")));
}

#[test]
fn a_batch_keeps_its_order_and_a_bad_line_spoils_no_other() {
    let good = (0..40).map(|id| {
        json!({"id": id, "sequent": if id % 2 == 0 { "P ⇒ P" } else { "P ⇒ Q" }}).to_string()
    });
    let bad = ["{", "", r#"{"id": "x", "sequent": "P ∧"}"#, r#"{"id": "y"}"#].map(str::to_owned);
    let run = refutor(
        &["prove", "--batch", "-", "--timeout", "600"],
        &bad.into_iter().chain(good).collect::<Vec<_>>().join("\r\n"),
    );
    let answers: Vec<Value> =
        run.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!((run.status, answers.len()), (0, 43));
    for (answer, (id, line)) in answers.iter().zip([
        (json!(null), "line 1"),
        (json!("x"), "line 3"),
        (json!("y"), "line 4"),
    ]) {
        assert!(
            answer["id"] == id && answer["error"].as_str().unwrap().starts_with(line),
            "{answer}"
        );
    }
    for (id, answer) in answers[3..].iter().enumerate() {
        assert_eq!(
            (&answer["id"], &answer["verdict"]),
            (&json!(id), &json!(["valid", "invalid"][id % 2]))
        );
    }
}
