//! Printing that neither panics on a closed pipe nor hides a full disk.

use std::io::{self, ErrorKind, Write};

use indicatif::{ProgressBar, ProgressStyle};
use refutor::semantics::Model;

use crate::failure::{Failure, Outcome};

pub fn bytes(bytes: &[u8]) -> Outcome {
    let mut out = io::stdout().lock();
    out.write_all(bytes).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Failure::PipeClosed,
        _ => Failure::Bad(format!("the output cannot be written: {error}")),
    })
}

pub fn line(text: &str) -> Outcome {
    bytes(format!("{text}\n").as_bytes())
}

pub fn json(value: &impl serde::Serialize) -> Outcome {
    line(&serde_json::to_string(value).map_err(|error| error.to_string())?)
}

/// A line on standard error.
pub fn note(text: &str) {
    let _ = writeln!(io::stderr(), "{text}");
}

/// It is drawn only where standard error is a terminal.
pub fn progress(total: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len}, {eta} left");
    ProgressBar::new(total as u64)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

/// A model for people, a symbol to a line.
pub fn model(model: &Model) -> String {
    let list =
        |elements: &[usize]| elements.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
    let mut lines = vec![format!("domain: {{{}}}", list(&(0..model.size()).collect::<Vec<_>>()))];
    lines.extend(model.constants().iter().map(|(name, value)| format!("{name} = {value}")));
    for (name, table) in model.functions() {
        let rows =
            table.iter().map(|(arguments, value)| format!("{name}({}) = {value}", list(arguments)));
        lines.push(rows.collect::<Vec<_>>().join(", "));
    }
    lines.extend(model.otherwise().map(|value| format!("any other value of a function: {value}")));
    for (name, relation) in model.predicates() {
        let facts =
            relation.iter().map(|tuple| format!("{name}({})", list(tuple))).collect::<Vec<_>>();
        lines.push(match relation.first() {
            None => format!("{name}: never true"),
            Some(tuple) if tuple.is_empty() => format!("{name}: true"),
            Some(_) => format!("{name}: only {}", facts.join(", ")),
        });
    }
    format!("  {}", lines.join("\n  "))
}
