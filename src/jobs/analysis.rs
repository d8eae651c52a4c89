//! The lab's chapters on analysis and on compactness.

use serde::{Deserialize, Serialize};

use super::{Host, Job, Json};
use crate::analysis::needed;
use crate::kernel::{Status, Tableau};
use crate::limits::MAX_LAB_STEPS;
use crate::search::fair::{Construction, Strategy};
use crate::search::{Budget, Outcome, compactness, settle_branch};
use crate::syntax::{Connective, Formula, Name, Term};
use crate::words::analysis::{Finding, findings, premises_needed, stages};

/// How far the fair construction is run in the hope of a completed branch.
const MOST_FAIR_STEPS: usize = 300;
/// How much of it is shown if none comes.
const SAMPLE_STEPS: usize = 12;

#[derive(Serialize, Deserialize)]
pub struct Analyse(pub Json<Tableau>);

impl Job for Analyse {
    type Answer = Vec<Finding>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        findings(&self.0.0)
    }
}

/// Nothing, unless the tableau is closed.
#[derive(Serialize, Deserialize)]
pub struct PremisesNeeded(pub Json<Tableau>);

impl Job for PremisesNeeded {
    type Answer = Option<Finding>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        Some(premises_needed(&self.0.0, &needed(&self.0.0)?))
    }
}

/// Closes a tableau if the prover can, and otherwise goes on with it by the fair construction.
#[derive(Serialize, Deserialize)]
pub struct Finish(pub Json<Tableau>);

impl Job for Finish {
    type Answer = Json<Tableau>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        let start = self.0.0;
        let fairly = |steps| {
            let mut construction = Construction::new(start.clone(), Strategy::Priority);
            std::iter::from_fn(|| construction.step()).take(steps).for_each(drop);
            construction.tableau().clone()
        };
        let ended = || Some(fairly(MOST_FAIR_STEPS)).filter(|it| it.status() != Status::Unfinished);
        Json(closed(&start).or_else(ended).unwrap_or_else(|| fairly(SAMPLE_STEPS)))
    }
}

fn closed(start: &Tableau) -> Option<Tableau> {
    let (mut tableau, mut budget) = (start.clone(), Budget::new(Budget::SECOND));
    for leaf in start.open_leaves() {
        let Outcome::Valid(steps) = settle_branch(start.branch(leaf), &mut budget) else {
            return None;
        };
        let mut nodes = vec![leaf];
        for step in steps {
            nodes.extend(tableau.apply(nodes[step.node], step.action).ok()?);
        }
    }
    Some(tableau)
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
    /// The run as it stands after each stage.
    type Answer = Vec<(Finding, Json<Tableau>)>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        let red = |vertex: usize| {
            Formula::atom(Name::new("Red"), vec![Term::constant(Name::new(&format!("v{vertex}")))])
        };
        let edge = |from, to| Formula::binary(Connective::Iff, red(from), red(to).negated());
        let up_to = |count| {
            let path = (0..).map(|vertex| edge(vertex, vertex + 1));
            let premises = [edge(0, self.shortcut)].into_iter().chain(path);
            let run = compactness::run(premises, count, MAX_LAB_STEPS).ok()?;
            (run.stages.len() == count).then(|| (stages(&run), Json(run.tableau)))
        };
        (1..=self.stages).map_while(up_to).collect()
    }
}
