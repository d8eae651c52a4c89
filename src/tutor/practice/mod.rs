//! Practice mode: checks a student's own answers, and recognises the common slips.
//!
//! Nothing here changes a tableau. A right answer is then made as an ordinary move, through the kernel.

mod answer;
mod declaration;
mod likeness;
mod results;
mod rule;

pub use answer::{Answer, Rejection, submit};
pub use declaration::{check_completed, check_pair};
pub use results::check_results;
pub use rule::{check_rule, offered_rules};
