//! The steps that call for no choice.

use crate::kernel::{Branch, Move, Shape, Step, Tableau};

/// Every α and δ step on every open branch, until none is left, numbered to go on from the tableau's own.
///
/// They neither branch nor need a term to be chosen, and each lowers the block's weight (`lem:peso`), so they end.
pub fn routine_steps(tableau: &Tableau) -> Vec<Step> {
    let numbering = tableau.numbering();
    let (mut steps, mut count) = (Vec::new(), numbering.node_count());
    for leaf in tableau.open_leaves() {
        let (mut branch, mut node) = (tableau.branch(leaf).clone(), numbering.number(leaf));
        let mut pending: Vec<_> = branch.block().rev().cloned().collect();
        while let Some(formula) = pending.pop() {
            let action = match Shape::of(&formula) {
                Shape::Alpha(_) => Move::Expand(formula),
                Shape::Delta(_) => Move::Instantiate(formula, branch.fresh_witness()),
                _ => continue,
            };
            let Some(child): Option<Branch> =
                branch.apply(&action).ok().and_then(|mut children| children.pop())
            else {
                continue;
            };
            pending.extend(child.added().iter().rev().cloned());
            steps.push(Step::new(node, action));
            (branch, node, count) = (child, count, count + 1);
        }
    }
    steps
}
