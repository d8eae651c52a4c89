//! The search for a branch that completes open.
//!
//! All that is open to choice is the half to follow at each β step, so the search is over those.

use super::Completability;
use crate::analysis::{Cause, Outlook, outlook};
use crate::kernel::{Branch, Move, NodeId, Shape, Step, Tableau};
use crate::search::{Budget, Outcome, settle_branch};
use crate::semantics::Model;
use crate::syntax::{Formula, Kind, Name};

/// Steps on a branch that is sure to end. Nobody would follow more.
const LONGEST: usize = 20_000;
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
    NotFound(Option<Cause>),
}

impl Completion {
    pub fn completability(&self) -> Completability {
        match self {
            Self::Found { .. } => Completability::Can,
            Self::Impossible(_) => Completability::Cannot,
            Self::NotFound(_) => Completability::NotDetermined,
        }
    }
}

/// Looks for a way to ⊙ from each of the leaves in turn.
pub fn find(tableau: &Tableau, leaves: &[NodeId], effort: u64) -> Completion {
    let (mut endless, mut doubt, mut is_exhaustive, mut in_doubt) = (None, None, true, 0);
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
        let mut rounds = Vec::new();
        if cause.is_none() {
            rounds.push(Round { guide, witnesses: usize::MAX, steps: LONGEST });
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
        let mut pending = vec![(start.clone(), None, 0)];
        while let Some((branch, turn, witnesses)) = pending.pop() {
            trail.truncate((branch.depth() - start.depth()).saturating_sub(1));
            trail.extend(turn);
            if branch.is_completed_open() {
                return End::Completed(numbered(trail));
            }
            let action = next_move(&branch);
            let is_delta = action.as_ref().is_some_and(|action| action.rule().is_delta());
            if (is_delta || branch.owes_without_end())
                && let Outlook::NeverCompletes(cause) = outlook(&branch)
            {
                endless.get_or_insert(cause);
                continue;
            }
            // With no move left, either the equations clash or function symbols owe without end.
            let Some(action) = action else { continue };
            if self.steps == 0 {
                return End::GaveUp;
            }
            self.steps -= 1;
            let children =
                branch.apply(&action).ok().filter(|_| !is_delta || witnesses < self.witnesses);
            let Some(children) = children else {
                is_exhaustive = false;
                continue;
            };
            let sides = children.len();
            let mut ways: Vec<_> = children.into_iter().enumerate().collect();
            ways.retain(|(_, child)| !child.is_closed() && self.follows(&action, child, sides));
            ways.sort_by_key(|(side, child)| std::cmp::Reverse((burden(child), *side)));
            let witnesses = witnesses + usize::from(is_delta);
            pending.extend(
                ways.into_iter()
                    .map(|(side, child)| (child, Some((action.clone(), side, sides)), witnesses)),
            );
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

/// The paper's priorities: α, δ, γ, β. But no instance on a₀ is made while a β step may yet bring a name.
fn next_move(branch: &Branch) -> Option<Move> {
    let (mut delta, mut beta) = (None, None);
    for formula in branch.block() {
        match Shape::of(formula) {
            Shape::Alpha(_) => return Some(Move::Expand(formula.clone())),
            Shape::Delta(_) => delta = delta.or(Some(formula)),
            Shape::Beta(..) => beta = beta.or(Some(formula)),
            Shape::Gamma(_) | Shape::Literal => {}
        }
    }
    if let Some(formula) = delta {
        return Some(Move::Instantiate(formula.clone(), branch.fresh_witness()));
    }
    let beta = beta.map(|formula| Move::Expand(formula.clone()));
    if beta.is_some() && branch.parameters().len() == 1 {
        return beta;
    }
    branch.owed().next().map(|(formula, term)| Move::Instantiate(formula.clone(), term)).or(beta)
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
