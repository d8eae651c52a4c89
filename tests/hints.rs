//! Hints, the solver's plans, and the refutation of a stale witness.

mod support;

use refutor::jobs::coaching::{FindPar, MakePlan, RefuteWitness};
use refutor::jobs::{Json, round_trip};
use refutor::kernel::{Move, NodeId, Shape, Status, Tableau};
use refutor::random::Random;
use refutor::search::{Budget, Outcome, settle};
use refutor::tutor::exercise::{
    Cut, Evidence, Exercise, Options, Question, Saved, Standing, Verdict, Work,
};
use refutor::tutor::hint::{
    Aim, Completability, Focus, Followed, Hint, Plan, follow, routine_steps,
};
use support::generate::{self, FRAGMENTS, Fragment};
use support::{formula, play, sequent, term, try_play};

const EFFORT: u64 = 200_000;
const START: Aim = Aim::Exercise { tree: 0, node: 0 };
const ROOT: Focus = Focus { tree: 0, node: NodeId::ROOT };

fn begun(root: &str, moves: &str, options: Options) -> (Exercise, Work) {
    let exercise = Exercise { options, ..sequent(root).into() };
    let mut work = Work::start(&exercise).unwrap();
    try_play(&mut work.trees[0].tableau, moves).unwrap();
    (exercise, work)
}

fn followed(root: &str, moves: &str, options: Options) -> Followed {
    let (exercise, work) = begun(root, moves, options);
    follow(&exercise, work, EFFORT)
}

fn completability(followed: &Followed) -> Option<Completability> {
    followed.hints.iter().find_map(|hint| match hint {
        Hint::Model { completability, .. } => Some(*completability),
        _ => None,
    })
}

fn random_exercise(random: &mut Random, fragment: Fragment) -> Exercise {
    let (kind, root) = (random.below(6), generate::sequent(random, fragment, 2));
    let mut part = || generate::formula(random, fragment, 2);
    let question = match kind {
        0 => Question::Consistency(vec![part(), part(), part()]),
        1 => Question::Classification(part()),
        2 => Question::Equivalence(part(), part()),
        // Random sequents are seldom valid.
        3 => {
            let same = generate::formula(random, fragment, 3);
            Question::Equivalence(same.clone(), same.negated().negated())
        }
        _ => Question::Validity(root),
    };
    let options = Options {
        practice: random.one_in(3),
        commit: random.one_in(4),
        textbook: random.one_in(3),
        evidence: *random.pick(&[
            Evidence::Either,
            Evidence::Either,
            Evidence::Tree,
            Evidence::Model,
        ]),
        cut: *random.pick(&[Cut::Off, Cut::Any]),
        ..Options::default()
    };
    let mut exercise = Exercise { options, ..Exercise::new(question) };
    if random.one_in(4) {
        let mut tableau = Work::start(&exercise).unwrap().trees.remove(0).tableau;
        generate::play(random, &mut tableau, 2);
        exercise.given = vec![tableau.steps()];
    }
    exercise
}

/// Legal moves, with idle instances and cuts among them, and some taken back.
fn make_a_mess(random: &mut Random, fragment: Fragment, tableau: &mut Tableau) {
    let given = tableau.numbering().node_count();
    for _ in 0..random.below(5) {
        generate::play(random, tableau, 3);
        let Some(leaf) = tableau.open_leaves().next_back() else { return };
        let branch = tableau.branch(leaf);
        let gamma =
            branch.block().find(|formula| matches!(Shape::of(formula), Shape::Gamma(_))).cloned();
        match (random.below(4), gamma) {
            (0, _) => _ = tableau.apply(leaf, Move::Cut(generate::formula(random, fragment, 2))),
            (1, Some(gamma)) => _ = tableau.apply(leaf, Move::Instantiate(gamma, term("a0"))),
            (2, _) => tableau
                .parent(leaf)
                .filter(|id| id.index() >= given)
                .into_iter()
                .for_each(|id| tableau.take_back(id)),
            _ => {}
        }
    }
}

#[test]
fn hints_alone_finish_any_settled_exercise_from_any_mess() {
    let rounds = std::env::var("REFUTOR_ROUNDS").map_or(300, |rounds| rounds.parse().unwrap());
    let (mut closed, mut completed, mut modelled) = (0, 0, 0);
    for seed in 0..rounds {
        let (mut random, fragment) =
            (Random::new(seed), FRAGMENTS[seed as usize % FRAGMENTS.len()]);
        let exercise = random_exercise(&mut random, fragment);
        let is_unknown =
            |root| matches!(settle(root, &mut Budget::new(EFFORT)), Outcome::Unknown(_));
        if exercise.question.sequents().iter().any(is_unknown) {
            continue;
        }
        let mut work = Work::start(&exercise).unwrap();
        work.trees
            .iter_mut()
            .for_each(|tree| make_a_mess(&mut random, fragment, &mut tree.tableau));

        let end = follow(&exercise, work, EFFORT);
        let standing = exercise.judge(&end.work);
        let context =
            format!("seed {seed}: {exercise:?} ends {standing:?} on {:?}", end.hints.last());
        if let (Evidence::Tree, Some(Hint::Stuck(why))) =
            (exercise.options.evidence, end.hints.last())
        {
            // Only a tree is taken, and no branch was found to complete: the exercise is at fault.
            assert!(why.to_string().contains("takes only a completed open branch"), "{context}");
            assert_eq!(completability(&end), None, "{context}");
            continue;
        }
        assert!(
            matches!(standing, Standing::Earned(_)) && end.hints.last() == Some(&Hint::Done),
            "{context}"
        );
        let retreats =
            end.hints.iter().filter(|hint| matches!(hint, Hint::TakeBack { .. })).count();
        assert!(end.plans <= 2 + retreats, "{} plans, {context}", end.plans);
        if exercise.options.evidence != Evidence::Model {
            assert_ne!(completability(&end), Some(Completability::Can), "{context}");
        }
        let has =
            |status| usize::from(end.work.trees.iter().any(|tree| tree.tableau.status() == status));
        closed += has(Status::Closed);
        completed += has(Status::CompletedOpen);
        modelled += usize::from(completability(&end).is_some());
    }
    assert!(closed > 40 && completed > 40 && modelled > 15, "{closed} {completed} {modelled}");
}

#[test]
fn hints_finish_the_shared_problems() {
    let is_hard =
        |case: &serde_json::Value| case["tags"].as_array().unwrap().contains(&"hard".into());
    let stride = if cfg!(debug_assertions) { 16 } else { 1 };
    for case in
        support::shared_cases("sequents.jsonl").iter().filter(|case| !is_hard(case)).step_by(stride)
    {
        let (exercise, work) = begun(case["sequent"].as_str().unwrap(), "", Options::default());
        let end = follow(&exercise, work, refutor::tutor::hint::EFFORT);
        let verdict = if case["verdict"] == "valid" { Verdict::Valid } else { Verdict::Invalid };
        assert_eq!(
            (exercise.judge(&end.work), end.plans <= 1),
            (Standing::Earned(verdict), true),
            "{}",
            case["id"]
        );
    }
}

#[test]
fn a_hint_says_where_then_which_rule_then_the_move() {
    let (exercise, work) = begun("∀x P(x) ⇒ P(a)", "", Options::default());
    let job =
        MakePlan { saved: Json(Saved::new(exercise.clone(), Some(work.clone()))), aim: START };
    let hint = round_trip(job).0.unwrap().hint(&exercise, &work, ROOT).unwrap();
    let stages: Vec<_> = hint.stages(&exercise, &work).iter().map(ToString::to_string).collect();
    assert_eq!(stages[0], "Look at ∀x P(x) in the marked block.");
    assert!(stages[1].starts_with("Use the rule ∀.") && !stages[1].contains("P(a)"));
    assert_eq!(stages[2], "Instantiate it on a, to get P(a).");
}

#[test]
fn a_hint_speaks_in_the_words_of_the_question() {
    let exercise = Exercise::new(Question::Consistency(vec![formula("∀x ∃y R(x,y)")]));
    let work = Work::start(&exercise).unwrap();
    let stages = follow(&exercise, work.clone(), EFFORT).hints[0].stages(&exercise, &work);
    assert!(stages[0].to_string().ends_with("Give a model."), "{}", stages[0]);
    assert!(stages[1].to_string().contains("makes all the sentences true together"));
}

#[test]
fn a_plan_is_dropped_when_the_student_leaves_it_or_undoes_what_it_rests_on() {
    let (exercise, mut work) = begun("A ∧ B, C ∧ D, P ∧ Q ⇒ P", "A ∧ B", Options::default());
    let plan = Plan::make(&exercise, &work, START, EFFORT).unwrap();
    let hint = |work: &Work| {
        let node = work.trees[0].tableau.open_leaves().next().unwrap();
        plan.hint(&exercise, work, Focus { tree: 0, node })
    };
    assert!(hint(&work).is_some());
    try_play(&mut work.trees[0].tableau, "C ∧ D").unwrap();
    assert_eq!(hint(&work), None);
    work.trees[0].tableau.take_back(NodeId::ROOT);
    assert_eq!(hint(&work), None);
}

#[test]
fn whether_a_branch_can_complete_has_three_answers() {
    let answer = |root| {
        completability(&followed(
            root,
            "",
            Options { evidence: Evidence::Model, ..Options::default() },
        ))
    };
    assert_eq!(answer("∀x (∀y R(x,y) → Q(x)) ⇒"), Some(Completability::Can));
    assert_eq!(answer("∀x ∃y R(x,y) ⇒ ∃y ∀x R(x,y)"), Some(Completability::Cannot));
    assert_eq!(answer("∀x P(f(x)) ⇒ Q"), Some(Completability::Cannot));
    assert_eq!(
        answer("∀x (P(x) → ∃y (R(x,y) ∧ P(y))), P(a) ⇒"),
        Some(Completability::NotDetermined)
    );
}

#[test]
fn a_plan_makes_each_instance_once_on_a_branch_of_thousands_of_steps() {
    let (exercise, work) =
        begun("∀x ∀y ∀z ∀u R(x,y,z,u), P(a,b,c,d,e,f) ⇒", "", Options::default());
    let mut tableau = work.trees[0].tableau.clone();
    let steps = Plan::make(&exercise, &work, START, EFFORT).unwrap().steps(&tableau);
    tableau.extend(&steps).unwrap();
    assert_eq!((tableau.status(), steps.len()), (Status::CompletedOpen, 7 + 49 + 343 + 2401));
}

#[test]
fn a_hint_says_when_a_model_is_far_quicker_than_completing_the_branch() {
    let first_stage = |root, evidence| {
        let (exercise, work) = begun(root, "", Options { evidence, ..Options::default() });
        let plan = Plan::make(&exercise, &work, START, EFFORT).unwrap();
        plan.hint(&exercise, &work, ROOT).unwrap().stages(&exercise, &work)[0].to_string()
    };
    let long = "∀x ∀y ∀z R(x,y,z), P(a,b,c,d) ⇒ Q";
    assert!(
        first_stage(long, Evidence::Either)
            .ends_with("155 steps off. It is far quicker to give a countermodel.")
    );
    assert!(first_stage(long, Evidence::Tree).ends_with("in the marked block."));
    assert!(first_stage("∀x P(x) ⇒ Q", Evidence::Either).ends_with("in the marked block."));
}

#[test]
fn no_hint_offers_a_model_that_the_exercise_would_refuse() {
    let options = Options { evidence: Evidence::Tree, ..Options::default() };
    let end = followed("∀x ∃y R(x,y) ⇒ ∃y ∀x R(x,y)", "", options);
    let [Hint::Stuck(why)] = &end.hints[..] else { panic!("{:?}", end.hints) };
    assert!(why.to_string().contains("no branch can complete"), "{why}");
}

#[test]
fn hints_lead_to_a_model_where_a_completed_branch_would_be_too_long() {
    let crowded = "∀x ∀y ∀z ∀u ∀v ∀w (R(x,y,z) ∨ R(u,v,w))";
    let end = followed(&format!("{crowded}, P(a,b,c,d) ⇒"), "", Options::default());
    let [Hint::Model { completability: Completability::Can, why, .. }, Hint::Done] = &end.hints[..]
    else {
        panic!("{:?}", end.hints)
    };
    assert!(why.to_string().contains("too long"), "{why}");
}

#[test]
fn hints_leave_an_endless_branch_for_one_that_completes() {
    let end = followed(
        "∀x ∃y R(x,y) ∨ (P ∧ Q) ⇒",
        "∀x ∃y R(x,y) ∨ (P ∧ Q); 1: ∀x ∃y R(x,y) @ a0",
        Options::default(),
    );
    assert_eq!((end.work.trees[0].tableau.status(), end.hints.len()), (Status::CompletedOpen, 2));
}

#[test]
fn hints_take_back_a_cut_that_spoils_the_evidence() {
    let forbidden = followed("P ∧ Q ⇒ P", "cut R", Options::default());
    let tree_only = Options { evidence: Evidence::Tree, cut: Cut::Any, ..Options::default() };
    let endless = followed("∀x P(x) ⇒ Q", "cut P(f(a0))", tree_only);
    for end in [forbidden, endless] {
        assert!(
            matches!(end.hints[..], [Hint::TakeBack { .. }, .., Hint::Done]),
            "{:?}",
            end.hints
        );
    }
}

#[test]
fn by_the_textbook_rules_a_hint_closes_on_any_pair() {
    let end = followed("P ↔ Q ⇒ P ↔ Q", "", Options { textbook: true, ..Options::default() });
    assert!(matches!(end.hints[..], [Hint::ClosePair { .. }, Hint::Done]));
}

#[test]
fn unknown_says_what_was_tried() {
    let infinite = "∀x ∃y R(x,y), ∀x ∀y ∀z (R(x,y) ∧ R(y,z) → R(x,z)) ⇒ ∃x R(x,x)";
    let [Hint::Stuck(why)] = &followed(infinite, "", Options::default()).hints[..] else {
        panic!("it was settled")
    };
    assert!(why.to_string().contains("the top block has no model of up to"), "{why}");
}

#[test]
fn finishing_a_branch_leaves_the_others_alone() {
    let (exercise, work) = begun("(P ∧ Q) ∨ (R ∧ S) ⇒ P", "(P ∧ Q) ∨ (R ∧ S)", Options::default());
    for (node, open, status) in [(1, 1, Status::Unfinished), (2, 2, Status::CompletedOpen)] {
        let mut tableau = work.trees[0].tableau.clone();
        let plan = Plan::make(&exercise, &work, Aim::Branch { tree: 0, node }, EFFORT).unwrap();
        tableau.extend(&plan.steps(&tableau)).unwrap();
        assert_eq!(
            (tableau.step_count(), tableau.open_leaves().len(), tableau.status()),
            (2, open, status)
        );
    }
}

#[test]
fn the_routine_steps_are_all_that_neither_branch_nor_need_a_choice() {
    let mut tableau = play("∃x (P(x) ∧ ¬¬Q(x)), (A ∧ B) ∨ C, ∀x S(x) ⇒ D ∨ E", "(A ∧ B) ∨ C");
    tableau.extend(&routine_steps(&tableau)).unwrap();
    assert_eq!((tableau.step_count(), tableau.leaf_count()), (10, 2));
    assert!(routine_steps(&tableau).is_empty());
}

#[test]
fn par_is_the_length_of_the_provers_proof() {
    assert_eq!(round_trip(FindPar(sequent("A ∧ B, P ∧ Q ⇒ P"))), Some(1));
    assert_eq!(round_trip(FindPar(sequent("P ⇒ Q"))), None);
}

#[test]
fn a_stale_witness_is_refuted_where_a_model_does_it() {
    let refuted = |block: &str, delta: &str| {
        let job = RefuteWitness {
            block: sequent(block).block(),
            delta: formula(delta),
            witness: term("b"),
        };
        round_trip(job).0.unwrap().explain(&term("b")).to_string()
    };
    let closing = refuted("P(b) ⇒ ∀x P(x)", "¬∀x P(x)");
    assert!(
        closing.starts_with("Take two things, where only b is P. This block is true there"),
        "{closing}"
    );
    assert!(closing.contains("“proved” something false"));
    let harmless = refuted("Q(b), ∃x P(x) ⇒", "∃x P(x)");
    assert!(harmless.contains("P(b), which is false") && !harmless.contains("proved"));
    assert!(refuted("P(b), ∃x P(x) ⇒", "∃x P(x)").contains("forbids it all the same"));
}
