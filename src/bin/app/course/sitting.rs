//! One exercise of the course, under a bar that leads to its neighbours.

use refutor::jobs::Json;
use refutor::jobs::exercises::CheckSymbolisation;
use refutor::tutor::course::{Course, Place};
use refutor::tutor::exercise::{Exercise, Question, Standing, Work};
use refutor::tutor::symbolise::Judgement;

use super::{fresh, lesson, progress};
use crate::prelude::*;
use crate::solve;

pub fn view(course: &Course, place: Place, route: &Route) -> Html {
    let Place { lesson, index } = place;
    let is_solved = progress::is_solved(&place);
    let previous =
        index.checked_sub(1).map_or(lesson.route(), |index| Place { lesson, index }.route());
    let next = match (lesson.places().nth(index + 1), course.lesson_after(lesson)) {
        (Some(place), _) => ui::link(place.route(), "Next"),
        (None, Some(lesson)) => ui::link(lesson.route(), "Next lesson"),
        (None, None) => ui::link("#/exercises", "All lessons"),
    };
    let count = span("muted").text(format!("{} of {}", index + 1, lesson.exercises.len()));
    let about = list([lesson::back(&lesson.route(), &lesson.title), count]);
    let moves = div("row")
        .child(fresh::another(lesson.like, "Another like this"))
        .child(ui::link(previous, "Previous").class("button course-previous"))
        .child(next.class("button").class_if(is_solved, "primary"));
    let key = place.key();
    let on_work = Callback::from(move |(exercise, work): (Rc<Exercise>, Rc<Work>)| {
        note(&key, &exercise, &work)
    });
    let about = div("row").child(about).maybe(is_solved.then(lesson::solved_badge));
    frame(about, moves, solve::embedded(route, place.exercise(), on_work))
}

/// A bar over an exercise.
pub fn frame(about: El, moves: El, exercise: Html) -> Html {
    let bar = el("nav").class("course-bar").label("Course").child(about).child(moves);
    div("course-sitting").child(bar).child(exercise).done()
}

fn note(key: &str, exercise: &Exercise, work: &Work) {
    if let (Question::Symbolisation(task), Some(answer)) = (&exercise.question, &work.symbolisation)
    {
        let key = key.to_owned();
        let checked = move |checked| {
            if let Ok(Json((Judgement::Right, _))) = checked {
                progress::mark_solved(&key);
            }
        };
        worker::run(CheckSymbolisation(Json(task.clone()), answer.clone()), checked).detach();
    } else if let Standing::Earned(_) = exercise.judge(work) {
        progress::mark_solved(key);
    }
}
