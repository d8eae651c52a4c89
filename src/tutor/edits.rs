//! The sentences that differ from a given one in a single place. The generator depends on their order.

use crate::syntax::{Connective, Formula, Kind, Name, Quantifier, Scope, Term};

/// What one part of a sentence may become, if anything. The part's loose variables come as constants.
pub type Edit<'a> = &'a dyn Fn(&Formula) -> Option<Formula>;

/// Each result of making the edit in one place, from the outside in and from left to right.
pub fn once(sentence: &Formula, edit: Edit<'_>) -> Vec<Formula> {
    below(sentence, edit, 0)
}

fn below(sentence: &Formula, edit: Edit<'_>, depth: usize) -> Vec<Formula> {
    let mut results = Vec::from_iter(edit(sentence).filter(|edited| edited != sentence));
    match sentence.kind() {
        Kind::Not(inner) => results.extend(below(inner, edit, depth).iter().map(Formula::negated)),
        Kind::Binary(by, left, right) => {
            let join = |left, right| Formula::binary(*by, left, right);
            results
                .extend(below(left, edit, depth).into_iter().map(|new| join(new, right.clone())));
            results
                .extend(below(right, edit, depth).into_iter().map(|new| join(left.clone(), new)));
        }
        Kind::Quantified(by, scope) => {
            let opened = Opened::new(scope, &depth.to_string());
            let bodies = below(&opened.body, edit, depth + 1);
            results.extend(bodies.iter().map(|body| opened.bind(*by, body)));
        }
        _ => {}
    }
    results
}

/// A quantifier's body, with a constant in the place of its variable.
struct Opened {
    variable: Name,
    constant: Name,
    body: Formula,
}

impl Opened {
    fn new(scope: &Scope, mark: &str) -> Self {
        // No reader accepts this spelling, so it is fresh.
        let constant = Name::new(&format!("#{mark}"));
        let body = scope.instance(&Term::constant(constant.clone()));
        Self { variable: scope.name().clone(), constant, body }
    }

    fn bind(&self, by: Quantifier, body: &Formula) -> Formula {
        let body = Scope::binding(self.constant.clone(), body).body().clone();
        Formula::quantified(by, Scope::new(self.variable.clone(), body))
    }
}

/// ¬φ for φ, and φ for ¬φ.
pub fn opposite(formula: &Formula) -> Formula {
    formula.negand().cloned().unwrap_or_else(|| formula.negated())
}

/// The halves of a formula whose main connective is `by`.
pub fn halves(formula: &Formula, by: Connective) -> Option<(Formula, Formula)> {
    match formula.kind() {
        Kind::Binary(own, left, right) if *own == by => Some((left.clone(), right.clone())),
        _ => None,
    }
}

pub fn reconnected(formula: &Formula, from: Connective, to: Connective) -> Option<Formula> {
    halves(formula, from).map(|(left, right)| Formula::binary(to, left, right))
}

pub fn converse(formula: &Formula) -> Option<Formula> {
    let (left, right) = halves(formula, Connective::Implies)?;
    Some(Formula::binary(Connective::Implies, right, left))
}

pub fn dual(quantifier: Quantifier) -> Quantifier {
    match quantifier {
        Quantifier::Forall => Quantifier::Exists,
        Quantifier::Exists => Quantifier::Forall,
    }
}

pub fn other_quantifier(formula: &Formula) -> Option<Formula> {
    let Kind::Quantified(by, scope) = formula.kind() else { return None };
    Some(Formula::quantified(dual(*by), scope.clone()))
}

/// ∃y ∀x φ for ∀x ∃y φ, and so on.
pub fn swapped_quantifiers(formula: &Formula) -> Option<Formula> {
    let Kind::Quantified(first, scope) = formula.kind() else { return None };
    let outer = Opened::new(scope, "outer");
    let Kind::Quantified(second, scope) = outer.body.kind() else { return None };
    let inner = Opened::new(scope, "inner");
    Some(inner.bind(*second, &outer.bind(*first, &inner.body)))
}

pub fn swapped_arguments(formula: &Formula) -> Option<Formula> {
    let Kind::Atom(name, arguments) = formula.kind() else { return None };
    Some(Formula::atom(name.clone(), arguments.iter().rev().cloned().collect()))
}
