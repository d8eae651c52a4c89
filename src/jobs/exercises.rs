//! Checking a symbolisation, and making a fresh exercise.

use serde::{Deserialize, Serialize};

use super::{Host, Job, Json};
use crate::syntax::Formula;
use crate::tutor::exercise::Symbolisation;
use crate::tutor::generator::{Fresh, Recipe};
use crate::tutor::symbolise::{self, Judgement};
use crate::words::Text;

#[derive(Serialize, Deserialize)]
pub struct CheckSymbolisation(pub Json<Symbolisation>, pub Formula);

impl Job for CheckSymbolisation {
    /// With what to look at, where the answer makes a classic error.
    type Answer = Json<(Judgement, Option<Text>)>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        let Self(Json(task), answer) = &self;
        let judgement = symbolise::check(task, answer, symbolise::EFFORT);
        let is_wrong = matches!(judgement, Judgement::Wrong(_));
        Json((judgement, is_wrong.then(|| symbolise::advice(task, answer)).flatten()))
    }
}

#[derive(Serialize, Deserialize)]
pub struct Generate(pub Recipe);

impl Job for Generate {
    type Answer = Json<Fresh>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        Json(self.0.make())
    }
}
