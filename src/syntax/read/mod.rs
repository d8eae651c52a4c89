//! The generous reader, for what people type and paste. `docs/notation.md` lists what it takes.
//!
//! The text is folded to plain glyphs, cut into lexemes and laid out as one line. A walk then decides what each
//! word is, and hands tokens to the canonical grammar. Last, the tokens are searched for likely slips.

mod advice;
mod atoms;
mod glyphs;
mod latex;
mod layout;
mod lexemes;
mod names;
mod quantifiers;
mod reading;
mod slips;
mod turnstile;
mod walk;

pub(super) use atoms::is_surely_compact;
pub use reading::{Mend, Reading, Warning, list, sequent};
#[doc(hidden)]
pub use reading::{formula, list_in, term};
