use refutor::words::spoken;

use crate::support::formula;

#[test]
fn formulae_are_spoken_in_words_that_keep_their_brackets() {
    for (text, words) in [
        ("∀x (P(x) → Q(x))", "for all x, if P of x then Q of x"),
        ("¬∃y R(a,f(y))", "it is not the case that for some y, R of a, f of y"),
        ("(P ∧ Q) ∨ R", "either both P and Q, or R"),
        ("P ∧ (Q ∨ R)", "P and either Q or R"),
        ("¬(P ∧ Q)", "it is not the case that both P and Q"),
        ("¬P ∧ a ≠ b", "not P and a does not equal b"),
        ("Is_red(a) ↔ ⊥", "Is red of a if and only if false"),
    ] {
        assert_eq!(spoken::formula(&formula(text)), words);
    }
}
