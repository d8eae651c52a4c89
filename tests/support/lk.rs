//! LK derivations, written as text.

use refutor::formats::lk::{DerivationFile, RefusedLine};
use refutor::lk::Derivation;
use serde_json::{Value, json};

use super::sequent;

/// Lines parted by `;`, each `SEQUENT | RULE | FROM | FORMULA | TERM`, or with `EQUATION | RESULT` for the term.
pub fn file(lines: &str) -> Value {
    let line = |text: &str| {
        let fields: Vec<_> = text.split('|').map(str::trim).collect();
        let (sides, from) = (sequent(fields[0]), fields.get(2).unwrap_or(&""));
        let from: Vec<usize> = from.split_whitespace().map(|line| line.parse().unwrap()).collect();
        json!({
            "left": sides.premises(), "right": sides.conclusions(), "rule": fields[1], "from": from,
            "formula": fields.get(3), "term": fields.get(4).filter(|_| fields.len() == 5),
            "equation": fields.get(4).filter(|_| fields.len() == 6), "result": fields.get(5),
        })
    };
    let lines: Vec<Value> = lines.split(';').map(line).collect();
    json!({"version": 1, "lk": lines})
}

pub fn try_derive(lines: &str) -> Result<Derivation, RefusedLine> {
    serde_json::from_value::<DerivationFile>(file(lines)).unwrap().check()
}

pub fn derive(lines: &str) -> Derivation {
    try_derive(lines).unwrap_or_else(|refused| panic!("{lines}: {refused}"))
}
