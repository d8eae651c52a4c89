//! Search for proofs and models. It proposes; the kernel and the evaluator decide.
//!
//! ```
//! use refutor::kernel::{Status, Tableau};
//! use refutor::search::{Budget, Outcome, settle};
//!
//! let sequent = "∀x (P(x) → Q(x)), P(a) ⇒ Q(a)".parse()?;
//! let Outcome::Valid(steps) = settle(&sequent, &mut Budget::new(Budget::SECOND)) else { panic!() };
//! assert_eq!(Tableau::replay(sequent, &steps)?.status(), Status::Closed);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod budget;
#[doc(hidden)]
pub mod compactness;
#[doc(hidden)]
pub mod fair;
#[doc(hidden)]
pub mod models;
mod prover;
mod settle;

pub use budget::Budget;
#[doc(hidden)]
pub use settle::settle_branch;
pub use settle::{Outcome, Tried, settle};
