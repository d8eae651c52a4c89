//! What a click on a formula leads to.

use super::{Action, Refused, Session};
use crate::kernel::{NodeId, NodeStatus, Refusal, Rule};
use crate::syntax::{Formula, Name};
use crate::tutor::rewriting::Rewriting;
use crate::tutor::textbook;

#[derive(Clone, Debug, PartialEq)]
pub enum Offer {
    /// Nothing is left to choose.
    Act(Action),
    /// A term for a γ formula.
    Instance,
    /// A name for a δ formula.
    Witness,
    /// An equation, a literal and the occurrences.
    Rewrite,
    /// Closing on the pair that the formula is half of, or else its own rule.
    Pair,
    /// In practice mode the student names the rule and writes its results.
    Practice,
}

impl Session {
    pub fn offer(&self, node: NodeId, formula: &Formula) -> Result<Offer, Refused> {
        let tableau = self.tableau();
        let refuse = |refusal| Err(Refused::by_kernel(tableau, node, &refusal));
        if !tableau.contains(node) {
            return refuse(Refusal::NoSuchNode);
        }
        let branch = tableau.branch(node);
        match (self.status_of(node), branch.clash()) {
            (NodeStatus::Inner, _) => refuse(Refusal::NotALeaf),
            _ if !branch.holds(formula) => refuse(Refusal::NotInBlock { formula: formula.clone() }),
            (NodeStatus::Open, _) if self.options().practice => Ok(Offer::Practice),
            (_, Some(clash)) => refuse(Refusal::BlockIsClosed { clash: clash.clone() }),
            _ if self.options().textbook && textbook::pair_of(branch, formula).is_some() => {
                Ok(Offer::Pair)
            }
            _ if formula.is_literal() => match Rewriting::involving(branch, formula).next() {
                Some(_) => Ok(Offer::Rewrite),
                None => refuse(Refusal::WrongRule { formula: formula.clone(), fitting: None }),
            },
            _ => Ok(Offer::of_rule(node, formula)),
        }
    }

    /// The variables that one move on a γ or δ formula can take terms for.
    pub fn run_of(&self, formula: &Formula) -> Vec<Name> {
        let mut run = textbook::run(formula);
        if !self.options().textbook {
            run.truncate(1);
        }
        run
    }
}

impl Offer {
    /// What the formula's own rule asks for.
    pub fn of_rule(leaf: NodeId, formula: &Formula) -> Self {
        match Rule::of(formula) {
            Some(rule) if rule.is_gamma() => Self::Instance,
            Some(rule) if rule.is_delta() => Self::Witness,
            _ => Self::Act(Action::Expand(leaf, formula.clone())),
        }
    }
}
