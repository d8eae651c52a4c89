//! The list of exercises, with what is done and the score so far.

use refutor::homework::{Mark, Marked, Outcome};
use refutor::jobs::Json;
use refutor::jobs::homework::Score;

use super::opening::Homework;
use super::{hand_in, identity, transfer};
use crate::homework::parts::{self, setting};
use crate::homework::store::Shelf;
use crate::homework::{clock, routes};
use crate::math;
use crate::prelude::*;

pub fn view(homework: Homework) -> Html {
    keyed::<Overview>(homework.assignment.id.clone(), homework)
}

#[derive(Clone, Copy)]
enum Dialog {
    HandIn,
    Transfer,
    Identity,
}

/// The page with its title, and what the student should know before starting.
pub fn head(homework: &Homework) -> El {
    let assignment = &homework.assignment;
    let page = if homework.is_preview() {
        let id = assignment.id.clone();
        let clear = ui::button("Clear the preview’s work", move || Shelf::Preview.remove(&id));
        let words =
            span("spacer").text("This is what a student sees. Work done here is kept apart.");
        parts::desk(assignment, "solve").child(ui::note(div("row").child(words).child(clear)))
    } else {
        let title = div("hw-head")
            .child(parts::back(routes::HUB, "Assignments"))
            .child(el("h1").text(assignment.name()));
        div("page").child(title.child(p(parts::summary(assignment)).class("muted")))
    };
    let newer = Shelf::Received
        .assignment(&assignment.id)
        .filter(|kept| kept.revision > assignment.revision && !homework.is_preview());
    let newer = newer.map(|newer| {
        ui::note(
            p("This link is to an older revision. ")
                .child(ui::link(newer.route(), "Open the newer one")),
        )
        .class("warn")
    });
    let download = homework.clone();
    let blocked = || parts::unsaved(Shelf::Received, assignment, move || download.download());
    page.maybe(homework.unsaved().or_else(blocked))
        .maybe(newer)
        .maybe(parts::note(&assignment.note))
}

#[function_component]
fn Overview(homework: &Homework) -> Html {
    let dialog = use_state(|| None::<Dialog>);
    let Homework { assignment, work, .. } = homework;
    // A name changes no mark, so typing one does not score the work again.
    let inputs = (
        assignment.clone(),
        work.answers.clone(),
        assignment.variants.then(|| work.student.id.clone()),
    );
    let scored = worker::use_job(inputs, |_| {
        Some(Score(Json((**assignment).clone()), Json((**work).clone())))
    });
    let marked =
        scored.as_deref().and_then(|answer| answer.as_ref().ok()).map(|Json(marked)| marked);

    // A variant shuffles the exercises under each heading, and the headings stay.
    let rows =
        (1..).zip(homework.order()).zip(&assignment.exercises).map(|((number, index), place)| {
            let heading = (!place.heading.is_empty())
                .then(|| el("h2").class("hw-heading").text(&place.heading));
            el("li").maybe(heading).child(row(
                homework,
                number,
                index,
                marked.map(|marked| &marked.marks[index]),
            ))
        });
    let score = match scored.as_deref() {
        None => ui::busy("Checking your work…").class("late"),
        Some(Err(failure)) => ui::alert(p(failure)),
        Some(Ok(Json(marked))) => score(homework, marked),
    };
    let is_late = assignment.due.is_some_and(|due| clock::now().is_after(due));
    let made = hand_in::handed_in(assignment).filter(|_| !homework.is_preview());
    let variant = assignment.variants.then(|| {
        let words = format!("Your letters and order are made from the id {}.", work.student.id);
        div("").child(p(words).class("hw-help")).child(
            ui::button("Correct the id", setting(&dialog, Some(Dialog::Identity))).class("small"),
        )
    });
    let next = homework.order().into_iter().find(|&index| {
        marked.is_none_or(|marked| {
            let Mark { outcome, awaits_verdict, .. } = marked.marks[index];
            awaits_verdict || !matches!(outcome, Outcome::Earned | Outcome::Undecided)
        })
    });
    let start = if work.answers.is_empty() { "Start" } else { "Go on" };
    let side = ui::card("Your score so far")
        .class("stack hw-side")
        .child(div("hw-score").role("status").child(score))
        .maybe(is_late.then(|| {
            ui::note(p(
                "The due date has passed. You can still hand in, and the file will show the time.",
            ))
            .class("warn")
        }))
        .child(
            div("row hw-actions")
                .maybe(next.map(|index| parts::link_button(&homework.exercise_route(index), start).class("primary")))
                .child(ui::button("Hand in", setting(&dialog, Some(Dialog::HandIn))).class_if(next.is_none(), "primary"))
                .child(ui::button("Another device", setting(&dialog, Some(Dialog::Transfer)))),
        )
        .maybe(made.map(|time| {
            p(format!(
                "You last made a file to hand in on {}. If you have worked on since, hand in again.",
                clock::local(time).in_words()
            ))
            .class("hw-help")
        }))
        .maybe(variant);
    let close = setting(&dialog, None);
    head(homework)
        .child(
            div("hw-editor hw-side-first")
                .child(el("ol").class("hw-list").label("Exercises").children(rows))
                .child(side),
        )
        .maybe(dialog.map(|dialog| match dialog {
            Dialog::HandIn => ui::dialog("Hand in", close, hand_in::form(homework, marked)),
            Dialog::Transfer => {
                ui::dialog("Go on from another device", close, transfer::form(homework))
            }
            Dialog::Identity => identity::correction(homework, close),
        }))
        .done()
}

fn score(homework: &Homework, marked: &Marked) -> El {
    let done = marked.marks.iter().filter(|mark| mark.outcome == Outcome::Earned).count();
    let total = homework.assignment.total();
    div("stack")
        .child(
            el("p")
                .child(el("strong").text(marked.total()))
                .text(format!(" of {}", total.in_words())),
        )
        .child(ui::progress("Exercises done", done, marked.marks.len()))
}

fn row(homework: &Homework, number: usize, index: usize, mark: Option<&Mark>) -> El {
    let item = &homework.assignment.exercises[index];
    let exercise = homework.assignment.exercise(index, &homework.work.student.id);
    let needs_reason = |mark: &&Mark| matches!(mark.outcome, Outcome::Undecided | Outcome::Refused);
    let reason = mark.filter(needs_reason).map(|mark| {
        el("p").class("hw-help").child(math::text(&mark.reason, exercise.options.notation))
    });
    let standing = div("hw-standing")
        .maybe(mark.map(parts::progress_badge))
        .child(span("muted hw-points").text(item.points.in_words()));
    el("a")
        .class("hw-row card")
        .attr("href", homework.exercise_route(index))
        .child(span("hw-number").child(span("visually-hidden").text("Exercise ")).text(number))
        .child(div("hw-body").child(parts::statement(item, &exercise)).maybe(reason))
        .child(standing)
}
