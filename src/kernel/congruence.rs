//! Congruence closure: which terms some equations make equal.

use std::cmp::{max_by_key, min_by_key};
use std::collections::BTreeMap;

use crate::syntax::{Term, TermKind};

/// Terms and their subterms, sorted into classes that are numbered from 0 in the order of their first terms.
#[derive(Default)]
pub(super) struct Congruence {
    terms: Vec<Term>,
    indices: BTreeMap<Term, usize>,
    class: Vec<usize>,
    count: usize,
}

impl Congruence {
    /// Both sides of each equation must be among `terms`.
    pub fn close(terms: Vec<Term>, equations: Vec<(&Term, &Term)>) -> Self {
        let mut this = Self::default();
        terms.iter().for_each(|term| term.each_subterm(&mut |part| this.add(part)));
        let mut members: Vec<_> = (0..this.terms.len()).map(|index| vec![index]).collect();
        let mut users = vec![Vec::new(); this.terms.len()];
        for (index, term) in this.terms.iter().enumerate() {
            term.arguments().iter().for_each(|argument| users[this.indices[argument]].push(index));
        }
        // An application, written over the classes of its arguments, and the first term that was seen to be it.
        let mut applications = BTreeMap::new();
        applications.extend(this.terms.iter().map(|term| this.over_classes(term)).zip(0..));
        let mut pending: Vec<_> =
            equations.iter().map(|(s, t)| (this.indices[*s], this.indices[*t])).collect();
        while let Some((s, t)) = pending.pop() {
            let size = |&class: &usize| members[class].len();
            let smaller = min_by_key(this.class[s], this.class[t], size);
            let larger = max_by_key(this.class[s], this.class[t], size);
            if smaller == larger {
                continue;
            }
            let moved = std::mem::take(&mut members[smaller]);
            moved.iter().for_each(|&member| this.class[member] = larger);
            for &user in moved.iter().flat_map(|&member| &users[member]) {
                pending.push((
                    user,
                    *applications.entry(this.over_classes(&this.terms[user])).or_insert(user),
                ));
            }
            members[larger].extend(moved);
        }
        this.renumber();
        this
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub fn of(&self, term: &Term) -> usize {
        self.class[self.indices[term]]
    }

    pub fn of_each(&self, terms: &[Term]) -> Vec<usize> {
        terms.iter().map(|term| self.of(term)).collect()
    }

    fn add(&mut self, term: &Term) {
        if !self.indices.contains_key(term) {
            self.indices.insert(term.clone(), self.terms.len());
            self.class.push(self.terms.len());
            self.terms.push(term.clone());
        }
    }

    fn over_classes(&self, term: &Term) -> Term {
        let TermKind::Apply(name, arguments) = term.kind() else { return term.clone() };
        Term::apply(name.clone(), self.of_each(arguments).into_iter().map(Term::variable).collect())
    }

    fn renumber(&mut self) {
        let mut numbers = vec![None; self.class.len()];
        for class in &mut self.class {
            *class = *numbers[*class].get_or_insert_with(|| {
                self.count += 1;
                self.count - 1
            });
        }
    }
}
