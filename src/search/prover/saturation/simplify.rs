//! What makes clauses smaller or needless: rewriting, subsumption and resolution by subsumption.

use super::matcher::Subsumption;
use super::order::exceeds;
use super::{Parent, Saturation};
use crate::search::prover::bank::{Bank, Head, Id, Notes};
use crate::search::prover::clauses::Literal;

/// Rewriting can take exponentially many steps. A clause is left as it is after this many.
const MOST_REWRITES: usize = 200;

/// One way of reading a clause that is a single equation.
#[derive(Clone, Copy)]
struct Rule {
    clause: usize,
    from: Id,
    to: Id,
    /// Whether each instance makes a term smaller, so that none has to be compared.
    is_oriented: bool,
    is_retired: bool,
}

#[derive(Default)]
pub struct Rewriter {
    rules: Vec<Rule>,
    /// How many of the rules are known to leave a term and its subterms alone.
    tried: Notes<u32>,
}

/// Drops repeated literals and each t ≠ t. False if the clause is a tautology.
pub fn tidy(bank: &Bank, literals: &mut Vec<Literal>) -> bool {
    let mut place = 0;
    while let Some(&literal) = literals.get(place) {
        let sides = bank.sides(literal.atom);
        let is_same = |other: &&Literal| {
            other.atom == literal.atom
                || sides.is_some_and(|[s, t]| bank.sides(other.atom) == Some([t, s]))
        };
        let is_reflexive = sides.is_some_and(|[s, t]| s == t);
        match literals[..place].iter().find(is_same) {
            Some(other) if other.positive != literal.positive => return false,
            None if is_reflexive && literal.positive => return false,
            None if !is_reflexive => place += 1,
            _ => drop(literals.remove(place)),
        }
    }
    true
}

impl Saturation {
    /// The simplest form of a clause, given the active ones. None if it is needless.
    pub(super) fn simplify(&mut self, bank: &mut Bank, mut number: usize) -> Option<usize> {
        loop {
            let mut literals = self.derived[number].literals.clone();
            let mut values: Vec<_> = (0..self.derived[number].variables)
                .map(|variable| bank.make(Head::Free(variable), &[]))
                .collect();
            solve_variable(bank, &mut literals, &mut values);
            let mut parents = vec![(number, values)];
            self.rewrite(bank, &mut literals, &mut parents);
            if !tidy(bank, &mut literals) {
                return None;
            }
            if literals == self.derived[number].literals {
                bank.work += self.active.len() as u64 / 2;
                let found = (0..self.active.len()).find_map(|place| {
                    let general = self.active[place].clause;
                    Some((general, self.subsumes(bank, general, number)?))
                });
                let Some((general, subsumption)) = found else { return Some(number) };
                let Subsumption::Without(place) = subsumption else { return None };
                literals.remove(place);
                parents.push(self.matched(general));
            }
            number = self.record(bank, literals, parents);
        }
    }

    fn matched(&self, clause: usize) -> Parent {
        (clause, self.matcher.values(self.derived[clause].variables, self.any_term))
    }

    fn subsumes(&mut self, bank: &Bank, general: usize, special: usize) -> Option<Subsumption> {
        let (general, special) = (&self.derived[general], &self.derived[special]);
        if general.symbols & !special.symbols != 0 {
            return None;
        }
        self.matcher.reset(general.variables);
        self.matcher.subsumes(bank, &general.literals, &special.literals)
    }

    /// Drops the active clauses that a new one subsumes, and queues again those that it simplifies.
    pub(super) fn simplify_active(&mut self, bank: &mut Bank, given: usize) {
        let first_rule = self.rewriter.rules.len();
        if let [Literal { positive: true, atom }] = self.derived[given].literals[..]
            && let Some([s, t]) = bank.sides(atom)
        {
            for (from, to) in [(s, t), (t, s)] {
                let known = bank.variables(from);
                let is_rule = !matches!(bank[from].head, Head::Free(_))
                    && !exceeds(bank, to, from)
                    && bank.variables(to).iter().all(|variable| known.contains(variable));
                let is_oriented = exceeds(bank, from, to);
                let rule = Rule { clause: given, from, to, is_oriented, is_retired: false };
                self.rewriter.rules.extend(is_rule.then_some(rule));
            }
        }
        let mut active = std::mem::take(&mut self.active);
        bank.work += active.len() as u64 / 2;
        active.retain(|entry| {
            match self.subsumes(bank, given, entry.clause) {
                Some(Subsumption::Whole) => {}
                None if !self.is_rewritten(bank, entry.clause, first_rule) => return true,
                _ => self.queue(bank, entry.clause),
            }
            let own = self.rewriter.rules.iter_mut().filter(|rule| rule.clause == entry.clause);
            own.for_each(|rule| rule.is_retired = true);
            false
        });
        self.active = active;
    }

    fn is_rewritten(&mut self, bank: &mut Bank, clause: usize, first_rule: usize) -> bool {
        if first_rule == self.rewriter.rules.len() {
            return false;
        }
        let mut terms: Vec<_> = self.derived[clause].literals.iter().map(|it| it.atom).collect();
        while let Some(term) = terms.pop() {
            if self.rewrite_top(bank, term, first_rule).is_some() {
                return true;
            }
            terms.extend(bank.parts(term));
        }
        false
    }

    pub(super) fn rewrite(
        &mut self,
        bank: &mut Bank,
        literals: &mut [Literal],
        used: &mut Vec<Parent>,
    ) {
        if !self.rewriter.rules.is_empty() {
            literals.iter_mut().for_each(|it| it.atom = self.normal(bank, it.atom, used));
        }
    }

    fn normal(&mut self, bank: &mut Bank, mut term: Id, used: &mut Vec<Parent>) -> Id {
        let rules = self.rewriter.rules.len();
        let tried = |this: &Self, term| this.rewriter.tried.get(term).unwrap_or(0) as usize;
        while tried(self, term) < rules && used.len() < MOST_REWRITES {
            term = bank.map(term, |bank, part| self.normal(bank, part, used));
            match self.rewrite_top(bank, term, tried(self, term)) {
                Some((clause, result)) => {
                    used.push(self.matched(clause));
                    term = result;
                }
                None => self.rewriter.tried.set(term, rules as u32),
            }
        }
        term
    }

    fn rewrite_top(&mut self, bank: &mut Bank, term: Id, first_rule: usize) -> Option<(usize, Id)> {
        bank.work += 1 + (self.rewriter.rules.len() - first_rule) as u64 / 4;
        for rule in &self.rewriter.rules[first_rule..] {
            if rule.is_retired || bank[rule.from].head != bank[term].head {
                continue;
            }
            let variables = self.derived[rule.clause].variables;
            self.matcher.reset(variables);
            if self.matcher.matches(bank, rule.from, term) {
                let values = self.matcher.values(variables, self.any_term);
                let result = bank.substitute(rule.to, &mut |_, number| values[number as usize]);
                bank.work += 10;
                if rule.is_oriented || exceeds(bank, term, result) {
                    return Some((rule.clause, result));
                }
            }
        }
        None
    }
}

/// Where the clause has a literal x ≠ y, puts y for x throughout.
fn solve_variable(bank: &mut Bank, literals: &mut [Literal], values: &mut [Id]) {
    let solved = literals.iter().filter(|literal| !literal.positive).find_map(|literal| {
        let [s, t] = bank.sides(literal.atom)?;
        match (bank[s].head, bank[t].head) {
            (Head::Free(number), Head::Free(_)) => Some((number, t)),
            _ => None,
        }
    });
    if let Some((variable, value)) = solved {
        values[variable as usize] = value;
        for literal in literals {
            literal.atom = bank.substitute(literal.atom, &mut |_, number| values[number as usize]);
        }
    }
}
