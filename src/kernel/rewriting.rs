//! The side condition of the rule for identity.

use super::Refusal;
use crate::syntax::{Formula, Kind, Term, TermKind};

/// The result must be the literal with one side of the equation put for the other, in one place or more.
pub(crate) fn admit_rewriting(
    literal: &Formula,
    equation: &Formula,
    result: &Formula,
) -> Result<(), Refusal> {
    let Kind::Equal(left, right) = equation.kind() else {
        return Err(Refusal::NotAnEquation { formula: equation.clone() });
    };
    if [(left, right), (right, left)]
        .into_iter()
        .any(|sides| in_literal(literal, result, sides) == Some(true))
    {
        return Ok(());
    }
    Err(Refusal::NotARewriting {
        literal: literal.clone(),
        equation: equation.clone(),
        result: result.clone(),
    })
}

/// Each of these three gives `None` where `new` is no rewriting of `old`, and else whether a place was rewritten.
fn in_literal(old: &Formula, new: &Formula, sides: (&Term, &Term)) -> Option<bool> {
    match (old.kind(), new.kind()) {
        (Kind::Not(old), Kind::Not(new)) => in_literal(old, new, sides),
        (Kind::Atom(p, old), Kind::Atom(q, new)) if p == q => in_arguments(old, new, sides),
        (Kind::Equal(a, b), Kind::Equal(c, d)) => {
            Some(in_term(a, c, sides)? | in_term(b, d, sides)?)
        }
        _ => None,
    }
}

fn in_term(old: &Term, new: &Term, sides: (&Term, &Term)) -> Option<bool> {
    match (old.kind(), new.kind()) {
        _ if (old, new) == sides => Some(true),
        (TermKind::Apply(f, old), TermKind::Apply(g, new)) if f == g => {
            in_arguments(old, new, sides)
        }
        _ => None,
    }
}

fn in_arguments(old: &[Term], new: &[Term], sides: (&Term, &Term)) -> Option<bool> {
    let mut pairs = (old.len() == new.len()).then(|| old.iter().zip(new))?;
    pairs.try_fold(false, |rewritten, (old, new)| Some(rewritten | in_term(old, new, sides)?))
}
