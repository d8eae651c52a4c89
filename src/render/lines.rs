//! The bookkeeping of the classic tree: line numbers, the lines that each step cites, and ticks.
//!
//! Lines are numbered along each branch, so a step on one branch renumbers no other.

use super::walk::{Identity, Visit};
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
    /// The line that its step takes apart.
    consumed: Option<Line>,
}

/// A node, and which of its lines.
type Line = (NodeId, usize);

#[derive(Default)]
pub(super) struct Lines {
    /// By node index.
    entries: Vec<Entry>,
    /// Whose citations each entry holds.
    owners: Vec<Option<Identity>>,
    ticks: Vec<bool>,
}

impl Lines {
    /// `open` gives, for each visit, how many branches through it are still open. `nodes` bounds their indices.
    pub fn update(&mut self, tableau: &Tableau, visits: &[Visit], open: &[usize], nodes: usize) {
        self.entries.resize(nodes, Entry::default());
        self.owners.resize(nodes, None);
        self.ticks.clear();
        // For each line, the open branches on which it has yet to be taken apart.
        let mut owing = Vec::new();
        let mut path: Vec<&Visit> = Vec::new();
        for (visit, &open) in visits.iter().zip(open) {
            let at = visit.id.index();
            path.truncate(visit.branch.depth());
            let above = path.last().map(|parent| self.entries[parent.id.index()]);
            let first = above.map_or(1, |above| above.first + above.count);
            path.push(visit);
            let (slot, count) = (owing.len(), visit.branch.added().len());
            self.entries[at] = Entry { first, slot, count, ..self.entries[at] };
            owing.resize(slot + count, open);
            self.ticks.resize(slot + count, false);
            if !self.owners[at].as_ref().is_some_and(|owner| owner.is(visit)) {
                self.owners[at] = Some(Identity::of(visit));
                self.cite(visit, tableau.action(visit.id), &path);
            }
            if let Some((source, line)) = self.entries[at].consumed {
                let slot = self.entries[source.index()].slot + line;
                owing[slot] -= open;
                self.ticks[slot] = owing[slot] == 0;
            }
        }
    }

    fn cite(&mut self, visit: &Visit, action: Option<&Move>, path: &[&Visit]) {
        let locate = |formula: &Formula| {
            let source = path[visit.branch.entered_at(formula)?];
            Some((source.id, source.branch.added().iter().position(|own| own == formula)?))
        };
        let number =
            |formula: &Formula| locate(formula).map_or(0, |(id, line)| self.first(id) + line);
        let (cited, consumed) = match action {
            Some(Move::Cut(_)) => ([0; 2], None),
            Some(Move::Rewrite { literal, equation, .. }) => {
                ([number(literal), number(equation)], None)
            }
            Some(action) => {
                let stays = visit.below.is_some_and(|below| below.holds(action.formula()));
                ([number(action.formula()), 0], locate(action.formula()).filter(|_| !stays))
            }
            None => {
                let clash = visit.branch.clash().map(|clash| clash.formulae()).unwrap_or_default();
                let [a, b] = [0, 1].map(|at| clash.get(at).map_or(0, number));
                ([a.min(b), a.max(b)], None)
            }
        };
        let entry = &mut self.entries[visit.id.index()];
        (entry.cited, entry.consumed) = (cited, consumed);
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
