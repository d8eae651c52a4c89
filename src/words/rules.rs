//! A card for each rule: its schema, and what it says in plain words.

use super::Text;
use crate::kernel::Rule;
use crate::text;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Card {
    /// "type α", and so on.
    pub family: &'static str,
    /// The block above the line, in the canonical symbols.
    pub above: &'static str,
    /// The one or two blocks below it.
    pub below: &'static [&'static str],
    pub gloss: Text,
}

pub fn card(rule: Rule) -> Card {
    let (family, above, below, gloss): (_, _, &[_], _) = match rule {
        Rule::NotNot => ("type α", "Π, ¬¬φ", &["Π, φ"], "Two negations cancel."),
        Rule::And => {
            ("type α", "Π, φ ∧ ψ", &["Π, φ, ψ"], "Both parts are true, so both go into one block.")
        }
        Rule::NotOr => (
            "type α",
            "Π, ¬(φ ∨ ψ)",
            &["Π, ¬φ, ¬ψ"],
            "Neither part is true, so both negations go into one block.",
        ),
        Rule::NotImplies => (
            "type α",
            "Π, ¬(φ → ψ)",
            &["Π, φ, ¬ψ"],
            "A conditional fails in one way only: `φ` is true and `ψ` is false.",
        ),
        Rule::NotAnd => (
            "type β",
            "Π, ¬(φ ∧ ψ)",
            &["Π, ¬φ", "Π, ¬ψ"],
            "One part is false, but we do not know which. Each case gets a branch.",
        ),
        Rule::Or => (
            "type β",
            "Π, φ ∨ ψ",
            &["Π, φ", "Π, ψ"],
            "One part is true, but we do not know which. Each case gets a branch.",
        ),
        Rule::Implies => (
            "type β",
            "Π, φ → ψ",
            &["Π, ¬φ", "Π, ψ"],
            "A conditional is true when `φ` is false or `ψ` is true. Each case gets a branch.",
        ),
        Rule::Iff => (
            "type β",
            "Π, φ ↔ ψ",
            &["Π, φ, ψ", "Π, ¬φ, ¬ψ"],
            "The parts agree: both are true, or both are false.",
        ),
        Rule::NotIff => (
            "type β",
            "Π, ¬(φ ↔ ψ)",
            &["Π, φ, ¬ψ", "Π, ¬φ, ψ"],
            "The parts differ: one is true and the other false, either way round.",
        ),
        Rule::Forall => (
            "type γ",
            "Π, ∀x φ",
            &["Π, ∀x φ, φ[t/x]"],
            "Everything is `φ`, so anything that the branch has named is. The formula stays, to \
             be used again.",
        ),
        Rule::NotExists => (
            "type γ",
            "Π, ¬∃x φ",
            &["Π, ¬∃x φ, ¬φ[t/x]"],
            "Nothing is `φ`, so nothing that the branch has named is. The formula stays, to be \
             used again.",
        ),
        Rule::Exists => (
            "type δ",
            "Π, ∃x φ",
            &["Π, φ[c/x]"],
            "Something is `φ`, but we do not know what. Give it a name that this branch has not \
             used.",
        ),
        Rule::NotForall => (
            "type δ",
            "Π, ¬∀x φ",
            &["Π, ¬φ[c/x]"],
            "Something is not `φ`, but we do not know what. Give it a name that this branch has \
             not used.",
        ),
        Rule::Cut => (
            "a lemma",
            "Π",
            &["Π, θ", "Π, ¬θ"],
            "Any sentence is true or false. Use `θ` on the left, and prove it on the right.",
        ),
        Rule::Rewrite => (
            "identity",
            "Π, s = t, φ(s)",
            &["Π, s = t, φ(s), φ(t)"],
            "Two names for one thing can stand for each other in a literal, either way round.",
        ),
    };
    Card { family, above, below, gloss: text!(gloss) }
}

/// What the card says of a literal, which has no rule of its own.
pub fn literal() -> Text {
    text!(
        "An atom or a negated atom. No rule takes it apart, and a block closes when it holds both \
         an atom and its negation."
    )
}
