//! Export: the button, and the dialog that loads when it is first pressed.

mod button;
mod dialog;
mod png;

pub use button::button;
