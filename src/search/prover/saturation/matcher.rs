//! One-way matching of terms, and of clauses.

use crate::search::prover::bank::{Bank, Head, Id};
use crate::search::prover::clauses::Literal;

/// Matching clauses is NP-complete, and giving up only keeps a clause that could have gone.
const MOST_TRIES: u32 = 400;

#[derive(Default)]
pub struct Matcher {
    values: Vec<Option<Id>>,
    trail: Vec<usize>,
    tries: u32,
    pub work: u64,
}

/// What one clause makes of another.
#[derive(Clone, Copy)]
pub enum Subsumption {
    /// It says all that the other does.
    Whole,
    /// It would if this literal of the other had the opposite sign, so that literal can go.
    Without(usize),
}

impl Matcher {
    pub fn reset(&mut self, variables: u32) {
        self.undo(0);
        if self.values.len() < variables as usize {
            self.values.resize(variables as usize, None);
        }
    }

    fn undo(&mut self, mark: usize) {
        self.trail.drain(mark..).for_each(|variable| self.values[variable] = None);
    }

    /// The values of the first variables, with `any_term` for those that have none.
    pub fn values(&self, variables: u32, any_term: Id) -> Vec<Id> {
        self.values[..variables as usize].iter().map(|value| value.unwrap_or(any_term)).collect()
    }

    pub fn matches(&mut self, bank: &Bank, pattern: Id, target: Id) -> bool {
        self.work += 1;
        let (general, special) = (&bank[pattern], &bank[target]);
        match general.head {
            _ if general.free == 0 => pattern == target,
            Head::Free(number) => {
                let value = &mut self.values[number as usize];
                if value.is_none() {
                    self.trail.push(number as usize);
                }
                *value.get_or_insert(target) == target
            }
            head if head != special.head || general.size > special.size => false,
            _ => {
                let mut pairs = bank.parts(pattern).iter().zip(bank.parts(target));
                pairs.all(|(&pattern, &target)| self.matches(bank, pattern, target))
            }
        }
    }

    pub fn subsumes(
        &mut self,
        bank: &Bank,
        general: &[Literal],
        special: &[Literal],
    ) -> Option<Subsumption> {
        self.tries = MOST_TRIES;
        let fits = general.len() <= special.len() && special.len() <= 64;
        fits.then(|| self.cover(bank, general, special, 0, Subsumption::Whole))?
    }

    /// Matches each literal of `general` with one of `special` that is not yet in the set `taken`.
    fn cover(
        &mut self,
        bank: &Bank,
        general: &[Literal],
        special: &[Literal],
        taken: u64,
        so_far: Subsumption,
    ) -> Option<Subsumption> {
        let Some((first, rest)) = general.split_first() else { return Some(so_far) };
        let mark = self.trail.len();
        for (place, target) in special.iter().enumerate() {
            self.work += 1;
            if taken >> place & 1 == 1 || bank[first.atom].head != bank[target.atom].head {
                continue;
            }
            let outcome = match so_far {
                _ if first.positive == target.positive => so_far,
                Subsumption::Whole => Subsumption::Without(place),
                Subsumption::Without(_) => continue,
            };
            self.tries = self.tries.checked_sub(1)?;
            let equations = bank.sides(first.atom).zip(bank.sides(target.atom));
            for crosswise in [None].into_iter().chain(equations.map(Some)) {
                let matched = match crosswise {
                    None => self.matches(bank, first.atom, target.atom),
                    Some(([a, b], [c, d])) => self.matches(bank, a, d) && self.matches(bank, b, c),
                };
                let taken = taken | 1 << place;
                if matched && let Some(found) = self.cover(bank, rest, special, taken, outcome) {
                    return Some(found);
                }
                self.undo(mark);
            }
        }
        None
    }
}
