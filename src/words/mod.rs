//! The sentences that students read, apart from the logic.

pub mod analysis;
pub mod branch;
pub mod english;
mod errors;
pub mod fair;
pub mod hint;
pub mod lab;
pub mod lk;
pub mod markup;
pub mod refusal;
pub mod rules;
pub mod session;
mod slip;
pub mod spoken;
pub mod stale;
pub mod survey;
pub mod symbolise;
mod text;
pub mod tree;
pub mod truth;

pub use slip::{Slip, nothing_written};
pub use text::{Argument, Part, Text, counted};
