//! Making a document of a tableau.

use serde::{Deserialize, Serialize};

use super::{Host, Job, Json};
use crate::formats::TableauFile;
use crate::render::export::Export;

#[derive(Serialize, Deserialize)]
pub struct Document {
    pub tableau: Json<TableauFile>,
    pub export: Export,
}

impl Job for Document {
    /// The document, or a sentence that says why there is none.
    type Answer = Result<String, String>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        let tableau = self.tableau.0.replay().map_err(|refused| refused.to_string())?;
        self.export.tableau(&tableau).map_err(|limit| limit.to_string())
    }
}
