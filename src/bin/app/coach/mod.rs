//! Teaching on the page: hints, solutions, practice mode and models.
//!
//! Only the panel's buttons are in the first load. All else comes with the part `tools`, on first use.

mod countermodel;
mod editor;
mod entry;
mod guide;
mod hint;
mod model;
mod panel;
mod playback;
mod practice;
mod stale;
mod watch;

pub use entry::{countermodel, practice, stale_witness};
pub use panel::{Request, answer, give_model, offers};
