mod support;

use refutor::analysis::{self, Cause, Condition, Extent, Origin, Outlook, weight};
use refutor::jobs::analysis::{Analyse, ColourPath, Finish};
use refutor::jobs::{Json, round_trip};
use refutor::kernel::{NodeId, Refusal, Status, Tableau};
use refutor::random::Random;
use refutor::search::compactness;
use refutor::search::fair::{Construction, Strategy};
use refutor::syntax::{Formula, Notation};
use support::generate::{self, FRAGMENTS, Fragment};
use support::{formula, play, sequent, term};

fn block(text: &str) -> Vec<Formula> {
    sequent(&format!("{text} ⇒")).block()
}

fn outlook(text: &str) -> Outlook {
    analysis::outlook_of(&block(text))
}

fn random_tableaux(seed: u64, fragments: &[Fragment]) -> impl Iterator<Item = Tableau> {
    let mut random = Random::new(seed);
    fragments.iter().cycle().take(300).map(move |&fragment| {
        let mut tableau = Tableau::new(generate::sequent(&mut random, fragment, 3));
        generate::play(&mut random, &mut tableau, 30);
        tableau
    })
}

#[test]
fn a_negation_weighs_one_and_the_other_operators_two() {
    assert_eq!(weight(&formula("¬∀x (P(x) → ¬Q)")), 6);
    assert_eq!(weight(&formula("P ↔ Q")), 3);
}

#[test]
fn each_step_but_gamma_makes_the_block_lighter() {
    for tableau in random_tableaux(1, &FRAGMENTS) {
        let total = |id| tableau.branch(id).block().map(weight).sum::<usize>();
        for id in tableau.nodes().filter(|&id| !tableau.is_leaf(id)) {
            let is_gamma = tableau.action(id).unwrap().rule().is_gamma();
            assert!(is_gamma || tableau.children(id).iter().all(|&it| total(it) < total(id)));
        }
    }
}

#[test]
fn the_propositional_bounds_hold() {
    for tableau in random_tableaux(2, &[Fragment::Propositional]) {
        let bound = analysis::propositional_bound(&tableau).unwrap();
        let Extent { height, leaves } = analysis::extent(&tableau);
        assert!(height <= bound && leaves.next_power_of_two().ilog2() as usize <= bound);
    }
    assert_eq!(analysis::propositional_bound(&play("∀x P(x) ⇒", "")), None);
    assert_eq!(analysis::propositional_bound(&play("P ⇒ Q", "cut R")), None);
}

#[test]
fn parameters_stay_within_their_bound() {
    for tableau in random_tableaux(3, &FRAGMENTS) {
        let counts = analysis::parameter_counts(&tableau);
        assert_eq!(counts.len(), tableau.leaf_count());
        for count in counts {
            assert_eq!(count.parameters, tableau.branch(count.leaf).parameters().len());
            assert!(count.parameters <= count.bound());
        }
    }
}

#[test]
fn a_vacuous_witness_raises_the_bound_and_a_cut_may_raise_the_count() {
    let count = analysis::parameter_counts(&play("∃x A, P(a) ⇒", "∃x A @ b; cut P(c)"))[0];
    assert_eq!((count.parameters, count.cut_constants, count.bound()), (3, 1, 4));
}

#[test]
fn without_cuts_each_formula_is_traced_to_the_root() {
    for tableau in random_tableaux(4, &FRAGMENTS) {
        for trace in analysis::traces(&tableau) {
            assert!(matches!(trace.origin, Origin::Root { part, .. } if part.is_sentence()));
        }
    }
}

#[test]
fn a_trace_names_the_part_and_owns_up_to_cuts_and_equations() {
    let moves = "¬∃x R(x,a) @ b; cut Q ∧ Q; Q ∧ Q; 4: S(a) by a = b to S(b)";
    let traces = analysis::traces(&play("a = b, S(a) ⇒ ∃x R(x,a)", moves));
    let origins: Vec<_> = traces.into_iter().map(|trace| trace.origin).collect();
    let first = Origin::Root { root: formula("¬∃x R(x,a)"), part: formula("R(x,a)") };
    assert_eq!(origins, [first, Origin::Cut, Origin::Cut, Origin::Cut, Origin::Identity]);
}

#[test]
fn a_formula_is_traced_to_the_part_that_gave_it_and_not_to_one_like_it() {
    let drinker = "¬∃x (P(x) → ∀y P(y)) @ a0; ¬(P(a0) → ∀y P(y)); ¬∀y P(y) @ b";
    let last = analysis::traces(&play("⇒ ∃x (P(x) → ∀y P(y))", drinker)).pop().unwrap();
    assert_eq!(last.formula, formula("¬P(b)"));
    assert!(matches!(last.origin, Origin::Root { part, .. } if part == formula("P(y)")));
}

#[test]
fn stratification_neither_gives_an_end_nor_is_needed_for_one() {
    let endless = "∀x (∀y R(x,y) → Q(x))";
    assert_eq!(analysis::unstratified(&block(endless)), None);
    let cause = Cause::Witnesses { gamma: formula(endless), delta: formula("¬∀y R(x,y)") };
    assert_eq!(outlook(endless), Outlook::Undetermined(cause));
    let pair = (formula("¬∃x P(x)"), formula("∃x P(x)"));
    assert_eq!(analysis::unstratified(&block("¬∃x P(x)")), Some(pair));
    assert_eq!(outlook("¬∃x P(x)"), Outlook::Ends);
}

#[test]
fn witnesses_and_functions_keep_a_branch_from_completing() {
    assert!(matches!(outlook("∀x ∃y R(x,y)"), Outlook::NeverCompletes(Cause::Witnesses { .. })));
    assert!(matches!(outlook("∀x P(x), Q(f(a))"), Outlook::NeverCompletes(Cause::Function { .. })));
    assert!(matches!(outlook("A ∨ ∀x P(f(x))"), Outlook::Undetermined(_)));
    assert!(matches!(outlook("∀x (P(x) ∧ ∀y ∃z Q(z))"), Outlook::Undetermined(_)));
    assert_eq!(outlook("∀x ∃y P(x), ∀x ∃y Q(y)"), Outlook::Ends);
    assert_eq!(outlook("P(f(a)), ∀x A"), Outlook::Ends);
}

#[test]
fn the_fair_construction_bears_out_each_outlook() {
    let mut random = Random::new(5);
    let (mut ending, mut endless) = (0, 0);
    for round in 0..400 {
        let sequent = generate::sequent(&mut random, FRAGMENTS[1 + round % 4], 2);
        let outlook = analysis::outlook_of(&sequent.block());
        let mut construction = Construction::new(Tableau::new(sequent), Strategy::Priority);
        let most = if outlook == Outlook::Ends { 5000 } else { 40 };
        let has_ended = (0..most).any(|_| construction.step().is_none());
        let tableau = construction.tableau();
        match outlook {
            Outlook::Ends => {
                ending += 1;
                assert!(has_ended, "{}", tableau.sequent());
            }
            Outlook::NeverCompletes(_) => {
                endless += 1;
                assert_ne!(tableau.status(), Status::CompletedOpen, "{}", tableau.sequent());
            }
            Outlook::Undetermined(_) => {}
        }
    }
    assert!(ending > 100 && endless > 20, "{ending} {endless}");
}

#[test]
fn a_completed_branch_meets_every_hintikka_condition() {
    let mut completed = 0;
    for tableau in random_tableaux(6, &FRAGMENTS) {
        let Some(leaf) = tableau.completed_leaf() else { continue };
        completed += 1;
        assert!(analysis::hintikka(&tableau, leaf).iter().all(|it| it.is_met), "{tableau:?}");
    }
    assert!(completed > 80);
}

#[test]
fn an_unfinished_branch_shows_which_conditions_fail() {
    let tableau = play("A ∧ B, A ∨ C, D ∨ C, ∀x P(x), ∃x Q(x), ∃x P(x), A, P(a) ⇒", "");
    let checks = analysis::hintikka(&tableau, NodeId::ROOT);
    let unmet: Vec<_> = checks.into_iter().filter(|it| !it.is_met).map(|it| it.condition).collect();
    assert_eq!(unmet, [Condition::Alpha, Condition::Beta, Condition::Gamma, Condition::Delta]);
    let clashing = analysis::hintikka(&play("a = b, P(a) ⇒ P(b)", ""), NodeId::ROOT);
    assert!(clashing.iter().any(|check| !check.is_met));
}

#[test]
fn a_run_of_gamma_steps_is_one_herbrand_instance_and_an_idle_step_is_none() {
    let moves = "∀x ∀y R(x,y) @ b; ∀x ∀y R(x,y) @ a; ∀y R(a,y) @ b";
    let tableau = play("∀x ∀y R(x,y) ⇒ R(a,b)", moves);
    let instances = analysis::herbrand_instances(&tableau, &analysis::needed(&tableau).unwrap());
    let [instance] = &instances[..] else { panic!("{instances:?}") };
    assert_eq!(instance.terms, [term("a"), term("b")]);
    assert_eq!((&instance.gamma, &instance.result), (&formula("∀x ∀y R(x,y)"), &formula("R(a,b)")));
}

#[test]
fn the_worker_reports_on_a_closed_tableau() {
    let tableau = play("∀x P(x), Q ⇒ P(a)", "∀x P(x) @ a");
    let findings = round_trip(Analyse(Json(tableau)));
    let last = findings.last().unwrap().summary.text(Notation::Paper);
    assert_eq!(last, "The proof needs 2 of the 3 formulae of the root.");
}

#[test]
fn a_tableau_is_finished_by_the_prover_or_else_fairly() {
    let finished = |root, moves| round_trip(Finish(Json(play(root, moves)))).0;
    assert_eq!(finished("A ∨ B, ∀x P(x) ⇒ P(a)", "A ∨ B").status(), Status::Closed);
    assert_eq!(finished("∃x P(x) ⇒ ∀x P(x)", "").status(), Status::CompletedOpen);
    let endless = finished("∀x ∃y R(x,y) ⇒", "");
    assert_eq!((endless.status(), endless.step_count()), (Status::Unfinished, 12));
}

#[test]
fn an_endless_set_without_a_model_gives_a_finite_subset() {
    let chain = (0..).map(|at| formula(&format!("P{at} → P{}", at + 1)));
    let premises = block("P0, ¬P3, Q").into_iter().chain(chain);
    let run = compactness::run(premises, 100, 1000).unwrap();
    assert_eq!(run.tableau.status(), Status::Closed);
    assert_eq!(run.subset, Some(block("P0, ¬P3, P0 → P1, P1 → P2, P2 → P3")));
}

#[test]
fn a_later_premise_cannot_speak_of_an_earlier_witness() {
    let premises = block("∃x P(x), A, B, ¬P(b), ¬P(c)");
    let run = compactness::run(premises, 100, 1000).unwrap();
    assert_eq!((run.tableau.status(), run.subset), (Status::CompletedOpen, None));
}

#[test]
fn a_premise_that_changes_an_arity_is_refused() {
    let premises = [formula("P(a)"), formula("P(a,a)")];
    assert!(matches!(compactness::run(premises, 10, 10), Err(Refusal::Arity(_))));
}

#[test]
fn the_construction_replays_on_random_premises() {
    let (mut random, mut closed) = (Random::new(7), 0);
    for round in 0..150 {
        let premises =
            std::iter::repeat_with(|| generate::formula(&mut random, FRAGMENTS[round % 5], 2));
        let run = compactness::run(premises, 25, 300).unwrap();
        let has_closed = run.stages.last().unwrap().open_branches == 0;
        assert!(!has_closed || run.subset.is_some());
        closed += usize::from(has_closed);
    }
    assert!(closed > 50, "{closed}");
}

#[test]
fn an_odd_cycle_cannot_be_coloured_and_an_even_one_stays_open() {
    let colour = |shortcut| round_trip(ColourPath { shortcut, stages: 12 }).pop().unwrap().1.0;
    assert_eq!(analysis::needed(&colour(4)).unwrap().roots.len(), 5);
    assert_eq!(colour(3).status(), Status::Unfinished);
}
