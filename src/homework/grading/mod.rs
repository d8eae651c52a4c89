//! From a heap of files to a gradebook.
//!
//! [`unpack`] and [`Paper::grade`] are the heavy half. A [`Gradebook`] is quickly made from the papers, the
//! instructor's [`Review`] and the [`Roster`], and is made again after each change.

mod feedback;
mod files;
mod gradebook;
mod names;
mod paper;
mod review;
mod roster;
mod sender;
mod spreadsheet;
mod statistics;

pub use files::{Entry, is_clutter, unpack};
pub use gradebook::{Gradebook, Row};
pub use names::folded;
pub use paper::{Paper, Score};
pub use review::{Change, Review};
pub use roster::Roster;
pub use statistics::{Difficulty, Statistics};
