//! The search for a branch that completes open.
//!
//! All that is open to choice is the half to follow at each β step, so the search is over those.

use super::Completability;
use super::agenda::Agenda;
use crate::analysis::{Cause, Outlook, outlook};
use crate::kernel::{Branch, Move, NodeId, Shape, Step, Tableau};
use crate::limits::MAX_PROOF_STEPS;
use crate::search::{Budget, Outcome, settle_branch};
use crate::semantics::Model;
use crate::syntax::{Formula, Kind, Name};

/// Steps to try from one leaf whose end is in doubt, in each round.
const STEPS_IN_DOUBT: usize = 600;
/// The new witnesses allowed in each round. Few come first, for a small model.
const WITNESSES: [usize; 4] = [1, 3, 6, 12];
/// How many such leaves are tried.
const LEAVES_IN_DOUBT: usize = 12;

pub enum Completion {
    /// The steps are numbered from the leaf, as node 0.
    Found {
        leaf: NodeId,
        steps: Vec<Step>,
    },
    /// Each way on either closes or never ends.
    Impossible(Cause),
    /// Some way on completes, but none was found within [`MAX_PROOF_STEPS`].
    TooLong,
    NotFound(Option<Cause>),
}

impl Completion {
    pub fn completability(&self) -> Completability {
        match self {
            Self::Found { .. } | Self::TooLong => Completability::Can,
            Self::Impossible(_) => Completability::Cannot,
            Self::NotFound(_) => Completability::NotDetermined,
        }
    }
}

/// Looks for a way to ⊙ from each of the leaves in turn.
pub fn find(tableau: &Tableau, leaves: &[NodeId], effort: u64) -> Completion {
    let (mut endless, mut doubt, mut is_exhaustive, mut in_doubt) = (None, None, true, 0);
    let mut is_too_long = false;
    for &leaf in leaves {
        let branch = tableau.branch(leaf);
        let cause = match outlook(branch) {
            Outlook::NeverCompletes(cause) => {
                endless.get_or_insert(cause);
                continue;
            }
            Outlook::Ends => None,
            Outlook::Undetermined(cause) => Some(cause),
        };
        let guide = match settle_branch(branch, &mut Budget::new(effort)) {
            Outcome::Valid(_) => continue,
            Outcome::Invalid(model) => Some(model),
            Outcome::Unknown(_) => None,
        };
        // A branch that has a model and is sure to end can complete, whether or not a round gets there.
        is_too_long |= cause.is_none() && guide.is_some();
        let mut rounds = Vec::new();
        if cause.is_none() {
            rounds.push(Round { guide, witnesses: usize::MAX, steps: MAX_PROOF_STEPS });
        } else if in_doubt < LEAVES_IN_DOUBT {
            in_doubt += 1;
            let round = |guide, witnesses| Round { guide, witnesses, steps: STEPS_IN_DOUBT };
            rounds.extend(WITNESSES.map(|witnesses| round(None, witnesses)));
            rounds.extend(guide.map(|model| round(Some(model), WITNESSES[WITNESSES.len() - 1])));
        }
        let mut ends = rounds.into_iter().map(|round| round.run(branch));
        match ends.find(|end| !matches!(end, End::GaveUp)) {
            Some(End::Completed(steps)) => return Completion::Found { leaf, steps },
            Some(End::Exhausted(found)) => endless = endless.or(found),
            _ => (is_exhaustive, doubt) = (false, doubt.or(cause)),
        }
    }
    match endless {
        _ if is_too_long => Completion::TooLong,
        Some(cause) if is_exhaustive => Completion::Impossible(cause),
        _ => Completion::NotFound(doubt),
    }
}

/// One depth-first search.
struct Round {
    /// A model of the branch. Only halves that are true in it are followed, and so none of them closes.
    guide: Option<Model>,
    witnesses: usize,
    steps: usize,
}

enum End {
    Completed(Vec<Step>),
    /// Every way was followed until it closed, or was seen to be endless for this cause.
    Exhausted(Option<Cause>),
    GaveUp,
}

/// A move, the side taken, and how many sides there were.
type Turn = (Move, usize, usize);

impl Round {
    fn run(mut self, start: &Branch) -> End {
        if let Some(model) = &mut self.guide {
            start.symbols().for_each(|symbol| model.declare(symbol));
            model.set_value(&Name::a0(), Vec::new(), model.value(&Name::a0(), &[]).unwrap_or(0));
        }
        let (mut endless, mut is_exhaustive) = (None, self.guide.is_none());
        let mut trail: Vec<Turn> = Vec::new();
        let deepest = start.depth() + self.steps;
        let mut pending = vec![(start.clone(), Agenda::of(start), None, 0)];
        while let Some((branch, mut agenda, turn, witnesses)) = pending.pop() {
            trail.truncate((branch.depth() - start.depth()).saturating_sub(1));
            trail.extend(turn);
            let action = agenda.take_move(&branch);
            if action.is_none() && branch.is_completed_open() {
                return End::Completed(numbered(trail));
            }
            let is_delta = action.as_ref().is_some_and(|action| action.rule().is_delta());
            if (is_delta || branch.owes_without_end())
                && let Outlook::NeverCompletes(cause) = outlook(&branch)
            {
                endless.get_or_insert(cause);
                continue;
            }
            let Some(action) = action else {
                debug_assert!(branch.is_closed() || branch.equations_clash());
                continue;
            };
            if self.steps == 0 {
                return End::GaveUp;
            }
            self.steps -= 1;
            let is_affordable = (!is_delta || witnesses < self.witnesses)
                && fewest_steps(action.formula(), branch.owed_parameters().len()) <= deepest;
            let Some(children) = branch.apply(&action).ok().filter(|_| is_affordable) else {
                is_exhaustive = false;
                continue;
            };
            let sides = children.len();
            let mut ways: Vec<_> = children.into_iter().enumerate().collect();
            ways.retain(|(_, child)| !child.is_closed() && self.follows(&action, child, sides));
            ways.sort_by_key(|(side, child)| std::cmp::Reverse((burden(child), *side)));
            let witnesses = witnesses + usize::from(is_delta);
            for (side, child) in ways {
                let (agenda, turn) = (agenda.after(&child), (action.clone(), side, sides));
                pending.push((child, agenda, Some(turn), witnesses));
            }
        }
        if is_exhaustive { End::Exhausted(endless) } else { End::GaveUp }
    }

    /// Whether the guide is a model of the child too, once a new witness names a fitting element.
    fn follows(&mut self, action: &Move, child: &Branch, sides: usize) -> bool {
        let Some(model) = &mut self.guide else { return true };
        let holds = |model: &Model| {
            child.added().iter().all(|formula| model.satisfies(formula) == Ok(true))
        };
        match action.term().and_then(|term| term.as_constant()) {
            Some(witness) if action.rule().is_delta() => (0..model.size()).any(|element| {
                model.set_value(witness, Vec::new(), element);
                holds(model)
            }),
            _ => sides == 1 || holds(model),
        }
    }
}

/// The steps that a completed branch has spent on a run of γ quantifiers: to make each instance, and take it apart.
fn fewest_steps(formula: &Formula, parameters: usize) -> usize {
    let (mut shape, mut instances, mut steps) = (Shape::of(formula), 1_usize, 0_usize);
    while let Shape::Gamma(scope) = &shape {
        instances = instances.saturating_mul(if scope.is_vacuous() { 1 } else { parameters });
        steps = steps.saturating_add(instances);
        shape = Shape::of(scope.body());
    }
    steps.saturating_add(if shape == Shape::Literal { 0 } else { instances })
}

/// Roughly how much work the last step has brought.
fn burden(branch: &Branch) -> usize {
    let mut burden = 0;
    let mut weigh =
        |part: &Formula| burden += if let Kind::Quantified(..) = part.kind() { 10 } else { 1 };
    branch.added().iter().for_each(|formula| formula.each_subformula(&mut weigh));
    burden
}

fn numbered(trail: Vec<Turn>) -> Vec<Step> {
    let (mut node, mut count) = (0, 1);
    let step = |(action, side, sides): Turn| {
        let step = Step::new(node, action);
        (node, count) = (count + side, count + sides);
        step
    };
    trail.into_iter().map(step).collect()
}
