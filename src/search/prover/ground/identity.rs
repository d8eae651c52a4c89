//! The literals of a branch modulo its equations, and the `=` steps that close it.

use rustc_hash::FxHashMap;

use super::congruence::{Congruence, Rewrite};
use crate::search::prover::bank::{Bank, Head, Id};
use crate::search::prover::proof::Inference;

/// How many clashes are explained in order to take the shortest.
const CLASHES_COMPARED: usize = 6;

pub struct Identity {
    pub congruence: Congruence,
    /// The first literal of the branch with each normal form.
    literals: FxHashMap<Id, Id>,
    /// Each negative literal that is contradicted, with the atom that does it unless it is some s ≠ t.
    clashes: Vec<(Id, Option<Id>)>,
}

/// The `=` steps that close a branch, and the literals of the branch that they need.
pub struct Closing {
    pub steps: Vec<Inference>,
    pub literals: Vec<Id>,
}

impl Identity {
    pub fn of(bank: &mut Bank, literals: &[Id]) -> Self {
        let congruence = Congruence::of(bank, literals.iter().copied());
        let mut identity = Self { congruence, literals: FxHashMap::default(), clashes: Vec::new() };
        literals.iter().for_each(|&literal| identity.note(bank, literal));
        identity
    }

    /// Adds a literal that is no equation.
    pub fn add(&mut self, bank: &mut Bank, literal: Id) {
        self.congruence.extend(bank, literal);
        self.note(bank, literal);
    }

    fn note(&mut self, bank: &mut Bank, literal: Id) {
        let normal = self.congruence.normal(bank, literal);
        self.literals.entry(normal).or_insert(literal);
        if bank.constant_value(normal) == Some(false) {
            self.clashes.push((literal, None));
        } else if let Some(other) = self.contrary(bank, normal) {
            let positive = bank.signed(literal).0;
            let (denial, atom) = if positive { (other, literal) } else { (literal, other) };
            self.clashes.push((denial, Some(atom)));
        }
    }

    fn contrary(&self, bank: &Bank, normal: Id) -> Option<Id> {
        self.literals.get(&bank.complement(normal)?).copied()
    }

    /// Whether the branch makes a literal true or false.
    pub fn value(&mut self, bank: &mut Bank, literal: Id) -> Option<bool> {
        let normal = self.congruence.normal(bank, literal);
        bank.constant_value(normal)
            .or_else(|| self.literals.contains_key(&normal).then_some(true))
            .or_else(|| self.contrary(bank, normal).map(|_| false))
    }

    pub fn is_contradictory(&self) -> bool {
        !self.clashes.is_empty()
    }

    /// The shortest closing found, unless each is too long.
    pub fn closing(&self, bank: &mut Bank) -> Option<Closing> {
        let clashes = self.clashes.iter().take(CLASHES_COMPARED);
        let closings = clashes.filter_map(|&(denial, atom)| match atom {
            Some(atom) => self.close_pair(bank, atom, denial),
            None => self.close_inequation(bank, denial),
        });
        closings.min_by_key(|closing| closing.steps.len() + 2 * closing.literals.len())
    }

    fn close_pair(&self, bank: &mut Bank, atom: Id, denial: Id) -> Option<Closing> {
        let chain = self.congruence.explain(bank, atom, bank.part(denial, 0))?;
        let steps = chain.iter().map(|step| (step.equation, step.result));
        Some(Closing::new(atom, steps, vec![denial]))
    }

    /// Rewrites s ≠ t into t ≠ t, or a step sooner into the denial of an equation of the chain.
    fn close_inequation(&self, bank: &mut Bank, denial: Id) -> Option<Closing> {
        let [left, right] = bank.sides(bank.part(denial, 0))?;
        let chain = self.congruence.explain(bank, left, right)?;
        let before = |place: usize| place.checked_sub(1).map_or(left, |last| chain[last].result);
        let is_whole = |(place, step): (usize, &Rewrite)| {
            bank.sides(step.equation) == Some([before(place), step.result])
        };
        let meeting = chain.iter().enumerate().position(is_whole).unwrap_or(chain.len());
        let from_left = chain[..meeting].iter().map(|step| (step.equation, [step.result, right]));
        let from_right = (meeting + 1..chain.len())
            .rev()
            .map(|place| (chain[place].equation, [before(meeting), before(place)]));
        let steps = from_left.chain(from_right).map(|(equation, sides)| {
            let atom = bank.make(Head::Equal, &sides);
            (equation, bank.negated(atom))
        });
        let met = chain.get(meeting).map(|step| step.equation);
        Some(Closing::new(denial, steps, Vec::from_iter(met)))
    }
}

impl Closing {
    fn new(start: Id, chain: impl Iterator<Item = (Id, Id)>, mut literals: Vec<Id>) -> Self {
        let (mut literal, mut steps) = (start, Vec::new());
        literals.push(start);
        for (equation, result) in chain {
            steps.push(Inference::Rewrite { literal, equation, result });
            literals.push(equation);
            literal = result;
        }
        literals.sort_unstable();
        literals.dedup();
        Self { steps, literals }
    }
}
