//! The model that stands beside a verdict.

use refutor::semantics::Model;
use refutor::tutor::exercise::{Evidence, Question};

use super::{editor, model};
use crate::prelude::*;
use crate::workspace::Desk;

pub fn view(desk: Desk, model: Model) -> Html {
    component::<Countermodel>(Props { desk, model })
}

#[derive(Properties, PartialEq)]
struct Props {
    desk: Desk,
    model: Model,
}

struct Countermodel {
    is_editing: bool,
}

impl Component for Countermodel {
    type Message = bool;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { is_editing: false }
    }

    fn update(&mut self, _: &Context<Self>, is_editing: bool) -> bool {
        self.is_editing = is_editing;
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (Props { desk, model }, link) = (ctx.props(), ctx.link().clone());
        let (session, open) = (&desk.session, move || link.send_message(true));
        let (options, sequent) = (session.options(), session.tableau().sequent());
        let has_given =
            session.shown().model.as_ref().is_some_and(|given| given.refutes(sequent) == Ok(true));
        let is_withheld = !has_given && (options.practice || options.evidence == Evidence::Model);
        let content = if is_withheld {
            div("stack")
                .child(p("The literals of the completed block describe a model. Read it off, and enter it."))
                .child(ui::primary("Enter the model", open))
        } else {
            let roles = matches!(session.exercise().question, Question::Validity(_));
            div("stack")
                .child(model::figure(model.clone(), sequent.clone(), roles, desk.notation))
                .child(ui::button("Explore this model", open).class("small"))
        };
        let editor = || {
            editor::dialog(
                desk,
                (!is_withheld).then(|| model.clone()),
                ctx.link().callback(|()| false),
            )
        };
        content.maybe(self.is_editing.then(editor)).done()
    }
}
