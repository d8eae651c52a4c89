//! The commentary on the fair construction.

use super::{Part, Text, counted};
use crate::kernel::{Shape, Status, Tableau};
use crate::search::fair::Strategy;
use crate::syntax::{Formula, Term};
use crate::text;

pub fn strategy(strategy: Strategy) -> &'static str {
    match strategy {
        Strategy::Fifo => {
            "Each branch keeps a queue of what it owes, and the branches take turns. New obligations join at the back, so each comes to the front in the end."
        }
        Strategy::Priority => {
            "α first, then δ, then γ, and β last. New γ obligations wait for the next round, or a β step could wait for ever."
        }
    }
}

pub fn family(formula: &Formula) -> &'static str {
    match Shape::of(formula) {
        Shape::Literal => "",
        Shape::Alpha(_) => "α",
        Shape::Beta(..) => "β",
        Shape::Gamma(_) => "γ",
        Shape::Delta(_) => "δ",
    }
}

pub fn obligation(formula: &Formula, term: Option<&Term>) -> Text {
    let entry = Part::Entry(formula.clone());
    term.map_or_else(|| text!("{}", entry), |term| text!("{} on {}", entry, term))
}

/// `has_turn` is whether some branch still owes something, and `may_go_on` whether it may be watched further.
pub fn standing(tableau: &Tableau, has_turn: bool, may_go_on: bool) -> String {
    let steps = counted(tableau.step_count(), "step", "steps");
    match tableau.status() {
        Status::Closed => format!("Every branch has closed, after {steps}."),
        Status::CompletedOpen => format!("A branch is completed open, after {steps}."),
        Status::Unfinished if may_go_on => format!("After {steps}, the selected branch owes:"),
        Status::Unfinished if has_turn => {
            format!("The limit for watching is {steps}. The construction may never end.")
        }
        Status::Unfinished => {
            format!(
                "After {steps}, only the rule for identity is left, which this construction does not use."
            )
        }
    }
}
