use refutor::kernel::{Clash, Rule, Status};

use crate::support::{action, formula, play, term};
use crate::{check, last};

#[test]
fn each_rule_gives_its_children() {
    for (principal, on, symbol, children) in [
        ("¬¬P", "", "¬¬", "P ⊙"),
        ("P ∧ Q", "", "∧", "P, Q ⊙"),
        ("¬(P ∨ Q)", "", "¬∨", "¬P, ¬Q ⊙"),
        ("¬(P → Q)", "", "¬→", "P, ¬Q ⊙"),
        ("¬(P ∧ Q)", "", "¬∧", "¬P ⊙ | ¬Q ⊙"),
        ("P ∨ Q", "", "∨", "P ⊙ | Q ⊙"),
        ("P → Q", "", "→", "¬P ⊙ | Q ⊙"),
        ("P ↔ Q", "", "↔", "P, Q ⊙ | ¬P, ¬Q ⊙"),
        ("¬(P ↔ Q)", "", "¬↔", "P, ¬Q ⊙ | ¬P, Q ⊙"),
        ("∀x P(x)", " @ a0", "∀", "∀x P(x), P(a0) ⊙"),
        ("¬∃x P(x)", " @ a0", "¬∃", "¬∃x P(x), ¬P(a0) ⊙"),
        ("∃x P(x)", " @ b", "∃", "P(b) ⊙"),
        ("¬∀x P(x)", " @ b", "¬∀", "¬P(b) ⊙"),
    ] {
        check(&format!("{principal} ⇒"), &format!("{principal}{on}"), children);
        let rule = Rule::of(&formula(principal)).unwrap();
        assert_eq!((rule.symbol(), Rule::from_symbol(symbol)), (symbol, Some(rule)));
        assert_eq!((rule.is_gamma(), rule.is_delta()), (on == " @ a0", on == " @ b"));
    }
    check("Q ⇒", "cut P", "Q, P ⊙ | Q, ¬P ⊙");
    assert_eq!(action("cut P").rule().symbol(), "cut");
    assert_eq!(action("P(a) by a = b to P(b)").rule().symbol(), "=");
    assert_eq!(action("∀x P(x) @ a").term(), Some(&term("a")));
}

#[test]
fn the_papers_first_example_completes_in_two_steps() {
    check("∃x P(x) ⇒ ∀x P(x)", "∃x P(x) @ b; ¬∀x P(x) @ c", "P(b), ¬P(c) ⊙");
}

#[test]
fn the_papers_second_example_closes_in_five_steps() {
    let gamma = "¬∃x (P(x) → ∀y P(y))";
    let moves =
        format!("{gamma} @ a0; ¬(P(a0) → ∀y P(y)); ¬∀y P(y) @ b; {gamma} @ b; ¬(P(b) → ∀y P(y))");
    check("∃x (P(x) → ∀y P(y))", &moves, &format!("{gamma}, P(a0), ¬P(b), P(b), ¬∀y P(y) ×"));
}

#[test]
fn the_papers_third_example_closes_in_four_steps() {
    let moves = "∃x ∀y R(x,y) @ b; ¬∀y ∃x R(x,y) @ c; ∀y R(b,y) @ c; ¬∃x R(x,c) @ b";
    check("∃x ∀y R(x,y) ⇒ ∀y ∃x R(x,y)", moves, "∀y R(b,y), R(b,c), ¬∃x R(x,c), ¬R(b,c) ×");
}

#[test]
fn closure_is_on_literals_alone() {
    check("P ∧ Q ⇒ P ∧ Q", "", "P ∧ Q, ¬(P ∧ Q)");
    check("¬P ⇒ ¬P", "", "¬P, ¬¬P");
    for closed in ["P ⇒ P", "¬P, P ⇒", "¬P, P, Q ⇒"] {
        assert_eq!(last(closed, "").clash(), Some(&Clash::Pair(formula("P"))));
    }
    assert_eq!(Clash::Pair(formula("P")).formulae(), [formula("P"), formula("¬P")]);
}

#[test]
fn an_absurd_literal_closes_a_block_by_itself() {
    for absurd in ["⊥", "¬⊤", "f(a) ≠ f(a)"] {
        assert_eq!(last(&format!("{absurd} ⇒"), "").clash().unwrap().formulae(), [formula(absurd)]);
    }
    assert_eq!(play("⊤, ¬⊥, a = a, a ≠ b ⇒", "").status(), Status::CompletedOpen);
}

#[test]
fn a_block_is_a_set() {
    check("P, P ∧ Q, P ⇒", "P ∧ Q", "P, Q ⊙");
    assert_eq!(last("P, P ∧ Q ⇒", "P ∧ Q").added(), [formula("Q")]);
    assert_eq!(last("P, P ∧ Q ⇒", "P ∧ Q").size(), 2);
    check("∀x P(x) ⇒", "∀x P(x) @ a0; ∀y P(y) @ a0", "∀x P(x), P(a0) ⊙");
}

#[test]
fn substitution_never_captures() {
    let branch = last("P(x), ∀y ∀x R(x,y) ⇒", "∀y ∀x R(x,y) @ x");
    assert_eq!(branch.added(), [formula("∀z R(z,x)")]);
    check("∀x ∃x P(x) ⇒", "∀x ∃x P(x) @ a0; ∃x P(x) @ b", "∀x ∃x P(x), P(b) ⊙");
}

#[test]
fn a_sibling_branch_may_reuse_a_witness() {
    check(
        "∃x P(x) ∨ ∃x Q(x) ⇒",
        "∃x P(x) ∨ ∃x Q(x); ∃x P(x) @ b; 2: ∃x Q(x) @ b",
        "P(b) ⊙ | Q(b) ⊙",
    );
}

#[test]
fn parameters_outlive_their_formulae_and_know_when_they_came() {
    let branch = last("P(c) ∨ ∃x Q(x) ⇒", "P(c) ∨ ∃x Q(x); 2: ∃x Q(x) @ b; 3: cut P(d)");
    let parameters: Vec<_> =
        branch.parameters().iter().map(|p| format!("{} {}", p.name, p.since)).collect();
    assert_eq!(parameters, ["a0 0", "c 0", "b 2", "d 3"]);
    assert_eq!(branch.fresh_witness(), term("e"));
    assert_eq!(last("P(a0) ⇒", "").parameters().len(), 1);
}

#[test]
fn a_branch_remembers_what_stood_on_it() {
    let branch = last("S, P ∧ (Q ∧ R) ⇒", "P ∧ (Q ∧ R); Q ∧ R");
    let [gone, never] = ["Q ∧ R", "T"].map(formula);
    assert!(
        branch.has_stood(&gone)
            && !branch.holds(&gone)
            && !branch.has_stood(&never)
            && branch.holds(&formula("S"))
    );
    assert_eq!(
        ["S", "P", "R", "T"].map(|text| branch.entered_at(&formula(text))),
        [Some(0), Some(1), Some(2), None]
    );
    assert_eq!(branch.depth(), 2);
    assert!(branch.is_same(&branch.clone()) && !branch.is_same(&last("S ⇒", "")));
}

#[test]
fn gamma_takes_any_term_over_the_branchs_symbols() {
    let branch = last("∀x P(f(x), a) ⇒", "");
    assert!(
        branch.admits(&term("f(f(a0))"))
            && branch.admits(&term("a"))
            && !branch.admits(&term("f(b)"))
    );
}

#[test]
fn an_equation_rewrites_some_places_in_either_direction() {
    for (literal, result) in [
        ("R(a,a)", "R(b,a)"),
        ("R(a,a)", "R(a,b)"),
        ("R(a,a)", "R(b,b)"),
        ("¬R(f(b),c)", "¬R(f(a),c)"),
        ("a = b", "b = b"),
        ("c ≠ a", "c ≠ b"),
        ("a = f(a)", "b = f(b)"),
    ] {
        let branch =
            last(&format!("a = b, {literal} ⇒"), &format!("{literal} by a = b to {result}"));
        assert!(branch.holds(&formula(literal)) && branch.added() == [formula(result)], "{result}");
    }
}
