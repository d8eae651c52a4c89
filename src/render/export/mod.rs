//! The three views as documents: LaTeX, SVG and plain text.

mod bussproofs;
mod document;
mod forest;
mod latex;
mod svg;
mod text;

pub use document::{Export, Format, TooLarge};
