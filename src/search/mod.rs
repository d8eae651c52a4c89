//! Search for proofs and models. It proposes; the kernel and the evaluator decide.

mod budget;
pub mod models;

pub use budget::Budget;
