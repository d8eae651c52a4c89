//! Naming the rule.

use crate::kernel::Rule;
use crate::syntax::Formula;
use crate::words::Slip;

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
