//! The assignment on paper, and its answer key.

use refutor::homework::{Assignment, Survey};
use refutor::jobs::Json;
use refutor::jobs::homework::Settle;
use refutor::kernel::Tableau;
use refutor::search::Outcome;
use refutor::semantics::Model;
use refutor::syntax::Notation;
use refutor::tutor::exercise::{Exercise, Question, Work};

use super::{row, share};
use crate::homework::{parts, routes};
use crate::prelude::*;
use crate::{canvas, math};

/// A larger proof does not fit on a page, so the key gives only its par.
const MOST_STEPS_DRAWN: usize = 40;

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
    let exercises = draft.exercises.iter().enumerate().map(|(index, item)| {
        let exercise =
            variant.map_or_else(|| draft.original(index), |id| draft.exercise(index, id));
        let body = div("hw-body")
            .child(parts::statement(item, &exercise))
            .child(materials(&exercise))
            .maybe(has_key.then(|| component::<Key>(KeyProps { exercise })));
        let points = span("muted hw-points").text(item.points.in_words());
        el("li")
            .maybe(
                (!item.heading.is_empty())
                    .then(|| el("h2").class("hw-heading").text(&item.heading)),
            )
            .child(div("hw-row").child(span("hw-number").text(index + 1)).child(body).child(points))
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
        let entries = task.key.iter().map(|entry| {
            el("li").child(el("strong").text(&entry.symbol)).text(": ").text(&entry.meaning)
        });
        return el("ul").class("hw-facts").children(entries).done();
    }
    let begun = Work::start(exercise)
        .unwrap_or_default()
        .trees
        .into_iter()
        .filter(|tree| tree.tableau.step_count() > 0);
    list(begun.map(|tree| drawing(tree.tableau, exercise.options.notation)))
}

fn drawing(tableau: Tableau, notation: Notation) -> Html {
    canvas::view(canvas::CanvasProps {
        notation,
        readonly: true,
        compact: true,
        ..canvas::CanvasProps::new(tableau)
    })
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
                div("").maybe(refuted).child(facts(model, notation)).done()
            }
            _ => nothing(),
        }
    }))
}

/// A model in a line or two, with numbers for its elements.
fn facts(model: &Model, notation: Notation) -> El {
    let joined =
        |elements: &[usize]| elements.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
    let tuple = |elements: &[usize]| {
        if elements.len() == 1 { joined(elements) } else { format!("({})", joined(elements)) }
    };
    let fact = |name, words: String| el("li").child(math::name(name, notation)).text(words);
    let constants =
        model.constants().iter().map(|(name, value)| fact(name, format!(" is {value}")));
    let functions = model.functions().iter().map(|(name, table)| {
        let rows: Vec<_> = table
            .iter()
            .map(|(arguments, value)| format!("{} to {value}", tuple(arguments)))
            .collect();
        fact(name, format!(" takes {}", rows.join(", ")))
    });
    let predicates = model.predicates().iter().map(|(name, relation)| {
        let tuples: Vec<_> = relation.iter().map(|elements| tuple(elements)).collect();
        let words = match relation.iter().next() {
            None => " is false".to_owned(),
            Some(elements) if elements.is_empty() => " is true".to_owned(),
            Some(_) => format!(" is true of just {}", tuples.join(", ")),
        };
        fact(name, words)
    });
    let domain =
        el("li").text(format!("Domain {{{}}}", joined(&(0..model.size()).collect::<Vec<_>>())));
    el("ul")
        .class("hw-facts")
        .child(domain)
        .children(constants)
        .children(functions)
        .children(predicates)
}
