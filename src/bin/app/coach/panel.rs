//! The buttons that ask for help.

use refutor::tutor::exercise::Question;

use crate::prelude::*;
use crate::workspace::Desk;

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

/// `hint_presses` counts the presses of the toolbar's Hint button.
pub fn panel(desk: &Desk, hint_presses: u32) -> Html {
    component::<Panel>(Props { desk: desk.clone(), hint_presses })
}

/// A set of sentences has a model, where an argument has a countermodel.
pub fn model_button(desk: &Desk) -> &'static str {
    match desk.session.exercise().question {
        Question::Consistency(_) => "Give a model",
        _ => "Give a countermodel",
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    desk: Desk,
    hint_presses: u32,
}

/// Keeps every request, so that none is lost while the guide is loading.
struct Panel {
    requests: Vec<Request>,
}

impl Component for Panel {
    type Message = Request;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { requests: Vec::new() }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Props) -> bool {
        self.requests.extend((old.hint_presses..ctx.props().hint_presses).map(|_| Request::Hint));
        true
    }

    fn update(&mut self, _: &Context<Self>, request: Request) -> bool {
        self.requests.push(request);
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let desk = &ctx.props().desk;
        let (session, options) = (&desk.session, desk.session.options());
        let is_closed = session.findings().get(session.tree()) == Some(&Some(true));
        let is_open = session.findings().get(session.tree()) == Some(&None);
        let (solves, has_leaf) = (!options.no_solutions, session.leaf().is_some());
        let offers = [
            (
                Request::DeclareCompleted,
                "Declare completed open",
                options.practice && is_open,
                has_leaf,
            ),
            (Request::Model, model_button(desk), is_open, true),
            (Request::Routine, "Do the routine steps", solves && is_open, true),
            (Request::FinishBranch, "Finish this branch", solves && is_open, has_leaf),
            (Request::Solution, "Show a solution", solves && is_open, true),
            (Request::Par, "Compare with par", is_closed, true),
            (Request::Watch, "Watch the fair construction", solves, true),
        ];
        let buttons = offers.map(|(request, label, is_offered, is_possible)| {
            let link = ctx.link().clone();
            let button = ui::button(label, move || link.send_message(request)).class("small");
            if is_offered { button.flag("disabled", !is_possible).done() } else { nothing() }
        });
        let guide = (!self.requests.is_empty()).then(|| {
            let (desk, requests) = (desk.clone(), self.requests.clone());
            later!(tools, super::guide::view(desk, requests))
        });
        let has_offers = offers.iter().any(|&(_, _, is_offered, _)| is_offered);
        div("coach")
            .child(div("coach-says").attr("aria-live", "polite").maybe(guide))
            .maybe(has_offers.then(|| ui::card("Help").child(div("row").children(buttons))))
            .done()
    }
}
