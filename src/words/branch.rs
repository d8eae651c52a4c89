//! What the side panels say of a tableau and of one branch, and what a screen reader hears after a move.

use super::refusal::closed_by;
use super::{Part, Text, counted};
use crate::kernel::{Branch, Move, NodeId, NodeStatus, Shape, Tableau};
use crate::syntax::{Formula, Name, Scope};
use crate::text;

/// How many owed instances one line lists.
const LISTED: usize = 4;

/// How many parameters are searched for owed instances, so that a click on a very long branch stays quick.
const SEARCHED: usize = 100;

/// "1 branch closed, 1 to do. 4 steps."
pub fn progress(closed: usize, completed: usize, leaves: usize, steps: usize) -> Text {
    if steps == 0 && closed + completed == 0 {
        return text!("Click a formula to apply its rule.");
    }
    let rest = if completed > 0 { "not needed" } else { "to do" };
    let all =
        [(closed, "closed"), (completed, "completed open"), (leaves - closed - completed, rest)];
    let told = |(index, (count, what))| match index {
        0 => text!("{} {}", counted(count, "branch", "branches"), what),
        _ => text!("{} {}", count, what),
    };
    let counts: Vec<_> =
        all.into_iter().filter(|&(count, _)| count > 0).enumerate().map(told).collect();
    text!("{}. {}.", Text::list(&counts, ""), counted(steps, "step", "steps"))
}

/// Where a parameter came from, by the step that brought it.
pub fn origin(is_a0: bool, step: usize) -> Text {
    match step {
        _ if is_a0 => text!("always there"),
        0 => text!("from the exercise"),
        _ => text!("from step {}", step),
    }
}

/// Each formula of an open block that still has something to give, with what that is.
pub fn still_to_do(branch: &Branch) -> impl Iterator<Item = (&Formula, Text)> {
    let parameters = std::cell::LazyCell::new(|| branch.newest_owed_parameters(SEARCHED + 1));
    let owed = move |scope: &Scope| {
        if scope.is_vacuous() {
            return (!branch.has_stood(scope.body())).then(|| text!("needs its one instance"));
        }
        let (older, newest) = parameters.split_at(parameters.len().saturating_sub(SEARCHED));
        let owed = newest.iter().filter(|term| !branch.has_stood(&scope.instance(term)));
        let mut terms: Vec<_> = owed.take(LISTED + 1).map(|term| text!("{}", term)).collect();
        if let Some(last) = terms.get_mut(LISTED) {
            *last = text!("more");
        }
        match terms.is_empty() {
            false => Some(text!("is still to be used on {}", Text::list(&terms, "and"))),
            true if !older.is_empty() => Some(text!("may still be owed on an older parameter")),
            true => branch.has_functions().then(|| text!("can take any term that you build")),
        }
    };
    branch.compounds().filter_map(move |formula| {
        let task = match Shape::of(formula) {
            Shape::Literal => return None,
            Shape::Alpha(_) => text!("can be taken apart"),
            Shape::Beta(..) => text!("splits the branch"),
            Shape::Delta(_) => text!("needs a witness"),
            Shape::Gamma(scope) => owed(&scope)?,
        };
        Some((formula, task))
    })
}

/// What a₀ is, for a student whose textbook has no such name.
pub fn spare_name() -> Text {
    text!(
        "{} is a spare name that every branch has, since there is always at least one thing.",
        Name::a0()
    )
}

pub fn equations_to_use() -> Text {
    text!("The equations hide a clash. Click one to put a side for the other.")
}

/// Why a branch that keeps making witnesses may never end.
pub fn endless_witnesses(gamma: &Formula, certain: bool, model_noun: &str) -> Text {
    text!(
        "**This branch may never finish.** Each use of {} leads to a new witness, and each new \
         witness calls for another use. {}",
        gamma,
        way_out(certain, model_noun)
    )
}

/// Why a branch with function symbols seldom completes.
pub fn endless_terms(gamma: &Formula, certain: bool, model_noun: &str) -> Text {
    text!(
        "**This branch may never finish.** Function symbols make infinitely many terms, and {} is \
         owed on each of them. {}",
        gamma,
        way_out(certain, model_noun)
    )
}

fn way_out(certain: bool, model_noun: &str) -> Text {
    if certain {
        text!("It can never be completed, so if it will not close, give a {}.", model_noun)
    } else {
        text!(
            "Whether it can complete is not determined. If it will not close, try a {}.",
            model_noun
        )
    }
}

/// The step at `node` and what came of it. `tell_ends` is false where the student has to spot × and ⊙.
pub fn step_made(tableau: &Tableau, node: NodeId, tell_ends: bool) -> Text {
    let Some(action) = tableau.action(node) else { return Text::default() };
    let (rule, principal) = (Text::rule(action.rule().symbol()), action.formula().clone());
    let mut words = match action {
        Move::Cut(lemma) => text!("Cut on {}.", lemma),
        Move::Instantiate(_, term) => {
            text!("Rule {} on {}, with {}.", rule, Part::Entry(principal), term)
        }
        _ => text!("Rule {} on {}.", rule, Part::Entry(principal)),
    };
    let children = tableau.children(node);
    let subjects: &[_] = match children {
        [_] => &["The block"],
        _ => &["The left branch", "The right branch"],
    };
    for (&child, subject) in children.iter().zip(subjects) {
        let branch = tableau.branch(child);
        let added: Vec<_> = branch.added().iter().cloned().map(Part::Entry).collect();
        let gain = if added.is_empty() { text!("nothing new") } else { Text::list(&added, "and") };
        let end = match branch.clash() {
            _ if !tell_ends => Text::default(),
            Some(clash) => text!(", and closes: {}", closed_by(clash)),
            None if tableau.node_status(child) == NodeStatus::CompletedOpen => {
                text!(", and is completed open")
            }
            None => Text::default(),
        };
        words = words.and(&text!("{} gains {}{}.", subject, gain, end));
    }
    words
}

pub fn completed() -> Text {
    text!("Completed open: nothing is left to do here, and nothing clashes.")
}

pub fn your_turn() -> Text {
    text!("Click a formula, name its rule and write what it gives. Spotting × and ⊙ is up to you.")
}
