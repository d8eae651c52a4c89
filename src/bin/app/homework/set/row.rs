//! One exercise in the editor's list, with what the prover says of it.

use gloo::timers::callback::Timeout;
use refutor::homework::{Item, Survey};
use refutor::jobs::Json;
use refutor::jobs::homework::Settle;
use refutor::tutor::exercise::{Exercise, Question};
use refutor::tutor::wording;
use web_sys::HtmlElement;

use super::editor::Wish;
use crate::homework::{parts, store};
use crate::math;
use crate::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub draft: String,
    pub item: Item,
    pub exercise: Exercise,
    pub number: usize,
    pub is_last: bool,
    pub wished: Callback<(Wish, String)>,
}

#[function_component]
pub fn Row(props: &Props) -> Html {
    let Props { item, exercise, number, .. } = props;
    let survey = worker::use_job(exercise.clone(), |exercise| Some(Settle(Json(exercise.clone()))));
    let notation = exercise.options.notation;
    let (findings, warnings) = match survey.as_deref() {
        None => (ui::busy("Settling…").class("late"), Vec::new()),
        Some(Err(failure)) => (span(""), vec![text(failure)]),
        Some(Ok(Json(survey))) => (
            findings(survey, exercise),
            survey.warnings.iter().map(|warning| math::text(warning, notation)).collect(),
        ),
    };
    let wish = |wish: Wish| {
        let (wished, id) = (props.wished.clone(), item.id.clone());
        move || wished.emit((wish, id.clone()))
    };
    let tools = div("hw-tools")
        .child(span("muted hw-points").text(item.points.in_words()))
        .child(
            ui::button("Edit", wish(Wish::Edit))
                .class("quiet")
                .label(format!("Edit exercise {number}")),
        )
        .child(mover(props, true))
        .child(mover(props, false))
        .child(
            ui::icon_button(Icon::Trash, &format!("Remove exercise {number}"), wish(Wish::Remove))
                .class("quiet"),
        );
    let facts = div("row")
        .child(findings)
        .maybe(item.options.map(|_| parts::badge("plain", "Own options")))
        .child(tools);
    let body = div("hw-body")
        .child(parts::statement(item, exercise))
        .children(warnings.into_iter().map(|warning| ui::note(warning).class("warn")))
        .child(facts);
    el("li")
        .maybe((!item.heading.is_empty()).then(|| el("h2").class("hw-heading").text(&item.heading)))
        .child(div("hw-row card").child(span("hw-number").text(number)).child(body))
        .done()
}

/// The verdict, and what shows it.
pub fn findings(survey: &Survey, exercise: &Exercise) -> El {
    if let Question::Symbolisation(task) = &exercise.question {
        return parts::accepted(task, exercise.options.notation);
    }
    let Some(verdict) = survey.verdict else { return parts::badge("warn", "Unsettled") };
    div("row hw-findings")
        .child(parts::badge("", wording::name(verdict)))
        .maybe(survey.evidence().map(|evidence| span("muted").text(evidence)))
}

fn mover(props: &Props, up: bool) -> El {
    let (icon, way, at_end) =
        if up { (Icon::Up, "up", props.number == 1) } else { (Icon::Down, "down", props.is_last) };
    let (draft, item) = (props.draft.clone(), props.item.id.clone());
    let button = format!("move-{way}-{item}");
    let id = button.clone();
    let shift = move || {
        store::edit(&draft, |draft| {
            let upper = draft.position(&item).and_then(|index| index.checked_sub(usize::from(up)));
            if let Some([above, below, ..]) = upper.map(|upper| &mut draft.exercises[upper..]) {
                std::mem::swap(above, below);
                std::mem::swap(&mut above.heading, &mut below.heading);
            }
        });
        keep_focus(button.clone());
    };
    ui::icon_button(icon, &format!("Move exercise {} {way}", props.number), shift)
        .class("quiet")
        .id(id)
        .attr("aria-disabled", at_end)
}

/// The browser drops the focus of an element that is moved.
fn keep_focus(id: String) {
    let restore = move || {
        let is_lost =
            browser::document().active_element().is_none_or(|focused| focused.tag_name() == "BODY");
        if let Some(button) = browser::document().get_element_by_id(&id).filter(|_| is_lost) {
            let _ = button.unchecked_into::<HtmlElement>().focus();
        }
    };
    Timeout::new(0, restore).forget();
}
