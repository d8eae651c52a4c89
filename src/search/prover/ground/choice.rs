//! Which β formula to split: the one that leaves the fewest branches open, modulo the equations.

use super::Ground;
use crate::hash;
use crate::search::prover::bank::{Head, Id, Shape};

/// After so many β formulae, one that leaves a single branch open is good enough.
const PATIENCE: usize = 200;

/// What would come of adding a formula to the branch and taking it apart.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Prospect {
    /// How many leaves would stay open.
    open: u16,
    /// Whether none would close.
    idle: bool,
    steps: u16,
    /// Whether the style's guess makes the formula true.
    fits_guess: bool,
}

impl Prospect {
    const CLOSES: Self = Self { open: 0, idle: false, steps: 0, fits_guess: false };
    const OPEN: Self = Self { open: 1, idle: true, steps: 0, fits_guess: false };
    /// The branch makes the formula true already.
    const TRUE: Self = Self { open: u16::MAX, idle: true, steps: u16::MAX, fits_guess: true };

    fn after(self, steps: u16) -> Self {
        Self { steps: self.steps.saturating_add(steps), ..self }
    }

    fn beside(self, other: Self) -> Self {
        if self == Self::TRUE || other == Self::TRUE {
            return Self::TRUE;
        }
        let open = (self.open + other.open).min(1000);
        let (idle, fits_guess) = (self.idle && other.idle, self.fits_guess || other.fits_guess);
        Self { open, idle, steps: self.steps, fits_guess }.after(other.steps).after(1)
    }
}

impl Ground<'_> {
    /// The place of the β formula to split, and the half to start with.
    pub(super) fn choose(&mut self) -> Option<(usize, usize)> {
        self.choices += 1;
        let count = self.trail.betas.len();
        let start = if count > PATIENCE { self.last_choice } else { 0 };
        let mut best: Option<(u64, usize, usize)> = None;
        let mut has_unit = false;
        for seen in 0..count {
            if has_unit && seen > PATIENCE {
                break;
            }
            self.bank.work += 1;
            let index = (start + seen) % count;
            let place = self.trail.betas[index];
            let fact = self.trail.facts[place];
            if fact.retired {
                continue;
            }
            let Shape::Beta(halves) = self.bank.shape(fact.formula) else { continue };
            let [left, right] = halves.map(|half| self.together(half));
            let prospect = left.beside(right);
            if prospect == Prospect::TRUE {
                self.trail.retire(place);
                continue;
            }
            has_unit |= prospect.open <= 1;
            let rank = self.rank(fact.formula, fact.generation, prospect);
            if best.is_none_or(|(least, ..)| rank < least) {
                // The half that stays open comes first: if it does not need the split, the other is spared.
                best = Some((rank, index, usize::from(right.open > left.open)));
            }
        }
        let (_, index, side) = best?;
        self.last_choice = index;
        Some((self.trail.betas[index], side))
    }

    /// The lower the better.
    fn rank(&self, formula: Id, generation: u32, prospect: Prospect) -> u64 {
        let Prospect { open, idle, steps, fits_guess } = prospect;
        let (open, steps, seed) = (u64::from(open), u64::from(steps).min(60), self.style.seed);
        let noise = |bound: u64| match seed {
            0 => 0,
            _ => hash::combine(seed, formula.index() as u64) % (bound << (seed % 3)),
        };
        let uses = u64::from(self.uses.get(formula).map_or(0, |uses| uses.ilog2() + 1).min(6));
        match open {
            0 => steps + noise(2),
            1 => 100 + steps + 2 * u64::from(generation).min(50) + noise(6),
            _ => {
                let doubt = 10 * open + 15 * u64::from(idle) + 10 * u64::from(generation);
                1000 + 200 * u64::from(fits_guess) + doubt + noise(12) - 4 * uses
            }
        }
    }

    fn together(&mut self, [first, second]: [Id; 2]) -> Prospect {
        let prospect = self.prospect(first);
        let other = if first == second { prospect } else { self.prospect(second) };
        Prospect { fits_guess: prospect.fits_guess && other.fits_guess, ..prospect.min(other) }
    }

    fn prospect(&mut self, formula: Id) -> Prospect {
        self.bank.work += 2;
        if self.trail.has(formula) {
            return Prospect::TRUE;
        }
        let is_denied = self.bank.complement(formula).is_some_and(|other| self.trail.has(other));
        let prospect = match (self.prospects.get(formula), self.bank.shape(formula)) {
            (_, Shape::Literal) if is_denied => return Prospect::CLOSES,
            (_, Shape::Literal) => return self.of_literal(formula),
            (Some((choice, known)), _) if choice == self.choices => return known,
            (_, Shape::Alpha(parts)) => self.together(parts).after(1),
            (_, Shape::Beta([left, right])) => self.together(left).beside(self.together(right)),
            (_, Shape::Gamma) => self.undecided(false),
            (_, Shape::Delta) => {
                let witness = self.bank.make(Head::Witness(formula), &[]);
                let instance = self.bank.instance(formula, witness);
                self.prospect(instance).after(1).min(self.undecided(true))
            }
        };
        let by_denial = Prospect::CLOSES.after(self.bank[formula].size.min(60) as u16);
        let prospect = if is_denied && prospect.open > 0 { by_denial } else { prospect };
        self.prospects.set(formula, (self.choices, prospect));
        prospect
    }

    fn of_literal(&mut self, literal: Id) -> Prospect {
        let (value, steps) = match (self.bank.constant_value(literal), &mut self.identity) {
            (None, Some(identity)) => (identity.value(self.bank, literal), 2),
            (value, _) => (value, 0),
        };
        match value {
            Some(true) => Prospect::TRUE,
            Some(false) => Prospect::CLOSES.after(steps),
            None => self.undecided(self.bank.signed(literal).0),
        }
    }

    /// A formula that the branch leaves open, and that holds if all atoms have this value.
    fn undecided(&self, value: bool) -> Prospect {
        Prospect { fits_guess: self.style.guess == Some(value), ..Prospect::OPEN }
    }
}
