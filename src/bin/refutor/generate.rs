use clap::builder::{PossibleValuesParser, TypedValueParser};
use refutor::homework::sheet;
use refutor::tutor::exercise::Saved;
use refutor::tutor::generator::{Choice, Difficulty, Fragment, Kind, Recipe};

use crate::failure::Outcome;
use crate::output;

#[derive(clap::Args)]
pub struct Arguments {
    /// What is asked
    #[arg(long, default_value = "valid", value_parser = choice::<Kind>())]
    kind: Kind,
    /// Which part of the logic
    #[arg(long, default_value = "propositional", value_parser = choice::<Fragment>())]
    fragment: Fragment,
    /// How long a proof is
    #[arg(long, default_value = "medium", value_parser = choice::<Difficulty>())]
    difficulty: Difficulty,
    /// The seed of the first exercise. Each further one takes the next
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// How many exercises
    #[arg(long, default_value_t = 1)]
    count: u64,
}

fn choice<C: Choice + Send + Sync>() -> impl TypedValueParser<Value = C> {
    let keys = PossibleValuesParser::new(C::ALL.iter().map(|choice| choice.key()));
    keys.try_map(|key| C::from_key(&key).ok_or("it is none of the possible values"))
}

pub fn run(
    &Arguments { kind, fragment, difficulty, seed, count }: &Arguments,
    json: bool,
) -> Outcome {
    (0..count).try_for_each(|offset| {
        let recipe = Recipe { kind, fragment, difficulty, seed: seed.wrapping_add(offset) };
        let fresh = recipe.make();
        if !json {
            return output::line(&sheet::line(&fresh.exercise.question));
        }
        let mut saved = serde_json::json!(Saved::new(fresh.exercise, None));
        saved["recipe"] = recipe.name().into();
        saved["verdict"] = serde_json::json!(fresh.verdict);
        output::json(&saved)
    })
}
