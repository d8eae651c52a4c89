//! Gentzen's LK on sets, as the paper presents it, with added rules for ↔, ⊤, ⊥ and identity.
//!
//! A [`Derivation`] grows only through its checker. An [`Outline`] is a derivation in the making, read from the
//! root upwards.

mod derivation;
mod fault;
mod outline;
mod rule;

pub use derivation::{Derivation, Line, placed, sequent_of};
pub use fault::Fault;
pub use outline::{Goal, Outline};
pub use rule::{Inference, Placed, Rule, Schema, Side};
