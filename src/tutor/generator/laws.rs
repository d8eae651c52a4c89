//! Changes to a sentence: those that keep its meaning, and those that look as if they might.

use crate::random::Random;
use crate::syntax::{Connective, Formula, Kind, Name, Quantifier, Scope, Term};
use crate::tutor::edits::{self, Edit, dual, opposite, reconnected};

/// Each holds in both directions, with any sentences for the letters.
const LAWS: [&str; 13] = [
    "(A → B) ↔ (¬B → ¬A)",
    "(A → B) ↔ (¬A ∨ B)",
    "(A ∨ B) ↔ (¬A → B)",
    "(A → B) ↔ ¬(A ∧ ¬B)",
    "(A ∧ B) ↔ ¬(A → ¬B)",
    "(A ∨ B) ↔ ¬(¬A ∧ ¬B)",
    "¬(A ∧ B) ↔ (¬A ∨ ¬B)",
    "¬(A ∨ B) ↔ (¬A ∧ ¬B)",
    "(A ∧ B → C) ↔ (A → (B → C))",
    "(A → B ∧ C) ↔ ((A → B) ∧ (A → C))",
    "(A ∨ B → C) ↔ ((A → C) ∧ (B → C))",
    "(A ∧ (B ∨ C)) ↔ (A ∧ B ∨ A ∧ C)",
    "(A ↔ B) ↔ (¬A ↔ ¬B)",
];

pub struct Laws(Vec<(Formula, Formula)>);

impl Laws {
    pub fn new() -> Self {
        let sides =
            LAWS.iter().filter_map(|law| edits::halves(&law.parse().ok()?, Connective::Iff));
        Self(
            sides
                .flat_map(|(left, right)| [(left.clone(), right.clone()), (right, left)])
                .collect(),
        )
    }

    /// An equivalent sentence, by one law in one place, unless the law that is drawn fits nowhere.
    pub fn respell(&self, random: &mut Random, sentence: &Formula) -> Option<Formula> {
        let (from, to) = random.pick(&self.0);
        let by_law = |part: &Formula| {
            let mut values = Vec::new();
            fits(from, part, &mut values).then(|| filled(to, &values))
        };
        let edit = *random.pick::<Edit<'_>>(&[&by_law, &by_law, &by_law, &by_duality, &widened]);
        somewhere(random, sentence, edit)
    }
}

/// The sentence with one atom put by way of identity: ∃z (z = a ∧ F(z)) for F(a).
pub fn with_identity(random: &mut Random, sentence: &Formula) -> Option<Formula> {
    let (by, joint) = *random
        .pick(&[(Quantifier::Forall, Connective::Implies), (Quantifier::Exists, Connective::And)]);
    somewhere(random, sentence, &|part| {
        let Kind::Atom(name, arguments) = part.kind() else { return None };
        let equation = Formula::new(Kind::Equal(Term::variable(0), arguments.first()?.clone()));
        let body =
            Formula::binary(joint, equation, Formula::atom(name.clone(), vec![Term::variable(0)]));
        Some(Formula::quantified(by, Scope::new(Name::new("z"), body)))
    })
}

/// The sentence with one of the changes that students make by mistake.
pub fn near_miss(random: &mut Random, sentence: &Formula) -> Option<Formula> {
    let misses: [Edit<'_>; 7] = [
        &edits::converse,
        &edits::other_quantifier,
        &edits::swapped_quantifiers,
        &edits::swapped_arguments,
        &|part| reconnected(part, Connective::And, Connective::Or),
        &|part| reconnected(part, Connective::Or, Connective::And),
        &|part| part.is_atomic().then(|| part.negated()),
    ];
    let edit = *random.pick(&misses);
    somewhere(random, sentence, edit)
}

/// Makes an edit in one of the places where it fits, and drops double negations.
fn somewhere(random: &mut Random, sentence: &Formula, edit: Edit<'_>) -> Option<Formula> {
    let results = edits::once(sentence, edit);
    let edited = (!results.is_empty()).then(|| random.pick(&results).clone());
    let plainer =
        |formula: &Formula| edits::once(formula, &|part| part.negand()?.negand().cloned()).pop();
    std::iter::successors(edited, plainer).last()
}

fn fits(pattern: &Formula, part: &Formula, values: &mut Vec<(Formula, Formula)>) -> bool {
    match (pattern.kind(), part.kind()) {
        (Kind::Atom(..), _) => match values.iter().find(|(letter, _)| letter == pattern) {
            Some((_, value)) => value == part,
            None => {
                values.push((pattern.clone(), part.clone()));
                true
            }
        },
        (Kind::Not(pattern), Kind::Not(part)) => fits(pattern, part, values),
        (Kind::Binary(one, ..), Kind::Binary(other, ..)) if one == other => {
            pattern.parts().zip(part.parts()).all(|(pattern, part)| fits(pattern, part, values))
        }
        _ => false,
    }
}

fn filled(pattern: &Formula, values: &[(Formula, Formula)]) -> Formula {
    match pattern.kind() {
        Kind::Not(inner) => filled(inner, values).negated(),
        Kind::Binary(by, left, right) => {
            Formula::binary(*by, filled(left, values), filled(right, values))
        }
        _ => values
            .iter()
            .find(|(letter, _)| letter == pattern)
            .map_or(pattern, |(_, value)| value)
            .clone(),
    }
}

/// ¬∃x ¬φ for ∀x φ, and ¬∀x ¬φ for ∃x φ.
fn by_duality(part: &Formula) -> Option<Formula> {
    let Kind::Quantified(by, scope) = part.kind() else { return None };
    Some(
        Formula::quantified(dual(*by), Scope::new(scope.name().clone(), opposite(scope.body())))
            .negated(),
    )
}

/// Moves a quantifier out over a connective whose other half is a literal.
fn widened(part: &Formula) -> Option<Formula> {
    let Kind::Binary(joint, left, right) = part.kind() else { return None };
    let negates_left = match joint {
        Connective::And | Connective::Or => false,
        Connective::Implies => true,
        Connective::Iff => return None,
    };
    let (by, name, body) = match (left.kind(), right.kind()) {
        (Kind::Quantified(by, scope), _) if right.is_literal() => {
            let by = if negates_left { dual(*by) } else { *by };
            (by, scope.name(), Formula::binary(*joint, scope.body().clone(), right.clone()))
        }
        (_, Kind::Quantified(by, scope)) if left.is_literal() => {
            (*by, scope.name(), Formula::binary(*joint, left.clone(), scope.body().clone()))
        }
        _ => return None,
    };
    Some(Formula::quantified(by, Scope::new(name.clone(), body)))
}
