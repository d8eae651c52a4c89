//! Exercises, the work on them, and the teaching.

pub mod builder;
pub mod course;
pub mod edits;
pub mod exercise;
pub mod generator;
pub mod hint;
pub mod practice;
pub mod rewriting;
pub mod session;
pub mod shelf;
pub mod stale;
pub mod symbolise;
pub mod terms;
pub mod textbook;
pub mod timeline;
pub mod wording;
pub mod world;
