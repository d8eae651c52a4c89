//! Weights, sizes and counts, each with the bound that the paper proves for it.

use crate::kernel::{Move, NodeId, Rule, Tableau};
use crate::syntax::{Connective, Formula, Kind};

/// `def:grado`. A ↔ weighs 3, the least for which its rule still makes a block lighter (`lem:peso`).
pub fn weight(formula: &Formula) -> usize {
    let own = match formula.kind() {
        Kind::Binary(Connective::Iff, ..) => 3,
        Kind::Binary(Connective::And | Connective::Or | Connective::Implies, ..) => 2,
        Kind::Quantified(..) => 2,
        Kind::Not(_) => 1,
        Kind::Top | Kind::Bottom | Kind::Atom(..) | Kind::Equal(..) => 0,
    };
    own + formula.parts().map(weight).sum::<usize>()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extent {
    /// The most steps on one branch.
    pub height: usize,
    pub leaves: usize,
}

pub fn extent(tableau: &Tableau) -> Extent {
    let height = tableau.nodes().map(|id| tableau.branch(id).depth()).max().unwrap_or(0);
    Extent { height, leaves: tableau.leaf_count() }
}

/// The root's weight W, where `cor:prop-bound` bounds the height by W and the leaves by 2^W: in a tableau
/// without quantifiers, cuts and `=` steps.
pub fn propositional_bound(tableau: &Tableau) -> Option<usize> {
    let block = tableau.sequent().block();
    let mut actions = tableau.nodes().filter_map(|id| tableau.action(id));
    let mut applies = actions.all(|action| matches!(action, Move::Expand(_)));
    for formula in &block {
        formula
            .each_subformula(&mut |part| applies &= !matches!(part.kind(), Kind::Quantified(..)));
    }
    applies.then(|| block.iter().map(weight).sum())
}

/// The parameters of one branch, beside their bound (`prop:crescita`).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParameterCount {
    pub leaf: NodeId,
    /// a₀ included.
    pub parameters: usize,
    pub root_constants: usize,
    pub delta_steps: usize,
    /// The constants that cuts brought, which the paper's bound does not provide for.
    pub cut_constants: usize,
}

impl ParameterCount {
    pub fn bound(&self) -> usize {
        self.root_constants + self.delta_steps + self.cut_constants + 1
    }
}

/// The count for each leaf, from left to right.
pub fn parameter_counts(tableau: &Tableau) -> Vec<ParameterCount> {
    let root = ParameterCount {
        leaf: NodeId::ROOT,
        parameters: tableau.branch(NodeId::ROOT).parameters().len(),
        root_constants: tableau.sequent().signature().constants().count(),
        delta_steps: 0,
        cut_constants: 0,
    };
    let (mut counts, mut pending) = (Vec::new(), vec![root]);
    while let Some(mut count) = pending.pop() {
        let (Some(action), children) = (tableau.action(count.leaf), tableau.children(count.leaf))
        else {
            counts.push(count);
            continue;
        };
        let rule = action.rule();
        if rule.is_delta() || rule == Rule::Cut {
            let parameters = tableau.branch(children[0]).parameter_count();
            count.delta_steps += usize::from(rule.is_delta());
            count.cut_constants +=
                if rule == Rule::Cut { parameters - count.parameters } else { 0 };
            count.parameters = parameters;
        }
        pending.extend(children.iter().rev().map(|&leaf| ParameterCount { leaf, ..count }));
    }
    counts
}
