use refutor::homework::{Survey, sheet};
use refutor::jobs::exercises::Generate;
use refutor::jobs::round_trip;
use refutor::search::{Budget, Outcome, settle};
use refutor::syntax::{Formula, Kind as Shape, Sequent};
use refutor::tutor::exercise::{Question, Standing, Work};
use refutor::tutor::generator::{Choice, Difficulty, Fragment, Fresh, Kind, Recipe};
use refutor::tutor::hint::follow;
use refutor::tutor::symbolise::Key;

use crate::support::sample;

const EFFORT: u64 = 200_000;

fn recipes(seed: u64) -> Vec<Recipe> {
    let mut recipes = Vec::new();
    for &kind in Kind::ALL {
        for &fragment in Fragment::ALL {
            recipes.extend(Difficulty::ALL.iter().map(|&difficulty| Recipe {
                kind,
                fragment,
                difficulty,
                seed,
            }));
        }
    }
    recipes
}

fn line(recipe: Recipe, Fresh { exercise, verdict }: &Fresh) -> String {
    let question = sheet::line(&exercise.question).replace('\n', " / ");
    let given: String =
        exercise.given(0).iter().map(|step| format!(" / {}", step.action.formula())).collect();
    format!(
        "{} / {question}{given} / {}",
        recipe.name(),
        serde_json::json!(verdict).as_str().unwrap_or("none")
    )
}

fn has_countermodel(premises: Vec<Formula>, conclusion: &Formula) -> bool {
    let sequent = Sequent::new(premises, vec![conclusion.clone()]);
    matches!(settle(&sequent, &mut Budget::new(EFFORT)), Outcome::Invalid(_))
}

/// Checks each promise by the prover, of which the generator knows nothing.
fn keeps_its_promises(recipe: Recipe, fresh: &Fresh) {
    let (Fresh { exercise, verdict }, name) = (fresh, line(recipe, fresh));
    if let Question::Symbolisation(task) = &exercise.question {
        let key = Key::of(task);
        assert!(
            key.glosses.len() == key.signature.symbols().len() && key.signature.clash().is_none(),
            "{name}"
        );
        assert!(!task.english.contains('{'), "{name}");
        return;
    }
    let survey = Survey::of(exercise);
    assert_eq!(survey.verdict, *verdict, "{name}");
    assert!(
        survey.par().is_none_or(|par| recipe.par().contains(&par)),
        "{name}: par {:?}",
        survey.par()
    );
    let block = exercise.question.sequents()[0].block();
    for (index, formula) in block.iter().enumerate() {
        formula.each_subformula(&mut |part| {
            assert!(
                !matches!(part.kind(), Shape::Quantified(_, scope) if scope.is_vacuous()),
                "{name}"
            );
        });
        let others = [&block[..index], &block[index + 1..]].concat();
        assert!(
            others.is_empty() || has_countermodel(others, formula),
            "{name}: {formula} is idle"
        );
    }
    let work = follow(exercise, Work::start(exercise).unwrap(), EFFORT).work;
    assert_eq!(Some(exercise.judge(&work)), verdict.map(Standing::Earned), "{name}");
}

#[test]
fn each_recipe_gives_its_frozen_exercise_which_keeps_its_promises() {
    let frozen = sample("generator-1.txt");
    assert_eq!(frozen.lines().count(), recipes(1).len());
    for (recipe, frozen) in recipes(1).into_iter().zip(frozen.lines()) {
        let fresh = round_trip(Generate(recipe)).0;
        assert_eq!(line(recipe, &fresh), frozen);
        assert_eq!(Recipe::from_name(&recipe.name()), Some(recipe));
        keeps_its_promises(recipe, &fresh);
    }
}

#[test]
fn seeds_give_each_verdict_and_many_exercises() {
    for &kind in Kind::ALL {
        let mut made = Vec::new();
        for seed in 2..18 {
            let fragment = Fragment::ALL[seed as usize % 2];
            let recipe = Recipe { kind, fragment, difficulty: Difficulty::Easy, seed };
            let fresh = recipe.make();
            keeps_its_promises(recipe, &fresh);
            if !made.contains(&fresh) {
                made.push(fresh);
            }
        }
        assert!(made.len() >= 14, "{kind:?}");
        for &verdict in made[0].exercise.question.verdicts() {
            assert!(made.iter().any(|fresh| fresh.verdict == Some(verdict)), "{verdict:?}");
        }
    }
}

#[test]
#[ignore = "takes over a minute in a debug build"]
fn fifteen_more_seeds_of_each_recipe_keep_their_promises() {
    (100..115).flat_map(recipes).for_each(|recipe| keeps_its_promises(recipe, &recipe.make()));
}
