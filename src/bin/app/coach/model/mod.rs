//! A model on screen: drawn, tabulated, and with the reason for each truth value.

mod drawing;
mod figure;
mod tables;
mod truths;

pub use drawing::drawing;
pub use figure::figure;
pub use tables::{Edit, OnEdit, tables};
pub use truths::truths;
