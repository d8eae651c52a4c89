//! The student's screens, which are also the instructor's preview.

mod exercise;
mod hand_in;
mod identity;
mod opening;
mod overview;
mod transfer;

pub use hand_in::handed_in;
pub use opening::{damaged, unpack, view};
