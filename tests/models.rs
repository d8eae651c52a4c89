mod support;

use refutor::kernel::{Status, Tableau};
use refutor::random::Random;
use refutor::search::Budget;
use refutor::search::models::{Finder, find};
use support::generate::{self, FRAGMENTS};
use support::{oracle, sequent, shared_cases};

fn smallest(text: &str) -> Option<usize> {
    let sequent = sequent(text);
    let model = find(&sequent.block(), &mut Budget::new(Budget::SECOND))?;
    assert_eq!(model.refutes(&sequent), Ok(true), "{text}");
    Some(model.size())
}

#[test]
fn the_papers_fourth_example_has_a_countermodel_of_two_elements() {
    assert_eq!(smallest("∀y ∃x R(x,y) ⇒ ∃x ∀y R(x,y)"), Some(2));
}

#[test]
fn functions_and_identity_decide_the_size() {
    assert_eq!(smallest("∀x (f(x) ≠ x), ∀x (f(f(x)) ≠ x) ⇒"), Some(3));
    assert_eq!(smallest("a ≠ b, ∃x ∃y (x ≠ y ∧ x ≠ a ∧ x ≠ b ∧ y ≠ a ∧ y ≠ b) ⇒"), Some(4));
    let group = "∀x ∀y ∀z (m(x,m(y,z)) = m(m(x,y),z)), ∀x (m(e,x) = x), ∀x (m(i(x),x) = e)";
    assert_eq!(smallest(&format!("{group} ⇒ ∀x ∀y (m(x,y) = m(y,x))")), Some(6));
}

#[test]
fn a_search_for_an_infinite_model_says_how_far_it_came() {
    let order = sequent("∀x ∃y R(x,y), ∀x ∀y ∀z ((R(x,y) ∧ R(y,z)) → R(x,z)), ∀x ¬R(x,x) ⇒");
    let mut finder = Finder::new(&order.block());
    for _ in 0..100 {
        assert_eq!(finder.run(&mut Budget::new(1_000)), None);
    }
    assert!(finder.none_up_to() >= 4 && !finder.is_exhausted());
}

#[test]
fn a_cancelled_search_stops() {
    assert_eq!(find(&sequent("⇒ P(a)").block(), &mut Budget::until(|| true)), None);
}

#[test]
fn the_finder_agrees_with_trying_every_small_model() {
    let mut random = Random::new(3);
    for round in 0..500 {
        let sequent = generate::sequent(&mut random, FRAGMENTS[round % 5], 3);
        let found = find(&sequent.block(), &mut Budget::new(20_000)).map(|model| model.size());
        if round % 5 < 2 || round % 25 < 5 {
            assert_eq!(
                found.filter(|&size| size <= 2),
                oracle::smallest_countermodel(&sequent, 2),
                "{sequent}"
            );
        }
        let mut tableau = Tableau::new(sequent.clone());
        generate::play(&mut random, &mut tableau, 30);
        assert!(tableau.status() != Status::Closed || found.is_none(), "{sequent}");
        assert!(tableau.status() != Status::CompletedOpen || found.is_some(), "{sequent}");
    }
}

#[test]
fn the_shared_problems_get_countermodels_of_the_smallest_size() {
    for case in shared_cases("sequents.jsonl") {
        if let Some(size) = case["model_size"].as_u64() {
            assert_eq!(
                smallest(case["sequent"].as_str().unwrap()),
                Some(size as usize),
                "{}",
                case["id"]
            );
        }
    }
}
