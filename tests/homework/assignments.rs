use std::collections::BTreeSet;

use refutor::formats::link;
use refutor::homework::{Assignment, Student, Submission, Survey, sheet};
use refutor::jobs::homework::Settle;
use refutor::jobs::{Json, round_trip};
use refutor::tutor::exercise::{Evidence, Verdict, Work};

use crate::assignment;
use crate::support::{fuzz, play, sample, try_play};

fn ids(assignment: &Assignment) -> Vec<&str> {
    assignment.exercises.iter().map(|item| &*item.id).collect()
}

#[test]
fn ten_ordinary_exercises_fit_in_a_link_under_1000_characters() {
    let set = assignment(&sample("sheet.txt"));
    let link = format!("https://logic.example.edu/courses/phil-101/refutor/{}", set.route());
    assert_eq!(set.exercises.len(), 10);
    assert!(link.len() < 1_000, "{} characters", link.len());
    let json = link::decode(link.split_once("?a=").unwrap().1).unwrap();
    assert_eq!(Assignment::from_json(&json), Ok(set));
}

#[test]
fn homework_is_in_practice_mode_with_no_help_and_no_cut() {
    let written =
        r#"{"version": 1, "id": "a", "exercises": [{"id": "1", "question": {"valid": "P ⇒ P"}}]}"#;
    for set in [assignment("P ⇒ P"), Assignment::from_json(written).unwrap()] {
        let options = serde_json::to_string(&set.original(0).options).unwrap();
        assert_eq!(options, r#"{"practice":true,"no-hints":true,"no-solutions":true}"#);
    }
}

#[test]
fn a_revision_keeps_the_ids_of_moved_and_mended_exercises() {
    let first = assignment("P ⇒ P\nQ ⇒ R\nS ⇒ S\nS ⇒ S");
    let old = ids(&first);
    assert_eq!(BTreeSet::from_iter(&old).len(), 4);
    let mut second = assignment("A ⇒ A\nP ⇒ P\nQ ⇒ Q\nS ⇒ S\nS ⇒ S");
    second.revise(&first);
    assert_eq!((&second.id, second.revision), (&first.id, 2));
    assert_eq!(ids(&second)[1..], old);
    assert!(!old.contains(&ids(&second)[0]));
    let mut same = assignment("P ⇒ P\nQ ⇒ R\nS ⇒ S\nS ⇒ S");
    same.revise(&first);
    assert_eq!(same, first);
}

#[test]
fn saved_work_outlives_a_change_to_another_exercise() {
    let first = assignment("P ∧ Q ⇒ P\nP ∧ Q ⇒ R");
    let mut saved = Submission::new(&first, Student::default());
    for index in 0..2 {
        let mut work = Work::start(&first.original(index)).unwrap();
        saved.record(&first.exercises[index].id, &work);
        try_play(&mut work.trees[0].tableau, "P ∧ Q").unwrap();
        work.count_slip("lost-negation");
        saved.record(&first.exercises[index].id, &work);
        assert_eq!(saved.resume(&first.exercises[index].id, &first.original(index)), Some(work));
    }
    let mut second = assignment("P ∧ Q ⇒ P\nP ∧ Q ⇒ Q");
    second.revise(&first);
    let saved = Submission::from_json(&saved.to_json()).unwrap();
    assert_eq!(saved.answers.len(), 2);
    assert_eq!(
        [0, 1].map(|index| saved
            .resume(&second.exercises[index].id, &second.original(index))
            .is_some()),
        [true, false]
    );
}

#[test]
fn work_from_two_devices_merges_by_exercise() {
    let read =
        |answers: &str| Submission::from_json(&format!(r#"{{"answers": [{answers}]}}"#)).unwrap();
    let own = read(r#"{"exercise":"a"}, {"exercise":"b","hints":1}"#);
    let brought = read(r#"{"exercise":"b","hints":2}, {"exercise":"c"}"#);
    assert!(
        own.conflicts_with(&brought)
            && !own.conflicts_with(&own)
            && !own.conflicts_with(&read(r#"{"exercise":"c"}"#))
    );
    for (keeps_own, hints) in [(true, 1), (false, 2)] {
        let mut merged = own.clone();
        merged.merge(&brought, keeps_own);
        assert_eq!(
            merged,
            read(&format!(
                r#"{{"exercise":"a"}}, {{"exercise":"b","hints":{hints}}}, {{"exercise":"c"}}"#
            ))
        );
    }
}

#[test]
fn a_variant_is_the_same_problem_in_other_letters() {
    let mut set = assignment(&(sample("sheet.txt") + "∀x f(x) < x + 0, a = b ⇒ f(a) < b + 0"));
    set.exercises[4].given =
        vec![play("∀x (F(x) → G(x)), ∃x F(x) ⇒ ∃x G(x)", "∃x F(x) @ b; ¬∃x G(x) @ b").steps()];
    set.variants = true;
    for index in 0..set.exercises.len() {
        let verdict = Survey::of(&set.original(index)).verdict;
        for student in ["1", "2", "s-303"] {
            let variant = set.exercise(index, student);
            assert_eq!(Survey::of(&variant).verdict, verdict);
            assert!(Work::start(&variant).is_ok());
            assert_eq!(
                serde_json::from_str(&serde_json::to_string(&variant).unwrap()).ok(),
                Some(variant)
            );
        }
    }
    assert_eq!(set.exercise(0, " S-303 "), set.exercise(0, "s-303"));
    let copies: BTreeSet<_> =
        (0..200).map(|id| sheet::line(&set.exercise(0, &id.to_string()).question)).collect();
    assert!(copies.len() > 195, "{} different copies", copies.len());
    let order = set.order("s-303");
    assert!(!order.is_sorted() && order[..4].iter().all(|&index| index < 4));
}

#[test]
fn a_variant_has_names_enough_for_any_sequent() {
    let letters: Vec<_> =
        (0..300).map(|number| format!("P{number}(f{number}(c{number}))")).collect();
    let mut set = assignment(&format!("consistent: {}", letters.join(", ")));
    set.variants = true;
    assert_eq!(set.exercise(0, "1").question.sequents()[0].signature().symbols().len(), 900);
}

#[test]
fn an_exercise_is_settled_with_its_par_and_its_warnings() {
    let survey = |line: &str, evidence| {
        let mut exercise = assignment(line).original(0);
        exercise.options.evidence = evidence;
        round_trip(Settle(Json(exercise))).0
    };
    let valid = survey("equivalent: P ∧ Q, Q ∧ P", Evidence::Either);
    assert_eq!(
        (valid.verdict, valid.par(), valid.warnings.len()),
        (Some(Verdict::Equivalent), Some(4), 0)
    );
    let par = |line| survey(line, Evidence::Either).evidence().unwrap();
    assert_eq!(par("P → Q, Q ⇒ P"), "par 1 step");
    assert_eq!(par("classify: P ∧ Q"), "par 2 steps");
    assert_eq!(par("∃x P(x) ⇒ P(a)"), "par 1 step, or a model of 2 elements");
    let endless = "∀x ∃y R(x,y) ⇒ ∃y ∀x R(x,y)";
    let invalid = survey(endless, Evidence::Tree);
    assert_eq!((invalid.verdict, invalid.model_size()), (Some(Verdict::Invalid), Some(2)));
    assert!(invalid.warnings[0].to_string().contains("a model is not accepted"));
    assert!(survey(endless, Evidence::Model).warnings.is_empty());
    let crowded = survey("∀x ∀y ∀z ∀u ∀v ∀w (R(x,y,z) ∨ R(u,v,w)), P(a,b,c,d) ⇒", Evidence::Tree);
    assert!(crowded.warnings[0].to_string().contains("no branch short enough"));
    let long = survey("∀x ∀y ∀z R(x,y,z), P(a,b,c,d) ⇒ P(b,a,c,d)", Evidence::Tree);
    assert_eq!(long.evidence().unwrap(), "par 155 steps");
    assert!(long.warnings[0].to_string().contains("by hand, yet a model is not accepted"));
    assert!(
        survey("P ⇒ P", Evidence::Either).warnings[0]
            .to_string()
            .contains("before the student’s first step")
    );
}

#[test]
fn a_faulty_assignment_is_refused_with_its_exercise() {
    let fault = |exercises: &str| {
        Assignment::from_json(&format!(
            r#"{{"version": 1, "id": "a", "exercises": [{exercises}]}}"#
        ))
        .unwrap_err()
    };
    let plain = r#"{"id": "1", "question": {"valid": "P ⇒ P"}}"#;
    assert_eq!(fault(&format!("{plain}, {plain}")), "exercise 2: the id “1” is used twice");
    assert!(
        fault(r#"{"id": "1", "question": {"consistent": ["P", "P(a)"]}}"#)
            .starts_with("exercise 1: P takes both")
    );
    let given = r#"{"id": "1", "question": {"valid": "P ⇒ Q"}, "given": [[{"node": 0, "rule": "∧", "formula": "P ∧ Q"}]]}"#;
    assert!(fault(given).starts_with("exercise 1: the given"));
    assert!(
        Assignment::from_json(r#"{"version": 2, "id": "a", "exercises": []}"#)
            .unwrap_err()
            .contains("not version 2")
    );
}

#[test]
fn the_frozen_link_holds_the_frozen_assignment_and_no_damage_gives_another() {
    let (route, set) =
        (sample("assignment-1.link"), Assignment::from_json(&sample("assignment-1.json")));
    let payload = route.trim().strip_prefix("#/assignments/solve?a=").unwrap();
    assert_eq!(Assignment::from_json(&link::decode(payload).unwrap()), set);
    fuzz::text(&[payload], 1_000, |damaged| {
        assert!(link::decode(damaged).map_or(true, |json| Assignment::from_json(&json) == set));
    });
}

#[test]
fn no_assignment_makes_its_reader_panic() {
    let submission = Submission::from_json(&sample("submission-1.json")).unwrap();
    fuzz::text(&[&sample("assignment-1.json")], 1_500, |json| {
        if let Ok(read) = Assignment::from_json(json) {
            assert_eq!(read.mark(&submission).marks.len(), read.order("1").len());
        }
    });
}
