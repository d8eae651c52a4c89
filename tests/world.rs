//! Why a sentence is true or false in a model.

mod support;

use refutor::random::Random;
use refutor::semantics::Model;
use refutor::tutor::world::{World, blank, resized};
use support::generate::{self, FRAGMENTS};
use support::{formula, sequent};

fn model(json: &str) -> Model {
    serde_json::from_str(json).unwrap()
}

fn failures(json: &str, root: &str) -> Vec<String> {
    let failures = World::numbered(&model(json)).failures(&sequent(root)).unwrap();
    failures.iter().map(|failure| failure.explain().to_string()).collect()
}

#[test]
fn each_failing_formula_is_given_with_its_element() {
    let json = r#"{"size": 2, "predicates": {"P": [[0], [1]], "Q": [[0]]}}"#;
    assert_eq!(
        failures(json, "∀x (P(x) → Q(x)), ∃x P(x) ⇒ ∃y Q(y)"),
        [
            "∀x (P(x) → Q(x)) is false, and has to be true. Where x is 1, P(1) → Q(1) is false.",
            "∃y Q(y) is true, and has to be false. Where y is 0, Q(0) is true.",
        ]
    );
    assert!(failures(json, "∃x Q(x) ⇒ ∀x Q(x)").is_empty());
}

#[test]
fn the_elements_are_found_under_connectives_too() {
    let json = r#"{"size": 2, "predicates": {"A": [[]], "R": [[0, 0], [0, 1], [1, 1]]}}"#;
    assert!(
        failures(json, "A → ∀x ∀y R(x,y) ⇒")[0]
            .contains("Where x is 1 and y is 0, R(1,0) is false")
    );
}

#[test]
fn a_failing_atom_is_told_with_the_elements_that_its_terms_name() {
    let json = r#"{"size": 2, "constants": {"a": 1}, "predicates": {"P": [[0]]}}"#;
    let told =
        "P(a) is false, and has to be true. Here a is 1. In the model, P does not hold of 1.";
    assert_eq!(failures(json, "P(a) ⇒"), [told]);
}

#[test]
fn a_label_never_takes_the_name_of_a_constant() {
    let world = World::numbered(&model(
        r#"{"size": 2, "constants": {"0": 1}, "predicates": {"P": [[1]]}}"#,
    ));
    assert_eq!(world.labels()[0], support::term("e0"));
    let fact = world.fact(&formula("P(0)")).unwrap();
    assert!(fact.truth);
    assert!(world.reason(&fact).unwrap().because.to_string().starts_with("Here 0 is e"));
}

#[test]
fn blank_tables_keep_the_names_apart() {
    let tables = blank(&sequent("R(a,b) ⇒ P(c)").signature(), 2);
    assert_eq!(tables, model(r#"{"size": 3, "constants": {"a": 0, "b": 1, "c": 2}}"#));
}

#[test]
fn resizing_keeps_what_still_fits() {
    let old = model(r#"{"size": 3, "constants": {"a": 2}, "predicates": {"R": [[0, 1], [1, 2]]}}"#);
    let new = resized(&old, &sequent("R(a,a) ⇒").signature(), 2);
    assert_eq!(new, model(r#"{"size": 2, "constants": {"a": 0}, "predicates": {"R": [[0, 1]]}}"#));
}

#[test]
fn there_are_failures_just_where_the_model_is_no_countermodel() {
    let mut random = Random::new(5);
    for round in 0..600 {
        let root = generate::sequent(&mut random, FRAGMENTS[round % FRAGMENTS.len()], 3);
        let mut model = resized(&Model::new(1), &root.signature(), 2);
        for symbol in root.signature().symbols() {
            for tuple in refutor::semantics::tuples(2, symbol.arity) {
                if symbol.is_predicate {
                    model.set_truth(&symbol.name, tuple, random.one_in(2));
                } else {
                    model.set_value(&symbol.name, tuple, random.below(2));
                }
            }
        }
        let failures = World::named(&model).failures(&root).unwrap();
        assert_eq!(failures.is_empty(), model.refutes(&root).unwrap(), "{root}");
    }
}
