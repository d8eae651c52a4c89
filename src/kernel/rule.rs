use crate::syntax::{Connective, Formula, Kind, Quantifier, Scope, Term};

/// The paper's eleven rules, its cut, and three additions for ↔ and identity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// ¬¬φ gives φ.
    NotNot,
    /// φ ∧ ψ gives φ, ψ.
    And,
    /// ¬(φ ∨ ψ) gives ¬φ, ¬ψ.
    NotOr,
    /// ¬(φ → ψ) gives φ, ¬ψ.
    NotImplies,
    /// ¬(φ ∧ ψ) splits into ¬φ and ¬ψ.
    NotAnd,
    /// φ ∨ ψ splits into φ and ψ.
    Or,
    /// φ → ψ splits into ¬φ and ψ.
    Implies,
    /// ∀x φ stays, and gives φ on a term of the branch.
    Forall,
    /// ¬∃x φ stays, and gives ¬φ on a term of the branch.
    NotExists,
    /// ∃x φ gives φ on a fresh witness.
    Exists,
    /// ¬∀x φ gives ¬φ on a fresh witness.
    NotForall,
    /// Any block splits into θ and ¬θ.
    Cut,
    /// φ ↔ ψ splits into φ, ψ and ¬φ, ¬ψ.
    Iff,
    /// ¬(φ ↔ ψ) splits into φ, ¬ψ and ¬φ, ψ.
    NotIff,
    /// An equation of the block rewrites a literal, which stays.
    Rewrite,
}

/// Smullyan's uniform notation: what a formula's rule does with it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Shape {
    Literal,
    Alpha(Vec<Formula>),
    Beta(Vec<Formula>, Vec<Formula>),
    /// The scope's instance is the result, so for ¬∃ it holds the negation.
    Gamma(Scope),
    /// The scope's instance is the result, so for ¬∀ it holds the negation.
    Delta(Scope),
}

/// The table of rules. Every other part asks it.
fn table(formula: &Formula) -> Option<(Rule, Shape)> {
    use {Connective::*, Quantifier::*, Shape::*};
    let (is, not) = (Formula::clone, Formula::negated);
    Some(match formula.kind() {
        Kind::Binary(And, a, b) => (Rule::And, Alpha(vec![is(a), is(b)])),
        Kind::Binary(Or, a, b) => (Rule::Or, Beta(vec![is(a)], vec![is(b)])),
        Kind::Binary(Implies, a, b) => (Rule::Implies, Beta(vec![not(a)], vec![is(b)])),
        Kind::Binary(Iff, a, b) => (Rule::Iff, Beta(vec![is(a), is(b)], vec![not(a), not(b)])),
        Kind::Quantified(Forall, scope) => (Rule::Forall, Gamma(scope.clone())),
        Kind::Quantified(Exists, scope) => (Rule::Exists, Delta(scope.clone())),
        Kind::Not(negand) => match negand.kind() {
            Kind::Not(a) => (Rule::NotNot, Alpha(vec![is(a)])),
            Kind::Binary(And, a, b) => (Rule::NotAnd, Beta(vec![not(a)], vec![not(b)])),
            Kind::Binary(Or, a, b) => (Rule::NotOr, Alpha(vec![not(a), not(b)])),
            Kind::Binary(Implies, a, b) => (Rule::NotImplies, Alpha(vec![is(a), not(b)])),
            Kind::Binary(Iff, a, b) => {
                (Rule::NotIff, Beta(vec![is(a), not(b)], vec![not(a), is(b)]))
            }
            Kind::Quantified(Forall, scope) => (Rule::NotForall, Delta(scope.negated())),
            Kind::Quantified(Exists, scope) => (Rule::NotExists, Gamma(scope.negated())),
            Kind::Top | Kind::Bottom | Kind::Atom(..) | Kind::Equal(..) => return None,
        },
        Kind::Top | Kind::Bottom | Kind::Atom(..) | Kind::Equal(..) => return None,
    })
}

impl Shape {
    pub fn of(formula: &Formula) -> Self {
        table(formula).map_or(Self::Literal, |(_, shape)| shape)
    }
}

impl Rule {
    /// Every rule, the paper's first.
    pub const ALL: &[Self] = &[
        Self::NotNot,
        Self::And,
        Self::NotOr,
        Self::NotImplies,
        Self::NotAnd,
        Self::Or,
        Self::Implies,
        Self::Forall,
        Self::NotExists,
        Self::Exists,
        Self::NotForall,
        Self::Cut,
        Self::Iff,
        Self::NotIff,
        Self::Rewrite,
    ];

    /// The rule that takes this formula apart. A literal has none.
    pub fn of(formula: &Formula) -> Option<Self> {
        table(formula).map(|(rule, _)| rule)
    }

    /// The rule's name in JSON and on the tree's edges.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::NotNot => "¬¬",
            Self::And => "∧",
            Self::NotOr => "¬∨",
            Self::NotImplies => "¬→",
            Self::NotAnd => "¬∧",
            Self::Or => "∨",
            Self::Implies => "→",
            Self::Forall => "∀",
            Self::NotExists => "¬∃",
            Self::Exists => "∃",
            Self::NotForall => "¬∀",
            Self::Cut => "cut",
            Self::Iff => "↔",
            Self::NotIff => "¬↔",
            Self::Rewrite => "=",
        }
    }

    /// The rule of that name.
    pub fn from_symbol(symbol: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|rule| rule.symbol() == symbol)
    }

    /// Whether it is ∀ or ¬∃.
    pub fn is_gamma(self) -> bool {
        matches!(self, Self::Forall | Self::NotExists)
    }

    /// Whether it is ∃ or ¬∀.
    pub fn is_delta(self) -> bool {
        matches!(self, Self::Exists | Self::NotForall)
    }
}

/// Something to do to a block.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Move {
    /// The α or β rule of a formula.
    Expand(Formula),
    /// The γ or δ rule of a formula, on a term.
    Instantiate(Formula, Term),
    /// A split into a formula and its negation.
    Cut(Formula),
    /// The rule for identity.
    Rewrite {
        /// A literal of the block, which stays.
        literal: Formula,
        /// An equation of the block.
        equation: Formula,
        /// The literal, with one side of the equation put for the other in one or more places.
        result: Formula,
    },
}

impl Move {
    /// The principal formula, or the cut formula.
    pub fn formula(&self) -> &Formula {
        match self {
            Self::Expand(formula) | Self::Instantiate(formula, _) | Self::Cut(formula) => formula,
            Self::Rewrite { literal, .. } => literal,
        }
    }

    /// The term of a γ or δ move.
    pub fn term(&self) -> Option<&Term> {
        match self {
            Self::Instantiate(_, term) => Some(term),
            _ => None,
        }
    }

    /// The rule that it applies. A move on a literal, which the kernel refuses, counts as `=`.
    pub fn rule(&self) -> Rule {
        match self {
            Self::Expand(formula) | Self::Instantiate(formula, _) => {
                Rule::of(formula).unwrap_or(Rule::Rewrite)
            }
            Self::Cut(_) => Rule::Cut,
            Self::Rewrite { .. } => Rule::Rewrite,
        }
    }

    /// The same move, with each of its formulae and its term changed.
    pub(crate) fn map(
        &self,
        formula: impl Fn(&Formula) -> Formula,
        term: impl Fn(&Term) -> Term,
    ) -> Self {
        match self {
            Self::Expand(principal) => Self::Expand(formula(principal)),
            Self::Instantiate(principal, on) => Self::Instantiate(formula(principal), term(on)),
            Self::Cut(lemma) => Self::Cut(formula(lemma)),
            Self::Rewrite { literal, equation, result } => Self::Rewrite {
                literal: formula(literal),
                equation: formula(equation),
                result: formula(result),
            },
        }
    }
}

/// A move at a numbered node. The root is 0, and each step's children take the next free numbers, left first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Step {
    /// The leaf to extend.
    pub node: usize,
    /// The rule that the step claims to apply.
    pub rule: Rule,
    /// What to do there.
    pub action: Move,
}

impl Step {
    /// The step that makes `action` at `node`.
    pub fn new(node: usize, action: Move) -> Self {
        Self { node, rule: action.rule(), action }
    }
}
