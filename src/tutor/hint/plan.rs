//! A kept plan, and reading the next step off it.

use serde::{Deserialize, Serialize};

use super::{Focus, Hint, Purpose};
use crate::kernel::{NodeId, NodeStatus, Status, Step, Tableau};
use crate::semantics::Model;
use crate::tutor::exercise::{Evidence, Exercise, Work};
use crate::tutor::textbook::pairs;
use crate::words::Text;

/// How to finish one tree. Reading a plan back replays its steps through the kernel.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub(super) tree: usize,
    /// The tree that was on show when the plan was made.
    pub(super) asked_from: usize,
    /// The student's tableau, with the planned steps after its own.
    pub(super) target: Tableau,
    /// How many of the target's steps are the student's.
    pub(super) own_steps: usize,
    pub(super) course: Course,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) enum Course {
    /// Make the target's steps.
    Extend,
    Model {
        model: Model,
        completability: Completability,
        why: Text,
    },
    /// Take back the step at the node of this number, and plan again.
    Retreat {
        node: usize,
        why: Text,
    },
    Stuck(Text),
}

/// Whether some branch can be brought to ⊙. In general that is undecidable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Completability {
    Can,
    Cannot,
    NotDetermined,
}

/// How a student's tableau lies on the target.
struct Overlay {
    /// The student's leaves at which the target goes on, each with its node there, from left to right.
    frontier: Vec<(NodeId, NodeId)>,
    /// The student's leaves at which the target ends too.
    ends: Vec<NodeId>,
}

impl Plan {
    /// The tree that the plan is for.
    pub fn tree(&self) -> usize {
        self.tree
    }

    /// The next hint, unless the student has left the plan or finished it.
    pub fn hint(&self, exercise: &Exercise, work: &Work, focus: Focus) -> Option<Hint> {
        let tree = self.tree;
        let held =
            work.trees.get(tree).filter(|held| held.tableau.sequent() == self.target.sequent())?;
        let tableau = &held.tableau;
        let is_settled = matches!(exercise.findings(work).get(tree), Some(Ok(Some(_))));
        if is_settled || (focus.tree != tree && focus.tree != self.asked_from) {
            return None;
        }
        match &self.course {
            Course::Extend => self.next_move(
                tableau,
                (focus.tree == tree).then_some(focus.node),
                exercise.options.textbook,
            ),
            Course::Model { why, .. } if exercise.options.evidence == Evidence::Tree => {
                (*tableau == self.target).then(|| Hint::Stuck(why.clone()))
            }
            Course::Model { model, completability, why } => {
                let (model, completability, why) = (model.clone(), *completability, why.clone());
                (model.refutes(tableau.sequent()) == Ok(true)).then_some(Hint::Model {
                    tree,
                    model,
                    completability,
                    why,
                })
            }
            _ if *tableau != self.target => None,
            Course::Retreat { node, why } => Some(Hint::TakeBack {
                at: Focus { tree, node: tableau.numbering().id(*node)? },
                why: why.clone(),
            }),
            Course::Stuck(why) => Some(Hint::Stuck(why.clone())),
        }
    }

    /// The planned steps that the tableau has yet to make, branch by branch, numbered to go on from its own.
    pub fn steps(&self, tableau: &Tableau) -> Vec<Step> {
        let numbering = tableau.numbering();
        let frontier = self.overlay(tableau).map(|overlay| overlay.frontier).unwrap_or_default();
        let mut pending: Vec<_> = frontier
            .iter()
            .rev()
            .map(|&(leaf, planned)| (numbering.number(leaf), planned))
            .collect();
        let (mut steps, mut count) = (Vec::new(), numbering.node_count());
        while let Some((number, planned)) = pending.pop() {
            let Some(action) = self.target.action(planned) else { continue };
            steps.push(Step::new(number, action.clone()));
            let children = self.target.children(planned);
            pending.extend(
                children.iter().enumerate().rev().map(|(side, &child)| (count + side, child)),
            );
            count += children.len();
        }
        steps
    }

    fn next_move(
        &self,
        tableau: &Tableau,
        looked_at: Option<NodeId>,
        textbook: bool,
    ) -> Option<Hint> {
        let Overlay { frontier, ends } = self.overlay(tableau)?;
        let looked_at = looked_at
            .filter(|&id| tableau.contains(id) && tableau.node_status(id) == NodeStatus::Open);
        let &(node, planned) = match frontier.iter().find(|&&(leaf, _)| Some(leaf) == looked_at) {
            Some(here) => here,
            // The student has gone another way, which deserves a plan of its own.
            None if looked_at.is_some_and(|leaf| !ends.contains(&leaf)) => return None,
            None => frontier.first()?,
        };
        let at = Focus { tree: self.tree, node };
        if let Some(formula) = textbook.then(|| pairs(tableau.branch(node)).next()).flatten() {
            return Some(Hint::ClosePair { at, formula: formula.clone() });
        }
        let purpose = if self.target.status() == Status::CompletedOpen {
            let ahead = self.target.subtree(planned).into_iter();
            Purpose::Completing(ahead.filter(|&id| !self.target.is_leaf(id)).count())
        } else {
            Purpose::Closing
        };
        Some(Hint::Move { at, action: self.target.action(planned)?.clone(), purpose })
    }

    /// Nothing, where the student has undone a step of their own that the plan builds on.
    fn overlay(&self, tableau: &Tableau) -> Option<Overlay> {
        let numbering = self.target.numbering();
        let mut overlay = Overlay { frontier: Vec::new(), ends: Vec::new() };
        let mut pending = vec![(NodeId::ROOT, NodeId::ROOT)];
        while let Some((own, planned)) = pending.pop() {
            let children = self.target.children(planned);
            match (tableau.action(own), children.first()) {
                (None, None) => overlay.ends.push(own),
                (None, Some(&child)) if numbering.step_that_made(child) <= self.own_steps => {
                    return None;
                }
                (None, Some(_)) => overlay.frontier.push((own, planned)),
                (made, _) if made == self.target.action(planned) => {
                    pending.extend(
                        tableau.children(own).iter().copied().zip(children.iter().copied()).rev(),
                    );
                }
                _ => {}
            }
        }
        Some(overlay)
    }
}
