//! The formulae with each distinct part once, and the variables that each part depends on.

use std::collections::BTreeMap;

use crate::syntax::{Connective, Formula, Kind, Quantifier, Signature, Term, TermKind};

#[derive(Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    formulae: BTreeMap<Formula, usize>,
    terms: BTreeMap<Term, usize>,
}

pub struct Node {
    pub part: Part,
    /// The de Bruijn indices that are loose in it, in rising order.
    pub loose: Vec<usize>,
    /// How often it occurs.
    uses: u64,
}

/// Other nodes are given by their index, and symbols by their place in the signature.
pub enum Part {
    Truth(bool),
    Atom(usize, Vec<usize>),
    Equal(usize, usize),
    Not(usize),
    Binary(Connective, usize, usize),
    Quantified(Quantifier, usize),
    Variable(usize),
    Apply(usize, Vec<usize>),
}

impl Graph {
    pub fn add(&mut self, formula: &Formula, signature: &Signature) -> usize {
        let part = match formula.kind() {
            Kind::Top => Part::Truth(true),
            Kind::Bottom => Part::Truth(false),
            Kind::Atom(name, arguments) => {
                Part::Atom(signature.place(name), self.add_terms(arguments, signature))
            }
            Kind::Equal(left, right) => {
                Part::Equal(self.add_term(left, signature), self.add_term(right, signature))
            }
            Kind::Not(inner) => Part::Not(self.add(inner, signature)),
            Kind::Binary(by, left, right) => {
                Part::Binary(*by, self.add(left, signature), self.add(right, signature))
            }
            Kind::Quantified(by, scope) => Part::Quantified(*by, self.add(scope.body(), signature)),
        };
        let index = *self.formulae.entry(formula.clone()).or_insert(self.nodes.len());
        self.count(index, part)
    }

    /// About how many clauses the formulae ground to, over that many elements.
    pub fn cost(&self, size: usize) -> u64 {
        let unknown = |arguments: &[usize]| {
            arguments
                .iter()
                .filter(|&&argument| !matches!(self.nodes[argument].part, Part::Variable(_)))
                .count()
        };
        let cost = |node: &Node| {
            let (choices, uses) = match &node.part {
                Part::Atom(_, arguments) => (unknown(arguments), node.uses),
                Part::Apply(_, arguments) => ((unknown(arguments) + 1).max(2), 1),
                Part::Equal(..) | Part::Quantified(..) => (1, node.uses),
                _ => (0, node.uses),
            };
            let clauses = (size as u64).saturating_pow((node.loose.len() + choices) as u32);
            // Each choice is a literal more, and a long clause counts as several.
            clauses.saturating_mul(uses * (choices as u64 / 2).max(1))
        };
        self.nodes.iter().map(cost).fold(0, u64::saturating_add)
    }

    /// Whether one element serves as well as any number.
    pub fn is_propositional(&self) -> bool {
        self.terms.is_empty()
    }

    fn add_terms(&mut self, terms: &[Term], signature: &Signature) -> Vec<usize> {
        terms.iter().map(|term| self.add_term(term, signature)).collect()
    }

    fn add_term(&mut self, term: &Term, signature: &Signature) -> usize {
        let part = match term.kind() {
            TermKind::Variable(index) => Part::Variable(*index),
            TermKind::Apply(name, arguments) => {
                Part::Apply(signature.place(name), self.add_terms(arguments, signature))
            }
        };
        let index = *self.terms.entry(term.clone()).or_insert(self.nodes.len());
        self.count(index, part)
    }

    fn count(&mut self, index: usize, part: Part) -> usize {
        if index == self.nodes.len() {
            let of = |parts: &[usize]| {
                parts.iter().flat_map(|&part| self.nodes[part].loose.clone()).collect::<Vec<_>>()
            };
            let mut loose = match &part {
                Part::Truth(_) => Vec::new(),
                Part::Variable(index) => vec![*index],
                Part::Atom(_, arguments) | Part::Apply(_, arguments) => of(arguments),
                Part::Equal(left, right) | Part::Binary(_, left, right) => of(&[*left, *right]),
                Part::Not(inner) => of(&[*inner]),
                Part::Quantified(_, body) => {
                    of(&[*body]).iter().filter_map(|index| index.checked_sub(1)).collect()
                }
            };
            loose.sort_unstable();
            loose.dedup();
            self.nodes.push(Node { part, loose, uses: 0 });
        }
        self.nodes[index].uses += 1;
        index
    }
}
