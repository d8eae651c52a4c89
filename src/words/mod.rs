//! The sentences that students read, apart from the logic.

pub mod english;
pub mod markup;
mod text;

pub use text::{Argument, Part, Text, counted};
pub mod refusal;
pub mod rules;

mod errors;
pub mod marks;
mod slip;
pub mod truth;
pub use slip::{Slip, nothing_written};
pub mod analysis;
pub mod branch;
pub mod fair;
pub mod hint;
pub mod lab;
pub mod lk;
pub mod session;
pub mod spoken;
pub mod stale;
pub mod survey;
pub mod symbolise;
pub mod tree;
