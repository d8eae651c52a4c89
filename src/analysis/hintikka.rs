//! The conditions on a Hintikka set (`def:hintikka`), checked on the formulae of a branch.

use std::collections::BTreeMap;

use crate::kernel::{NodeId, Shape, Tableau};
use crate::syntax::{Formula, Kind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Condition {
    /// H1: no literal is contradicted, by equations either.
    Literal,
    /// H2: both parts of an α formula are there.
    Alpha,
    /// H3: one half of a β formula is.
    Beta,
    /// H4: a γ formula's instance on each parameter is.
    Gamma,
    /// H5: some instance of a δ formula is.
    Delta,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Check {
    pub condition: Condition,
    pub formula: Formula,
    pub is_met: bool,
    /// The formulae of the branch that go to meet it.
    pub by: Vec<Formula>,
}

/// A check for each formula that has stood on the branch down to `node`, by condition. On a completed-open
/// branch all are met.
pub fn hintikka(tableau: &Tableau, node: NodeId) -> Vec<Check> {
    let (branch, path) = (tableau.branch(node), tableau.path(node));
    let (parameters, equations_clash) = (branch.owed_parameters(), branch.equations_clash());
    let clash = branch.clash().map(|clash| clash.formulae()).unwrap_or_default();
    let steps = path.iter().filter(|&&id| id != node).filter_map(|&id| tableau.action(id));
    let terms: BTreeMap<_, _> = steps.filter_map(|it| Some((it.formula(), it.term()?))).collect();
    let present = |all: Vec<Formula>| {
        let by: Vec<_> = all.iter().filter(|it| branch.has_stood(it)).cloned().collect();
        (by.len() == all.len(), by)
    };
    let check = |formula: &Formula| {
        let (condition, (is_met, by)) = match Shape::of(formula) {
            Shape::Literal => {
                let spoils = equations_clash && matches!(formula.kind(), Kind::Equal(..));
                (Condition::Literal, (!spoils && !clash.contains(formula), Vec::new()))
            }
            Shape::Alpha(parts) => (Condition::Alpha, present(parts)),
            Shape::Beta(left, right) => {
                let half = [left, right].into_iter().map(present).find(|(is_met, _)| *is_met);
                (Condition::Beta, half.unwrap_or_default())
            }
            Shape::Gamma(scope) => {
                let owed = parameters.iter().take(if scope.is_vacuous() { 1 } else { usize::MAX });
                let (is_met, by) = present(owed.map(|term| scope.instance(term)).collect());
                let is_endless = branch.has_functions() && !scope.is_vacuous();
                (Condition::Gamma, (is_met && !is_endless, by))
            }
            Shape::Delta(scope) => {
                let terms = terms.get(formula).copied().into_iter().chain(&parameters);
                let instance = terms.map(|it| scope.instance(it)).find(|it| branch.has_stood(it));
                (Condition::Delta, (instance.is_some(), Vec::from_iter(instance)))
            }
        };
        Check { condition, formula: formula.clone(), is_met, by }
    };
    let latest = |id: NodeId| {
        let depth = Some(tableau.branch(id).depth());
        tableau.branch(id).added().iter().filter(move |it| branch.entered_at(it) == depth)
    };
    let mut checks: Vec<_> = path.iter().copied().flat_map(latest).map(check).collect();
    checks.sort_by_key(|check| check.condition);
    checks
}
