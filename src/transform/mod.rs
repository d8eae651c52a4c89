//! The paper's constructions on proofs, a file to a result. None is trusted: each result is built by the kernel or
//! by the LK checker.

mod closure;
pub mod cut;
mod equations;
mod failure;
pub mod from_lk;
pub mod lemmas;
pub mod lk_lemmas;
mod proof;
mod reduction;
mod replay;
pub mod subformula;
pub mod to_lk;

pub use closure::generalized_closure;
pub use failure::Failure;
pub use proof::Size;
pub use reduction::Case;
