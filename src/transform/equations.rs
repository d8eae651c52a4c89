//! The `=` steps that close a block whose literals contradict each other by its equations.
//!
//! Removing a cut on a literal can remove what an `=` step used. The literals that remain still clash up to
//! equality, and congruence closure says how. It makes no choice and tries no instance.

use std::collections::BTreeMap;

use super::Failure;
use super::proof::Proof;
use super::replay::Replay;
use crate::kernel::{Branch, Move, Refusal};
use crate::limits::MAX_NESTING;
use crate::syntax::{Formula, Kind, Term, TermKind};

/// Classes of terms, with the forest of links that made them.
#[derive(Default)]
struct Classes {
    class: BTreeMap<Term, usize>,
    /// From each term to its neighbours, by an equation or else by congruence.
    links: BTreeMap<Term, Vec<(Term, Option<Formula>)>>,
}

/// Something to do at a position of a literal.
enum Task {
    Turn(Term, Term),
    Put(Term, Formula),
}

/// One unbranching run of `=` steps.
pub(super) fn close(branch: &Branch, replay: &mut Replay) -> Result<Proof, Failure> {
    let literals: Vec<_> = branch.block().filter(|formula| formula.is_literal()).collect();
    let classes = Classes::of(&literals, replay)?;
    let (mut literal, mut tasks) = classes.clash(&literals).ok_or(Failure::Lost)?;
    let mut moves = Vec::new();
    while let Some((position, task)) = tasks.pop() {
        if position.len() > MAX_NESTING {
            return Err(Refusal::TooDeep { limit: MAX_NESTING }.into());
        }
        match task {
            Task::Put(term, equation) => {
                let result = put(&literal, &position, &term);
                let literal = std::mem::replace(&mut literal, result.clone());
                moves.push(Move::Rewrite { literal, equation, result });
                replay.admit_size(moves.len())?;
            }
            Task::Turn(from, to) if from == to => {}
            Task::Turn(from, to) => {
                replay.spend(classes.class.len())?;
                for (old, new, equation) in classes.path_backwards(&from, &to) {
                    match equation {
                        Some(equation) => tasks.push((position.clone(), Task::Put(new, equation))),
                        None => tasks.extend(turns(&position, old.arguments(), new.arguments())),
                    }
                }
            }
        }
    }
    Ok(moves.into_iter().rfold(Proof::default(), |rest, action| Proof::step(action, vec![rest])))
}

type Tasks = Vec<(Vec<usize>, Task)>;

fn turns(position: &[usize], old: &[Term], new: &[Term]) -> Tasks {
    let turn = |(index, (old, new)): (usize, (&Term, &Term))| {
        ([position, &[index]].concat(), Task::Turn(old.clone(), new.clone()))
    };
    old.iter().zip(new).enumerate().map(turn).collect()
}

impl Classes {
    fn of(literals: &[&Formula], replay: &mut Replay) -> Result<Self, Failure> {
        let mut this = Self::default();
        for literal in literals {
            literal.each_term(&mut |term| {
                let next = this.class.len();
                this.class.entry(term.clone()).or_insert(next);
            });
        }
        for literal in literals {
            if let Kind::Equal(left, right) = literal.kind() {
                replay.spend(this.class.len())?;
                this.merge(left, right, Some((*literal).clone()));
            }
        }
        while let Some((left, right)) = this.congruent_pair() {
            replay.spend(this.class.len())?;
            this.merge(&left, &right, None);
        }
        Ok(this)
    }

    fn of_each(&self, terms: &[Term]) -> Vec<usize> {
        terms.iter().map(|term| self.class[term]).collect()
    }

    fn merge(&mut self, left: &Term, right: &Term, equation: Option<Formula>) {
        let (gone, kept) = (self.class[left], self.class[right]);
        if gone != kept {
            self.class.values_mut().filter(|class| **class == gone).for_each(|class| *class = kept);
            self.links.entry(left.clone()).or_default().push((right.clone(), equation.clone()));
            self.links.entry(right.clone()).or_default().push((left.clone(), equation));
        }
    }

    /// Two applications of one symbol to equal arguments that are not yet in one class.
    fn congruent_pair(&self) -> Option<(Term, Term)> {
        let mut seen = BTreeMap::new();
        self.class.iter().find_map(|(term, class)| {
            let TermKind::Apply(name, arguments) = term.kind() else { return None };
            let other = *seen.entry((name, self.of_each(arguments))).or_insert(term);
            (self.class[other] != *class).then(|| (other.clone(), term.clone()))
        })
    }

    /// A negative literal, and what turns it into one that closes the block.
    fn clash(&self, literals: &[&Formula]) -> Option<(Formula, Tasks)> {
        let mut atoms = BTreeMap::new();
        for literal in literals {
            if let Kind::Atom(name, terms) = literal.kind() {
                atoms.insert((name, self.of_each(terms)), terms);
            }
        }
        literals.iter().find_map(|&literal| {
            let tasks = match literal.negand()?.kind() {
                Kind::Equal(s, t) if self.class[s] == self.class[t] => {
                    vec![(vec![0], Task::Turn(s.clone(), t.clone()))]
                }
                Kind::Atom(name, terms) => {
                    turns(&[], terms, atoms.get(&(name, self.of_each(terms)))?)
                }
                _ => return None,
            };
            Some((literal.clone(), tasks))
        })
    }

    /// The links that lead from one term to another of its class, the last first.
    fn path_backwards(&self, from: &Term, to: &Term) -> Vec<(Term, Term, Option<Formula>)> {
        let (mut reached_by, mut pending) = (BTreeMap::new(), vec![from]);
        while let Some(term) = pending.pop() {
            for (next, equation) in self.links.get(term).into_iter().flatten() {
                if next != from && !reached_by.contains_key(next) {
                    reached_by.insert(next, (term, equation));
                    pending.push(next);
                }
            }
        }
        let (mut path, mut end) = (Vec::new(), to);
        while let Some(&(before, equation)) = reached_by.get(end) {
            path.push((before.clone(), end.clone(), equation.clone()));
            end = before;
        }
        path
    }
}

/// The literal with `term` at a position, which is a path of argument indices.
fn put(literal: &Formula, position: &[usize], term: &Term) -> Formula {
    match literal.kind() {
        Kind::Not(atom) => put(atom, position, term).negated(),
        Kind::Atom(name, terms) => Formula::atom(name.clone(), put_among(terms, position, term)),
        Kind::Equal(left, right) => {
            let sides = put_among(&[left.clone(), right.clone()], position, term);
            Formula::new(Kind::Equal(sides[0].clone(), sides[1].clone()))
        }
        _ => literal.clone(),
    }
}

fn put_among(terms: &[Term], position: &[usize], term: &Term) -> Vec<Term> {
    let mut terms = terms.to_vec();
    let (index, within) = (position[0], &position[1..]);
    terms[index] = match terms[index].kind() {
        TermKind::Apply(name, arguments) if !within.is_empty() => {
            Term::apply(name.clone(), put_among(arguments, within, term))
        }
        _ => term.clone(),
    };
    terms
}
