use refutor::limits::MAX_TEXT_BYTES;
use refutor::syntax::{Notation, Signature, read};

use crate::support::{formula, fuzz, sequent, shared_cases, term};

fn spellings() -> Vec<(String, Option<&'static str>)> {
    let lines = include_str!("spellings.txt").lines().filter(|line| !line.starts_with('#'));
    let cases = lines.map(|line| line.split_once(" ⟼ ").unwrap());
    cases
        .map(|(text, reading)| (text.replace('⏎', "\n"), Some(reading).filter(|&r| r != "refused")))
        .collect()
}

fn misreading(text: &str, expected: Option<&str>) -> Option<String> {
    let read = read::sequent(text).map(|reading| reading.value);
    let shown = read.as_ref().map_or_else(ToString::to_string, ToString::to_string);
    (read.ok() != expected.map(sequent)).then(|| format!("{text:?} gives {shown}\n"))
}

#[test]
fn each_spelling_has_its_reading() {
    let failures: String =
        spellings().iter().filter_map(|(text, reading)| misreading(text, *reading)).collect();
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn the_shared_spellings_have_their_readings_and_warnings() {
    for case in shared_cases("notation.jsonl") {
        let text = case["text"].as_str().unwrap();
        assert_eq!(misreading(text, case["sequent"].as_str()), None);
        if case["warns"] == true {
            assert!(!read::sequent(text).unwrap().warnings.is_empty(), "{text}");
        }
    }
}

#[test]
fn the_shared_sequents_read_the_same_in_every_notation() {
    let mut failures = String::new();
    for case in shared_cases("sequents.jsonl") {
        let canonical = case["sequent"].as_str().unwrap();
        let printed = Notation::ALL[1..].iter().map(|&notation| sequent(canonical).text(notation));
        failures.extend(
            printed.chain([canonical.into()]).find_map(|text| misreading(&text, Some(canonical))),
        );
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn known_symbols_settle_doubtful_words() {
    let known = sequent("Fa, W(e,t), P(x) ⇒").signature();
    for (text, expected) in [("Fa", "Fa"), ("Wet", "W(e,t)"), ("px", "P(x)")] {
        let reading = read::formula(text, &known).unwrap();
        assert_eq!(reading.value, formula(expected));
    }
    assert!(read::formula("P(x)", &known).unwrap().warnings.is_empty());
}

#[test]
fn terms_and_lists_are_read_too() {
    for (text, expected) in
        [("a₀", "a0"), (" f( a_1 ) ", "f(a1)"), ("(a+1)·b", "times(plus(a,1),b)"), ("v", "v")]
    {
        assert_eq!(read::term(text, &Signature::default()).unwrap().value, term(expected));
    }
    assert!(read::term("a, b", &Signature::default()).is_err());
    assert_eq!(read::list("{p => q, Fa}").unwrap().value, [formula("P → Q"), formula("F(a)")]);
    assert!(read::list("P |- Q").is_err());
}

#[test]
fn long_and_deep_texts_are_refused_without_overflow() {
    for unit in
        ["(", "~", "Ax", "(x)", "Pv", "pv", "f(", "a+", "∀x.", "\\mathit{", "P|-", "1. ", "a·"]
    {
        assert!(read::sequent(&(unit.repeat(3000) + "&")).is_err(), "{unit}");
    }
    assert!(
        read::sequent(&"P".repeat(MAX_TEXT_BYTES + 1))
            .unwrap_err()
            .problem
            .contains("the limit is")
    );
}

#[test]
fn damaged_text_is_refused_or_gives_a_sequent_that_a_link_can_hold() {
    let spellings = spellings();
    let seeds: Vec<&str> = spellings.iter().map(|(text, _)| text.as_str()).collect();
    fuzz::text(&seeds, 4_000, |text| {
        read::term(text, &Signature::default()).ok();
        match read::sequent(text) {
            Ok(reading) => {
                assert_eq!(sequent(&reading.value.to_string()), reading.value);
                assert!(
                    reading.warnings.iter().all(|warning| text.get(warning.span.clone()).is_some())
                );
            }
            Err(error) => assert!(text.get(error.span).is_some()),
        }
    });
}
