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
    BlockIsClosed {
        /// What closes it.
        clash: Clash,
    },
    /// The principal formula or the equation is not in the block.
    NotInBlock {
        /// The one that is missing.
        formula: Formula,
    },
    /// The rule is not that formula's.
    WrongRule {
        /// The principal formula.
        formula: Formula,
        /// Its own rule. A literal has none.
        fitting: Option<Rule>,
    },
    /// A γ or δ rule was given no term.
    NeedsTerm {
        /// The principal formula.
        formula: Formula,
    },
    /// A γ term must be made of the branch's symbols.
    NotAParameter {
        /// The term of the move.
        term: Term,
        /// The symbol in it that the branch lacks.
        symbol: Name,
        /// For a vacuous witness, which occurs nowhere, the depth at which it was named.
        named_at: Option<usize>,
    },
    /// A witness must be a plain name.
    NotAConstant {
        /// The term of the move.
        term: Term,
    },
    /// a₀ is never a witness.
    ReservedWitness,
    /// The witness is on the branch already.
    NotFresh {
        /// The name that was offered.
        witness: Name,
        /// The depth at which it came, where the root's is 0.
        entered_at: usize,
    },
    /// A known symbol is used with another number of arguments.
    Arity(ArityClash),
    /// The `=` rule needs an equation.
    NotAnEquation {
        /// What was given as one.
        formula: Formula,
    },
    /// The result does not come from the literal by the equation.
    NotARewriting {
        /// The literal to be rewritten.
        literal: Formula,
        /// The equation to rewrite by.
        equation: Formula,
        /// What was said to come of it.
        result: Formula,
    },
    /// A term or a cut formula has a variable that nothing binds.
    LooseVariable,
    /// The result would nest deeper than the limit.
    TooDeep {
        /// In levels.
        limit: usize,
    },
    /// The tableau would have more steps than the limit.
    TooManySteps {
        /// In steps.
        limit: usize,
    },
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
