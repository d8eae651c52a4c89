//! Writing what a rule gives.

use std::collections::BTreeSet;

use super::likeness::{bare, fillers, share_out, worked_part};
use crate::kernel::{Move, Rule, Shape};
use crate::syntax::{Formula, Kind, Scope, Term};
use crate::words::Slip;

/// Checks the formulae that the student wrote for a move, a list to a branch. No order matters.
///
/// Whether the move is allowed, its term included, is for the kernel to say.
pub fn check_results(action: &Move, written: &[Vec<Formula>]) -> Result<(), Slip> {
    let (formula, rule) = (action.formula(), action.rule());
    let (wanted, instance) = match (Shape::of(formula), action.term()) {
        (Shape::Alpha(parts), _) => (vec![parts], None),
        (Shape::Beta(left, right), _) => (vec![left, right], None),
        (Shape::Gamma(scope) | Shape::Delta(scope), Some(term)) => {
            (vec![vec![scope.instance(term)]], Some((scope, term)))
        }
        _ => return Err(Slip::NoRule { literal: formula.clone() }),
    };
    // A γ formula stays in the block, so it may be written again beside its instance.
    let stays =
        |list: &[Formula], one: &Formula| rule.is_gamma() && list.len() > 1 && one == formula;
    let written: Vec<Vec<Formula>> = written
        .iter()
        .map(|list| list.iter().filter(|one| !stays(list, one)).cloned().collect())
        .collect();
    if written.len() == wanted.len() && as_sets(&written) == as_sets(&wanted) {
        return Ok(());
    }

    let results = wanted.concat();
    let strays: Vec<_> = written.iter().flatten().filter(|one| !results.contains(one)).collect();
    let resembles = |one: &Formula| results.iter().find(|result| bare(result).0 == bare(one).0);
    let strangers: Vec<_> = strays.iter().copied().filter(|one| resembles(one).is_none()).collect();
    if let Some(&stranger) = strangers.first() {
        let all: Vec<_> = written.iter().flatten().collect();
        return Err(instance
            .and_then(|(scope, term)| substitution_slip(formula, &scope, term, stranger))
            .or_else(|| punctuation_slip(&results, stranger))
            .unwrap_or_else(|| structural_slip(formula, &strangers, &all)));
    }
    let formula = formula.clone();
    Err(if written.len() > wanted.len() {
        Slip::BranchedForStack { formula }
    } else if written.len() < wanted.len() {
        Slip::StackedForBranch { formula }
    } else if let Some((stray, result)) =
        strays.iter().find_map(|&one| Some((one, resembles(one)?)))
    {
        let written = stray.clone();
        match bare(result).1.checked_sub(bare(stray).1) {
            Some(2) => Slip::SkippedDoubleNegation { written },
            Some(_) => Slip::LostNegation { written, rule },
            None => Slip::ExtraNegation { written },
        }
    } else {
        Slip::Incomplete { rule }
    })
}

/// Whether the lists are the links of a chain of ∧ or of ∨, taken wholly apart as textbooks do.
pub(super) fn is_whole_chain(formula: &Formula, written: &[Vec<Formula>]) -> bool {
    let rule = Rule::of(formula);
    let (mut links, mut pending) = (Vec::new(), vec![formula.clone()]);
    while let Some(link) = pending.pop() {
        match Shape::of(&link) {
            Shape::Alpha(parts) if Rule::of(&link) == rule => pending.extend(parts),
            Shape::Beta(left, right) if Rule::of(&link) == rule => {
                pending.extend([left, right].concat())
            }
            _ => links.push(link),
        }
    }
    let wanted = match rule {
        Some(Rule::And | Rule::NotOr) => vec![links],
        Some(Rule::Or | Rule::NotAnd) => links.into_iter().map(|link| vec![link]).collect(),
        _ => return false,
    };
    as_sets(written) == as_sets(&wanted)
}

fn as_sets(branches: &[Vec<Formula>]) -> BTreeSet<BTreeSet<&Formula>> {
    branches.iter().map(|list| list.iter().collect()).collect()
}

fn substitution_slip(
    formula: &Formula,
    scope: &Scope,
    term: &Term,
    written: &Formula,
) -> Option<Slip> {
    let (variable, term, written) = (scope.name().clone(), term.clone(), written.clone());
    let Some(found) = fillers(scope, &written) else {
        // ∀x P(a), read with a vacuous x, or the formula copied as it was.
        let (Kind::Quantified(before, _), Kind::Quantified(after, kept)) =
            (bare(formula).0.kind(), bare(&written).0.kind())
        else {
            return None;
        };
        let is_kept = before == after && fillers(scope, &kept.instance(&term)).is_some();
        return is_kept.then_some(Slip::QuantifierKept { written });
    };
    // A variable left without its quantifier is read as a constant of that name.
    let other = found.into_iter().find(|filler| *filler != term)?;
    Some(if other.as_constant() == Some(&variable) {
        Slip::PartialSubstitution { written, variable, term }
    } else {
        Slip::OtherTerm { written, variable, term, other }
    })
}

/// The right parts, with a connective left between them or the brackets left out.
fn punctuation_slip(results: &[Formula], written: &Formula) -> Option<Slip> {
    let Kind::Binary(by, left, right) = written.kind() else { return None };
    let (first, negations) = bare(left);
    let is_bracketed = |result: &Formula| {
        let (whole, denials) = bare(result);
        let Kind::Binary(own, one, other) = whole.kind() else { return false };
        denials > 0
            && (own, other) == (by, right)
            && bare(one).0 == first
            && negations == denials + bare(one).1
    };
    let written = written.clone();
    if results.iter().any(is_bracketed) {
        Some(Slip::LostBrackets { written })
    } else {
        (left != right && results.contains(left) && results.contains(right))
            .then_some(Slip::StillJoined { written })
    }
}

/// What to say of formulae that are no result of the rule, with or without negations.
fn structural_slip(formula: &Formula, strangers: &[&Formula], all: &[&Formula]) -> Slip {
    let formula = formula.clone();
    if all.len() > 1 && strangers.len() == all.len() && share_out(&formula, all) {
        return Slip::WrongMainConnective { formula, chosen: None };
    }
    match strangers.iter().find_map(|stranger| worked_part(&formula, stranger)) {
        Some(part) => Slip::RuleInside { formula, part },
        None => Slip::NotAResult { written: strangers[0].clone(), formula },
    }
}
