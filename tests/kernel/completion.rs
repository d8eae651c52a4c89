use refutor::kernel::{Convention, Status, Tableau};

use crate::support::{play, sequent, try_play};
use crate::{check, last};

fn owed(root: &str, moves: &str, convention: Convention) -> String {
    let mut tableau = Tableau::with_convention(sequent(root), convention);
    try_play(&mut tableau, moves).unwrap();
    assert_eq!(tableau.convention(), convention);
    let branch = tableau.branch(tableau.nodes().last().unwrap());
    branch
        .owed()
        .map(|(formula, term)| format!("{formula} @ {term}"))
        .collect::<Vec<_>>()
        .join("; ")
}

fn model(root: &str, moves: &str) -> String {
    serde_json::to_string(&play(root, moves).countermodel().unwrap()).unwrap()
}

#[test]
fn an_instance_that_has_stood_on_the_branch_is_owed_no_more() {
    let gamma = "∀x (P(x) ∧ Q(x))";
    check(&format!("{gamma} ⇒"), &format!("{gamma} @ a0"), &format!("{gamma}, P(a0) ∧ Q(a0)"));
    check(
        &format!("{gamma} ⇒"),
        &format!("{gamma} @ a0; P(a0) ∧ Q(a0)"),
        &format!("{gamma}, P(a0), Q(a0) ⊙"),
    );
}

#[test]
fn the_empty_block_is_completed_open() {
    assert_eq!(model("⇒", ""), r#"{"size":1,"constants":{"a0":0},"functions":{},"predicates":{}}"#);
}

#[test]
fn the_paper_always_owes_a0_and_a_textbook_only_where_it_is_needed() {
    assert_eq!(owed("∀x P(x), Q(a) ⇒", "", Convention::Paper), "∀x P(x) @ a; ∀x P(x) @ a0");
    assert_eq!(owed("∀x P(x), Q(a) ⇒", "", Convention::Textbook), "∀x P(x) @ a");
    assert_eq!(owed("∀x P(x) ⇒", "", Convention::Textbook), "∀x P(x) @ a0");
    assert_eq!(
        owed("∀x P(x), ∀x Q(x), P(a), Q(a) ⇒", "∀x P(x) @ a0", Convention::Textbook),
        "∀x Q(x) @ a0"
    );
    assert_eq!(owed("∀x S, P(a) ⇒", "", Convention::Paper), "∀x S @ a");
}

#[test]
fn with_a_function_symbol_only_vacuous_gammas_complete() {
    check("∀x P(x), Q(f(a0)) ⇒", "∀x P(x) @ a0", "∀x P(x), P(a0), Q(f(a0))");
    check("∀x S, Q(f(a0)) ⇒", "∀x S @ a0", "∀x S, S, Q(f(a0)) ⊙");
    let expected = r#"{"size":2,"constants":{"a0":0},"functions":{"f":[[0,1],[1,0]]},"predicates":{"Q":[[1]]}}"#;
    assert_eq!(model("Q(f(a0)) ⇒ Q(a0)", ""), expected);
}

#[test]
fn equations_that_hide_a_clash_keep_a_block_open() {
    for root in [
        "a = b, P(a) ⇒ P(b)",
        "a = b, b = c ⇒ c = a",
        "a = b ⇒ g(f(a), c) = g(f(b), c)",
        "f(f(f(a))) = a, f(f(f(f(f(a))))) = a ⇒ f(a) = a",
        "a = b, c = d, b = d, e = f(a), P(f(c)), Q ⇒ P(e)",
    ] {
        assert!(last(root, "").equations_clash(), "{root}");
        assert_eq!(play(root, "").status(), Status::Unfinished, "{root}");
        assert_eq!(last(root, "").hintikka_model(), None);
    }
    assert!(!last("f(a) = f(b), P(a) ⇒ P(b), a = b, g(a) = h(a), ⊥", "").equations_clash());
}

#[test]
fn equal_terms_name_one_element() {
    let expected = r#"{"size":3,"constants":{"a":1,"a0":0,"b":1,"c":2},"functions":{},"predicates":{"P":[[1]]}}"#;
    assert_eq!(model("a = b, P(a) ⇒ P(c)", ""), expected);
}

#[test]
fn the_model_interprets_symbols_that_the_block_has_lost() {
    let expected = r#"{"size":2,"constants":{"a0":0,"c":1},"functions":{"f":[[0,0],[1,0]]},"predicates":{"P":[[]],"Q":[]}}"#;
    assert_eq!(model("P ∨ Q(f(c)) ⇒", "P ∨ Q(f(c))"), expected);
}

#[test]
fn a_function_table_too_large_to_write_out_gets_a_default() {
    let found = play("P(f(a,b,c,d,e,a,b,c)) ⇒", "").countermodel().unwrap();
    assert_eq!((found.functions().values().next().unwrap().len(), found.otherwise()), (1, Some(0)));
    assert_eq!(
        serde_json::from_str::<refutor::semantics::Model>(&serde_json::to_string(&found).unwrap())
            .unwrap(),
        found
    );
}
