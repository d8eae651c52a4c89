//! The library's errors, in one line each. A student gets a fuller account, which needs the tableau.

use std::fmt;

use crate::kernel::{Refusal, RefusedStep};
use crate::semantics::ModelError;
use crate::syntax::ArityClash;

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSuchNode => f.write_str("there is no such node"),
            Self::NotALeaf => f.write_str("the node is not a leaf"),
            Self::BlockIsClosed { .. } => f.write_str("the block is closed"),
            Self::NotInBlock { formula } => write!(f, "{formula} is not in the block"),
            Self::WrongRule { formula, .. } => write!(f, "the rule does not fit {formula}"),
            Self::NeedsTerm { formula } => write!(f, "the rule for {formula} needs a term"),
            Self::NotAParameter { symbol, .. } => {
                write!(f, "{symbol} does not occur on the branch")
            }
            Self::NotAConstant { term } => write!(f, "the witness {term} is not a plain name"),
            Self::ReservedWitness => f.write_str("a0 is never a witness"),
            Self::NotFresh { witness, .. } => write!(f, "{witness} is not fresh"),
            Self::Arity(ArityClash { name, known, found }) => {
                write!(f, "{name} has arity {known}, not {found}")
            }
            Self::NotAnEquation { formula } => write!(f, "{formula} is not an equation"),
            Self::NotARewriting { literal, result, .. } => {
                write!(f, "the equation does not turn {literal} into {result}")
            }
            Self::LooseVariable => f.write_str("a variable is not bound"),
            Self::TooDeep { limit } => {
                write!(f, "the result would nest deeper than the limit of {limit}")
            }
            Self::TooManySteps { limit } => {
                write!(f, "the tableau would pass the limit of {limit} steps")
            }
        }
    }
}

impl std::error::Error for Refusal {}

impl fmt::Display for RefusedStep {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "step {} is refused: {}", self.index + 1, self.refusal)
    }
}

impl std::error::Error for RefusedStep {}

impl fmt::Display for ModelError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("a model needs at least one element"),
            Self::Uninterpreted(name) => write!(f, "the model says nothing of {name}"),
            Self::WrongArity(name) => {
                write!(f, "a row for {name} has the wrong number of arguments")
            }
            Self::NoSuchElement(name) => {
                write!(f, "{name} is given an element that the model lacks")
            }
            Self::Partial(name) => write!(f, "the table of {name} lacks a row"),
            Self::LooseVariable => f.write_str("a variable is not bound"),
            Self::TooCostly { limit } => {
                write!(f, "checking the model would pass the limit of {limit} steps")
            }
        }
    }
}

impl std::error::Error for ModelError {}
