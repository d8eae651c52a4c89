//! The part of a tableau's LK derivation that is drawn beside it. It is of a bounded size, whatever the tableau's.

use super::card::MOST_IN_A_BLOCK;
use super::figure::Reading;
use super::{Figure, Style};
use crate::kernel::{NodeId, Tableau};
use crate::limits::MAX_DRAWN_LK_LINES;
use crate::transform::to_lk::Correspondence;

/// Of a derivation too large to draw, an excerpt starts this many steps before the selected node.
const STEPS_BACK: usize = 3;
const LINES: usize = 20;

/// The whole derivation, or the lines around `current`. The `undeclared` leaves are drawn as open.
///
/// A sequent too long to read is folded, whatever the style.
pub fn excerpt(
    both: &Correspondence,
    tableau: &Tableau,
    current: NodeId,
    undeclared: &[NodeId],
    style: Style,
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
    let figure = Figure::new(root, style, most, &|index, active| {
        let (goal, node) = (&goals[index], both.partners[index]);
        let is_folded = (style.folded && index > 0) || goal.size() > MOST_IN_A_BLOCK;
        let reading = Reading::of_goal(goal, is_folded.then_some(active));
        let is_undeclared = undeclared.contains(&node);
        Reading {
            inference: reading.inference.filter(|_| !is_undeclared),
            goes_on: is_small || way.contains(&node) || depth(node) > depth(current),
            ..reading
        }
    });
    Figure { starts_midway: root > 0, ..figure }
}
