//! What the paper measures and proves of a sequent or a tableau, worked out for a given one.

mod outlook;

pub use outlook::{Cause, Outlook, outlook, outlook_of};
