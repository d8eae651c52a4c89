//! Cut elimination (`thm:taglio`, `cor:taglio-conservativo`).
//!
//! The cut to reduce is always the leftmost with no cut between it and the leaves. So the cuts that a reduction
//! leaves are eliminated innermost first, which is the order of the paper's double induction.

use serde::{Deserialize, Serialize};

use super::proof::Proof;
use super::reduction::{Stride, reduce};
use super::replay::Replay;
use super::subformula::degree;
use super::{Case, Failure, Size};
use crate::kernel::{Branch, Move, NodeId, Tableau};
use crate::syntax::Formula;

/// What the induction runs on, in lexicographic order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Measure {
    /// Of the cut formula.
    pub degree: usize,
    /// The sum of the heights of the two tableaux below the cut.
    pub heights: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cut {
    pub formula: Formula,
    pub measure: Measure,
}

/// What one reduction did.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reduction {
    pub case: Case,
    pub removed: Cut,
    /// The cuts in its place, each of a smaller measure.
    pub left: Vec<Cut>,
    /// Of the whole tableau.
    pub before: Size,
    pub after: Size,
}

/// The node of the cut that the next reduction takes.
pub fn next_cut(tableau: &Tableau) -> Option<NodeId> {
    let is_cut = |id: &NodeId| matches!(tableau.action(*id), Some(Move::Cut(_)));
    // Depth first, the cut after this one is either below it or to its right.
    let (mut found, mut depth) = (None, 0);
    for id in tableau.subtree(NodeId::ROOT) {
        if found.is_some() && tableau.branch(id).depth() <= depth {
            break;
        }
        if is_cut(&id) {
            (found, depth) = (Some(id), tableau.branch(id).depth());
        }
    }
    found
}

/// Makes one reduction in a closed tableau, unless it is free of cuts. The result has at most `limit` steps.
pub fn reduce_once(
    tableau: &Tableau,
    limit: usize,
) -> Result<Option<(Reduction, Tableau)>, Failure> {
    let whole = Proof::of(tableau)?;
    let Some(node) = next_cut(tableau) else { return Ok(None) };
    let (mut above, mut proof) = (Vec::new(), &whole);
    for pair in tableau.path(node).windows(2) {
        let turn = usize::from(tableau.children(pair[0])[0] != pair[1]);
        above.push((proof, turn));
        proof = &proof.children()[turn];
    }
    let mut replay = Replay::new(limit);
    let (case, mut result) = reduce(tableau.branch(node), proof, Stride::OneStep, &mut replay)?;
    let (removed, left) = (cuts_in(proof).pop().ok_or(Failure::Lost)?, cuts_in(&result));
    for (parent, turn) in above.into_iter().rev() {
        let mut children = parent.children().to_vec();
        children[turn] = result;
        result = Proof::step(parent.action().cloned().ok_or(Failure::Lost)?, children);
    }
    replay.admit_size(result.size().steps)?;
    let reduction = Reduction { case, removed, left, before: whole.size(), after: result.size() };
    Ok(Some((reduction, result.verify(tableau.sequent())?)))
}

/// A closed tableau of the same sequent with no cut, and at most `limit` steps.
pub fn eliminate(tableau: &Tableau, limit: usize) -> Result<Tableau, Failure> {
    enum Task {
        Clear(Branch, Proof),
        /// The results from this index on are the children of the move.
        Join(Branch, Move, usize),
    }
    let mut replay = Replay::new(limit);
    let root = tableau.branch(NodeId::ROOT).clone();
    let (mut tasks, mut done) = (vec![Task::Clear(root, Proof::of(tableau)?)], Vec::new());
    // The steps of all that is in `done`, which bounds the memory.
    let mut kept = 0;
    while let Some(task) = tasks.pop() {
        match task {
            Task::Clear(branch, proof) => match proof.action().filter(|_| proof.size().cuts > 0) {
                None => {
                    kept += proof.size().steps;
                    done.push(proof);
                }
                Some(action) => {
                    let below = branch.apply(action)?.into_iter().zip(proof.children()).rev();
                    tasks.push(Task::Join(branch, action.clone(), done.len()));
                    tasks.extend(below.map(|(branch, child)| Task::Clear(branch, child.clone())));
                }
            },
            Task::Join(branch, action, first) => {
                let proof = Proof::step(action, done.split_off(first));
                kept += 1;
                if proof.size().cuts == 0 {
                    done.push(proof);
                } else {
                    kept -= proof.size().steps;
                    let (_, result) = reduce(&branch, &proof, Stride::AllTheWay, &mut replay)?;
                    tasks.push(Task::Clear(branch, result));
                }
            }
        }
        replay.admit_size(kept)?;
    }
    done.swap_remove(0).verify(tableau.sequent())
}

/// From the root down, and left first.
fn cuts_in(proof: &Proof) -> Vec<Cut> {
    let (mut cuts, mut pending) = (Vec::new(), vec![proof]);
    while let Some(proof) = pending.pop() {
        if let Some(Move::Cut(formula)) = proof.action() {
            let heights = proof.children().iter().map(|child| child.size().height).sum();
            let measure = Measure { degree: degree(formula), heights };
            cuts.push(Cut { formula: formula.clone(), measure });
        }
        pending.extend(proof.children().iter().rev().filter(|child| child.size().cuts > 0));
    }
    cuts
}
