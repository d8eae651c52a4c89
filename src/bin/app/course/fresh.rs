//! The generator: its panel, and the exercise that an address names.

use refutor::jobs::Json;
use refutor::jobs::exercises::Generate;
use refutor::tutor::exercise::{Exercise, Options};
use refutor::tutor::generator::{Choice, Difficulty, Fragment, Kind, Recipe};

use super::{lesson, sitting};
use crate::prelude::*;
use crate::solve;

/// Seeds are drawn below this, so that one can be read out to a class.
const SEEDS: f64 = 100_000.0;

pub const TITLE: &str = "Fresh exercises";
pub const ROUTE: &str = "#/exercises/fresh";

fn go_to(recipe: Recipe) {
    router::go(&format!("{ROUTE}/{}", recipe.name()));
}

fn reseeded(recipe: Recipe) -> Recipe {
    let step = 1 + (js_sys::Math::random() * (SEEDS - 1.0)) as u64;
    Recipe { seed: recipe.seed.wrapping_add(step) % SEEDS as u64, ..recipe }
}

/// A button that opens an exercise by the same recipe, with a new seed.
pub fn another(recipe: Recipe, label: &str) -> El {
    ui::button(label, move || go_to(reseeded(recipe)))
}

pub fn view(recipe: Recipe, route: &Route) -> Html {
    component::<Made>(Props { recipe, route: route.clone() })
}

#[derive(PartialEq, Properties)]
struct Props {
    recipe: Recipe,
    route: Route,
}

#[function_component]
fn Made(Props { recipe, route }: &Props) -> Html {
    let made = worker::use_job(*recipe, |&recipe| Some(Generate(recipe)));
    let exercise = match made.as_deref() {
        None => div("page").child(ui::busy("Making an exercise…").class("late")).done(),
        Some(Err(failure)) => div("page").child(ui::alert(p(failure))).done(),
        Some(Ok(Json(fresh))) => {
            let options = Options { commit: fresh.verdict.is_some(), ..Options::default() };
            solve::embedded(route, Exercise { options, ..fresh.exercise.clone() }, Callback::noop())
        }
    };
    let about = format!(
        "{} · {} · seed {}",
        recipe.fragment.title(),
        recipe.difficulty.title(),
        recipe.seed
    );
    let about = div("row").child(lesson::back(ROUTE, TITLE)).child(span("muted").text(about));
    sitting::frame(about, div("row").child(another(*recipe, "Another like this")), exercise)
}

pub fn page() -> Html {
    router::set_title(TITLE);
    div("page course")
        .child(lesson::back("#/exercises", "All lessons"))
        .child(el("h1").text(TITLE))
        .child(component::<Panel>(()))
        .done()
}

pub fn section() -> El {
    el("section").class("stack").child(el("h2").text(TITLE)).child(component::<Panel>(()))
}

#[function_component]
fn Panel() -> Html {
    let recipe = use_state(|| Recipe {
        kind: Kind::Validity,
        fragment: Fragment::Propositional,
        difficulty: Difficulty::Medium,
        seed: 0,
    });
    let (seed, is_refused) = (use_node_ref(), use_state(|| false));
    let (field, chosen, refuse) = (seed.clone(), *recipe, is_refused.setter());
    let submit = move || match browser::value_of(&field).trim() {
        "" => go_to(reseeded(chosen)),
        typed => {
            typed.parse().map_or_else(|_| refuse.set(true), |seed| go_to(Recipe { seed, ..chosen }))
        }
    };
    let input = el("input").node_ref(&seed).attr("inputmode", "numeric").attr("placeholder", "any");
    let choices = div("course-recipe")
        .child(menu("Question", &recipe, chosen.kind, |recipe, kind| Recipe { kind, ..recipe }))
        .child(menu("Logic", &recipe, chosen.fragment, |recipe, fragment| Recipe {
            fragment,
            ..recipe
        }))
        .child(menu("Difficulty", &recipe, chosen.difficulty, |recipe, difficulty| Recipe {
            difficulty,
            ..recipe
        }))
        .child(ui::field("Seed", input.attr("aria-invalid", *is_refused)))
        .child(el("button").class("button primary").text("Make an exercise"));
    let (least, most) = chosen.par().into_inner();
    let par = format!(
        "The verdict can go either way. Where it takes a proof, that has {least} to {most} steps. "
    );
    let promise = p(if chosen.kind == Kind::Symbolisation { "" } else { &par })
        .text("A seed gives everyone the same exercise.")
        .class("muted");
    let refusal = is_refused
        .then(|| ui::alert(p("A seed is a whole number, such as 42. Leave it empty for any.")));
    el("form")
        .class("card stack")
        .on_submit(submit)
        .child(choices)
        .maybe(refusal)
        .child(promise)
        .done()
}

fn menu<C: Choice>(
    label: &str,
    recipe: &UseStateHandle<Recipe>,
    chosen: C,
    with: fn(Recipe, C) -> Recipe,
) -> El {
    let titles: Vec<_> = C::ALL.iter().map(|choice| choice.title()).collect();
    let (place, recipe) =
        (C::ALL.iter().position(|&choice| choice == chosen).unwrap_or(0), recipe.clone());
    ui::field(
        label,
        ui::select(&titles, place, move |index| recipe.set(with(*recipe, C::ALL[index]))),
    )
}
