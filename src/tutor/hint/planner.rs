//! Making a plan: which tree to work on, and how to finish it with the evidence that the exercise takes.

use serde::{Deserialize, Serialize};

use super::Plan;
use super::completion::{self, Completion};
use super::plan::Course;
use crate::kernel::{Move, NodeId, Step, Tableau};
use crate::search::{Budget, Outcome, settle, settle_branch};
use crate::semantics::Model;
use crate::tutor::exercise::{Evidence, Exercise, Work};
use crate::words::{Text, hint as say};

/// The work that one search may take when a student is waiting.
pub const EFFORT: u64 = 2 * Budget::SECOND;

/// What a plan is asked for. A node goes by its number, so that the request can be sent to a worker.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Aim {
    /// To earn the exercise, from this tree and node if they will serve.
    Exercise { tree: usize, node: usize },
    /// To bring this one leaf to × or ⊙.
    Branch { tree: usize, node: usize },
}

struct Planner<'a> {
    exercise: &'a Exercise,
    tree: usize,
    tableau: &'a Tableau,
    effort: u64,
}

/// The tableau to reach, and how.
type Draft = (Tableau, Course);

impl Plan {
    /// Searches for a plan, with `effort` for each search. There is none where nothing is left to find.
    pub fn make(exercise: &Exercise, work: &Work, aim: Aim, effort: u64) -> Option<Self> {
        let (Aim::Exercise { tree: asked_from, node } | Aim::Branch { tree: asked_from, node }) =
            aim;
        let looked_at = work.trees.get(asked_from)?.tableau.numbering().id(node);
        let planner =
            |tree: usize| Planner { exercise, tree, tableau: &work.trees[tree].tableau, effort };
        let plan = |tree: usize, (target, course): Draft| Self {
            tree,
            asked_from,
            target,
            own_steps: work.trees[tree].tableau.step_count(),
            course,
        };
        if let Aim::Branch { .. } = aim {
            return Some(plan(asked_from, planner(asked_from).finish_branch(looked_at?)));
        }

        let known: Vec<_> =
            exercise.findings(work).into_iter().map(|finding| finding.unwrap_or(None)).collect();
        let mut trees: Vec<_> =
            (0..known.len().min(work.trees.len())).filter(|&tree| known[tree].is_none()).collect();
        trees.sort_by_key(|&tree| tree != asked_from);
        let mut outcomes: Vec<_> =
            trees.into_iter().map(|tree| (tree, planner(tree).outcome())).collect();
        // One tree may settle the question by itself. Then the other is not worth the student's time.
        let suffices = |(tree, outcome): &(usize, Outcome)| {
            let mut known = known.clone();
            known[*tree] = validity(outcome);
            exercise.question.verdict(&known).is_some()
        };
        let is_choice = outcomes.iter().any(suffices);
        if is_choice {
            outcomes.retain(suffices);
        } else {
            outcomes.sort_by_key(|(_, outcome)| validity(outcome).is_none());
            outcomes.truncate(1);
        }
        let mut fallback = None;
        for (tree, outcome) in outcomes {
            let draft =
                planner(tree).finish_tree(outcome, looked_at.filter(|_| tree == asked_from));
            if exercise.options.evidence != Evidence::Tree
                || !matches!(draft.1, Course::Model { .. })
            {
                return Some(plan(tree, draft));
            }
            fallback.get_or_insert_with(|| plan(tree, draft));
        }
        fallback
    }
}

fn validity(outcome: &Outcome) -> Option<bool> {
    match outcome {
        Outcome::Valid(_) => Some(true),
        Outcome::Invalid(_) => Some(false),
        Outcome::Unknown(_) => None,
    }
}

impl Planner<'_> {
    fn outcome(&self) -> Outcome {
        match (
            settle(self.tableau.sequent(), &mut Budget::new(self.effort)),
            self.tableau.countermodel(),
        ) {
            (Outcome::Unknown(_), Some(model)) => Outcome::Invalid(model),
            (outcome, _) => outcome,
        }
    }

    fn settle_at(&self, node: NodeId) -> Outcome {
        settle_branch(self.tableau.branch(node), &mut Budget::new(self.effort))
    }

    fn as_it_is(&self, course: Course) -> Draft {
        (self.tableau.clone(), course)
    }

    fn finish_tree(&self, outcome: Outcome, looked_at: Option<NodeId>) -> Draft {
        let mut leaves: Vec<_> = self.tableau.open_leaves().collect();
        leaves.sort_by_key(|&leaf| Some(leaf) != looked_at);
        let is_untouched = self.tableau.step_count() == 0;
        match outcome {
            Outcome::Valid(steps) if is_untouched => self.extended(NodeId::ROOT, &steps),
            Outcome::Unknown(tried) if is_untouched => {
                self.as_it_is(Course::Stuck(say::unknown(&tried)))
            }
            Outcome::Invalid(model) if self.exercise.options.evidence == Evidence::Model => {
                let completability = self.completion(&leaves).completability();
                self.as_it_is(Course::Model { model, completability, why: say::model_demanded() })
            }
            Outcome::Invalid(model) => self.refute(&leaves, model, true),
            // The student's own steps may have brought an unsettled sequent within reach.
            outcome => self.close(&leaves, validity(&outcome).is_some()),
        }
    }

    fn finish_branch(&self, leaf: NodeId) -> Draft {
        match self.settle_at(leaf) {
            Outcome::Valid(steps) => self.extended(leaf, &steps),
            Outcome::Invalid(model) => self.refute(&[leaf], model, false),
            Outcome::Unknown(tried) => self.as_it_is(Course::Stuck(say::unknown(&tried))),
        }
    }

    fn extended(&self, leaf: NodeId, steps: &[Step]) -> Draft {
        let mut target = self.tableau.clone();
        match graft(&mut target, leaf, steps) {
            Some(()) => (target, Course::Extend),
            None => self.as_it_is(Course::Stuck(say::too_long())),
        }
    }

    fn close(&self, leaves: &[NodeId], is_valid: bool) -> Draft {
        if let Some(cut) = self.forbidden_cut() {
            return self.retreat(cut, say::cut_forbidden());
        }
        let mut target = self.tableau.clone();
        for &leaf in leaves {
            match self.settle_at(leaf) {
                Outcome::Valid(steps) if graft(&mut target, leaf, &steps).is_some() => {}
                Outcome::Valid(_) => return self.as_it_is(Course::Stuck(say::too_long())),
                Outcome::Invalid(model) => {
                    return self.finish_tree(Outcome::Invalid(self.widened(model)), Some(leaf));
                }
                Outcome::Unknown(tried) => {
                    return match is_valid.then(|| self.provable_ancestor(leaf)).flatten() {
                        Some(node) => self.retreat(node, say::too_tangled()),
                        None => self.as_it_is(Course::Stuck(say::unknown(&tried))),
                    };
                }
            }
        }
        (target, Course::Extend)
    }

    fn refute(&self, leaves: &[NodeId], model: Model, whole_tree: bool) -> Draft {
        let found = self.completion(leaves);
        let completability = found.completability();
        let why = match found {
            Completion::Found { leaf, steps } => return self.extended(leaf, &steps),
            Completion::Impossible(cause) => say::cannot_complete(&cause, whole_tree),
            Completion::TooLong => say::too_long_to_complete(whole_tree),
            Completion::NotFound(cause) => say::may_not_complete(cause.as_ref(), whole_tree),
        };
        if whole_tree
            && self.exercise.options.evidence == Evidence::Tree
            && let Some(node) = self.completable_start()
        {
            return self.retreat(node, say::completion_spoilt());
        }
        let why = match self.exercise.options.evidence {
            Evidence::Tree => say::tree_demanded(&why, whole_tree),
            Evidence::Either | Evidence::Model => why,
        };
        self.as_it_is(Course::Model { model: self.widened(model), completability, why })
    }

    fn completion(&self, leaves: &[NodeId]) -> Completion {
        completion::find(self.tableau, leaves, self.effort)
    }

    /// A model of one branch, with any value for the symbols of the sequent that its block has lost.
    fn widened(&self, mut model: Model) -> Model {
        self.tableau
            .sequent()
            .signature()
            .symbols()
            .iter()
            .for_each(|symbol| model.declare(symbol));
        model
    }

    fn retreat(&self, node: NodeId, why: Text) -> Draft {
        self.as_it_is(Course::Retreat { node: self.tableau.numbering().number(node), why })
    }

    /// Those of the nodes whose step is the student's own, and so may be taken back.
    fn own_steps(&self, nodes: impl Iterator<Item = NodeId>) -> Vec<NodeId> {
        let (numbering, given) = (self.tableau.numbering(), self.exercise.given(self.tree).len());
        let is_own = |&child: &NodeId| numbering.step_that_made(child) > given;
        nodes.filter(|&id| self.tableau.children(id).first().is_some_and(is_own)).collect()
    }

    fn forbidden_cut(&self) -> Option<NodeId> {
        self.own_steps(self.tableau.nodes()).into_iter().find(|&id| match self.tableau.action(id) {
            Some(Move::Cut(lemma)) => {
                self.exercise.admit_cut(self.tableau.sequent(), lemma).is_err()
            }
            _ => false,
        })
    }

    /// A node above the leaf from which the prover does find a proof. Each try halves the way to the top.
    fn provable_ancestor(&self, leaf: NodeId) -> Option<NodeId> {
        let path = self.own_steps(self.tableau.path(leaf).into_iter());
        let depths =
            std::iter::successors(Some(path.len() / 2), |&depth| (depth > 0).then_some(depth / 2));
        depths
            .filter_map(|depth| path.get(depth).copied())
            .find(|&node| matches!(self.settle_at(node), Outcome::Valid(_)))
    }

    /// A node at which the student started, and from which ⊙ can be reached, though not by the steps since.
    fn completable_start(&self) -> Option<NodeId> {
        let own = self.own_steps(self.tableau.nodes());
        let is_start = |&id: &NodeId| {
            self.tableau.parent(id).is_none_or(|parent| own.binary_search(&parent).is_err())
        };
        let starts: Vec<_> = own.iter().copied().filter(is_start).collect();
        match self.completion(&starts) {
            Completion::Found { leaf, .. } => Some(leaf),
            _ => None,
        }
    }
}

/// Makes steps that are numbered from the leaf, as node 0.
fn graft(tableau: &mut Tableau, leaf: NodeId, steps: &[Step]) -> Option<()> {
    let mut ids = vec![leaf];
    for step in steps {
        let children = tableau.apply(*ids.get(step.node)?, step.action.clone()).ok()?;
        ids.extend(children);
    }
    Some(())
}
