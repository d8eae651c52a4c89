use refutor::limits::MAX_NESTING;
use refutor::syntax::{Formula, Name, Sequent, Term};

use crate::support::{formula, fuzz, sequent};

fn refusal(text: &str) -> String {
    let error = text.parse::<Sequent>().unwrap_err();
    format!("{}\n{error}", error.excerpt(text))
}

#[test]
fn connectives_bind_and_group_as_specified() {
    for (bare, bracketed) in [
        ("¬P ∧ Q ∨ R → S ↔ T", "((((¬P) ∧ Q) ∨ R) → S) ↔ T"),
        ("P ∧ Q ∧ R", "(P ∧ Q) ∧ R"),
        ("P ∨ Q ∨ R", "(P ∨ Q) ∨ R"),
        ("P → Q → R", "P → (Q → R)"),
        ("P ↔ Q ↔ R", "P ↔ (Q ↔ R)"),
        ("∀x P(x) → Q(x)", "(∀y P(y)) → Q(x)"),
        ("¬a = b", "a ≠ b"),
        (
            "forall x exists y (~R(x,y) & true | x != y <-> false)",
            "∀x ∃y (¬R(x,y) ∧ ⊤ ∨ x ≠ y ↔ ⊥)",
        ),
    ] {
        assert_eq!(formula(bare), formula(bracketed), "{bare}");
    }
}

#[test]
fn a_word_is_one_symbol_and_a_keyword_may_be_a_term() {
    assert_eq!(sequent("Fa").signature().symbols()[0].arity, 0);
    assert_eq!(formula("true = forall(exists)").to_string(), "true = forall(exists)");
}

#[test]
fn either_side_may_be_empty() {
    for text in ["⇒", "P ⇒", "⇒ P, Q"] {
        assert_eq!(sequent(text).to_string(), text);
    }
    assert_eq!(sequent("P"), sequent("|- P"));
}

#[test]
fn an_error_marks_its_place_and_says_how_to_mend_it() {
    assert_eq!(
        refusal("(P → Q"),
        "(P → Q\n      ^\nAt column 7: Expected a connective or “)” after “Q”, but the text ends here. \
         Close the bracket that opens at column 1 with “)”."
    );
    assert!(refusal("P,\n∧ Q ⇒").contains("At line 2, column 1: Expected a formula after “,”"));
}

#[test]
fn two_arities_are_refused_with_both_places() {
    let error = "P(a) ⇒ P(a,b)".parse::<Sequent>().unwrap_err();
    assert_eq!(error.problem, "“P” has 1 argument at column 1, but 2 arguments at column 8.");
    assert_eq!((error.related, error.span), (Some(0..1), 9..10));
    assert!(
        refusal("P(f(f(a,b)))").contains("1 argument at column 3, but 2 arguments at column 5")
    );
}

#[test]
fn variables_numerals_and_the_reserved_constant_take_no_arguments() {
    for text in ["∀f P(f(a))", "P(0(a))", "P(a0(b))"] {
        assert!(refusal(text).contains("takes no arguments"), "{text}");
    }
}

#[test]
fn a_block_formula_may_nest_one_level_more_than_a_sequent() {
    let negations = |count: usize| "¬".repeat(count) + "P";
    assert!(negations(MAX_NESTING - 1).parse::<Sequent>().is_ok());
    assert!(refusal(&negations(MAX_NESTING)).contains("the limit is 500"));
    assert_eq!(formula(&negations(MAX_NESTING)).to_string(), negations(MAX_NESTING));
    assert!(negations(MAX_NESTING + 1).parse::<Formula>().is_err());
    let deepest = format!("P({}a{}", "f(".repeat(MAX_NESTING - 2), ")".repeat(MAX_NESTING - 1));
    assert_eq!(formula(&deepest).to_string(), deepest);
}

#[test]
fn no_depth_overflows_the_stack() {
    for unit in ["(", "¬", "∀x ", "P ∧ ", "P → ", "f(", "a = ("] {
        assert!((unit.repeat(20_000) + "P").parse::<Sequent>().is_err(), "{unit}");
    }
}

#[test]
fn json_holds_canonical_text() {
    let json = serde_json::to_string(&sequent("P(a0) |- ~a=b")).unwrap();
    assert_eq!(json, "\"P(a0) ⇒ a ≠ b\"");
    assert_eq!(serde_json::from_str::<Sequent>(&json).unwrap().to_string(), "P(a0) ⇒ a ≠ b");
    assert!(serde_json::from_str::<Term>("\"P\"").is_err());
    assert!(serde_json::from_str::<Name>("\"a b\"").is_err());
}

#[test]
fn damaged_text_is_refused_or_reads_back() {
    let seeds = ["∀x (P(x) → ∃y R(x,f(y))), a ≠ 0 ⇒ ⊥", "forall x ~(A & B | C <-> x = x) |- true"];
    fuzz::text(&seeds, 3000, |text| match text.parse::<Sequent>() {
        Ok(read) => assert_eq!(sequent(&read.to_string()), read),
        Err(error) => assert!(error.excerpt(text).contains('^')),
    });
}
