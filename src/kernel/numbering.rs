//! The numbers that nodes and steps have at the edge: in JSON, in messages and on the page.

use std::fmt;

use rpds::VectorSync;

use super::{NodeId, Step, Tableau};

/// The numbers of one tableau's nodes and steps. A clone is cheap.
#[derive(Clone, Debug, Default)]
#[doc(hidden)]
pub struct Numbering {
    /// By node number.
    ids: VectorSync<NodeId>,
    /// The first child of each step, in the order of the steps.
    first_children: VectorSync<NodeId>,
}

impl Numbering {
    pub fn node_count(&self) -> usize {
        self.ids.len()
    }

    /// The node's number, which is 0 for the root.
    pub fn number(&self, id: NodeId) -> usize {
        if self.id(id.0) == Some(id) { id.0 } else { count_below(&self.ids, id.0) }
    }

    pub fn id(&self, number: usize) -> Option<NodeId> {
        self.ids.get(number).copied()
    }

    /// The step that made the node, counted from 1 as people do. The root's is 0.
    pub fn step_that_made(&self, id: NodeId) -> usize {
        count_below(&self.first_children, id.0 + 1)
    }

    pub(super) fn add_node(&mut self, id: NodeId) {
        self.ids.push_back_mut(id);
    }

    pub(super) fn add_step(&mut self, first_child: NodeId) {
        self.first_children.push_back_mut(first_child);
    }

    /// The numbering of the nodes that are kept.
    pub(super) fn among(&self, is_kept: impl Fn(NodeId) -> bool) -> Self {
        let kept =
            |ids: &VectorSync<NodeId>| ids.iter().copied().filter(|&id| is_kept(id)).collect();
        Self { ids: kept(&self.ids), first_children: kept(&self.first_children) }
    }
}

fn count_below(sorted: &VectorSync<NodeId>, bound: usize) -> usize {
    let (mut low, mut high) = (0, sorted.len());
    while low < high {
        let middle = low.midpoint(high);
        if sorted[middle].0 < bound {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low
}

impl Tableau {
    #[doc(hidden)]
    pub fn numbering(&self) -> Numbering {
        self.numbering.clone()
    }

    /// The steps that build the tableau, in the order in which they were made.
    pub fn steps(&self) -> Vec<Step> {
        let numbering = &self.numbering;
        let parents = numbering.first_children.iter().filter_map(|&child| self.parent(child));
        parents
            .filter_map(|id| Some(Step::new(numbering.number(id), self.action(id)?.clone())))
            .collect()
    }
}

/// Tableaux are equal when the same steps build them from the same sequent.
impl PartialEq for Tableau {
    fn eq(&self, other: &Self) -> bool {
        let outline = |tableau: &Self| (tableau.step_count(), tableau.convention());
        self.is_same(other)
            || (outline(self) == outline(other)
                && self.sequent() == other.sequent()
                && self.steps() == other.steps())
    }
}

impl fmt::Debug for Tableau {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tableau")
            .field("sequent", self.sequent())
            .field("steps", &self.steps())
            .finish()
    }
}
