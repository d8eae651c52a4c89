//! The searches behind hints, solutions, par, and the refutation of a stale witness.

use serde::{Deserialize, Serialize};

use super::{Host, Job, Json};
use crate::search::{Budget, Outcome, settle};
use crate::syntax::{Formula, Sequent, Term};
use crate::tutor::exercise::Saved;
use crate::tutor::hint::{Aim, EFFORT, Plan};
use crate::tutor::stale::{self, Refutation};

/// A refusal is on screen already, so its illustration should not keep the student waiting.
const STALE_EFFORT: u64 = EFFORT / 10;

#[derive(Serialize, Deserialize)]
pub struct MakePlan {
    pub saved: Json<Saved>,
    pub aim: Aim,
}

impl Job for MakePlan {
    type Answer = Json<Option<Plan>>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        let opened = self.saved.0.open().ok();
        Json(opened.and_then(|(exercise, work)| Plan::make(&exercise, &work, self.aim, EFFORT)))
    }
}

/// The length of the shortest proof that the prover finds.
#[derive(Serialize, Deserialize)]
pub struct FindPar(pub Sequent);

impl Job for FindPar {
    type Answer = Option<usize>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        match settle(&self.0, &mut Budget::new(EFFORT)) {
            Outcome::Valid(steps) => Some(steps.len()),
            _ => None,
        }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RefuteWitness {
    pub block: Vec<Formula>,
    pub delta: Formula,
    pub witness: Term,
}

impl Job for RefuteWitness {
    type Answer = Json<Option<Refutation>>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        Json(stale::refute(&self.block, &self.delta, &self.witness, STALE_EFFORT))
    }
}
