//! Exercises, the work on them, and the teaching.

pub mod exercise;
pub mod practice;
pub mod rewriting;
pub mod session;
pub mod shelf;
pub mod terms;
pub mod textbook;
pub mod timeline;
pub mod wording;
pub mod world;
pub mod hint;
pub mod stale;
pub mod builder;
