//! Search for proofs and models. It proposes; the kernel and the evaluator decide.

mod budget;

pub use budget::Budget;
