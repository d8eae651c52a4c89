//! TPTP's FOF and CNF problem files.
//!
//! ```
//! use refutor::formats::tptp;
//!
//! let sequent = tptp::read("fof(a, axiom, ![X]: p(X)). fof(c, conjecture, p(b)).")?;
//! assert_eq!(sequent.to_string(), "∀x P(x) ⇒ P(b)");
//! assert_eq!(tptp::read(&tptp::write(&sequent))?, sequent);
//! # Ok::<(), refutor::syntax::ParseError>(())
//! ```

mod names;
mod reader;
mod scanner;
mod writer;

pub use reader::read;
pub use scanner::is_problem;
pub use writer::write;
