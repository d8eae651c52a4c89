use refutor::tutor::exercise::{
    Breach, Cut, Evidence, Exercise, Question, Saved, Standing, Verdict, Work,
};

use crate::support::{formula, play, sequent, try_play};

/// The work that these moves make, one string for each tree.
fn work(exercise: &Exercise, moves: &[&str]) -> Work {
    let mut work = Work::start(exercise).unwrap();
    work.trees
        .iter_mut()
        .zip(moves)
        .for_each(|(tree, moves)| try_play(&mut tree.tableau, moves).unwrap());
    work
}

fn standing(question: Question, moves: &[&str]) -> Standing {
    let exercise = Exercise::new(question);
    exercise.judge(&work(&exercise, moves))
}

#[test]
fn each_kind_has_its_own_verdicts() {
    use {Question::*, Standing::*, Verdict::*};
    assert_eq!(standing(Validity(sequent("P ∧ Q ⇒ P")), &["P ∧ Q"]), Earned(Valid));
    assert_eq!(standing(Validity(sequent("P ∧ Q ⇒ R")), &["P ∧ Q"]), Earned(Invalid));
    assert_eq!(standing(Consistency(vec![formula("P ∧ ¬P")]), &["P ∧ ¬P"]), Earned(Inconsistent));
    assert_eq!(standing(Consistency(vec![formula("P ∧ Q")]), &["P ∧ Q"]), Earned(Consistent));
    assert_eq!(standing(Classification(formula("P → P")), &["¬(P → P)"]), Earned(LogicalTruth));
    assert_eq!(standing(Classification(formula("P ∧ ¬P")), &["", "P ∧ ¬P"]), Earned(Contradiction));
    assert_eq!(standing(Classification(formula("P → Q")), &["¬(P → Q)"]), Unfinished);
    assert_eq!(
        standing(Classification(formula("P → Q")), &["¬(P → Q)", "P → Q"]),
        Earned(Contingent)
    );
    assert_eq!(standing(Equivalence(formula("P ∧ P"), formula("P")), &["P ∧ P"]), Unfinished);
    assert_eq!(
        standing(Equivalence(formula("P ∧ P"), formula("P")), &["P ∧ P", "¬(P ∧ P)"]),
        Earned(Equivalent)
    );
    assert_eq!(
        standing(Equivalence(formula("P ∧ Q"), formula("P")), &["", "¬(P ∧ Q)"]),
        Earned(NotEquivalent)
    );
}

#[test]
fn a_stated_verdict_must_be_right_and_a_demanded_one_stated() {
    let mut exercise = Exercise::from(sequent("P ⇒ P"));
    let mut work = work(&exercise, &[]);
    exercise.options.practice = true;
    assert_eq!(exercise.judge(&work), Standing::AwaitsVerdict(Verdict::Valid));
    assert!(exercise.judge(&work).earns(&exercise.options));
    exercise.options.commit = true;
    assert!(!exercise.judge(&work).earns(&exercise.options));
    work.verdict = Some(Verdict::Invalid);
    assert_eq!(
        exercise.judge(&work),
        Standing::WrongVerdict { stated: Verdict::Invalid, shown: Verdict::Valid }
    );
}

#[test]
fn an_exercise_takes_only_the_evidence_that_it_asks_for() {
    let mut exercise = Exercise::from(sequent("P ∨ Q ⇒ P"));
    let by_tree = work(&exercise, &["P ∨ Q"]);
    let by_model = |predicates: &str| {
        let mut work = work(&Exercise::from(sequent("P ∨ Q ⇒ P")), &[]);
        work.trees[0].model =
            serde_json::from_str(&format!(r#"{{"size": 1, "predicates": {predicates}}}"#)).ok();
        work
    };
    let (right, wrong) = (by_model(r#"{"P": [], "Q": [[]]}"#), by_model(r#"{"P": [], "Q": []}"#));
    let earned = Standing::Earned(Verdict::Invalid);
    for (evidence, expected) in [
        (Evidence::Either, [earned, earned]),
        (Evidence::Tree, [earned, Standing::Breach(Breach::NeedsTree)]),
        (Evidence::Model, [Standing::Breach(Breach::NeedsModel), earned]),
    ] {
        exercise.options.evidence = evidence;
        assert_eq!([&by_tree, &right].map(|work| exercise.judge(work)), expected);
        assert_eq!(exercise.judge(&wrong), Standing::Breach(Breach::WrongModel));
    }
}

#[test]
fn a_proof_with_a_cut_counts_only_where_that_cut_is_allowed() {
    let mut exercise = Exercise::from(sequent("P ∧ Q ⇒ P"));
    let proofs =
        ["cut Q; P ∧ Q; P ∧ Q", "cut R; P ∧ Q; P ∧ Q"].map(|moves| work(&exercise, &[moves]));
    for (cut, expected) in
        [(Cut::Off, [false, false]), (Cut::Analytic, [true, false]), (Cut::Any, [true, true])]
    {
        exercise.options.cut = cut;
        assert_eq!(
            proofs.each_ref().map(|proof| exercise.judge(proof).earns(&exercise.options)),
            expected
        );
    }
}

#[test]
fn the_exercise_chooses_the_convention_whatever_the_work_says() {
    let mut textbook = Exercise::from(sequent("∀x P(x) ⇒ Q(a)"));
    let paper = textbook.clone();
    textbook.options.textbook = true;
    let work = work(&textbook, &["∀x P(x) @ a"]);
    assert_eq!(
        (textbook.judge(&work), paper.judge(&work)),
        (Standing::Earned(Verdict::Invalid), Standing::Unfinished)
    );
}

#[test]
fn work_must_be_on_the_exercises_sequent_and_keep_its_given_steps() {
    let free = Exercise::from(sequent("P ∧ Q, R ∧ S ⇒ P"));
    let begun =
        Exercise { given: vec![play("P ∧ Q, R ∧ S ⇒ P", "R ∧ S").steps()], ..free.clone() };
    assert_eq!(begun.judge(&work(&begun, &["P ∧ Q"])), Standing::Earned(Verdict::Valid));
    assert_eq!(begun.judge(&work(&free, &["P ∧ Q"])), Standing::Breach(Breach::GivenStepsChanged));
    let other = work(&Exercise::from(sequent("P ⇒ P")), &[]);
    assert_eq!(free.judge(&other), Standing::Breach(Breach::OtherSequent));
    assert_eq!(
        Saved::new(free, Some(other)).open().unwrap_err(),
        "the work belongs to another exercise"
    );
}
