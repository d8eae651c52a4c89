//! The assignment on paper, and its answer key.

use refutor::formats::TableauFile;
use refutor::homework::{Assignment, Survey};
use refutor::jobs::Json;
use refutor::jobs::export::Document;
use refutor::jobs::homework::Settle;
use refutor::kernel::Tableau;
use refutor::render::View;
use refutor::render::export::{Export, Format};
use refutor::search::Outcome;
use refutor::syntax::Notation;
use refutor::tutor::exercise::{Exercise, Question, Work};

use super::{row, share};
use crate::homework::{model, parts, routes};
use crate::math;
use crate::prelude::*;

/// A larger proof does not fit on a page, so the key gives only its par.
const MOST_STEPS_DRAWN: usize = 40;
/// Blocks repeat their formulae, so a longer tree would shrink past reading.
const MOST_STEPS_IN_BLOCKS: usize = 6;

pub fn print(draft: &Rc<Assignment>) -> Html {
    component::<Print>(Props { draft: draft.clone() })
}

#[derive(Properties, PartialEq)]
struct Props {
    draft: Rc<Assignment>,
}

#[function_component]
fn Print(Props { draft }: &Props) -> Html {
    let has_key = use_state(|| false);
    let student = use_state(String::new);
    let (set_key, set_student) = (has_key.setter(), student.setter());
    let variant = Some(student.trim()).filter(|id| draft.variants && !id.is_empty());
    let whose = parts::text_field("").on_input(move |id| set_student.set(id));
    let controls = div("row hw-screen-only")
        .child(parts::back(&routes::to("share", draft), "Back"))
        .child(span("spacer"))
        .maybe(draft.variants.then(|| ui::field("Variant of student id", whose)))
        .child(ui::checkbox("With the answer key", *has_key, move |on| set_key.set(on)))
        .child(ui::primary("Print", || drop(browser::window().print())));
    let order = variant.map_or_else(|| (0..draft.exercises.len()).collect(), |id| draft.order(id));
    let exercises = (1..).zip(order).zip(&draft.exercises).map(|((number, index), place)| {
        let item = &draft.exercises[index];
        let exercise =
            variant.map_or_else(|| draft.original(index), |id| draft.exercise(index, id));
        let body = div("hw-body")
            .child(parts::statement(item, &exercise))
            .child(materials(&exercise))
            .maybe(has_key.then(|| component::<Key>(KeyProps { exercise })));
        let points = span("muted hw-points").text(item.points.in_words());
        el("li")
            .maybe(
                (!place.heading.is_empty())
                    .then(|| el("h2").class("hw-heading").text(&place.heading)),
            )
            .child(div("hw-row").child(span("hw-number").text(number)).child(body).child(points))
    });
    let title = div("stack")
        .child(el("h1").text(draft.name()).text(if *has_key { ": answer key" } else { "" }))
        .child(
            p(parts::summary(draft))
                .class("muted")
                .text(variant.map(|id| format!(" · for {id}")).unwrap_or_default()),
        )
        .maybe(parts::note(&draft.note));
    let code = share::qr(&(router::base() + &draft.route())).filter(|_| !*has_key);
    let paper = div("hw-paper card")
        .child(div("hw-paper-head").child(title).maybe(code))
        .child(el("ol").class("hw-list").children(exercises));
    div("page narrow").child(controls).child(paper).done()
}

/// What a student needs beside the question: the key of symbols, or the tree to finish.
fn materials(exercise: &Exercise) -> Html {
    if let Question::Symbolisation(task) = &exercise.question {
        return parts::key(task).done();
    }
    let begun = Work::start(exercise)
        .unwrap_or_default()
        .trees
        .into_iter()
        .filter(|tree| tree.tableau.step_count() > 0);
    list(begun.map(|tree| drawing(tree.tableau, exercise.options.notation)))
}

fn drawing(tableau: Tableau, notation: Notation) -> Html {
    component::<Drawing>(DrawingProps { file: TableauFile::from(&tableau), notation })
}

#[derive(Properties, PartialEq)]
struct DrawingProps {
    file: TableauFile,
    notation: Notation,
}

/// A picture, which shrinks to the paper's width where the page's own tree would scroll.
#[function_component]
fn Drawing(DrawingProps { file, notation }: &DrawingProps) -> Html {
    let picture = worker::use_job((file.clone(), *notation), |(file, notation)| {
        let export = Export {
            view: if file.steps.len() > MOST_STEPS_IN_BLOCKS {
                View::Classic
            } else {
                View::Blocks
            },
            format: Format::Svg,
            notation: *notation,
            standalone: false,
        };
        Some(Document { tableau: Json(file.clone()), export })
    });
    match picture.as_deref() {
        None => ui::busy("Drawing…").class("late"),
        Some(Err(failure)) => ui::alert(p(failure)),
        Some(Ok(Err(cause))) => ui::note(p(cause)),
        Some(Ok(Ok(svg))) => el("img")
            .class("hw-tree")
            .attr("src", format!("data:image/svg+xml,{}", router::encode(svg)))
            .attr("alt", format!("A tableau for {}", file.sequent)),
    }
    .done()
}

#[derive(Properties, PartialEq)]
struct KeyProps {
    exercise: Exercise,
}

#[function_component]
fn Key(KeyProps { exercise }: &KeyProps) -> Html {
    let survey = worker::use_job(exercise.clone(), |exercise| Some(Settle(Json(exercise.clone()))));
    match survey.as_deref() {
        None => ui::busy("Settling…").class("late").done(),
        Some(Err(failure)) => ui::alert(p(failure)).done(),
        Some(Ok(Json(survey))) => div("hw-key")
            .child(row::findings(survey, exercise))
            .child(evidence(survey, exercise))
            .done(),
    }
}

fn evidence(survey: &Survey, exercise: &Exercise) -> Html {
    let notation = exercise.options.notation;
    let needed = exercise
        .question
        .sequents()
        .into_iter()
        .enumerate()
        .filter(|(index, _)| survey.needs(*index));
    list(needed.map(|(index, sequent)| {
        match &survey.trees[index] {
            Outcome::Valid(steps) if steps.len() <= MOST_STEPS_DRAWN => {
                Tableau::replay(sequent, steps)
                    .map_or_else(|_| nothing(), |proof| drawing(proof, notation))
            }
            Outcome::Invalid(model) => {
                let refuted = (survey.trees.len() > 1)
                    .then(|| p("Against ").child(math::sequent(&sequent, notation)));
                let steps = survey.completed[index].as_deref();
                let tree =
                    steps.filter(|steps| steps.len() <= MOST_STEPS_DRAWN).and_then(|steps| {
                        let mut tableau = Tableau::with_convention(
                            sequent.clone(),
                            exercise.options.convention(),
                        );
                        tableau.extend(steps).ok().map(|()| drawing(tableau, notation))
                    });
                let facts = model::facts(model, &sequent, notation);
                div("")
                    .maybe(refuted)
                    .maybe(tree)
                    .child(p("A smallest model:").class("hw-help"))
                    .child(facts)
                    .done()
            }
            _ => nothing(),
        }
    }))
}
