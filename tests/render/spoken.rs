use refutor::kernel::NodeId;
use refutor::words::{spoken, tree};

use crate::support::{formula, play};

#[test]
fn a_block_is_spoken_with_its_clash_and_its_new_formulae_first() {
    let tableau = play("R, P ∧ Q ⇒ Q", "P ∧ Q");
    let (leaf, made) = (tableau.children(NodeId::ROOT)[0], tableau.action(NodeId::ROOT));
    let (branch, status) = (tableau.branch(leaf), tableau.node_status(leaf));
    assert_eq!(
        tree::node(1, made, status, branch, &branch.block().cloned().collect::<Vec<_>>()),
        "Block 1, by the rule and, closed on Q: P; Q. From above: R; not Q"
    );
}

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
