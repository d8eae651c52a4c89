use std::collections::BTreeSet;

use refutor::kernel::{NodeId, Tableau};
use refutor::limits::MAX_STEPS;
use refutor::transform::cut::{eliminate, next_cut, reduce_once};
use refutor::transform::subformula::is_analytic;
use refutor::transform::{Case, Failure, Size, to_lk};

use crate::proofs::{RANDOM, assert_proves, json, long_with_a_cut, shared};
use crate::support::{action, formula, play, sequent, try_play};

#[track_caller]
fn assert_cut_free(result: &Tableau, original: &Tableau) {
    assert_proves(result, original.sequent());
    assert_eq!(Size::of(result).cuts, 0);
}

/// Eliminates at once and reduction by reduction, and gives the cases met.
#[track_caller]
fn cases(original: &Tableau) -> Vec<Case> {
    let fail = |failure: Failure| panic!("{failure} {}", json(original));
    assert_cut_free(&eliminate(original, MAX_STEPS).map_err(fail).unwrap(), original);
    let (mut tableau, mut cases) = (original.clone(), Vec::new());
    while let Some((reduction, next)) = reduce_once(&tableau, MAX_STEPS).map_err(fail).unwrap() {
        let falls = reduction.left.iter().all(|cut| cut.measure < reduction.removed.measure);
        assert!(falls, "{reduction:?} {}", json(&tableau));
        assert_eq!((reduction.before, reduction.after), (Size::of(&tableau), Size::of(&next)));
        cases.push(reduction.case);
        tableau = next;
    }
    assert_cut_free(&tableau, original);
    cases
}

#[test]
fn random_cuts_go_at_once_and_step_by_step_with_a_falling_measure() {
    let mut met = BTreeSet::new();
    for tableau in RANDOM.iter().chain(&shared()) {
        if Size::of(tableau).steps <= 22 {
            met.extend(cases(tableau));
        } else {
            let result = eliminate(tableau, MAX_STEPS);
            assert_cut_free(
                &result.unwrap_or_else(|why| panic!("{why} {}", json(tableau))),
                tableau,
            );
        }
    }
    assert!(met.len() >= 12, "the random proofs meet only {met:?}");
}

#[test]
fn a_quantified_cut_leaves_a_cut_on_its_instance() {
    let tableau = play(
        "∀x (P(x) ∧ Q(x)) ⇒ P(a)",
        "cut ∀x P(x); ∀x P(x) @ a; ¬∀x P(x) @ b; ∀x (P(x) ∧ Q(x)) @ b; P(b) ∧ Q(b)",
    );
    let (reduction, _) = reduce_once(&tableau, 100).unwrap().unwrap();
    let left: Vec<_> = (reduction.left.iter())
        .map(|cut| (cut.formula.to_string(), cut.measure.degree, cut.measure.heights))
        .collect();
    assert_eq!((reduction.removed.measure.degree, reduction.removed.measure.heights), (1, 4));
    assert_eq!(left, [("P(a)".to_owned(), 0, 2)]);
    assert_eq!(cases(&tableau), [Case::Forall, Case::LeftClosed]);
}

#[test]
fn the_symbols_that_only_a_cut_brought_become_a0() {
    for on in ["c", "f(a0)", "f(g(c))"] {
        let moves = format!("cut P({on}); ¬∃x P(x) @ {on}; ∀x P(x) @ {on}");
        let tableau = play("∀x P(x) ⇒ ∃x P(x)", &moves);
        cases(&tableau);
        let steps = eliminate(&tableau, 100).unwrap().steps();
        assert!(steps.iter().all(|step| step.action.term().unwrap().to_string() == "a0"));
    }
}

#[test]
fn cuts_on_the_additions_go() {
    let on_iff = "cut P ↔ Q; P ↔ Q; ¬(P ↔ Q); P ∧ Q; P ∧ Q";
    assert_eq!(cases(&play("P ∧ Q ⇒ Q", on_iff))[0], Case::Iff);
    assert_eq!(cases(&play("P ∧ Q ⇒ Q", "cut ⊥; P ∧ Q")), [Case::LeftClosed]);
    assert_eq!(cases(&play("P ∧ Q ⇒ Q", "cut ⊤; P ∧ Q")), [Case::RightClosed]);
    assert_eq!(cases(&play("P ∧ Q ⇒ Q", "cut ¬⊤; ¬¬⊤; P ∧ Q")), [Case::LeftClosed]);
}

#[test]
fn a_cut_on_a_literal_that_equations_use_goes() {
    let transitive = "cut a = c; P(a) by a = c to P(c); a ≠ c by a = b to b ≠ c";
    assert_eq!(cases(&play("a = b, b = c, P(a) ⇒ P(c)", transitive)), [Case::Identity]);
    let rewritten = "cut P(b); P(b) by b = c to P(c); ¬P(b) by a = b to ¬P(a)";
    assert_eq!(cases(&play("a = b, b = c, P(a) ⇒ P(c)", rewritten)), [Case::Identity]);
    let reflexive =
        "cut f(a) = f(a); f(a) = f(a) by a = b to f(a) = f(b); P(f(a)) by f(a) = f(b) to P(f(b))";
    assert_eq!(cases(&play("a = b, P(f(a)) ⇒ P(f(b))", reflexive)), [Case::RightClosed]);
}

#[test]
fn the_next_cut_is_the_leftmost_with_none_below_it() {
    let tableau = play("P ∧ Q ⇒ Q", "cut A; 2: cut B; 1: cut C; 6: cut D");
    assert_eq!(tableau.action(next_cut(&tableau).unwrap()).unwrap().formula(), &formula("D"));
    assert_eq!(next_cut(&play("P ∧ Q ⇒ Q", "P ∧ Q")), None);
}

#[test]
fn elimination_stops_at_its_limit_and_wants_a_proof() {
    assert_eq!(eliminate(&long_with_a_cut(40), 30).err(), Some(Failure::TooLarge { limit: 30 }));
    assert_eq!(reduce_once(&long_with_a_cut(40), 30).err(), Some(Failure::TooLarge { limit: 30 }));
    let mut open = Tableau::new(sequent("P ⇒ Q"));
    try_play(&mut open, "cut Q").unwrap();
    assert_eq!(eliminate(&open, 100).err(), Some(Failure::NotClosed));
    assert_eq!(to_lk::derivation(&open).err(), Some(Failure::NotClosed));
}

#[test]
fn a_chain_of_lemmas_doubles_at_each_link_until_the_limit_stops_it() {
    let chain = |links: usize| {
        let link = |n: usize| {
            [
                format!("X{n} → A{n} ∨ B{n}"),
                format!("A{n} ∨ B{n}"),
                format!("A{n} → X{}", n + 1),
                format!("B{n} → X{}", n + 1),
            ]
        };
        let premises = (0..links)
            .map(link)
            .map(|[split, _, left, right]| format!("{split}, {left}, {right}, "));
        let mut tableau =
            Tableau::new(sequent(&format!("{}X0 ⇒ X{links}", premises.collect::<String>())));
        let mut make = |leaf, text: &str| tableau.apply(leaf, action(text)).unwrap();
        let mut leaf = NodeId::ROOT;
        for n in 0..links {
            let [split, cases, left, right] = link(n);
            let mut lemma = leaf;
            if n + 1 < links {
                let sides = make(leaf, &format!("cut ¬X{}", n + 1));
                (lemma, leaf) = (sides[0], make(sides[1], &format!("¬¬X{}", n + 1))[0]);
            }
            let rest = make(lemma, &split)[1];
            for (half, step) in make(rest, &cases).into_iter().zip([left, right]) {
                make(half, &step);
            }
        }
        tableau
    };
    let steps = |links| eliminate(&chain(links), 500).map(|free| free.step_count());
    assert_eq!([3, 4, 5].map(steps), [Ok(28), Ok(60), Ok(124)]);
    assert_eq!(steps(30), Err(Failure::TooLarge { limit: 500 }));
}

#[test]
fn a_long_branch_needs_no_deep_stack() {
    let small_stack = std::thread::Builder::new().stack_size(256 << 10);
    let run = || {
        let tableau = long_with_a_cut(4000);
        let result = eliminate(&tableau, MAX_STEPS).unwrap();
        assert_eq!(Size::of(&result).cuts, 0);
        assert!(Size::of(&result).height > 4000);
        let derivation = to_lk::derivation(&tableau).unwrap();
        let back = refutor::transform::from_lk::tableau(&derivation, MAX_STEPS).unwrap();
        assert_eq!(back.children(NodeId::ROOT).len(), 2);
    };
    small_stack.spawn(run).unwrap().join().unwrap();
}

#[test]
fn an_analytic_cut_is_on_an_instance_of_a_subformula_or_its_negation() {
    let root = sequent("∀x ∃y (R(x,y) ∧ R(y,y)), A ⇒ ∃x P(f(x))");
    for yes in
        ["A", "¬A", "∃y (R(g(c),y) ∧ R(y,y))", "R(a,b) ∧ R(b,b)", "¬P(f(a0))", "¬¬∃z P(f(z))"]
    {
        assert!(is_analytic(&root, &formula(yes)), "{yes}");
    }
    let others =
        ["B", "¬¬A", "A ∨ A", "R(a,b) ∧ R(b,a)", "∃y (R(y,y) ∧ R(y,y))", "P(a)", "∀x P(f(x))"];
    for no in others {
        assert!(!is_analytic(&root, &formula(no)), "{no}");
    }
}
