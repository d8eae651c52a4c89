//! The block as clauses, each of which remembers the γ steps that lead to it.
//!
//! Skolem functions and defined predicates stay here: all that goes back to the tableau is pairs of a γ
//! formula and a term, in which a Skolem term has become the witness of its δ formula.

use rustc_hash::FxHashMap;

use super::Halt;
use super::bank::{Bank, Head, Id, LARGEST_TERM, Shape};
use super::ground::Proposals;
use super::problem::Problem;
use crate::search::Budget;

/// A β formula that would multiply out to more clauses than this has its parts named instead.
const LARGEST_PRODUCT: usize = 12;
/// How deep a Skolem term is followed into its δ formula, and that formula's Skolem terms into theirs.
const DEEPEST_WITNESS: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal {
    pub positive: bool,
    pub atom: Id,
}

#[derive(Clone, Default)]
pub struct Clause {
    pub literals: Vec<Literal>,
    /// Its variables are numbered from 0 to below this.
    pub variables: u32,
    /// Each γ formula on the way to the clause, with the variable that it was given.
    pub gammas: Vec<(Id, Id)>,
}

impl Clause {
    /// The disjunction of two clauses, unless it is a tautology.
    fn or(&self, other: &Self) -> Option<Self> {
        let mut both = self.clone();
        for &literal in &other.literals {
            match self.literals.iter().find(|known| known.atom == literal.atom) {
                None => both.literals.push(literal),
                Some(known) if known.positive != literal.positive => return None,
                Some(_) => {}
            }
        }
        both.gammas.extend(other.gammas.iter().filter(|gamma| !self.gammas.contains(gamma)));
        Some(both)
    }

    fn of(positive: bool, atom: Id) -> Self {
        Self { literals: vec![Literal { positive, atom }], ..Self::default() }
    }

    fn renumber(&mut self, bank: &mut Bank) {
        let mut renaming = Renaming::default();
        let atoms = self.literals.iter_mut().map(|literal| &mut literal.atom);
        for id in atoms.chain(self.gammas.iter_mut().flat_map(|(gamma, term)| [gamma, term])) {
            *id = bank.substitute(*id, &mut |bank, number| renaming.variable(bank, number));
        }
        self.variables = renaming.len();
    }
}

/// Numbers variables from 0 in the order in which they are met.
#[derive(Default)]
pub struct Renaming(Vec<u32>);

impl Renaming {
    pub fn variable(&mut self, bank: &mut Bank, old: u32) -> Id {
        let new = self.0.iter().position(|&known| known == old).unwrap_or_else(|| {
            self.0.push(old);
            self.0.len() - 1
        });
        bank.make(Head::Free(new as u32), &[])
    }

    pub fn len(&self) -> u32 {
        self.0.len() as u32
    }
}

pub fn of(bank: &mut Bank, problem: &Problem, budget: &mut Budget) -> Result<Vec<Clause>, Halt> {
    let mut maker =
        Maker { bank, budget, known: FxHashMap::default(), definitions: Vec::new(), variables: 0 };
    let mut clauses = Vec::new();
    for &formula in &problem.block {
        clauses.extend(maker.clauses(formula)?);
    }
    clauses.append(&mut maker.definitions);
    for clause in &mut clauses {
        clause.renumber(bank);
        bank.pay(budget)?;
    }
    Ok(clauses)
}

struct Maker<'a> {
    bank: &'a mut Bank,
    budget: &'a mut Budget,
    /// Both halves of a ↔ hold both its sides, so without this a chain of them takes exponential time.
    known: FxHashMap<Id, Vec<Clause>>,
    definitions: Vec<Clause>,
    variables: u32,
}

impl Maker<'_> {
    fn clauses(&mut self, formula: Id) -> Result<Vec<Clause>, Halt> {
        let clauses = match self.known.get(&formula) {
            Some(known) => known.clone(),
            None => self.by_shape(formula)?,
        };
        let size = |clause: &Clause| 20 + clause.literals.len() + clause.gammas.len();
        self.bank.work += clauses.iter().map(size).sum::<usize>() as u64;
        self.bank.pay(self.budget)?;
        self.known.entry(formula).or_insert_with(|| clauses.clone());
        Ok(clauses)
    }

    fn by_shape(&mut self, formula: Id) -> Result<Vec<Clause>, Halt> {
        match self.bank.shape(formula) {
            Shape::Literal => {
                let (positive, atom) = self.bank.signed(formula);
                Ok(match self.bank.constant_value(formula) {
                    Some(true) => Vec::new(),
                    Some(false) => vec![Clause::default()],
                    None => vec![Clause::of(positive, atom)],
                })
            }
            Shape::Alpha(parts) => self.both(parts),
            Shape::Beta(halves) => self.either(halves),
            Shape::Gamma => {
                let variable = self.bank.make(Head::Free(self.variables), &[]);
                self.variables += 1;
                let instance = self.bank.instance(formula, variable);
                let mut clauses = self.clauses(instance)?;
                clauses.iter_mut().for_each(|clause| clause.gammas.push((formula, variable)));
                Ok(clauses)
            }
            Shape::Delta => {
                let variables = self.bank.variables(formula);
                let witness = self.bank.make(Head::Skolem(formula), &variables);
                let instance = self.bank.instance(formula, witness);
                self.clauses(instance)
            }
        }
    }

    fn both(&mut self, [first, second]: [Id; 2]) -> Result<Vec<Clause>, Halt> {
        let mut clauses = self.clauses(first)?;
        if second != first {
            clauses.extend(self.clauses(second)?);
        }
        Ok(clauses)
    }

    fn either(&mut self, halves: [[Id; 2]; 2]) -> Result<Vec<Clause>, Halt> {
        let mut sides = [self.both(halves[0])?, self.both(halves[1])?];
        let larger = usize::from(sides[1].len() > sides[0].len());
        for side in [larger, 1 - larger] {
            let (left, right) = (sides[0].len(), sides[1].len());
            if left.saturating_mul(right) > LARGEST_PRODUCT.max(left + right) {
                halves[side].iter().for_each(|&part| self.define(part));
                sides[side] = self.both(halves[side])?;
            }
        }
        let [left, right] = sides;
        Ok(left.iter().flat_map(|left| right.iter().filter_map(|right| left.or(right))).collect())
    }

    /// From now on a new predicate stands for the formula, if that has several clauses.
    fn define(&mut self, formula: Id) {
        if let Some(clauses) = self.known.get_mut(&formula).filter(|clauses| clauses.len() > 1) {
            let variables = self.bank.variables(formula);
            let atom = self.bank.make(Head::Defined(formula), &variables);
            let clauses = std::mem::replace(clauses, vec![Clause::of(true, atom)]);
            let denial = Clause::of(false, atom);
            self.definitions.extend(clauses.iter().filter_map(|clause| denial.or(clause)));
        }
    }
}

/// Turns instances of clauses into proposals.
pub struct Proposer {
    pub proposals: Proposals,
    pub any_term: Id,
    known: FxHashMap<Id, Id>,
}

impl Proposer {
    pub fn new(problem: &Problem) -> Self {
        Self {
            proposals: Proposals::default(),
            any_term: problem.any_term,
            known: FxHashMap::default(),
        }
    }

    /// Gives each variable its closed value. One that has none may be any term, and so may a huge one.
    pub fn ground(&self, bank: &mut Bank, id: Id, values: &[Id]) -> Id {
        let value = |number: u32| values.get(number as usize).copied().unwrap_or(self.any_term);
        let ground = bank.substitute(id, &mut |_, number| value(number));
        let is_huge = bank[ground].head.is_term() && bank[ground].size > LARGEST_TERM;
        if is_huge { self.any_term } else { ground }
    }

    pub fn add(&mut self, bank: &mut Bank, clause: &Clause, values: &[Id]) {
        for &(gamma, variable) in clause.gammas.iter().rev() {
            let [gamma, term] = [gamma, variable].map(|id| {
                let ground = self.ground(bank, id, values);
                self.with_witnesses(bank, ground, 0)
            });
            self.proposals.add(gamma, term);
        }
    }

    fn with_witnesses(&mut self, bank: &mut Bank, id: Id, depth: usize) -> Id {
        if !bank[id].has_witness {
            return id;
        }
        if let Some(&known) = self.known.get(&id) {
            return known;
        }
        let mut result = bank.map(id, |bank, part| self.with_witnesses(bank, part, depth + 1));
        if let Head::Skolem(delta) = bank[id].head {
            let (variables, applied) = (bank.variables(delta), result);
            let closed = bank.substitute(delta, &mut |bank, number| {
                let place = variables.iter().position(|&id| bank[id].head == Head::Free(number));
                place.map_or(self.any_term, |place| bank.part(applied, place as u32))
            });
            result = self.any_term;
            if depth < DEEPEST_WITNESS {
                let closed = self.with_witnesses(bank, closed, depth + 1);
                result = bank.make(Head::Witness(closed), &[]);
            }
        }
        self.known.insert(id, result);
        result
    }
}
