//! The block calculus: the only code that can extend a tableau, or call a block closed or completed open.
//!
//! ```
//! use refutor::kernel::{Move, NodeId, Refusal, Status, Tableau};
//!
//! let mut tableau = Tableau::new("∃x P(x) ⇒ ∀x P(x)".parse()?);
//! let leaf = tableau.apply(NodeId::ROOT, Move::Instantiate("∃x P(x)".parse()?, "b".parse()?))?[0];
//!
//! let stale = tableau.apply(leaf, Move::Instantiate("¬∀x P(x)".parse()?, "b".parse()?));
//! assert!(matches!(stale, Err(Refusal::NotFresh { .. })));
//!
//! tableau.apply(leaf, Move::Instantiate("¬∀x P(x)".parse()?, "c".parse()?))?;
//! assert_eq!(tableau.status(), Status::CompletedOpen);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod branch;
mod completion;
mod conditions;
mod congruence;
mod numbering;
mod refusal;
mod rewriting;
mod rule;
mod tableau;

pub use branch::{Branch, Clash, Parameter};
pub use completion::Convention;
#[doc(hidden)]
pub use numbering::Numbering;
pub use refusal::{Refusal, RefusedStep};
pub(crate) use rewriting::admit_rewriting;
#[doc(hidden)]
pub use rule::Shape;
pub use rule::{Move, Rule, Step};
pub use tableau::{NodeId, NodeStatus, Status, Tableau};
