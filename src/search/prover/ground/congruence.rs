//! Congruence closure that can explain itself as a chain of `=` steps.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::search::prover::bank::{Bank, Head, Id};

/// The longest chain, and the deepest nest of explanations, that is followed.
const LONGEST_CHAIN: usize = 2000;
const DEEPEST_NEST: usize = 200;

/// Why two terms are equal.
#[derive(Clone, Copy)]
enum Edge {
    /// By this equation, read forwards or not.
    Equation(Id, bool),
    /// Their arguments are, by edges older than this one.
    Arguments(u32),
}

/// One `=` step on a term or an atom.
#[derive(Clone, Copy)]
pub struct Rewrite {
    pub equation: Id,
    pub forwards: bool,
    pub result: Id,
}

#[derive(Default)]
pub struct Congruence {
    numbers: FxHashMap<Id, usize>,
    terms: Vec<Id>,
    leaders: Vec<usize>,
    edges: Vec<Vec<(usize, Edge)>>,
    /// A term for each head with leading arguments.
    signatures: FxHashMap<Id, usize>,
    normal_forms: FxHashMap<Id, Id>,
    /// How many edges join terms for their arguments.
    age: u32,
}

impl Congruence {
    /// The closure of the equations among `literals`, over all the terms of `literals`.
    pub fn of(bank: &mut Bank, literals: impl Iterator<Item = Id>) -> Self {
        let mut closure = Self::default();
        for literal in literals {
            closure.enter_arguments(bank, literal);
            if let Some([left, right]) = bank.sides(literal) {
                let (left, right) = (closure.numbers[&left], closure.numbers[&right]);
                closure.join(left, right, [true, false].map(|way| Edge::Equation(literal, way)));
            }
        }
        loop {
            let before = closure.age;
            closure.signatures.clear();
            closure.join_congruent(bank, 0);
            if closure.age == before {
                return closure;
            }
        }
    }

    /// Takes in the terms of a literal that is no equation. They can join a class, but merge none.
    pub fn extend(&mut self, bank: &mut Bank, literal: Id) {
        let known = self.terms.len();
        self.enter_arguments(bank, literal);
        if self.terms.len() > known {
            self.normal_forms.clear();
            self.join_congruent(bank, known);
        }
    }

    /// Joins each term from the number `first` on with an earlier one whose arguments equal its own.
    fn join_congruent(&mut self, bank: &mut Bank, first: usize) {
        for number in first..self.terms.len() {
            bank.work += 4;
            let signature = bank.map(self.terms[number], |_, part| {
                let leader = self.leader(self.numbers[&part]);
                self.terms[leader]
            });
            let other = *self.signatures.entry(signature).or_insert(number);
            if self.leader(other) != self.leader(number) {
                self.age += 1;
                self.join(other, number, [Edge::Arguments(self.age); 2]);
            }
        }
    }

    fn enter_arguments(&mut self, bank: &mut Bank, literal: Id) {
        let atom = bank.signed(literal).1;
        (0..bank[atom].arity).for_each(|place| self.enter(bank, bank.part(atom, place)));
    }

    fn enter(&mut self, bank: &mut Bank, term: Id) {
        bank.work += 2;
        if !self.numbers.contains_key(&term) {
            (0..bank[term].arity).for_each(|place| self.enter(bank, bank.part(term, place)));
            self.numbers.insert(term, self.terms.len());
            self.leaders.push(self.terms.len());
            self.terms.push(term);
            self.edges.push(Vec::new());
        }
    }

    fn leader(&mut self, mut number: usize) -> usize {
        while self.leaders[number] != number {
            self.leaders[number] = self.leaders[self.leaders[number]];
            number = self.leaders[number];
        }
        number
    }

    fn join(&mut self, left: usize, right: usize, [there, back]: [Edge; 2]) {
        self.edges[left].push((right, there));
        self.edges[right].push((left, back));
        let (left, right) = (self.leader(left), self.leader(right));
        self.leaders[left.max(right)] = left.min(right);
    }

    /// The one term or formula that stands for all that are congruent to this one.
    pub fn normal(&mut self, bank: &mut Bank, id: Id) -> Id {
        bank.work += 2;
        if let Some(&known) = self.normal_forms.get(&id) {
            return known;
        }
        let mut normal = bank.map(id, |bank, part| self.normal(bank, part));
        if let Some(&number) = self.signatures.get(&normal) {
            let leader = self.leader(number);
            normal = self.terms[leader];
        } else if let Some([left, right]) = bank.sides(normal)
            && left > right
        {
            normal = bank.make(Head::Equal, &[right, left]);
        }
        self.normal_forms.insert(id, normal);
        normal
    }

    /// The first term of the literals that has this head and equals the given one.
    pub fn equal_with(&mut self, bank: &mut Bank, term: Id, head: Head) -> Option<Id> {
        let class = self.leader(*self.numbers.get(&term)?);
        bank.work += self.terms.len() as u64 / 2;
        let mut numbers = 0..self.terms.len();
        let found =
            numbers.find(|&it| bank[self.terms[it]].head == head && self.leader(it) == class);
        found.map(|number| self.terms[number])
    }

    /// The steps that turn one term or atom of the literals into a congruent one.
    pub fn explain(&self, bank: &mut Bank, from: Id, to: Id) -> Option<Vec<Rewrite>> {
        if bank[from].head.is_term() {
            self.by_path(bank, from, to, u32::MAX, 0)
        } else {
            self.by_arguments(bank, from, to, u32::MAX, 0)
        }
    }

    fn by_path(
        &self,
        bank: &mut Bank,
        from: Id,
        to: Id,
        age: u32,
        nest: usize,
    ) -> Option<Vec<Rewrite>> {
        if nest > DEEPEST_NEST {
            return None;
        }
        let (mut at, goal) = (self.numbers[&from], self.numbers[&to]);
        let onward = self.ways_to(goal, at, age);
        bank.work += 8 * onward.len() as u64;
        let mut chain: Vec<Rewrite> = Vec::new();
        while at != goal {
            let (next, edge) = *onward.get(&at)?;
            let (here, result) = (self.terms[at], self.terms[next]);
            let steps = match edge {
                Edge::Equation(equation, back) => {
                    vec![Rewrite { equation, forwards: !back, result }]
                }
                Edge::Arguments(age) => self.by_arguments(bank, here, result, age, nest + 1)?,
            };
            for step in steps {
                // A chain that comes back to a term has made a detour.
                match chain.iter().position(|earlier| earlier.result == step.result) {
                    Some(place) => chain.truncate(place + 1),
                    None if step.result == from => chain.clear(),
                    None if chain.len() == LONGEST_CHAIN => return None,
                    None => chain.push(step),
                }
            }
            at = next;
        }
        Some(chain)
    }

    /// Breadth first from `goal` until `start` is met: each term's next one, and the edge back from that.
    fn ways_to(&self, goal: usize, start: usize, age: u32) -> FxHashMap<usize, (usize, Edge)> {
        let (mut onward, mut queue) = (FxHashMap::default(), VecDeque::from([goal]));
        while let Some(here) = queue.pop_front().filter(|&here| here != start) {
            for &(there, edge) in &self.edges[here] {
                let too_young = matches!(edge, Edge::Arguments(made) if made >= age);
                if !too_young && there != goal && !onward.contains_key(&there) {
                    onward.insert(there, (here, edge));
                    queue.push_back(there);
                }
            }
        }
        onward
    }

    /// Rewrites the arguments, several in one step where they use the same equation in the same way.
    fn by_arguments(
        &self,
        bank: &mut Bank,
        from: Id,
        to: Id,
        age: u32,
        nest: usize,
    ) -> Option<Vec<Rewrite>> {
        let mut chains = Vec::new();
        for place in 0..bank[from].arity {
            let (from, to) = (bank.part(from, place), bank.part(to, place));
            chains.push(VecDeque::from(self.by_path(bank, from, to, age, nest)?));
        }
        let (mut parts, mut steps) = (bank.parts(from).to_vec(), Vec::new());
        while let Some(&next) = chains.iter().find_map(VecDeque::front) {
            let alike = |step: &mut Rewrite| {
                (step.equation, step.forwards) == (next.equation, next.forwards)
            };
            for (part, chain) in parts.iter_mut().zip(&mut chains) {
                *part = chain.pop_front_if(alike).map_or(*part, |step| step.result);
            }
            steps.push(Rewrite { result: bank.make(bank[from].head, &parts), ..next });
        }
        Some(steps)
    }
}
