//! The choices that the `=` rule leaves to the student: an equation, a literal, a direction and the occurrences.

use crate::kernel::{Branch, Move};
use crate::syntax::{Formula, Kind, Term};

/// An equation, read in one direction, and a literal in which its side `from` occurs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rewriting {
    pub literal: Formula,
    pub equation: Formula,
    pub from: Term,
    pub to: Term,
    pub occurrences: usize,
}

impl Rewriting {
    /// Each rewriting of the block in which `formula` is the equation or the literal.
    pub fn involving<'a>(
        branch: &'a Branch,
        formula: &'a Formula,
    ) -> impl Iterator<Item = Self> + 'a {
        let literals = || branch.block().filter(|other| other.is_literal() && formula.is_literal());
        let by_it = literals().flat_map(move |literal| Self::between(formula, literal));
        let others = literals().filter(move |&other| other != formula);
        by_it.chain(others.flat_map(move |equation| Self::between(equation, formula)))
    }

    fn between(equation: &Formula, literal: &Formula) -> Vec<Self> {
        let Kind::Equal(left, right) = equation.kind() else { return Vec::new() };
        let direction = |(from, to): (&Term, &Term)| {
            let mut occurrences = 0;
            literal.each_term(&mut |term| occurrences += usize::from(term == from));
            // By itself, an equation gives only t = t, unless one side holds the other.
            let useful = from != to && occurrences > usize::from(literal == equation);
            useful.then(|| Self {
                literal: literal.clone(),
                equation: equation.clone(),
                from: from.clone(),
                to: to.clone(),
                occurrences,
            })
        };
        [(left, right), (right, left)].into_iter().filter_map(direction).collect()
    }

    /// The literal, rewritten at the occurrences for which `chosen` holds. They count from 0, left to right.
    pub fn result(&self, chosen: &dyn Fn(usize) -> bool) -> Formula {
        let mut seen = 0;
        self.literal.replace_terms(&mut |term| {
            (*term == self.from).then(|| {
                seen += 1;
                if chosen(seen - 1) { self.to.clone() } else { term.clone() }
            })
        })
    }

    pub fn action(&self, chosen: &dyn Fn(usize) -> bool) -> Move {
        let (literal, equation) = (self.literal.clone(), self.equation.clone());
        Move::Rewrite { literal, equation, result: self.result(chosen) }
    }
}
