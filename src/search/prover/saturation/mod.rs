//! Superposition, for the problems whose instances take lemmas or equational reasoning to find.
//!
//! Its refutation is no tableau. Each clause remembers the instances of its parents, so the refutation
//! unfolds into instances of the first clauses, and only those go to the ground engine.

mod infer;
mod matcher;
mod order;
mod simplify;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use self::infer::Active;
use self::matcher::Matcher;
pub use self::order::Selection;
use self::simplify::Rewriter;
use super::Halt;
use super::bank::{Bank, Head, Id};
use super::bindings::Bindings;
use super::clauses::{Clause, Literal, Proposer};
use super::ground::Proposals;
use super::problem::Problem;
use crate::hash;
use crate::search::Budget;

/// One clause in this many is taken for its age, and the others for their lightness.
const AGE_TURN: usize = 6;
/// These bound the memory, at about 100 MB.
const MOST_CLAUSES: usize = 150_000;
const MOST_INSTANCES: usize = 5000;

/// A clause's number, with a term for each of its variables.
type Parent = (usize, Vec<Id>);

struct Derived {
    literals: Vec<Literal>,
    /// Its variables are numbered below this.
    variables: u32,
    /// A bit for each symbol that occurs, to rule out most matches at once.
    symbols: u64,
    /// The instances from which it follows. The first clauses have none.
    parents: Vec<Parent>,
    is_taken: bool,
}

pub struct Saturation {
    selection: Selection,
    any_term: Id,
    derived: Vec<Derived>,
    seen: FxHashSet<u64>,
    lightest: BinaryHeap<Reverse<(u32, usize)>>,
    oldest: usize,
    taken: usize,
    active: Vec<Active>,
    rewriter: Rewriter,
    bindings: Bindings,
    matcher: Matcher,
}

impl Saturation {
    pub fn new(
        bank: &mut Bank,
        problem: &Problem,
        clauses: &[Clause],
        selection: Selection,
    ) -> Self {
        let mut saturation = Self {
            selection,
            any_term: problem.any_term,
            derived: Vec::new(),
            seen: FxHashSet::default(),
            lightest: BinaryHeap::new(),
            oldest: 0,
            taken: 0,
            active: Vec::new(),
            rewriter: Rewriter::default(),
            bindings: Bindings::default(),
            matcher: Matcher::default(),
        };
        for clause in clauses {
            let number = saturation.record(bank, clause.literals.clone(), Vec::new());
            saturation.derived[number].is_taken = false;
            saturation.lightest.push(Reverse((0, number)));
        }
        saturation
    }

    /// Goes on until the empty clause, and gives the instances behind it. None if there will be none.
    pub fn run(
        &mut self,
        bank: &mut Bank,
        problem: &Problem,
        clauses: &[Clause],
        budget: &mut Budget,
    ) -> Result<Option<Proposals>, Halt> {
        loop {
            bank.work += std::mem::take(&mut self.matcher.work);
            bank.pay(budget)?;
            let Some(given) = self.take() else { return Ok(None) };
            let Some(given) = self.simplify(bank, given) else { continue };
            if self.derived[given].literals.is_empty() {
                return Ok(Some(self.unfold(bank, problem, clauses, given)));
            }
            self.simplify_active(bank, given);
            self.activate(bank, given);
        }
    }

    /// Whether every inference has been made, which all but shows that there is no proof.
    pub fn is_saturated(&self) -> bool {
        self.lightest.is_empty()
    }

    fn take(&mut self) -> Option<usize> {
        self.taken += 1;
        while self.derived.len() < MOST_CLAUSES {
            let number = if self.taken.is_multiple_of(AGE_TURN) && self.oldest < self.derived.len()
            {
                self.oldest += 1;
                self.oldest - 1
            } else {
                self.lightest.pop()?.0.1
            };
            if !std::mem::replace(&mut self.derived[number].is_taken, true) {
                return Some(number);
            }
        }
        None
    }

    /// Stores a clause without queueing it.
    fn record(&mut self, bank: &mut Bank, literals: Vec<Literal>, parents: Vec<Parent>) -> usize {
        let (mut symbols, mut variables) = (0, 0);
        for literal in &literals {
            variables = variables.max(bank[literal.atom].free);
            bank.walk(literal.atom, &mut |part| {
                if !matches!(bank[part].head, Head::Free(_)) {
                    symbols |= 1 << (hash::scramble(bank[part].head.code()) % 64);
                }
                true
            });
            bank.work += u64::from(bank[literal.atom].size);
        }
        bank.work += 20;
        self.derived.push(Derived { literals, variables, symbols, parents, is_taken: true });
        self.derived.len() - 1
    }

    /// Queues a new clause, unless it is a tautology or has been seen.
    fn offer(&mut self, bank: &mut Bank, mut literals: Vec<Literal>, mut parents: Vec<Parent>) {
        self.rewrite(bank, &mut literals, &mut parents);
        let key = |literal: &Literal| 2 * literal.atom.index() as u64 + u64::from(literal.positive);
        let fingerprint = |literals: &[Literal]| {
            literals
                .iter()
                .fold(0u64, |sum, literal| sum.wrapping_add(hash::scramble(key(literal))))
        };
        if simplify::tidy(bank, &mut literals) && self.seen.insert(fingerprint(&literals)) {
            let number = self.record(bank, literals, parents);
            self.queue(bank, number);
        }
    }

    fn queue(&mut self, bank: &Bank, number: usize) {
        let mut weight = 0;
        for literal in &self.derived[number].literals {
            bank.walk(literal.atom, &mut |part| {
                weight += match (self.selection, bank[part].head) {
                    (Selection::Always, Head::Free(_)) => 1,
                    _ => 2,
                };
                true
            });
        }
        self.derived[number].is_taken = false;
        self.lightest.push(Reverse((weight, number)));
    }

    /// The instances of the first clauses from which the empty clause follows.
    fn unfold(
        &self,
        bank: &mut Bank,
        problem: &Problem,
        clauses: &[Clause],
        empty: usize,
    ) -> Proposals {
        let mut proposer = Proposer::new(problem);
        let (mut pending, mut seen) = (vec![(empty, Vec::new())], FxHashSet::default());
        while let Some((number, values)) = pending.pop().filter(|_| seen.len() < MOST_INSTANCES) {
            if let Some(clause) = clauses.get(number) {
                proposer.add(bank, clause, &values);
            }
            for (parent, terms) in &self.derived[number].parents {
                let terms = terms.iter().map(|&term| proposer.ground(bank, term, &values));
                let instance: Parent = (*parent, terms.collect());
                if seen.insert(instance.clone()) {
                    pending.push(instance);
                }
            }
        }
        proposer.proposals
    }
}
