//! Cut, as "use a lemma".

use refutor::kernel::{Move, NodeId};
use refutor::syntax::{Signature, read};
use refutor::tutor::exercise::Cut;
use refutor::tutor::session::Action;
use refutor::words::{rules, session as words};

use super::desk::{Desk, Msg};
use crate::field::{self, Takes};
use crate::prelude::*;

pub fn view(desk: Desk, leaf: NodeId) -> Html {
    let known = Signature::of(desk.session.tableau().branch(leaf).block());
    let (send, symbols) = (desk.send.clone(), known.clone());
    let on_submit = Callback::from(move |typed: String| {
        send.emit(match read::formula(&typed, &symbols) {
            Ok(lemma) => Msg::Act(Action::Apply(leaf, Move::Cut(lemma.value))),
            Err(error) => Msg::Refuse(words::unreadable(&typed, &error)),
        })
    });
    let analytic = (desk.session.options().cut == Cut::Analytic).then(|| {
        p("Here it must be a part of the exercise, or an instance of one.").class("muted")
    });
    div("stack")
        .child(el("p").child(desk.words(&rules::card(refutor::kernel::Rule::Cut).gloss)))
        .maybe(analytic)
        .child(field::view(field::Props {
            notation: desk.notation,
            on_submit,
            action: "Split".into(),
            autofocus: true,
            ..field::Props::new("Lemma", Takes::Formula(known))
        }))
        .done()
}
