//! Fresh exercises. A recipe must give the same exercise in every release, so nothing here may ever change what it
//! draws or accepts, and nothing here asks the prover or the model finder, which do change.
//!
//! Candidates are drawn until one passes. `worlds` shows what has a model, and how few steps a proof could have;
//! `proof` closes the rest. The shortest proof lies between the two. An exercise of the other verdict is a passing
//! one with one change, so its looks tell nothing.

mod english;
mod laws;
mod maker;
mod proof;
mod recipe;
mod sentences;
mod worlds;

pub use recipe::{Choice, Difficulty, Fragment, Fresh, Kind, Recipe};
