//! `#/solve`: one exercise from a link, with work that saves itself.

mod address;
mod autosave;
mod page;
mod reader;

pub use autosave::recent;
pub use page::{embedded, view};
