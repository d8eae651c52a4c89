//! The instances of γ formulae that a closed tableau rests on.

use std::collections::{BTreeMap, BTreeSet};

use super::Needed;
use crate::kernel::{Move, Shape, Tableau};
use crate::syntax::{Formula, Term};

/// A γ formula with a term for each of its leading quantifiers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub gamma: Formula,
    pub terms: Vec<Term>,
    pub result: Formula,
}

/// The instances that the needed steps made, each once, in the order of the steps. A run of γ steps, each
/// on the result of the last, counts as one.
pub fn herbrand_instances(tableau: &Tableau, needed: &Needed) -> Vec<Instance> {
    let mut instances: Vec<Instance> = Vec::new();
    let (mut by_result, mut continued) = (BTreeMap::<Formula, usize>::new(), BTreeSet::new());
    for &id in &needed.steps {
        let Some(Move::Instantiate(formula, term)) = tableau.action(id) else { continue };
        let Shape::Gamma(scope) = Shape::of(formula) else { continue };
        let result = scope.instance(term);
        let earlier = by_result.get(formula).copied();
        let (gamma, mut terms) = earlier.map_or((formula.clone(), Vec::new()), |at| {
            (instances[at].gamma.clone(), instances[at].terms.clone())
        });
        terms.push(term.clone());
        let known = by_result.get(&result).map(|&at| &instances[at]);
        if known.is_none_or(|known| known.gamma != gamma) {
            continued.extend(earlier);
            by_result.insert(result.clone(), instances.len());
            instances.push(Instance { gamma, terms, result });
        }
    }
    let numbered = instances.into_iter().enumerate();
    numbered.filter(|(at, _)| !continued.contains(at)).map(|(_, instance)| instance).collect()
}
