//! Hints in three steps: the symbols, the main operator, and the shape of an answer.

use crate::syntax::{Formula, Kind, Name, Scope, Signature};
use crate::tutor::exercise::Symbolisation;
use crate::words::{Text, symbolise as say};

/// The hints in the order in which they are given. They lead to the instructor's first answer.
pub fn hints(task: &Symbolisation) -> Vec<Text> {
    let Some(answer) = task.answers.first() else { return Vec::new() };
    let signature = Signature::of([answer]);
    let mut names: Vec<Name> =
        signature.symbols().iter().map(|symbol| symbol.name.clone()).collect();
    names.sort();
    let mut has_identity = false;
    answer.each_subformula(&mut |part| has_identity |= matches!(part.kind(), Kind::Equal(..)));
    let mut hints = vec![say::symbols_needed(&names, has_identity), say::main_operator(answer)];
    if !answer.is_literal() {
        hints.push(say::shape(&blanked(answer).to_string().replace(BLANK, "…")));
    }
    hints
}

const BLANK: &str = "Blank";

/// The formula with a blank for each atom.
fn blanked(formula: &Formula) -> Formula {
    match formula.kind() {
        Kind::Not(inner) => blanked(inner).negated(),
        Kind::Binary(by, left, right) => Formula::binary(*by, blanked(left), blanked(right)),
        Kind::Quantified(by, scope) => {
            Formula::quantified(*by, Scope::new(scope.name().clone(), blanked(scope.body())))
        }
        _ => Formula::atom(Name::new(BLANK), Vec::new()),
    }
}
