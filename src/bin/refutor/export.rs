use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use refutor::limits::MAX_STEPS;
use refutor::render::View;
use refutor::render::export::{Export, Format};
use refutor::syntax::Notation;
use refutor::transform::from_lk;
use refutor::words::lab;

use crate::failure::{Failure, Outcome};
use crate::input::Source;
use crate::output;
use crate::proof::Proof;

#[derive(clap::Args)]
pub struct Arguments {
    /// A tableau or an LK derivation, as JSON
    file: PathBuf,
    /// The kind of document
    #[arg(long, default_value = "text", value_parser = one_of(Format::ALL, Format::key))]
    format: Format,
    /// How the proof is drawn [default: blocks, and lk for an LK derivation]
    #[arg(long, value_parser = one_of(View::ALL, View::key))]
    view: Option<View>,
    /// How formulae are written
    #[arg(long, default_value = "paper", value_parser = one_of(Notation::ALL, Notation::key))]
    notation: Notation,
    /// For LaTeX: a whole document rather than a fragment
    #[arg(long)]
    standalone: bool,
}

fn one_of<T: Copy + Send + Sync + 'static, const N: usize>(
    values: [T; N],
    key: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(values.map(key)).try_map(move |name| {
        values.into_iter().find(|&value| key(value) == name).ok_or("unknown value")
    })
}

pub fn run(arguments: &Arguments, json: bool) -> Outcome {
    let Arguments { format, view, notation, standalone, .. } = *arguments;
    let export = |view| Export { view, format, notation, standalone };
    let source = Source::read(&arguments.file)?;
    let document = match (Proof::read(&source, json).map_err(Failure::aside)?, view) {
        (Proof::Tableau(tableau), view) => export(view.unwrap_or_default()).tableau(&tableau),
        (Proof::Derivation(derivation), None | Some(View::Lk)) => {
            export(View::Lk).derivation(&derivation)
        }
        (Proof::Derivation(derivation), Some(view)) => {
            let tableau = from_lk::tableau(&derivation, MAX_STEPS);
            export(view).tableau(&tableau.map_err(|failure| source.bad(lab::failure(&failure)))?)
        }
    };
    output::bytes(document.map_err(|limit| source.bad(limit))?.as_bytes())
}
