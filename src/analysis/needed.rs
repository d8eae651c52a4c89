//! Which steps and which root formulae of a closed tableau some closure rests on.

use std::collections::{BTreeMap, BTreeSet};

use crate::kernel::{Branch, Move, NodeId, Tableau};
use crate::syntax::{Formula, Name, TermKind};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Needed {
    /// The nodes whose steps were needed. These steps alone close the tableau.
    pub steps: BTreeSet<NodeId>,
    /// The formulae of the root block that were needed, in its order.
    pub roots: Vec<Formula>,
}

/// What a closed subtree takes from the branch above it.
#[derive(Default)]
struct Needs {
    formulae: BTreeSet<Formula>,
    /// The symbols of the terms of its γ steps.
    symbols: BTreeSet<Name>,
    steps: usize,
}

impl Needs {
    /// Strikes out what the step that made `child` gave. False if it gave nothing that is needed.
    fn take_from(&mut self, child: &Branch, parent: &Branch) -> bool {
        let before = self.formulae.len() + self.symbols.len();
        for formula in child.added() {
            self.formulae.remove(formula);
            formula.each_term(&mut |term| {
                if let TermKind::Apply(name, _) = term.kind()
                    && parent.is_fresh(name)
                {
                    self.symbols.remove(name);
                }
            });
        }
        self.formulae.len() + self.symbols.len() < before
    }

    fn add_premises(&mut self, action: &Move) {
        match action {
            Move::Cut(_) => return,
            Move::Rewrite { equation, .. } => drop(self.formulae.insert(equation.clone())),
            Move::Instantiate(_, term) if action.rule().is_gamma() => {
                term.each_subterm(&mut |part| {
                    if let TermKind::Apply(name, _) = part.kind() {
                        self.symbols.insert(name.clone());
                    }
                });
            }
            _ => {}
        }
        self.formulae.insert(action.formula().clone());
    }

    fn join(mut self, mut other: Self) -> Self {
        if other.formulae.len() > self.formulae.len() {
            std::mem::swap(&mut self, &mut other);
        }
        self.formulae.extend(other.formulae);
        self.symbols.extend(other.symbols);
        self.steps += other.steps;
        self
    }
}

/// What a tableau needed in order to close. None if it is not closed.
pub fn needed(tableau: &Tableau) -> Option<Needed> {
    // The needs of the subtrees whose parents are yet to come, the leftmost last.
    let mut below: Vec<Needs> = Vec::new();
    // Each step that was not needed, with the one child whose subtree does without it.
    let mut detours = BTreeMap::new();
    for id in tableau.subtree(NodeId::ROOT).into_iter().rev() {
        let branch = tableau.branch(id);
        let Some(action) = tableau.action(id) else {
            let formulae = branch.clash()?.formulae().into_iter().collect();
            below.push(Needs { formulae, ..Needs::default() });
            continue;
        };
        let (mut used, mut spare) = (Needs::default(), None::<(NodeId, Needs)>);
        for &child in tableau.children(id) {
            let mut needs = below.pop()?;
            if needs.take_from(tableau.branch(child), branch) {
                used = used.join(needs);
            } else if spare.as_ref().is_none_or(|(_, other)| needs.steps < other.steps) {
                spare = Some((child, needs));
            }
        }
        if let Some((child, needs)) = spare {
            detours.insert(id, child);
            below.push(needs);
        } else {
            used.add_premises(action);
            used.steps += 1;
            below.push(used);
        }
    }
    let (mut steps, mut pending) = (BTreeSet::new(), vec![NodeId::ROOT]);
    while let Some(id) = pending.pop() {
        if let Some(&child) = detours.get(&id) {
            pending.push(child);
        } else if !tableau.is_leaf(id) {
            steps.insert(id);
            pending.extend(tableau.children(id));
        }
    }
    let needs = below.pop()?;
    let block = tableau.branch(NodeId::ROOT).block();
    Some(Needed { steps, roots: block.filter(|it| needs.formulae.contains(it)).cloned().collect() })
}
