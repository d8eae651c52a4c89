//! The branch in hand: every formula that has stood on it, in order, so that going back is truncation.

use crate::search::prover::bank::{Bank, Id, Notes, Shape};

#[derive(Clone, Copy)]
pub struct Fact {
    pub formula: Id,
    /// How many rounds of γ steps it took to make.
    pub generation: u32,
    /// A β formula that has been split, or that the branch makes true.
    pub retired: bool,
}

/// The places of the facts of each kind are kept in rising order.
#[derive(Default)]
pub struct Trail {
    pub facts: Vec<Fact>,
    pub literals: Vec<usize>,
    pub equations: Vec<usize>,
    pub betas: Vec<usize>,
    pub gammas: Vec<usize>,
    /// Each witness with the place of the formula that brought it.
    pub witnesses: Vec<(usize, Id)>,
    /// Each closed term with the place of its first formula. Only enumeration fills it.
    pub terms: Vec<(usize, Id)>,
    /// The places of the first literals that clash: the same one twice if it is false alone.
    pub clash: Option<[usize; 2]>,
    /// The place of each fact and each witness.
    places: Notes<u32>,
    known_terms: Notes<()>,
    retired: Vec<usize>,
}

/// A state of the trail that can be returned to.
#[derive(Clone, Copy)]
pub struct Mark {
    pub facts: usize,
    retired: usize,
}

impl Trail {
    pub fn place(&self, id: Id) -> Option<usize> {
        self.places.get(id).map(|place| place as usize)
    }

    pub fn has(&self, id: Id) -> bool {
        self.places.get(id).is_some()
    }

    pub fn add(&mut self, bank: &mut Bank, formula: Id, generation: u32) {
        if self.has(formula) {
            return;
        }
        bank.work += 4;
        let place = self.facts.len();
        self.places.set(formula, place as u32);
        self.facts.push(Fact { formula, generation, retired: false });
        match bank.shape(formula) {
            Shape::Literal => {
                self.literals.push(place);
                let other = match bank.constant_value(formula) {
                    Some(false) => Some(place),
                    Some(true) => return,
                    None => bank.complement(formula).and_then(|other| self.place(other)),
                };
                self.clash = self.clash.or(other.map(|other| [other, place]));
                if bank.sides(formula).is_some() {
                    self.equations.push(place);
                }
            }
            Shape::Beta(_) => self.betas.push(place),
            Shape::Gamma => self.gammas.push(place),
            Shape::Alpha(_) | Shape::Delta => {}
        }
    }

    /// Notes that the latest fact brought a witness.
    pub fn add_witness(&mut self, witness: Id) {
        let place = self.facts.len() - 1;
        self.places.set(witness, place as u32);
        self.witnesses.push((place, witness));
    }

    /// Notes the closed terms of a formula, or a term itself, as those of the fact at `place`.
    pub fn add_terms(&mut self, bank: &mut Bank, id: Id, place: usize) {
        let mut visited = 0;
        bank.walk(id, &mut |part| {
            visited += 1;
            let is_new = self.known_terms.get(part).is_none();
            if is_new && bank[part].head.is_term() && bank[part].loose == 0 {
                self.known_terms.set(part, ());
                self.terms.push((place, part));
            }
            is_new
        });
        bank.work += visited;
    }

    /// Whether each witness in a term has been brought to this branch.
    pub fn offers(&self, bank: &Bank, term: Id) -> bool {
        !bank[term].has_witness
            || self.has(term)
            || bank[term].arity > 0 && bank.parts(term).iter().all(|&part| self.offers(bank, part))
    }

    pub fn retire(&mut self, place: usize) {
        self.facts[place].retired = true;
        self.retired.push(place);
    }

    pub fn mark(&self) -> Mark {
        Mark { facts: self.facts.len(), retired: self.retired.len() }
    }

    pub fn go_back(&mut self, mark: Mark) {
        self.retired.drain(mark.retired..).for_each(|place| self.facts[place].retired = false);
        self.facts.drain(mark.facts..).for_each(|fact| self.places.unset(fact.formula));
        for list in [&mut self.literals, &mut self.equations, &mut self.betas, &mut self.gammas] {
            list.truncate(list.partition_point(|&place| place < mark.facts));
        }
        while let Some((_, witness)) = self.witnesses.pop_if(|entry| entry.0 >= mark.facts) {
            self.places.unset(witness);
        }
        while let Some((_, term)) = self.terms.pop_if(|entry| entry.0 >= mark.facts) {
            self.known_terms.unset(term);
        }
        self.clash = None;
    }
}
