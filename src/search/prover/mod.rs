//! The strong prover. Only the ground engine makes tableaux. It finds instances on its own, by enumeration
//! or by matching, or is handed them by a connection search or by superposition. All of these take turns.

mod bank;
mod bindings;
mod clauses;
mod connection;
mod ground;
mod problem;
mod proof;
mod saturation;
mod shorten;
mod turns;

use turns::Halt;
pub(super) use turns::Prover;
