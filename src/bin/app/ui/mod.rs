//! The controls that every page shares. Their styles are in `static/styles/base/`.

mod controls;
mod dialog;
mod files;
mod icon;

pub use controls::*;
pub use dialog::dialog;
pub use files::{copy_button, file_drop};
pub use icon::{Icon, icon};
