//! The ground engine: a depth-first block tableau with backjumping.
//!
//! It makes every α, δ and γ step on offer before it splits. Each closure says which facts it needs, so
//! on the way back a step that gave none of them is left out, and such a split loses its other half too.

mod choice;
mod congruence;
mod identity;
mod instances;
mod matching;
mod trail;

use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::choice::Prospect;
use self::identity::Identity;
pub use self::instances::{Proposals, Source};
use self::trail::{Mark, Trail};
use super::Halt;
use super::bank::{Bank, Head, Id, Notes, Shape};
use super::problem::Problem;
use super::proof::{Inference, Link, Proof};
use crate::search::Budget;

/// These bound the memory of one attempt.
const MOST_FACTS: usize = 100_000;
const MOST_STORED_STEPS: usize = 2_000_000;

/// How one attempt goes about it.
#[derive(Clone, Copy)]
pub struct Style {
    /// Chooses among β formulae that look about as good. 0 goes by their looks alone.
    pub seed: u64,
    /// Whether proposals are adapted to the branch from the start, or only when nothing else is left.
    pub adapts: bool,
    /// A truth value to suppose for each atom that the branch leaves open. A β formula that is then true waits.
    pub guess: Option<bool>,
    pub most_steps: usize,
}

pub enum Ending {
    Closed(Proof),
    /// A branch stayed open that a later generation would have added to.
    CutShort,
    /// A branch stayed open, and the source has no more for it.
    Open,
    /// A branch stayed open though no instance was withheld, so there is no proof.
    Complete,
}

/// A closed subtree, with the places of the facts above it that it needs.
struct Closed {
    link: Link,
    needs: BTreeSet<usize>,
}

/// A step on the branch in hand.
struct Made {
    inference: Inference,
    premise: usize,
    before: Mark,
    split: Option<Split>,
}

struct Split {
    halves: [[Id; 2]; 2],
    /// Which half is being worked on.
    side: usize,
    other_half: Option<Closed>,
    adapts: bool,
    admitted: usize,
}

enum Next {
    Closed(Closed),
    Split(usize, usize),
    Open,
}

struct Ground<'a> {
    bank: &'a mut Bank,
    problem: &'a Problem,
    source: Source<'a>,
    style: Style,
    trail: Trail,
    steps: Vec<Made>,
    proof: Proof,
    /// Present while the branch has equations.
    identity: Option<Identity>,
    progress: Progress,
    /// Each formula's prospect, with the number of the choice for which it was worked out.
    prospects: Notes<(u32, Prospect)>,
    choices: u32,
    /// How often a split on each formula has been needed.
    uses: Notes<u32>,
    last_choice: usize,
    patterns: FxHashMap<Id, Rc<[Id]>>,
    /// How many of the branch's terms enumeration may use.
    admitted: usize,
    /// Whether an instance was not made for its generation.
    is_cut_short: bool,
}

/// How much of each of the trail's lists has been dealt with.
#[derive(Default)]
struct Progress {
    facts: usize,
    literals: usize,
    matched: usize,
    gammas: usize,
    terms: usize,
    witnesses: usize,
    equations: usize,
}

/// Tries to close the problem's branch with the instances that `source` gives.
pub fn close(
    bank: &mut Bank,
    problem: &Problem,
    source: Source,
    style: Style,
    budget: &mut Budget,
) -> Result<Ending, Halt> {
    let mut ground = Ground {
        bank,
        problem,
        source,
        style,
        trail: Trail::default(),
        steps: Vec::new(),
        proof: Proof::default(),
        identity: None,
        progress: Progress::default(),
        prospects: Notes::default(),
        choices: 0,
        uses: Notes::default(),
        last_choice: 0,
        patterns: FxHashMap::default(),
        admitted: if let Source::Gradual = source { 1 } else { usize::MAX },
        is_cut_short: false,
    };
    ground.bank.work += 100 + ground.bank.len() as u64 / 16;
    problem.block.iter().for_each(|&formula| ground.add_with_terms(formula, 0));
    loop {
        match ground.advance(budget)? {
            Next::Open if ground.is_cut_short => return Ok(Ending::CutShort),
            Next::Open if source.is_enumeration() => return Ok(Ending::Complete),
            Next::Open => return Ok(Ending::Open),
            Next::Split(place, side) => ground.split(place, side),
            Next::Closed(closed) => {
                if ground.backjump(closed)? {
                    return Ok(Ending::Closed(ground.proof));
                }
            }
        }
    }
}

impl Ground<'_> {
    /// Makes the steps that do not split, until the branch closes or none is left.
    fn advance(&mut self, budget: &mut Budget) -> Result<Next, Halt> {
        loop {
            self.pay(budget)?;
            self.expand();
            if let Some(places) = self.trail.clash {
                return Ok(Next::Closed(Closed { link: None, needs: places.into() }));
            }
            if let Some(closed) = self.close_by_identity()? {
                return Ok(Next::Closed(closed));
            }
            if self.instantiate(budget)? {
                continue;
            }
            if let Some((place, side)) = self.choose() {
                return Ok(Next::Split(place, side));
            }
            if !self.admit() && !self.start_adapting() {
                return Ok(Next::Open);
            }
        }
    }

    fn pay(&mut self, budget: &mut Budget) -> Result<(), Halt> {
        self.bank.pay(budget)?;
        let fits = self.trail.facts.len() <= MOST_FACTS && self.proof.stored() <= MOST_STORED_STEPS;
        if fits { Ok(()) } else { Err(Halt::Spent) }
    }

    fn note(&mut self, inference: Inference, premise: usize, split: Option<Split>) {
        self.steps.push(Made { inference, premise, before: self.trail.mark(), split });
    }

    fn add_with_terms(&mut self, formula: Id, generation: u32) {
        if !self.trail.has(formula) {
            self.trail.add(self.bank, formula, generation);
            if self.source.is_enumeration() {
                self.trail.add_terms(self.bank, formula, self.trail.facts.len() - 1);
            }
        }
    }

    /// The α and δ steps.
    fn expand(&mut self) {
        while self.progress.facts < self.trail.facts.len() && self.trail.clash.is_none() {
            let place = self.progress.facts;
            let fact = self.trail.facts[place];
            self.progress.facts += 1;
            match self.bank.shape(fact.formula) {
                Shape::Alpha(parts) => {
                    self.note(Inference::Expand(fact.formula), place, None);
                    parts.iter().for_each(|&part| self.trail.add(self.bank, part, fact.generation));
                }
                Shape::Delta => {
                    let witness = self.bank.make(Head::Witness(fact.formula), &[]);
                    let instance = self.bank.instance(fact.formula, witness);
                    if !self.trail.has(instance) {
                        self.note(Inference::Witness(fact.formula), place, None);
                        self.add_with_terms(instance, fact.generation);
                        self.trail.add_witness(witness);
                    }
                }
                _ => {}
            }
        }
    }

    fn close_by_identity(&mut self) -> Result<Option<Closed>, Halt> {
        let trail = &self.trail;
        let Some(last_equation) = trail.equations.last() else { return Ok(None) };
        let fresh = &trail.literals[self.progress.literals..];
        self.progress.literals = trail.literals.len();
        let formula = |&place: &usize| trail.facts[place].formula;
        let identity = match self.identity.take().filter(|_| !fresh.contains(last_equation)) {
            Some(mut known) => {
                fresh.iter().for_each(|place| known.add(self.bank, formula(place)));
                known
            }
            None => Identity::of(self.bank, &Vec::from_iter(trail.literals.iter().map(formula))),
        };
        let identity = self.identity.insert(identity);
        if !identity.is_contradictory() {
            return Ok(None);
        }
        let closing = identity.closing(self.bank).ok_or(Halt::TooLarge)?;
        let steps = closing.steps.into_iter();
        Ok(Some(Closed {
            link: steps.rfold(None, |rest, step| self.proof.join(step, [rest, None])),
            needs: closing.literals.iter().filter_map(|&literal| trail.place(literal)).collect(),
        }))
    }

    fn split(&mut self, place: usize, side: usize) {
        if let Shape::Beta(halves) = self.bank.shape(self.trail.facts[place].formula) {
            self.trail.retire(place);
            let (adapts, admitted) = (self.style.adapts, self.admitted);
            self.enter(place, Split { halves, side, other_half: None, adapts, admitted });
        }
    }

    fn enter(&mut self, place: usize, split: Split) {
        let (fact, half) = (self.trail.facts[place], split.halves[split.side]);
        self.note(Inference::Expand(fact.formula), place, Some(split));
        half.iter().for_each(|&part| self.trail.add(self.bank, part, fact.generation));
    }

    /// Climbs from a closed leaf to the next half that has to be closed. True if there is none.
    fn backjump(&mut self, mut closed: Closed) -> Result<bool, Halt> {
        while let Some(step) = self.steps.pop() {
            self.bank.work += 1;
            if closed.needs.last().is_none_or(|&last| last < step.before.facts) {
                continue;
            }
            self.bank.work += 10;
            while closed.needs.last().is_some_and(|&last| last >= step.before.facts) {
                closed.needs.pop_last();
            }
            closed.needs.insert(step.premise);
            let mut rest = [closed.link, None];
            match step.split {
                Some(split @ Split { other_half: None, .. }) => {
                    let formula = step.inference.principal();
                    self.uses.set(formula, self.uses.get(formula).unwrap_or(0) + 1);
                    self.go_back(step.before, &split);
                    let other = Split { side: 1 - split.side, other_half: Some(closed), ..split };
                    self.enter(step.premise, other);
                    return Ok(false);
                }
                Some(Split { other_half: Some(mut other), side, .. }) => {
                    rest = [other.link; 2];
                    rest[side] = closed.link;
                    if other.needs.len() > closed.needs.len() {
                        std::mem::swap(&mut other.needs, &mut closed.needs);
                    }
                    closed.needs.extend(other.needs);
                }
                None => self.need_witnesses(step.inference, &mut closed.needs),
            }
            closed.link = self.proof.join(step.inference, rest);
            if self.proof.size_of(closed.link) > self.style.most_steps {
                return Err(Halt::TooLarge);
            }
        }
        self.proof.root = closed.link;
        Ok(true)
    }

    /// A γ step needs the δ steps that brought the witnesses of its term.
    fn need_witnesses(&self, inference: Inference, needs: &mut BTreeSet<usize>) {
        if let Inference::Instance(_, term) = inference {
            self.bank.walk(term, &mut |part| {
                needs.extend(self.trail.place(part));
                self.bank[part].has_witness
            });
        }
    }

    /// Returns to just before a split, where nothing but splitting was left to do.
    fn go_back(&mut self, mark: Mark, split: &Split) {
        self.trail.go_back(mark);
        self.identity = None;
        (self.style.adapts, self.admitted) = (split.adapts, split.admitted);
        self.progress = Progress {
            facts: self.trail.facts.len(),
            literals: self.trail.literals.len(),
            matched: self.trail.literals.len(),
            gammas: self.trail.gammas.len(),
            terms: self.trail.terms.len().min(self.admitted),
            witnesses: self.trail.witnesses.len(),
            equations: self.trail.equations.len(),
        };
    }

    /// The normal form of a term or a formula under the branch's equations.
    fn normal(&mut self, id: Id) -> Id {
        match &mut self.identity {
            Some(identity) => identity.congruence.normal(self.bank, id),
            None => id,
        }
    }
}
