//! The proof lab: a chapter for each of the paper's constructions, with an example that runs.

mod builder;
mod chapters;
mod derivation;
mod lemmas;
mod page;
mod parts;
mod player;
mod translation;

pub use page::view;
