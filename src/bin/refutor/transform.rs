//! `lk` and `cut-free`.

use std::path::PathBuf;

use refutor::limits::MAX_STEPS;
use refutor::transform::{Failure, cut, from_lk, to_lk};

use crate::failure::Outcome;
use crate::input::Source;
use crate::proof::Proof;

#[derive(clap::Args)]
pub struct Arguments {
    /// A closed tableau or an LK derivation, as JSON
    file: PathBuf,
}

pub fn lk(arguments: &Arguments, json: bool) -> Outcome {
    run(arguments, json, |proof| match proof {
        Proof::Tableau(tableau) => to_lk::derivation(&tableau).map(Proof::Derivation),
        Proof::Derivation(lines) => from_lk::tableau(&lines, MAX_STEPS).map(Proof::Tableau),
    })
}

pub fn cut_free(arguments: &Arguments, json: bool) -> Outcome {
    run(arguments, json, |proof| match proof {
        Proof::Tableau(tableau) => cut::eliminate(&tableau, MAX_STEPS).map(Proof::Tableau),
        Proof::Derivation(ref lines) if lines.cuts() == 0 => Ok(proof),
        Proof::Derivation(lines) => {
            from_lk::hauptsatz(&lines, MAX_STEPS).map(|(_, free)| Proof::Derivation(free))
        }
    })
}

fn run(arguments: &Arguments, json: bool, make: fn(Proof) -> Result<Proof, Failure>) -> Outcome {
    let source = Source::read(&arguments.file)?;
    make(Proof::read(&source, json)?).map_err(|failure| source.bad(failure))?.print(json)
}
