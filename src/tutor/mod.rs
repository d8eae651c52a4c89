//! Exercises, the work on them, and the teaching.

pub mod exercise;
pub mod practice;
pub mod world;
