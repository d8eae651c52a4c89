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

/// The most terms and formulae that one search makes: about 300 MB.
const MOST_NODES: usize = 3_000_000;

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
    rounds: u64,
    is_hopeless: bool,
    /// Whether a proof was given up for its size.
    pub met_large_proof: bool,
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
            rounds: 0,
            is_hopeless: false,
            met_large_proof: false,
        }
    }

    /// Whether more turns would be of no use: there is no proof, or no room to look for one.
    pub fn is_exhausted(&self) -> bool {
        self.is_hopeless || self.bank.len() > MOST_NODES
    }

    /// How many rounds of γ steps on every term at hand have left a branch open.
    pub fn generations(&self) -> usize {
        self.generation as usize
    }

    /// Gives each engine a turn of `units`. If one finds a proof, gives its steps, shortened and replayed.
    pub fn round(&mut self, units: u64, budget: &mut Budget) -> Option<Vec<Step>> {
        self.rounds += 1;
        let proof = budget.slice(units, |budget| self.enumerate(budget)).or_else(|| {
            budget.slice(units, |budget| self.prepare_scouts(budget));
            (0..self.scouts.len()).find_map(|scout| self.scout(scout, units, budget))
        })?;
        let proof = self.shorten(proof, budget);
        let steps = self.problem.replay(&self.bank, &proof);
        // The kernel refuses an instance that nests too deep.
        self.met_large_proof |= steps.is_none();
        steps
    }

    fn close(&mut self, source: Source, adapts: bool, budget: &mut Budget) -> Result<Ending, Halt> {
        let style = Style { seed: self.rounds - 1, adapts, most_steps: MAX_PROOF_STEPS };
        let ending = ground::close(&mut self.bank, &self.problem, source, style, budget);
        self.met_large_proof |= matches!(ending, Err(Halt::TooLarge));
        ending
    }

    fn enumerate(&mut self, budget: &mut Budget) -> Option<Proof> {
        while !self.is_exhausted() {
            match self.close(Source::Terms { generation: self.generation }, false, budget).ok()? {
                Ending::Closed(proof) => return Some(proof),
                Ending::Open { complete: true } => self.is_hopeless = true,
                Ending::Open { complete: false } => self.generation += 1,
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
            Scout::Saturation(search) => search.run(bank, problem, clauses, budget).ok()?,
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
        let proposals = budget.slice(units, |budget| self.look(scout, budget))?;
        self.scouts[scout] = Scout::Done;
        let mut is_worth_more = false;
        for adapts in [false, true] {
            let source = Source::Proposed(&proposals);
            match budget.slice(units, |budget| self.close(source, adapts, budget)) {
                Ok(Ending::Closed(proof)) => return Some(proof),
                Ok(Ending::Open { .. }) => {}
                Err(_) => is_worth_more = true,
            }
        }
        if is_worth_more {
            self.scouts[scout] = Scout::Found(proposals);
        }
        None
    }
}
