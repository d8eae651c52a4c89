//! The verdict: the page's, the student's, and the model that backs it.

use refutor::kernel::NodeStatus;
use refutor::semantics::Model;
use refutor::tutor::exercise::Standing;
use refutor::tutor::session::Action;
use refutor::tutor::wording;
use refutor::words::Text;

use super::desk::{Desk, Msg};
use super::props::Frame;
use super::replay::Seek;
use crate::prelude::*;

/// During a replay, `caption` stands in for the verdict. A question that `was_typed` leads on to typing the next.
pub fn view(desk: &Desk, frame: Frame, caption: Option<&Text>, was_typed: bool) -> El {
    let session = &desk.session;
    let tone = match session.standing() {
        _ if caption.is_some() => "",
        Standing::Earned(_) => "good",
        Standing::WrongVerdict { .. } => "bad",
        Standing::Breach(_) => "warn",
        Standing::AwaitsVerdict(_) => "asking",
        Standing::Unfinished | Standing::NeedsProver => "",
    };
    let choice = |&verdict| {
        let is_stated = session.work().verdict == Some(verdict);
        let state = Msg::Act(Action::State(Some(verdict).filter(|_| !is_stated)));
        desk.button(wording::name(verdict), state)
            .attr("aria-pressed", is_stated)
            .flag("disabled", frame == Frame::Review)
    };
    let commitment = session.options().asks_verdict().then(|| {
        let choices = session.exercise().question.verdicts().iter().map(choice);
        ui::card("Your verdict")
            .child(div("row").role("group").label("Your verdict").children(choices))
    });
    let (steps, is_open) = (session.progress().steps, session.findings()[session.tree()].is_none());
    let idea = (steps == 0 && is_open).then(|| {
        text(format_args!(" {}", wording::idea(&session.exercise().question, session.tree())))
    });
    let replay = desk.button("Replay", Msg::Seek(Seek::Show)).class("small quiet");
    let progress = div("workspace-progress")
        .child(el("p").child(desk.words(&session.summary())).maybe(idea))
        .maybe((steps > 0).then_some(replay));
    let onward = match (session.standing(), session.tree_to_do()) {
        (Standing::Earned(_), _) if was_typed => {
            Some(ui::link("#/", "Start another exercise").class("button"))
        }
        (_, Some(tree)) if !is_open => Some(
            desk.button("Go to the other tree", Msg::Act(Action::ShowTree(tree))).class("primary"),
        ),
        _ => None,
    };
    let is_live_page = frame == Frame::Page && caption.is_none();
    let standing = div("workspace-standing")
        .class(tone)
        .child(
            div("").role("status").child(desk.words(caption.unwrap_or(&wording::status(session)))),
        )
        .maybe((is_live_page && (is_open || steps > 0)).then_some(progress))
        .maybe(
            onward.filter(|_| is_live_page).map(|button| button.class("small workspace-onward")),
        );
    div("workspace-verdict").child(standing).maybe(commitment)
}

/// The model of the tree on show, unless it would give away a verdict that the student has yet to state.
pub fn model(desk: &Desk) -> Option<Html> {
    let session = &desk.session;
    let is_open =
        !session.options().asks_verdict() || matches!(session.standing(), Standing::Earned(_));
    (is_open && session.findings()[session.tree()] == Some(false))
        .then(|| component::<Shown>(Props { desk: desk.clone() }))
}

#[derive(PartialEq, Properties)]
struct Props {
    desk: Desk,
}

/// A component, so that the model is made and evaluated only when the session has changed.
#[function_component]
fn Shown(Props { desk }: &Props) -> Html {
    let (session, tableau) = (&desk.session, desk.session.tableau());
    let refutes = |model: &Model| model.refutes(tableau.sequent()) == Ok(true);
    let selected = (session.status_of(session.selected()) == NodeStatus::CompletedOpen)
        .then(|| tableau.countermodel_at(session.selected()));
    let entered = session.shown().model.clone().filter(refutes);
    match entered.or(selected.flatten()).or_else(|| tableau.countermodel()) {
        Some(model) => ui::card(wording::model_title(&session.exercise().question, session.tree()))
            .child(crate::coach::countermodel(desk, &model))
            .done(),
        None => nothing(),
    }
}
