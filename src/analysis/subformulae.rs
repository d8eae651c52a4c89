//! Where each formula of a tableau comes from (`thm:subformula`), and δ-stratification (`def:stratificato`).
//!
//! A subformula may have variables that are bound further out. Each is given as a constant of its name.

use std::collections::BTreeMap;

use crate::kernel::{Move, NodeId, Rule, Tableau};
use crate::syntax::{Formula, Kind, Term};
use crate::transform::subformula::{degree, source};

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

/// Where in the root block a formula comes from.
#[derive(Clone)]
struct Source {
    root: usize,
    part: Formula,
    /// Whether the formula is the negation of an instance of `part`.
    is_negated: bool,
}

impl Source {
    /// The first part of the block that fits, for a formula that no rule took out of another.
    fn search(block: &[Formula], formula: &Formula) -> Option<Self> {
        let (root, part) = source(block, formula)?;
        let is_negated = degree(formula) > degree(&part);
        Some(Self { root, part: with_names(&block[root], &part), is_negated })
    }

    /// The part that a step gave `result` from, where `self` is the source of its principal formula.
    fn follow(&self, action: &Move, result: &Formula) -> Option<Self> {
        let (whole, pattern) = match action.formula().negand() {
            Some(negand) if self.is_negated => (negand, &self.part),
            Some(negand) => (negand, self.part.negand()?),
            None => (action.formula(), &self.part),
        };
        let parts = match (whole.kind(), pattern.kind()) {
            (Kind::Quantified(_, scope), Kind::Quantified(_, named)) => {
                let variable = Term::constant(named.name().clone());
                vec![(scope.instance(action.term()?), named.instance(&variable))]
            }
            _ => whole.parts().cloned().zip(pattern.parts().cloned()).collect(),
        };
        parts.into_iter().find_map(|(instance, part)| {
            let is_negated = result.negand() == Some(&instance);
            (is_negated || *result == instance).then_some(Self {
                root: self.root,
                part,
                is_negated,
            })
        })
    }
}

/// Each formula that a step added, once, in the order of the steps.
pub fn traces(tableau: &Tableau) -> Vec<Trace> {
    let block = tableau.sequent().block();
    let own = |root, part: &Formula| Some(Source { root, part: part.clone(), is_negated: false });
    let mut sources: BTreeMap<_, _> =
        block.iter().zip(0..).map(|(it, at)| (it, own(at, it))).collect();
    let mut traces = Vec::new();
    for node in tableau.nodes() {
        let Some(action) = tableau.parent(node).and_then(|id| tableau.action(id)) else { continue };
        for formula in tableau.branch(node).added() {
            if sources.contains_key(formula) {
                continue;
            }
            let takes_apart = !matches!(action, Move::Cut(_) | Move::Rewrite { .. });
            let above = sources.get(action.formula()).filter(|_| takes_apart);
            let followed = above.and_then(|above| above.as_ref()?.follow(action, formula));
            let found = followed.or_else(|| Source::search(&block, formula));
            sources.insert(formula, found.clone());
            let origin = match (found, action) {
                (Some(Source { root, part, .. }), _) => {
                    Origin::Root { root: block[root].clone(), part }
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
/// This is the paper's test, which ignores polarity. `outlook` is the one that promises an end.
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
