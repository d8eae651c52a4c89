//! Completed-open blocks and their models.
//!
//! `def:produttiva` looks at the block alone, and so would owe an instance again once it has been taken apart.
//! We judge by the branch, as `def:equa` and `def:hintikka` do.

use std::collections::BTreeSet;

use super::congruence::Congruence;
use super::{Branch, Shape};
use crate::semantics::Model;
use crate::syntax::{Formula, Kind, Name, Scope, Term, TermKind};

/// When a₀ is owed its γ instances.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Convention {
    /// Always.
    #[default]
    Paper,
    /// Where it occurs on the branch, or no other constant does.
    Textbook,
}

impl Branch {
    /// The convention that the branch is judged by.
    pub fn convention(&self) -> Convention {
        self.0.convention
    }

    /// The parameters that each γ formula is owed on, in the order of their coming.
    #[doc(hidden)]
    pub fn owed_parameters(&self) -> Vec<Term> {
        self.newest_owed_parameters(usize::MAX)
    }

    /// The last `count` [`owed_parameters`](Self::owed_parameters).
    #[doc(hidden)]
    pub fn newest_owed_parameters(&self, count: usize) -> Vec<Term> {
        let mut parameters: Vec<_> = self.owed_newest_first().take(count).collect();
        parameters.reverse();
        parameters
    }

    /// Each γ formula of the block with each parameter on which its instance has yet to stand, the newest first.
    ///
    /// A vacuous γ formula has one instance, and is listed once.
    pub fn owed(&self) -> impl Iterator<Item = (&Formula, Term)> {
        self.gammas()
            .flat_map(move |(formula, scope)| self.owed_by(scope).map(move |term| (formula, term)))
    }

    /// The parameters that [`owed`](Self::owed) lists for the γ formula of this scope.
    pub(crate) fn owed_by(&self, scope: Scope) -> impl Iterator<Item = Term> {
        self.owed_newest_first()
            .take(if scope.is_vacuous() { 1 } else { usize::MAX })
            .filter(move |term| !self.has_stood(&scope.instance(term)))
    }

    /// Whether function symbols give some γ formula infinitely many instances, so that the branch cannot complete.
    #[doc(hidden)]
    pub fn owes_without_end(&self) -> bool {
        self.has_functions() && self.gammas().any(|(_, scope)| !scope.is_vacuous())
    }

    /// Whether the block's equations would bring out a clash, though it may not be closed yet.
    #[doc(hidden)]
    pub fn equations_clash(&self) -> bool {
        self.0.has_equations && self.quotient().is_none()
    }

    /// Whether the block is ⊙: not closed, and with nothing left that could close it.
    pub fn is_completed_open(&self) -> bool {
        *self.0.completed.get_or_init(|| {
            !self.is_closed()
                && self.0.compounds.size() == self.0.gammas.len()
                && !self.owes_without_end()
                && self.owed().next().is_none()
                && !self.equations_clash()
        })
    }

    /// The model that a completed-open block describes. Its elements are the terms of the block, equal ones merged.
    ///
    /// [`Tableau::countermodel`](super::Tableau::countermodel) evaluates it against the sequent.
    #[doc(hidden)]
    pub fn hintikka_model(&self) -> Option<Model> {
        if !self.is_completed_open() {
            return None;
        }
        let (classes, facts) = self.quotient()?;
        let mut model = Model::new(classes.count());
        self.symbols().for_each(|symbol| model.declare(symbol));
        for term in classes.terms() {
            if let TermKind::Apply(name, arguments) = term.kind() {
                model.set_value(name, classes.of_each(arguments), classes.of(term));
            }
        }
        facts.into_iter().for_each(|(name, tuple)| model.set_truth(name, tuple, true));
        Some(model)
    }

    fn gammas(&self) -> impl Iterator<Item = (&Formula, Scope)> {
        self.0.gammas.iter().filter_map(|formula| match Shape::of(formula) {
            Shape::Gamma(scope) => Some((formula, scope)),
            _ => None,
        })
    }

    fn owed_newest_first(&self) -> impl Iterator<Item = Term> {
        let state = &self.0;
        let owes_a0 = state.convention == Convention::Paper
            || state.constants.is_empty()
            || state.symbols.contains_key(&Name::a0());
        let constants = state.constants.iter().map(|parameter| parameter.name.clone());
        constants.chain(owes_a0.then(Name::a0)).map(Term::constant)
    }

    /// The classes of equal terms and the atoms true of them, unless that makes a negative literal false.
    fn quotient(&self) -> Option<(Congruence, Facts<'_>)> {
        let literals = || self.block().filter(|formula| formula.is_literal());
        let terms =
            literals().flat_map(|literal| literal.negand().unwrap_or(literal).arguments().cloned());
        let equations = literals().filter_map(|literal| match literal.kind() {
            Kind::Equal(left, right) => Some((left, right)),
            _ => None,
        });
        let classes = Congruence::close(
            self.owed_parameters().into_iter().chain(terms).collect(),
            equations.collect(),
        );
        // `collect` would bring a sorting routine into the page, for a handful of facts.
        let mut facts = Facts::new();
        facts.extend(literals().filter_map(|literal| match literal.kind() {
            Kind::Atom(name, arguments) => Some((name, classes.of_each(arguments))),
            _ => None,
        }));
        let clashes = literals().filter_map(Formula::negand).any(|atom| match atom.kind() {
            Kind::Atom(name, arguments) => facts.contains(&(name, classes.of_each(arguments))),
            Kind::Equal(left, right) => classes.of(left) == classes.of(right),
            _ => false,
        });
        (!clashes).then_some((classes, facts))
    }
}

type Facts<'a> = BTreeSet<(&'a Name, Vec<usize>)>;
