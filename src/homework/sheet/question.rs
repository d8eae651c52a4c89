//! The text of one exercise, read as its question, and the reverse.

use super::entry::{Tag, unknown_kind};
use super::{key, lines};
use crate::syntax::read::{self, Reading};
use crate::syntax::{Formula, Kind, ParseError, Signature};
use crate::tutor::exercise::{KeyEntry, Question, Symbolisation};

/// The question, with doubts about its reading added to `warnings`. The error is a sentence or two.
pub fn read(
    tag: Tag,
    text: &str,
    key: &[KeyEntry],
    warnings: &mut Vec<String>,
) -> Result<Question, String> {
    if text.is_empty() {
        return Err("The exercise is empty: write its formulae after the colon.".to_owned());
    }
    if tag == Tag::Symbolise {
        return symbolisation(text, key, warnings).map(Question::Symbolisation);
    }
    if tag == Tag::Valid {
        let sequent = taken(read::sequent(text), text, warnings)?;
        let is_word = |formula: &Formula| matches!(formula.kind(), Kind::Atom(..));
        if !lines::is_sequent(text)
            && sequent.premises().is_empty()
            && sequent.conclusions().iter().all(is_word)
        {
            warnings.push("This was read as an exercise with no connective. If it is a heading, start it with #.".to_owned());
        }
        return Ok(Question::Validity(sequent));
    }
    let inside = text
        .strip_prefix('{')
        .and_then(|rest| rest.strip_suffix('}'))
        .filter(|inside| !inside.contains('}'));
    let text = inside.unwrap_or(text);
    let formulae = taken(read::list(text), text, warnings)?;
    match (tag, &formulae[..]) {
        (Tag::Classify, [formula]) => Ok(Question::Classification(formula.clone())),
        (Tag::Classify, all) => {
            Err(format!("“classify” takes one formula, and this has {}.", all.len()))
        }
        (Tag::Equivalent, [first, second]) => {
            Ok(Question::Equivalence(first.clone(), second.clone()))
        }
        (Tag::Equivalent, all) => Err(format!(
            "“equivalent” takes two formulae with a comma between them, and this has {}.",
            all.len()
        )),
        _ => Ok(Question::Consistency(formulae)),
    }
}

fn symbolisation(
    text: &str,
    key: &[KeyEntry],
    warnings: &mut Vec<String>,
) -> Result<Symbolisation, String> {
    let mut parts = text.split("::").map(str::trim);
    let english = parts.next().unwrap_or_default().to_owned();
    let mut signature = Signature::default();
    for entry in key.iter().filter(|entry| entry.symbol.starts_with(char::is_uppercase)) {
        if let Ok(reading) = read::formula(&entry.symbol, &signature) {
            signature.add(&reading.value);
        }
    }
    let mut answers = Vec::new();
    for answer in parts.filter(|answer| !answer.is_empty()) {
        answers.push(taken(read::formula(answer, &signature), answer, warnings)?);
        signature.add(&answers[answers.len() - 1]);
    }
    if english.is_empty() || answers.is_empty() {
        return Err("Write the English sentence, then “::”, then its symbolisation.".to_owned());
    }
    if key.is_empty() {
        let example = "key: S(x): x is a student; a: Ann";
        warnings.push(format!("There is no key, so students see the symbols without their meanings. Put a line such as “{example}” above."));
    }
    Ok(Symbolisation { english, key: key.to_vec(), answers })
}

fn taken<T>(
    reading: Result<Reading<T>, ParseError>,
    text: &str,
    warnings: &mut Vec<String>,
) -> Result<T, String> {
    let reading = reading.map_err(|error| explained(&error, text))?;
    warnings.extend(reading.warnings.into_iter().map(|warning| warning.message));
    Ok(reading.value)
}

/// The line's label and kind are gone from `text`, so the place is told by what stands before it, not by its column.
fn explained(error: &ParseError, text: &str) -> String {
    if text.trim_end_matches('?').contains(['?', '\u{FFFD}']) {
        return "A “?” stands where a symbol was: the file was saved in an encoding that has no logical symbols. \
            Save it again as UTF-8."
            .to_owned();
    }
    if let Some((word, _)) = text.split_once(':')
        && word.len() > 3
        && word.chars().all(char::is_alphabetic)
    {
        return format!("{} If the line is a heading, start it with #.", unknown_kind(word));
    }
    let is_prose = text.chars().all(|sign| sign.is_alphanumeric() || " .,:;'’_".contains(sign));
    let advice =
        if is_prose { "If the line is a heading, start it with #." } else { &error.advice };
    let before = text.get(..error.span.start).unwrap_or_default().trim_end();
    match before.char_indices().rev().nth(19) {
        _ if before.is_empty() || error.problem.contains(" after “") => {
            format!("{} {advice}", error.problem)
        }
        Some((start, _)) if start > 0 => {
            format!("After “…{}”: {} {advice}", &before[start..], error.problem)
        }
        _ => format!("After “{before}”: {} {advice}", error.problem),
    }
}

/// A question as a sheet writes it. A key takes a line of its own.
pub fn line(question: &Question) -> String {
    let joined = |formulae: &[Formula], glue| {
        formulae.iter().map(Formula::to_string).collect::<Vec<_>>().join(glue)
    };
    match question {
        Question::Validity(sequent) => sequent.to_string(),
        Question::Consistency(formulae) => format!("consistent: {}", joined(formulae, ", ")),
        Question::Classification(formula) => format!("classify: {formula}"),
        Question::Equivalence(first, second) => format!("equivalent: {first}, {second}"),
        Question::Symbolisation(task) => {
            let key =
                if task.key.is_empty() { String::new() } else { key::write(&task.key) + "\n" };
            format!("{key}symbolise: {} :: {}", task.english, joined(&task.answers, " :: "))
        }
    }
}
