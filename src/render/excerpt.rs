//! The part of a tableau's LK derivation that is drawn beside it. It is of a bounded size, whatever the tableau's.

use super::Figure;
use super::card::MOST_IN_A_BLOCK;
use super::figure::Reading;
use crate::kernel::{NodeId, Tableau};
use crate::limits::MAX_DRAWN_LK_LINES;
use crate::syntax::Notation;
use crate::transform::to_lk::Correspondence;

/// Of a derivation too large to draw, an excerpt starts this many steps before the selected node.
const STEPS_BACK: usize = 4;
const LINES: usize = 40;
/// A sequent too long to read keeps this many of its newest formulae, and those of its rule.
const NEWEST: usize = 4;

/// The whole derivation, or the lines around `current`. The `undeclared` leaves are drawn as open.
pub fn excerpt(
    both: &Correspondence,
    tableau: &Tableau,
    current: NodeId,
    undeclared: &[NodeId],
    notation: Notation,
) -> Figure {
    let goals = both.outline.goals();
    let is_small = goals.len() <= MAX_DRAWN_LK_LINES;
    let way: Vec<_> = std::iter::successors(Some(current), |&id| tableau.parent(id))
        .take(STEPS_BACK + 1)
        .collect();
    let (root, most) = match both.partners.iter().position(|node| Some(node) == way.last()) {
        Some(goal) if !is_small => (goal, LINES),
        _ => (0, usize::MAX),
    };
    let depth = |id| tableau.branch(id).depth();
    Figure::new(root, notation, most, &|index| {
        let (goal, node) = (&goals[index], both.partners[index]);
        let is_abridged = tableau.branch(node).size() > MOST_IN_A_BLOCK;
        let sequent = if is_abridged { goal.abridged(NEWEST) } else { goal.sequent() };
        let reading = Reading::of_goal(goal, sequent);
        let is_undeclared = undeclared.contains(&node);
        Reading {
            is_abridged,
            inference: reading.inference.filter(|_| !is_undeclared),
            goes_on: is_small || way.contains(&node) || depth(node) > depth(current),
            ..reading
        }
    })
}
