use refutor::kernel::{Branch, Move, NodeId, Refusal, Rule, Step, Tableau};
use refutor::limits::{MAX_NESTING, MAX_STEPS};
use refutor::syntax::{Formula, Name, Term};

use crate::last;
use crate::support::{action, formula, play, sequent, term, try_play};

/// The refusal of the last move, which must change nothing.
#[track_caller]
fn refusal(root: &str, before: &str, last: &str) -> Refusal {
    let mut tableau = play(root, before);
    let unchanged = tableau.clone();
    let refusal = try_play(&mut tableau, last).unwrap_err();
    assert!(tableau.is_same(&unchanged));
    refusal
}

#[track_caller]
fn check(root: &str, before: &str, last: &str, expected: &str) {
    assert_eq!(refusal(root, before, last).to_string(), expected);
}

#[test]
fn a_step_needs_an_open_leaf() {
    check("P ∧ Q ⇒", "", "1: P ∧ Q", "there is no such node");
    check("P ∧ Q ⇒", "P ∧ Q", "0: P ∧ Q", "the node is not a leaf");
    check("P, P ∧ Q ⇒ P", "", "0: P ∧ Q", "the block is closed");
}

#[test]
fn the_formula_must_be_in_the_block_and_fit_the_rule() {
    check("P ∧ Q ⇒", "P ∧ Q", "P ∧ Q", "P ∧ Q is not in the block");
    check("P ⇒", "", "P", "the rule does not fit P");
    check("P ∧ Q ⇒", "", "P ∧ Q @ a0", "the rule does not fit P ∧ Q");
    check("∀x P(x) ⇒", "", "∀x P(x)", "the rule for ∀x P(x) needs a term");
    check("∃x P(x) ⇒", "", "∃x P(x)", "the rule for ∃x P(x) needs a term");
    let mut misnamed = Step::new(0, action("P ∧ Q"));
    misnamed.rule = Rule::Or;
    let refused = Tableau::replay(sequent("P ∧ Q ⇒"), &[misnamed]).unwrap_err();
    assert_eq!(
        refused.refusal,
        Refusal::WrongRule { formula: formula("P ∧ Q"), fitting: Some(Rule::And) }
    );
}

#[test]
fn a_witness_must_be_fresh() {
    let stale = refusal("∃x P(x) ⇒ ∀x P(x)", "∃x P(x) @ b", "¬∀x P(x) @ b");
    assert_eq!(stale, Refusal::NotFresh { witness: Name::new("b"), entered_at: 1 });
    check("∃x P(x) ⇒", "", "∃x P(x) @ a0", "a0 is never a witness");
    check("∃x P(f(x)) ⇒", "", "∃x P(f(x)) @ f(a0)", "the witness f(a0) is not a plain name");
    check("∃x P(f(x)) ⇒", "", "∃x P(f(x)) @ f", "f has arity 1, not 0");
    check("P(c) ∨ ∃x Q(x) ⇒", "P(c) ∨ ∃x Q(x)", "2: ∃x Q(x) @ c", "c is not fresh");
    let branch = last("P(c) ⇒", "");
    assert_eq!(
        ["a0", "b", "c"].map(|name| branch.is_fresh(&Name::new(name))),
        [false, true, false]
    );
}

#[test]
fn a_vacuous_witness_is_neither_fresh_nor_a_parameter() {
    let root = "∃x S, ∃x P(x), ∀x Q(x) ⇒";
    check(root, "∃x S @ b", "∃x P(x) @ b", "b is not fresh");
    let refused = refusal(root, "∃x S @ b", "∀x Q(x) @ b");
    assert_eq!(
        refused,
        Refusal::NotAParameter { term: term("b"), symbol: Name::new("b"), named_at: Some(1) }
    );
    assert!(last(root, "∃x S @ b").symbols().all(|symbol| symbol.name.as_str() != "b"));
    assert!(last(root, "∃x S @ b; cut P(b)").admits(&term("b")));
}

#[test]
fn gamma_takes_no_new_symbol() {
    check("∀x P(f(x)) ⇒", "", "∀x P(f(x)) @ f(c)", "c does not occur on the branch");
    check("∀x P(f(x)) ⇒", "", "∀x P(f(x)) @ g(a0)", "g does not occur on the branch");
    check("∀x P(f(x)) ⇒", "", "∀x P(f(x)) @ f(a0,a0)", "f has arity 1, not 2");
}

#[test]
fn a_cut_keeps_each_symbols_arity() {
    check("P(a) ⇒", "", "cut P(a,a)", "P has arity 1, not 2");
    check("P(a) ⇒", "", "cut P(a(b))", "a has arity 0, not 1");
    let root = Branch::root(&sequent("P(a) ⇒"));
    let cut = |formula| root.apply(&Move::Cut(formula)).err().unwrap().to_string();
    let over = |name: &str, argument| Formula::atom(Name::new(name), vec![argument]);
    let mixed = Formula::binary(refutor::syntax::Connective::And, formula("Q"), formula("Q(a)"));
    assert_eq!(cut(mixed), "Q has arity 0, not 1");
    assert_eq!(cut(over("P", Term::apply(Name::a0(), vec![term("a")]))), "a0 has arity 0, not 1");
    assert_eq!(cut(over("P", Term::variable(0))), "a variable is not bound");
}

#[test]
fn a_rewriting_changes_only_what_the_equation_allows() {
    check("P(a) ⇒", "", "P(a) by a = b to P(b)", "a = b is not in the block");
    check("P(a), a ≠ b ⇒", "", "P(a) by a ≠ b to P(b)", "a ≠ b is not an equation");
    check(
        "∀x R(a,x), a = b ⇒",
        "",
        "∀x R(a,x) by a = b to ∀x R(b,x)",
        "the rule does not fit ∀x R(a,x)",
    );
    for (literal, result) in [
        ("R(a,b)", "R(a,b)"),
        ("R(a,b)", "R(b,a)"),
        ("R(a,c)", "R(b,d)"),
        ("R(a,c)", "S(b,c)"),
        ("R(a,c)", "R(b)"),
        ("R(a,c)", "¬R(b,c)"),
        ("P(f(a))", "P(g(b))"),
        ("a = c", "a = c"),
        ("a = c", "b = d"),
        ("⊤", "⊤"),
    ] {
        let refused =
            refusal(&format!("a = b, {literal} ⇒"), "", &format!("{literal} by a = b to {result}"));
        assert!(matches!(refused, Refusal::NotARewriting { .. }), "{literal} to {result}");
    }
}

#[test]
fn no_result_nests_past_the_limit() {
    let root = Branch::root(&sequent("∀x P(x), Q(f(a)) ⇒"));
    let nested =
        |depth| (1..depth).fold(term("a"), |inner, _| Term::apply(Name::new("f"), vec![inner]));
    let instance = |depth| root.apply(&Move::Instantiate(formula("∀x P(x)"), nested(depth))).err();
    assert_eq!(instance(MAX_NESTING), None);
    assert_eq!(instance(MAX_NESTING + 1), Some(Refusal::TooDeep { limit: MAX_NESTING }));
}

#[test]
fn a_branch_may_be_as_long_as_the_limit_and_no_longer() {
    let mut tableau = Tableau::new(sequent("∀x P ⇒"));
    let (idle, mut leaf) = (action("∀x P @ a0"), NodeId::ROOT);
    for _ in 0..MAX_STEPS {
        leaf = tableau.apply(leaf, idle.clone()).unwrap()[0];
    }
    assert_eq!(tableau.apply(leaf, idle), Err(Refusal::TooManySteps { limit: MAX_STEPS }));
}
