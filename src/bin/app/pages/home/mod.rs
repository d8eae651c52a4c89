//! The home page: what Refutor is, a question to start from, and work to go back to.

mod ask;
mod open_file;
mod page;

pub use page::view;
