//! What a chapter that needs a proof shows for a tableau that is not closed.

use refutor::jobs::lab::FindProof;
use refutor::kernel::Tableau;

use super::parts::{self, Answer, Given, Run};
use crate::prelude::*;

pub fn view(tableau: Tableau) -> Html {
    component::<Unproved>(Given { tableau })
}

struct Unproved(Run);

impl Component for Unproved {
    /// Without an answer, it asks for one.
    type Message = Option<Answer>;
    type Properties = Given;

    fn create(_: &Context<Self>) -> Self {
        Self(Run::Idle)
    }

    fn update(&mut self, ctx: &Context<Self>, answer: Option<Answer>) -> bool {
        let Some(answer) = answer else {
            let job = FindProof(ctx.props().tableau.sequent().clone());
            self.0 = Run::start(job, ctx.link().callback(Some));
            return true;
        };
        if let Some(proof) = self.0.finish(answer).and_then(|mut made| made.tableaux.pop()) {
            router::go(&parts::route(Route::current().segment(1), &proof.0));
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let why = "This construction starts from a proof, and your tableau is not closed.";
        let ways = div("row")
            .child(parts::sender(ctx, "Use the prover’s proof", || None).class("primary"))
            .child(parts::to_workspace(&ctx.props().tableau));
        div("stack").child(ui::note(p(why)).class("warn")).child(ways).maybe(self.0.notice()).done()
    }
}
