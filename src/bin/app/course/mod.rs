//! `#/exercises`: the course, and fresh exercises.

mod contents;
mod fresh;
mod lesson;
mod page;
mod progress;
mod sitting;

pub use page::view;
