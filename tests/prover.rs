mod support;

use refutor::analysis::needed;
use refutor::kernel::{NodeId, Status, Step, Tableau};
use refutor::random::Random;
use refutor::search::{Budget, Outcome, Tried, settle, settle_branch};
use refutor::syntax::{MAX_NESTING, Sequent};
use support::generate::{self, FRAGMENTS};
use support::{formula, play, sequent, shared_cases};

/// Enough for any textbook exercise. A larger budget would mostly go into shortening.
const MODEST: u64 = Budget::SECOND / 200;

/// The outcome, once its proof has been replayed or its model evaluated.
fn checked(sequent: &Sequent, units: u64) -> Outcome {
    let outcome = settle(sequent, &mut Budget::new(units));
    match &outcome {
        Outcome::Valid(steps) => {
            let status = Tableau::replay(sequent.clone(), steps).map(|tableau| tableau.status());
            assert_eq!(status, Ok(Status::Closed), "{sequent}");
        }
        Outcome::Invalid(model) => assert_eq!(model.refutes(sequent), Ok(true), "{sequent}"),
        Outcome::Unknown(_) => {}
    }
    outcome
}

fn verdict(sequent: &Sequent) -> &'static str {
    match checked(sequent, MODEST) {
        Outcome::Valid(_) => "valid",
        Outcome::Invalid(_) => "invalid",
        Outcome::Unknown(_) => "unknown",
    }
}

fn proof(text: &str) -> Vec<Step> {
    match checked(&sequent(text), 4 * MODEST) {
        Outcome::Valid(steps) => steps,
        other => panic!("{text}: {other:?}"),
    }
}

fn tried(text: &str, units: u64) -> Tried {
    match checked(&sequent(text), units) {
        Outcome::Unknown(tried) => tried,
        other => panic!("{text}: {other:?}"),
    }
}

fn has_tag(case: &serde_json::Value, tag: &str) -> bool {
    case["tags"].as_array().unwrap().iter().any(|known| known == tag)
}

#[test]
fn the_papers_examples_take_five_and_four_steps() {
    assert_eq!(proof("⇒ ∃x (P(x) → ∀y P(y))").len(), 5);
    assert_eq!(proof("∃x ∀y R(x,y) ⇒ ∀y ∃x R(x,y)").len(), 4);
}

#[test]
fn a_tableau_that_never_ends_gets_a_smallest_model() {
    let outcome = checked(&sequent("∀y ∃x R(x,y) ⇒ ∃x ∀y R(x,y)"), Budget::SECOND);
    assert!(matches!(outcome, Outcome::Invalid(model) if model.size() == 2));
}

#[test]
fn idle_premises_cost_no_steps() {
    assert_eq!(proof("A ∨ B, ∃x Q(x), C ↔ D, ∀x P(x) ⇒ ∃x P(x)").len(), 2);
    assert_eq!(proof("P, Q ∧ R ⇒ P").len(), 0);
}

#[test]
fn an_instance_that_both_halves_need_is_made_above_the_split() {
    assert_eq!(proof("∀x ¬P(x), P(a) ∨ (P(a) ∧ Q) ⇒").len(), 3);
}

#[test]
fn equations_close_a_branch_in_few_steps() {
    assert_eq!(proof("a = b ⇒ b = a").len(), 1);
    assert_eq!(proof("a = b, b = c ⇒ a = c").len(), 1);
    assert_eq!(proof("a = b, R(a,f(a)) ⇒ R(b,f(b))").len(), 1);
}

#[test]
fn equal_delta_formulae_share_a_witness_in_a_proposal() {
    proof("∀x ∃y m(y,x) = e, ∀x m(e,x) = x, ∀x ∀y ∀z m(m(x,y),z) = m(x,m(y,z)) ⇒ m(a,e) = a");
}

#[test]
fn pigeons_are_placed_one_by_one() {
    let holes = |pigeon| Vec::from_iter((0..4).map(|hole| format!("P{pigeon}_{hole}"))).join(" ∨ ");
    let pairs = (0..5).flat_map(|one| (0..one).map(move |other| (one, other)));
    let shares =
        pairs.flat_map(|(a, b)| (0..4).map(move |hole| format!("P{a}_{hole} ∧ P{b}_{hole}")));
    let (left, right) = (Vec::from_iter((0..5).map(holes)), Vec::from_iter(shares));
    let steps = proof(&format!("{} ⇒ {}", left.join(", "), right.join(", "))).len();
    assert!(steps < 400, "{steps}");
}

#[test]
fn unknown_says_what_was_tried() {
    let endless = "∀x ∃y R(x,y), ∀x ¬R(x,x), ∀x ∀y ∀z (R(x,y) ∧ R(y,z) → R(x,z)) ⇒";
    let tried = tried(endless, Budget::SECOND / 50);
    assert!(tried.model_size >= 3 && tried.rounds >= 2 && !tried.too_large, "{tried:?}");
}

#[test]
fn a_proof_past_the_limit_is_unknown_and_too_large() {
    let letters: Vec<_> = (0..13).map(|number| format!("P{number}")).collect();
    let chain = letters.join(" ↔ ");
    assert!(tried(&format!("⇒ ({chain}) ↔ ({chain})"), 10 * MODEST).too_large);
}

#[test]
fn a_search_stops_when_told_to() {
    let endless = sequent("∀x ∃y R(x,y), ∀x ¬R(x,x), ∀x ∀y ∀z (R(x,y) ∧ R(y,z) → R(x,z)) ⇒");
    let mut looks = 0;
    let mut budget = Budget::until(move || {
        looks += 1;
        looks > 10
    });
    assert!(matches!(settle(&endless, &mut budget), Outcome::Unknown(_)));
    assert!(budget.spent() < Budget::SECOND / 100);
}

#[test]
fn the_same_budget_gives_the_same_proof() {
    let text = "⇒ ∀x ∃y (F(x) ↔ G(y)) ↔ ∃y ∃z ∀x ((F(x) → G(y)) ∧ (G(z) → F(x)))";
    assert_eq!(proof(text), proof(text));
}

#[test]
fn long_and_deep_sequents_overflow_nothing() {
    // The stack of a main thread. Unoptimised frames are some ten times as large as those of a release.
    let thread = std::thread::Builder::new().stack_size(8 << 20);
    thread.spawn(settle_long_and_deep_sequents).unwrap().join().unwrap();
}

fn settle_long_and_deep_sequents() {
    let links: Vec<_> = (0..1000).map(|at| format!("P{at} → P{}", at + 1)).collect();
    let chain = checked(&sequent(&format!("P0, {} ⇒ P1000", links.join(", "))), Budget::SECOND);
    assert!(matches!(chain, Outcome::Valid(steps) if steps.len() == 1000));
    let deep = MAX_NESTING - 4;
    assert_eq!(proof(&format!("{}P ⇒ P", "¬".repeat(deep))).len(), deep / 2);
    let tower = format!("{}a{}", "f(".repeat(deep), ")".repeat(deep));
    assert_eq!(proof(&format!("∀x P(x) ⇒ P({tower})")).len(), 1);
    for text in [
        format!("{}R(x,y) ⇒ ∀x R(x,x)", "∀x ∃y ".repeat(deep / 2)),
        format!("⇒ {}Q(x)", "P(x) ↔ ".repeat(deep)),
        "∀x (P(x) → P(g(x,x))), ∀x ∀y (g(x,x) = g(y,y) → x = y), P(a) ⇒ ∃x g(x,x) = a".into(),
    ] {
        assert!(!matches!(checked(&sequent(&text), MODEST), Outcome::Valid(_)));
    }
}

#[test]
fn thousands_of_random_sequents_get_a_checked_proof_or_model() {
    let mut random = Random::new(3);
    let (mut valid, mut invalid) = (0, 0);
    for round in 0..3000 {
        let sequent = generate::sequent(&mut random, FRAGMENTS[round % 5], 2 + round % 3);
        match checked(&sequent, Budget::SECOND / 10) {
            Outcome::Valid(_) => valid += 1,
            Outcome::Invalid(_) => invalid += 1,
            Outcome::Unknown(tried) => panic!("{sequent}: {tried:?}"),
        }
    }
    assert!(valid > 500 && invalid > 500, "{valid} valid, {invalid} invalid");
}

#[test]
fn any_branch_of_a_students_tree_can_be_settled() {
    let mut random = Random::new(4);
    for round in 0..400 {
        let mut tableau = Tableau::new(generate::sequent(&mut random, FRAGMENTS[round % 5], 3));
        generate::play(&mut random, &mut tableau, 8);
        for leaf in tableau.clone().open_leaves() {
            match settle_branch(tableau.branch(leaf), &mut Budget::new(Budget::SECOND / 10)) {
                Outcome::Valid(steps) => {
                    let mut ids = vec![leaf];
                    for step in steps {
                        ids.extend(tableau.apply(ids[step.node], step.action).unwrap());
                    }
                    assert!(tableau.open_leaves().all(|open| !ids.contains(&open)));
                }
                Outcome::Invalid(model) => assert_eq!(model.refutes(tableau.sequent()), Ok(true)),
                Outcome::Unknown(tried) => panic!("{}: {tried:?}", tableau.sequent()),
            }
        }
    }
}

#[test]
fn a_witness_avoids_the_names_that_the_block_has_lost() {
    let tableau = play("∃x A, Q(c) ∨ S, ∃x P(x) ⇒ ∃x P(x)", "∃x A @ b; Q(c) ∨ S");
    let leaf = tableau.open_leaves().last().unwrap();
    let outcome = settle_branch(tableau.branch(leaf), &mut Budget::new(Budget::SECOND));
    let Outcome::Valid(steps) = outcome else { panic!("{outcome:?}") };
    assert_eq!(steps[0].action.term().unwrap().to_string(), "d");
}

#[test]
fn most_classics_are_settled_in_a_few_milliseconds() {
    let lines = include_str!("problems/classics.txt").lines().filter(|line| !line.starts_with('#'));
    let mut unknown = Vec::new();
    for line in lines {
        let [name, expected, text] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else { panic!() };
        match checked(&sequent(text), Budget::SECOND / 500) {
            Outcome::Valid(_) => assert_eq!(expected, "valid", "{name}"),
            Outcome::Invalid(_) => assert_eq!(expected, "invalid", "{name}"),
            Outcome::Unknown(_) => unknown.push(name),
        }
    }
    assert!(unknown.len() <= 15, "{unknown:?}");
}

#[test]
fn the_shared_problems_are_settled_and_no_longer_than_the_peers() {
    let mut log_ratio = 0.0;
    for case in shared_cases("sequents.jsonl").iter().filter(|case| !has_tag(case, "hard")) {
        match checked(&sequent(case["sequent"].as_str().unwrap()), MODEST) {
            Outcome::Valid(steps) => {
                assert_eq!(case["verdict"], "valid", "{case}");
                let ratio = |peer: f64| (steps.len().max(1) as f64 / peer.max(1.0)).ln();
                log_ratio += case["peer_steps"].as_f64().map_or(0.0, ratio);
            }
            Outcome::Invalid(model) => assert_eq!(case["model_size"], model.size(), "{case}"),
            Outcome::Unknown(_) => panic!("{case}"),
        }
    }
    assert!(log_ratio <= 0.0);
}

#[test]
fn the_order_of_premises_changes_no_verdict_on_identity() {
    let mut random = Random::new(5);
    let cases = shared_cases("sequents.jsonl");
    for case in cases.iter().filter(|case| has_tag(case, "identity") && !has_tag(case, "hard")) {
        let given = sequent(case["sequent"].as_str().unwrap());
        let mut premises = given.premises().to_vec();
        for _ in 1..premises.len().min(4) {
            random.shuffle(&mut premises);
            let shuffled = Sequent::new(premises.clone(), given.conclusions().to_vec());
            assert_eq!(verdict(&shuffled), case["verdict"], "{shuffled}");
        }
    }
}

#[test]
fn a_needless_split_takes_its_other_half_with_it() {
    let tableau = play("A ∨ B, P ∧ Q, C ∧ D ⇒ P", "A ∨ B; C ∧ D; P ∧ Q; P ∧ Q");
    let needed = needed(&tableau).unwrap();
    assert_eq!(Vec::from_iter(needed.steps.iter().map(|id| id.index())), [3]);
    assert_eq!(needed.roots, [formula("P ∧ Q"), formula("¬P")]);
}

#[test]
fn a_witness_is_needed_where_an_instance_uses_it() {
    let moves = "∃x Q(x) @ b; ∀x P(x) @ b; ¬∃x P(x) @ b";
    let needed = needed(&play("∃x Q(x), ∀x P(x) ⇒ ∃x P(x)", moves)).unwrap();
    assert_eq!((needed.steps.len(), needed.roots.len()), (3, 3));
}

#[test]
fn the_needed_steps_alone_close_a_random_tableau() {
    let (mut random, mut closed) = (Random::new(6), 0);
    for round in 0..600 {
        let mut tableau = Tableau::new(generate::sequent(&mut random, FRAGMENTS[round % 3], 3));
        generate::play(&mut random, &mut tableau, 40);
        let found = needed(&tableau);
        assert_eq!(found.is_some(), tableau.status() == Status::Closed);
        let Some(found) = found else { continue };
        closed += 1;
        let mut lean = Tableau::new(tableau.sequent().clone());
        let mut leaves = vec![NodeId::ROOT];
        for id in tableau.subtree(NodeId::ROOT).into_iter().filter(|id| found.steps.contains(id)) {
            let leaf = leaves.pop().unwrap();
            let children = lean.apply(leaf, tableau.action(id).unwrap().clone()).unwrap();
            leaves.extend(children.into_iter().rev().filter(|&it| !lean.branch(it).is_closed()));
        }
        assert_eq!(lean.status(), Status::Closed, "{tableau:?}");
        assert_eq!(verdict(&Sequent::new(found.roots, Vec::new())), "valid");
    }
    assert!(closed > 80, "{closed}");
}
