//! Search for proofs and models. It proposes; the kernel and the evaluator decide.

mod budget;
pub mod fair;
pub mod compactness;
pub mod models;
mod prover;
mod settle;

pub use budget::Budget;
pub use crate::analysis::{Needed, needed};
pub use settle::{Outcome, Tried, settle, settle_branch};
