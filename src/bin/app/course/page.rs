//! Loads the course, and shows what the address names.

use refutor::tutor::course::Course;
use refutor::tutor::generator::Recipe;

use super::{contents, fresh, lesson, progress, sitting};
use crate::prelude::*;

pub fn view(route: Route) -> Html {
    component::<Page>(Props { route })
}

#[derive(PartialEq, Properties)]
struct Props {
    route: Route,
}

#[function_component]
fn Page(Props { route }: &Props) -> Html {
    storage::use_changes(progress::PREFIX);
    let notation = settings::use_notation();
    let loaded = browser::use_text("data/course.json");
    let course = use_memo(loaded, |loaded| {
        let read = |json: Rc<str>| {
            serde_json::from_str::<Course>(&json).map_err(|error| error.to_string())
        };
        loaded.clone().map(|text| text.and_then(read))
    });
    let course = match &*course {
        Some(Ok(course)) => course,
        Some(Err(cause)) => return ui::page("Exercises").child(ui::alert(p(cause))).done(),
        None => return ui::busy("Loading…").class("late").done(),
    };
    let shown = match (route.segment(1), route.segment(2)) {
        ("", _) => Some(contents::view(course)),
        ("fresh", "") => Some(fresh::page()),
        ("fresh", name) => Recipe::from_name(name).map(|recipe| fresh::view(recipe, route)),
        (id, "") => course.lesson(id).map(|lesson| lesson::view(course, lesson, notation)),
        (id, number) => course.lesson(id).and_then(|lesson| {
            let place = lesson.places().nth(number.parse::<usize>().ok()?.checked_sub(1)?)?;
            Some(sitting::view(course, place, route))
        }),
    };
    shown.unwrap_or_else(|| {
        ui::page("No such exercise")
            .class("narrow")
            .child(ui::alert(p(
                "This address names no lesson and no exercise. The link may have been cut short.",
            )))
            .child(el("p").child(ui::link("#/exercises", "See all exercises")))
            .done()
    })
}
