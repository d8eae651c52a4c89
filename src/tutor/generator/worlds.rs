//! A fixed sample of small models, evaluated 64 at a time. What is true in one of them is surely consistent.

use super::sentences::CONSTANTS;
use crate::kernel::Shape;
use crate::random::Random;
use crate::syntax::{Formula, Kind, Name, Term, TermKind};

const BATCHES: usize = 16;
const SIZES: [usize; 4] = [2, 3, 2, 1];
const MOST_ELEMENTS: usize = 3;
/// Predicates are single capitals, with at most two arguments.
const ATOMS: usize = 26 * MOST_ELEMENTS * MOST_ELEMENTS;

/// A bit for each model of the sample.
pub type Truths = [u64; BATCHES];

pub struct Worlds(Vec<Batch>);

/// 64 models that share their elements and their constants.
struct Batch {
    size: usize,
    constants: [usize; CONSTANTS.len()],
    atoms: Vec<u64>,
}

/// A formula as the rules take it apart.
enum Node {
    /// Whether it is unnegated, its predicate's letter unless it is an equation, and its arguments.
    Literal(bool, Option<usize>, Vec<Argument>),
    /// The number of its outline, and what its rule gives.
    Rule(usize, Results),
}

enum Results {
    Branches(Vec<Vec<Node>>),
    Every(Box<Node>),
    Any(Box<Node>),
}

enum Argument {
    Variable(usize),
    Constant(usize),
}

impl Worlds {
    pub fn new() -> Self {
        let mut random = Random::new(0);
        let batch = |index: usize| {
            let size = SIZES[index % SIZES.len()];
            let constants = CONSTANTS.map(|_| random.below(size));
            Batch { size, constants, atoms: (0..ATOMS).map(|_| random.bits()).collect() }
        };
        Self((0..BATCHES).map(batch).collect())
    }

    pub fn truths(&self, sentence: &Formula) -> Truths {
        let node = Node::of(sentence, &mut Vec::new());
        std::array::from_fn(|index| self.0[index].truth(&node, None, &mut Vec::new()))
    }

    /// How many steps any closed tableau of the block must have, and how many parts it might do without.
    ///
    /// Take the formulae that have one outline, whatever their terms. If the block has a model once these count as
    /// true, no tableau closes without a step on one of them.
    pub fn least_steps(&self, block: &[Formula]) -> (usize, usize) {
        let mut outlines = Vec::new();
        let nodes: Vec<_> = block.iter().map(|formula| Node::of(formula, &mut outlines)).collect();
        let is_needed = |&outline: &usize| {
            self.0.iter().any(|batch| batch.all(&nodes, Some(outline), &mut Vec::new()) != 0)
        };
        let needed = (0..outlines.len()).filter(is_needed).count();
        (needed, outlines.len() - needed)
    }
}

/// Whether some model makes them all true.
pub fn is_consistent(set: &[Truths]) -> bool {
    (0..BATCHES).any(|batch| set.iter().fold(!0, |all, truths| all & truths[batch]) != 0)
}

/// Whether each is false in some model of all the others.
pub fn is_independent(set: &[Truths]) -> bool {
    (0..set.len()).all(|index| {
        let mut tried = set.to_vec();
        tried[index] = set[index].map(|bits| !bits);
        is_consistent(&tried)
    })
}

impl Node {
    fn of(formula: &Formula, outlines: &mut Vec<Formula>) -> Self {
        let mut all =
            |parts: Vec<Formula>| parts.iter().map(|part| Self::of(part, outlines)).collect();
        let results = match Shape::of(formula) {
            Shape::Literal => return Self::literal(formula),
            Shape::Alpha(parts) => Results::Branches(vec![all(parts)]),
            Shape::Beta(left, right) => Results::Branches(vec![all(left), all(right)]),
            Shape::Gamma(scope) => Results::Every(Self::of(scope.body(), outlines).into()),
            Shape::Delta(scope) => Results::Any(Self::of(scope.body(), outlines).into()),
        };
        let blank = Term::constant(Name::a0());
        let outline = formula.replace_terms(&mut |_| Some(blank.clone()));
        let number = outlines.iter().position(|known| *known == outline).unwrap_or_else(|| {
            outlines.push(outline);
            outlines.len() - 1
        });
        Self::Rule(number, results)
    }

    fn literal(literal: &Formula) -> Self {
        let letter = |name: &Name, first: u8| usize::from(name.as_str().as_bytes()[0] - first);
        let atom = literal.negand().unwrap_or(literal);
        let predicate =
            if let Kind::Atom(name, _) = atom.kind() { Some(letter(name, b'A')) } else { None };
        let argument = |term: &Term| match term.kind() {
            TermKind::Variable(index) => Argument::Variable(*index),
            TermKind::Apply(name, _) => Argument::Constant(letter(name, b'a')),
        };
        Self::Literal(
            literal.negand().is_none(),
            predicate,
            atom.arguments().map(argument).collect(),
        )
    }
}

impl Batch {
    fn all(&self, nodes: &[Node], granted: Option<usize>, values: &mut Vec<usize>) -> u64 {
        nodes.iter().fold(
            !0,
            |all, node| if all == 0 { 0 } else { all & self.truth(node, granted, values) },
        )
    }

    /// Formulae of the `granted` outline count as true.
    fn truth(&self, node: &Node, granted: Option<usize>, values: &mut Vec<usize>) -> u64 {
        let mut at = |element, body| {
            values.push(element);
            let truth = self.truth(body, granted, values);
            values.pop();
            truth
        };
        match node {
            Node::Rule(outline, _) if granted == Some(*outline) => !0,
            Node::Rule(_, Results::Every(body)) => {
                (0..self.size).fold(!0, |all, element| all & at(element, body))
            }
            Node::Rule(_, Results::Any(body)) => {
                (0..self.size).fold(0, |any, element| any | at(element, body))
            }
            Node::Rule(_, Results::Branches(branches)) => {
                branches.iter().fold(0, |any, branch| any | self.all(branch, granted, values))
            }
            Node::Literal(is_positive, predicate, arguments) => {
                let element = |place: usize| match arguments.get(place) {
                    Some(Argument::Variable(index)) => values[values.len() - 1 - index],
                    Some(Argument::Constant(index)) => self.constants[*index],
                    None => 0,
                };
                let truth = match predicate {
                    Some(letter) => {
                        self.atoms
                            [(letter * MOST_ELEMENTS + element(0)) * MOST_ELEMENTS + element(1)]
                    }
                    None if element(0) == element(1) => !0,
                    None => 0,
                };
                if *is_positive { truth } else { !truth }
            }
        }
    }
}
