//! What hints and the solver buttons say.

use super::{Part, Text, counted, rules};
use crate::analysis::Cause;
use crate::kernel::{Branch, Clash, Move, Rule, Shape};
use crate::limits::{MAX_PROOF_STEPS, MAX_STEPS};
use crate::search::Tried;
use crate::syntax::Formula;
use crate::text;

fn entry(formula: &Formula) -> Part {
    Part::Entry(formula.clone())
}

fn entries(formulae: &[Formula]) -> Text {
    Text::list(&formulae.iter().map(entry).collect::<Vec<_>>(), "and")
}

/// The first stage: where to look.
pub fn look_at(action: &Move) -> Text {
    text!("Look at {} in the marked block.", entry(action.formula()))
}

pub fn far_off(steps: usize, noun: &str) -> Text {
    text!("This way, ⊙ is **{} steps** off. It is far quicker to give a {}.", steps, noun)
}

/// The second stage. `children` are the blocks that the move leads to.
pub fn rule_and_why(action: &Move, children: &[Branch], completing: bool) -> Text {
    let rule = action.rule();
    let closing = children.iter().filter(|child| child.is_closed()).count();
    let why = match (children.len(), closing) {
        (2, 2) => "Both of them close at once.",
        (2, 1) => "One of them closes at once, so the split costs nothing.",
        (2, _) if completing => "You will need to follow only one of them.",
        (2, _) => "The proof needs both cases.",
        (_, 1) if rule.is_gamma() => "One choice of term closes this block: compare the literals.",
        (_, 1) => "This step closes the block.",
        _ if rule.is_gamma() && completing => {
            "The branch is not complete until it has an instance on each parameter."
        }
        _ if rule.is_gamma() => {
            "Choose the term that will make its atoms meet others on this branch."
        }
        _ if rule.is_delta() => {
            "Name witnesses early, so that universal formulae can be used on them."
        }
        _ if rule == Rule::Rewrite => {
            "Use the marked equation to bring this literal nearer to a clash."
        }
        _ => "It does not branch, so it is best done early.",
    };
    text!("Use the rule {}.", Text::rule(rule.symbol()))
        .and(&rules::card(rule).gloss)
        .and(&why.into())
}

/// The third stage: the move with its term.
pub fn the_move(action: &Move, children: &[Branch]) -> Text {
    let (formula, rule) = (action.formula(), Text::rule(action.rule().symbol()));
    let step = match (action, Shape::of(formula)) {
        (Move::Rewrite { equation, result, .. }, _) => {
            text!("Rewrite {} by {}, to get {}.", entry(formula), equation, entry(result))
        }
        (Move::Instantiate(_, term), Shape::Gamma(scope)) => {
            text!("Instantiate it on {}, to get {}.", term, entry(&scope.instance(term)))
        }
        (Move::Instantiate(_, term), Shape::Delta(scope)) => {
            text!("Name the fresh witness {}, to get {}.", term, entry(&scope.instance(term)))
        }
        (_, Shape::Alpha(parts)) => text!("Apply {}, to get {}.", rule, entries(&parts)),
        (_, Shape::Beta(left, right)) => {
            text!(
                "Apply {}, to get {} on the left, and {} on the right.",
                rule,
                entries(&left),
                entries(&right)
            )
        }
        _ => text!("Apply {} to {}.", rule, entry(formula)),
    };
    let is_completed = children.iter().any(Branch::is_completed_open);
    if is_completed { step.and(&"That completes a branch.".into()) } else { step }
}

pub fn close_pair(formula: &Formula) -> [Text; 3] {
    [
        text!("Look over the whole of the marked block before you apply another rule."),
        text!("It holds a formula and its very negation. By the textbook rules that closes it."),
        text!("Close it on {}.", entries(&[formula.clone(), formula.negated()])),
    ]
}

pub fn no_routine() -> Text {
    text!(
        "There is no routine step to do. What is left calls for a choice: where to branch, or which term to use."
    )
}

pub fn take_back(why: &Text) -> [Text; 3] {
    [
        text!("Look at the step made from the marked block."),
        why.clone(),
        text!("Take back the steps from that block."),
    ]
}

pub fn declare(clash: Option<&Clash>) -> [Text; 3] {
    let look = text!("Look over the whole of the marked block before you apply another rule.");
    match clash {
        Some(clash) => [
            look,
            text!("Its literals cannot all be true, so it closes."),
            text!("Close it on {}.", entries(&clash.formulae())),
        ],
        None => [
            look,
            text!("Nothing in it clashes, nothing is left to take apart, and no instance is owed."),
            text!("Declare it completed open."),
        ],
    }
}

/// `noun` is what the question calls such a model, and `supposition` what it has to do.
pub fn countermodel(why: &Text, noun: &str, supposition: &str, size: usize) -> [Text; 3] {
    let enough = match size {
        1 => text!("One element is enough."),
        _ => text!("{} elements are enough.", size),
    };
    [
        why.clone().and(&text!("Give a {}.", noun)),
        text!("You need a model that makes {}.", supposition).and(&enough),
        text!("This model will do."),
    ]
}

/// `closed` of the `trees` have closed.
pub fn state(closed: usize, trees: usize, verdict: &str) -> [Text; 3] {
    let why = match closed {
        0 => {
            "You have found a way for all of a top block to be true. What does that say about the question?"
        }
        _ if trees == 1 => {
            "Every branch closes, so the top block cannot all be true. What does that say about the question?"
        }
        _ => {
            "A tree that closes shows that its top block cannot all be true. What does that say about the question?"
        }
    };
    [
        text!("Your evidence is complete. All that is left is to state the verdict."),
        why.into(),
        text!("The verdict is “{}”.", verdict),
    ]
}

pub fn done() -> Text {
    text!("There is nothing left to do: you have finished this exercise.")
}

pub fn no_tree() -> Text {
    text!("This exercise has no tree to give a hint on.")
}

pub fn model_demanded() -> Text {
    text!("The tree will not close, and this exercise asks for a model to show it.")
}

pub fn tree_demanded(why: &Text, whole_tree: bool) -> Text {
    let way_out = if whole_tree {
        "Allow one in Options, or tell whoever set the exercise."
    } else {
        "Another branch may complete."
    };
    why.clone()
        .and(&text!("This exercise takes only a completed open branch, and not a model."))
        .and(&way_out.into())
}

pub fn cut_forbidden() -> Text {
    text!("It is a cut that this exercise does not allow, so a proof that uses it does not count.")
}

pub fn too_tangled() -> Text {
    text!("There is a proof from that block, but the search found none after the steps below it.")
}

pub fn completion_spoilt() -> Text {
    text!(
        "A branch can be completed from that block, but the search found none after the steps below it."
    )
}

pub fn too_long() -> Text {
    text!("Finishing from here would pass the limit of {} steps in one tree.", MAX_STEPS)
}

pub fn cannot_complete(cause: &Cause, whole_tree: bool) -> Text {
    let fact = if whole_tree {
        text!("The tree will not close, and **no branch can complete**.")
    } else {
        text!("This branch will not close, and it **cannot complete**.")
    };
    fact.and(&endless(cause))
}

fn stays_open(whole_tree: bool) -> Text {
    if whole_tree { "The tree will not close." } else { "This branch will not close." }.into()
}

pub fn too_long_to_complete(whole_tree: bool) -> Text {
    stays_open(whole_tree).and(&text!(
        "The way to ⊙ is **too long**: the search gave it up at {} steps.",
        MAX_PROOF_STEPS
    ))
}

pub fn may_not_complete(cause: Option<&Cause>, whole_tree: bool) -> Text {
    let fact = stays_open(whole_tree).and(&text!(
        "Whether a branch can complete is **not determined**: the search found none that does."
    ));
    cause.map_or(fact.clone(), |cause| fact.and(&endless(cause)))
}

fn endless(cause: &Cause) -> Text {
    match cause {
        Cause::Function { gamma, symbol } => {
            text!(
                "{} makes terms without end, and {} is owed an instance on each.",
                symbol,
                entry(gamma)
            )
        }
        Cause::Witnesses { gamma, .. } => {
            text!(
                "An instance of {} leads to a new witness, which is owed an instance in its turn.",
                entry(gamma)
            )
        }
    }
}

/// What a search that settled nothing did try.
pub fn unknown(tried: &Tried) -> Text {
    let proof = match tried.rounds {
        _ if tried.too_large => {
            text!("The search gave up a proof of more than {} steps", MAX_PROOF_STEPS)
        }
        0 => text!("The search found no proof"),
        rounds => text!(
            "The search found no proof in {} of instances",
            counted(rounds, "round", "rounds")
        ),
    };
    let models = match tried.model_size {
        0 => text!("it found no model"),
        size => {
            text!("the top block has no model of up to {}", counted(size, "element", "elements"))
        }
    };
    text!(
        "**Unknown.** {}, and {}. Some blocks have only infinite models, and some close only after very many steps.",
        proof,
        models
    )
}

/// A closed tableau's length beside the shortest that the prover found.
pub fn par(steps: usize, needless: usize, par: Option<usize>) -> Text {
    let length = text!("This proof has {}.", counted(steps, "step", "steps"));
    let par = match par {
        Some(par) if steps < par => text!("**Par is {}**, so it beats the prover.", par),
        Some(par) if steps == par => text!("**Par is {}**: the prover found none shorter.", par),
        Some(par) => text!("**Par is {}**.", par),
        None => text!("The prover found no proof to set a par by."),
    };
    let spare = match needless {
        0 => text!("Every step is needed."),
        1 => text!("1 step was not needed, and is greyed."),
        _ => text!("{} steps were not needed, and are greyed.", needless),
    };
    length.and(&par).and(&spare)
}
