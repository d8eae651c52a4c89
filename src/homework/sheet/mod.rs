//! Problem sheets: plain text, a table or a TPTP problem, read as the exercises of an assignment.

mod entry;
mod key;
mod lines;
mod numbering;
mod question;
mod read;
mod table;

pub use question::line;
pub use read::{Remark, Sheet};
