//! A student's own copy of an exercise: the same problem, in other letters and another order.
//!
//! Work that has been handed in is graded against what this makes, so no choice here may ever change.

use std::collections::{BTreeMap, BTreeSet};

use crate::kernel::Step;
use crate::random::Random;
use crate::syntax::{Formula, Kind, Name, Scope, Sequent, Signature, Term, TermKind};
use crate::tutor::exercise::{Exercise, Question};

// No letter that a notation uses for a quantifier, a sign or a variable.
const PREDICATES: &str = "BCDGHJKLMNPQRSUW";
const FUNCTIONS: &str = "fgh";
const CONSTANTS: &str = "abcdejkmn";
/// Names that are shown as infix signs.
const INFIX: [&str; 6] = ["plus", "times", "Less", "Leq", "In", "Subset"];

/// An id is the same whatever its case and spaces.
pub(super) fn random(student: &str, purpose: &str) -> Random {
    let id: String = student.split_whitespace().collect();
    Random::from_text(&format!("{}/{purpose}", id.to_lowercase()))
}

pub(super) fn of(exercise: &Exercise, student: &str, exercise_id: &str) -> Exercise {
    let mut random = random(student, exercise_id);
    let mut signature =
        Signature::of(exercise.question.sequents().iter().flat_map(Sequent::formulae));
    for step in exercise.given.iter().flatten() {
        signature.add(step.action.formula());
        if let Some(term) = step.action.term() {
            signature.add(&Formula::new(Kind::Equal(term.clone(), term.clone())));
        }
    }
    let renaming = Renaming::draw(&signature, &mut random);
    let mut shuffled = |formulae: &[Formula]| {
        let mut renamed: Vec<_> =
            formulae.iter().map(|formula| renaming.formula(formula)).collect();
        random.shuffle(&mut renamed);
        renamed
    };
    let question = match &exercise.question {
        Question::Validity(sequent) => Question::Validity(Sequent::new(
            shuffled(sequent.premises()),
            shuffled(sequent.conclusions()),
        )),
        Question::Consistency(formulae) => Question::Consistency(shuffled(formulae)),
        Question::Classification(a) => Question::Classification(renaming.formula(a)),
        Question::Equivalence(a, b) => {
            Question::Equivalence(renaming.formula(a), renaming.formula(b))
        }
        // Its letters belong to its key, and it has no tableau to copy.
        Question::Symbolisation(_) => exercise.question.clone(),
    };
    let given =
        exercise.given.iter().map(|steps| steps.iter().map(|step| renaming.step(step)).collect());
    Exercise { question, options: exercise.options, given: given.collect() }
}

struct Renaming(BTreeMap<Name, Name>);

impl Renaming {
    fn draw(signature: &Signature, random: &mut Random) -> Self {
        let is_free = |name: &Name| {
            !(name.is_a0()
                || INFIX.contains(&name.as_str())
                || name.as_str().starts_with(|c: char| c.is_ascii_digit()))
        };
        let symbols: Vec<_> =
            signature.symbols().iter().filter(|symbol| is_free(&symbol.name)).collect();
        let (mut names, mut taken) = (BTreeMap::new(), BTreeSet::new());
        for symbol in &symbols {
            let letters = match symbol {
                _ if symbol.is_predicate => PREDICATES,
                _ if symbol.is_function() => FUNCTIONS,
                _ => CONSTANTS,
            };
            // One or two letters alone have too few renamings for a class, so they take subscripts.
            let mut subscripts = if symbols.len() < 3 { 9 } else { 0 };
            let name = loop {
                let mut name = char::from(*random.pick(letters.as_bytes())).to_string();
                if subscripts > 0 {
                    name += &(1 + random.below(subscripts)).to_string();
                }
                if taken.insert(name.clone()) {
                    break name;
                }
                // The letters are running out.
                subscripts += usize::from(random.one_in(8)) * (subscripts + 1);
            };
            names.insert(symbol.name.clone(), Name::new(&name));
        }
        Self(names)
    }

    fn name(&self, name: &Name) -> Name {
        self.0.get(name).unwrap_or(name).clone()
    }

    fn terms(&self, terms: &[Term]) -> Vec<Term> {
        terms.iter().map(|term| self.term(term)).collect()
    }

    fn term(&self, term: &Term) -> Term {
        match term.kind() {
            TermKind::Variable(_) => term.clone(),
            TermKind::Apply(name, arguments) => Term::apply(self.name(name), self.terms(arguments)),
        }
    }

    fn formula(&self, formula: &Formula) -> Formula {
        match formula.kind() {
            Kind::Top | Kind::Bottom => formula.clone(),
            Kind::Atom(name, arguments) => Formula::atom(self.name(name), self.terms(arguments)),
            Kind::Equal(left, right) => {
                Formula::new(Kind::Equal(self.term(left), self.term(right)))
            }
            Kind::Not(inner) => self.formula(inner).negated(),
            Kind::Binary(by, left, right) => {
                Formula::binary(*by, self.formula(left), self.formula(right))
            }
            Kind::Quantified(by, scope) => Formula::quantified(
                *by,
                Scope::new(scope.name().clone(), self.formula(scope.body())),
            ),
        }
    }

    fn step(&self, step: &Step) -> Step {
        let action = step.action.map(|formula| self.formula(formula), |term| self.term(term));
        Step::new(step.node, action)
    }
}
