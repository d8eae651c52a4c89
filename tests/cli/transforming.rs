//! `lk`, `cut-free`, and `check` on LK.

use serde_json::{Value, json};

use crate::refutor;
use crate::support::lk::file;
use crate::support::{play, sample, sequent, shared_cases};

#[track_caller]
fn run(command: &str, proof: &Value) -> Value {
    let run = refutor(&[command, "-", "--json"], &proof.to_string());
    assert_eq!((run.status, run.err.as_str()), (0, ""), "{command} {proof}\n{}", run.out);
    run.json()
}

fn has_cut(proof: &Value) -> bool {
    let moves = proof["lk"].as_array().or(proof["steps"].as_array());
    moves.into_iter().flatten().any(|one| one["rule"] == "cut" || one["rule"] == "Cut")
}

fn with_a_lemma() -> Value {
    json!(play(
        "∀x (P(x) ∧ Q(x)) ⇒ P(a)",
        "cut ∀x P(x); ∀x P(x) @ a; ¬∀x P(x) @ b; ∀x (P(x) ∧ Q(x)) @ b; P(b) ∧ Q(b)",
    ))
}

#[test]
fn lk_goes_there_and_back_with_the_cuts() {
    let tableau = with_a_lemma();
    let derivation = run("lk", &tableau);
    assert_eq!(run("check", &derivation), json!({"status": "derivation"}));
    let end = derivation["lk"].as_array().unwrap().last().unwrap();
    assert_eq!((&end["left"], &end["right"]), (&json!(["∀x (P(x) ∧ Q(x))"]), &json!(["P(a)"])));
    let back = run("lk", &derivation);
    assert_eq!(
        (run("check", &back), &back["sequent"]),
        (json!({"status": "closed"}), &tableau["sequent"])
    );
    assert!(has_cut(&derivation) && has_cut(&back));
}

#[test]
fn cut_free_keeps_the_calculus_and_the_sequent() {
    let tableau = run("cut-free", &with_a_lemma());
    assert_eq!(
        (run("check", &tableau), &tableau["sequent"]),
        (json!({"status": "closed"}), &with_a_lemma()["sequent"])
    );
    let derivation = run("cut-free", &sample("derivation-v1.json").parse().unwrap());
    assert!(!has_cut(&tableau) && !has_cut(&derivation));
    let root = sequent(run("lk", &derivation)["sequent"].as_str().unwrap());
    assert!(root.has_sides_of(&sequent("∀x P(x), a = b ⇒ P(b)")));
    assert_eq!(run("cut-free", &derivation), derivation);
}

#[test]
fn a_refused_line_exits_with_one_and_names_its_index() {
    let wrong = file("P(a) ⇒ P(a) | Ax; P(a) ⇒ ∀x P(x) | ∀d | 0 | ∀x P(x) | a").to_string();
    for command in ["check", "lk", "cut-free"] {
        let run = refutor(&[command, "-", "--json"], &wrong);
        assert_eq!(
            (run.status, &run.json()["status"], &run.json()["step"]),
            (1, &json!("refused"), &json!(1))
        );
        assert!(run.json()["reason"].as_str().unwrap().contains("proper parameter"));
    }
    assert!(refutor(&["check", "-"], &wrong).out.starts_with("Line 1 is refused."));
}

#[test]
fn what_is_no_proof_is_bad_input() {
    let open = json!(play("P ∨ Q ⇒ P", "P ∨ Q")).to_string();
    for command in ["lk", "cut-free"] {
        refutor(&[command, "-", "--json"], &open).is_bad("not closed");
        refutor(&[command, "-"], r#"{"lk": [{"left": []}]}"#).is_bad("missing field `right`");
        refutor(&[command, "-"], r#"{"version": 2, "lk": []}"#).is_bad("version 2");
    }
}

#[test]
fn each_shared_tableau_with_a_cut_loses_it() {
    for case in shared_cases("tableaux.jsonl") {
        if case["expect"]["status"] == "closed" && has_cut(&case["tableau"]) {
            let free = run("cut-free", &case["tableau"]);
            let root = |tableau: &Value| sequent(tableau["sequent"].as_str().unwrap());
            assert!(!has_cut(&free) && root(&free) == root(&case["tableau"]), "{}", case["id"]);
            assert_eq!(run("check", &free)["status"], "closed", "{}", case["id"]);
        }
    }
}
