//! The list of lessons.

use refutor::tutor::course::{Course, Lesson, Part};

use super::{fresh, progress};
use crate::prelude::*;

pub fn view(course: &Course) -> Html {
    let (total, solved) =
        (course.places().count(), course.places().filter(progress::is_solved).count());
    let next = course.places().find(|place| !progress::is_solved(place)).map(|place| {
        let route = if place.index == 0 { place.lesson.route() } else { place.route() };
        let verb = if solved == 0 { "Start" } else { "Continue" };
        ui::link(route, format!("{verb}: {}", place.lesson.title)).class("button primary")
    });
    let mut number = 0;
    let part = |part: &Part| {
        let cards = part.lessons.iter().map(|lesson| {
            number += 1;
            card(number, lesson)
        });
        el("section")
            .class("stack")
            .child(el("h2").text(&part.title))
            .child(div("grid").children(cards))
    };
    let lead = "Short lessons, from your first tree to nested quantifiers. Progress is saved here.";
    ui::page("Exercises")
        .class("course")
        .child(p(lead).class("lead"))
        .child(
            div("row course-start")
                .maybe(next)
                .child(ui::link(fresh::ROUTE, fresh::TITLE).class("button"))
                .child(span("muted").text(format!("{solved} of {total} solved"))),
        )
        .children(course.parts.iter().map(part))
        .child(fresh::section())
        .done()
}

fn card(number: usize, lesson: &Lesson) -> El {
    let (solved, total) = (progress::solved_in(lesson), lesson.exercises.len());
    let count = span("course-count").text(format!("{solved} of {total}"));
    el("a")
        .class("card course-lesson")
        .class_if(solved == total, "done")
        .attr("href", lesson.route())
        .child(el("h3").child(span("course-number").text(number)).text(" ").text(&lesson.title))
        .child(p(&lesson.summary).class("muted"))
        .child(div("course-progress").child(ui::progress("Solved", solved, total)).child(count))
}
