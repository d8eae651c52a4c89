//! Symbolising: whether a formula says what an English sentence says, and if not, where the two part ways.

mod check;
mod hints;
mod key;
mod situation;
mod slips;

pub use check::{Difference, EFFORT, Judgement, check};
pub use hints::hints;
pub use key::{Gloss, Key};
pub use slips::advice;
