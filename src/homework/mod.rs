//! Assignments, submissions and grading.

mod assignment;
pub mod grading;
mod marking;
mod moment;
mod points;
mod submission;
mod variant;

pub use assignment::{Assignment, Item};
pub use marking::{Mark, Marked, Outcome};
pub use moment::Moment;
pub use points::Points;
pub use submission::{Answer, Reference, Student, Submission};
