use clap::builder::{PossibleValuesParser, TypedValueParser};
use refutor::formats::tptp;
use refutor::syntax::{Math, Notation};
use serde_json::json;

use crate::failure::Outcome;
use crate::input::{self, SequentSource};
use crate::output;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    source: SequentSource,
    /// Print it in this notation
    #[arg(long, value_parser = notation(), conflicts_with = "tptp")]
    notation: Option<Notation>,
    /// Print it as a TPTP problem
    #[arg(long)]
    tptp: bool,
}

/// Reads the name of a notation, and lists the names in the help.
pub fn notation() -> impl TypedValueParser<Value = Notation> {
    PossibleValuesParser::new(Notation::ALL.iter().map(|notation| notation.key()))
        .map(|key| Notation::from_key(&key).unwrap_or_default())
}

pub fn run(arguments: &Arguments, json: bool) -> Outcome {
    let reading = arguments.source.source()?.sequent()?;
    if json {
        let (sequent, warnings) = reading;
        return output::json(&json!({"sequent": sequent, "warnings": warnings}));
    }
    let sequent = input::warned(reading);
    output::line(&match arguments.notation {
        Some(notation) => Math::Sequent(&sequent).text(notation),
        None if arguments.tptp => tptp::write(&sequent).trim_end().to_owned(),
        None => sequent.to_string(),
    })
}
