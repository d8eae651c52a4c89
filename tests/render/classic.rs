use refutor::kernel::{NodeId, Tableau};
use refutor::random::Random;
use refutor::render::{Look, Scene, Spot, View};
use refutor::syntax::Notation;

use crate::random_tableau;
use crate::support::{formula, generate, play};

fn classic(tableau: &Tableau) -> Scene {
    Scene::new(tableau, Look::new(View::Classic, Notation::Paper))
}

#[test]
fn a_line_is_ticked_once_no_open_branch_holds_it() {
    let ticks =
        |moves| classic(&play("P ∨ Q, R ∧ S, ∀x T(x) ⇒", moves)).ticks(NodeId::ROOT).to_vec();
    assert_eq!(ticks("P ∨ Q; 1: R ∧ S"), [true, false, false]);
    assert_eq!(ticks("P ∨ Q; 1: R ∧ S; 2: R ∧ S; 3: ∀x T(x) @ a0"), [true, true, false]);
}

#[test]
fn a_scene_kept_through_steps_and_take_backs_is_as_one_made_anew() {
    let picture = |scene: &Scene| -> Vec<_> {
        let of =
            |spot: &Spot| format!("{:?}", (scene.card(spot), spot.rect(), scene.ticks(spot.id)));
        scene.spots().iter().map(of).collect()
    };
    for seed in 0..30 {
        let (start, mut random) = (random_tableau(seed), Random::new(seed));
        let mut scene = classic(&start);
        // Each goes on from the same start, so that its new nodes have the ids of the last one's.
        for node in start.nodes().step_by(9) {
            let mut tableau = start.clone();
            tableau.take_back(node);
            generate::play(&mut random, &mut tableau, 4);
            scene.update(&tableau, scene.look(), &[], false);
            assert_eq!(picture(&scene), picture(&classic(&tableau)), "seed {seed}");
        }
    }
}

#[test]
fn a_line_acts_on_the_current_branch_while_it_is_of_use_there() {
    let tableau = play("P ∨ Q, R ∧ S, T ∧ U ⇒", "P ∨ Q; 2: R ∧ S");
    let (scene, id) = (classic(&tableau), |number| tableau.numbering().id(number));
    let leaf_for = |text| scene.leaf_for(NodeId::ROOT, &formula(text), id(3).unwrap());
    assert_eq!(leaf_for("T ∧ U"), id(3));
    assert_eq!(leaf_for("R ∧ S"), id(1));
    assert_eq!(leaf_for("P ∨ Q"), None);
}

#[test]
fn every_formula_of_every_open_leaf_can_be_reached_from_a_line() {
    for seed in 0..100 {
        let tableau = random_tableau(seed);
        let scene = classic(&tableau);
        for leaf in tableau.open_leaves().filter(|&leaf| !tableau.branch(leaf).is_completed_open())
        {
            for formula in tableau.branch(leaf).block() {
                let origin = scene.origin(leaf, formula).unwrap();
                assert!(scene.card(scene.spot(origin).unwrap()).formulae().contains(formula));
                assert_eq!(scene.leaf_for(origin, formula, leaf), Some(leaf));
            }
        }
    }
}
