//! Naming the rule.

use crate::kernel::{Branch, Rule};
use crate::syntax::{Connective, Formula, Kind};
use crate::words::Slip;

/// The rules to choose from: the paper's, and each addition whose symbol the block has.
///
/// They go by connective, not by type: the order must not tell which rules branch.
pub fn offered_rules(branch: &Branch) -> Vec<Rule> {
    let occurs = |by: Connective| {
        let mut occurs = false;
        for formula in branch.compounds() {
            formula.each_subformula(&mut |part| {
                occurs |= matches!(part.kind(), Kind::Binary(own, ..) if *own == by)
            });
        }
        occurs
    };
    let (mut rules, top) = (Vec::new(), Formula::new(Kind::Top));
    for &by in Connective::ALL.iter().filter(|&&by| !by.is_addition() || occurs(by)) {
        let sample = Formula::binary(by, top.clone(), top.clone());
        rules.extend([sample.clone(), sample.negated()].iter().filter_map(Rule::of));
    }
    rules.extend([Rule::Forall, Rule::NotForall, Rule::Exists, Rule::NotExists, Rule::NotNot]);
    if branch.block().any(|formula| matches!(formula.kind(), Kind::Equal(..))) {
        rules.push(Rule::Rewrite);
    }
    rules
}

/// Checks that `chosen` is the rule of the formula.
pub fn check_rule(formula: &Formula, chosen: Rule) -> Result<(), Slip> {
    let Some(fitting) = Rule::of(formula) else {
        return Err(Slip::NoRule { literal: formula.clone() });
    };
    if fitting == chosen {
        return Ok(());
    }
    let formula = formula.clone();
    let negand = formula.negand();
    Err(if negand.and_then(Rule::of) == Some(chosen) {
        Slip::NegationOverlooked { formula }
    } else if negand.is_none() && Rule::of(&formula.negated()) == Some(chosen) {
        Slip::NegationImagined { formula, chosen }
    } else if fits_a_part(&formula, chosen) {
        Slip::WrongMainConnective { formula, chosen: Some(chosen) }
    } else {
        Slip::OtherRule { formula, chosen }
    })
}

/// Whether the rule would be right if some inner connective were the main one.
fn fits_a_part(formula: &Formula, rule: Rule) -> bool {
    let (negated, mut fits) = (formula.negand().is_some(), false);
    formula.each_subformula(&mut |part| {
        fits |=
            Rule::of(part) == Some(rule) || (negated && Rule::of(&part.negated()) == Some(rule));
    });
    fits
}
