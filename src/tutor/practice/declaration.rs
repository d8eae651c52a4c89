//! Declaring × and ⊙.

use crate::kernel::{Branch, Rule};
use crate::syntax::{Formula, Kind, Sequent};
use crate::words::Slip;

/// Checks that these very formulae of a block close it: a pair, or one absurd literal with no `second`.
///
/// By `textbook` rules any φ and ¬φ will do. The answer is the pair's φ, or the absurd literal.
pub fn check_pair(
    first: &Formula,
    second: Option<&Formula>,
    textbook: bool,
) -> Result<Formula, Slip> {
    let Some(second) = second else {
        let alone = Branch::root(&Sequent::new(vec![first.clone()], Vec::new()));
        return alone
            .is_closed()
            .then(|| first.clone())
            .ok_or_else(|| Slip::NeedsPartner { picked: first.clone() });
    };
    for (plain, negation) in [(first, second), (second, first)] {
        let Some(denied) = negation.negand() else { continue };
        if denied == plain {
            return (textbook || plain.is_atomic())
                .then(|| plain.clone())
                .ok_or_else(|| Slip::NotLiterals { compound: negation.clone() });
        }
        if same_predicate(plain, denied) {
            return Err(Slip::DifferentTerms { first: first.clone(), second: second.clone() });
        }
    }
    Err(Slip::NotOpposed { first: first.clone(), second: second.clone() })
}

fn same_predicate(first: &Formula, second: &Formula) -> bool {
    match (first.kind(), second.kind()) {
        (Kind::Atom(one, _), Kind::Atom(other, _)) => one == other,
        (Kind::Equal(..), Kind::Equal(..)) => true,
        _ => false,
    }
}

/// Checks that the block is ⊙. The kernel decides; this finds what to say where it is not.
pub fn check_completed(branch: &Branch) -> Result<(), Slip> {
    if branch.is_completed_open() {
        return Ok(());
    }
    let is_compound = |formula: &&Formula| Rule::of(formula).is_some_and(|rule| !rule.is_gamma());
    Err(if branch.is_closed() {
        Slip::ClashOverlooked
    } else if let Some(formula) = branch.block().find(is_compound) {
        Slip::StillCompound { formula: formula.clone() }
    } else if let Some((gamma, term)) = branch.owed().next() {
        Slip::InstanceOwed { gamma: gamma.clone(), term }
    } else if branch.owes_without_end() {
        Slip::OwedWithoutEnd
    } else {
        Slip::EquationsUnused
    })
}
