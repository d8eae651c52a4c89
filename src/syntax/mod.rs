//! Terms, formulae and sequents, and how they are read and written.
//!
//! Each is made from text. [`str::parse`] takes the canonical syntax, which `Display` writes and files hold.
//! The module [`read`] takes what people type.
//!
//! ```
//! use refutor::syntax::{Connective, Kind, Notation, Sequent, read};
//!
//! let sequent = read::sequent("Ax(Fx -> Gx) |- Fa -> Ga")?.value;
//! assert_eq!(sequent, "∀x (F(x) → G(x)) ⇒ F(a) → G(a)".parse::<Sequent>()?);
//! assert_eq!(sequent.text(Notation::LogicBook), "(∀x)(Fx ⊃ Gx) ⊨ Fa ⊃ Ga");
//! assert!(matches!(sequent.conclusions()[0].kind(), Kind::Binary(Connective::Implies, ..)));
//! # Ok::<(), refutor::syntax::ParseError>(())
//! ```

mod canonical;
mod error;
mod formula;
mod name;
mod notation;
mod parser;
mod piece;
mod printer;
pub mod read;
mod sequent;
mod signature;
mod term;
mod token;

pub use error::ParseError;
pub(crate) use error::quoted;
pub use formula::{Connective, Formula, Kind, Quantifier, Scope};
pub use name::Name;
pub use notation::Notation;
#[doc(hidden)]
pub use piece::{Math, Piece, Role};
pub use sequent::Sequent;
pub use signature::ArityClash;
#[doc(hidden)]
pub use signature::{Signature, Symbol};
pub use term::{Term, TermKind};

/// How deep a formula of a sequent may nest, terms included. It keeps every recursion over formulae shallow.
pub const MAX_NESTING: usize = 500;
