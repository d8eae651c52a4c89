use std::collections::BTreeSet;

use super::{Formula, Signature};

/// Γ ⇒ Δ. The sides are kept as written, since a block does not tell its sequent (`oss:non-iniettiva`).
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Sequent {
    premises: Vec<Formula>,
    conclusions: Vec<Formula>,
}

impl Sequent {
    /// Takes on trust that the formulae are sentences and agree on each symbol's arity.
    #[doc(hidden)]
    pub fn new(premises: Vec<Formula>, conclusions: Vec<Formula>) -> Self {
        Self { premises, conclusions }
    }

    /// Γ
    pub fn premises(&self) -> &[Formula] {
        &self.premises
    }

    /// Δ
    pub fn conclusions(&self) -> &[Formula] {
        &self.conclusions
    }

    /// The premises and then the conclusions.
    pub fn formulae(&self) -> impl Iterator<Item = &Formula> {
        self.premises.iter().chain(&self.conclusions)
    }

    /// The associated block Γ ∪ ¬\[Δ\], in the order written and with each formula once.
    pub fn block(&self) -> Vec<Formula> {
        let mut seen = BTreeSet::new();
        let all =
            self.premises.iter().cloned().chain(self.conclusions.iter().map(Formula::negated));
        all.filter(|formula| seen.insert(formula.clone())).collect()
    }

    /// Whether the sides are the same as sets, whatever the order and the repetitions.
    #[doc(hidden)]
    pub fn has_sides_of(&self, other: &Self) -> bool {
        let same = |a: &[Formula], b: &[Formula]| {
            a == b || BTreeSet::from_iter(a) == BTreeSet::from_iter(b)
        };
        same(&self.premises, &other.premises) && same(&self.conclusions, &other.conclusions)
    }

    /// The symbols of both sides.
    #[doc(hidden)]
    pub fn signature(&self) -> Signature {
        Signature::of(self.formulae())
    }
}
