//! The finite model finder: it asks a SAT solver for a model of one element, then of two, and so on.

mod finder;
mod graph;
mod grounding;
mod sat;

pub use finder::{Finder, find};
