//! Practice mode: what the picker asks when a formula is clicked.

mod questions;
mod quiz;

pub use quiz::view;
