//! The proof lab: a chapter for each of the paper's constructions, with an example that runs.

mod analysis;
mod builder;
mod chapters;
mod compactness;
mod contents;
mod derivation;
mod lemmas;
mod page;
mod parts;
mod picture;
mod plate;
mod player;
mod translation;
mod unproved;

pub use page::view;
