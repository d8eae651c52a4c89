use std::path::PathBuf;

use refutor::kernel::Status;
use refutor::semantics::Model;
use refutor::words::{counted, lk};
use serde::Serialize;

use crate::failure::Outcome;
use crate::input::{self, Source};
use crate::{output, proof};

#[derive(clap::Args)]
pub struct Arguments {
    /// A tableau or an LK derivation, as JSON
    file: PathBuf,
}

#[derive(Serialize)]
struct Report {
    status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    model: Option<Model>,
    /// Whether the model that the file itself offers is a countermodel.
    #[serde(skip_serializing_if = "Option::is_none")]
    given_model_refutes: Option<bool>,
}

pub fn run(arguments: &Arguments, json: bool) -> Outcome {
    let source = Source::read(&arguments.file)?;
    if let Some(derivation) = proof::derivation(&source, json)? {
        if json {
            let report = Report { status: "derivation", model: None, given_model_refutes: None };
            return output::json(&report);
        }
        let end = derivation.end().cloned().unwrap_or_default();
        return output::line(&format!("An LK derivation of {end}: {}.", lk::size(&derivation)));
    }
    let file = source.tableau_file()?;
    let tableau = input::replay(&file, json)?;
    let steps = counted(tableau.step_count(), "step", "steps");
    let (status, summary) = match tableau.status() {
        Status::Closed => ("closed", format!("Closed in {steps}: the sequent is valid.")),
        Status::CompletedOpen => {
            ("completed-open", format!("Completed open in {steps}: the sequent is invalid."))
        }
        Status::Unfinished => {
            let open = counted(tableau.open_leaves().len(), "branch is", "branches are");
            ("unfinished", format!("Unfinished after {steps}: {open} still open."))
        }
    };
    let given = file.model.map(|model| model.refutes(tableau.sequent()));
    let given_model_refutes = given.as_ref().map(|refutes| *refutes == Ok(true));
    let report = Report { status, model: tableau.countermodel(), given_model_refutes };
    if json {
        return output::json(&report);
    }
    let given = given.map(|refutes| match refutes {
        Ok(true) => "The model in the file is a countermodel: the sequent is invalid.".to_owned(),
        Ok(false) => "The model in the file is not a countermodel.".to_owned(),
        Err(error) => format!("The model in the file does not fit: {error}."),
    });
    let lines = [Some(summary), report.model.as_ref().map(output::model), given];
    output::line(&lines.into_iter().flatten().collect::<Vec<_>>().join("\n"))
}
