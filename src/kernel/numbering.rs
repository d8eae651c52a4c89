//! The numbers that nodes and steps have at the edge: in JSON, in messages and on the page.

use std::fmt;

use super::{NodeId, Step, Tableau};

/// The numbers of one tableau's nodes and steps. Making it reads each node once.
#[derive(Clone, Debug, Default)]
pub struct Numbering {
    /// By node number.
    ids: Vec<NodeId>,
    /// The first child of each step, in the order of the steps.
    first_children: Vec<NodeId>,
}

impl Numbering {
    pub fn node_count(&self) -> usize {
        self.ids.len()
    }

    /// The node's number, which is 0 for the root.
    pub fn number(&self, id: NodeId) -> usize {
        self.ids.partition_point(|&other| other < id)
    }

    pub fn id(&self, number: usize) -> Option<NodeId> {
        self.ids.get(number).copied()
    }

    /// The step that made the node, counted from 1 as people do. The root's is 0.
    pub fn step_that_made(&self, id: NodeId) -> usize {
        self.first_children.partition_point(|&first| first <= id)
    }
}

impl Tableau {
    #[doc(hidden)]
    pub fn numbering(&self) -> Numbering {
        let (mut numbering, mut last_parent) = (Numbering::default(), None);
        for (index, node) in self.nodes.iter().enumerate() {
            let Some(node) = node else { continue };
            numbering.ids.push(NodeId(index));
            if std::mem::replace(&mut last_parent, node.parent) != node.parent {
                numbering.first_children.push(NodeId(index));
            }
        }
        numbering
    }

    /// The steps that build the tableau, in the order in which they were made.
    pub fn steps(&self) -> Vec<Step> {
        let numbering = self.numbering();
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
