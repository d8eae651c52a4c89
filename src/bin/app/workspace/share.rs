//! Share: a link to the exercise, with or without the work so far.

use refutor::tutor::exercise::{Exercise, Options, Saved, Work};

use super::desk::{Desk, Msg};
use super::picker::Picker;
use crate::prelude::*;

/// Past this length, some mail programs and learning platforms cut a link short.
const LONG: usize = 2000;

/// What a link holds beside the question.
#[derive(Clone, Copy, PartialEq)]
pub enum Sharing {
    Nothing,
    Work,
    /// The steps so far, as those that "finish this tree" starts from.
    Start,
}

/// The exercise in the notation that the student sees, and perhaps the work on it.
pub fn saved(desk: &Desk, sharing: Sharing) -> Saved {
    let session = &desk.session;
    let options = Options { notation: desk.notation, ..session.options() };
    let exercise = Exercise { options, ..(**session.exercise()).clone() };
    match sharing {
        Sharing::Work if has_work(desk) => Saved::new(exercise, Some((**session.work()).clone())),
        Sharing::Start => Saved::new(exercise.starting_from(session.work()), None),
        _ => Saved::new(exercise, None),
    }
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
pub fn copy(desk: &Desk, sharing: Sharing) -> Picker {
    let (link, send) = (router::base() + &saved(desk, sharing).route(), desk.send.clone());
    browser::copy(&link, move |well| send.emit(Msg::Copied(well)));
    Picker::Share { link, sharing, copied: None }
}

pub fn view(desk: &Desk, link: &str, sharing: Sharing, copied: Option<bool>) -> Html {
    let choice = |(choice, label): (Sharing, &str)| {
        let choose = desk.sender(Msg::Share(choice));
        let input = el("input").attr("type", "radio").attr("name", "sharing");
        let input = input.checked(choice == sharing).on_check(move |_| choose());
        el("label").class("checkbox").child(input).text(label)
    };
    let choices = [
        (Sharing::Work, "With my work so far"),
        (Sharing::Nothing, "The exercise alone"),
        (Sharing::Start, "As a tree to finish, from my steps"),
    ];
    let choice =
        has_work(desk).then(|| el("fieldset").label("What to send").children(choices.map(choice)));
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
        .child(div("row").child(field).child(desk.button("Copy", Msg::Share(sharing))))
        .child(p(outcome).class("muted").attr("aria-live", "polite"))
        .maybe(long)
        .done()
}
