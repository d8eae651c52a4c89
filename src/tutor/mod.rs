//! Exercises, the work on them, and the teaching.

pub mod exercise;
