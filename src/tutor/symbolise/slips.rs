//! Naming a classic error, by finding the one change that would make the answer right.

use super::check::{Likeness, compare};
use crate::syntax::{Connective, Formula, Kind, Quantifier, Scope};
use crate::tutor::edits::{self, halves, opposite, reconnected};
use crate::tutor::exercise::Symbolisation;
use crate::words::Text;
use crate::words::symbolise::Error;

const EFFORT: u64 = 100_000;
/// Mended answers that are tried for one kind of error.
const MOST_TRIES: usize = 8;

type Mend = fn(&Formula) -> Option<Formula>;

/// The more telling errors come first.
const MENDS: [(Error, Mend); 14] = {
    use Connective::{And, Iff, Implies, Or};
    [
        (Error::AllWithAnd, |part| under(part, Quantifier::Forall, And, Implies)),
        (Error::SomeWithIf, |part| under(part, Quantifier::Exists, Implies, And)),
        (Error::Converse, edits::converse),
        (Error::QuantifierOrder, edits::swapped_quantifiers),
        (Error::ArgumentOrder, edits::swapped_arguments),
        (Error::NegationScope, negation_inside),
        (Error::NegationScope, negation_outside),
        (Error::OtherQuantifier, edits::other_quantifier),
        (Error::BothWays, |part| reconnected(part, Iff, Implies)),
        (Error::BothWays, |part| edits::converse(&reconnected(part, Iff, Implies)?)),
        (Error::OneWay, |part| reconnected(part, Implies, Iff)),
        (Error::AndOr, |part| reconnected(part, And, Or)),
        (Error::AndOr, |part| reconnected(part, Or, And)),
        (Error::Negation, |part| Some(opposite(part))),
    ]
};

/// What to look at in a wrong answer, if one change would mend it. It does not give the answer away.
pub fn advice(task: &Symbolisation, answer: &Formula) -> Option<Text> {
    let is_right = |mended: &Formula| {
        let mut answers = task.answers.iter().take(MOST_TRIES);
        answers.any(|right| matches!(compare(mended, right, EFFORT), Likeness::Equivalent))
    };
    let mends = |mend: Mend| edits::once(answer, &mend).iter().take(MOST_TRIES).any(is_right);
    MENDS.iter().find(|(_, mend)| mends(*mend)).map(|(error, _)| error.advice())
}

fn under(part: &Formula, by: Quantifier, from: Connective, to: Connective) -> Option<Formula> {
    let Kind::Quantified(own, scope) = part.kind() else { return None };
    let body = reconnected(scope.body(), from, to).filter(|_| *own == by)?;
    Some(Formula::quantified(by, Scope::new(scope.name().clone(), body)))
}

/// ∀x ¬φ for ¬∀x φ, and ¬φ ∧ ¬ψ for ¬(φ ∧ ψ).
fn negation_inside(part: &Formula) -> Option<Formula> {
    match part.negand()?.kind() {
        Kind::Quantified(by, scope) => Some(Formula::quantified(*by, denying_the_predicate(scope))),
        Kind::Binary(by, left, right) => {
            Some(Formula::binary(*by, opposite(left), opposite(right)))
        }
        _ => None,
    }
}

/// The reverse, where there is a negation to move.
fn negation_outside(part: &Formula) -> Option<Formula> {
    let negations = |formula: &Formula| {
        let mut count = 0;
        formula.each_subformula(&mut |part| count += usize::from(part.negand().is_some()));
        count
    };
    let moved = negation_inside(&part.negated())?;
    (negations(&moved) < negations(part)).then(|| moved.negated())
}

/// "… are not ψ" for "… are ψ".
fn denying_the_predicate(scope: &Scope) -> Scope {
    let restricted = [Connective::Implies, Connective::And].into_iter().find_map(|by| {
        let (subject, predicate) = halves(scope.body(), by)?;
        Some(Formula::binary(by, subject, opposite(&predicate)))
    });
    Scope::new(scope.name().clone(), restricted.unwrap_or_else(|| opposite(scope.body())))
}
