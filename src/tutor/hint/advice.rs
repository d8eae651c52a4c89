//! One hint, in its three stages.

use super::Completability;
use crate::kernel::{Move, NodeId, NodeStatus, Status};
use crate::limits::MAX_STEPS_BY_HAND;
use crate::semantics::Model;
use crate::syntax::Formula;
use crate::tutor::exercise::{Evidence, Exercise, Standing, Tree, Verdict, Work};
use crate::tutor::session::{Action, Session};
use crate::tutor::wording;
use crate::words::{Text, hint as say};

/// Where the student is looking.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Focus {
    pub tree: usize,
    pub node: NodeId,
}

/// What a planned move is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Closing,
    /// ⊙ is this many steps away.
    Completing(usize),
}

/// The next thing to do.
#[derive(Clone, Debug, PartialEq)]
pub enum Hint {
    Move {
        at: Focus,
        action: Move,
        purpose: Purpose,
    },
    /// By the textbook rules, the block holds this formula and its negation.
    ClosePair {
        at: Focus,
        formula: Formula,
    },
    TakeBack {
        at: Focus,
        why: Text,
    },
    /// In practice mode, a leaf is × or ⊙ and the student has yet to say so.
    Declare {
        at: Focus,
    },
    Model {
        tree: usize,
        model: Model,
        completability: Completability,
        why: Text,
    },
    State(Verdict),
    Done,
    /// The search settled nothing, or the exercise asks for what cannot be had.
    Stuck(Text),
}

impl Focus {
    pub fn of(session: &Session) -> Self {
        Self { tree: session.tree(), node: session.selected() }
    }
}

impl Hint {
    /// The hint, where it takes no plan to see it.
    pub fn at_hand(exercise: &Exercise, work: &Work, focus: Focus) -> Option<Self> {
        if exercise.options.practice {
            let undeclared = |(tree, held)| {
                let looked_at = (tree == focus.tree).then_some(focus.node);
                Some(Self::Declare { at: Focus { tree, node: to_declare(held, looked_at)? } })
            };
            if let Some(hint) = work.trees.iter().enumerate().find_map(undeclared) {
                return Some(hint);
            }
        }
        match exercise.judge(work) {
            Standing::Earned(_) => Some(Self::Done),
            Standing::AwaitsVerdict(shown) | Standing::WrongVerdict { shown, .. } => {
                Some(Self::State(shown))
            }
            _ if work.trees.is_empty() => Some(Self::Stuck(say::no_tree())),
            _ => None,
        }
    }

    /// The tree that the hint is about.
    pub fn tree(&self) -> Option<usize> {
        match self {
            Self::Model { tree, .. } => Some(*tree),
            _ => self.place().map(|at| at.tree),
        }
    }

    /// The block that the hint is about.
    pub fn place(&self) -> Option<Focus> {
        match self {
            Self::Move { at, .. }
            | Self::ClosePair { at, .. }
            | Self::TakeBack { at, .. }
            | Self::Declare { at } => Some(*at),
            _ => None,
        }
    }

    /// The formulae to light up in that block at a stage, counted from 0.
    pub fn spots(&self, work: &Work, stage: usize) -> Vec<Formula> {
        match self {
            Self::Move { action: Move::Rewrite { literal, equation, .. }, .. } if stage > 0 => {
                vec![literal.clone(), equation.clone()]
            }
            Self::Move { action, .. } => vec![action.formula().clone()],
            Self::ClosePair { formula, .. } if stage > 1 => {
                vec![formula.clone(), formula.negated()]
            }
            Self::Declare { at } if stage > 1 => {
                let clash = work.trees[at.tree].tableau.branch(at.node).clash();
                clash.map(|clash| clash.formulae()).unwrap_or_default()
            }
            _ => Vec::new(),
        }
    }

    /// Where to look; which rule and why; the move itself. Where there is nothing to do there is one stage.
    pub fn stages(&self, exercise: &Exercise, work: &Work) -> Vec<Text> {
        let branch = |at: &Focus| work.trees[at.tree].tableau.branch(at.node);
        match self {
            Self::Move { at, action, purpose } => {
                let completing = matches!(purpose, Purpose::Completing(_));
                let mut look = say::look_at(action);
                if let Purpose::Completing(steps) = *purpose
                    && steps > MAX_STEPS_BY_HAND
                    && exercise.options.evidence != Evidence::Tree
                {
                    let noun = wording::model_noun(&exercise.question, at.tree);
                    look = look.and(&say::far_off(steps, noun));
                }
                let children = branch(at).apply(action).unwrap_or_default();
                vec![
                    look,
                    say::rule_and_why(action, &children, completing),
                    say::the_move(action, &children),
                ]
            }
            Self::ClosePair { formula, .. } => say::close_pair(formula).into(),
            Self::TakeBack { why, .. } => say::take_back(why).into(),
            Self::Declare { at } => say::declare(branch(at).clash()).into(),
            Self::Model { tree, model, why, .. } => {
                let question = &exercise.question;
                say::countermodel(
                    why,
                    wording::model_noun(question, *tree),
                    &wording::supposition(question, *tree),
                    model.size(),
                )
                .into()
            }
            Self::State(verdict) => {
                let closed = work
                    .trees
                    .iter()
                    .filter(|tree| tree.tableau.status() == Status::Closed)
                    .count();
                say::state(closed, work.trees.len(), wording::name(*verdict)).into()
            }
            Self::Done => vec![say::done()],
            Self::Stuck(why) => vec![why.clone()],
        }
    }

    /// What following the hint comes to.
    pub fn actions(&self) -> Vec<Action> {
        let action = match self.clone() {
            Self::Move { at, action, .. } => Action::Apply(at.node, action),
            Self::ClosePair { at, formula } => Action::ClosePair(at.node, formula),
            Self::TakeBack { at, .. } => Action::TakeBack(at.node),
            Self::Declare { at } => Action::Declare(at.node),
            Self::Model { model, .. } => Action::Model(Some(model)),
            Self::State(verdict) => Action::State(Some(verdict)),
            Self::Done | Self::Stuck(_) => return Vec::new(),
        };
        self.tree().map(Action::ShowTree).into_iter().chain([action]).collect()
    }
}

/// A finished leaf that the student is looking at, or that the verdict waits for.
fn to_declare(tree: &Tree, looked_at: Option<NodeId>) -> Option<NodeId> {
    let tableau = &tree.tableau;
    let awaits = |&id: &NodeId| {
        tableau.contains(id)
            && !tree.declared.contains(&id)
            && matches!(tableau.node_status(id), NodeStatus::Closed | NodeStatus::CompletedOpen)
    };
    let is_shown_open =
        |leaf| tree.declared.contains(&leaf) && tableau.branch(leaf).is_completed_open();
    if tableau.open_leaves().any(is_shown_open) {
        return None;
    }
    looked_at.filter(awaits).or_else(|| match tableau.status() {
        Status::Closed => tableau.nodes().find(awaits),
        Status::CompletedOpen => tableau.completed_leaf(),
        Status::Unfinished => None,
    })
}
