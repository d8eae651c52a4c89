//! The stated limits. Past one, the input is refused with a message that names it. `docs/limits.md` lists them.

pub use crate::syntax::MAX_NESTING;

/// Steps in one tableau.
pub const MAX_STEPS: usize = 200_000;
/// Bytes that a link may inflate to.
pub const MAX_LINK_BYTES: usize = 32 << 20;
/// Bytes of one input file.
pub const MAX_FILE_BYTES: usize = 256 << 20;
/// Subformulae that the evaluator visits for one question about a model.
pub const MAX_EVALUATION: u64 = 50_000_000;
