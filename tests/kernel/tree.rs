use refutor::kernel::{Convention, NodeId, Refusal, Status, Tableau};

use crate::leaves;
use crate::support::{action, play, sequent, term, try_play};

const ROOT: &str = "(A ∧ (B ∨ C)) ∨ (D ∧ E), F ⇒ B";

/// Nodes 1 and 2 are the halves, 3 is below 1, 4 below 2, and 5 and 6 below 3.
fn grown() -> Tableau {
    play(ROOT, "(A ∧ (B ∨ C)) ∨ (D ∧ E); 1: A ∧ (B ∨ C); 2: D ∧ E; 3: B ∨ C")
}

fn indices(ids: impl IntoIterator<Item = NodeId>) -> Vec<usize> {
    ids.into_iter().map(NodeId::index).collect()
}

#[test]
fn the_tree_knows_its_shape() {
    let tableau = grown();
    let id = |number| tableau.numbering().id(number).unwrap();
    assert_eq!(indices(tableau.subtree(NodeId::ROOT)), [0, 1, 3, 5, 6, 2, 4]);
    assert_eq!(indices(tableau.path(id(6))), [0, 1, 3, 6]);
    assert_eq!(indices((0..5).filter_map(|depth| tableau.ancestor(id(6), depth))), [0, 1, 3, 6]);
    assert_eq!(indices(tableau.open_leaves()), [4, 6]);
    assert_eq!(
        (tableau.step_count(), tableau.leaf_count(), tableau.numbering().node_count()),
        (4, 3, 7)
    );
    assert_eq!((tableau.completed_leaf(), tableau.countermodel_at(id(3))), (Some(id(4)), None));
    let made_by: Vec<_> =
        tableau.nodes().map(|id| tableau.numbering().step_that_made(id)).collect();
    assert_eq!(made_by, [0, 1, 1, 2, 3, 4, 4]);
}

#[test]
fn taking_back_keeps_the_other_branches_and_their_ids() {
    let mut tableau = grown();
    let [left, gone, kept] = [1, 3, 4].map(|number| tableau.numbering().id(number).unwrap());
    tableau.take_back(left);
    assert_eq!(leaves(&tableau), "A ∧ (B ∨ C), F, ¬B | D, E, F, ¬B ⊙");
    assert_eq!(
        (tableau.step_count(), tableau.leaf_count(), indices(tableau.open_leaves())),
        (2, 2, vec![1, 4])
    );
    assert!(tableau.contains(kept) && !tableau.contains(gone));
    assert_eq!(
        (tableau.numbering().number(kept), tableau.numbering().step_that_made(kept)),
        (3, 2)
    );
    assert_eq!(tableau.apply(gone, action("B ∨ C")), Err(Refusal::NoSuchNode));
    try_play(&mut tableau, "1: A ∧ (B ∨ C); 4: B ∨ C").unwrap();
    assert_eq!(Tableau::replay(sequent(ROOT), &tableau.steps()).unwrap(), tableau);
    assert_eq!(leaves(&tableau), leaves(&grown()));
}

#[test]
fn taking_back_a_leaf_changes_nothing() {
    let mut tableau = play("P ⇒ P", "");
    let before = tableau.clone();
    tableau.take_back(NodeId::ROOT);
    assert!(tableau.is_same(&before) && tableau.status() == Status::Closed);
}

#[test]
fn a_clone_is_a_snapshot() {
    let before = grown();
    let mut after = before.clone();
    after.take_back(NodeId::ROOT);
    assert!(
        !after.is_same(&before) && after != before && before == grown() && after == play(ROOT, "")
    );
}

#[test]
fn tableaux_differ_by_sequent_convention_or_steps() {
    assert_ne!(play("P ⇒", ""), play("Q ⇒", ""));
    assert_ne!(play("P ⇒", ""), Tableau::with_convention(sequent("P ⇒"), Convention::Textbook));
    assert_ne!(play("P ⇒", "cut Q"), play("P ⇒", "cut R"));
    assert!(format!("{:?}", play("P ⇒", "cut Q")).contains("Cut(Q)"));
}

#[test]
fn a_refused_step_is_told_by_its_index() {
    let mut steps = grown().steps();
    steps.swap(1, 3);
    assert_eq!(Tableau::replay(sequent(ROOT), &steps).unwrap_err().index, 1);
}

#[test]
fn a_branch_gives_its_compounds_and_its_newest_parameters_apart() {
    let branch = crate::last("P(a) ∨ Q, ∃x (R(x) ∧ Q), ∀x P(x), S ⇒", "∃x (R(x) ∧ Q) @ b");
    let compounds: Vec<_> = branch.compounds().map(ToString::to_string).collect();
    assert_eq!(compounds, ["P(a) ∨ Q", "R(b) ∧ Q", "∀x P(x)"]);
    assert_eq!(branch.newest_parameters(2), branch.parameters()[1..]);
    assert_eq!(branch.parameter_count(), 3);
    assert_eq!(format!("{:?}", branch.newest_owed_parameters(2)), "[a, b]");
}

#[test]
fn a_branch_tells_which_terms_each_quantifier_rule_may_take() {
    let branch = crate::last("P(f(b)), ∃x Q ⇒", "∃x Q @ c");
    let is_fresh = |name| branch.is_fresh(term(name).as_constant().unwrap());
    assert_eq!(["a0", "b", "c", "d"].map(is_fresh), [false, false, false, true]);
    assert_eq!(branch.fresh_witness(), term("d"));
    let admits = |text| branch.admits(&term(text));
    assert_eq!(["f(a0)", "b", "c", "g(b)"].map(admits), [true, true, false, false]);
}
