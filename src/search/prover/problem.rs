//! The way into the bank and out again: from a branch's block to numbers, and from a proof to kernel steps.

use std::collections::{BTreeMap, BTreeSet};

use super::bank::{Bank, Head, Id};
use super::proof::{Inference, Proof};
use crate::kernel::{Branch, Move, Step};
use crate::syntax::{Formula, Kind, Name, Scope, Term, TermKind};

/// A branch to be closed.
pub struct Problem {
    pub block: Vec<Id>,
    /// The term for an instance where any would do: the block's first constant, or else a₀.
    pub any_term: Id,
    branch: Branch,
    names: Vec<Name>,
}

struct Importer<'a> {
    bank: &'a mut Bank,
    numbers: BTreeMap<Name, u32>,
    names: Vec<Name>,
    first_constant: Option<Id>,
}

impl Importer<'_> {
    fn number(&mut self, name: &Name) -> u32 {
        *self.numbers.entry(name.clone()).or_insert_with(|| {
            self.names.push(name.clone());
            self.names.len() as u32 - 1
        })
    }

    fn term(&mut self, term: &Term) -> Id {
        let head = match term.kind() {
            TermKind::Variable(index) => Head::Bound(*index as u32),
            TermKind::Apply(name, _) => Head::Function(self.number(name)),
        };
        let parts: Vec<_> = term.arguments().iter().map(|part| self.term(part)).collect();
        let id = self.bank.make(head, &parts);
        if term.as_constant().is_some() {
            self.first_constant.get_or_insert(id);
        }
        id
    }

    fn formula(&mut self, formula: &Formula) -> Id {
        let head = match formula.kind() {
            Kind::Top => Head::Top,
            Kind::Bottom => Head::Bottom,
            Kind::Atom(name, _) => Head::Predicate(self.number(name)),
            Kind::Equal(..) => Head::Equal,
            Kind::Not(_) => Head::Not,
            Kind::Binary(by, ..) => Head::Binary(*by),
            Kind::Quantified(by, _) => Head::Quantified(*by),
        };
        let mut parts: Vec<_> = formula.arguments().map(|term| self.term(term)).collect();
        for part in formula.parts() {
            parts.push(self.formula(part));
        }
        self.bank.make(head, &parts)
    }
}

impl Problem {
    pub fn new(branch: &Branch, bank: &mut Bank) -> Self {
        let mut importer =
            Importer { bank, numbers: BTreeMap::new(), names: Vec::new(), first_constant: None };
        let block = branch.block().map(|formula| importer.formula(formula)).collect();
        let any_term =
            importer.first_constant.unwrap_or_else(|| importer.term(&Term::constant(Name::a0())));
        Self { block, any_term, branch: branch.clone(), names: importer.names }
    }

    /// Has the kernel make each step of a proof. Gives the steps only if every leaf is then closed.
    pub fn replay(&self, bank: &Bank, proof: &Proof) -> Option<Vec<Step>> {
        let mut exporter = Exporter {
            bank,
            names: &self.names,
            witnesses: BTreeMap::new(),
            unseen: Box::new(Name::witnesses()),
            supply: Vec::new(),
            spellings: self.branch.block().cloned().collect(),
        };
        let (mut steps, mut nodes) = (Vec::new(), 1);
        let mut leaves = vec![(0, self.branch.clone(), proof.root, 0)];
        while let Some((node, branch, link, mut taken)) = leaves.pop() {
            if branch.is_closed() {
                continue;
            }
            let (inference, rest) = proof.at(link?);
            let action = exporter.step(inference, &branch, &mut taken)?;
            let children = branch.apply(&action).ok()?;
            steps.push(Step::new(node, action));
            let first = nodes;
            nodes += children.len();
            for (side, child) in children.into_iter().enumerate().rev() {
                exporter.spellings.extend(child.added().iter().cloned());
                leaves.push((first + side, child, rest[side], taken));
            }
        }
        Some(steps)
    }
}

struct Exporter<'a> {
    bank: &'a Bank,
    names: &'a [Name],
    /// The name of each δ formula's witness on the branch in hand.
    witnesses: BTreeMap<Id, Term>,
    /// The names for witnesses, in order: those drawn so far, and the rest.
    supply: Vec<Name>,
    unseen: Box<dyn Iterator<Item = Name>>,
    /// The kernel's own formulae, which know the names of their bound variables.
    spellings: BTreeSet<Formula>,
}

impl Exporter<'_> {
    /// [`Branch::fresh_witness`], without looking again at the first `taken` names.
    fn fresh_witness(&mut self, branch: &Branch, taken: &mut usize) -> Option<Term> {
        loop {
            if *taken == self.supply.len() {
                self.supply.push(self.unseen.next()?);
            }
            let name = &self.supply[*taken];
            *taken += 1;
            if branch.is_fresh(name) {
                return Some(Term::constant(name.clone()));
            }
        }
    }

    fn step(&mut self, inference: Inference, branch: &Branch, taken: &mut usize) -> Option<Move> {
        let principal = self.formula(inference.principal())?;
        let principal = self.spellings.get(&principal).cloned().unwrap_or(principal);
        Some(match inference {
            Inference::Expand(_) => Move::Expand(principal),
            Inference::Instance(_, term) => Move::Instantiate(principal, self.term(term)?),
            Inference::Witness(delta) => {
                let name = self.fresh_witness(branch, taken)?;
                self.witnesses.insert(delta, name.clone());
                Move::Instantiate(principal, name)
            }
            Inference::Rewrite { equation, result, .. } => {
                let (equation, result) = (self.formula(equation)?, self.formula(result)?);
                Move::Rewrite { literal: principal, equation, result }
            }
        })
    }

    fn terms(&self, id: Id) -> Option<Vec<Term>> {
        self.bank.parts(id).iter().map(|&part| self.term(part)).collect()
    }

    fn term(&self, id: Id) -> Option<Term> {
        match self.bank[id].head {
            Head::Bound(index) => Some(Term::variable(index as usize)),
            Head::Function(number) => {
                Some(Term::apply(self.names[number as usize].clone(), self.terms(id)?))
            }
            Head::Witness(delta) => self.witnesses.get(&delta).cloned(),
            _ => None,
        }
    }

    fn formula(&self, id: Id) -> Option<Formula> {
        let part = |place| self.bank.part(id, place);
        Some(Formula::new(match self.bank[id].head {
            Head::Top => Kind::Top,
            Head::Bottom => Kind::Bottom,
            Head::Predicate(number) => {
                Kind::Atom(self.names[number as usize].clone(), self.terms(id)?)
            }
            Head::Equal => Kind::Equal(self.term(part(0))?, self.term(part(1))?),
            Head::Not => Kind::Not(self.formula(part(0))?),
            Head::Binary(by) => Kind::Binary(by, self.formula(part(0))?, self.formula(part(1))?),
            Head::Quantified(by) => {
                Kind::Quantified(by, Scope::new(Name::new("x"), self.formula(part(0))?))
            }
            _ => return None,
        }))
    }
}
