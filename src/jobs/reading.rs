//! Reading what the page's main module has no room for.

use serde::{Deserialize, Serialize};

use super::{Host, Job};
use crate::formats::tptp;
use crate::syntax::ParseError;

/// Turns a TPTP problem into the text of a sequent.
#[derive(Serialize, Deserialize)]
pub struct ReadTptp(pub String);

impl Job for ReadTptp {
    type Answer = Result<String, ParseError>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        tptp::read(&self.0).map(|sequent| sequent.to_string())
    }
}
