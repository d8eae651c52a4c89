use refutor::formats::TableauFile;
use refutor::kernel::{Status, Tableau};
use refutor::random::Random;
use refutor::syntax::Signature;

use crate::support::generate::{self, FRAGMENTS, Fragment};
use crate::support::{oracle, shared_cases};

#[test]
fn a_closed_tableaus_root_has_no_small_model_and_each_completed_leaf_gives_one() {
    let (mut random, mut closed, mut completed) = (Random::new(1), 0, 0);
    for round in 0..600 {
        let mut tableau = Tableau::new(generate::sequent(&mut random, FRAGMENTS[round % 5], 3));
        generate::play(&mut random, &mut tableau, 40);
        let sequent = tableau.sequent();
        if tableau.status() == Status::Closed {
            closed += 1;
            assert_eq!(
                oracle::smallest_countermodel(sequent, if round % 5 < 3 { 2 } else { 1 }),
                None,
                "{sequent}"
            );
        }
        for model in tableau.open_leaves().filter_map(|leaf| tableau.branch(leaf).hintikka_model())
        {
            completed += 1;
            assert!(
                sequent.block().iter().all(|formula| oracle::truth(
                    &model,
                    formula,
                    &mut Vec::new()
                )),
                "{sequent}"
            );
        }
    }
    assert!(closed > 40 && completed > 200, "{closed} closed, {completed} completed");
}

#[test]
fn a_propositional_verdict_is_the_truth_tables() {
    let mut random = Random::new(2);
    for _ in 0..400 {
        let mut tableau = Tableau::new(generate::sequent(&mut random, Fragment::Propositional, 3));
        generate::play(&mut random, &mut tableau, 10_000);
        let refuted = oracle::smallest_countermodel(tableau.sequent(), 1).is_some();
        assert_eq!(
            tableau.status(),
            if refuted { Status::CompletedOpen } else { Status::Closed },
            "{}",
            tableau.sequent()
        );
    }
}

#[test]
fn the_evaluator_agrees_with_tarskis_definition() {
    let mut random = Random::new(3);
    for _ in 0..300 {
        let formula = generate::formula(&mut random, Fragment::Functions, 4);
        for model in oracle::models(&Signature::of([&formula]), 2).step_by(37).take(8) {
            assert_eq!(
                model.satisfies(&formula),
                Ok(oracle::truth(&model, &formula, &mut Vec::new())),
                "{formula}"
            );
        }
    }
}

#[test]
fn the_kernel_agrees_with_each_shared_tableau() {
    for case in shared_cases("tableaux.jsonl") {
        let file: TableauFile = serde_json::from_value(case["tableau"].clone()).unwrap();
        let (status, step) = match file.replay() {
            Err(refused) => ("refused", Some(refused.index as u64)),
            Ok(tableau) => match tableau.status() {
                Status::Closed => ("closed", None),
                Status::CompletedOpen => {
                    (tableau.countermodel().map_or("without a model", |_| "completed-open"), None)
                }
                Status::Unfinished => ("unfinished", None),
            },
        };
        assert_eq!(
            (Some(status), step),
            (case["expect"]["status"].as_str(), case["expect"]["step"].as_u64()),
            "{}",
            case["id"]
        );
    }
}
