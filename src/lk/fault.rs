use super::{Placed, Rule};
use crate::syntax::{ArityClash, Formula, Term};

/// Why a line does not follow. Lines are counted from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// No rule has this name.
    UnknownRule(String),
    /// The rule needs this field.
    Missing(&'static str),
    /// A premise is not an earlier line.
    NoSuchLine(usize),
    /// The rule takes this many premises.
    PremiseCount { rule: Rule, wanted: usize },
    /// The rule does not introduce a formula of this form.
    WrongFormula { rule: Rule, formula: Formula },
    /// The conclusion needs this.
    ConclusionLacks(Placed),
    /// The conclusion has this from nowhere.
    ConclusionHas(Placed),
    /// The premise on that line needs this.
    PremiseLacks(usize, Placed),
    /// The premise on that line has this, which the rule does not remove.
    PremiseHas(usize, Placed),
    /// A critical rule takes a constant.
    NotAConstant(Term),
    /// The proper parameter occurs in this formula of the conclusion.
    NotProper { parameter: Term, formula: Formula },
    /// The result does not come from the atom by the equation.
    NotARewriting,
    /// The line would follow with its two premises the other way round.
    PremiseOrder,
    /// A symbol is used with two numbers of arguments.
    Arity(ArityClash),
    /// A goal of an outline is still open.
    Unfinished,
    /// The lines would hold more formulae than the limit.
    TooLarge { limit: usize },
}
