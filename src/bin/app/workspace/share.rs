//! Share: a link to the exercise, with or without the work so far.

use refutor::tutor::exercise::{Exercise, Options, Saved, Work};

use super::desk::{Desk, Msg};
use super::picker::Picker;
use crate::prelude::*;

/// Past this length, some mail programs and learning platforms cut a link short.
const LONG: usize = 2000;

/// The exercise in the notation that the student sees, and perhaps the work on it.
pub fn saved(desk: &Desk, with_work: bool) -> Saved {
    let session = &desk.session;
    let options = Options { notation: desk.notation, ..session.options() };
    let exercise = Exercise { options, ..(**session.exercise()).clone() };
    Saved::new(exercise, (with_work && has_work(desk)).then(|| (**session.work()).clone()))
}

fn has_work(desk: &Desk) -> bool {
    let Work { trees, verdict, .. } = &**desk.session.work();
    let given = |index| desk.session.exercise().given(index).len();
    verdict.is_some()
        || trees.iter().enumerate().any(|(index, tree)| {
            tree.tableau.step_count() > given(index)
                || tree.model.is_some()
                || !tree.declared.is_empty()
        })
}

/// Copies the link at once, while the browser still counts the click as the reason.
pub fn copy(desk: &Desk, with_work: bool) -> Picker {
    let (link, send) = (router::base() + &saved(desk, with_work).route(), desk.send.clone());
    browser::copy(&link, move |well| send.emit(Msg::Copied(well)));
    Picker::Share { link, with_work, copied: None }
}

pub fn view(desk: &Desk, link: &str, with_work: bool, copied: Option<bool>) -> Html {
    let send = desk.send.clone();
    let choice = has_work(desk).then(|| {
        let choose = move |with_work| send.emit(Msg::Share { with_work });
        ui::checkbox("Include my work so far", with_work, choose)
    });
    let field = el("input").class("spacer").label("Link").flag("readonly", true).value(link);
    let field = field.on("focusin", |event: Event| {
        event.target_unchecked_into::<web_sys::HtmlInputElement>().select()
    });
    let outcome = match copied {
        Some(true) => "Copied. The link holds everything: nothing is stored on a server.",
        Some(false) => "The browser would not copy it: select the link, and copy it yourself.",
        None => "Copying…",
    };
    let long = (link.len() > LONG).then(|| {
        p("This link is long, and some mail programs cut long links. Options can save a file instead.")
    });
    div("stack")
        .maybe(choice)
        .child(div("row").child(field).child(desk.button("Copy", Msg::Share { with_work })))
        .child(p(outcome).class("muted").attr("aria-live", "polite"))
        .maybe(long)
        .done()
}
