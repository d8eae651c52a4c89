use std::collections::BTreeSet;

use refutor::kernel::{NodeId, Refusal, Shape, Tableau};
use refutor::random::Random;
use refutor::syntax::{Formula, Name, Sequent};
use refutor::transform::lemmas::{invert, rename_witness, substitute, weaken, witnesses};
use refutor::transform::subformula::degree;
use refutor::transform::{Failure, Size, generalized_closure};

use crate::proofs::{RANDOM, assert_proves, json};
use crate::support::generate::{self, FRAGMENTS};
use crate::support::{formula, play, sequent, term};

/// The result is closed, has the promised block at its root, and is no higher.
#[track_caller]
fn check(before: &Tableau, after: Result<Tableau, Failure>, block: Vec<Formula>) {
    let after = after.unwrap_or_else(|failure| panic!("{failure} {}", json(before)));
    assert_proves(&after, after.sequent());
    assert_eq!(BTreeSet::from_iter(after.sequent().block()), BTreeSet::from_iter(block));
    assert!(Size::of(&after).height <= Size::of(before).height, "{}", json(before));
}

#[test]
fn generalized_closure_stays_within_twice_the_degree() {
    let mut random = Random::new(7);
    for fragment in FRAGMENTS.repeat(40) {
        let [theta, other] = [4, 1].map(|depth| generate::formula(&mut random, fragment, depth));
        let root = Sequent::new(vec![other, theta.clone()], vec![theta.clone()]);
        let closed =
            generalized_closure(&Tableau::new(root.clone()), NodeId::ROOT, &theta).unwrap();
        assert_proves(&closed, &root);
        assert!(Size::of(&closed).height <= 2 * degree(&theta), "{theta}");
    }
    let lone =
        generalized_closure(&Tableau::new(sequent("P ∧ Q ⇒")), NodeId::ROOT, &formula("P ∧ Q"));
    assert_eq!(lone.err(), Some(Refusal::NotInBlock { formula: formula("¬(P ∧ Q)") }));
}

#[test]
fn renaming_a_witness_keeps_the_root_and_every_step() {
    for tableau in RANDOM.iter() {
        for (node, _) in witnesses(tableau).into_iter().take(2) {
            let renamed = rename_witness(tableau, node, &Name::new("w")).unwrap();
            assert_eq!(Size::of(&renamed), Size::of(tableau));
            assert!(witnesses(&renamed).iter().any(|(_, name)| name.as_str() == "w"));
            check(tableau, Ok(renamed), tableau.sequent().block());
        }
    }
}

#[test]
fn substitution_keeps_the_height() {
    for (tableau, new) in RANDOM.iter().zip(["b", "c", "a0", "f(b)"].into_iter().cycle()) {
        let replace = |formula: &Formula| {
            formula.replace_terms(&mut |old| (*old == term("a")).then(|| term(new)))
        };
        let block = tableau.sequent().block().iter().map(replace).collect();
        check(tableau, substitute(tableau, &Name::new("a"), &term(new)), block);
    }
}

#[test]
fn weakening_keeps_the_height() {
    let mut random = Random::new(11);
    for tableau in RANDOM.iter() {
        let more = vec![generate::formula(&mut random, FRAGMENTS[4], 2), formula("R(b,c)")];
        check(tableau, weaken(tableau, &more), [tableau.sequent().block(), more].concat());
    }
}

#[test]
fn each_rule_is_invertible_and_keeps_the_height() {
    for (tableau, on) in RANDOM.iter().zip(["a", "b", "c", "a0", "f(d)"].into_iter().cycle()) {
        let (block, on) = (tableau.sequent().block(), term(on));
        for principal in &block {
            let halves = match Shape::of(principal) {
                Shape::Literal => continue,
                Shape::Alpha(parts) => vec![parts],
                Shape::Beta(left, right) => vec![left, right],
                Shape::Gamma(scope) => vec![vec![principal.clone(), scope.instance(&on)]],
                Shape::Delta(scope) => vec![vec![scope.instance(&on)]],
            };
            let results = invert(tableau, principal, Some(&on)).unwrap();
            assert_eq!(results.len(), halves.len());
            for (result, half) in results.into_iter().zip(halves) {
                let rest = block.iter().filter(|&formula| formula != principal).cloned();
                check(tableau, Ok(result), rest.chain(half).collect());
            }
        }
    }
}

#[test]
fn a_constant_lost_with_the_other_half_becomes_a0() {
    let tableau = play("Q(c) ∨ S, ∀x P(x) ⇒ ∃x P(x)", "∀x P(x) @ c; ¬∃x P(x) @ c");
    let halves = invert(&tableau, &formula("Q(c) ∨ S"), None).unwrap();
    let terms = halves.iter().map(|half| half.steps()[0].action.term().unwrap().clone());
    assert_eq!(terms.collect::<Vec<_>>(), [term("c"), term("a0")]);
}

#[test]
fn merged_delta_formulae_share_the_earlier_witness() {
    let moves = "∃x R(x,a) @ c; ∃x R(x,b) @ d; ∀x ¬R(x,b) @ d";
    let tableau = play("∃x R(x,a), ∃x R(x,b), ∀x ¬R(x,b) ⇒", moves);
    let merged = substitute(&tableau, &Name::new("a"), &term("b")).unwrap();
    assert_eq!(
        merged.steps(),
        play("∃x R(x,b), ∀x ¬R(x,b) ⇒", "∃x R(x,b) @ c; ∀x ¬R(x,b) @ c").steps()
    );
}

#[test]
fn the_lemmas_refuse_what_they_do_not_cover() {
    let tableau = play("∃x P(f(x)) ⇒ ∃x P(x)", "∃x P(f(x)) @ b; ¬∃x P(x) @ f(b)");
    let rename = |node, name| rename_witness(&tableau, node, &Name::new(name)).err();
    assert_eq!(rename(NodeId::ROOT, "f"), Some(Failure::NameInUse(Name::new("f"))));
    assert_eq!(rename(NodeId::ROOT, "a0"), Some(Refusal::ReservedWitness.into()));
    assert_eq!(rename(tableau.children(NodeId::ROOT)[0], "c"), Some(Failure::NotAWitness));
    assert_eq!(substitute(&tableau, &Name::a0(), &term("c")).err(), Some(Failure::Reserved));
    for clash in
        [substitute(&tableau, &Name::new("f"), &term("c")), weaken(&tableau, &[formula("P")])]
    {
        assert!(matches!(clash, Err(Failure::Refused(Refusal::Arity(_)))));
    }
    assert_eq!(invert(&tableau, &formula("Q"), None).err(), Some(Failure::NotAtRoot(formula("Q"))));
    let open = Tableau::new(sequent("P ⇒ Q"));
    assert_eq!(weaken(&open, &[formula("Q")]).err(), Some(Failure::NotClosed));
}
