//! A tableau laid out. After a step only the cards that it changed are measured again.

use std::cell::RefCell;

use super::card::{Maker, Size, State};
use super::lines::Lines;
use super::setting::Ruler;
use super::walk::{Identity, Visit, walk};
use super::{Card, Look, Rect, Wish, tidy};
use crate::kernel::{NodeId, NodeStatus, Tableau};
use crate::syntax::Formula;

/// The room under a level's labels for the edges to the next.
pub(super) const DROP: i32 = 26;

/// Where a node stands.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub id: NodeId,
    /// The parent's place among the spots. The root's is its own.
    pub parent: usize,
    pub depth: usize,
    /// How many children are on show.
    pub children: usize,
    /// The middle of the card's top edge. The root's is the origin.
    pub x: i32,
    pub y: i32,
    pub size: Size,
    pub state: State,
    /// It changes whenever the card does, ticks aside.
    pub edition: u32,
}

impl Spot {
    /// The card's own box.
    pub fn rect(&self) -> Rect {
        Rect::new(self.x - self.size.width / 2, self.y, self.size.width, self.size.height)
    }

    /// The box with the label or caption beneath.
    pub fn footprint(&self) -> Rect {
        let Size { span, height, foot, .. } = self.size;
        Rect::new(self.x - span / 2, self.y, span, height + foot)
    }
}

/// What a card was last measured for.
#[derive(Clone)]
struct Memo {
    identity: Identity,
    state: State,
    size: Size,
    edition: u32,
}

#[derive(Clone, Copy, Default)]
struct Asked {
    folded: Option<bool>,
    in_full: bool,
    undeclared: bool,
    kept_open: bool,
}

pub struct Scene {
    tableau: Tableau,
    look: Look,
    /// The wishes that it was laid out for, and whether finished subtrees are folded.
    request: Option<(Vec<(NodeId, Wish)>, bool)>,
    /// The place of the spot whose branch is straight.
    upright: Option<usize>,
    /// In preorder.
    spots: Vec<Spot>,
    /// By node index.
    places: Vec<Option<usize>>,
    memos: Vec<Option<Memo>>,
    lines: Lines,
    ruler: RefCell<Ruler>,
    bounds: Rect,
    open: usize,
    editions: u32,
}

impl Scene {
    /// With nothing folded.
    pub fn new(tableau: &Tableau, look: Look) -> Self {
        let mut scene = Self::empty(tableau, look);
        scene.update(tableau, look, &[], false);
        scene
    }

    /// A scene with no spots until its first update.
    pub fn empty(tableau: &Tableau, look: Look) -> Self {
        Self {
            tableau: tableau.clone(),
            look,
            request: None,
            upright: None,
            spots: Vec::new(),
            places: Vec::new(),
            memos: Vec::new(),
            lines: Lines::default(),
            ruler: RefCell::default(),
            bounds: Rect::default(),
            open: 0,
            editions: 0,
        }
    }

    /// Lays out another state of the work. Wishes about nodes that it lacks are ignored.
    pub fn update(
        &mut self,
        tableau: &Tableau,
        look: Look,
        wishes: &[(NodeId, Wish)],
        fold_finished: bool,
    ) {
        // Where nothing is folded, a change of the selection leaves the layout as it is.
        let folds = fold_finished || wishes.iter().any(|(_, wish)| *wish == Wish::Folded);
        let wishes = wishes.iter().copied().filter(|(_, wish)| folds || *wish != Wish::Visible);
        let request = Some((wishes.collect(), fold_finished));
        if look == self.look && tableau.is_same(&self.tableau) && request == self.request {
            return self.straighten(NodeId::ROOT);
        }
        if look != self.look {
            (self.memos, self.lines, self.ruler) = Default::default();
        }
        (self.tableau, self.look, self.request) = (tableau.clone(), look, request);
        let visits = walk(tableau);
        let count = visits.iter().map(|visit| visit.id.index() + 1).max().unwrap_or(0);
        let asked = self.asked(count);

        // For each subtree: its nodes, its steps, and its leaves with work left.
        let [mut nodes, mut steps, mut open] = [1, 0, 0].map(|start| vec![start; visits.len()]);
        let mut statuses = vec![NodeStatus::Inner; visits.len()];
        for (at, visit) in visits.iter().enumerate().rev() {
            let is_undeclared = visit.children == 0 && asked[visit.id.index()].undeclared;
            statuses[at] = if is_undeclared { NodeStatus::Open } else { visit.status(tableau) };
            steps[at] += usize::from(statuses[at] == NodeStatus::Inner);
            open[at] += usize::from(statuses[at] == NodeStatus::Open);
            if at > 0 {
                nodes[visit.parent] += nodes[at];
                steps[visit.parent] += steps[at];
                open[visit.parent] += open[at];
            }
        }
        self.open = open[0];
        if look.classic {
            self.lines.update(tableau, &visits, &open, count);
        }

        self.memos.resize(count, None);
        self.places = vec![None; count];
        self.spots.clear();
        let mut at = 0;
        while let Some(visit) = visits.get(at) {
            let (id, depth) = (visit.id, visit.branch.depth());
            let Asked { folded, in_full, kept_open, .. } = asked[id.index()];
            let is_finished = fold_finished && open[at] == 0;
            let is_folded = steps[at] > 0 && !kept_open && folded.unwrap_or(is_finished);
            let state = State {
                status: statuses[at],
                folded: is_folded.then_some((steps[at], open[at])),
                in_full: in_full || look.in_full,
            };
            let (size, edition) = self.measure(visit, state);
            self.places[id.index()] = Some(self.spots.len());
            let parent = self.places[visits[visit.parent].id.index()].unwrap_or(0);
            let children = if is_folded { 0 } else { visit.children };
            self.spots.push(Spot { id, parent, depth, children, x: 0, y: 0, size, state, edition });
            at += if is_folded { nodes[at] } else { 1 };
        }
        self.upright = None;
        self.straighten(NodeId::ROOT);
    }

    /// Places the cards so that the branch down to this node is one column, as a narrow screen needs.
    pub fn straighten(&mut self, id: NodeId) {
        let (upright, classic) = (self.place(id).unwrap_or(0), self.look.classic);
        if self.upright.replace(upright) == Some(upright) {
            return;
        }
        let drop = |spot: &Spot| if classic && spot.children < 2 { 0 } else { DROP };
        tidy::arrange(&mut self.spots, upright, drop);
        self.bounds = self.spots.iter().map(Spot::footprint).fold(Rect::default(), Rect::union);
    }

    pub fn tableau(&self) -> &Tableau {
        &self.tableau
    }

    pub fn look(&self) -> Look {
        self.look
    }

    /// The nodes on show, depth first and left first.
    pub fn spots(&self) -> &[Spot] {
        &self.spots
    }

    /// Where the node stands, unless it is folded away.
    pub fn spot(&self, id: NodeId) -> Option<&Spot> {
        self.place(id).map(|place| &self.spots[place])
    }

    /// The node's place among the spots.
    pub fn place(&self, id: NodeId) -> Option<usize> {
        *self.places.get(id.index())?
    }

    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// How many leaves have work left, folded or not.
    pub fn open_count(&self) -> usize {
        self.open
    }

    /// How many cards have been measured in all.
    pub fn measured(&self) -> u32 {
        self.editions
    }

    pub fn card(&self, spot: &Spot) -> Card {
        self.make(spot.id, spot.state)
    }

    /// In the classic tree, which of the node's lines have been used up.
    pub fn ticks(&self, id: NodeId) -> &[bool] {
        self.lines.ticks(id)
    }

    /// The nearest node of the same depth, to the right or to the left.
    pub fn neighbour(&self, id: NodeId, rightwards: bool) -> Option<NodeId> {
        let place = self.place(id)?;
        let is_level = |spot: &&Spot| spot.depth == self.spots[place].depth;
        let found = match rightwards {
            true => self.spots[place + 1..].iter().find(is_level),
            false => self.spots[..place].iter().rfind(is_level),
        };
        found.map(|spot| spot.id)
    }

    /// The first leaf with work left to the right of the node, going round at the end.
    pub fn next_open(&self, id: NodeId) -> Option<NodeId> {
        let (before, after) = self.spots.split_at(self.place(id).map_or(0, |place| place + 1));
        let round = after.iter().chain(before);
        let mut ends = round.filter(|spot| spot.children == 0);
        ends.find_map(|end| self.tableau.subtree(end.id).into_iter().find(|&id| self.is_open(id)))
    }

    /// The leaf at which a click on a line of the classic tree acts: `current` if the line is still of use
    /// there, else the leftmost open leaf beneath where it is.
    pub fn leaf_for(&self, id: NodeId, formula: &Formula, current: NodeId) -> Option<NodeId> {
        let serves = |leaf| self.is_open(leaf) && self.tableau.branch(leaf).holds(formula);
        let is_below = |leaf| self.ancestor(leaf, self.tableau.branch(id).depth()) == Some(id);
        if self.tableau.contains(current) && serves(current) && is_below(current) {
            return Some(current);
        }
        self.tableau.subtree(id).into_iter().find(|&leaf| serves(leaf))
    }

    /// The node at which a formula of this node's block entered the branch.
    pub fn origin(&self, id: NodeId, formula: &Formula) -> Option<NodeId> {
        self.ancestor(id, self.tableau.branch(id).entered_at(formula)?)
    }

    /// The node at this depth of the branch that ends at `id`.
    pub fn ancestor(&self, id: NodeId, depth: usize) -> Option<NodeId> {
        let Some(mut spot) = self.spot(id) else {
            return self.tableau.ancestor(id, depth);
        };
        while spot.depth > depth {
            spot = &self.spots[spot.parent];
        }
        (spot.depth == depth).then_some(spot.id)
    }

    fn is_open(&self, id: NodeId) -> bool {
        let status = self.spot(id).map(|spot| spot.state.status);
        status.unwrap_or_else(|| self.tableau.node_status(id)) == NodeStatus::Open
    }

    fn asked(&self, count: usize) -> Vec<Asked> {
        let wishes = self.request.as_ref().map_or(&[][..], |(wishes, _)| wishes);
        let mut asked = vec![Asked::default(); count];
        for &(id, wish) in wishes.iter().filter(|(id, _)| self.tableau.contains(*id)) {
            let own = &mut asked[id.index()];
            match wish {
                Wish::Folded | Wish::Unfolded => own.folded = Some(wish == Wish::Folded),
                Wish::InFull => own.in_full = true,
                Wish::Undeclared => own.undeclared = true,
                Wish::Visible => {
                    let mut above = self.tableau.parent(id);
                    while let Some(id) = above.filter(|id| !asked[id.index()].kept_open) {
                        asked[id.index()].kept_open = true;
                        above = self.tableau.parent(id);
                    }
                }
            }
        }
        asked
    }

    fn measure(&mut self, visit: &Visit, state: State) -> (Size, u32) {
        if let Some(memo) = &self.memos[visit.id.index()]
            && memo.identity.is(visit)
            && memo.state == state
        {
            return (memo.size, memo.edition);
        }
        self.editions += 1;
        let (size, edition) = (self.make(visit.id, state).size, self.editions);
        self.memos[visit.id.index()] =
            Some(Memo { identity: Identity::of(visit), state, size, edition });
        (size, edition)
    }

    fn make(&self, id: NodeId, state: State) -> Card {
        let ruler = &mut *self.ruler.borrow_mut();
        Maker { tableau: &self.tableau, lines: &self.lines, ruler, look: self.look }.card(id, state)
    }
}
