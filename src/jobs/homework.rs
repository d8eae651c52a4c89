//! Reading a sheet, settling its exercises, and scoring a student's work.

use serde::{Deserialize, Serialize};

use super::{Host, Job, Json};
use crate::homework::sheet::Sheet;
use crate::homework::{Assignment, Marked, Submission, Survey};
use crate::tutor::exercise::Exercise;

/// Reads files, each given by its name and its bytes.
#[derive(Serialize, Deserialize)]
pub struct ReadSheets(pub Vec<(String, Vec<u8>)>);

impl Job for ReadSheets {
    type Answer = Json<Vec<(String, Sheet)>>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        Json(
            self.0
                .into_iter()
                .map(|(name, bytes)| (name.clone(), Sheet::read(&name, &bytes)))
                .collect(),
        )
    }
}

#[derive(Serialize, Deserialize)]
pub struct Settle(pub Json<Exercise>);

impl Job for Settle {
    type Answer = Json<Survey>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        Json(Survey::of(&self.0.0))
    }
}

#[derive(Serialize, Deserialize)]
pub struct Score(pub Json<Assignment>, pub Json<Submission>);

impl Job for Score {
    type Answer = Json<Marked>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        Json(self.0.0.mark(&self.1.0))
    }
}
