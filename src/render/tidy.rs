//! Reingold and Tilford's tidy layout, for boxes of any size, in linear time and without recursion.
//!
//! Nodes of one depth share a level. Sibling subtrees stand as close as their outlines allow, and a parent
//! stands midway between its children, or over the one that it is asked to lean on.

use super::Spot;

/// Between neighbours on a level.
const GUTTER: i32 = 28;

/// The left and right edge of a subtree on each of its levels, the deepest first.
#[derive(Default)]
pub(super) struct Contour {
    edges: Vec<(i32, i32)>,
    /// Added to each edge, it gives the distance from the subtree's axis.
    pub shift: i32,
}

impl Contour {
    /// The outline of both, about the axis midway between theirs, and how far each axis is from that.
    ///
    /// It visits only the levels that they share, which is what keeps the whole linear.
    pub fn join(mut left: Self, mut right: Self) -> (Self, i32) {
        let shared = left.edges.iter().rev().zip(right.edges.iter().rev());
        let overlap = shared.map(|(left, right)| left.1 - right.0).max().unwrap_or(0);
        let half = (overlap + left.shift - right.shift + GUTTER + 1) / 2;
        left.shift -= half;
        right.shift += half;
        let (mut deep, shallow) =
            if left.edges.len() >= right.edges.len() { (left, right) } else { (right, left) };
        let offset = shallow.shift - deep.shift;
        for (edge, other) in deep.edges.iter_mut().rev().zip(shallow.edges.iter().rev()) {
            *edge = (edge.0.min(other.0 + offset), edge.1.max(other.1 + offset));
        }
        (deep, half)
    }

    /// Adds a level nearer the root. Its edges are counted from the axis.
    pub fn push(&mut self, left: i32, right: i32) {
        self.edges.push((left - self.shift, right - self.shift));
    }

    /// Makes the level nearest the root reach these edges.
    pub fn widen(&mut self, left: i32, right: i32) {
        let (left, right) = (left - self.shift, right - self.shift);
        let own = self.edges.pop().unwrap_or((left, right));
        self.edges.push((own.0.min(left), own.1.max(right)));
    }
}

/// Sets `x` and `y` of spots in preorder. `drop` is the room that the edges under a spot need.
/// The branch from the root to the place `upright` is a straight line, with the others to its sides.
pub fn arrange(spots: &mut [Spot], upright: usize, drop: impl Fn(&Spot) -> i32) {
    // For each spot, how far its children move from the middle: 1 puts the left one under it, and -1 the right.
    let mut leans = vec![0; spots.len()];
    let mut at = upright;
    while at > 0 {
        let above = spots[at].parent;
        leans[above] = if above + 1 == at { 1 } else { -1 };
        at = above;
    }
    let mut contours: Vec<Contour> = Vec::new();
    let mut spread = vec![0; spots.len()];
    let mut levels: Vec<(i32, i32)> = Vec::new();
    for (at, spot) in spots.iter().enumerate().rev() {
        let mut below = || contours.pop().unwrap_or_default();
        let mut contour = match spot.children {
            0 => Contour::default(),
            1 => below(),
            _ => {
                let (mut both, half) = Contour::join(below(), below());
                both.shift += leans[at] * half;
                spread[at] = half;
                both
            }
        };
        let half = (spot.size.span + 1) / 2;
        contour.push(-half, half);
        contours.push(contour);

        levels.resize(levels.len().max(spot.depth + 1), (0, 0));
        let (height, gap) = &mut levels[spot.depth];
        *height = (*height).max(spot.size.height + spot.size.foot);
        *gap = (*gap).max(drop(spot));
    }
    for at in 1..spots.len() {
        let above = spots[at].parent;
        let Spot { x, y, depth, .. } = spots[above];
        let side = if above + 1 == at { -1 } else { 1 };
        spots[at].x = x + (side + leans[above]) * spread[above];
        spots[at].y = y + levels[depth].0 + levels[depth].1;
    }
}
