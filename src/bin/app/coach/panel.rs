//! The buttons that ask for help, and the place where it is given.

use refutor::tutor::wording;

use crate::prelude::*;
use crate::workspace::{Desk, Msg};

#[derive(Clone, Copy, PartialEq)]
pub enum Request {
    Hint,
    FinishBranch,
    Routine,
    Solution,
    Par,
    Model,
    Watch,
    DeclareCompleted,
}

/// The answer to the latest of the requests. It is given them all, so that none is lost while it is loading.
pub fn answer(desk: &Desk, requests: &[Request]) -> El {
    let guide = (!requests.is_empty()).then(|| {
        let (desk, requests) = (desk.clone(), requests.to_vec());
        later!(tools, super::guide::view(desk, requests))
    });
    div("coach-says").attr("aria-live", "polite").maybe(guide)
}

/// "Give a countermodel", in the words of the question.
pub fn give_model(desk: &Desk) -> String {
    let session = &desk.session;
    format!("Give a {}", wording::model_noun(&session.exercise().question, session.tree()))
}

pub fn offers(desk: &Desk) -> El {
    let (session, solves) = (&desk.session, !desk.session.options().no_solutions);
    let finding = session.findings()[session.tree()];
    let is_open = finding.is_none();
    let offers = [
        (Request::Routine, "Do the routine steps", solves && is_open),
        (Request::FinishBranch, "Finish this branch", solves && is_open),
        (Request::Model, &give_model(desk), is_open),
        (Request::Solution, "Show a solution", solves && is_open),
        (Request::Par, "Compare with par", finding == Some(true)),
        (Request::Watch, "Watch the fair construction", solves),
    ];
    let buttons = offers.map(|(request, label, is_offered)| {
        let lacks_leaf = request == Request::FinishBranch && session.leaf().is_none();
        let button = desk.button(label, Msg::Ask(request)).class("small");
        if is_offered { button.flag("disabled", lacks_leaf).done() } else { nothing() }
    });
    div("coach-offers").role("group").label("Help").children(buttons)
}
