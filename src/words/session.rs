//! Why the exercise, rather than the kernel, refuses something.

use super::Text;
use crate::syntax::{Formula, ParseError, Term};
use crate::text;

/// The name under which a wrongly stated verdict is counted among the slips.
pub const WRONG_VERDICT: &str = "wrong verdict";

pub fn given_step() -> Text {
    text!("**That step came with the exercise**, so it stays. Take back a step of your own.")
}

pub fn another_exercise() -> Text {
    text!("**That tree belongs to another exercise**, so nothing has changed.")
}

pub fn not_finished() -> Text {
    text!("**That block is neither closed nor completed open.** It still has work to do.")
}

pub fn no_lemmas() -> Text {
    text!("**This exercise allows no lemmas.** Every valid sequent has a proof without one.")
}

pub fn not_analytic(lemma: &Formula) -> Text {
    text!(
        "**{} is not part of the exercise.** Here a lemma must be a subformula of the root, an \
         instance of one, or the negation of either.",
        lemma
    )
}

pub fn no_term() -> Text {
    text!("**No term is given.** The rule needs one to put for the variable.")
}

pub fn carried_along(formula: &Formula) -> Text {
    text!(
        "**{} is in the block already**, and is carried along. Write only what the rule gives.",
        formula
    )
}

pub fn unreadable(typed: &str, error: &ParseError) -> Text {
    text!("**“{}” cannot be read.** {}", typed, error.to_string())
}

pub fn unfinished_term() -> Text {
    text!("**The term still has a gap.** Press a name to fill the first one.")
}

pub fn term_count(most: usize) -> Text {
    match most {
        1 => text!("**This rule takes one term.** Apply it again for another."),
        _ => text!("**This move takes up to {} terms**, one for each quantifier.", most),
    }
}

pub fn witness_twice(witness: &Term) -> Text {
    text!(
        "**{} is not fresh the second time.** The two things may differ, so each quantifier \
         needs a name of its own.",
        witness
    )
}

pub fn no_pair(formula: &Formula) -> Text {
    text!(
        "**The block does not close on {}.** That takes the textbook rules, and the formula \
         together with its negation, spelt alike.",
        formula
    )
}

pub fn no_occurrence() -> Text {
    text!("**No place is chosen.** Tick at least one occurrence to replace.")
}
