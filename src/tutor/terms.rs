//! The terms that the γ and δ pickers offer, and the builder of terms with function symbols.

use std::collections::BTreeSet;

use crate::kernel::{Branch, Shape};
use crate::semantics::tuples;
use crate::syntax::{Formula, Name, Signature, Term, read};
use crate::words::{Text, session as words};

/// How many choices a picker shows. Any other term can be typed.
pub const MAX_CHOICES: usize = 36;

/// How many parameters it shows of a branch that has too many to show them all.
const NEWEST: usize = 12;

/// Where the builder's text still lacks a term.
pub const HOLE: char = '□';

/// One way to instantiate a γ formula: a term for each quantifier of its run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    pub terms: Vec<Term>,
    /// Whether the instance has stood on the branch.
    pub used: bool,
}

/// What a γ or δ rule makes of the formula and a term, and then of each result and the next term.
pub fn instance(formula: &Formula, terms: &[Term]) -> Option<Formula> {
    terms.iter().try_fold(formula.clone(), |formula, term| match Shape::of(&formula) {
        Shape::Gamma(scope) | Shape::Delta(scope) => Some(scope.instance(term)),
        _ => None,
    })
}

/// The parameters, and then the compound terms of the block, `count` at a time. The newest are kept if there are too many.
pub fn choices(branch: &Branch, formula: &Formula, count: usize) -> Vec<Choice> {
    let mut terms = branch.newest_owed_parameters(if branch.parameter_count() > MAX_CHOICES {
        NEWEST
    } else {
        MAX_CHOICES
    });
    if branch.has_functions() {
        let mut seen = BTreeSet::new();
        for formula in branch.block() {
            let start = terms.len();
            formula.each_term(&mut |term| {
                if term.is_closed() && term.as_constant().is_none() && seen.insert(term.clone()) {
                    terms.push(term.clone());
                }
            });
            // A term is met before its arguments, and is better offered after them.
            terms[start..].reverse();
        }
    }
    let choice = |tuple: Vec<usize>| {
        let terms: Vec<_> = tuple.into_iter().map(|index| terms[index].clone()).collect();
        let used = instance(formula, &terms).is_some_and(|result| branch.has_stood(&result));
        Choice { terms, used }
    };
    tuples(terms.len(), count).take(MAX_CHOICES).map(choice).collect()
}

/// The first `count` names that are fresh for the branch.
pub fn witnesses(branch: &Branch, count: usize) -> Vec<Term> {
    Name::witnesses().filter(|name| branch.is_fresh(name)).take(count).map(Term::constant).collect()
}

/// The builder's text once a symbol has been pressed. It fills the first hole; where there is
/// none, a function symbol takes the text as its first argument, and a constant replaces it.
pub fn build(text: &str, symbol: &str, arity: usize) -> String {
    let (text, hole) = (text.trim(), HOLE.to_string());
    let applied = |first: &str| match arity {
        0 => symbol.to_owned(),
        _ => format!("{symbol}({first}{})", format!(", {HOLE}").repeat(arity - 1)),
    };
    match text.split_once(HOLE) {
        Some((before, after)) => format!("{before}{}{after}", applied(&hole)),
        None if text.is_empty() => applied(&hole),
        None => applied(text),
    }
}

/// The terms that a student has typed, parted by commas.
pub fn read(typed: &str, branch: &Branch) -> Result<Vec<Term>, Text> {
    if typed.contains(HOLE) {
        return Err(words::unfinished_term());
    }
    let known = Signature::of(branch.block());
    let read_one = |part: &str| match part {
        "" => Err(words::no_term()),
        _ => read::term(part, &known)
            .map(|reading| reading.value)
            .map_err(|error| words::unreadable(part, &error)),
    };
    split(typed).into_iter().map(read_one).collect()
}

/// The parts of a text between its outermost commas.
pub fn split(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_outer_comma = |letter| {
        match letter {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            _ => {}
        }
        letter == ',' && depth == 0
    };
    text.split(is_outer_comma).map(str::trim).collect()
}
