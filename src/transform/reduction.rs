//! One reduction of a cut with no cut below it: the cases in the proof of `thm:taglio`.
//!
//! Each case only rearranges the two proofs. The replay then does the inversion, weakening or substitution that the
//! case calls for.

use serde::{Deserialize, Serialize};

use super::Failure;
use super::proof::{Growth, Proof};
use super::replay::{Replay, TermMap};
use crate::kernel::{Branch, Move};
use crate::syntax::{Connective, Formula, Kind, Quantifier};

/// A case of the proof. The paper has no `Known`, `Identity` or `Iff`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Case {
    /// Configuration 1: the block with θ is closed.
    LeftClosed,
    /// Configuration 2: the block with ¬θ is closed.
    RightClosed,
    /// θ or ¬θ has stood on the branch already.
    Known,
    /// 3a: the first step on the left does not use θ.
    LeftPasses,
    /// 3b: the first step on the right does not use ¬θ.
    RightPasses,
    /// An `=` step uses the literal θ.
    Identity,
    /// 3c, here and below: both first steps take the cut formula apart.
    Not,
    And,
    Or,
    Implies,
    Iff,
    Forall,
    Exists,
}

/// How far cases 3a and 3b move a cut.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stride {
    OneStep,
    /// As many one-step moves as follow each other, for the price of one replay.
    AllTheWay,
}

/// Reduces the cut at the root of `proof`, which stands on `branch`.
pub(super) fn reduce(
    branch: &Branch,
    proof: &Proof,
    stride: Stride,
    replay: &mut Replay,
) -> Result<(Case, Proof), Failure> {
    let (Some(Move::Cut(theta)), [left, right]) = (proof.action(), proof.children()) else {
        return Err(Failure::Lost);
    };
    let negation = theta.negated();
    let mut given = None;
    let (case, plan) = match (left.action(), right.action()) {
        (None, _) => (Case::LeftClosed, right.clone()),
        (_, None) => (Case::RightClosed, left.clone()),
        _ if branch.has_stood(theta) => (Case::Known, left.clone()),
        _ if branch.has_stood(&negation) => (Case::Known, right.clone()),
        (Some(first), _) if !uses(first, theta) => {
            let cut = |rest: &Proof| Proof::cut(theta, rest, right);
            (Case::LeftPasses, sink(left, theta, stride, &cut)?)
        }
        _ if theta.is_literal() => (Case::Identity, graft(left, right)?),
        (_, Some(first)) if !uses(first, &negation) => {
            let cut = |rest: &Proof| Proof::cut(theta, left, rest);
            (Case::RightPasses, sink(right, &negation, stride, &cut)?)
        }
        (Some(on_left), Some(on_right)) => {
            let gamma = [on_left, on_right].into_iter().find(|one| one.rule().is_gamma());
            given = gamma.and_then(Move::term);
            principal(theta, left, right)?
        }
    };
    Ok((case, replay.run(branch, &plan, TermMap::default(), given)?))
}

fn uses(action: &Move, formula: &Formula) -> bool {
    action.formula() == formula
        || matches!(action, Move::Rewrite { equation, .. } if equation == formula)
}

/// The first steps of `proof`, which do not use `formula`, and below them a `cut` with what remains.
fn sink(
    proof: &Proof,
    formula: &Formula,
    stride: Stride,
    cut: &dyn Fn(&Proof) -> Proof,
) -> Result<Proof, Failure> {
    Proof::grow((proof, true), |(rest, may_pass)| {
        Ok(match rest.action().filter(|action| may_pass && !uses(action, formula)) {
            Some(action) => {
                let seeds = rest.children().iter().map(|one| (one, stride == Stride::AllTheWay));
                Growth::Step(action.clone(), seeds.collect())
            }
            None => Growth::Done(cut(rest)),
        })
    })
}

/// `upper`, with `lower` at each leaf. On each branch of it the literals clash up to equality both with the cut
/// literal and with its negation, and so without either.
fn graft(upper: &Proof, lower: &Proof) -> Result<Proof, Failure> {
    Proof::grow(upper, |rest| {
        Ok(match rest.action() {
            Some(action) => Growth::Step(action.clone(), rest.children().iter().collect()),
            None => Growth::Done(lower.clone()),
        })
    })
}

/// Case 3c.
fn principal(theta: &Formula, left: &Proof, right: &Proof) -> Result<(Case, Proof), Failure> {
    use Quantifier::{Exists, Forall};
    let cut = Proof::cut;
    let term_of = |proof: &Proof| proof.action().and_then(Move::term).cloned().ok_or(Failure::Lost);
    Ok(match (theta.kind(), left.children(), right.children()) {
        (Kind::Not(a), _, [with_a]) => (Case::Not, cut(a, with_a, left)),
        (Kind::Binary(by, a, b), on_left, on_right) => {
            binary(*by, a, b, on_left, on_right).ok_or(Failure::Lost)?
        }
        // Beside the instance, the replay skips the δ step, and puts the γ step's term for its witness.
        (Kind::Quantified(Forall, scope), [rest], _) => {
            (Case::Forall, cut(&scope.instance(&term_of(left)?), &cut(theta, rest, right), right))
        }
        (Kind::Quantified(Exists, scope), _, [rest]) => {
            (Case::Exists, cut(&scope.instance(&term_of(right)?), left, &cut(theta, left, rest)))
        }
        _ => return Err(Failure::Lost),
    })
}

/// Case 3c for a connective. `left` and `right` are the proofs that follow each side's first step.
fn binary(
    by: Connective,
    a: &Formula,
    b: &Formula,
    left: &[Proof],
    right: &[Proof],
) -> Option<(Case, Proof)> {
    let cut = Proof::cut;
    Some(match by {
        Connective::And => {
            let ([both], [not_a, not_b]) = (left, right) else { return None };
            (Case::And, cut(a, &cut(b, both, not_b), not_a))
        }
        Connective::Or => {
            let ([with_a, with_b], [neither]) = (left, right) else { return None };
            (Case::Or, cut(a, with_a, &cut(b, with_b, neither)))
        }
        Connective::Implies => {
            let ([not_a, with_b], [only_a]) = (left, right) else { return None };
            (Case::Implies, cut(a, &cut(b, with_b, only_a), not_a))
        }
        Connective::Iff => {
            let ([both, neither], [only_a, only_b]) = (left, right) else { return None };
            (Case::Iff, cut(a, &cut(b, both, only_a), &cut(b, only_b, neither)))
        }
    })
}
