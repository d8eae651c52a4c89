//! A tableau beside its reading in LK.

use refutor::jobs::Json;
use refutor::jobs::lab::{Lemma, Listing, OnTableau};
use refutor::kernel::Tableau;
use refutor::render::View;

use super::parts::{self, Answer, Given, Run};
use super::{derivation, picture};
use crate::canvas::CanvasProps;
use crate::export;
use crate::prelude::*;

pub fn live(tableau: Tableau) -> Html {
    component::<Translation>(Given { tableau })
}

#[derive(Default)]
struct Translation {
    listing: Option<Listing>,
    run: Run,
}

impl Component for Translation {
    /// Without an answer, it asks for one.
    type Message = Option<Answer>;
    type Properties = Given;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, ctx: &Context<Self>, answer: Option<Answer>) -> bool {
        match answer {
            Some(answer) => self.listing = self.run.finish(answer).and_then(|made| made.listing),
            None => {
                let job = OnTableau(Json(ctx.props().tableau.clone()), Lemma::ToLk);
                self.run = Run::start(job, ctx.link().callback(Some));
            }
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let tableau = &ctx.props().tableau;
        let is_closed = tableau.open_leaves().len() == 0;
        let write = parts::sender(ctx, "Write out and check each line", || None).class("primary");
        let checked = self
            .listing
            .as_ref()
            .map(|listing| ui::note(p(derivation::summary(listing))).class("good"));
        let export = export::button(tableau, View::Lk, settings::notation());
        div("stack")
            .child(picture::framed(CanvasProps { view: View::Lk, ..picture::still(tableau) }))
            .child(div("row").maybe(is_closed.then_some(write)).child(export))
            .maybe((!is_closed).then(|| {
                p("Each open leaf is a sequent that is yet to be derived.").class("muted")
            }))
            .maybe(self.run.notice())
            .child(div("").role("status").maybe(checked))
            .maybe(self.listing.as_ref().map(derivation::lines))
            .done()
    }
}
