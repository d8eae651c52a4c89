//! Refutor: first-order tableaux in the block calculus of Simone Cuconato.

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
