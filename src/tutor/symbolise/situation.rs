//! Finding a situation that a student will believe, and telling it in the key's own words.

use super::Key;
use crate::search::Budget;
use crate::search::models::Finder;
use crate::semantics::{Model, tuples};
use crate::syntax::{Connective, Formula, Kind, Name, Quantifier, Scope, Signature, Symbol, Term};
use crate::tutor::edits::halves;
use crate::words::{Text, english, symbolise as say};

/// A situation is worth this many things beyond the named ones, and this much search, to be more natural.
const UNNAMED: usize = 3;
const EFFORT: u64 = 100_000;
const SLICE: u64 = 500;
/// Of one symbol, so many rows are told, of so many that are looked at.
const MOST_ROWS: usize = 30;
const MOST_ROWS_READ: usize = 10_000;

/// A small model in which the answer differs from every right one. As far as can be, no two names name one thing,
/// nothing is true for want of instances, and nothing bears a relation to itself.
pub(super) fn natural(right: &[Formula], answer: &Formula) -> Option<Model> {
    let signature = Signature::of(right.iter().chain([answer]));
    let differs = |right: &Formula| Formula::binary(Connective::Iff, right.clone(), answer.clone());
    let needs: Vec<_> = right.iter().map(|right| differs(right).negated()).collect();
    let wishes = [distinct_names(&signature), instances(&right[0]), irreflexive(&signature)];
    let most = signature.constants().count() + UNNAMED;
    (0..=wishes.len()).rev().find_map(|granted| {
        let mut finder = Finder::new(&[needs.clone(), wishes[..granted].concat()].concat());
        let mut budget = Budget::new(EFFORT);
        while finder.none_up_to() < most && !finder.is_exhausted() && !budget.is_spent() {
            if let Some(model) = budget.slice(SLICE, |budget| finder.run(budget)) {
                return Some(model);
            }
            budget.spend(1);
        }
        None
    })
}

fn distinct_names(signature: &Signature) -> Vec<Formula> {
    let names: Vec<_> =
        signature.constants().take(MOST_ROWS).cloned().map(Term::constant).collect();
    let pairs = (0..names.len()).flat_map(|one| (0..one).map(move |other| (one, other)));
    let equation =
        |(one, other): (usize, usize)| Kind::Equal(names[one].clone(), names[other].clone());
    pairs.map(|pair| Formula::new(equation(pair)).negated()).collect()
}

/// ∃x φ, for each part "every φ is ψ" or "some φ is ψ".
fn instances(sentence: &Formula) -> Vec<Formula> {
    let mut wishes = Vec::new();
    sentence.each_subformula(&mut |part| {
        let Kind::Quantified(by, scope) = part.kind() else { return };
        let joint = if *by == Quantifier::Forall { Connective::Implies } else { Connective::And };
        let wish = halves(scope.body(), joint).map(|(subject, _)| {
            Formula::quantified(Quantifier::Exists, Scope::new(scope.name().clone(), subject))
        });
        wishes.extend(wish.filter(Formula::is_sentence));
    });
    wishes
}

fn irreflexive(signature: &Signature) -> Vec<Formula> {
    let wish = |relation: &Symbol| {
        let body = Formula::atom(relation.name.clone(), vec![Term::variable(0); 2]).negated();
        Formula::quantified(Quantifier::Forall, Scope::new(Name::new("x"), body))
    };
    signature.predicates().filter(|symbol| symbol.arity == 2).map(wish).collect()
}

/// All that the model says of the sentences' symbols. The clauses have no capital and no full stop of their own.
pub(super) fn tell(key: &Key, model: &Model, sentences: &[&Formula]) -> Vec<Text> {
    let signature = Signature::of(sentences.iter().copied());
    let mut counts = false;
    for sentence in sentences {
        sentence.each_subformula(&mut |part| counts |= matches!(part.kind(), Kind::Quantified(..)));
    }
    let noun = english::Noun::for_domain(key.domain.as_deref());
    let mut names = vec![Vec::new(); model.size()];
    for (constant, &element) in
        model.constants().iter().filter(|(name, _)| signature.get(name).is_some())
    {
        names[element]
            .push(key.gloss(constant).map_or(constant.to_string(), |gloss| gloss.meaning.clone()));
    }
    let mut told = Vec::new();
    let is_named = names.iter().any(|names| !names.is_empty());
    let mut unnamed = (1..).map(|number| noun.numbered(number, model.size() == 1));
    let things: Vec<_> = names
        .iter()
        .filter_map(|names| names.first().cloned().or_else(|| unnamed.next()))
        .collect();
    if counts {
        told.push(say::domain(&noun, &things, is_named));
    }
    told.extend(
        names.iter().filter(|names| names.len() > 1).map(|names| say::same_thing(names, &noun)),
    );

    let teller =
        Teller { key, model, sentences, things: things.iter().map(String::as_str).collect() };
    let of_arity = |arity| signature.predicates().filter(move |symbol| symbol.arity == arity);
    told.extend(of_arity(0).flat_map(|letter| teller.clauses(&[(letter, Vec::new())])));
    for element in 0..model.size() {
        let matters = |symbol: &&Symbol| {
            teller.asked(symbol).is_none_or(|rows| rows.contains(&vec![element]))
        };
        told.extend(teller.clauses(&Vec::from_iter(
            of_arity(1).filter(matters).map(|symbol| (symbol, vec![element])),
        )));
    }
    signature
        .predicates()
        .filter(|symbol| symbol.arity > 1)
        .for_each(|symbol| told.extend(teller.relation(symbol)));
    signature.functions().for_each(|symbol| told.extend(teller.function(symbol)));
    told
}

struct Teller<'a> {
    key: &'a Key,
    model: &'a Model,
    sentences: &'a [&'a Formula],
    things: Vec<&'a str>,
}

impl Teller<'_> {
    fn called(&self, row: &[usize]) -> Vec<&str> {
        row.iter().map(|&element| self.things[element]).collect()
    }

    fn holds(&self, symbol: &Symbol, row: &[usize]) -> bool {
        self.model.truth(&symbol.name, row) == Some(true)
    }

    /// Whether each atom is true. They have the same first argument, which is named once where English allows.
    fn clauses(&self, atoms: &[(&Symbol, Vec<usize>)]) -> Vec<Text> {
        let (mut phrases, mut clauses) = (Vec::new(), Vec::new());
        for (symbol, row) in atoms {
            let (holds, things) = (self.holds(symbol, row), self.called(row));
            let Some(gloss) = self.key.gloss(&symbol.name) else {
                clauses.push(say::bare_fact(&symbol.name, &things, holds));
                continue;
            };
            let clause = gloss.said_of(&things);
            let subject = things.first().map(|subject| format!("{subject} "));
            let phrase = subject.and_then(|subject| clause.strip_prefix(&subject));
            match phrase.and_then(|phrase| {
                if holds { Some(phrase.into()) } else { english::denied_phrase(phrase) }
            }) {
                Some(phrase) => phrases.push(phrase),
                None if holds => clauses.push(clause.into()),
                None => clauses.push(english::denied(&clause).into()),
            }
        }
        if !phrases.is_empty() {
            clauses.insert(0, say::subject_with(self.things[atoms[0].1[0]], &phrases));
        }
        clauses
    }

    /// The rows of a predicate that the sentences ask about, unless a variable makes them ask about all.
    fn asked(&self, symbol: &Symbol) -> Option<Vec<Vec<usize>>> {
        let mut rows = Vec::new();
        for sentence in self.sentences {
            sentence.each_subformula(&mut |part| {
                if matches!(part.kind(), Kind::Atom(name, _) if *name == symbol.name) {
                    rows.push(
                        part.arguments().map(|term| self.model.denotation(term, &[])).collect(),
                    );
                }
            });
        }
        rows.sort();
        rows.dedup();
        rows.into_iter().collect()
    }

    /// The rows that are asked about, or else the true ones.
    fn relation(&self, symbol: &Symbol) -> Vec<Text> {
        let asked = self.asked(symbol);
        let tells_false = asked.is_some() || self.model.size() == 1;
        let mut rows = asked.unwrap_or_else(|| {
            tuples(self.model.size(), symbol.arity).take(MOST_ROWS_READ).collect()
        });
        let count = rows.len();
        rows.retain(|row| tells_false || self.holds(symbol, row));
        let is_cut = rows.len() > MOST_ROWS || count == MOST_ROWS_READ;
        let atoms: Vec<_> = rows.into_iter().take(MOST_ROWS).map(|row| (symbol, row)).collect();
        let by_subject = atoms.chunk_by(|one, other| one.1[0] == other.1[0]);
        let mut told: Vec<_> = by_subject.flat_map(|atoms| self.clauses(atoms)).collect();
        let meaning = self.key.gloss(&symbol.name).map(|gloss| &*gloss.meaning);
        if is_cut {
            told.push(say::and_so_on(&symbol.name));
        } else if atoms.len() < count {
            told.push(say::no_other_case(&symbol.name, meaning, atoms.is_empty()));
        }
        told
    }

    fn function(&self, symbol: &Symbol) -> Vec<Text> {
        let row = |row: Vec<usize>| {
            let value = self.things[self.model.value(&symbol.name, &row)?];
            let said = self.key.gloss(&symbol.name).map(|gloss| gloss.said_of(&self.called(&row)));
            Some(say::value(&symbol.name, &self.called(&row), said, value))
        };
        let mut rows = tuples(self.model.size(), symbol.arity);
        let mut told: Vec<_> = rows.by_ref().take(MOST_ROWS).filter_map(row).collect();
        told.extend(rows.next().map(|_| say::and_so_on(&symbol.name)));
        told
    }
}
