//! One exercise of the homework, in the workspace.

use refutor::tutor::exercise::{Standing, Work};

use super::opening::Homework;
use crate::homework::parts;
use crate::prelude::*;
use crate::workspace;

pub fn view(homework: &Homework, index: usize) -> Html {
    let Homework { assignment, work, .. } = homework;
    let key = format!("{} {} {index} {}", assignment.id, assignment.revision, work.student.id);
    list([keyed::<Solving>(key, Props { homework: homework.clone(), index })])
}

#[derive(Properties, PartialEq)]
struct Props {
    homework: Homework,
    index: usize,
}

#[function_component]
fn Solving(Props { homework, index }: &Props) -> Html {
    let Homework { assignment, work: saved, .. } = homework;
    let item = &assignment.exercises[*index];
    let opening = use_memo(assignment.exercise(*index, &saved.student.id), |exercise| {
        let resumed = saved.resume(&item.id, exercise);
        let has_changed = resumed.is_none() && saved.has_work_on(&item.id);
        let work = resumed.or_else(|| Work::start(exercise).ok()).unwrap_or_default();
        (Rc::new(exercise.clone()), Rc::new(work), has_changed)
    });
    let owner = homework.clone();
    let on_change = use_callback(item.id.clone(), move |work: Rc<Work>, id| {
        owner.change(&|all| all.record(id, &work))
    });
    let (exercise, work, has_changed) = (*opening).clone();
    // Where the root settles the question and no verdict is asked for, no move will ever record the answer.
    let record = on_change.clone();
    use_effect_with((exercise.clone(), work.clone()), move |(exercise, work)| {
        if matches!(exercise.judge(work), Standing::Earned(_)) {
            record.emit(work.clone());
        }
    });

    let order = homework.order();
    let place = order.iter().position(|other| other == index).unwrap_or(0);
    // A phone has room for the arrows alone.
    let turn = |route: &str, label, icon| {
        el("a")
            .class("button hw-turn")
            .attr("href", route)
            .child(span("").text(label))
            .child(ui::icon(icon))
    };
    let neighbour = |place: Option<usize>, label, icon| {
        Some(turn(&homework.exercise_route(*order.get(place?)?), label, icon))
    };
    let finish = || turn(&homework.list_route(), "Review and hand in", Icon::Right);
    let title = format!(
        "Exercise {}{}{}",
        place + 1,
        if item.title.is_empty() { "" } else { ": " },
        item.title
    );
    let bar = el("nav")
        .class("hw-bar")
        .label("Homework")
        .child(parts::back(&homework.list_route(), "All exercises"))
        .child(
            el("p")
                .class("spacer")
                .child(el("strong").text(title))
                .text(" ")
                .child(span("muted hw-points").text(item.points.in_words())),
        )
        .maybe(
            neighbour(place.checked_sub(1), "Previous", Icon::Left)
                .map(|link| link.class("backward")),
        )
        .child(neighbour(Some(place + 1), "Next", Icon::Right).unwrap_or_else(finish));
    let changed = "This exercise has changed since you worked on it, so it starts afresh. Your other work is kept.";
    let notices = div("hw-notices")
        .maybe(homework.unsaved())
        .maybe(has_changed.then(|| ui::note(p(changed)).class("warn")))
        .maybe(parts::note(&item.note));
    let props =
        workspace::Props { work, on_change, locked: true, ..workspace::Props::new(exercise) };
    div("solve").child(bar).child(notices).child(workspace::view(props)).done()
}
