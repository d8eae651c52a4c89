use std::collections::BTreeSet;

use refutor::formats::lk::DerivationFile;
use refutor::kernel::Tableau;
use refutor::limits::MAX_STEPS;
use refutor::lk::Derivation;
use refutor::random::Random;
use refutor::search::{Budget, Outcome, settle};
use refutor::syntax::{Name, Sequent};
use refutor::transform::lk_lemmas::{invert_negation, proper_parameter, purify, rename};
use refutor::transform::{Failure, Size, from_lk, to_lk};

use crate::proofs::{RANDOM, assert_proves, json, shared};
use crate::support::generate::{self, FRAGMENTS};
use crate::support::lk::derive;
use crate::support::{formula, play, sequent, shared_cases};

#[track_caller]
fn assert_derives(derivation: &Derivation, sequent: &Sequent) {
    let again = DerivationFile::from(derivation).check().unwrap();
    assert!(
        again.end().unwrap().has_sides_of(sequent),
        "{} is not {sequent}",
        again.end().unwrap()
    );
}

#[track_caller]
fn there_and_back(tableau: &Tableau) -> Derivation {
    let derivation =
        to_lk::derivation(tableau).unwrap_or_else(|why| panic!("{why} {}", json(tableau)));
    assert_derives(&derivation, tableau.sequent());
    assert_eq!(derivation.cuts(), Size::of(tableau).cuts);
    let back = from_lk::tableau(&derivation, MAX_STEPS);
    let back = back.unwrap_or_else(|why| panic!("{why} {}", json(tableau)));
    assert_proves(&back, tableau.sequent());
    assert!(back.step_count() <= tableau.step_count());
    derivation
}

#[test]
fn the_papers_example_keeps_its_skeleton() {
    let tableau = play("P ∨ Q ⇒ ¬P → Q", "¬(¬P → Q); P ∨ Q");
    let both = to_lk::outline(&tableau);
    let describe = |(goal, partner): (&refutor::lk::Goal, &refutor::kernel::NodeId)| {
        let rule = goal.inference.as_ref().unwrap().rule.name();
        format!("{}: {} by {rule} {}", partner.index(), goal.sequent(), goal.weakenings())
    };
    assert_eq!(
        both.outline.goals().iter().zip(&both.partners).map(describe).collect::<Vec<_>>(),
        [
            "0: P ∨ Q ⇒ ¬P → Q by →d ",
            "1: P ∨ Q, ¬P ⇒ Q by ∨s ",
            "2: ¬P, P ⇒ Q by ¬s ",
            "3: ¬P, Q ⇒ Q by Ax Ws",
            "2: P ⇒ Q, P by Ax Wd",
        ]
    );
    there_and_back(&tableau);
}

#[test]
fn each_open_leaf_is_an_open_goal() {
    let mut random = Random::new(3);
    for fragment in FRAGMENTS.repeat(20) {
        let mut tableau = Tableau::new(generate::sequent(&mut random, fragment, 3));
        generate::play(&mut random, &mut tableau, 8);
        let both = to_lk::outline(&tableau);
        let open: BTreeSet<_> = both.outline.open_goals().map(|goal| both.partners[goal]).collect();
        assert_eq!(open, tableau.open_leaves().collect());
        for (goal, &node) in both.outline.goals().iter().zip(&both.partners) {
            let block = goal.sequent().block();
            assert!(tableau.branch(node).block().all(|formula| block.contains(formula)));
        }
    }
}

#[test]
fn closed_tableaux_go_to_lk_and_back() {
    RANDOM.iter().chain(&shared()).for_each(|tableau| drop(there_and_back(tableau)));
}

#[test]
fn the_provers_proofs_go_to_lk_and_back() {
    let further =
        shared_cases("sequents.jsonl").into_iter().filter(|case| case["verdict"] == "valid");
    let further = further.map(|case| sequent(case["sequent"].as_str().unwrap()));
    let own = ["⇒ ∃x (P(x) → ∀y P(y))", "⇒ (P ↔ Q) ↔ (Q ↔ P)", "¬⊥ → ¬⊤ ⇒", "a = b ⇒ f(b) = f(a)"];
    for (index, root) in own.map(sequent).into_iter().chain(further).enumerate() {
        match settle(&root, &mut Budget::new(Budget::SECOND / 500)) {
            Outcome::Valid(steps) => drop(there_and_back(&Tableau::replay(root, &steps).unwrap())),
            _ => assert!(index >= own.len(), "{root}"),
        }
    }
}

#[test]
fn two_sequents_with_one_block_keep_their_own_derivations() {
    let [one, other] = ["¬¬P, ¬P ⇒", "⇒ ¬P, P"].map(|root| play(root, "¬¬P"));
    assert_eq!(one.sequent().block(), other.sequent().block());
    assert_ne!(there_and_back(&one).end(), there_and_back(&other).end());
}

#[test]
fn a_formula_may_stand_in_the_block_for_both_sides() {
    there_and_back(&play("¬(P → P) ⇒ P → P", "¬(P → P)"));
    there_and_back(&play("P(a) ⇒ ∃x P(x)", "¬∃x P(x) @ a"));
}

#[test]
fn the_hauptsatz_keeps_the_end_sequent_and_leaves_no_cut() {
    for tableau in RANDOM.iter().filter(|tableau| tableau.step_count() < 15) {
        let (_, result) =
            from_lk::hauptsatz(&to_lk::derivation(tableau).unwrap(), MAX_STEPS).unwrap();
        assert_derives(&result, tableau.sequent());
        assert_eq!(result.cuts(), 0);
    }
}

#[test]
fn lk_may_use_names_that_a_tableau_may_not() {
    let lines =
        |on: &str| format!("P({on}) ⇒ P({on}) | Ax; ∀x P(x) ⇒ P({on}) | ∀s | 0 | ∀x P(x) | {on}");
    for text in [
        // A term that the end-sequent lacks; a₀ as a proper parameter; one that is weakened in further down.
        format!("{}; ∀x P(x) ⇒ ∃x P(x) | ∃d | 1 | ∃x P(x) | f(c)", lines("f(c)")),
        format!("{}; ∀x P(x) ⇒ ∀y P(y) | ∀d | 1 | ∀y P(y) | a0", lines("a0")),
        format!(
            "{}; ∀x P(x) ⇒ ∀y P(y) | ∀d | 1 | ∀y P(y) | b; ∀x P(x), Q(b) ⇒ ∀y P(y) | Ws | 2 | Q(b)",
            lines("b")
        ),
        // A compound axiom whose formula has been taken apart on the way.
        "P ∧ Q ⇒ P ∧ Q | Ax; P ∧ Q, P ⇒ P ∧ Q | Ws | 0 | P; P ∧ Q, P, Q ⇒ P ∧ Q | Ws | 1 | Q; \
         P ∧ Q ⇒ P ∧ Q | ∧s | 2 | P ∧ Q"
            .to_owned(),
    ] {
        let derivation = derive(&text);
        assert_proves(&from_lk::tableau(&derivation, 100).unwrap(), derivation.end().unwrap());
    }
}

#[test]
fn shared_lines_that_unfold_too_far_meet_the_limit() {
    let doubled = (0..60).map(|line| format!("; P ∧ P ⇒ P ∧ P | Cut | {line} {line} | P ∧ P"));
    let derivation = derive(&format!("P ∧ P ⇒ P ∧ P | Ax{}", doubled.collect::<String>()));
    assert_eq!(from_lk::tableau(&derivation, 500).err(), Some(Failure::TooLarge { limit: 500 }));
}

#[test]
fn pure_parameters_are_distinct_and_keep_the_height() {
    for tableau in RANDOM.iter() {
        let derivation = to_lk::derivation(tableau).unwrap();
        let pure = purify(&derivation, &[Name::new("e")]).unwrap();
        assert_derives(&pure, tableau.sequent());
        assert_eq!(pure.height(), derivation.height());
        let mut seen = BTreeSet::from([Name::new("e")]);
        assert!(
            pure.lines().iter().filter_map(proper_parameter).all(|name| seen.insert(name.clone()))
        );
        let renamed = rename(&pure, &Name::new("a"), &Name::new("e")).unwrap();
        assert_eq!(renamed.height(), derivation.height());
        assert!(renamed.end().unwrap().signature().get(&Name::new("a")).is_none());
    }
}

#[test]
fn a_proper_parameter_is_not_renamed() {
    let derivation = derive("⇒ b = b | Refl; ⇒ ∀x x = x | ∀d | 0 | ∀x x = x | b");
    let (a, b) = (Name::new("a"), Name::new("b"));
    for (old, new) in [(&a, &b), (&b, &a)] {
        assert_eq!(rename(&derivation, old, new).err(), Some(Failure::ProperParameter(b.clone())));
    }
}

#[test]
fn inverting_each_negation_turns_a_block_into_its_sequent() {
    for tableau in RANDOM.iter().filter(|tableau| tableau.step_count() < 20) {
        let block = Sequent::new(tableau.sequent().block(), Vec::new());
        let mut derivation = there_and_back(&Tableau::replay(block, &tableau.steps()).unwrap());
        for negation in tableau.sequent().block() {
            let (Some(negand), Some(end)) = (negation.negand(), derivation.end()) else { continue };
            let left = end.premises().iter().filter(|&one| *one != negation).cloned().collect();
            let wanted =
                Sequent::new(left, [end.conclusions(), std::slice::from_ref(negand)].concat());
            derivation = invert_negation(&derivation, &negation).unwrap();
            assert_derives(&derivation, &wanted);
        }
    }
}

#[test]
fn inversion_goes_on_above_a_premise_that_keeps_the_negation() {
    let kept = derive(
        "P(a) ⇒ P(a) | Ax; P(a), ¬∃x P(x) ⇒ P(a) | Ws | 0 | ¬∃x P(x); \
         P(a), ¬∃x P(x) ⇒ ∃x P(x) | ∃d | 1 | ∃x P(x) | a; P(a), ¬∃x P(x) ⇒ | ¬s | 2 | ¬∃x P(x)",
    );
    assert_derives(
        &invert_negation(&kept, &formula("¬∃x P(x)")).unwrap(),
        &sequent("P(a) ⇒ ∃x P(x)"),
    );
    let axiom = derive("¬P ⇒ ¬P | Ax");
    assert_derives(&invert_negation(&axiom, &formula("¬P")).unwrap(), &sequent("⇒ ¬P, P"));
    assert_eq!(
        invert_negation(&axiom, &formula("¬Q")).err(),
        Some(Failure::NotAtRoot(formula("¬Q")))
    );
}
