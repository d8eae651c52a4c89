//! γ steps on just those terms that make an instance meet a literal of the branch, modulo its equations.
//! This unfolds definitions as a person would, where every term at hand would be far too many.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::Ground;
use crate::search::Budget;
use crate::search::prover::Halt;
use crate::search::prover::bank::{Bank, Head, Id, LARGEST_TERM, Shape};

/// In a pattern: the γ formula's own variable, that of a γ formula within it, and a witness yet to come.
const SOUGHT: u32 = 0;
const ANY: u32 = 1;
const UNBORN: u32 = 2;

/// The literals that the rules can reach from a γ formula, and that tell a term for it.
fn patterns(bank: &mut Bank, gamma: Id) -> Rc<[Id]> {
    let [sought, any, unborn] = [SOUGHT, ANY, UNBORN].map(|it| bank.make(Head::Free(it), &[]));
    let mut pending = vec![bank.instance(gamma, sought)];
    let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
    while let Some(formula) = pending.pop() {
        if !seen.insert(formula) || !bank.variables(formula).contains(&sought) {
            continue;
        }
        match bank.shape(formula) {
            Shape::Literal => found.extend((bank[formula].free <= UNBORN).then_some(formula)),
            Shape::Alpha(parts) => pending.extend(parts),
            Shape::Beta(halves) => pending.extend(halves.as_flattened()),
            Shape::Gamma => pending.push(bank.instance(formula, any)),
            Shape::Delta => pending.push(bank.instance(formula, unborn)),
        }
    }
    // E(z, f(x, y)) fits few literals and E(z, x) fits all, each time making new terms.
    let is_specific = |&literal: &Id| {
        let mut terms = bank.parts(bank.signed(literal).1).iter();
        terms.any(|&term| bank[term].arity > 0 && bank[term].free > 0)
    };
    if found.iter().any(is_specific) {
        found.retain(is_specific);
    }
    found.into()
}

impl Ground<'_> {
    /// Matches each γ formula with each literal up to a generation.
    pub(super) fn follow_literals(&mut self, latest: u32, budget: &mut Budget) -> Result<(), Halt> {
        let (gammas, literals) = (self.trail.gammas.len(), self.trail.literals.len());
        let has_new_equations = self.progress.equations < self.trail.equations.len();
        let old_gammas = if has_new_equations { 0 } else { self.progress.gammas };
        let old_literals = self.progress.matched;
        (self.progress.gammas, self.progress.matched) = (gammas, literals);
        self.progress.equations = self.trail.equations.len();
        for gamma in 0..gammas {
            let place = self.trail.gammas[gamma];
            let formula = self.trail.facts[place].formula;
            let known = self.patterns.entry(formula);
            let patterns = known.or_insert_with(|| patterns(self.bank, formula)).clone();
            for literal in if gamma < old_gammas { old_literals } else { 0 }..literals {
                let fact = self.trail.facts[self.trail.literals[literal]];
                self.bank.work += 1 + patterns.len() as u64;
                for &pattern in patterns.iter() {
                    for term in self.meetings(pattern, fact.formula).into_iter().flatten() {
                        if fact.generation > latest {
                            self.is_cut_short = true;
                        } else if self.bank[term].size <= LARGEST_TERM {
                            self.add_instance(place, term, fact.generation + 1);
                        }
                    }
                }
            }
            self.pay(budget)?;
        }
        Ok(())
    }

    /// The term that makes a pattern contradict a literal. An equation may do so either way round.
    fn meetings(&mut self, pattern: Id, literal: Id) -> [Option<Id>; 2] {
        let ((sign, pattern), (other, atom)) =
            (self.bank.signed(pattern), self.bank.signed(literal));
        if sign == other || self.bank[pattern].head != self.bank[atom].head {
            return [None; 2];
        }
        let turned = self.bank.sides(atom).map(|[s, t]| self.bank.make(Head::Equal, &[t, s]));
        [Some(atom), turned].map(|atom| {
            let mut term = None;
            self.parts_match(pattern, atom?, &mut term).then_some(term)?
        })
    }

    fn parts_match(&mut self, pattern: Id, target: Id, term: &mut Option<Id>) -> bool {
        (0..self.bank[pattern].arity).all(|place| {
            self.matches(self.bank.part(pattern, place), self.bank.part(target, place), term)
        })
    }

    fn matches(&mut self, pattern: Id, target: Id, term: &mut Option<Id>) -> bool {
        self.bank.work += 2;
        match self.bank[pattern].head {
            Head::Free(SOUGHT) => self.normal(*term.get_or_insert(target)) == self.normal(target),
            Head::Free(_) => true,
            _ if self.bank[pattern].free == 0 => self.normal(pattern) == self.normal(target),
            head if head == self.bank[target].head => self.parts_match(pattern, target, term),
            head => {
                let identity = self.identity.as_mut();
                let equal =
                    identity.and_then(|it| it.congruence.equal_with(self.bank, target, head));
                equal.is_some_and(|equal| self.parts_match(pattern, equal, term))
            }
        }
    }
}
