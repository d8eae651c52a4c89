//! The paper's fair construction (`prop:esistenza-equa`), one step at a time.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use crate::kernel::{Branch, Move, NodeId, Shape, Status, Tableau};
use crate::semantics::tuples;
use crate::syntax::{Formula, Term};

/// How many compound terms each round brings in, where there are function symbols.
const NEW_TERMS_A_ROUND: usize = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Strategy {
    /// First in, first out.
    #[default]
    Fifo,
    /// α, δ, γ, β. In strict order a β step could wait for ever, so new γ obligations wait for the next round.
    Priority,
}

/// Something that a branch still owes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obligation {
    /// To take an α, β or δ formula apart.
    Reduce(Formula),
    /// To use a γ formula on a term.
    Instantiate(Formula, Term),
}

/// The obligations of one branch.
#[derive(Clone, Debug)]
pub struct Queue {
    strategy: Strategy,
    round: VecDeque<Obligation>,
    next_round: Vec<Obligation>,
    gammas: Vec<Formula>,
    terms: Vec<Term>,
}

/// A tableau, with a queue for each open branch. The branches take turns.
#[derive(Clone, Debug)]
pub struct Construction {
    tableau: Tableau,
    branches: VecDeque<(NodeId, Queue)>,
}

impl Obligation {
    fn is_due(&self, branch: &Branch) -> bool {
        match self {
            Self::Reduce(formula) => branch.holds(formula),
            Self::Instantiate(formula, term) => {
                matches!(Shape::of(formula), Shape::Gamma(scope) if !branch.has_stood(&scope.instance(term)))
            }
        }
    }

    fn rank(&self) -> u8 {
        let (Self::Reduce(formula) | Self::Instantiate(formula, _)) = self;
        match Shape::of(formula) {
            Shape::Literal | Shape::Alpha(_) => 0,
            Shape::Delta(_) => 1,
            Shape::Gamma(_) => 2,
            Shape::Beta(..) => 3,
        }
    }

    /// The move that discharges it.
    pub fn action(&self, branch: &Branch) -> Move {
        match self {
            Self::Reduce(formula) => match Shape::of(formula) {
                Shape::Delta(_) => Move::Instantiate(formula.clone(), branch.fresh_witness()),
                _ => Move::Expand(formula.clone()),
            },
            Self::Instantiate(formula, term) => Move::Instantiate(formula.clone(), term.clone()),
        }
    }
}

impl Queue {
    pub fn new(branch: &Branch, strategy: Strategy) -> Self {
        let (round, next_round, gammas, terms) = Default::default();
        let mut queue = Self { strategy, round, next_round, gammas, terms };
        queue.take_in(branch, &mut branch.block());
        queue
    }

    /// The queue of a child of the branch, after a step.
    pub fn below(&self, child: &Branch) -> Self {
        let mut queue = self.clone();
        queue.take_in(child, &mut child.added().iter());
        queue
    }

    /// What is owed, in the order of the queue. The first is the next to be discharged.
    pub fn obligations(&self) -> impl Iterator<Item = &Obligation> {
        self.round.iter().chain(&self.next_round)
    }

    /// How many of the obligations belong to the present round.
    pub fn in_this_round(&self) -> usize {
        self.round.len()
    }

    fn take_in(&mut self, branch: &Branch, formulae: &mut dyn Iterator<Item = &Formula>) {
        branch.owed_parameters().into_iter().for_each(|parameter| self.add_term(parameter));
        for formula in formulae {
            match Shape::of(formula) {
                Shape::Literal => {}
                Shape::Gamma(_) => {
                    self.next_round.extend(
                        self.terms
                            .iter()
                            .map(|term| Obligation::Instantiate(formula.clone(), term.clone())),
                    );
                    self.gammas.push(formula.clone());
                }
                _ if self.strategy == Strategy::Priority => {
                    self.round.push_back(Obligation::Reduce(formula.clone()))
                }
                _ => self.next_round.push(Obligation::Reduce(formula.clone())),
            }
        }
        self.round.retain(|obligation| obligation.is_due(branch));
        self.next_round.retain(|obligation| obligation.is_due(branch));
        if self.round.is_empty() || branch.depth() == 0 {
            self.begin_round(branch);
        }
        if self.strategy == Strategy::Priority {
            self.round.make_contiguous().sort_by_key(Obligation::rank);
        }
    }

    fn begin_round(&mut self, branch: &Branch) {
        // Where the student has been at work, the first compound terms may have been used already.
        while branch.owes_without_end() {
            for _ in 0..NEW_TERMS_A_ROUND {
                self.next_compound_term(branch).into_iter().for_each(|term| self.add_term(term));
            }
            self.next_round.retain(|obligation| obligation.is_due(branch));
            if !self.next_round.is_empty() {
                break;
            }
        }
        self.round.extend(self.next_round.drain(..));
    }

    fn add_term(&mut self, term: Term) {
        if !self.terms.contains(&term) {
            self.next_round.extend(
                self.gammas
                    .iter()
                    .map(|gamma| Obligation::Instantiate(gamma.clone(), term.clone())),
            );
            self.terms.push(term);
        }
    }

    /// Older arguments come first, so every term has its turn however many witnesses arrive.
    fn next_compound_term(&self, branch: &Branch) -> Option<Term> {
        let functions = || branch.symbols().filter(|symbol| symbol.is_function());
        let over = |count| {
            functions().flat_map(move |f| tuples(count, f.arity).map(move |tuple| (f, tuple)))
        };
        let terms = (1..=self.terms.len()).flat_map(over);
        terms
            .map(|(f, tuple)| {
                Term::apply(
                    f.name.clone(),
                    tuple.into_iter().map(|index| self.terms[index].clone()).collect(),
                )
            })
            .find(|term| !self.terms.contains(term))
    }
}

impl Construction {
    /// Goes on from a tableau, which may be the root alone.
    pub fn new(tableau: Tableau, strategy: Strategy) -> Self {
        let branches =
            tableau.open_leaves().map(|leaf| (leaf, Queue::new(tableau.branch(leaf), strategy)));
        let branches = branches.filter(|(_, queue)| queue.in_this_round() > 0).collect();
        Self { tableau, branches }
    }

    pub fn tableau(&self) -> &Tableau {
        &self.tableau
    }

    /// The leaf whose turn it is, with its queue. There is none once the tableau is closed or completed open,
    /// or where only the rule for identity is left, which the paper's construction lacks.
    pub fn turn(&self) -> Option<(NodeId, &Queue)> {
        let (leaf, queue) =
            self.branches.front().filter(|_| self.tableau.status() == Status::Unfinished)?;
        Some((*leaf, queue))
    }

    /// Discharges the next obligation, and gives the move that did it.
    pub fn step(&mut self) -> Option<(NodeId, Move)> {
        let (leaf, queue) = self.turn()?;
        let action = queue.obligations().next()?.action(self.tableau.branch(leaf));
        let children = self.tableau.apply(leaf, action.clone()).ok()?;
        let (_, queue) = self.branches.pop_front()?;
        for child in children.into_iter().filter(|&child| !self.tableau.branch(child).is_closed()) {
            let queue = queue.below(self.tableau.branch(child));
            if queue.in_this_round() > 0 {
                self.branches.push_back((child, queue));
            }
        }
        Some((leaf, action))
    }
}
