//! Search for proofs and models. It proposes; the kernel and the evaluator decide.

mod budget;
pub mod compactness;
pub mod fair;
pub mod models;
mod prover;
mod settle;

pub use crate::analysis::{Needed, needed};
pub use budget::Budget;
pub use settle::{Outcome, Tried, settle, settle_branch};
