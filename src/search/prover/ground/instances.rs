//! The γ steps of the ground engine: on the terms of the branch, or on those that were proposed.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Ground, Progress};
use crate::search::Budget;
use crate::search::prover::Halt;
use crate::search::prover::bank::{Bank, Head, Id, LARGEST_TERM};
use crate::search::prover::proof::Inference;

/// How deep adapting follows a witness into its δ formula, and that formula's witnesses into theirs.
const DEEPEST_ADAPTATION: usize = 1000;

#[derive(Clone, Copy)]
pub enum Source<'a> {
    /// Each term of the branch up to a generation, one from each class of equal terms.
    Terms {
        generation: u32,
    },
    /// The same terms, but each only once nothing is left to split. By then it may equal an earlier one.
    Gradual,
    /// The terms that make an instance meet a literal of the branch, up to a generation.
    Matches {
        generation: u32,
    },
    Proposed(&'a Proposals),
}

impl Source<'_> {
    /// Whether each term of the branch has its turn.
    pub fn is_enumeration(self) -> bool {
        matches!(self, Self::Terms { .. } | Self::Gradual)
    }
}

/// Pairs of a γ formula and a term. Either may hold witnesses that a given branch never brings.
#[derive(Default)]
pub struct Proposals {
    pairs: Vec<(Id, Id)>,
    terms: FxHashMap<Id, Vec<Id>>,
}

impl Proposals {
    pub fn add(&mut self, gamma: Id, term: Id) {
        let terms = self.terms.entry(gamma).or_default();
        if !terms.contains(&term) {
            terms.push(term);
            self.pairs.push((gamma, term));
        }
    }

    pub fn pairs(&self) -> &[(Id, Id)] {
        &self.pairs
    }
}

impl FromIterator<(Id, Id)> for Proposals {
    fn from_iter<I: IntoIterator<Item = (Id, Id)>>(pairs: I) -> Self {
        let mut proposals = Self::default();
        pairs.into_iter().for_each(|(gamma, term)| proposals.add(gamma, term));
        proposals
    }
}

impl Ground<'_> {
    /// One round of γ steps. False if it added nothing.
    pub(super) fn instantiate(&mut self, budget: &mut Budget) -> Result<bool, Halt> {
        let facts = self.trail.facts.len();
        match self.source {
            Source::Terms { generation } => self.enumerate(generation, budget)?,
            Source::Gradual => self.enumerate(u32::MAX, budget)?,
            Source::Matches { generation } => self.follow_literals(generation, budget)?,
            Source::Proposed(proposals) => self.follow(proposals),
        }
        Ok(self.trail.facts.len() > facts)
    }

    pub(super) fn add_instance(&mut self, place: usize, term: Id, generation: u32) {
        let gamma = self.trail.facts[place];
        let instance = self.bank.instance(gamma.formula, term);
        if self.trail.clash.is_none() && !self.trail.has(instance) {
            self.note(Inference::Instance(gamma.formula, term), place, None);
            self.add_with_terms(instance, gamma.generation.max(generation));
        }
    }

    fn enumerate(&mut self, latest: u32, budget: &mut Budget) -> Result<(), Halt> {
        let gammas = self.trail.gammas.len();
        if self.trail.terms.is_empty() && gammas > 0 {
            self.trail.add_terms(self.bank, self.problem.any_term, self.trail.gammas[0]);
        }
        let (old_gammas, old_terms) = (self.progress.gammas, self.progress.terms);
        let terms = self.trail.terms.len().min(self.admitted);
        (self.progress.gammas, self.progress.terms) = (gammas, terms);
        if (old_gammas, old_terms) == (gammas, terms) {
            return Ok(());
        }
        let mut classes = FxHashSet::default();
        for index in 0..terms {
            let (place, term) = self.trail.terms[index];
            let generation = self.trail.facts[place].generation;
            let is_late =
                generation > latest || generation > 0 && self.bank[term].size > LARGEST_TERM;
            self.is_cut_short |= is_late && gammas > 0;
            if is_late || self.identity.is_some() && !classes.insert(self.normal(term)) {
                continue;
            }
            for gamma in if index < old_terms { old_gammas } else { 0 }..gammas {
                self.add_instance(self.trail.gammas[gamma], term, generation + 1);
            }
            self.pay(budget)?;
        }
        Ok(())
    }

    /// Lets enumeration use one more term. False if it uses all.
    pub(super) fn admit(&mut self) -> bool {
        let is_waiting = self.admitted < self.trail.terms.len();
        self.admitted += usize::from(is_waiting);
        is_waiting
    }

    fn follow(&mut self, proposals: &Proposals) {
        let Progress { gammas, witnesses, equations, .. } = &mut self.progress;
        let trail = &self.trail;
        let first = if *witnesses == trail.witnesses.len() { *gammas } else { 0 };
        let before = (*gammas, *witnesses, *equations);
        let now = (trail.gammas.len(), trail.witnesses.len(), trail.equations.len());
        (*gammas, *witnesses, *equations) = now;
        for index in first..now.0 {
            let place = self.trail.gammas[index];
            self.bank.work += 2;
            for &term in proposals.terms.get(&self.trail.facts[place].formula).into_iter().flatten()
            {
                if self.trail.offers(self.bank, term) {
                    self.add_instance(place, term, 0);
                }
            }
        }
        if self.style.adapts && before != now {
            self.adapt(proposals);
        }
    }

    /// Turns to adapting the proposals. False if that has been tried.
    pub(super) fn start_adapting(&mut self) -> bool {
        let is_new = matches!(self.source, Source::Proposed(_)) && !self.style.adapts;
        self.style.adapts = true;
        self.progress.gammas = 0;
        is_new
    }

    /// Matches the proposals with the branch's γ formulae modulo its equations. A witness that the branch
    /// lacks becomes that of an equal δ formula, or else any term.
    fn adapt(&mut self, proposals: &Proposals) {
        let (mut gammas, mut witnesses) = (FxHashMap::default(), FxHashMap::default());
        for index in 0..self.trail.gammas.len() {
            let place = self.trail.gammas[index];
            gammas.entry(self.normal(self.trail.facts[place].formula)).or_insert(place);
        }
        for index in 0..self.trail.witnesses.len() {
            let witness = self.trail.witnesses[index].1;
            if let Head::Witness(delta) = self.bank[witness].head {
                witnesses.entry(self.normal(delta)).or_insert(witness);
            }
        }
        let mut adapter = Adapter {
            witnesses,
            known: FxHashMap::default(),
            any_term: self.problem.any_term,
            normal: &mut |bank, id| match &mut self.identity {
                Some(identity) => identity.congruence.normal(bank, id),
                None => id,
            },
        };
        let mut steps = Vec::new();
        for &(gamma, term) in &proposals.pairs {
            let gamma = adapter.adapt(self.bank, gamma, 0);
            if let Some(&place) = gammas.get(&(adapter.normal)(self.bank, gamma)) {
                steps.push((place, adapter.adapt(self.bank, term, 0)));
            }
        }
        self.bank.work += 4 * (gammas.len() + proposals.pairs.len()) as u64;
        steps.into_iter().for_each(|(place, term)| self.add_instance(place, term, 0));
    }
}

struct Adapter<'a> {
    /// The branch's first witness for each normal form of a δ formula.
    witnesses: FxHashMap<Id, Id>,
    known: FxHashMap<Id, Id>,
    any_term: Id,
    normal: &'a mut dyn FnMut(&mut Bank, Id) -> Id,
}

impl Adapter<'_> {
    fn adapt(&mut self, bank: &mut Bank, id: Id, depth: usize) -> Id {
        if !bank[id].has_witness {
            return id;
        }
        if let Some(&known) = self.known.get(&id) {
            return known;
        }
        bank.work += 3;
        let adapted = match bank[id].head {
            Head::Witness(_) if depth > DEEPEST_ADAPTATION => self.any_term,
            Head::Witness(delta) => {
                let delta = self.adapt(bank, delta, depth + 1);
                self.witnesses.get(&(self.normal)(bank, delta)).copied().unwrap_or(self.any_term)
            }
            _ => bank.map(id, |bank, part| self.adapt(bank, part, depth + 1)),
        };
        self.known.insert(id, adapted);
        adapted
    }
}
