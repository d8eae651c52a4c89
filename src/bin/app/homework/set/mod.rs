//! The instructor's screens before the homework goes out.

mod adding;
mod details;
mod editor;
mod options;
mod print;
mod row;
mod share;
mod start;

pub use editor::editor;
pub use print::print;
pub use share::share;
pub use start::start;
