//! Hints from the student's own tree.
//!
//! Searching is slow and happens once, in [`Plan::make`]. Reading the next hint off the kept plan is quick, and
//! goes on working until the student leaves the plan. So hints never go round in circles.

mod advice;
mod agenda;
pub(crate) mod completion;
mod follow;
mod plan;
mod planner;
mod routine;

pub use advice::{Focus, Hint, Purpose};
pub use follow::{Followed, follow};
pub use plan::{Completability, Plan};
pub use planner::{Aim, EFFORT};
pub use routine::routine_steps;
