mod support;

use refutor::kernel::{Status, Tableau};
use refutor::random::Random;
use refutor::search::fair::{Construction, Strategy};
use support::generate::{self, Fragment};
use support::{play, sequent};

const STRATEGIES: [Strategy; 2] = [Strategy::Fifo, Strategy::Priority];

fn run(tableau: Tableau, strategy: Strategy, steps: usize) -> Tableau {
    let mut construction = Construction::new(tableau, strategy);
    (0..steps).map_while(|_| construction.step()).for_each(drop);
    construction.tableau().clone()
}

fn rules(text: &str, strategy: Strategy) -> String {
    let steps = run(Tableau::new(sequent(text)), strategy, 50).steps();
    steps.iter().map(|step| step.rule.symbol()).collect::<Vec<_>>().join(" ")
}

#[test]
fn fifo_takes_obligations_as_they_came_and_priority_by_their_type() {
    let text = "A ∨ B, ∀x P(x), ∃x C, D ∧ E ⇒";
    assert_eq!(rules(text, Strategy::Fifo), "∨ ∀ ∀ ∃ ∃ ∧");
    assert_eq!(rules(text, Strategy::Priority), "∧ ∃ ∀ ∨");
}

#[test]
fn no_beta_step_waits_for_ever_behind_new_witnesses() {
    for strategy in STRATEGIES {
        assert_eq!(
            run(Tableau::new(sequent("∀x ∃y R(x,y), P ∨ P, ¬P ⇒")), strategy, 20).status(),
            Status::Closed
        );
    }
}

#[test]
fn every_compound_term_has_its_turn() {
    for strategy in STRATEGIES {
        let tableau = Tableau::new(sequent("∀x ∃y R(x,y), ∀x P(x) ⇒ P(f(f(a)))"));
        assert_eq!(run(tableau, strategy, 400).status(), Status::Closed);
    }
}

#[test]
fn the_construction_goes_on_from_a_students_tree() {
    let used = "∀x P(x) @ a0; ∀x P(x) @ f(a0); ∀x P(x) @ f(f(a0)); ∀x P(x) @ f(f(f(a0))); ∀x P(x) @ f(f(f(f(a0))))";
    let tableau = play("∀x P(x) ⇒ P(f(f(f(f(f(f(a0)))))))", used);
    assert_eq!(run(tableau, Strategy::Fifo, 5).status(), Status::Closed);
}

#[test]
fn both_strategies_finish_every_propositional_tableau_alike() {
    let mut random = Random::new(5);
    for _ in 0..200 {
        let tableau = Tableau::new(generate::sequent(&mut random, Fragment::Propositional, 3));
        let [fifo, priority] =
            STRATEGIES.map(|strategy| run(tableau.clone(), strategy, 5_000).status());
        assert!(fifo == priority && fifo != Status::Unfinished, "{}", tableau.sequent());
    }
}
