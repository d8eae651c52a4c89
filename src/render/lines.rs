//! The bookkeeping of the classic tree: line numbers, the lines that each step cites, and ticks.
//!
//! Lines are numbered along each branch, so a step on one branch renumbers no other.

use std::collections::BTreeMap;

use crate::kernel::{Move, NodeId, Tableau};
use crate::syntax::Formula;

#[derive(Clone, Copy, Default)]
struct Entry {
    /// The number of the node's first line.
    first: usize,
    /// Where its lines start in the list of all lines.
    slot: usize,
    count: usize,
    cited: [usize; 2],
}

#[derive(Default)]
pub(super) struct Lines {
    /// By node index.
    entries: Vec<Entry>,
    ticks: Vec<bool>,
}

impl Lines {
    /// `open` gives, by node index, how many branches through the node are still open.
    pub fn of(tableau: &Tableau, open: &[usize]) -> Self {
        let premises = tableau.branch(NodeId::ROOT).added();
        let mut premise_lines = BTreeMap::new();
        for (line, premise) in premises.iter().enumerate() {
            premise_lines.insert(premise, line);
        }
        let mut lines = Self { entries: vec![Entry::default(); open.len()], ticks: Vec::new() };
        // For each line, the open branches on which it has yet to be taken apart.
        let mut owing = Vec::new();
        let mut path: Vec<NodeId> = Vec::new();
        for id in tableau.subtree(NodeId::ROOT) {
            let branch = tableau.branch(id);
            path.truncate(branch.depth());
            let above = path.last().map(|parent| lines.entries[parent.index()]);
            let first = above.map_or(1, |above| above.first + above.count);
            path.push(id);
            let (slot, count) = (owing.len(), branch.added().len());
            lines.entries[id.index()] = Entry { first, slot, count, cited: [0; 2] };
            owing.resize(slot + count, open[id.index()]);
            lines.ticks.resize(slot + count, false);

            let locate = |formula: &Formula| {
                let source = path[branch.entered_at(formula)?];
                let offset = match source {
                    NodeId::ROOT => *premise_lines.get(formula)?,
                    _ => tableau.branch(source).added().iter().position(|own| own == formula)?,
                };
                let entry = lines.entries[source.index()];
                Some((entry.first + offset, entry.slot + offset))
            };
            let number = |formula: &Formula| locate(formula).map_or(0, |(number, _)| number);
            let cited = match tableau.action(id) {
                Some(Move::Cut(_)) => [0; 2],
                Some(Move::Rewrite { literal, equation, .. }) => {
                    [number(literal), number(equation)]
                }
                Some(action) => {
                    let Some((number, slot)) = locate(action.formula()) else { continue };
                    if !tableau.branch(tableau.children(id)[0]).holds(action.formula()) {
                        owing[slot] -= open[id.index()];
                        lines.ticks[slot] = owing[slot] == 0;
                    }
                    [number, 0]
                }
                None => {
                    let clash = branch.clash().map(|clash| clash.formulae()).unwrap_or_default();
                    let [a, b] = [0, 1].map(|at| clash.get(at).map_or(0, number));
                    [a.min(b), a.max(b)]
                }
            };
            lines.entries[id.index()].cited = cited;
        }
        lines
    }

    /// The number of the node's first line.
    pub fn first(&self, id: NodeId) -> usize {
        self.entry(id).first
    }

    /// The lines that the node's step uses, or that close it.
    pub fn cited(&self, id: NodeId) -> Vec<usize> {
        self.entry(id).cited.into_iter().filter(|&number| number > 0).collect()
    }

    /// For each line of the node, whether it has been taken apart, and on every open branch through it.
    pub fn ticks(&self, id: NodeId) -> &[bool] {
        let Entry { slot, count, .. } = self.entry(id);
        &self.ticks[slot..slot + count]
    }

    fn entry(&self, id: NodeId) -> Entry {
        self.entries.get(id.index()).copied().unwrap_or_default()
    }
}
