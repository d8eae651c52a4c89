//! Connection search with regularity, deepening on the number of clauses used, so that the first
//! instances it finds are few. It knows of identity only that t = t.

use rustc_hash::FxHashMap;

use super::Halt;
use super::bank::{Bank, Head, Id};
use super::bindings::{Bindings, Placed};
use super::clauses::{Clause, Literal, Proposer};
use super::ground::Proposals;
use super::problem::Problem;
use crate::search::Budget;

/// A literal of a copy of a clause that has yet to be connected.
#[derive(Clone, Copy)]
struct Goal {
    literal: Literal,
    offset: u32,
    /// The goal that this one helps to solve. The chain of them is the path.
    parent: Option<usize>,
    next: Option<usize>,
    /// How many goals there are from this one on.
    count: usize,
}

/// A goal with the ways of solving it that are left, and the state to try them from.
#[derive(Clone, Copy)]
struct Choice {
    goal: usize,
    ancestor: Option<usize>,
    extension: usize,
    bindings: usize,
    goals: usize,
    copies: usize,
    /// How many goals have been solved.
    solved: usize,
}

pub struct Connection {
    /// The places of the literals, by sign and predicate, short clauses first.
    index: FxHashMap<(bool, Head), Vec<(usize, usize)>>,
    starts: Vec<usize>,
    next_start: usize,
    /// The most goals that a proof may have in this pass.
    limit: usize,
    hit_limit: bool,
    bindings: Bindings,
    goals: Vec<Goal>,
    choices: Vec<Choice>,
    /// Each clause in use, with the offset of its variables.
    copies: Vec<(usize, u32)>,
}

impl Connection {
    pub fn new(bank: &Bank, clauses: &[Clause]) -> Self {
        // From the end, where the conclusion is.
        let mut order: Vec<_> = (0..clauses.len()).rev().collect();
        order.sort_by_key(|&clause| clauses[clause].literals.len());
        let mut index: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for &clause in &order {
            for (place, literal) in clauses[clause].literals.iter().enumerate() {
                let key = (literal.positive, bank[literal.atom].head);
                index.entry(key).or_default().push((clause, place));
            }
        }
        order.retain(|&clause| clauses[clause].literals.iter().all(|literal| !literal.positive));
        Self {
            index,
            starts: order,
            next_start: 0,
            limit: 2,
            hit_limit: false,
            bindings: Bindings::default(),
            goals: Vec::new(),
            choices: Vec::new(),
            copies: Vec::new(),
        }
    }

    /// Goes on to the next connection proof and gives its instances. None if there is no other.
    pub fn run(
        &mut self,
        bank: &mut Bank,
        problem: &Problem,
        clauses: &[Clause],
        budget: &mut Budget,
    ) -> Result<Option<Proposals>, Halt> {
        loop {
            bank.pay(budget)?;
            let solved = self.choices.last().map_or(0, |choice| choice.solved + 1);
            let next = match self.choices.pop() {
                Some(choice) => self.try_next(bank, clauses, choice),
                None if self.next_start < self.starts.len() => Some(self.start(clauses)),
                None if self.hit_limit => {
                    (self.next_start, self.hit_limit) = (0, false);
                    self.limit += 1 + self.limit / 12;
                    None
                }
                None => return Ok(None),
            };
            match next {
                Some(Some(goal)) => self.open(bank, goal, solved),
                Some(None) => return Ok(Some(self.proposals(bank, problem, clauses))),
                None => {}
            }
        }
    }

    fn start(&mut self, clauses: &[Clause]) -> Option<usize> {
        let clause = self.starts[self.next_start];
        self.next_start += 1;
        self.bindings.undo(0);
        self.goals.clear();
        self.copies = vec![(clause, 0)];
        self.push_goals(clauses[clause].literals.iter().copied(), 0, None, None)
    }

    fn push_goals(
        &mut self,
        literals: impl DoubleEndedIterator<Item = Literal>,
        offset: u32,
        parent: Option<usize>,
        next: Option<usize>,
    ) -> Option<usize> {
        literals.rfold(next, |next, literal| {
            let count = 1 + next.map_or(0, |next| self.goals[next].count);
            self.goals.push(Goal { literal, offset, parent, next, count });
            Some(self.goals.len() - 1)
        })
    }

    fn atom(&self, goal: usize) -> Placed {
        (self.goals[goal].literal.atom, self.goals[goal].offset)
    }

    /// Takes up a goal, unless it stands on its own path already.
    fn open(&mut self, bank: &mut Bank, goal: usize, solved: usize) {
        let Goal { literal, parent, .. } = self.goals[goal];
        let mut ancestor = parent;
        while let Some(above) = ancestor {
            let other = self.goals[above].literal;
            bank.work += 1;
            if other.positive == literal.positive
                && bank[other.atom].head == bank[literal.atom].head
                && self.bindings.are_equal(bank, self.atom(goal), self.atom(above))
            {
                return;
            }
            ancestor = self.goals[above].parent;
        }
        self.choices.push(Choice {
            goal,
            ancestor: parent,
            extension: 0,
            bindings: self.bindings.mark(),
            goals: self.goals.len(),
            copies: self.copies.len(),
            solved,
        });
    }

    /// Solves a goal in the next way there is, and gives the goal that is then to be taken up.
    fn try_next(
        &mut self,
        bank: &mut Bank,
        clauses: &[Clause],
        mut choice: Choice,
    ) -> Option<Option<usize>> {
        self.bindings.undo(choice.bindings);
        self.goals.truncate(choice.goals);
        self.copies.truncate(choice.copies);
        let (goal, atom) = (self.goals[choice.goal], self.atom(choice.goal));
        let (last, offset) = self.copies[choice.copies - 1];
        let offset = offset + clauses[last].variables;
        bank.work += 4;
        let next = if self.reduce(bank, &mut choice) {
            goal.next
        } else {
            let (clause, place) = self.extend(bank, clauses, &mut choice, atom, offset)?;
            self.copies.push((clause, offset));
            let others = clauses[clause].literals.iter().enumerate().filter(|(at, _)| *at != place);
            self.push_goals(others.map(|(_, &other)| other), offset, Some(choice.goal), goal.next)
        };
        // Nothing beats solving a goal outright at no cost to the others.
        if next == goal.next && !self.bindings.binds_below(choice.bindings, offset) {
            (choice.ancestor, choice.extension) = (None, usize::MAX);
        }
        self.choices.push(choice);
        Some(next)
    }

    /// Connects the goal with its path, or else makes it t ≠ t.
    fn reduce(&mut self, bank: &mut Bank, choice: &mut Choice) -> bool {
        let Goal { literal, offset, .. } = self.goals[choice.goal];
        while let Some(above) = choice.ancestor {
            choice.ancestor = self.goals[above].parent;
            let other = self.goals[above].literal;
            bank.work += 1;
            if other.positive != literal.positive
                && bank[other.atom].head == bank[literal.atom].head
                && self.bindings.unify(bank, (literal.atom, offset), self.atom(above))
            {
                return true;
            }
        }
        if choice.extension > 0 {
            return false;
        }
        choice.extension = 1;
        let sides = bank.sides(literal.atom).filter(|_| !literal.positive);
        sides.is_some_and(|[s, t]| self.bindings.unify(bank, (s, offset), (t, offset)))
    }

    /// Connects the goal with a literal of a new copy of a clause.
    fn extend(
        &mut self,
        bank: &mut Bank,
        clauses: &[Clause],
        choice: &mut Choice,
        atom: Placed,
        offset: u32,
    ) -> Option<(usize, usize)> {
        let goal = self.goals[choice.goal];
        let partners = self.index.get(&(!goal.literal.positive, bank[atom.0].head))?;
        while let Some(&(clause, place)) = partners.get(choice.extension - 1) {
            choice.extension += 1;
            let literals = &clauses[clause].literals;
            let fits = choice.solved + goal.count + literals.len() - 1 <= self.limit;
            if !fits && self.hit_limit {
                return None;
            }
            if self.bindings.unify(bank, atom, (literals[place].atom, offset)) {
                self.hit_limit |= !fits;
                return fits.then_some((clause, place));
            }
        }
        None
    }

    fn proposals(&self, bank: &mut Bank, problem: &Problem, clauses: &[Clause]) -> Proposals {
        let mut proposer = Proposer::new(problem);
        for &(clause, offset) in &self.copies {
            let value = |number| {
                let variable = (bank.make(Head::Free(number), &[]), offset);
                let value = self.bindings.apply(bank, variable, &mut |_, _| problem.any_term);
                value.unwrap_or(problem.any_term)
            };
            let values: Vec<Id> = (0..clauses[clause].variables).map(value).collect();
            proposer.add(bank, &clauses[clause], &values);
        }
        proposer.proposals
    }
}
