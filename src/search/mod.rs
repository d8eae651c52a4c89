//! Search for proofs and models. It proposes; the kernel and the evaluator decide.

mod budget;
pub mod fair;
pub mod models;
mod needed;
mod prover;
mod settle;

pub use budget::Budget;
pub use needed::{Needed, needed};
pub use settle::{Outcome, Tried, settle, settle_branch};
