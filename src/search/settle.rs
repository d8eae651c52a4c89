//! The prover and the model finder take turns, each twice as long as the last, until one has an answer.

use serde::{Deserialize, Serialize};

use super::Budget;
use super::models::Finder;
use super::prover::Prover;
use crate::kernel::{Branch, Step};
use crate::semantics::Model;
use crate::syntax::Sequent;

const FIRST_TURN: u64 = 2_000;

/// What a search found. Its serde form is not one of the stored formats, and may change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    /// The shortest proof found, which the kernel has checked. [`Tableau::replay`](crate::kernel::Tableau::replay)
    /// makes a closed tableau of it.
    Valid(Vec<Step>),
    /// A smallest model of the block, which the evaluator has checked.
    Invalid(Model),
    /// Neither, within the budget.
    Unknown(Tried),
}

/// How far a search came that found neither a proof nor a model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tried {
    /// There is no countermodel with this many elements or fewer.
    pub model_size: usize,
    /// This many rounds of γ steps, each on every term at hand, do not close the tableau.
    pub rounds: usize,
    /// Whether a proof was given up for having too many steps.
    pub too_large: bool,
}

/// Looks for a closed tableau of the sequent, and for a countermodel.
pub fn settle(sequent: &Sequent, budget: &mut Budget) -> Outcome {
    settle_branch(&Branch::root(sequent), budget)
}

/// Looks for steps that close the branch, and for a model of its block. In the steps its leaf is node 0.
pub fn settle_branch(branch: &Branch, budget: &mut Budget) -> Outcome {
    let block: Vec<_> = branch.block().cloned().collect();
    let (mut prover, mut finder) = (Prover::new(branch), None);
    let mut units = FIRST_TURN;
    loop {
        if let Some(steps) = prover.round(units, budget) {
            return Outcome::Valid(steps);
        }
        let finder = finder.get_or_insert_with(|| Finder::new(&block));
        if let Some(mut model) = budget.slice(3 * units, |budget| finder.run(budget)) {
            // The symbols that the block has lost may mean anything, but must mean something.
            branch.symbols().for_each(|symbol| model.declare(symbol));
            return Outcome::Invalid(model);
        }
        if budget.is_spent()
            || prover.is_exhausted() && finder.is_exhausted()
            || units > u64::MAX / 8
        {
            return Outcome::Unknown(Tried {
                model_size: finder.none_up_to(),
                rounds: prover.generations(),
                too_large: prover.large_proofs > 0,
            });
        }
        units *= 2;
    }
}
