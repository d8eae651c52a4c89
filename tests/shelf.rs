//! Addresses, storage keys and files of a student's work.

mod support;

use refutor::formats::link;
use refutor::syntax::Notation;
use refutor::tutor::exercise::{Exercise, Question, Saved, Tree};
use refutor::tutor::shelf::{self, Recent};
use support::{formula, fuzz, play, sample, sequent};

fn reopen(route: &str) -> Exercise {
    match route.split_once("?w=") {
        Some((_, payload)) => link::unpack::<Saved>(payload).unwrap().exercise,
        None => Exercise::new(shelf::question(&shelf::written_text(route).unwrap()).unwrap().value),
    }
}

#[test]
fn an_address_reopens_as_the_very_same_exercise() {
    // The generous reader would take the sentence letter Fa for F(a).
    for text in ["P ∧ Q ⇒ P", "Fa ⇒ Ga", "∀x P(x) → Q(x) ⇒", "⇒ plus(a,b) = c", "⇒"]
    {
        let exercise = Exercise::from(sequent(text));
        assert_eq!(reopen(&shelf::route(&exercise)), exercise, "{text}");
    }
    assert!(shelf::route(&sequent("P ∧ Q ⇒ P").into()).starts_with("#/solve?s="));
}

#[test]
fn a_hand_written_address_keeps_its_ampersands_and_plus_signs() {
    for (query, text) in [
        ("s=P&Q|-P", "P&Q|-P"),
        ("s=P&a=b|-P&utm_source=mail", "P&a=b|-P"),
        ("s=a+b=c", "a+b=c"),
        ("s=P+%26+Q+%7C-+P", "P & Q |- P"),
    ] {
        assert_eq!(shelf::written_text(&format!("#/solve?{query}")).unwrap(), text);
    }
}

#[test]
fn a_question_may_start_with_its_kind() {
    let read = |text| shelf::question(text).map(|reading| reading.value);
    assert_eq!(read("Classify: P v ~P"), Ok(Question::Classification(formula("P ∨ ¬P"))));
    assert_eq!(read("equivalent: P, Q"), Ok(Question::Equivalence(formula("P"), formula("Q"))));
    assert!(read("equivalent: P").unwrap_err().contains("two sentences"));
    for text in
        ["P ⟚ Q", "P -||- Q", "$P \\dashv\\vdash Q$", "equivalent: P ≡ Q", "equivalent: P ⊣⊢ Q"]
    {
        assert_eq!(read(text), read("equivalent: P, Q"), "{text}");
    }
}

#[test]
fn a_question_is_written_so_that_it_reads_back_in_each_notation() {
    for text in ["Fa ⊢ ∃x Fx", "consistent: P, ¬Q", "classify: P ↔ Q", "equivalent: P ↔ Q, R"]
    {
        let question = shelf::question(text).unwrap().value;
        for notation in Notation::ALL {
            let written = shelf::written(&question, notation).unwrap();
            assert_eq!(shelf::question(&written).unwrap().value, question, "{written}");
        }
    }
}

/// Were the key to change, the work stored under it would seem lost.
#[test]
fn stored_work_of_the_first_release_is_found_and_opens() {
    let stored: serde_json::Value = serde_json::from_str(&sample("storage-v1.json")).unwrap();
    let key = shelf::key(&Saved::new(sequent("P ∧ Q ⇒ P").into(), None));
    let value = |kind: &str| stored[format!("refutor/1/{kind}/{key}")].as_str().expect(&key);
    let (_, work) = Saved::from_json(value("work")).unwrap().open().unwrap();
    assert_eq!(work.trees[0].tableau, play("P ∧ Q ⇒ P", "P ∧ Q"));
    let recent = Recent::read(value("recent")).unwrap();
    assert_eq!((recent.state.as_str(), recent.write().as_str()), ("Valid", value("recent")));
}

#[test]
fn a_file_opens_as_what_was_saved() {
    let mut saved = Saved::from(Tree::from(play("P ∧ Q ⇒ P", "P ∧ Q")));
    assert!(shelf::file(&saved).starts_with(r#"{"version":1,"sequent":"#));
    for practice in [false, true] {
        saved.exercise.options.practice = practice;
        assert_eq!(shelf::read_file(shelf::file(&saved).as_bytes()).as_ref(), Ok(&saved));
    }
}

#[test]
fn no_address_file_or_stored_line_panics() {
    let file = shelf::json(&Saved::from(Tree::from(play("∃x P(x) ⇒ P(a)", "∃x P(x) @ b"))));
    let seeds = ["#/solve?s=classify:+P&Q%E2%88%A7R&utm_id=1", "17\n#/solve?s=P\nValid\nP", &file];
    fuzz::text(&seeds, 3000, |text| {
        let _ = shelf::written_text(text).map(|text| shelf::question(&text));
        let _ = (Recent::read(text), shelf::read_file(text.as_bytes()));
    });
}
