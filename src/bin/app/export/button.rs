//! The Export button.

use refutor::kernel::Tableau;
use refutor::render::View;
use refutor::syntax::Notation;

use crate::prelude::*;

pub fn button(tableau: &Tableau, view: View, notation: Notation) -> Html {
    component::<ExportButton>(Subject { tableau: tableau.clone(), view, notation })
}

/// What is to be exported.
#[derive(Clone, Properties)]
pub struct Subject {
    pub tableau: Tableau,
    pub view: View,
    pub notation: Notation,
}

impl PartialEq for Subject {
    fn eq(&self, other: &Self) -> bool {
        self.tableau.is_same(&other.tableau)
            && (self.view, self.notation) == (other.view, other.notation)
    }
}

struct ExportButton {
    is_open: bool,
}

impl Component for ExportButton {
    type Message = bool;
    type Properties = Subject;

    fn create(_: &Context<Self>) -> Self {
        Self { is_open: false }
    }

    fn update(&mut self, _: &Context<Self>, is_open: bool) -> bool {
        self.is_open = is_open;
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (opener, closer) = (ctx.link().clone(), ctx.link().clone());
        let dialog = self.is_open.then(|| {
            let subject = ctx.props().clone();
            let body = later!(tools, crate::export::dialog::body(subject));
            ui::dialog("Export", move || closer.send_message(false), div("wide").child(body))
        });
        list([
            ui::button("Export", move || opener.send_message(true)).done(),
            dialog.unwrap_or_default(),
        ])
    }
}
