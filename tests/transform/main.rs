//! The paper's constructions, on worked cases and on seeded random proofs.

mod correspondence;
mod cut;
mod derivations;
mod lab;
mod lemmas;
mod proofs;
#[path = "../support/mod.rs"]
mod support;
