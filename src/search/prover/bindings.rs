//! Unification without copying: a copy of a clause is the clause and an offset for its variables.

use super::bank::{Bank, Head, Id, LARGEST_TERM};

/// Shared terms can be exponentially large, so a unification gives up after visiting this many nodes.
const MOST_VISITS: u64 = 20_000;

/// A term, with the offset that is added to the numbers of its variables.
pub type Placed = (Id, u32);

#[derive(Default)]
pub struct Bindings {
    values: Vec<Option<Placed>>,
    trail: Vec<u32>,
    pairs: Vec<(Placed, Placed)>,
    pending: Vec<Placed>,
}

impl Bindings {
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn undo(&mut self, mark: usize) {
        self.trail.drain(mark..).for_each(|variable| self.values[variable as usize] = None);
    }

    /// Whether a variable numbered below `bound` has been given a value since `mark`.
    pub fn binds_below(&self, mark: usize, bound: u32) -> bool {
        self.trail[mark..].iter().any(|&variable| variable < bound)
    }

    /// Follows a variable to its value. Where that is still a variable, also gives its number.
    fn resolve(&self, bank: &Bank, mut term: Placed) -> (Placed, Option<u32>) {
        while let Head::Free(number) = bank[term.0].head {
            match self.values.get((number + term.1) as usize) {
                Some(&Some(value)) => term = value,
                _ => return (term, Some(number + term.1)),
            }
        }
        (term, None)
    }

    /// Makes two terms equal, or leaves the bindings as they were.
    pub fn unify(&mut self, bank: &mut Bank, left: Placed, right: Placed) -> bool {
        let mark = self.mark();
        let unified = self.compare(bank, left, right, true);
        if !unified {
            self.undo(mark);
        }
        unified
    }

    pub fn are_equal(&mut self, bank: &mut Bank, left: Placed, right: Placed) -> bool {
        self.compare(bank, left, right, false)
    }

    fn compare(&mut self, bank: &mut Bank, left: Placed, right: Placed, binds: bool) -> bool {
        let deadline = bank.work + MOST_VISITS;
        self.pairs.clear();
        self.pairs.push((left, right));
        while let Some((left, right)) = self.pairs.pop() {
            bank.work += 2;
            let ((left, x), (right, y)) = (self.resolve(bank, left), self.resolve(bank, right));
            let is_ground = bank[left.0].free == 0 && bank[right.0].free == 0;
            let fits = match (x, y) {
                _ if is_ground => left.0 == right.0,
                _ if left == right || x.is_some() && x == y => true,
                // The younger variable is bound, so that the older copy stays as general as it was.
                (Some(x), _) if Some(x) > y => binds && self.bind(bank, x, right, deadline),
                (_, Some(y)) => binds && self.bind(bank, y, left, deadline),
                _ => {
                    let parts = bank.parts(left.0).iter().zip(bank.parts(right.0));
                    self.pairs.extend(parts.map(|(&a, &b)| ((a, left.1), (b, right.1))));
                    bank[left.0].head == bank[right.0].head
                }
            };
            if !fits || bank.work > deadline {
                return false;
            }
        }
        true
    }

    fn bind(&mut self, bank: &mut Bank, variable: u32, value: Placed, deadline: u64) -> bool {
        self.pending.clear();
        self.pending.push(value);
        while let Some(term) = self.pending.pop() {
            bank.work += 1;
            let ((id, offset), found) = self.resolve(bank, term);
            if found == Some(variable) || bank.work > deadline {
                return false;
            }
            let open = bank.parts(id).iter().filter(|&&part| bank[part].free > 0);
            self.pending.extend(open.map(|&part| (part, offset)));
        }
        if self.values.len() <= variable as usize {
            self.values.resize(variable as usize + 16, None);
        }
        self.values[variable as usize] = Some(value);
        self.trail.push(variable);
        true
    }

    /// Writes a term out, with `unbound` for each variable that has no value. None if it grows too large.
    pub fn apply(
        &self,
        bank: &mut Bank,
        term: Placed,
        unbound: &mut impl FnMut(&mut Bank, u32) -> Id,
    ) -> Option<Id> {
        let mut room = LARGEST_TERM;
        let applied = self.apply_within(bank, term, unbound, &mut room);
        (room > 0).then_some(applied)
    }

    fn apply_within(
        &self,
        bank: &mut Bank,
        term: Placed,
        unbound: &mut impl FnMut(&mut Bank, u32) -> Id,
        room: &mut u32,
    ) -> Id {
        *room = room.saturating_sub(1);
        match self.resolve(bank, term) {
            (_, Some(variable)) => unbound(bank, variable),
            ((id, _), None) if bank[id].free == 0 || *room == 0 => id,
            ((id, offset), None) => {
                bank.map(id, |bank, part| self.apply_within(bank, (part, offset), unbound, room))
            }
        }
    }
}
