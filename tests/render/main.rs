//! Layout and export of the three views.

mod camera;
mod classic;
mod export;
mod latex;
mod layout;
mod spoken;
#[path = "../support/mod.rs"]
mod support;

use refutor::kernel::{Move, NodeId, Tableau};
use refutor::random::Random;
use refutor::syntax::Formula;
use support::generate::{self, Fragment};

/// The paper's third example, with its left branch closed and its right one completed open.
fn forked() -> Tableau {
    support::play(
        "∃x P(x), ∃x Q(x) ⇒ ∃x P(x) ∧ ∀x P(x)",
        "∃x P(x) @ b; ¬(∃x P(x) ∧ ∀x P(x)); ¬∃x P(x) @ b; ∃x Q(x) @ c; ¬∀x P(x) @ d",
    )
}

fn random_tableau(seed: u64) -> Tableau {
    let mut random = Random::new(seed);
    let mut tableau = Tableau::new(generate::sequent(&mut random, Fragment::Functions, 4));
    generate::play(&mut random, &mut tableau, 30);
    tableau
}

/// One branch of `steps` steps, whose block grows by a literal with every second.
fn chain(steps: usize) -> Tableau {
    let mut tableau = Tableau::new(support::sequent("∀x ∃y R(x,y) ⇒"));
    let gamma = tableau.sequent().premises()[0].clone();
    let (mut leaf, mut last) = (NodeId::ROOT, support::term("a0"));
    for number in 0..steps / 2 {
        leaf = tableau.apply(leaf, Move::Instantiate(gamma.clone(), last)).unwrap()[0];
        let delta = tableau.branch(leaf).added()[0].clone();
        last = support::term(&format!("b{number}"));
        leaf = tableau.apply(leaf, Move::Instantiate(delta, last.clone())).unwrap()[0];
    }
    tableau
}

/// A full binary tree of this height, whose leaves each have one step left.
fn balanced(height: usize) -> Tableau {
    let premises: Vec<_> = (0..=height).map(|at| format!("P{at} ∨ Q{at}")).collect();
    let mut tableau = Tableau::new(support::sequent(&format!("{} ⇒", premises.join(", "))));
    let forks: Vec<Formula> = tableau.sequent().premises()[..height].to_vec();
    for fork in forks {
        for leaf in tableau.open_leaves().collect::<Vec<_>>() {
            tableau.apply(leaf, Move::Expand(fork.clone())).unwrap();
        }
    }
    tableau
}
