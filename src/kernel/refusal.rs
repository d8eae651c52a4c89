use super::{Clash, Rule};
use crate::syntax::{ArityClash, Formula, Name, Term};

/// Why a move is not allowed, with the facts needed to explain it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// The tableau has no such node.
    NoSuchNode,
    /// The node has been extended already.
    NotALeaf,
    /// No rule applies to a closed block.
    BlockIsClosed { clash: Clash },
    /// The principal formula or the equation is not in the block.
    NotInBlock { formula: Formula },
    /// The rule is not that formula's, which is `fitting`. A literal has none.
    WrongRule { formula: Formula, fitting: Option<Rule> },
    /// A γ or δ rule was given no term.
    NeedsTerm { formula: Formula },
    /// A γ term uses `symbol`, which the branch lacks. A vacuous witness was `named_at` some depth, yet occurs nowhere.
    NotAParameter { term: Term, symbol: Name, named_at: Option<usize> },
    /// A witness must be a plain name.
    NotAConstant { term: Term },
    /// a₀ is never a witness.
    ReservedWitness,
    /// The witness entered the branch at that depth, where the root's is 0.
    NotFresh { witness: Name, entered_at: usize },
    /// A known symbol is used with another number of arguments.
    Arity(ArityClash),
    /// The `=` rule needs an equation.
    NotAnEquation { formula: Formula },
    /// The result does not come from the literal by the equation.
    NotARewriting { literal: Formula, equation: Formula, result: Formula },
    /// A term or a cut formula has a variable that nothing binds.
    LooseVariable,
    /// The result would nest deeper than the limit.
    TooDeep { limit: usize },
    /// The tableau would have more steps than the limit.
    TooManySteps { limit: usize },
}

/// The first step of a list that the kernel refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RefusedStep {
    /// Its place in the list, from 0.
    pub index: usize,
    /// Why it was refused.
    pub refusal: Refusal,
}
