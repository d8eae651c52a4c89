//! The field in which formulae are typed. It always shows how the text was read.

mod editor;
mod feedback;
mod keys;

pub use editor::{Props, Takes, view};
