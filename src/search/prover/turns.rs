//! The engines' turns, and what each has done so far.

use super::bank::Bank;
use super::clauses::{self, Clause};
use super::connection::Connection;
use super::ground::{self, Ending, Proposals, Source, Style};
use super::problem::Problem;
use super::proof::Proof;
use super::saturation::{Saturation, Selection};
use crate::kernel::{Branch, Step};
use crate::limits::MAX_PROOF_STEPS;
use crate::search::Budget;

/// Without γ formulae only the order of splits can change, so a few proofs that are too large are enough.
const LARGE_PROOFS_ENDURED: usize = 4;
/// Once a saturation has ended without a refutation, a turn is this many times shorter.
const DOUBT: u64 = 16;

/// Why an engine stopped without an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    /// Its turn, or the whole budget, is over.
    Spent,
    /// A part of the proof already has more steps than were allowed.
    TooLarge,
}

/// An engine that looks for instances.
pub(super) enum Scout {
    Connection(Box<Connection>),
    Saturation(Box<Saturation>),
    /// It has found some, but the ground engine has yet to make a tableau of them.
    Found(Proposals),
    Done,
}

pub struct Prover {
    pub(super) bank: Bank,
    pub(super) problem: Problem,
    pub(super) clauses: Option<Vec<Clause>>,
    pub(super) scouts: Vec<Scout>,
    /// The generation of terms that enumeration has come to.
    pub(super) generation: u32,
    /// The same for matching, unless that has nothing more to give.
    pub(super) matching: Option<u32>,
    rounds: u64,
    is_doubtful: bool,
    is_hopeless: bool,
    /// How many proofs were given up for their size.
    pub large_proofs: usize,
}

impl Prover {
    pub fn new(branch: &Branch) -> Self {
        let mut bank = Bank::default();
        Self {
            problem: Problem::new(branch, &mut bank),
            bank,
            clauses: None,
            scouts: Vec::new(),
            generation: 0,
            matching: Some(0),
            rounds: 0,
            is_doubtful: false,
            is_hopeless: false,
            large_proofs: 0,
        }
    }

    /// Whether more turns would be of no use: there is no proof, or no room to look for one.
    pub fn is_exhausted(&self) -> bool {
        let is_ground = self.clauses.is_some() && self.scouts.is_empty();
        self.is_hopeless
            || self.bank.is_full()
            || is_ground && self.large_proofs >= LARGE_PROOFS_ENDURED
    }

    /// How many rounds of γ steps on every term at hand have left a branch open.
    pub fn generations(&self) -> usize {
        self.generation as usize
    }

    /// Gives each engine a turn of `units`. If one finds a proof, gives its steps, shortened and replayed.
    pub fn round(&mut self, units: u64, budget: &mut Budget) -> Option<Vec<Step>> {
        self.rounds += 1;
        let units = if self.is_doubtful { units / DOUBT } else { units };
        let proof = budget.slice(units, |budget| self.enumerate(budget)).or_else(|| {
            budget.slice(2 * units, |budget| self.prepare_scouts(budget));
            budget.slice(units / 2, |budget| self.match_literals(budget))
        });
        let proof = proof
            .or_else(|| (0..self.scouts.len()).find_map(|scout| self.scout(scout, units, budget)));
        let proof =
            proof.or_else(|| budget.slice(2 * units, |budget| self.enumerate_gradually(budget)))?;
        let proof = self.shorten(proof, budget);
        let steps = self.problem.replay(&self.bank, &proof);
        // The kernel refuses an instance that nests too deep.
        self.large_proofs += usize::from(steps.is_none());
        steps
    }

    fn close(&mut self, source: Source, adapts: bool, budget: &mut Budget) -> Result<Ending, Halt> {
        let guess = self.rounds.is_multiple_of(2).then_some(false);
        let style = Style { seed: self.rounds - 1, adapts, guess, most_steps: MAX_PROOF_STEPS };
        let ending = ground::close(&mut self.bank, &self.problem, source, style, budget);
        self.large_proofs += usize::from(matches!(ending, Err(Halt::TooLarge)));
        ending
    }

    fn enumerate(&mut self, budget: &mut Budget) -> Option<Proof> {
        while !self.is_exhausted() {
            match self.close(Source::Terms { generation: self.generation }, false, budget).ok()? {
                Ending::Closed(proof) => return Some(proof),
                Ending::CutShort => self.generation += 1,
                Ending::Open | Ending::Complete => self.is_hopeless = true,
            }
        }
        None
    }

    fn enumerate_gradually(&mut self, budget: &mut Budget) -> Option<Proof> {
        if self.is_exhausted() || self.scouts.is_empty() {
            return None;
        }
        match self.close(Source::Gradual, false, budget).ok()? {
            Ending::Closed(proof) => return Some(proof),
            Ending::Complete => self.is_hopeless = true,
            Ending::CutShort | Ending::Open => {}
        }
        None
    }

    pub(super) fn match_literals(&mut self, budget: &mut Budget) -> Option<Proof> {
        while !self.is_exhausted() && !self.scouts.is_empty() {
            let generation = self.matching?;
            match self.close(Source::Matches { generation }, false, budget).ok()? {
                Ending::Closed(proof) => return Some(proof),
                Ending::CutShort => self.matching = Some(generation + 1 + generation / 4),
                Ending::Open | Ending::Complete => self.matching = None,
            }
        }
        None
    }

    pub(super) fn prepare_scouts(&mut self, budget: &mut Budget) {
        if self.clauses.is_some() || self.is_exhausted() {
            return;
        }
        let (bank, problem) = (&mut self.bank, &self.problem);
        let Ok(clauses) = clauses::of(bank, problem, budget) else { return };
        if clauses.iter().any(|clause| !clause.gammas.is_empty()) {
            self.scouts.push(Scout::Connection(Box::new(Connection::new(bank, &clauses))));
            for selection in [Selection::Always, Selection::WhenMaximal] {
                let saturation = Saturation::new(bank, problem, &clauses, selection);
                self.scouts.push(Scout::Saturation(Box::new(saturation)));
            }
        }
        self.clauses = Some(clauses);
    }

    /// Lets a scout go on. It is done with once it has nothing more to find.
    pub(super) fn look(&mut self, scout: usize, budget: &mut Budget) -> Option<Proposals> {
        let (bank, problem, clauses) = (&mut self.bank, &self.problem, self.clauses.as_ref()?);
        let found = match &mut self.scouts[scout] {
            Scout::Connection(search) => search.run(bank, problem, clauses, budget).ok()?,
            Scout::Saturation(search) => {
                let found = search.run(bank, problem, clauses, budget).ok()?;
                self.is_doubtful |= found.is_none() && search.is_saturated();
                found
            }
            Scout::Found(proposals) => return Some(std::mem::take(proposals)),
            Scout::Done => None,
        };
        if found.is_none() || matches!(self.scouts[scout], Scout::Saturation(_)) {
            self.scouts[scout] = Scout::Done;
        }
        found
    }

    fn scout(&mut self, scout: usize, units: u64, budget: &mut Budget) -> Option<Proof> {
        if self.is_exhausted() {
            return None;
        }
        // A connection search gains less from time than the others do.
        let is_connection = matches!(self.scouts[scout], Scout::Connection(_));
        let share = if is_connection { units / 2 } else { units };
        let proposals = budget.slice(share, |budget| self.look(scout, budget))?;
        self.scouts[scout] = Scout::Done;
        let mut is_worth_more = false;
        for adapts in [false, true] {
            let source = Source::Proposed(&proposals);
            match budget.slice(units, |budget| self.close(source, adapts, budget)) {
                Ok(Ending::Closed(proof)) => return Some(proof),
                Ok(_) => {}
                Err(_) => is_worth_more = true,
            }
        }
        if is_worth_more {
            self.scouts[scout] = Scout::Found(proposals);
        }
        None
    }
}
