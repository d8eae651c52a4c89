//! What is left to do on a branch, kept from step to step. To read it off the block anew at each step would be quadratic.

use rpds::{List, RedBlackTreeMap};

use crate::kernel::{Branch, Move, Shape};
use crate::syntax::{Formula, Scope};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Priority {
    Alpha,
    Delta,
    Beta,
}

/// The place in the first block of the formula that another descends from. It keeps hints in the block's order.
type Family = usize;

/// A clone is cheap, so each half of a fork has its own.
#[derive(Clone, Default)]
pub struct Agenda {
    /// All but the γ formulae. The last part of a key is the order of their coming.
    waiting: RedBlackTreeMap<(Priority, Family, usize), Formula>,
    arrivals: usize,
    /// The newest first.
    gammas: List<(Family, Formula, Scope)>,
    /// Those of them that may owe an instance.
    owing: List<(Family, Formula, Scope)>,
    parameters: usize,
    /// That of the last move.
    family: Family,
}

impl Agenda {
    pub fn of(branch: &Branch) -> Self {
        let mut agenda = Self { parameters: branch.parameter_count(), ..Self::default() };
        for (family, formula) in branch.compounds().enumerate() {
            agenda.add(family, formula);
        }
        agenda
    }

    /// The agenda of a branch that the last move has led to.
    pub fn after(&self, child: &Branch) -> Self {
        let mut agenda = Self { parameters: child.parameter_count(), ..self.clone() };
        if agenda.parameters != self.parameters {
            agenda.owing = agenda.gammas.clone();
        }
        child.added().iter().for_each(|formula| agenda.add(self.family, formula));
        agenda
    }

    /// The paper's priorities: α, δ, γ, β. But no instance on a₀ is made while a β step may yet bring a name.
    pub fn take_move(&mut self, branch: &Branch) -> Option<Move> {
        let first = self.waiting.first().map(|(key, formula)| (*key, formula.clone()));
        let may_wait = |priority| priority == Priority::Beta && self.parameters > 1;
        if first.as_ref().is_none_or(|((priority, ..), _)| may_wait(*priority))
            && let Some(instance) = self.owed_instance(branch)
        {
            return Some(instance);
        }
        let (key @ (priority, family, _), formula) = first?;
        self.waiting.remove_mut(&key);
        self.family = family;
        Some(match priority {
            Priority::Delta => Move::Instantiate(formula, branch.fresh_witness()),
            Priority::Alpha | Priority::Beta => Move::Expand(formula),
        })
    }

    fn owed_instance(&mut self, branch: &Branch) -> Option<Move> {
        loop {
            let (family, formula, scope) = self.owing.first()?;
            if let Some(term) = branch.owed_by(scope.clone()).next() {
                self.family = *family;
                return Some(Move::Instantiate(formula.clone(), term));
            }
            self.owing.drop_first_mut();
        }
    }

    fn add(&mut self, family: Family, formula: &Formula) {
        let priority = match Shape::of(formula) {
            Shape::Literal => return,
            Shape::Alpha(_) => Priority::Alpha,
            Shape::Delta(_) => Priority::Delta,
            Shape::Beta(..) => Priority::Beta,
            Shape::Gamma(scope) => {
                self.gammas.push_front_mut((family, formula.clone(), scope.clone()));
                return self.owing.push_front_mut((family, formula.clone(), scope));
            }
        };
        self.arrivals += 1;
        self.waiting.insert_mut((priority, family, self.arrivals), formula.clone());
    }
}
