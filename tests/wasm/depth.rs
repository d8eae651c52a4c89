//! Nothing within the limits overflows the stack, which a browser keeps far smaller than a native thread's.

use refutor::formats::link;
use refutor::kernel::{Move, NodeId, Status, Tableau};
use refutor::limits::MAX_NESTING;
use refutor::render::{Look, Scene, View};
use refutor::search::{Budget, Outcome, settle};
use refutor::syntax::{Notation, Sequent, read};
use refutor::tutor::exercise::{Saved, Tree};
use refutor::words::spoken;
use wasm_bindgen_test::wasm_bindgen_test;

/// Each way to nest, with a formula of about `depth` levels.
fn towers(depth: usize) -> [String; 7] {
    [
        format!("{}P", "¬".repeat(depth)),
        format!("{}P{}", "(".repeat(depth), ")".repeat(depth)),
        format!("{}P", "P → ".repeat(depth)),
        format!("{}P", "P ∧ ".repeat(depth)),
        format!("{}P(x)", "∃x ".repeat(depth)),
        format!("{}P{}", "¬(Q ∨ ".repeat(depth / 3), ")".repeat(depth / 3)),
        format!("P({}a{})", "f(".repeat(depth), ")".repeat(depth)),
    ]
}

/// Lays the tableau out in both views, and brings it back through a link.
fn drawn_and_reopened(tableau: Tableau) -> Tableau {
    for view in [View::Blocks, View::Classic] {
        let scene = Scene::new(&tableau, Look::new(view, Notation::Paper));
        assert_eq!(scene.spots().len(), tableau.nodes().count());
    }
    let payload = link::pack(&Saved::from(Tree::from(tableau)));
    let (_, work) = link::unpack::<Saved>(&payload).unwrap().open().unwrap();
    work.trees[0].tableau.clone()
}

#[wasm_bindgen_test]
fn input_nested_to_the_limit_is_read_shown_saved_and_settled() {
    for tower in towers(MAX_NESTING - 2) {
        let sequent = read::sequent(&format!("{tower} ⇒")).unwrap().value;
        assert!(sequent.to_string().parse::<Sequent>().unwrap() == sequent);
        assert!(Notation::ALL.iter().all(|&notation| sequent.text(notation).contains('P')));
        assert!(spoken::sequent(&sequent).contains('P'));
        assert!(*drawn_and_reopened(Tableau::new(sequent.clone())).sequent() == sequent);
        match settle(&sequent, &mut Budget::new(Budget::SECOND)) {
            Outcome::Invalid(model) => assert_eq!(model.refutes(&sequent), Ok(true)),
            other => panic!("{tower} has a model of one element, not {other:?}"),
        }
    }
}

#[wasm_bindgen_test]
fn input_nested_past_the_limit_is_refused_by_name() {
    for tower in towers(20 * MAX_NESTING) {
        match read::sequent(&tower) {
            // Spare brackets are dropped, and nest nothing.
            Ok(reading) => assert_eq!(reading.value.to_string(), "⇒ P"),
            Err(error) => assert!(error.to_string().contains(&format!("limit is {MAX_NESTING}"))),
        }
    }
}

#[wasm_bindgen_test]
fn a_branch_of_ten_thousand_steps_is_built_shown_saved_and_dropped() {
    let mut tableau = Tableau::new("∀x ∃y R(x,y) ⇒".parse().unwrap());
    let mut leaf = NodeId::ROOT;
    for n in 0..5000 {
        for (formula, term) in [("∀x ∃y R(x,y)".into(), n), (format!("∃y R(a{n},y)"), n + 1)]
        {
            let (formula, term) = (formula.parse().unwrap(), format!("a{term}").parse().unwrap());
            leaf = tableau.apply(leaf, Move::Instantiate(formula, term)).unwrap()[0];
        }
    }
    let mut reopened = drawn_and_reopened(tableau);
    assert_eq!((reopened.step_count(), reopened.status()), (10_000, Status::Unfinished));
    reopened.take_back(NodeId::ROOT);
    assert_eq!(reopened.step_count(), 0);
}
