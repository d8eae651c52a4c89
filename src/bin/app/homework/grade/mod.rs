//! The gradebook.

mod answer;
mod class;
mod desk;
mod layout;
mod pile;
mod table;

pub use desk::view;
