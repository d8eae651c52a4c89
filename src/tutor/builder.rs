//! What a click on a formula of an open LK goal offers.

use super::rewriting::Rewriting;
use crate::kernel::Branch;
use crate::lk::{Goal, Inference, Rule, Side};
use crate::syntax::{Formula, Name, Term};

#[derive(Clone, Debug, PartialEq)]
pub enum Offer {
    /// The rule needs nothing more.
    Apply(Inference),
    /// A quantifier rule, which lacks its term, and some terms to choose from.
    Term(Inference, Vec<Term>),
    /// The ways to rewrite an atom. With none, nothing can be done with it.
    Rewritings(Vec<Inference>),
}

/// More would not fit a dialog, where any term can also be typed.
const CHOICES: usize = 24;

pub fn offer(goal: &Goal, side: Side, formula: &Formula) -> Offer {
    if goal.holds(Side::Left, formula) && goal.holds(Side::Right, formula) {
        return Offer::Apply(Inference::new(Rule::Axiom, formula.clone()));
    }
    let block = Branch::root(&goal.sequent());
    let Some(rule) = Rule::of(side, formula) else {
        let literal = if side == Side::Left { formula.clone() } else { formula.negated() };
        let all = Rewriting::involving(&block, &literal).flat_map(|way| inferences(goal, &way));
        return Offer::Rewritings(all.take(CHOICES).collect());
    };
    let inference = Inference::new(rule, formula.clone());
    match rule {
        Rule::Quantifier(..) if rule.is_critical() => {
            Offer::Term(inference, vec![block.fresh_witness()])
        }
        Rule::Quantifier(..) => Offer::Term(inference, terms_in(&block)),
        _ => Offer::Apply(inference),
    }
}

fn terms_in(block: &Branch) -> Vec<Term> {
    let mut terms = Vec::new();
    for formula in block.block() {
        formula.each_term(&mut |term| {
            if term.is_closed() && terms.len() < CHOICES && !terms.contains(term) {
                terms.push(term.clone());
            }
        });
    }
    if terms.is_empty() { vec![Term::constant(Name::a0())] } else { terms }
}

/// One inference for each occurrence, if the atom stands bare in the goal.
fn inferences(goal: &Goal, way: &Rewriting) -> Vec<Inference> {
    let bare = |literal: &Formula| literal.negand().unwrap_or(literal).clone();
    let side = if way.literal.is_atomic() { Side::Left } else { Side::Right };
    let at = |place| Inference {
        rewriting: Some((way.equation.clone(), bare(&way.result(&|other| other == place)))),
        ..Inference::new(Rule::Rewrite(side), bare(&way.literal))
    };
    (0..way.occurrences).filter(|_| goal.holds(side, &bare(&way.literal))).map(at).collect()
}
