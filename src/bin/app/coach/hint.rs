//! A hint's card, and its marks in the tree.

use refutor::tutor::exercise::Question;
use refutor::tutor::hint::Hint;
use refutor::tutor::session::Action;
use yew::html::Scope;

use super::guide::{Guide, Msg};
use super::{Request, model};
use crate::math;
use crate::prelude::*;
use crate::workspace::{self, Desk};

/// The stages up to `stage`, which counts from 0.
pub fn card(desk: &Desk, hint: &Hint, stage: usize, link: &Scope<Guide>) -> Html {
    let session = &desk.session;
    let stages = hint.stages(session.exercise(), session.work());
    let shown = stages.len().min(stage.saturating_add(1));
    let is_last = shown == stages.len();
    let (advancing, dismissing) = (link.clone(), link.clone());
    let label = match hint {
        _ if !is_last => Some("Tell me more"),
        Hint::Move { .. } | Hint::ClosePair { .. } => Some("Make this move"),
        Hint::TakeBack { .. } => Some("Take them back"),
        Hint::Declare { .. } => Some("Declare it"),
        Hint::Model { .. } => Some("Use this model"),
        Hint::State(_) => Some("State it"),
        Hint::Done | Hint::Stuck(_) => None,
    };
    let advance =
        move || advancing.send_message(if is_last { Msg::Follow } else { Msg::Ask(Request::Hint) });
    let figure = match hint {
        Hint::Model { tree, model, .. } if is_last => {
            let sequent = session.work().trees[*tree].tableau.sequent().clone();
            let roles = matches!(session.exercise().question, Question::Validity(_));
            Some(model::figure(model.clone(), sequent, roles, desk.notation))
        }
        _ => None,
    };
    let title =
        if stages.len() > 1 { format!("Hint {shown} of {}", stages.len()) } else { "Hint".into() };
    let stages =
        stages[..shown].iter().map(|words| el("li").child(math::text(words, desk.notation)));
    let buttons =
        div("row").maybe(label.map(|label| ui::primary(label, advance).class("small"))).child(
            ui::button("Dismiss", move || dismissing.send_message(Msg::Dismiss))
                .class("small quiet"),
        );
    ui::card(title)
        .class("coach-card hint stack")
        .child(el("ol").children(stages))
        .child(buttons)
        .maybe(figure)
        .done()
}

/// Brings the hint's block into view, and lights up what the stage speaks of.
pub fn point(desk: &Desk, hint: &Hint, stage: usize) {
    let act = |action| desk.send.emit(workspace::Msg::Act(action));
    if let Some(tree) = hint.tree().filter(|&tree| tree != desk.session.tree()) {
        act(Action::ShowTree(tree));
    }
    let Some(at) = hint.place() else { return };
    act(Action::Select(at.node));
    let spots = hint.spots(desk.session.work(), stage).into_iter().map(Some);
    desk.send
        .emit(workspace::Msg::Marks(spots.chain([None]).map(|spot| (at.node, spot)).collect()));
}
