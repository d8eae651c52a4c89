//! Where each formula of a tableau comes from (`thm:subformula`), and δ-stratification (`def:stratificato`).
//!
//! A subformula may have variables that are bound further out. Each is given as a constant of its name.

use std::collections::BTreeMap;

use crate::kernel::{Move, NodeId, Rule, Tableau};
use crate::syntax::{Formula, Kind, Term};
use crate::transform::subformula::source;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trace {
    pub formula: Formula,
    /// The first node to which a step added it.
    pub node: NodeId,
    pub origin: Origin,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    /// It is an instance of `part`, or the negation of one, and that is a subformula of `root`.
    Root { root: Formula, part: Formula },
    /// It is no generalized subformula of the root block, and comes from a cut.
    Cut,
    /// It is none, and comes from an `=` step.
    Identity,
}

/// Each formula that a step added, once, in the order of the steps.
pub fn traces(tableau: &Tableau) -> Vec<Trace> {
    let block = tableau.sequent().block();
    // Following the steps spares a search of the whole block for each formula.
    let mut roots: BTreeMap<_, _> = block.iter().zip(0..).map(|(it, at)| (it, Some(at))).collect();
    let mut traces = Vec::new();
    for node in tableau.nodes() {
        let Some(action) = tableau.parent(node).and_then(|id| tableau.action(id)) else { continue };
        for formula in tableau.branch(node).added() {
            if roots.contains_key(formula) {
                continue;
            }
            let inherited = roots.get(action.formula()).copied().flatten();
            let found = match inherited {
                Some(at) => source(&block[at..=at], formula).map(|(_, part)| (at, part)),
                None => source(&block, formula),
            };
            roots.insert(formula, found.as_ref().map(|(at, _)| *at));
            let origin = match (found, action) {
                (Some((at, part)), _) => {
                    let root = block[at].clone();
                    Origin::Root { part: with_names(&root, &part), root }
                }
                (None, Move::Rewrite { .. }) => Origin::Identity,
                (None, _) => Origin::Cut,
            };
            traces.push(Trace { formula: formula.clone(), node, origin });
        }
    }
    traces
}

/// A γ formula among the block's subformulae with a δ formula among its own. None if it is δ-stratified.
///
/// This is the paper's test, which ignores polarity. [`super::outlook`] is the one that promises an end.
pub fn unstratified(block: &[Formula]) -> Option<(Formula, Formula)> {
    let is = |kind: fn(Rule) -> bool| move |formula: &Formula| Rule::of(formula).is_some_and(kind);
    block.iter().find_map(|root| {
        let has_delta = |gamma: &Formula| find(gamma, &is(Rule::is_delta)).is_some();
        let gamma = find(root, &|part| is(Rule::is_gamma)(part) && has_delta(part))?;
        let gamma = with_names(root, gamma);
        let delta = with_names(&gamma, find(&gamma, &is(Rule::is_delta))?);
        Some((gamma, delta))
    })
}

fn find<'a>(formula: &'a Formula, wanted: &dyn Fn(&Formula) -> bool) -> Option<&'a Formula> {
    if wanted(formula) { Some(formula) } else { formula.parts().find_map(|it| find(it, wanted)) }
}

/// A subformula of a sentence, as a sentence.
fn with_names(sentence: &Formula, part: &Formula) -> Formula {
    let (mut open, mut named) = (sentence, sentence.clone());
    while open != part {
        let holds_it = |(_, it): &(usize, &Formula)| find(it, &|it| it == part).is_some();
        let Some((place, inner)) = open.parts().enumerate().find(holds_it) else { break };
        let next = match named.kind() {
            Kind::Quantified(_, scope) => {
                Some(scope.instance(&Term::constant(scope.name().clone())))
            }
            _ => named.parts().nth(place).cloned(),
        };
        (open, named) = (inner, next.unwrap_or(named));
    }
    named
}
