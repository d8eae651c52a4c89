use refutor::semantics::{Model, ModelError, tuples};
use refutor::syntax::{Formula, Name, Term};

use crate::support::{formula, sequent};

fn model(json: &str) -> Model {
    serde_json::from_str(json).unwrap()
}

#[test]
fn a_countermodel_makes_each_premise_true_and_each_conclusion_false() {
    let model = model(r#"{"size": 1, "predicates": {"P": [[]], "Q": []}}"#);
    let refutes =
        ["P ⇒ Q", "Q ⇒", "⇒ Q, P", "⇒"].map(|text| model.refutes(&sequent(text)).unwrap());
    assert_eq!(refutes, [true, false, false, true]);
}

#[test]
fn a_model_must_interpret_each_symbol_wholly_even_where_its_value_would_not_matter() {
    for (tables, expected) in [
        (r#""size": 0"#, "a model needs at least one element"),
        (r#""size": 2"#, "the model says nothing of P"),
        (
            r#""size": 2, "predicates": {"P": [[0, 0]]}"#,
            "a row for P has the wrong number of arguments",
        ),
        (r#""size": 2, "predicates": {"P": [[2]]}"#, "P is given an element that the model lacks"),
        (r#""size": 2, "predicates": {"P": []}"#, "the model says nothing of f"),
        (
            r#""size": 2, "predicates": {"P": []}, "functions": {"f": []}"#,
            "the table of f lacks a row",
        ),
        (
            r#""size": 2, "predicates": {"P": []}, "functions": {"f": [[0, 0]]}"#,
            "the table of f lacks a row",
        ),
        (
            r#""size": 1, "predicates": {"P": []}, "functions": {"f": [[0, 1]]}"#,
            "f is given an element that the model lacks",
        ),
        (
            r#""size": 1, "predicates": {"P": []}, "functions": {"f": [[1, 0]]}"#,
            "f is given an element that the model lacks",
        ),
        (
            r#""size": 1, "predicates": {"P": []}, "functions": {"f": []}, "otherwise": 1"#,
            "f is given an element that the model lacks",
        ),
        (
            r#""size": 1, "predicates": {"P": []}, "functions": {"f": [[0, 0]]}"#,
            "the model says nothing of a",
        ),
        (
            r#""size": 1, "predicates": {"P": []}, "functions": {"f": [[0, 0]]}, "constants": {"a": 1}"#,
            "a is given an element that the model lacks",
        ),
    ] {
        let model = model(&format!("{{{tables}}}"));
        assert_eq!(model.satisfies(&formula("⊤ ∨ P(f(a))")).unwrap_err().to_string(), expected);
        assert_eq!(model.refutes(&sequent("⊥ ⇒ P(f(a))")).unwrap_err().to_string(), expected);
    }
}

#[test]
fn a_loose_variable_takes_the_value_that_it_is_given() {
    let model = model(r#"{"size": 2, "predicates": {"R": [[0, 1]]}}"#);
    let open = Formula::atom(Name::new("R"), vec![Term::variable(1), Term::variable(0)]);
    assert_eq!(
        [[0, 1], [1, 0]].map(|values| model.satisfies_under(&open, &values)),
        [Ok(true), Ok(false)]
    );
    assert_eq!(model.satisfies(&open), Err(ModelError::LooseVariable));
}

#[test]
fn a_long_run_of_quantifiers_does_not_try_every_tuple() {
    let prefix: String = (0..30).map(|index| format!("∃x{index} ")).collect();
    let matrix: Vec<_> = (0..30).map(|index| format!("P(x{index})")).collect();
    let model = model(r#"{"size": 30, "predicates": {"P": [[29]]}}"#);
    assert_eq!(model.satisfies(&formula(&format!("{prefix}({})", matrix.join(" ∧ ")))), Ok(true));
    assert_eq!(model.satisfies(&formula(&format!("{prefix}∀y P(y)"))), Ok(false));
}

#[test]
fn an_entry_can_be_changed_and_declaring_keeps_it() {
    let (mut model, p) = (
        model(r#"{"size": 2, "predicates": {"P": [[0], [1]]}, "constants": {"a": 1}}"#),
        Name::new("P"),
    );
    model.set_truth(&p, vec![0], false);
    sequent("P(a) ⇒").signature().symbols().iter().for_each(|symbol| model.declare(symbol));
    assert_eq!(model.satisfies(&formula("P(a) ∧ ¬∀x P(x)")), Ok(true));
}

#[test]
fn tuples_come_in_dictionary_order() {
    assert_eq!(tuples(2, 2).take(9).collect::<Vec<_>>(), [[0, 0], [0, 1], [1, 0], [1, 1]]);
    assert_eq!((tuples(3, 0).count(), tuples(0, 1).count()), (1, 0));
}

#[test]
fn each_connective_has_its_truth_table() {
    let model = model(r#"{"size": 1, "predicates": {"T": [[]], "F": []}}"#);
    let table = |by| {
        ["T _ T", "T _ F", "F _ T", "F _ F"]
            .map(|row| u8::from(model.satisfies(&formula(&row.replace('_', by))).unwrap()))
    };
    let tables = [[1, 0, 0, 0], [1, 1, 1, 0], [1, 0, 1, 1], [1, 0, 0, 1]];
    assert_eq!(["∧", "∨", "→", "↔"].map(table), tables);
}
