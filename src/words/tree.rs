//! What is written on the tree, and what a screen reader says of it.

use super::{counted, spoken};
use crate::kernel::{Branch, Clash, Move, NodeStatus, Rule};
use crate::syntax::{Formula, Notation};

pub const EMPTY_BLOCK: &str = "empty block";
pub const NOTHING_NEW: &str = "nothing new";
pub const FROM_ABOVE: &str = "from above:";
pub const FRESH: &str = " fresh";
pub const CLOSED: &str = "Closed";
pub const CLOSED_ON: &str = "Closed on ";
pub const COMPLETED_OPEN: &str = "Completed open";

/// For the formulae that a block leaves out.
pub fn more(count: usize) -> String {
    format!("+{count} more")
}

/// The badge of a folded subtree.
pub fn folded(steps: usize, open: usize) -> String {
    let steps = counted(steps, "step", "steps");
    if open == 0 {
        format!("{steps} folded, finished")
    } else {
        format!("{steps} folded, {open} open")
    }
}

/// Line numbers, as a justification cites them.
pub fn numbers(lines: &[usize]) -> String {
    match lines {
        [] => String::new(),
        [line] => line.to_string(),
        [first, second, ..] => format!("{first}, {second}"),
    }
}

/// Where a formula came from: the step that brought it with its move, or none for the root's.
pub fn origin(made: Option<(usize, &Move)>, notation: Notation) -> String {
    match made {
        None => "From the sequent.".into(),
        Some((step, action)) => {
            format!("From step {step}, by the {} rule.", notation.rule(action.rule().symbol()))
        }
    }
}

/// A node, read aloud: its number, the move that made it, how it stands, and its formulae, the new ones first.
pub fn node(
    number: usize,
    made: Option<&Move>,
    status: NodeStatus,
    branch: &Branch,
    shown: &[Formula],
) -> String {
    let mut words = match made {
        None => "Root block".into(),
        Some(action) => format!("Block {number}, by the rule {}", rule(action.rule())),
    };
    if let Some(term) = made.and_then(Move::term) {
        words = format!("{words} on {}", spoken::term(term));
    }
    words.push_str(match status {
        NodeStatus::Open => ", open",
        NodeStatus::Inner => "",
        NodeStatus::Closed => ", closed",
        NodeStatus::CompletedOpen => ", completed open",
    });
    if let Some(Clash::Pair(cause) | Clash::Absurd(cause)) = branch.clash()
        && status == NodeStatus::Closed
    {
        words = format!("{words} on {}", spoken::formula(cause));
    }
    let (new, old): (Vec<_>, Vec<_>) =
        shown.iter().partition(|formula| made.is_none() || branch.added().contains(formula));
    for (at, formula) in new.iter().chain(&old).take(MOST_SPOKEN).enumerate() {
        words.push_str(match at {
            _ if at == new.len() => ". From above: ",
            0 => ": ",
            _ => "; ",
        });
        words.push_str(&spoken::formula(formula));
    }
    if shown.len() > MOST_SPOKEN {
        words = format!("{words}; and {} more", shown.len() - MOST_SPOKEN);
    }
    words
}

/// The arrow keys read the rest one at a time.
const MOST_SPOKEN: usize = 12;

fn rule(rule: Rule) -> &'static str {
    match rule {
        Rule::NotNot => "not-not",
        Rule::And => "and",
        Rule::NotOr => "not-or",
        Rule::NotImplies => "not-if",
        Rule::NotAnd => "not-and",
        Rule::Or => "or",
        Rule::Implies => "if",
        Rule::Forall => "for-all",
        Rule::NotExists => "not-exists",
        Rule::Exists => "exists",
        Rule::NotForall => "not-for-all",
        Rule::Cut => "cut",
        Rule::Iff => "if-and-only-if",
        Rule::NotIff => "not-if-and-only-if",
        Rule::Rewrite => "equals",
    }
}
