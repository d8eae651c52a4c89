//! A model whose elements have names, so that one can say why a sentence is true or false in it.

use crate::semantics::{Model, ModelError};
use crate::syntax::{
    Connective, Formula, Kind, Name, Quantifier, Sequent, Signature, Symbol, Term,
};
use crate::words::{Text, truth};

/// A model with a name for each element: the paper's language L(D).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct World {
    model: Model,
    labels: Vec<Term>,
}

/// A sentence with its truth value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    pub sentence: Formula,
    pub truth: bool,
}

/// One level of the answer to "why?".
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reason {
    pub because: Text,
    /// The halves of a connective, or the instances of a quantifier by element.
    pub parts: Vec<Fact>,
    /// The part that settles the matter by itself, if one does.
    pub decisive: Option<usize>,
}

/// A premise that is false, or a conclusion that is true.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    pub fact: Fact,
    /// The variables, with the elements at which it goes wrong.
    pub at: Vec<(Name, Term)>,
    /// What it comes down to there.
    pub cause: Fact,
    /// Where no quantifier is to blame but an atom is: the elements that its terms name.
    pub elements: Text,
}

impl World {
    /// Calls the elements by their numbers, which stay put while a student edits the model.
    pub fn numbered(model: &Model) -> Self {
        Self::labelled(model, false)
    }

    /// Calls an element by a constant that names it, if any does.
    pub fn named(model: &Model) -> Self {
        Self::labelled(model, true)
    }

    fn labelled(model: &Model, by_constants: bool) -> Self {
        let mut names = vec![None; model.size()];
        for (name, &element) in model.constants().iter().filter(|_| by_constants) {
            if let Some(slot) = names.get_mut(element)
                && slot.as_ref().is_none_or(|held: &Name| held.is_a0())
            {
                *slot = Some(name.clone());
            }
        }
        // Numerals may be constants of the exercise. Then the elements are e0, e1, …
        let mut prefix = String::new();
        let label = |prefix: &str, element: usize| Name::new(&format!("{prefix}{element}"));
        let is_taken = |name: Name| {
            model.constants().contains_key(&name) || model.functions().contains_key(&name)
        };
        while (0..model.size()).any(|element| is_taken(label(&prefix, element))) {
            prefix.push('e');
        }
        let mut world = Self { model: model.clone(), labels: Vec::new() };
        for (element, name) in names.into_iter().enumerate() {
            let name = name.unwrap_or_else(|| label(&prefix, element));
            world.model.set_value(&name, Vec::new(), element);
            world.labels.push(Term::constant(name));
        }
        world
    }

    /// The model, which also interprets the labels.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// What each element is called.
    pub fn labels(&self) -> &[Term] {
        &self.labels
    }

    pub fn fact(&self, sentence: &Formula) -> Result<Fact, ModelError> {
        Ok(Fact { truth: self.model.satisfies(sentence)?, sentence: sentence.clone() })
    }

    /// Why the fact holds, one level down. Each part can be asked about in turn.
    pub fn reason(&self, fact: &Fact) -> Result<Reason, ModelError> {
        let Fact { sentence, truth: value } = fact;
        let parts: Vec<Formula> = match sentence.kind() {
            Kind::Quantified(_, scope) => {
                self.labels.iter().map(|label| scope.instance(label)).collect()
            }
            _ => sentence.parts().cloned().collect(),
        };
        let parts = parts.iter().map(|part| self.fact(part)).collect::<Result<Vec<_>, _>>()?;
        // An element that the student has named says more than the spare a₀.
        let is_spare = |&index: &usize| {
            matches!(sentence.kind(), Kind::Quantified(..))
                && self.labels[index].as_constant().is_some_and(Name::is_a0)
        };
        let first = |wanted: bool| {
            (0..parts.len()).filter(|&index| parts[index].truth == wanted).min_by_key(is_spare)
        };
        let decisive = match sentence.kind() {
            Kind::Not(_) => Some(0),
            Kind::Binary(Connective::And, ..) | Kind::Quantified(Quantifier::Forall, _) => {
                first(false)
            }
            Kind::Binary(Connective::Or, ..) | Kind::Quantified(Quantifier::Exists, _) => {
                first(true)
            }
            Kind::Binary(Connective::Implies, ..) if *value => Some(usize::from(parts[0].truth)),
            Kind::Binary(Connective::Implies | Connective::Iff, ..) => None,
            Kind::Top | Kind::Bottom | Kind::Atom(..) | Kind::Equal(..) => None,
        };
        let because = match sentence.kind() {
            Kind::Not(_) => truth::of_negation(*value),
            Kind::Binary(connective, ..) => truth::of_connective(*connective, *value, decisive),
            Kind::Quantified(quantifier, _) => {
                truth::of_quantifier(*quantifier, decisive.map(|element| &self.labels[element]))
            }
            _ => truth::of_atom(sentence, *value, &self.denotations(sentence)),
        };
        Ok(Reason { because, parts, decisive })
    }

    /// Each argument of an atom, with the label of the element that it denotes.
    fn denotations(&self, atom: &Formula) -> Vec<(Term, Term)> {
        let label = |term: &Term| self.labels.get(self.model.denotation(term, &[])?).cloned();
        atom.arguments().filter_map(|term| Some((term.clone(), label(term)?))).collect()
    }

    /// What keeps the model from being a countermodel of the sequent. Nothing, if it is one.
    pub fn failures(&self, sequent: &Sequent) -> Result<Vec<Failure>, ModelError> {
        let mut failures = Vec::new();
        for (side, wanted) in [(sequent.premises(), true), (sequent.conclusions(), false)] {
            for sentence in side {
                let fact = self.fact(sentence)?;
                if fact.truth != wanted {
                    failures.push(self.trace(fact)?);
                }
            }
        }
        Ok(failures)
    }

    /// Follows the decisive parts down, as far as the last element that they single out.
    pub fn trace(&self, fact: Fact) -> Result<Failure, ModelError> {
        let mut failure = Failure {
            at: Vec::new(),
            cause: fact.clone(),
            fact: fact.clone(),
            elements: Text::default(),
        };
        let mut current = fact;
        loop {
            let mut reason = self.reason(&current)?;
            // A false conditional has a true antecedent, and is to be blamed on its consequent.
            let is_conditional =
                matches!(current.sentence.kind(), Kind::Binary(Connective::Implies, ..));
            let Some(index) = reason.decisive.or(is_conditional.then_some(1)) else {
                if failure.at.is_empty() && current.sentence.arguments().next().is_some() {
                    failure.elements = reason.because;
                }
                return Ok(failure);
            };
            let part = reason.parts.swap_remove(index);
            if let Kind::Quantified(_, scope) = current.sentence.kind() {
                failure.at.push((scope.name().clone(), self.labels[index].clone()));
                failure.cause = part.clone();
            }
            current = part;
        }
    }
}

impl Failure {
    pub fn explain(&self) -> Text {
        truth::failure(
            &self.fact.sentence,
            self.fact.truth,
            &self.at,
            &self.cause.sentence,
            self.cause.truth,
        )
        .and(&self.elements)
    }
}

/// A model of `size` elements for the signature, which keeps what it can of `old`.
pub fn resized(old: &Model, signature: &Signature, size: usize) -> Model {
    let mut model = Model::new(size);
    let fits = |tuple: &[usize], arity| {
        tuple.len() == arity && tuple.iter().all(|&element| element < size)
    };
    for symbol in signature.symbols() {
        let name = &symbol.name;
        model.declare(symbol);
        if symbol.is_predicate {
            let tuples = old.predicates().get(name).into_iter().flatten();
            for tuple in tuples.filter(|tuple| fits(tuple, symbol.arity)) {
                model.set_truth(name, tuple.clone(), true);
            }
        } else {
            let constant = old.constants().get(name).map(|value| (&[][..], value));
            let rows = old.functions().get(name).into_iter().flatten();
            for (arguments, &value) in rows.map(|(row, value)| (&row[..], value)).chain(constant) {
                if fits(arguments, symbol.arity) && value < size {
                    model.set_value(name, arguments.to_vec(), value);
                }
            }
        }
    }
    model
}

/// Tables to start from: nothing is true, and each name has an element of its own, as on a branch.
pub fn blank(signature: &Signature, least: usize) -> Model {
    let is_name = |symbol: &&Symbol| !symbol.is_predicate && symbol.arity == 0;
    let names = || signature.symbols().iter().filter(is_name);
    let mut model = Model::new(names().count().max(least));
    for (element, symbol) in names().enumerate() {
        model.set_value(&symbol.name, Vec::new(), element);
    }
    model
}
