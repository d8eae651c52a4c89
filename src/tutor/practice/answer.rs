//! A whole answer, from what was typed or picked to the action that it earns.

use super::results::is_whole_chain;
use super::{check_completed, check_pair, check_results};
use crate::kernel::{Move, NodeId, Rule};
use crate::syntax::{Formula, Signature, Term, read};
use crate::tutor::session::{Action, Refused, Session};
use crate::tutor::terms;
use crate::words::{Slip, Text, session as say};

/// What a student says about one formula of a leaf.
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    /// What its rule gives, as typed: a text to a branch. Only γ and δ rules look at `term`.
    Results { term: String, branches: Vec<String> },
    /// What it becomes by an equation, as typed.
    Rewrite { equation: Formula, result: String },
    /// It closes the block with this other formula, or by itself.
    Pair(Option<Formula>),
    /// Its block is ⊙.
    Completed,
}

/// Why an answer was not taken.
#[derive(Clone, Debug, PartialEq)]
pub struct Rejection {
    pub text: Text,
    /// The name of the slip. A text that cannot be read is none.
    pub slip: Option<&'static str>,
    /// The δ formula and the witness, where a witness was not fresh.
    pub stale: Option<(Formula, Term)>,
}

/// The action that a right answer earns. The session will take it.
pub fn submit(
    session: &Session,
    leaf: NodeId,
    formula: &Formula,
    answer: &Answer,
) -> Result<Action, Rejection> {
    session.offer(leaf, formula)?;
    let branch = session.tableau().branch(leaf);
    let known = || Signature::of(branch.block());
    let action = match answer {
        Answer::Pair(partner) => {
            match check_pair(formula, partner.as_ref(), session.options().textbook)? {
                _ if branch.is_closed() => Action::Declare(leaf),
                theta => Action::ClosePair(leaf, theta),
            }
        }
        Answer::Completed => check_completed(branch).map(|()| Action::Declare(leaf))?,
        // The kernel's own refusal would name the pair.
        _ if branch.is_closed() => return Err(Slip::ClashOverlooked.into()),
        Answer::Rewrite { equation, result } => {
            let result = read::formula(result, &known())
                .map_err(|error| say::unreadable(result, &error))?
                .value;
            Action::Apply(
                leaf,
                Move::Rewrite { literal: formula.clone(), equation: equation.clone(), result },
            )
        }
        Answer::Results { term, branches }
            if Rule::of(formula).is_some_and(|rule| rule.is_gamma() || rule.is_delta()) =>
        {
            let chosen = terms::read(term, branch)?;
            let action = Action::Instantiate(leaf, formula.clone(), chosen.clone());
            session.clone().act(action.clone())?;
            // Of a run of quantifiers only the end is written.
            if let Some((last, earlier)) = chosen.split_last()
                && let Some(principal) = terms::instance(formula, earlier)
            {
                let mut known = known();
                terms::instance(formula, &chosen).iter().for_each(|instance| known.add(instance));
                check_results(
                    &Move::Instantiate(principal, last.clone()),
                    &read_branches(branches, &known)?,
                )?;
            }
            action
        }
        Answer::Results { branches, .. } => {
            let (step, written) =
                (Move::Expand(formula.clone()), read_branches(branches, &known())?);
            match check_results(&step, &written) {
                Ok(()) => Action::Apply(leaf, step),
                Err(_) if session.options().textbook && is_whole_chain(formula, &written) => {
                    Action::Expand(leaf, formula.clone())
                }
                // The rules are displayed with the rest of the block, so copying it is no slip.
                Err(Slip::NotAResult { written, .. })
                    if written != *formula && branch.holds(&written) =>
                {
                    return Err(say::carried_along(&written).into());
                }
                Err(slip) => return Err(slip.into()),
            }
        }
    };
    session.clone().act(action.clone())?;
    Ok(action)
}

/// A `;` parts two branches, as in the table of rules, so that a chain of ∨ can have more than two.
fn read_branches(typed: &[String], known: &Signature) -> Result<Vec<Vec<Formula>>, Text> {
    let read_one = |text: &str| match text.trim() {
        "" => Err(crate::words::nothing_written()),
        text => read::list_in(text, known)
            .map(|reading| reading.value)
            .map_err(|error| say::unreadable(text, &error)),
    };
    typed.iter().flat_map(|text| text.split(';')).map(read_one).collect()
}

impl From<Slip> for Rejection {
    fn from(slip: Slip) -> Self {
        Self { text: slip.explain(), slip: Some(slip.name()), stale: None }
    }
}

impl From<Refused> for Rejection {
    fn from(Refused { explanation, stale }: Refused) -> Self {
        let slip = if stale.is_some() { Slip::STALE_WITNESS } else { Slip::ILLEGAL_MOVE };
        Self { text: explanation.text, slip: Some(slip), stale }
    }
}

impl From<Text> for Rejection {
    fn from(text: Text) -> Self {
        Self { text, slip: None, stale: None }
    }
}
