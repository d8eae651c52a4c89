//! Refutor: first-order tableaux in the block calculus of Simone Cuconato.
//!
//! [`syntax`] reads a sequent, [`kernel`] checks the steps of a tableau for it, and [`search`] looks for a proof or
//! a countermodel. [`semantics`] evaluates formulae in a model, and [`formats`] reads and writes JSON and TPTP.
//!
//! ```
//! use refutor::search::{Budget, Outcome, settle};
//! use refutor::syntax::read;
//!
//! let sequent = read::sequent("Ex Fx |- Ax Fx")?.value;
//! let Outcome::Invalid(model) = settle(&sequent, &mut Budget::new(Budget::SECOND)) else { panic!() };
//! assert_eq!(model.size(), 2);
//! assert!(model.refutes(&sequent)?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Only what these pages show is the public interface. The hidden items may change in any release.

#![warn(missing_docs)]

pub mod formats;
pub mod kernel;
pub mod search;
pub mod semantics;
pub mod syntax;

// The rest serves this package's own page and command line, and is no part of the public interface.
#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod homework;
#[doc(hidden)]
pub mod jobs;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod lk;
#[doc(hidden)]
pub mod random;
#[doc(hidden)]
pub mod render;
#[doc(hidden)]
pub mod transform;
#[doc(hidden)]
pub mod tutor;
#[doc(hidden)]
pub mod words;

mod hash;
