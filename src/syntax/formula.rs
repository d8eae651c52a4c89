use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::term::{Measure, compare_by_measure};
use super::{Name, Term, TermKind};

/// A formula. It is shared, so a clone is cheap, and so is a comparison. The order is fixed but means nothing.
///
/// Formulae that differ only in the names of their bound variables are equal.
#[derive(Clone)]
pub struct Formula(Arc<(Measure, Kind)>);

/// What a formula is made of.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// ⊤
    Top,
    /// ⊥
    Bottom,
    /// A predicate with its arguments, or a sentence letter with none.
    Atom(Name, Vec<Term>),
    /// s = t
    Equal(Term, Term),
    /// ¬φ
    Not(Formula),
    /// Two formulae joined by a connective.
    Binary(Connective, Formula, Formula),
    /// ∀x φ or ∃x φ
    Quantified(Quantifier, Scope),
}

/// A binary connective, from the tightest to the loosest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Connective {
    /// ∧
    And,
    /// ∨
    Or,
    /// →
    Implies,
    /// ↔
    Iff,
}

impl Connective {
    /// Every connective, in the order of the variants.
    pub const ALL: &[Self] = &[Self::And, Self::Or, Self::Implies, Self::Iff];

    /// Whether a run of it groups to the left and is printed without brackets, as P ∧ Q ∧ R is.
    pub(super) fn chains(self) -> bool {
        match self {
            Self::And | Self::Or => true,
            Self::Implies | Self::Iff => false,
        }
    }

    /// Whether the paper lacks it.
    pub(crate) fn is_addition(self) -> bool {
        !matches!(self, Self::And | Self::Or | Self::Implies)
    }
}

/// A quantifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Quantifier {
    /// ∀
    Forall,
    /// ∃
    Exists,
}

/// What a quantifier governs. In the body its variable is index 0; the name is kept for printing alone.
#[derive(Clone, Debug)]
pub struct Scope {
    name: Name,
    body: Formula,
}

impl Formula {
    /// The formula made of `kind`.
    #[doc(hidden)]
    pub fn new(kind: Kind) -> Self {
        let measure = match &kind {
            Kind::Top => Measure::of(1, []),
            Kind::Bottom => Measure::of(2, []),
            Kind::Atom(name, arguments) => Measure::of_application(name, arguments),
            Kind::Equal(left, right) => Measure::of(3, [left.measure(), right.measure()]),
            Kind::Not(inner) => Measure::of(4, [inner.measure()]),
            Kind::Binary(by, left, right) => {
                Measure::of(10 + *by as u64, [left.measure(), right.measure()])
            }
            Kind::Quantified(by, scope) => {
                let measure = Measure::of(20 + *by as u64, [scope.body.measure()]);
                Measure { loose: measure.loose.saturating_sub(1), ..measure }
            }
        };
        Self(Arc::new((measure, kind)))
    }

    #[doc(hidden)]
    pub fn atom(predicate: Name, arguments: Vec<Term>) -> Self {
        Self::new(Kind::Atom(predicate, arguments))
    }

    #[doc(hidden)]
    pub fn binary(connective: Connective, left: Self, right: Self) -> Self {
        Self::new(Kind::Binary(connective, left, right))
    }

    #[doc(hidden)]
    pub fn quantified(quantifier: Quantifier, scope: Scope) -> Self {
        Self::new(Kind::Quantified(quantifier, scope))
    }

    /// ¬φ, also where φ is a negation itself.
    pub fn negated(&self) -> Self {
        Self::new(Kind::Not(self.clone()))
    }

    /// What the formula is made of.
    pub fn kind(&self) -> &Kind {
        &self.0.1
    }

    /// φ, if this is ¬φ.
    pub fn negand(&self) -> Option<&Self> {
        match self.kind() {
            Kind::Not(inner) => Some(inner),
            _ => None,
        }
    }

    /// Whether it has no connective and no quantifier. ⊤, ⊥ and equations count.
    pub fn is_atomic(&self) -> bool {
        matches!(self.kind(), Kind::Top | Kind::Bottom | Kind::Atom(..) | Kind::Equal(..))
    }

    /// Whether it is atomic, or the negation of an atomic formula.
    pub fn is_literal(&self) -> bool {
        self.negand().unwrap_or(self).is_atomic()
    }

    /// Whether each of its variables is bound within it. Only the parts of a [`Scope`] can fail this.
    pub fn is_sentence(&self) -> bool {
        self.measure().loose == 0
    }

    /// The height of the formula's tree, terms included: 1 for a sentence letter.
    pub fn nesting(&self) -> usize {
        self.measure().nesting as usize
    }

    /// The immediate subformulae. That of a quantifier is its body, with the variable loose.
    #[doc(hidden)]
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        let parts = match self.kind() {
            Kind::Not(inner) => [Some(inner), None],
            Kind::Binary(_, left, right) => [Some(left), Some(right)],
            Kind::Quantified(_, scope) => [Some(&scope.body), None],
            _ => [None, None],
        };
        parts.into_iter().flatten()
    }

    /// The arguments of an atom, or the sides of an equation. Other formulae have none.
    #[doc(hidden)]
    pub fn arguments(&self) -> impl Iterator<Item = &Term> {
        let (listed, sides): (&[Term], _) = match self.kind() {
            Kind::Atom(_, arguments) => (arguments, None),
            Kind::Equal(left, right) => (&[], Some([left, right])),
            _ => (&[], None),
        };
        listed.iter().chain(sides.into_iter().flatten())
    }

    /// Visits the formula and then each subformula, from left to right.
    #[doc(hidden)]
    pub fn each_subformula(&self, visit: &mut dyn FnMut(&Self)) {
        visit(self);
        self.parts().for_each(|part| part.each_subformula(visit));
    }

    /// Visits each term and subterm, from left to right.
    #[doc(hidden)]
    pub fn each_term(&self, visit: &mut dyn FnMut(&Term)) {
        self.each_subformula(&mut |part| {
            part.arguments().for_each(|term| term.each_subterm(visit))
        });
    }

    /// Replaces each outermost term for which `change` gives a new one, which must be closed.
    #[doc(hidden)]
    pub fn replace_terms(&self, change: &mut dyn FnMut(&Term) -> Option<Term>) -> Self {
        self.rebuild(0, false, &mut |term, _| term.replace(change))
    }

    /// Maps the arguments of the atoms. `change` is told how many quantifiers stand between.
    fn rebuild(
        &self,
        depth: usize,
        loose_only: bool,
        change: &mut dyn FnMut(&Term, usize) -> Term,
    ) -> Self {
        if loose_only && self.measure().loose as usize <= depth {
            return self.clone();
        }
        Self::new(match self.kind() {
            Kind::Top | Kind::Bottom => return self.clone(),
            Kind::Atom(name, terms) => {
                Kind::Atom(name.clone(), terms.iter().map(|term| change(term, depth)).collect())
            }
            Kind::Equal(left, right) => Kind::Equal(change(left, depth), change(right, depth)),
            Kind::Not(inner) => Kind::Not(inner.rebuild(depth, loose_only, change)),
            Kind::Binary(by, left, right) => Kind::Binary(
                *by,
                left.rebuild(depth, loose_only, change),
                right.rebuild(depth, loose_only, change),
            ),
            Kind::Quantified(by, Scope { name, body }) => Kind::Quantified(
                *by,
                Scope::new(name.clone(), body.rebuild(depth + 1, loose_only, change)),
            ),
        })
    }

    fn measure(&self) -> Measure {
        self.0.0
    }
}

compare_by_measure!(Formula);

impl Scope {
    /// A scope over `body`, in which index 0 is the variable.
    #[doc(hidden)]
    pub fn new(name: Name, body: Formula) -> Self {
        Self { name, body }
    }

    /// Turns each occurrence of the constant `name` in a sentence into the variable of a new scope.
    #[doc(hidden)]
    pub fn binding(name: Name, sentence: &Formula) -> Self {
        let body = sentence.rebuild(0, false, &mut |term, depth| {
            term.replace(&mut |part| {
                (part.as_constant() == Some(&name)).then(|| Term::variable(depth))
            })
        });
        Self { name, body }
    }

    /// The variable's name, as it was written.
    pub fn name(&self) -> &Name {
        &self.name
    }

    /// The formula that the quantifier governs.
    pub fn body(&self) -> &Formula {
        &self.body
    }

    /// φ\[t/x\], for the scope of a sentence and a closed term. Nothing can be captured.
    pub fn instance(&self, term: &Term) -> Formula {
        self.body.rebuild(0, true, &mut |argument, depth| {
            argument.replace(&mut |part| match part.kind() {
                TermKind::Variable(index) if *index == depth => Some(term.clone()),
                _ => part.is_closed().then(|| part.clone()),
            })
        })
    }

    /// Whether the variable does not occur in the body.
    pub fn is_vacuous(&self) -> bool {
        let mut occurs = false;
        self.body.rebuild(0, true, &mut |term, depth| {
            term.each_subterm(&mut |part| occurs |= *part.kind() == TermKind::Variable(depth));
            term.clone()
        });
        !occurs
    }

    /// The same variable, over the negated body.
    #[doc(hidden)]
    pub fn negated(&self) -> Self {
        Self::new(self.name.clone(), self.body.negated())
    }
}

impl Ord for Scope {
    fn cmp(&self, other: &Self) -> Ordering {
        self.body.cmp(&other.body)
    }
}

impl PartialOrd for Scope {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Scope {
    fn eq(&self, other: &Self) -> bool {
        self.body == other.body
    }
}

impl Eq for Scope {}
