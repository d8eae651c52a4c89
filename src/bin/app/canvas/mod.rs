//! The tree on the screen: blocks or classic, with pan, zoom, folding and the keyboard.
//!
//! Yew draws only the frame. The cards are kept by hand in `sheet`, so that a step touches just the few that it
//! changes, and only those in view exist.

mod card;
mod commands;
mod component;
pub mod derivation;
mod elements;
mod framing;
mod input;
mod partner;
mod props;
mod sheet;
mod stage;
mod toolbar;

pub use component::view;
pub use props::{CanvasEvent, CanvasProps, Mark, MarkKind};
