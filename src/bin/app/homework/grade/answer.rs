//! One student's answer: its tree to replay, the reason for its mark, and the instructor's own mark and comment.

use refutor::homework::grading::{Change, Row, Score};
use refutor::homework::{Assignment, Outcome, Points, Submission};
use refutor::tutor::exercise::{Exercise, Options, Question, Work};
use refutor::words::counted;
use web_sys::HtmlInputElement;

use super::desk::{Cell, Desk, Msg};
use super::table::who;
use crate::homework::{clock, model, parts};
use crate::prelude::*;
use crate::{math, workspace};

/// The next answer that waits for the instructor. The queue goes exercise by exercise, so that like is marked alike.
pub fn next_queued(desk: &Desk, after: Option<&Cell>) -> Option<Cell> {
    let rows = &desk.book.rows;
    let here =
        after.and_then(|cell| Some((cell.exercise, rows.iter().position(|row| cell.is_in(row))?)));
    let queue = rows
        .iter()
        .enumerate()
        .flat_map(|(place, row)| row.queued.iter().map(move |&exercise| (exercise, place)));
    let (exercise, place) = queue
        .filter(|&other| Some(other) != here)
        .min_by_key(|&other| (Some(other) < here, other))?;
    Some(Cell::new(&rows[place], exercise))
}

pub fn dialog(desk: &Desk, cell: &Cell) -> Option<Html> {
    let row = desk.book.rows.iter().find(|row| cell.is_in(row))?;
    let (assignment, index) = (desk.assignment(), cell.exercise);
    let item = assignment.exercises.get(index)?;
    let paper = desk.paper(row);
    let score = paper.and_then(|paper| paper.scores.get(index));
    let notation = assignment.original(index).options.notation;
    let (tone, name) = parts::outcome(score.map_or(Outcome::Missing, |score| score.outcome));
    let finding = el("p")
        .child(parts::badge(tone, name))
        .text(" ")
        .child(score.map_or_else(|| text("No file."), |score| math::text(&score.reason, notation)));
    let help = score.map(along_the_way).filter(|help| !help.is_empty());
    let help = help.map(|help| p(format!("Along the way: {}", help.join(" · "))).class("hw-help"));
    let place = assignment
        .order(&row.id)
        .iter()
        .position(|&other| other == index)
        .filter(|&place| place != index);
    let renumbered = place.map(|place| {
        p(format!("In this student’s variant it is exercise {}.", place + 1)).class("hw-help")
    });
    let key = format!("{} {} {index}", row.key, row.paper.unwrap_or_default());
    let shown = paper.map(|paper| ShownProps {
        assignment: desk.pile.assignment.clone(),
        json: paper.json.clone(),
        index,
    });
    let go = |label: &str, to: Option<Cell>| {
        ui::button(label, desk.on(Msg::Open(Some(to.clone().unwrap_or_else(|| cell.clone())))))
            .attr("aria-disabled", to.is_none())
    };
    let beside = |index: Option<usize>| {
        index.filter(|&index| index < assignment.exercises.len()).map(|index| Cell::new(row, index))
    };
    let onward = div("row gb-onward")
        .child(go("Previous", beside(index.checked_sub(1))).label("Previous exercise"))
        .child(go("Next", beside(Some(index + 1))).label("Next exercise"))
        .child(span("spacer"))
        .child(go("Next in the queue", next_queued(desk, Some(cell))))
        .child(ui::primary("Done", desk.on(Msg::Open(None))));
    let typed = (!row.name.is_empty() && row.name != row.listed_name).then_some(&row.name);
    let made = paper.and_then(|paper| paper.time).map(|time| clock::local(time).in_words());
    let origin = [typed, Some(&row.file), made.as_ref(), Some(&row.problem)].into_iter().flatten();
    let origin: Vec<_> = origin.filter(|fact| !fact.is_empty()).map(String::as_str).collect();
    let body = div("stack wide gb-answer")
        .child(finding)
        .maybe(help)
        .maybe(renumbered)
        .children([div("stack")
            .key(key)
            .child(marking(desk, row, cell, score.map(|score| score.points)))
            .maybe(shown.map(component::<Shown>))])
        .child(p(origin.join(" · ")).class("hw-help gb-origin"))
        .child(onward);
    let title = format!(
        "{} · Exercise {}{}{}",
        who(row),
        index + 1,
        if item.title.is_empty() { "" } else { ": " },
        item.title
    );
    Some(ui::dialog(title, desk.on(Msg::Open(None)), body))
}

fn marking(desk: &Desk, row: &Row, cell: &Cell, earned: Option<Points>) -> Html {
    let item = &desk.assignment().exercises[cell.exercise];
    if row.points[cell.exercise].is_none() {
        let why = if row.total.is_some() {
            "This exercise is voided, so it counts for nobody."
        } else {
            "Another file of this student counts."
        };
        return ui::note(p(why)).done();
    }
    let change = desk.review.change(&row.key, &item.id).cloned().unwrap_or_default();
    let cell = cell.clone();
    let edit = Callback::from(desk.with(move |edit| Msg::Change(cell.clone(), edit)));
    component::<Marking>(MarkingProps {
        change,
        earned: earned.unwrap_or_default(),
        worth: item.points,
        edit,
    })
}

type Edit = Rc<dyn Fn(&mut Change)>;

#[derive(Properties, PartialEq)]
struct MarkingProps {
    change: Change,
    earned: Points,
    worth: Points,
    edit: Callback<Edit>,
}

/// Each keystroke is saved, so there is nothing to forget.
#[function_component]
fn Marking(MarkingProps { change, earned, worth, edit }: &MarkingProps) -> Html {
    let field = use_node_ref();
    let is_unreadable = use_state(|| false);
    let (set_points, set_comment, unreadable) =
        (edit.clone(), edit.clone(), is_unreadable.setter());
    let typed = Rc::new(move |typed: String| {
        let points = typed.parse().ok();
        unreadable.set(points.is_none() && !typed.trim().is_empty());
        set_points.emit(Rc::new(move |change| change.points = points));
    });
    let quick = |label: &str, points: String| {
        let (field, typed) = (field.clone(), typed.clone());
        ui::button(label, move || {
            field.cast::<HtmlInputElement>().inspect(|field| field.set_value(&points));
            typed(points.clone());
        })
    };
    let buttons = div("row")
        .child(quick("Full points", worth.to_string()))
        .child(quick("None", "0".to_owned()));
    let points =
        parts::text_field(&change.points.map(|points| points.to_string()).unwrap_or_default())
            .node_ref(&field)
            .attr("inputmode", "decimal")
            .attr("placeholder", earned)
            .attr("aria-invalid", *is_unreadable)
            .on_input(move |text| typed(text));
    let comment = parts::text_field(&change.comment).on_input(move |comment: String| {
        set_comment.emit(Rc::new(move |change| change.comment = comment.clone()));
    });
    let remark = match change.points {
        _ if *is_unreadable => Some(ui::alert(p(
            "A mark is a number such as 0.5. Until then the answer has the points that it earned.",
        ))),
        Some(points) if points > *worth => {
            Some(ui::note(p("That is more than the exercise is worth.")).class("warn"))
        }
        _ => None,
    };
    let fields = div("gb-marking")
        .child(ui::field(format!("Your mark, of {worth}"), points))
        .child(buttons)
        .child(ui::field("Comment", comment));
    div("stack").child(fields).maybe(remark).done()
}

#[derive(Properties, PartialEq)]
struct ShownProps {
    assignment: Rc<Assignment>,
    json: String,
    index: usize,
}

#[function_component]
fn Shown(ShownProps { assignment, json, index }: &ShownProps) -> Html {
    let opened = use_memo((), |()| {
        let submission = Submission::from_json(json).unwrap_or_default();
        let exercise = assignment.exercise(*index, &submission.student.id);
        let work = match exercise.question {
            // Only the prover can judge one, and the reason above quotes it.
            Question::Symbolisation(_) => None,
            _ => assignment.work_on(*index, &submission),
        };
        (work.map(|work| for_viewing(&exercise, work)), exercise)
    });
    match &*opened {
        (Some((exercise, work)), _) => {
            // The workspace draws only a model that checks.
            let wrong = work.trees.iter().filter_map(|tree| {
                let (model, sequent) = (tree.model.as_ref()?, tree.tableau.sequent());
                (model.refutes(sequent) != Ok(true)).then_some((model, sequent))
            });
            let wrong = wrong.map(|(wrong, sequent)| {
                ui::card("The student’s model").child(model::facts(
                    wrong,
                    sequent,
                    exercise.options.notation,
                ))
            });
            let props = workspace::Props {
                work: work.clone(),
                frame: workspace::Frame::Review,
                locked: true,
                ..workspace::Props::new(exercise.clone())
            };
            list([list(wrong), workspace::view(props)])
        }
        (None, exercise) => {
            let card =
                div("card stack").child(parts::statement(&assignment.exercises[*index], exercise));
            let Question::Symbolisation(task) = &exercise.question else { return card.done() };
            card.child(parts::key(task))
                .child(parts::accepted(task, exercise.options.notation))
                .done()
        }
    }
}

/// The instructor sees how each branch stands, declared or not, and also work that is on another question.
fn for_viewing(exercise: &Exercise, mut work: Work) -> (Rc<Exercise>, Rc<Work>) {
    let options = Options { practice: false, commit: false, ..exercise.options };
    let mut shown = Exercise { options, given: Vec::new(), question: exercise.question.clone() };
    if let Some(first) = work.trees.first().filter(|_| !work.is_for(&shown)) {
        shown.question = Question::Validity(first.tableau.sequent().clone());
        work.trees.truncate(1);
    }
    (Rc::new(shown), Rc::new(work.under(options.convention())))
}

/// The help and the slips that the student's page counted.
fn along_the_way(score: &Score) -> Vec<String> {
    let help =
        [(score.solutions, "solution shown", "solutions shown"), (score.hints, "hint", "hints")];
    let help = help.into_iter().filter(|(count, ..)| *count > 0);
    let slip =
        |(name, count): &(String, usize)| format!("{} ({count})", name.trim_end_matches('.'));
    help.map(|(count, one, many)| counted(count, one, many))
        .chain(score.slips.iter().map(slip))
        .collect()
}
