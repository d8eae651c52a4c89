//! The plain methods, against which the clever ones are tested.

use refutor::semantics::{Model, tuples};
use refutor::syntax::{Connective, Formula, Kind, Quantifier, Sequent, Signature, Term, TermKind};

/// Tarski's definition, with no short cut.
pub fn truth(model: &Model, formula: &Formula, values: &mut Vec<usize>) -> bool {
    match formula.kind() {
        Kind::Top => true,
        Kind::Bottom => false,
        Kind::Atom(name, arguments) => {
            model.truth(name, &elements(model, arguments, values)).unwrap()
        }
        Kind::Equal(left, right) => element(model, left, values) == element(model, right, values),
        Kind::Not(inner) => !truth(model, inner, values),
        Kind::Binary(connective, left, right) => {
            let (left, right) = (truth(model, left, values), truth(model, right, values));
            match connective {
                Connective::And => left && right,
                Connective::Or => left || right,
                Connective::Implies => !left || right,
                Connective::Iff => left == right,
                _ => panic!("the oracle has no truth table for {connective:?}"),
            }
        }
        Kind::Quantified(quantifier, scope) => {
            let mut truths = (0..model.size()).map(|element| {
                values.push(element);
                let truth = truth(model, scope.body(), values);
                values.pop();
                truth
            });
            if *quantifier == Quantifier::Forall {
                truths.all(|truth| truth)
            } else {
                truths.any(|truth| truth)
            }
        }
    }
}

/// Every model of a signature over that many elements.
pub fn models(signature: &Signature, size: usize) -> impl Iterator<Item = Model> {
    let rows = |symbol: &refutor::syntax::Symbol| {
        tuples(size, symbol.arity).map(|row| (symbol.clone(), row)).collect::<Vec<_>>()
    };
    let cells: Vec<_> = signature.symbols().iter().flat_map(rows).collect();
    let count: usize =
        cells.iter().map(|(symbol, _)| if symbol.is_predicate { 2 } else { size }).product();
    (0..count).map(move |mut code| {
        let mut model = Model::new(size);
        for (symbol, row) in &cells {
            if symbol.is_predicate {
                model.set_truth(&symbol.name, row.clone(), code % 2 == 1);
                code /= 2;
            } else {
                model.set_value(&symbol.name, row.clone(), code % size);
                code /= size;
            }
        }
        model
    })
}

pub fn smallest_countermodel(sequent: &Sequent, largest: usize) -> Option<usize> {
    let (block, signature) = (sequent.block(), sequent.signature());
    let refutes =
        |model: Model| block.iter().all(|formula| truth(&model, formula, &mut Vec::new()));
    (1..=largest).find(|&size| models(&signature, size).any(refutes))
}

fn element(model: &Model, term: &Term, values: &[usize]) -> usize {
    match term.kind() {
        TermKind::Variable(index) => values[values.len() - 1 - index],
        TermKind::Apply(name, arguments) => {
            model.value(name, &elements(model, arguments, values)).unwrap()
        }
    }
}

fn elements(model: &Model, terms: &[Term], values: &[usize]) -> Vec<usize> {
    terms.iter().map(|term| element(model, term, values)).collect()
}
