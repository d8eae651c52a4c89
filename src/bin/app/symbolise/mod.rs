//! A sentence to put into symbols. It stands wherever a workspace would.

mod judged;
mod sheet;

pub use sheet::view;
