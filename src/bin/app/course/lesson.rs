//! A lesson: its text, and the list of its exercises.

use refutor::syntax::Notation;
use refutor::tutor::course::{Course, Lesson, Place};
use refutor::tutor::wording;

use super::{fresh, progress};
use crate::prelude::*;
use crate::{math, prose};

pub fn view(course: &Course, lesson: &Lesson, notation: Notation) -> Html {
    router::set_title(&lesson.title);
    let row = |place: Place| {
        let is_solved = progress::is_solved(&place);
        let link = el("a")
            .class_if(is_solved, "done")
            .attr("href", place.route())
            .child(span("course-number").text(place.index + 1))
            .child(
                span("spacer")
                    .child(math::text(&wording::subject(&place.item().question), notation)),
            )
            .maybe(is_solved.then(solved_badge));
        el("li").child(link)
    };
    let open = lesson.places().find(|place| !progress::is_solved(place));
    let start = open
        .map(|place| ui::link(place.route(), if place.index == 0 { "Start" } else { "Continue" }));
    let next = course
        .lesson_after(lesson)
        .map(|next| ui::link(next.route(), format!("Next lesson: {}", next.title)));
    let actions = div("row")
        .maybe(start.map(|link| link.class("button primary")))
        .child(fresh::another(lesson.like, "A fresh exercise"))
        .child(span("spacer"))
        .maybe(next.map(|link| link.class("button").class_if(open.is_none(), "primary")));
    let prompt =
        lesson.places().next().map(|place| el("h2").text(wording::prompt(&place.exercise())));
    div("page narrow course")
        .child(back("#/exercises", "All lessons"))
        .child(el("h1").text(&lesson.title))
        .child(prose::view(&lesson.text.join("\n\n"), &|_, _| nothing()))
        .child(
            div("stack")
                .maybe(prompt)
                .child(el("ol").class("course-list").children(lesson.places().map(row))),
        )
        .child(actions)
        .done()
}

pub fn back(route: &str, label: &str) -> El {
    el("a")
        .class("course-back")
        .attr("href", route)
        .child(ui::icon(Icon::Left))
        .child(span("").text(label))
}

pub fn solved_badge() -> El {
    span("badge good").text("Solved")
}
