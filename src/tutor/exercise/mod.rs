//! What an exercise asks, what evidence settles it, and whether some work gives that evidence.
//! The page and the grader both ask [`Exercise::judge`].

mod judge;
mod options;
mod question;
mod saved;
mod work;

pub use judge::{Breach, Standing};
pub use options::{Cut, Evidence, Options};
pub use question::{Exercise, KeyEntry, Question, Symbolisation, Verdict};
pub use saved::Saved;
pub use work::{Tree, Work};
