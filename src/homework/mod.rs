//! Assignments, submissions and grading.

mod assignment;
pub mod grading;
mod marking;
mod moment;
mod naming;
mod offers;
mod points;
mod reasons;
pub mod sheet;
mod submission;
mod survey;
mod variant;

pub use assignment::{Assignment, Item};
pub use marking::{Mark, Marked, Outcome};
pub use moment::Moment;
pub use naming::file_name;
pub use points::Points;
pub use submission::{Answer, Reference, Student, Submission};
pub use survey::Survey;
