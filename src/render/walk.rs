//! A tableau read once into a flat list, since each click passes over all its nodes several times.

use crate::kernel::{Branch, NodeId, NodeStatus, Tableau};

pub(super) struct Visit<'a> {
    pub id: NodeId,
    /// The parent's place in the list. The root's is its own.
    pub parent: usize,
    pub branch: &'a Branch,
    pub children: usize,
    /// The first child's branch, which stands for the step that is made here.
    pub below: Option<&'a Branch>,
}

/// Depth first and left first.
pub(super) fn walk(tableau: &Tableau) -> Vec<Visit<'_>> {
    let mut visits: Vec<Visit> = Vec::with_capacity(tableau.step_count() + tableau.leaf_count());
    let mut pending = vec![(NodeId::ROOT, 0)];
    while let Some((id, parent)) = pending.pop() {
        let (branch, children) = (tableau.branch(id), tableau.children(id));
        if let Some(above) = visits.get_mut(parent) {
            above.below.get_or_insert(branch);
        }
        for &child in children.iter().rev() {
            pending.push((child, visits.len()));
        }
        visits.push(Visit { id, parent, branch, children: children.len(), below: None });
    }
    visits
}

impl Visit<'_> {
    pub fn status(&self, tableau: &Tableau) -> NodeStatus {
        if self.children > 0 { NodeStatus::Inner } else { tableau.node_status(self.id) }
    }
}

/// Tells a node with its step from any other. After an undo an id may serve another node, so the id will not do.
#[derive(Clone)]
pub(super) struct Identity(Branch, Option<Branch>);

impl Identity {
    pub fn of(visit: &Visit) -> Self {
        Self(visit.branch.clone(), visit.below.cloned())
    }

    pub fn is(&self, visit: &Visit) -> bool {
        let same_step = match (&self.1, visit.below) {
            (Some(own), Some(other)) => own.is_same(other),
            (own, other) => own.is_none() && other.is_none(),
        };
        same_step && self.0.is_same(visit.branch)
    }
}
