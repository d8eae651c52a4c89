//! Trees of moves, apart from any block.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Failure;
use crate::kernel::{Move, NodeId, Tableau};
use crate::syntax::{Formula, Sequent};

/// How large a tableau is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Size {
    pub steps: usize,
    /// The steps on a longest branch.
    pub height: usize,
    pub cuts: usize,
}

impl Size {
    pub fn of(tableau: &Tableau) -> Self {
        let is_cut = |&id: &NodeId| matches!(tableau.action(id), Some(Move::Cut(_)));
        Self {
            steps: tableau.step_count(),
            height: tableau.nodes().map(|id| tableau.branch(id).depth()).max().unwrap_or(0),
            cuts: tableau.nodes().filter(is_cut).count(),
        }
    }
}

/// A tree of moves whose parts may be shared. The default is a leaf. It claims nothing until it is replayed.
#[derive(Clone, Default)]
pub(super) struct Proof(Option<Rc<Node>>);

struct Node {
    action: Move,
    children: Vec<Proof>,
    size: Size,
}

/// What a seed of [`Proof::grow`] becomes.
pub(super) enum Growth<Seed> {
    Done(Proof),
    Step(Move, Vec<Seed>),
}

impl Proof {
    pub fn step(action: Move, children: Vec<Self>) -> Self {
        let own = Size { steps: 1, height: 1, cuts: matches!(action, Move::Cut(_)).into() };
        let size = children.iter().map(Self::size).fold(own, |whole, part| Size {
            steps: whole.steps.saturating_add(part.steps),
            height: whole.height.max(part.height + 1),
            cuts: whole.cuts.saturating_add(part.cuts),
        });
        Self(Some(Rc::new(Node { action, children, size })))
    }

    pub fn cut(formula: &Formula, with: &Self, without: &Self) -> Self {
        Self::step(Move::Cut(formula.clone()), vec![with.clone(), without.clone()])
    }

    pub fn action(&self) -> Option<&Move> {
        self.0.as_ref().map(|node| &node.action)
    }

    pub fn children(&self) -> &[Self] {
        self.0.as_ref().map_or(&[], |node| &node.children)
    }

    pub fn size(&self) -> Size {
        self.0.as_ref().map_or(Size::default(), |node| node.size)
    }

    /// Builds a tree from the root down, left first, without recursion.
    pub fn grow<Seed>(
        root: Seed,
        mut expand: impl FnMut(Seed) -> Result<Growth<Seed>, Failure>,
    ) -> Result<Self, Failure> {
        enum Task<Seed> {
            Expand(Seed),
            Join(Move, usize),
        }
        let (mut tasks, mut done) = (vec![Task::Expand(root)], Vec::new());
        while let Some(task) = tasks.pop() {
            match task {
                Task::Expand(seed) => match expand(seed)? {
                    Growth::Done(proof) => done.push(proof),
                    Growth::Step(action, seeds) => {
                        tasks.push(Task::Join(action, done.len()));
                        tasks.extend(seeds.into_iter().rev().map(Task::Expand));
                    }
                },
                Task::Join(action, first) => {
                    let children = done.split_off(first);
                    done.push(Self::step(action, children));
                }
            }
        }
        Ok(done.swap_remove(0))
    }

    /// The moves of a closed tableau.
    pub fn of(tableau: &Tableau) -> Result<Self, Failure> {
        Self::grow(NodeId::ROOT, |id| match tableau.action(id) {
            Some(action) => Ok(Growth::Step(action.clone(), tableau.children(id).to_vec())),
            None if tableau.branch(id).is_closed() => Ok(Growth::Done(Self::default())),
            None => Err(Failure::NotClosed),
        })
    }

    /// Has the kernel make each move as it stands, and find the result closed.
    pub fn verify(&self, sequent: &Sequent) -> Result<Tableau, Failure> {
        let mut tableau = Tableau::new(sequent.clone());
        let mut pending = vec![(NodeId::ROOT, self)];
        while let Some((leaf, proof)) = pending.pop() {
            if let Some(action) = proof.action() {
                let children = tableau.apply(leaf, action.clone())?;
                pending.extend(children.into_iter().zip(proof.children()).rev());
            }
        }
        if tableau.open_leaves().len() == 0 { Ok(tableau) } else { Err(Failure::Lost) }
    }
}

impl Drop for Node {
    // The derived drop would recurse on the height.
    fn drop(&mut self) {
        let mut orphans = std::mem::take(&mut self.children);
        while let Some(Proof(node)) = orphans.pop() {
            if let Some(mut node) = node.and_then(Rc::into_inner) {
                orphans.append(&mut node.children);
            }
        }
    }
}
