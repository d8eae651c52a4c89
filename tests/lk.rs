//! The LK checker. Each of its conditions has a case here that fails without it.

mod support;

use refutor::formats::lk::DerivationFile;
use refutor::lk::{Derivation, Fault, Inference, Outline, Rule, Side};
use support::lk::{derive, try_derive};
use support::{formula, sample, sequent, term};

/// The last line is refused, in words that hold `reason`.
#[track_caller]
fn refused(lines: &str, reason: &str) {
    let refusal = try_derive(lines).expect_err(lines);
    assert_eq!(refusal.index, lines.matches(';').count(), "{refusal}");
    assert!(refusal.to_string().contains(reason), "{refusal}");
}

/// Lines 0 to 5, which the cases below go on from.
const START: &str = "P ⇒ P | Ax; Q ⇒ Q | Ax; P, Q ⇒ P | Ws | 0 | Q; P, Q ⇒ Q | Ws | 1 | P; \
                     P ⇒ P, Q | Wd | 0 | Q; Q ⇒ P, Q | Wd | 1 | P";

fn then(lines: &str) -> String {
    format!("{START}; {lines}")
}

#[test]
fn each_propositional_rule_has_its_premises() {
    for lines in [
        "¬P, P ⇒ | ¬s | 0 | ¬P",
        "⇒ P, ¬P | ¬d | 0 | ¬P",
        "P ∧ Q ⇒ P | ∧s | 2 | P ∧ Q",
        "P, Q ⇒ P ∧ Q | ∧d | 2 3 | P ∧ Q",
        "P ∨ Q ⇒ P, Q | ∨s | 4 5 | P ∨ Q",
        "P ⇒ P ∨ Q | ∨d | 4 | P ∨ Q",
        "P → Q, P ⇒ Q | →s | 4 3 | P → Q",
        "Q ⇒ P → Q | →d | 3 | P → Q",
        "P ↔ Q, P ⇒ Q | ↔s | 3 4 | P ↔ Q",
        "P, Q ⇒ P ↔ Q | ↔d | 3 2 | P ↔ Q",
    ] {
        let derivation = derive(&then(lines));
        let rule = derivation.lines()[6].inference.rule;
        assert_eq!(rule.name(), lines.split('|').nth(1).unwrap().trim());
        assert_eq!(rule.is_addition(), lines.contains('↔'));
        assert_eq!(derivation.end(), Some(&sequent(lines.split('|').next().unwrap())));
    }
}

#[test]
fn an_axiom_is_any_formula_with_no_context() {
    derive("∀x P(x) ⇒ ∀y P(y) | Ax");
    refused("P ⇒ Q | Ax", "must have P on the right");
    refused("⇒ P | Ax", "must have P on the left");
    refused("P, Q ⇒ P | Ax", "has Q on the left");
    refused("P ⇒ P, Q | Ax", "has Q on the right");
    refused("P ⇒ P | Ax; P ⇒ P | Ax | 0", "takes 0 premises");
}

#[test]
fn the_added_axioms_keep_to_their_side_and_form() {
    derive("⊥ ⇒ | ⊥s; ⇒ ⊤ | ⊤d; ⇒ f(a) = f(a) | Refl");
    refused("⇒ ⊥ | ⊥s", "must have ⊥ on the left");
    refused("⊤ ⇒ | ⊤d", "must have ⊤ on the right");
    refused("⊤ ⇒ | ⊥s", "does not introduce");
    refused("⇒ ⊥ | ⊤d", "does not introduce");
    refused("⇒ a = b | Refl", "does not introduce");
    refused("⊥ ⇒ P | ⊥s", "has P on the right");
}

#[test]
fn a_line_names_a_rule_a_formula_and_earlier_lines() {
    refused("P ⇒ P | Id", "no rule “Id”");
    refused("P ⇒ P | Ax; P, Q ⇒ P | Ws | 0", "does not give its formula");
    refused("P ⇒ P | Ws | 0 | P", "0 is not");
    refused("P ⇒ P | Ax; P, Q ⇒ P | Ws | | Q", "takes 1 premise");
    refused("P ⇒ P | Ax; ∀x P ⇒ P | ∀s | 0 | ∀x P", "does not give its term");
    refused(&then("P ∨ Q ⇒ P | ∧s | 2 | P ∨ Q"), "does not introduce");
    let empty: DerivationFile = serde_json::from_str(r#"{"version": 1, "lk": []}"#).unwrap();
    assert_eq!(empty.check().unwrap_err().fault, Fault::Unfinished);
}

#[test]
fn the_context_is_carried_over_exactly() {
    refused(&then("P, Q ⇒ P | Wd | 0 | Q"), "must have Q on the right");
    refused(&then("P, Q, R ⇒ P | Ws | 0 | Q"), "line 0 must have R on the left");
    refused(&then("P, R ⇒ P | Ws | 2 | R"), "line 2 has Q on the left");
    refused(&then("P ∧ Q ⇒ P | ∧s | 0 | P ∧ Q"), "line 0 must have Q on the left");
    refused(&then("P, Q ⇒ P ∧ Q | ∧d | 2 1 | P ∧ Q"), "line 1 must have P on the left");
    refused(&then("P, Q ⇒ P ∧ Q | ∧d | 3 2 | P ∧ Q"), "in the wrong order");
    refused(&then("P, Q ⇒ P ∧ Q | ∧d | 3 3 | P ∧ Q"), "line 3 must have P on the right");
}

#[test]
fn sides_are_sets() {
    derive(&then("P ⇒ P | Ws | 0 | P"));
    derive(&then("P ∧ Q, Q ⇒ P | ∧s | 2 | P ∧ Q"));
    derive(&then(
        "P ∧ Q, Q ⇒ P | ∧s | 2 | P ∧ Q; P ∧ Q, P, Q ⇒ P | Ws | 6 | P; P ∧ Q ⇒ P | ∧s | 7 | P ∧ Q",
    ));
}

#[test]
fn both_premises_keep_the_principal_formula_or_neither() {
    let kept = "P, Q ⇒ P, P ∧ Q | Wd | 2 | P ∧ Q; P, Q ⇒ Q, P ∧ Q | Wd | 3 | P ∧ Q";
    derive(&then(&format!("{kept}; P, Q ⇒ P ∧ Q | ∧d | 6 7 | P ∧ Q")));
    refused(&then(&format!("{kept}; P, Q ⇒ P ∧ Q | ∧d | 6 3 | P ∧ Q")), "line 3 must have P ∧ Q");
}

#[test]
fn a_cut_joins_two_contexts() {
    derive(&then("P ⇒ P, Q | Cut | 4 1 | Q"));
    derive(&then("P ⇒ P | Cut | 4 2 | Q"));
    derive(&then("P, Q ⇒ P, Q | Cut | 4 2 | Q"));
    refused(&then("P ⇒ P | Cut | 0 2 | Q"), "line 0 must have Q on the right");
    refused(&then("P ⇒ P | Cut | 4 0 | Q"), "line 0 must have Q on the left");
    refused(&then("P ⇒ P | Cut | 4 1 | Q"), "line 1 has Q on the right");
    refused(&then("⇒ P | Cut | 4 2 | Q"), "line 4 has P on the left");
    refused(&then("P, R ⇒ P | Cut | 4 2 | Q"), "has R on the left");
}

#[test]
fn only_the_critical_rules_need_a_proper_parameter() {
    let axiom = "P(a) ⇒ P(a) | Ax";
    let (all, some) =
        ("∀x P(x) ⇒ P(a) | ∀s | 0 | ∀x P(x) | a", "P(a) ⇒ ∃x P(x) | ∃d | 0 | ∃x P(x) | a");
    derive(&format!("{axiom}; {all}; ∀x P(x) ⇒ ∀x P(x) | ∀d | 1 | ∀x P(x) | a"));
    derive(&format!("{axiom}; {some}; ∃x P(x) ⇒ ∃x P(x) | ∃s | 1 | ∃x P(x) | a"));
    refused(&format!("{axiom}; P(a) ⇒ ∀x P(x) | ∀d | 0 | ∀x P(x) | a"), "in P(a)");
    refused(&format!("{axiom}; ∃x P(x) ⇒ P(a) | ∃s | 0 | ∃x P(x) | a"), "in P(a)");
    refused(&format!("{axiom}; ∀x P(x) ⇒ P(a) | ∀s | 0 | ∀x P(x) | b"), "must have P(b)");
    refused("⇒ a = a | Refl; ⇒ ∀x x = a | ∀d | 0 | ∀x x = a | a", "cannot be the proper parameter");
    refused("⇒ f(a) = f(a) | Refl; ⇒ ∀x f(a) = f(x) | ∀d | 0 | ∀x f(a) = f(x) | a", "cannot be");
    refused("⇒ f(a) = f(a) | Refl; ⇒ ∀x x = x | ∀d | 0 | ∀x x = x | f(a)", "a plain name");
    derive("⇒ a0 = a0 | Refl; ⇒ ∀x x = x | ∀d | 0 | ∀x x = x | a0");
}

#[test]
fn an_equation_on_the_left_rewrites_an_atom_on_either_side() {
    let axiom = "P(b) ⇒ P(b) | Ax";
    derive(&format!("{axiom}; P(a), a = b ⇒ P(b) | =s | 0 | P(a) | a = b | P(b)"));
    derive(&format!("{axiom}; P(b), a = b ⇒ P(a) | =d | 0 | P(a) | a = b | P(b)"));
    refused(&format!("{axiom}; P(a) ⇒ P(b) | =s | 0 | P(a) | a = b | P(b)"), "must have a = b");
    refused(&format!("{axiom}; P(a), a = c ⇒ P(b) | =s | 0 | P(a) | a = c | P(b)"), "one side");
    refused(&format!("{axiom}; P(a), a = b ⇒ P(b) | =s | 0 | P(a)"), "equation and result");
    refused(
        "¬P(b) ⇒ ¬P(b) | Ax; ¬P(a), a = b ⇒ ¬P(b) | =s | 0 | ¬P(a) | a = b | ¬P(b)",
        "the atom",
    );
}

#[test]
fn a_symbol_has_one_arity_throughout() {
    refused("P(f(a)) ⇒ P(f(a)) | Ax; ∀x P(f(a)) ⇒ P(f(a)) | ∀s | 0 | ∀x P(f(a)) | f", "f takes 1");
    refused("P ⇒ P | Ax; P(a) ⇒ P(a) | Ax", "cannot also take 1");
    refused(
        "P(a(c)) ⇒ P(a(c)) | Ax; P(d) ⇒ P(d) | Ax; P(c(d)) ⇒ P(c(d)) | Ax",
        "c takes 0 arguments",
    );
}

#[test]
fn the_limit_counts_the_formulae_of_all_lines() {
    let lines = derive("P ⇒ P | Ax; P, Q ⇒ P | Ws | 0 | Q").lines().to_vec();
    for (limit, outcome) in [(5, Ok(1)), (4, Err(Fault::TooLarge { limit: 4 }))] {
        let mut derivation = Derivation::with_limit(limit);
        assert_eq!(derivation.add(lines[0].clone()), Ok(0));
        assert_eq!(derivation.add(lines[1].clone()), outcome);
    }
}

#[test]
fn an_outline_grows_from_the_root_and_ends_in_checked_lines() {
    let on = |side, text: &str, on: &str| Inference {
        term: Some(term(on)),
        ..Inference::new(Rule::of(side, &formula(text)).unwrap(), formula(text))
    };
    let root = sequent("∀x P(x), Q(a) ⇒ ∀y P(y), R");
    let mut outline = Outline::new(&root);
    assert!(matches!(
        outline.apply(0, on(Side::Right, "∀y P(y)", "a")),
        Err(Fault::NotProper { .. })
    ));
    assert!(matches!(
        outline.apply(0, on(Side::Left, "∀y Q(y)", "a")),
        Err(Fault::ConclusionLacks(_))
    ));
    assert!(matches!(outline.apply(0, on(Side::Left, "∀y P(y)", "a(b)")), Err(Fault::Arity(_))));
    assert_eq!(outline.apply(0, on(Side::Right, "∀y P(y)", "b")), Ok(vec![1]));
    assert_eq!(outline.apply(0, on(Side::Left, "∀y P(y)", "b")), Err(Fault::NoSuchLine(0)));
    assert_eq!(outline.apply(1, on(Side::Left, "∀x P(x)", "b")), Ok(vec![2]));
    assert_eq!(outline.goals()[2].sequent(), sequent("∀x P(x), Q(a), P(b) ⇒ R, P(b)"));
    assert_eq!(outline.open_goals().collect::<Vec<_>>(), [2]);
    assert_eq!(outline.derivation().unwrap_err(), Fault::Unfinished);
    outline.apply(2, Inference::new(Rule::Axiom, formula("P(b)"))).unwrap();
    let weakenings: Vec<_> = outline.goals().iter().map(|goal| goal.weakenings()).collect();
    assert_eq!(weakenings, ["", "", "Ws, Wd"]);
    let derivation = outline.derivation().unwrap();
    let rules: Vec<_> = derivation.lines().iter().map(|line| line.inference.rule.name()).collect();
    assert_eq!(rules, ["Ax", "∀s", "∀d", "Ws", "Wd"]);
    assert!(derivation.end().unwrap().has_sides_of(&root));
}

#[test]
fn an_axiom_of_an_outline_names_the_weakenings_that_it_needs() {
    for (root, label) in [("P ⇒ P", ""), ("Q, P ⇒ P", "Ws"), ("P ⇒ P, Q", "Wd")] {
        let mut outline = Outline::new(&sequent(root));
        outline.apply(0, Inference::new(Rule::Axiom, formula("P"))).unwrap();
        assert_eq!(outline.goals()[0].weakenings(), label);
    }
}

#[test]
fn the_frozen_sample_opens_and_is_written_back_the_same() {
    let json = sample("derivation-v1.json");
    let derivation = serde_json::from_str::<DerivationFile>(&json).unwrap().check().unwrap();
    let original: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!(serde_json::to_value(&derivation).unwrap(), original);
}

#[test]
fn a_derivation_knows_its_height_its_cuts_and_its_symbols() {
    let derivation = derive(
        "P ⇒ P | Ax; P ⇒ P, Q | Wd | 0 | Q; P, Q ⇒ P | Ws | 0 | Q; P ⇒ P | Cut | 1 2 | Q; P ⇒ P | Cut | 3 0 | P",
    );
    assert_eq!((derivation.height(), derivation.cuts()), (3, 2));
    assert_eq!(derivation.signature().symbols().len(), 2);
}
