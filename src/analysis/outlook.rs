//! Whether work on a branch must come to an end. That is undecidable, so there are three answers.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::kernel::{Branch, Shape};
use crate::syntax::{Formula, Name, Scope, Signature, Term};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outlook {
    /// Each branch below closes or completes, once all that is owed on it has been done.
    Ends,
    /// No branch below can complete: each closes or goes on for ever.
    NeverCompletes(Cause),
    /// Some branch below may go on for ever.
    Undetermined(Cause),
}

/// Why a branch may never complete. A variable that is bound further out stands as a constant of its name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cause {
    /// The function symbol gives the γ formula infinitely many terms.
    Function { gamma: Formula, symbol: Name },
    /// An instance of the γ formula leads to the δ formula, whose witness is owed an instance in turn.
    Witnesses { gamma: Formula, delta: Formula },
}

/// The outlook of a branch. A closed one has ended.
pub fn outlook(branch: &Branch) -> Outlook {
    if branch.is_closed() {
        return Outlook::Ends;
    }
    let function = branch.has_functions().then(|| branch.symbols().find(|it| it.is_function()));
    judge(branch.compounds(), function.flatten().map(|symbol| &symbol.name))
}

/// The outlook of a root block.
pub fn outlook_of(block: &[Formula]) -> Outlook {
    judge(block, Signature::of(block).functions().next().map(|symbol| &symbol.name))
}

fn judge<'a>(block: impl IntoIterator<Item = &'a Formula>, function: Option<&Name>) -> Outlook {
    let reach = Reach::of_all(block, &mut BTreeMap::new());
    let by_function = reach.gamma.zip(function).map(|(found, symbol)| {
        found.map(|gamma| Cause::Function { gamma, symbol: symbol.clone() })
    });
    match surer(by_function, reach.cycle) {
        None => Outlook::Ends,
        Some(Found { what, is_sure: true }) => Outlook::NeverCompletes(what),
        Some(Found { what, is_sure: false }) => Outlook::Undetermined(what),
    }
}

/// Something that the rules can reach. It is sure if they reach such a thing on every branch.
#[derive(Clone)]
struct Found<T> {
    what: T,
    is_sure: bool,
}

impl<T> Found<T> {
    fn sure(what: T) -> Option<Self> {
        Some(Self { what, is_sure: true })
    }

    fn map<U>(self, change: impl FnOnce(T) -> U) -> Found<U> {
        Found { what: change(self.what), is_sure: self.is_sure }
    }
}

fn surer<T>(first: Option<Found<T>>, second: Option<Found<T>>) -> Option<Found<T>> {
    if is_sure(&second) && !is_sure(&first) { second } else { first.or(second) }
}

fn on_either<T>(left: Option<Found<T>>, right: Option<Found<T>>) -> Option<Found<T>> {
    let is_sure = is_sure(&left) && is_sure(&right);
    left.or(right).map(|found| Found { is_sure, ..found })
}

fn is_sure<T>(found: &Option<Found<T>>) -> bool {
    found.as_ref().is_some_and(|found| found.is_sure)
}

/// What the rules lead to from a formula. A vacuous quantifier does not count.
#[derive(Clone, Default)]
struct Reach {
    gamma: Option<Found<Formula>>,
    delta: Option<Found<Formula>>,
    cycle: Option<Found<Cause>>,
}

/// Both halves of a ↔ hold both its sides, so a chain of them needs this.
type Known = BTreeMap<Formula, Reach>;

impl Reach {
    fn of_all<'a>(formulae: impl IntoIterator<Item = &'a Formula>, known: &mut Known) -> Self {
        formulae.into_iter().fold(Self::default(), |all, formula| {
            let one = Self::of(formula, known);
            Self {
                gamma: surer(all.gamma, one.gamma),
                delta: surer(all.delta, one.delta),
                cycle: surer(all.cycle, one.cycle),
            }
        })
    }

    fn of(formula: &Formula, known: &mut Known) -> Self {
        if let Some(reach) = known.get(formula) {
            return reach.clone();
        }
        let reach = match Shape::of(formula) {
            Shape::Literal => return Self::default(),
            Shape::Alpha(parts) => Self::of_all(&parts, known),
            Shape::Beta(left, right) => Self::of_all(&left, known).or(Self::of_all(&right, known)),
            Shape::Gamma(scope) => Self::of_body(&scope, known).under_gamma(formula, &scope),
            Shape::Delta(scope) if scope.is_vacuous() => Self::of_body(&scope, known),
            Shape::Delta(scope) => {
                Self { delta: Found::sure(formula.clone()), ..Self::of_body(&scope, known) }
            }
        };
        known.insert(formula.clone(), reach.clone());
        reach
    }

    fn of_body(scope: &Scope, known: &mut Known) -> Self {
        Self::of(&scope.instance(&Term::constant(scope.name().clone())), known)
    }

    fn or(self, other: Self) -> Self {
        Self {
            gamma: on_either(self.gamma, other.gamma),
            delta: on_either(self.delta, other.delta),
            cycle: on_either(self.cycle, other.cycle),
        }
    }

    fn under_gamma(self, gamma: &Formula, scope: &Scope) -> Self {
        if scope.is_vacuous() {
            // Its one instance is owed once, however often an outer γ formula brings it.
            return Self { delta: self.delta.map(|it| Found { is_sure: false, ..it }), ..self };
        }
        let cause = |delta| Cause::Witnesses { gamma: gamma.clone(), delta };
        let cycle = surer(self.delta.clone().map(|found| found.map(cause)), self.cycle);
        Self { gamma: Found::sure(gamma.clone()), delta: self.delta, cycle }
    }
}
