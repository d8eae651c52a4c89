//! The lab's chapters on analysis and on compactness.

use serde::{Deserialize, Serialize};

use super::{Host, Job, Json};
use crate::kernel::Tableau;
use crate::limits::MAX_LAB_STEPS;
use crate::search::compactness;
use crate::syntax::{Connective, Formula, Name, Term};
use crate::words::analysis::{Finding, findings, stages};

#[derive(Serialize, Deserialize)]
pub struct Analyse(pub Json<Tableau>);

impl Job for Analyse {
    type Answer = Vec<Finding>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        findings(&self.0.0)
    }
}

/// Runs the construction with Σ-steps on the claim that an endless path v0, v1, …, with one more edge from v0,
/// can be coloured so that neighbours differ.
#[derive(Serialize, Deserialize)]
pub struct ColourPath {
    /// The vertex at which the extra edge ends.
    pub shortcut: usize,
    pub stages: usize,
}

impl Job for ColourPath {
    type Answer = Option<(Finding, Json<Tableau>)>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        let red = |vertex: usize| {
            Formula::atom(Name::new("Red"), vec![Term::constant(Name::new(&format!("v{vertex}")))])
        };
        let edge = |from, to| Formula::binary(Connective::Iff, red(from), red(to).negated());
        let path = (0..).map(|vertex| edge(vertex, vertex + 1));
        let premises = [edge(0, self.shortcut)].into_iter().chain(path);
        let run = compactness::run(premises, self.stages, MAX_LAB_STEPS).ok()?;
        Some((stages(&run), Json(run.tableau)))
    }
}
