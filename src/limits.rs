//! The stated limits. Past one, the input is refused with a message that names it. `docs/limits.md` lists them.

pub use crate::syntax::MAX_NESTING;

// Input

/// Bytes of one sequent or formula as typed.
pub const MAX_TEXT_BYTES: usize = 1 << 20;
/// Steps in one tableau.
pub const MAX_STEPS: usize = 200_000;
/// Formulae in all the lines of one LK derivation.
pub const MAX_LK_FORMULAE: usize = 5_000_000;
/// Bytes that a link may inflate to.
pub const MAX_LINK_BYTES: usize = 32 << 20;
/// Bytes of one input file.
pub const MAX_FILE_BYTES: usize = 256 << 20;
/// Bytes of one problem sheet.
pub const MAX_SHEET_BYTES: usize = 8 << 20;
/// Exercises in one assignment.
pub const MAX_EXERCISES: usize = 5_000;
/// Symbols in the key of a symbolising exercise.
pub const MAX_KEY_ENTRIES: usize = 200;
/// Bytes of one submission.
pub const MAX_SUBMISSION_BYTES: usize = 16 << 20;
/// Answers in one submission.
pub const MAX_ANSWERS: usize = 20_000;
/// Files in one zip, those of the zips inside it included.
pub const MAX_ZIP_ENTRIES: usize = 20_000;
/// Bytes that one zip may unpack to.
pub const MAX_UNPACKED_BYTES: usize = 512 << 20;

// Work

/// Steps of a proof that the prover will return.
pub const MAX_PROOF_STEPS: usize = 20_000;
/// Steps to a completed open branch beyond which students and instructors are pointed to a model.
pub const MAX_STEPS_BY_HAND: usize = 100;
/// Subformulae that the evaluator visits for one question about a model.
pub const MAX_EVALUATION: u64 = 50_000_000;
/// Steps of a tableau that a construction makes in the page. On the command line it is [`MAX_STEPS`].
pub const MAX_LAB_STEPS: usize = 20_000;
/// Steps that a construction may replay, for each step that its result may have.
pub const REPLAYS_PER_STEP: usize = 25;
/// Formulae in all the blocks or sequents of one exported document.
pub const MAX_EXPORT_FORMULAE: usize = 1_000_000;
/// Bytes of one exported document.
pub const MAX_EXPORT_BYTES: usize = 64 << 20;

// What the page draws

/// Lines of an LK derivation that the page draws at once.
pub const MAX_DRAWN_LK_LINES: usize = 250;
/// Lines of an LK derivation that the page lists. Its file has them all.
pub const MAX_LISTED_LINES: usize = 300;
/// Sequents in the page's LK builder.
pub const MAX_BUILDER_GOALS: usize = 200;
/// Elements of a model that a student fills in.
pub const MAX_EDITED_ELEMENTS: usize = 10;
/// Cells of one symbol's table on the page.
pub const MAX_MODEL_CELLS: usize = 256;
/// Steps of the fair construction that the page shows.
pub const MAX_WATCHED_STEPS: usize = 500;
