//! The ways in which a wrong formula can be nearly right.

use crate::syntax::{Formula, Kind, Scope, Term, TermKind};

/// The formula without the negations in front, and how many there were.
pub fn bare(mut formula: &Formula) -> (&Formula, usize) {
    let mut negations = 0;
    while let Some(inner) = formula.negand() {
        (formula, negations) = (inner, negations + 1);
    }
    (formula, negations)
}

/// The terms that `written` has in the places of the scope's variable, if it is the body otherwise.
/// Negations in front are not compared.
pub fn fillers(scope: &Scope, written: &Formula) -> Option<Vec<Term>> {
    let mut found = Vec::new();
    match_formula(bare(scope.body()).0, bare(written).0, 0, &mut found).then_some(found)
}

fn match_formula(body: &Formula, written: &Formula, depth: usize, found: &mut Vec<Term>) -> bool {
    let depth = depth + usize::from(matches!(body.kind(), Kind::Quantified(..)));
    same_head(body, written)
        && body.parts().zip(written.parts()).all(|(a, b)| match_formula(a, b, depth, found))
        && body.arguments().zip(written.arguments()).all(|(a, b)| match_term(a, b, depth, found))
}

fn match_term(body: &Term, written: &Term, depth: usize, found: &mut Vec<Term>) -> bool {
    match (body.kind(), written.kind()) {
        (TermKind::Variable(index), _) if *index == depth => {
            found.push(written.clone());
            written.is_closed()
        }
        (TermKind::Apply(f, these), TermKind::Apply(g, those)) => {
            f == g
                && these.len() == those.len()
                && these.iter().zip(those).all(|(a, b)| match_term(a, b, depth, found))
        }
        _ => body == written,
    }
}

fn same_head(first: &Formula, second: &Formula) -> bool {
    match (first.kind(), second.kind()) {
        (Kind::Atom(p, these), Kind::Atom(q, those)) => p == q && these.len() == those.len(),
        (Kind::Binary(one, ..), Kind::Binary(other, ..)) => one == other,
        (Kind::Quantified(one, _), Kind::Quantified(other, _)) => one == other,
        (one, other) => std::mem::discriminant(one) == std::mem::discriminant(other),
    }
}

/// The proper part of `formula` that has been taken apart in `written`, with all around it left standing.
pub fn worked_part(formula: &Formula, written: &Formula) -> Option<Formula> {
    if !same_head(formula, written) {
        return None;
    }
    let pairs: Vec<_> = match (formula.kind(), written.kind()) {
        (Kind::Quantified(_, before), Kind::Quantified(_, after)) => {
            let variable = Term::constant(before.name().clone());
            vec![(before.instance(&variable), after.instance(&variable))]
        }
        _ => formula.parts().cloned().zip(written.parts().cloned()).collect(),
    };
    let (part, changed) = pairs.into_iter().find(|(before, after)| before != after)?;
    if is_result_of(&part, &changed) {
        // Under ¬ alone, the connective is still the main one.
        return formula.negand().is_none().then_some(part);
    }
    worked_part(&part, &changed)
}

/// Whether some rule could make `written` of the formula, give or take a negation.
fn is_result_of(formula: &Formula, written: &Formula) -> bool {
    let inner = formula.negand().unwrap_or(formula);
    match inner.kind() {
        Kind::Quantified(_, scope) => fillers(scope, written).is_some(),
        _ => inner.parts().any(|part| bare(part).0 == bare(written).0),
    }
}

/// Whether the formulae hold between them the atoms of `whole`, each as often as it does.
pub fn share_out(whole: &Formula, pieces: &[&Formula]) -> bool {
    let atoms = |formulae: &[&Formula]| {
        let mut atoms = Vec::new();
        for formula in formulae {
            formula.each_subformula(&mut |part| {
                if let Kind::Atom(name, _) = part.kind() {
                    atoms.push(name.clone());
                }
            });
        }
        atoms.sort();
        atoms
    };
    atoms(&[whole]) == atoms(pieces)
}
