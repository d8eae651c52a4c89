use refutor::kernel::{Move, NodeId, NodeStatus, Tableau};
use refutor::render::{
    Content, Figure, Look, Minimap, Rect, Scene, Setting, Style, View, Wish, excerpt,
};
use refutor::syntax::{Math, Notation};
use refutor::transform::to_lk;

use crate::support::{formula, play, sequent};
use crate::{balanced, chain, forked, random_tableau};

fn blocks() -> Look {
    Look::new(View::Blocks, Notation::Paper)
}

fn assert_apart(rects: &[Rect]) {
    for (at, rect) in rects.iter().enumerate() {
        assert_eq!(rects[..at].iter().find(|other| other.meets(*rect)), None, "{rect:?}");
    }
}

fn shown(scene: &Scene, id: NodeId) -> Vec<String> {
    scene.card(scene.spot(id).unwrap()).formulae().iter().map(ToString::to_string).collect()
}

#[test]
fn no_two_cards_overlap_and_each_parent_is_midway_above_its_children() {
    for seed in 0..90 {
        let view = View::ALL[seed % 2];
        let widest = [334, 680, 2000][seed % 3];
        let look = Look { widest, ..Look::new(view, Notation::ALL[seed % 5]) };
        let tableau = random_tableau(seed as u64);
        let scene = Scene::new(&tableau, look);
        assert_apart(&scene.spots().iter().map(|spot| spot.footprint()).collect::<Vec<_>>());
        for spot in scene.spots() {
            assert!(scene.bounds().holds(spot.footprint()));
            assert!(spot.size.width <= widest, "seed {seed}: {:?}", spot.size);
            let children: Vec<_> =
                tableau.children(spot.id).iter().map(|&id| scene.spot(id).unwrap()).collect();
            assert!(children.iter().all(|child| child.y >= spot.footprint().bottom));
            assert!(children.is_sorted_by_key(|child| child.x));
            assert_eq!(children.iter().map(|child| child.x - spot.x).sum::<i32>(), 0);
        }
    }
}

#[test]
fn a_straightened_branch_is_one_column_that_nothing_overlaps() {
    for seed in 0..60 {
        let tableau = random_tableau(seed as u64);
        let mut scene = Scene::new(&tableau, Look::new(View::ALL[seed % 2], Notation::Paper));
        let end = scene.spots()[seed % scene.spots().len()].id;
        scene.straighten(end);
        assert!(tableau.path(end).iter().all(|&id| scene.spot(id).unwrap().x == 0));
        assert_apart(&scene.spots().iter().map(|spot| spot.footprint()).collect::<Vec<_>>());
    }
}

#[test]
fn no_two_sequents_or_bars_of_a_derivation_overlap() {
    for seed in 0..60 {
        let outline = to_lk::outline(&random_tableau(seed)).outline;
        let widest = [i32::MAX, 240, 500][seed as usize % 3];
        let style = Style { notation: Notation::Paper, widest, folded: seed % 2 == 0 };
        let figure = Figure::of_outline(&outline, style);
        for stroke in &figure.strokes {
            let mut above = stroke.premises.iter().map(|&premise| figure.strokes[premise].rect);
            assert!(
                above.all(|it| stroke.bar.left <= it.left + 1 && it.right <= stroke.bar.right + 1)
            );
        }
        let bars = figure.strokes.iter().map(|stroke| stroke.bar.grown(1));
        let rects: Vec<_> = figure.strokes.iter().map(|stroke| stroke.rect).chain(bars).collect();
        assert_apart(&rects);
        assert!(rects.iter().all(|rect| figure.bounds.grown(1).holds(*rect)));
    }
}

#[test]
fn a_folded_sequent_keeps_what_its_two_rules_touch_and_a_long_one_breaks_between_formulae() {
    let tableau = play("P ∨ Q, R ∧ S, T ⇒ U, R", "P ∨ Q; R ∧ S");
    let both = to_lk::outline(&tableau);
    let texts = |widest, folded| -> Vec<_> {
        let style = Style { notation: Notation::Paper, widest, folded };
        let strokes = excerpt(&both, &tableau, NodeId::ROOT, &[], style).strokes;
        strokes.into_iter().map(|stroke| stroke.text).collect()
    };
    let folded = ["P ∨ Q, R ∧ S, T ⇒ U, R", "…, R ∧ S, P ⇒ …", "…, Q ⇒ …", "…, R, S ⇒ R, …"];
    assert_eq!(texts(i32::MAX, true), folded);
    assert_eq!(texts(140, false)[0], "P ∨ Q, R ∧ S, T\n⇒ U, R");
}

#[test]
fn a_correspondence_that_grows_step_by_step_draws_as_one_made_at_once() {
    for seed in 0..40 {
        let whole = random_tableau(seed);
        let mut tableau = Tableau::new(whole.sequent().clone());
        let mut both = to_lk::outline(&tableau);
        for step in whole.steps() {
            tableau.extend(&[step]).unwrap();
            both.grow(&tableau);
        }
        let drawn = |both: &to_lk::Correspondence| -> Vec<_> {
            let strokes =
                excerpt(both, &tableau, NodeId::ROOT, &[], Notation::Paper.into()).strokes;
            strokes
                .into_iter()
                .map(|line| (both.partners[line.source], line.text, line.rule))
                .collect()
        };
        assert_eq!(drawn(&both), drawn(&to_lk::outline(&tableau)));
    }
}

#[test]
fn the_excerpt_of_a_large_derivation_is_small_and_holds_the_selected_node() {
    for tableau in [chain(600), balanced(8)] {
        let both = to_lk::outline(&tableau);
        for node in tableau.nodes().step_by(50) {
            let figure = excerpt(&both, &tableau, node, &[], Notation::Paper.into());
            assert!(figure.strokes.iter().any(|stroke| both.partners[stroke.source] == node));
            assert!(figure.strokes.len() < 42 && !figure.is_whole());
            assert!(figure.strokes.iter().all(|stroke| stroke.sequent.formulae().count() <= 30));
        }
    }
}

#[test]
fn a_formula_wraps_at_a_space_and_only_without_one_inside_a_word() {
    let set = |text, widest| Setting::new(Math::Entry(&formula(text)), Notation::Paper, widest);
    assert_eq!(set("P(a) ∧ Q(a) ∧ R(a)", 110).text(), "P(a) ∧ Q(a) ∧\nR(a)");
    let long = set("Supercalifragilistic", 60);
    assert!(long.lines > 1 && long.width <= 60);
    assert_eq!(long.text().replace('\n', ""), "Supercalifragilistic");
    let main = set("¬(P ∧ (Q ∨ R))", 600).runs.into_iter().filter(|run| run.main);
    assert_eq!(main.map(|run| run.text).collect::<String>(), "¬∧");
}

#[test]
fn a_step_measures_only_the_cards_that_it_changes() {
    for view in [View::Blocks, View::Classic] {
        let (mut tableau, look) = (balanced(7), Look::new(view, Notation::Paper));
        let mut scene = Scene::new(&tableau, look);
        let before = scene.measured();
        let leaf = tableau.open_leaves().nth(40).unwrap();
        tableau.apply(leaf, Move::Expand(formula("P7 ∨ Q7"))).unwrap();
        scene.update(&tableau, look, &[], false);
        assert_eq!(scene.measured() - before, 3);
    }
}

#[test]
fn an_id_that_serves_another_node_after_an_undo_is_measured_anew() {
    let start = Tableau::new(sequent("P ∧ Q, Longer(a,b,c) ∧ R ⇒"));
    let after = |text| {
        let mut tableau = start.clone();
        tableau.apply(NodeId::ROOT, Move::Expand(formula(text))).unwrap();
        tableau
    };
    let look = Look::new(View::Classic, Notation::Paper);
    let mut scene = Scene::new(&after("P ∧ Q"), look);
    let other = after("Longer(a,b,c) ∧ R");
    scene.update(&other, look, &[], false);
    assert_eq!(scene.bounds(), Scene::new(&other, look).bounds());
}

#[test]
fn a_long_branch_needs_no_deep_stack_and_its_cards_stay_small() {
    let tableau = chain(3000);
    let lay_out = move || {
        for view in [View::Blocks, View::Classic] {
            let scene = Scene::new(&tableau, Look::new(view, Notation::Paper));
            assert_eq!(scene.spots().len(), 3001);
            assert!(scene.spots().iter().all(|spot| spot.size.height < 200));
            assert!(Minimap(scene.bounds()).path(&scene).len() < 1000);
        }
        tableau
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(lay_out).unwrap().join().unwrap();
}

#[test]
fn a_large_leaf_keeps_what_can_be_chosen_and_shows_the_rest_on_request() {
    let tableau = chain(100);
    let leaf = tableau.open_leaves().next().unwrap();
    let mut scene = Scene::new(&tableau, blocks());
    assert_eq!(shown(&scene, leaf), ["∀x ∃y R(x,y)", "R(b48,b49)"]);
    let card = scene.card(scene.spot(leaf).unwrap());
    assert_eq!(card.rows[0].items[2].content, Content::More(49));
    scene.update(&tableau, blocks(), &[(leaf, Wish::InFull)], false);
    assert_eq!(shown(&scene, leaf).len(), 51);
}

#[test]
fn folding_the_inherited_keeps_the_new_the_principal_and_the_clash() {
    let tableau = forked();
    let scene = Scene::new(&tableau, Look { fold_inherited: true, ..blocks() });
    let id = |number| tableau.numbering().id(number).unwrap();
    assert_eq!(shown(&scene, id(1)), ["P(b)", "¬(∃x P(x) ∧ ∀x P(x))"]);
    assert_eq!(shown(&scene, id(4)), ["¬P(b)", "P(b)"]);
}

#[test]
fn a_finished_subtree_folds_unless_something_in_it_must_be_seen() {
    let tableau = play("(P ∧ ¬P) ∨ (Q ∧ R) ⇒", "(P ∧ ¬P) ∨ (Q ∧ R); P ∧ ¬P");
    let [left, closed] = [1, 3].map(|number| tableau.numbering().id(number).unwrap());
    let mut scene = Scene::empty(&tableau, blocks());
    scene.update(&tableau, blocks(), &[], true);
    assert_eq!(scene.spot(left).unwrap().state.folded, Some((1, 0)));
    assert!(scene.spot(closed).is_none());
    for wish in [(closed, Wish::Visible), (closed, Wish::Undeclared), (left, Wish::Unfolded)] {
        scene.update(&tableau, blocks(), &[wish], true);
        assert_eq!(scene.spots().len(), 4, "{wish:?}");
    }
}

#[test]
fn an_undeclared_leaf_gives_nothing_away() {
    let tableau = Tableau::new(sequent("P ⇒ P"));
    for view in [View::Blocks, View::Classic] {
        let look = Look::new(view, Notation::Paper);
        let mut scene = Scene::new(&tableau, look);
        scene.update(&tableau, look, &[(NodeId::ROOT, Wish::Undeclared)], false);
        let (spot, card) = (scene.spots()[0], scene.card(&scene.spots()[0]));
        assert_eq!(spot.state.status, NodeStatus::Open);
        assert!(
            card.foot.is_none()
                && card.rows.iter().flat_map(|row| &row.items).all(|item| !item.clash)
        );
    }
}

#[test]
fn the_next_open_branch_goes_from_left_to_right_and_round() {
    let tableau = play("P ∨ Q, R ∨ S, T ∨ U ⇒", "P ∨ Q; 1: R ∨ S");
    let (scene, numbering) = (Scene::new(&tableau, blocks()), tableau.numbering());
    let walk = std::iter::successors(Some(NodeId::ROOT), |&id| scene.next_open(id));
    assert_eq!(walk.take(5).map(|id| numbering.number(id)).collect::<Vec<_>>(), [0, 3, 4, 2, 3]);
}

#[test]
fn a_sign_is_set_apart_from_a_predicate_of_the_same_letter() {
    let set = |text| Setting::new(Math::Entry(&formula(text)), Notation::Signed, 500).text();
    assert_eq!([set("¬F(a)"), set("T(a)")], ["𝐅 F(a)", "𝐓 T(a)"]);
}
