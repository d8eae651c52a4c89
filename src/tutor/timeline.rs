//! A tableau as it stood after each of its steps.

use crate::kernel::{NodeId, Step, Tableau};

/// A snapshot is kept every so many steps, and the rest are made again on need.
const STRIDE: usize = 32;

pub struct Timeline {
    steps: Vec<Step>,
    snapshots: Vec<Tableau>,
}

impl Timeline {
    pub fn of(tableau: &Tableau) -> Self {
        let start = Tableau::with_convention(tableau.sequent().clone(), tableau.convention());
        Self { steps: tableau.steps(), snapshots: vec![start] }
    }

    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// The tableau after `count` steps, and the node at which the last of them was made.
    pub fn at(&mut self, count: usize) -> (Tableau, Option<NodeId>) {
        let count = count.min(self.steps.len());
        while self.snapshots.len() <= count / STRIDE {
            let last = self.snapshots.len() - 1;
            self.snapshots.push(self.advance(last, (last + 1) * STRIDE));
        }
        let tableau = self.advance(count / STRIDE, count);
        let last = tableau.nodes().last().and_then(|newest| tableau.parent(newest));
        (tableau, last)
    }

    fn advance(&self, snapshot: usize, count: usize) -> Tableau {
        let mut tableau = self.snapshots[snapshot].clone();
        let replayed = tableau.extend(&self.steps[snapshot * STRIDE..count]);
        debug_assert!(replayed.is_ok(), "a tableau's own steps replay");
        tableau
    }
}
