use refutor::homework::Outcome::{self, *};
use refutor::homework::{Assignment, Marked, Student, Submission};
use refutor::jobs::homework::Score;
use refutor::jobs::{Json, round_trip};
use refutor::tutor::exercise::{Cut, Evidence, Work};
use serde_json::{Value, json};

use crate::assignment;
use crate::support::{fuzz, play, sample, try_play};

fn tableau(sequent: &str, moves: &str) -> Value {
    json!(play(sequent, moves))
}

fn with(mut answer: Value, field: &str, value: impl Into<Value>) -> Value {
    answer[field] = value.into();
    answer
}

fn marked(set: &Assignment, answers: &[Value]) -> Marked {
    let minimal = json!({"version": 1, "student": {"name": "A", "id": 7}, "answers": answers});
    set.mark(&Submission::from_json(&minimal.to_string()).unwrap())
}

fn outcomes(set: &Assignment, answers: &[Value]) -> Vec<Outcome> {
    marked(set, answers).marks.iter().map(|mark| mark.outcome).collect()
}

fn outcome(line: &str, answers: &[Value]) -> Outcome {
    outcomes(&assignment(line), answers)[0]
}

#[test]
fn bare_tableaux_are_matched_by_their_sequents() {
    let set = assignment("P ∧ Q, R ⇒ P [2 points]\nP ∨ Q ⇒ P\nP ∧ Q, Q ∧ R ⇒ R\nP → P");
    let answers = [
        tableau("P ∧ Q, Q ∧ R ⇒ R", "P ∧ Q"),
        tableau("P ∨ Q ⇒ P", "P ∨ Q"),
        tableau("R, P ∧ Q ⇒ P", "P ∧ Q"),
    ];
    assert_eq!(outcomes(&set, &answers), [Earned, Earned, Unfinished, Missing]);
    assert_eq!(marked(&set, &answers).total().to_string(), "3");
    assert_eq!(
        outcomes(&assignment("P → P\nclassify: P → P"), &[tableau("P → P", "¬(P → P)")]),
        [Earned, Earned]
    );
}

#[test]
fn a_stated_verdict_must_be_the_right_one() {
    let proof = tableau("P ∧ ¬P ⇒", "P ∧ ¬P");
    let stating = |line, verdict: &str| outcome(line, &[with(proof.clone(), "verdict", verdict)]);
    assert_eq!(
        ["valid", "Valid", "invalid", "maybe"].map(|word| stating("P ∧ ¬P ⇒", word)),
        [Earned, Earned, Wrong, Wrong]
    );
    let words = ["inconsistent", "valid", "consistent", "invalid"];
    assert_eq!(
        words.map(|word| stating("consistent: P ∧ ¬P", word)),
        [Earned, Earned, Wrong, Wrong]
    );
    assert_eq!(
        outcome("P ∧ Q ⇒ P", &[with(tableau("P ∧ Q ⇒ P", ""), "verdict", "valid")]),
        Unfinished
    );
    let mut strict = assignment("P ∧ ¬P ⇒");
    strict.options.commit = true;
    assert_eq!(outcomes(&strict, &[proof]), [Unfinished]);
}

#[test]
fn a_model_earns_the_point_only_if_it_checks() {
    let line = "∀x ∃y R(x,y) ⇒ ∃y ∀x R(x,y)";
    let giving =
        |pairs: Value| json!({"sequent": line, "model": {"size": 2, "predicates": {"R": pairs}}});
    let right = [giving(json!([[0, 0], [1, 1]]))];
    assert_eq!(outcome(line, &right), Earned);
    assert_eq!(outcome(line, &[giving(json!([[0, 0], [1, 0]]))]), Wrong);
    let mut set = assignment(line);
    set.options.evidence = Evidence::Tree;
    assert_eq!(outcomes(&set, &right), [Wrong]);
}

#[test]
fn a_kind_with_two_trees_takes_two_answers() {
    let both =
        [tableau("Q ∧ P ⇒ P ∧ Q", "Q ∧ P; ¬(P ∧ Q)"), tableau("P ∧ Q ⇒ Q ∧ P", "P ∧ Q; ¬(Q ∧ P)")];
    assert_eq!(outcome("equivalent: P ∧ Q, Q ∧ P", &both), Earned);
    assert_eq!(outcome("equivalent: P ∧ Q, Q ∧ P", &both[..1]), Unfinished);
    assert_eq!(outcome("equivalent: P ∧ Q, P", &[tableau("P ⇒ P ∧ Q", "¬(P ∧ Q)")]), Earned);
    let open =
        [tableau("P ∧ Q ⇒", "P ∧ Q"), with(tableau("P ∧ Q", "¬(P ∧ Q)"), "verdict", "contingent")];
    assert_eq!(
        [1, 2].map(|count| outcome("classify: P ∧ Q", &open[..count])),
        [Unfinished, Earned]
    );
}

#[test]
fn a_cut_counts_only_where_it_is_allowed() {
    let proof = [tableau("P ∧ Q ⇒ P", "cut R; P ∧ Q; P ∧ Q")];
    let mut set = assignment("P ∧ Q ⇒ P");
    assert_eq!(outcomes(&set, &proof), [Wrong]);
    set.options.cut = Cut::Any;
    assert_eq!(outcomes(&set, &proof), [Earned]);
}

#[test]
fn nothing_that_a_submission_claims_is_believed() {
    let set = assignment("∃x P(x) ⇒ P(a)");
    let stale = json!([{"node": 0, "rule": "∃", "formula": "∃x P(x)", "term": "a"}]);
    let claim =
        json!({"sequent": "∃x P(x) ⇒ P(a)", "status": "closed", "score": 1, "declared": [0]});
    let forged = marked(&set, &[with(claim.clone(), "steps", stale)]);
    assert_eq!(forged.marks[0].outcome, Refused);
    assert!(forged.marks[0].reason.to_string().contains("not fresh"));
    assert_eq!(outcomes(&set, &[claim]), [Missing]);
    let easier = with(tableau("P(a) ⇒ P(a)", ""), "exercise", &*set.exercises[0].id);
    assert_eq!(outcomes(&set, &[easier]), [OtherQuestion]);
}

#[test]
fn a_bad_answer_spoils_only_itself() {
    let set = assignment("P ∧ Q ⇒ P\nP ∧ Q ⇒ Q");
    let (right, broken) = (
        tableau("P ∧ Q ⇒ P", "P ∧ Q"),
        json!({"sequent": "P ∧ Q ⇒ Q", "steps": [{"rule": "magic"}]}),
    );
    let answers =
        [json!(null), right.clone(), broken, json!({"sequent": "(("}), tableau("P ∧ Q ⇒ P", "")];
    assert_eq!(outcomes(&set, &answers), [Earned, Refused]);
    assert_eq!(marked(&set, &answers).strays.len(), 2);
    assert_eq!(marked(&set, &[right.clone(), right]).total().to_string(), "1");
    assert!(marked(&set, &answers).strays[1].starts_with("the sequent of answer 4 cannot be read"));
}

#[test]
fn a_symbolisation_is_right_if_it_is_equivalent_to_the_key() {
    let set = assignment("symbolise: Only students are tired. :: ∀x (T(x) → S(x))");
    let giving = |answer: &str| {
        outcomes(&set, &[json!({"exercise": set.exercises[0].id, "symbolisation": answer})])[0]
    };
    let answers = ["∀y (T(y) → S(y))", "¬∃x (T(x) ∧ ¬S(x))", "∀x (S(x) → T(x))", "∀x (T(x"];
    assert_eq!(answers.map(giving), [Earned, Earned, Wrong, Refused]);
}

#[test]
fn a_symbolisation_is_matched_by_its_number_or_its_sentence() {
    let naming = |exercise: Value| [json!({"exercise": exercise, "symbolisation": "S(b)"})];
    let set = assignment("symbolise: Ann sings. :: S(a)\nsymbolise: Bo sings. :: S(b)");
    assert_eq!(outcomes(&set, &naming(json!(2))), [Missing, Earned]);
    assert_eq!(outcomes(&set, &naming(json!("Bo sings."))), [Missing, Earned]);
    assert_eq!(outcomes(&set, &naming(json!(null))), [Missing, Missing]);
    assert_eq!(outcome("symbolise: Bo sings. :: S(b)", &naming(json!(null))), Earned);
}

#[test]
fn a_sequent_may_be_spelt_otherwise() {
    let steps = json!([{"node": 0, "rule": "∀", "formula": "forall z (P(z))", "term": "a"}]);
    let answer = |sequent: &str| [json!({"sequent": sequent, "steps": steps})];
    for sequent in ["Q, forall y P(y) |- (P(a))", "∀x P(x), Q, Q ⇒ P(a)"] {
        assert_eq!(outcome("(x)Px, Q ⊢ Pa", &answer(sequent)), Earned);
    }
    // The same block, but another sequent.
    assert_eq!(outcome("∀x P(x), Q ⇒ P(a)", &answer("∀x P(x), Q, ¬P(a) ⇒")), Missing);
}

#[test]
fn a_copied_tableau_does_not_check_against_another_variant() {
    let mut set = assignment("P ∧ Q ⇒ P");
    set.variants = true;
    let mut own = Submission::new(&set, Student { name: "A".into(), id: "1".into() });
    let mut work = Work::start(&set.exercise(0, "1")).unwrap();
    let premise = work.trees[0].tableau.sequent().premises()[0].to_string();
    try_play(&mut work.trees[0].tableau, &premise).unwrap();
    own.record(&set.exercises[0].id, &work);
    assert_eq!(round_trip(Score(Json(set.clone()), Json(own.clone()))).0.marks[0].outcome, Earned);
    own.student.id = "2".into();
    assert_eq!(set.mark(&own).marks[0].outcome, OtherQuestion);
}

/// The sample has variants, so this also holds the renaming fixed.
#[test]
fn the_frozen_submission_earns_every_point_of_the_frozen_assignment() {
    let set = Assignment::from_json(&sample("assignment-1.json")).unwrap();
    let submission = Submission::from_json(&sample("submission-1.json")).unwrap();
    assert!(set.variants && !submission.time.unwrap().is_after(set.due.unwrap()));
    assert_eq!(set.mark(&submission).total().to_string(), "5.5");
    assert_eq!(set.total().to_string(), "5.5");
}

#[test]
fn no_submission_makes_marking_panic() {
    let set = Assignment::from_json(&sample("assignment-1.json")).unwrap();
    fuzz::text(&[&sample("submission-1.json")], 2_000, |json| {
        if let Ok(read) = Submission::from_json(json) {
            assert!(set.mark(&read).total() <= set.total());
            read.resume(&set.exercises[0].id, &set.exercise(0, &read.student.id));
        }
    });
    let deep =
        format!(r#"{{"answers": [{{"hints": {}{}}}]}}"#, "[".repeat(100_000), "]".repeat(100_000));
    assert_eq!(set.mark(&Submission::from_json(&deep).unwrap()).strays.len(), 1);
}

#[test]
fn a_wrong_model_is_told_where_it_fails() {
    let reason = |predicates: Value| {
        let answer = json!({"sequent": "P ∧ P ⇒ Q", "steps": null, "model": {"size": 1, "predicates": predicates}});
        marked(&assignment("P ∧ P ⇒ Q"), &[answer]).marks[0].reason.to_string()
    };
    assert!(reason(json!({"P": [[]], "Q": [[]]})).ends_with("but ¬Q is false in it."));
    assert!(reason(json!({"P": [[]]})).starts_with("The model cannot be checked"));
}

#[test]
fn a_script_may_name_rules_in_ascii() {
    let steps = json!([{"node": 0, "rule": "~->", "formula": "~(P -> P)"}]);
    assert_eq!(outcome("P → P", &[json!({"sequent": "|- P -> P", "steps": steps})]), Earned);
}
