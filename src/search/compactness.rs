//! The fair construction on premises that may never run out (`cor:compattezza`).
//!
//! A Σ-step is no rule of the kernel. While the tree grows it is played by the left half of a cut, and at
//! the end the other steps are replayed under a root that holds each premise drawn.

use std::collections::BTreeMap;

use super::fair::{Queue, Strategy};
use crate::analysis::needed;
use crate::kernel::{Branch, Move, NodeId, Refusal, Tableau};
use crate::syntax::{Formula, Name, Sequent, Term};

/// One stage: each open branch discharges an obligation, and is then given the next premise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stage {
    /// None once the premises have run out, or where the stage closed the last branch before its Σ-step.
    pub premise: Option<Formula>,
    /// How many steps have been made by its end.
    pub steps: usize,
    pub open_branches: usize,
}

#[derive(Clone, Debug)]
pub struct Run {
    pub stages: Vec<Stage>,
    /// The steps made, under the premises drawn.
    pub tableau: Tableau,
    /// If the tableau is closed, the premises that it needed: a finite subset without a model.
    pub subset: Option<Vec<Formula>>,
}

/// A move, with the numbers of the nodes that it made.
type Made = Option<(Move, Vec<usize>)>;

struct Leaf {
    node: usize,
    branch: Branch,
    queue: Queue,
}

/// Runs until each branch is closed, nothing is left to do, or a limit is reached. It refuses a premise that
/// uses a symbol with another arity than an earlier one did.
pub fn run(
    premises: impl IntoIterator<Item = Formula>,
    most_stages: usize,
    most_steps: usize,
) -> Result<Run, Refusal> {
    let mut premises = premises.into_iter().fuse();
    let branch = Branch::root(&Sequent::default());
    let mut leaves = vec![Leaf { node: 0, queue: Queue::new(&branch, Strategy::Fifo), branch }];
    let (mut nodes, mut stages, mut steps) = (vec![None], Vec::new(), 0);
    while !leaves.is_empty() && stages.len() < most_stages && steps + leaves.len() <= most_steps {
        let before = steps;
        for leaf in std::mem::take(&mut leaves) {
            steps += usize::from(leaf.discharge(&mut nodes, &mut leaves)?);
        }
        let premise = if leaves.is_empty() { None } else { premises.next() };
        if let Some(premise) = &premise {
            leaves.iter_mut().try_for_each(|leaf| leaf.adjoin(premise))?;
            leaves.retain(|leaf| !leaf.branch.is_closed());
        } else if steps == before {
            break;
        }
        stages.push(Stage { premise, steps, open_branches: leaves.len() });
    }
    let drawn = stages.iter().filter_map(|stage| stage.premise.clone()).collect();
    let tableau = replay(Sequent::new(drawn, Vec::new()), &nodes)?;
    Ok(Run { stages, subset: needed(&tableau).map(|needed| needed.roots), tableau })
}

impl Leaf {
    /// Discharges the next obligation, if there is one, and hands on the leaves that are then open.
    fn discharge(self, nodes: &mut Vec<Made>, open: &mut Vec<Self>) -> Result<bool, Refusal> {
        let Some(mut action) = self.queue.obligations().next().map(|it| it.action(&self.branch))
        else {
            open.push(self);
            return Ok(false);
        };
        if action.rule().is_delta() {
            // The reserve of witnesses: no reader accepts this spelling, so no later premise holds it.
            let witness = Term::constant(Name::new(&format!("#{}", self.node)));
            action = Move::Instantiate(action.formula().clone(), witness);
        }
        let children = self.branch.apply(&action)?;
        let numbers: Vec<_> = (nodes.len()..).take(children.len()).collect();
        nodes.resize(nodes.len() + children.len(), None);
        for (branch, &node) in children.into_iter().zip(&numbers).filter(|it| !it.0.is_closed()) {
            open.push(Self { node, queue: self.queue.below(&branch), branch });
        }
        nodes[self.node] = Some((action, numbers));
        Ok(true)
    }

    /// The Σ-step.
    fn adjoin(&mut self, premise: &Formula) -> Result<(), Refusal> {
        if !self.branch.has_stood(premise) {
            self.branch = self.branch.apply(&Move::Cut(premise.clone()))?.swap_remove(0);
            self.queue = self.queue.below(&self.branch);
        }
        Ok(())
    }
}

/// With each premise there from the start, a branch may close sooner. Witnesses get ordinary names.
fn replay(sequent: Sequent, nodes: &[Made]) -> Result<Tableau, Refusal> {
    let mut tableau = Tableau::new(sequent);
    let mut names = BTreeMap::<Term, Term>::new();
    let mut pending = vec![(0, NodeId::ROOT)];
    while let Some((node, id)) = pending.pop() {
        let branch = tableau.branch(id);
        let Some((action, children)) = nodes[node].as_ref().filter(|_| !branch.is_closed()) else {
            continue;
        };
        if let Some(witness) = action.term().filter(|_| action.rule().is_delta()) {
            names.insert(witness.clone(), branch.fresh_witness());
        }
        let mut rename = |term: &Term| names.get(term).cloned();
        let formula = action.formula().replace_terms(&mut rename);
        let action = match action.term() {
            Some(term) => Move::Instantiate(formula, term.replace(&mut rename)),
            None => Move::Expand(formula),
        };
        pending.extend(children.iter().copied().zip(tableau.apply(id, action)?).rev());
    }
    Ok(tableau)
}
