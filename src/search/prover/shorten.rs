//! Shorter proofs: other instances, fewer instances, and other orders of splitting.
//!
//! The ground engine leaves out each step that no closure needs, and makes an instance above the splits
//! that share it. So to shorten a proof is to run that engine again on what the proof used.

use super::ground::{self, Ending, Proposals, Source, Style};
use super::proof::Proof;
use super::turns::{Prover, Scout};
use crate::random::Random;
use crate::search::Budget;

/// The effort grows with the square of a proof's size, up to about a twentieth of a second.
const EFFORT_PER_SQUARE: u64 = 40;
const MOST_EFFORT: u64 = Budget::SECOND / 20;
/// How many of the connection search's proofs are tried.
const ALTERNATIVES: usize = 6;

struct Shortener<'a> {
    prover: &'a mut Prover,
    best: Proof,
    random: Random,
}

fn effort(proof: &Proof) -> u64 {
    (EFFORT_PER_SQUARE * (proof.size() as u64).pow(2)).min(MOST_EFFORT)
}

impl Prover {
    pub(super) fn shorten(&mut self, proof: Proof, budget: &mut Budget) -> Proof {
        if proof.size() < 3 {
            return proof;
        }
        let mut shortener = Shortener { prover: self, best: proof, random: Random::new(1) };
        budget.slice(effort(&shortener.best) / 4, |budget| shortener.vary(budget));
        budget.slice(effort(&shortener.best), |budget| shortener.ask_scouts(budget));
        budget.slice(effort(&shortener.best), |budget| shortener.vary(budget));
        shortener.best
    }
}

impl Shortener<'_> {
    fn attempt(&mut self, source: Source, seed: u64, budget: &mut Budget) -> Option<Proof> {
        let Prover { bank, problem, .. } = self.prover;
        let most_steps = 4 * self.best.size();
        let guess = [None, Some(false), None, Some(true)][(seed >> 8) as usize % 4];
        let style = Style { seed, adapts: seed != 0 && self.random.one_in(3), guess, most_steps };
        let close = |budget: &mut _| ground::close(bank, problem, source, style, budget);
        match budget.slice(200 + effort(&self.best) / 4, close) {
            Ok(Ending::Closed(proof)) => Some(proof),
            _ => None,
        }
    }

    /// Runs on these instances, and again on those that were used for as long as that helps.
    fn descend(&mut self, source: Source, seed: u64, budget: &mut Budget) {
        let Some(mut proof) = self.attempt(source, seed, budget) else { return };
        loop {
            let used = Proposals::from_iter(proof.instances());
            let is_spare = match source {
                Source::Proposed(given) => given.pairs().len() > used.pairs().len(),
                _ => !used.pairs().is_empty(),
            };
            let again = is_spare.then(|| self.attempt(Source::Proposed(&used), seed, budget));
            match again.flatten() {
                Some(shorter) if shorter.size() < proof.size() => proof = shorter,
                _ => break,
            }
        }
        // An equal one is taken too, so that the search can drift.
        if proof.size() <= self.best.size() {
            self.best = proof;
        }
    }

    fn ask_scouts(&mut self, budget: &mut Budget) {
        if self.best.instances().len() < 2 {
            return;
        }
        self.prover.prepare_scouts(budget);
        let Prover { bank, clauses: Some(clauses), scouts, .. } = self.prover else { return };
        if let Some(first @ Scout::Done) = scouts.first_mut() {
            *first = Scout::Connection(Box::new(super::connection::Connection::new(bank, clauses)));
        }
        let (share, scouts) = (effort(&self.best) / 4, scouts.len());
        if let Some(proof) = budget.slice(share / 2, |budget| self.prover.match_literals(budget)) {
            self.descend(Source::Proposed(&Proposals::from_iter(proof.instances())), 0, budget);
        }
        for scout in 0..scouts {
            budget.slice(share, |budget| {
                for _ in 0..if scout == 0 { ALTERNATIVES } else { 1 } {
                    let Some(proposals) = self.prover.look(scout, budget) else { break };
                    self.descend(Source::Proposed(&proposals), 0, budget);
                }
            });
        }
    }

    fn vary(&mut self, budget: &mut Budget) {
        let mut seed = 0;
        while !budget.is_spent() {
            let mut instances = self.best.instances();
            if seed > 0 && !instances.is_empty() {
                match self.random.below(8) {
                    0 => {
                        let source = match self.prover.matching.filter(|_| self.random.one_in(2)) {
                            Some(generation) => Source::Matches { generation },
                            None => Source::Terms { generation: self.prover.generation },
                        };
                        budget.slice(effort(&self.best) / 16, |it| self.descend(source, seed, it));
                    }
                    1..4 => drop(instances.remove(self.random.below(instances.len()))),
                    _ => self.random.shuffle(&mut instances),
                }
            }
            self.descend(Source::Proposed(&Proposals::from_iter(instances)), seed, budget);
            seed = self.random.bits() | 1;
        }
    }
}
