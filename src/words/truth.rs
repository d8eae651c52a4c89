//! Why a sentence is true or false in a model, and a model told in words.

use super::{Part, Text, counted};
use crate::semantics::{Model, ModelError};
use crate::syntax::{Connective, Formula, Kind, Name, Quantifier, Sequent, Symbol, Term};
use crate::text;

pub fn value(truth: bool) -> &'static str {
    if truth { "true" } else { "false" }
}

pub fn of_negation(truth: bool) -> Text {
    text!("What it denies is {}.", value(!truth))
}

/// `decisive` is the half that settles it, if one does.
pub fn of_connective(connective: Connective, truth: bool, decisive: Option<usize>) -> Text {
    Text::plain(match (connective, truth) {
        (Connective::And, true) => "Both halves are true.",
        (Connective::And, false) => "One false half is enough.",
        (Connective::Or, true) => "One true half is enough.",
        (Connective::Or, false) => "Both halves are false.",
        (Connective::Implies, true) if decisive == Some(0) => {
            "A conditional with a false antecedent is true."
        }
        (Connective::Implies, true) => "Its consequent is true.",
        (Connective::Implies, false) => "Its antecedent is true and its consequent false.",
        (Connective::Iff, true) => "The halves have the same truth value.",
        (Connective::Iff, false) => "The halves differ in truth value.",
    })
}

/// `decisive` is the witness or the counterexample, if there is one.
pub fn of_quantifier(quantifier: Quantifier, decisive: Option<&Term>) -> Text {
    match (quantifier, decisive) {
        (Quantifier::Forall, Some(element)) => text!("It fails at {}.", element),
        (Quantifier::Forall, None) => text!("It holds of every element."),
        (Quantifier::Exists, Some(element)) => text!("It holds of {}.", element),
        (Quantifier::Exists, None) => text!("It holds of no element."),
    }
}

/// `arguments` pairs each term of the atom with the element that it denotes.
pub fn of_atom(atom: &Formula, truth: bool, arguments: &[(Term, Term)]) -> Text {
    let mut readings: Vec<_> = arguments
        .iter()
        .filter(|(term, element)| term != element)
        .map(|(term, element)| text!("{} is {}", term, element))
        .collect();
    readings.dedup();
    let elements: Vec<_> = arguments.iter().map(|(_, element)| element.clone()).collect();
    let verdict = match atom.kind() {
        Kind::Atom(name, _) if elements.is_empty() => {
            text!("The model makes {} {}.", name, value(truth))
        }
        Kind::Atom(name, _) => {
            let holds = if truth { "holds" } else { "does not hold" };
            text!("In the model, {} {} of {}.", name, holds, tuple(&elements))
        }
        Kind::Equal(..) if truth => text!("The two sides are the same element."),
        Kind::Equal(..) => text!("The two sides are different elements."),
        _ => text!("It is {} in every model.", value(truth)),
    };
    if readings.is_empty() {
        verdict
    } else {
        text!("Here {}.", Text::list(&readings, "and")).and(&verdict)
    }
}

/// `a`, or `(a, b)`.
pub fn tuple(elements: &[Term]) -> Text {
    match elements {
        [element] => text!("{}", element),
        _ => text!("({})", Text::list(elements, "")),
    }
}

/// A sentence that has the wrong truth value, and the elements to blame.
pub fn failure(
    sentence: &Formula,
    truth: bool,
    at: &[(Name, Term)],
    cause: &Formula,
    cause_truth: bool,
) -> Text {
    let fault = text!("{} is {}, and has to be {}.", sentence, value(truth), value(!truth));
    if at.is_empty() {
        return fault;
    }
    let places: Vec<_> =
        at.iter().map(|(variable, element)| text!("{} is {}", variable, element)).collect();
    fault.and(&text!("Where {}, {} is {}.", Text::list(&places, "and"), cause, value(cause_truth)))
}

/// Why a model gives a sentence no truth value.
pub fn undefined(error: &ModelError) -> Text {
    match error {
        ModelError::TooCostly { limit } => text!(
            "Working this out would take more than the limit of {} steps. Try fewer elements.",
            *limit
        ),
        ModelError::Uninterpreted(name)
        | ModelError::WrongArity(name)
        | ModelError::NoSuchElement(name)
        | ModelError::Partial(name) => text!("The model has no whole table for {}.", name),
        _ => text!("The model gives this no truth value."),
    }
}

/// "two things, where only b is P": the size, and what the given predicates hold of.
pub fn situation(model: &Model, labels: &[Term], predicates: &[Name]) -> Text {
    let size = match model.size() {
        1 => "just one thing".into(),
        2 => "two things".into(),
        3 => "three things".into(),
        size => counted(size, "thing", "things"),
    };
    let clauses: Vec<_> =
        predicates.iter().filter_map(|name| extension(model, labels, name)).collect();
    if clauses.is_empty() {
        text!("{}", size)
    } else {
        text!("{}, where {}", size, Text::list(&clauses, "and"))
    }
}

fn extension(model: &Model, labels: &[Term], name: &Name) -> Option<Text> {
    const MOST_LISTED: usize = 4;
    let tuples = model.predicates().get(name)?;
    let label = |row: &Vec<usize>| {
        tuple(&row.iter().map(|&element| labels[element].clone()).collect::<Vec<_>>())
    };
    let listed = || Text::list(&tuples.iter().map(label).collect::<Vec<_>>(), "and");
    Some(match (tuples.first().map(Vec::len), tuples.len()) {
        (None, _) => text!("{} never holds", name),
        (Some(0), _) => text!("{} is true", name),
        (Some(1), count) if count == model.size() => text!("everything is {}", name),
        (_, count) if count > MOST_LISTED => return None,
        (Some(1), count) => {
            text!("only {} {} {}", listed(), if count == 1 { "is" } else { "are" }, name)
        }
        _ => text!("{} holds only of {}", name, listed()),
    })
}

/// The name under which a wrong model is counted among a student's slips.
pub const WRONG_MODEL: &str = "Wrong model.";

/// What a countermodel of the sequent has to do.
pub fn task(sequent: &Sequent) -> Text {
    let make = |formulae: &[Formula], truth| {
        (!formulae.is_empty())
            .then(|| text!("{} **{}**", Text::list(formulae, "and"), value(truth)))
    };
    match (make(sequent.premises(), true), make(sequent.conclusions(), false)) {
        (Some(premises), Some(conclusions)) => {
            text!("Fill in the tables to make {}, and {}.", premises, conclusions)
        }
        (Some(side), None) | (None, Some(side)) => text!("Fill in the tables to make {}.", side),
        (None, None) => text!("There is no formula to make true or false, so any model will do."),
    }
}

/// How to fill in the tables of these symbols.
pub fn how_to_fill(symbols: &[Symbol]) -> String {
    let mut words = String::from("Tick what is true.");
    if symbols.iter().any(|symbol| !symbol.is_predicate) {
        words += " Choose the element that each term stands for.";
    }
    if symbols.iter().any(|symbol| symbol.arity == 2) {
        words += " With two arguments, the row is the first and the column the second.";
    }
    words
}

/// How a model is read off the literals of a completed block.
pub fn read_off(literals: &[Formula]) -> Text {
    let entries: Vec<_> = literals.iter().cloned().map(Part::Entry).collect();
    let has_names = literals
        .iter()
        .any(|literal| literal.negand().unwrap_or(literal).arguments().next().is_some());
    let how = if has_names { "Let each name stand for an element, and tick" } else { "Tick" };
    text!(
        "The completed block holds {}. {} just the atoms that it says are true.",
        Text::list(&entries, "and"),
        how
    )
}
