//! What surrounds every page. The header itself is in `index.html`, so that it shows before the program has loaded.

mod frame;
mod preferences;

pub use frame::{in_header, start};
