//! Truth values that open to show their reasons.

use refutor::syntax::{Formula, Notation, Sequent};
use refutor::tutor::world::{Fact, World};
use refutor::words::{counted, truth};

use crate::math;
use crate::prelude::*;

/// The instances of a quantifier that are listed, besides the one that decides.
const MOST_PARTS: usize = 24;

/// Each formula of the sequent. With `roles`, it is said to be a premise or a conclusion.
pub fn truths(world: &Rc<World>, sequent: &Sequent, roles: bool, notation: Notation) -> Html {
    let row = |formula: &Formula, role: &'static str, wanted: bool| match world.fact(formula) {
        Ok(fact) => {
            let role = if roles { role } else { "" };
            let is_amiss = fact.truth != wanted;
            component::<Row>(Props { world: world.clone(), fact, role, is_amiss, notation })
        }
        Err(error) => el("li").child(math::text(&truth::undefined(&error), notation)).done(),
    };
    el("ul")
        .class("truths")
        .label("Truth values")
        .children(sequent.premises().iter().map(|premise| row(premise, "Premise", true)))
        .children(
            sequent.conclusions().iter().map(|conclusion| row(conclusion, "Conclusion", false)),
        )
        .done()
}

#[derive(Properties, PartialEq)]
struct Props {
    world: Rc<World>,
    fact: Fact,
    /// What the sentence is to the one above it.
    role: &'static str,
    /// Whether a countermodel needs the other value here.
    is_amiss: bool,
    notation: Notation,
}

/// The reasons are worked out only when opened, since there are exponentially many.
struct Row {
    is_open: bool,
}

impl Component for Row {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { is_open: false }
    }

    fn update(&mut self, _: &Context<Self>, (): ()) -> bool {
        self.is_open = !self.is_open;
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (Props { fact, role, is_amiss, notation, .. }, link) =
            (ctx.props(), ctx.link().clone());
        let sentence = span("truth-sentence")
            .maybe((!role.is_empty()).then(|| span("truth-role").text(role)))
            .child(math::formula(&fact.sentence, *notation));
        // Red is kept for a fault: a false conclusion is what a countermodel is for.
        let tone = match (is_amiss, fact.truth) {
            (true, _) => "bad",
            (_, true) => "good",
            _ => "plain",
        };
        let head = el("button")
            .attr("type", "button")
            .class("truth")
            .attr("aria-expanded", self.is_open)
            .on_click(move || link.send_message(()))
            .child(ui::icon(if self.is_open { Icon::Down } else { Icon::Right }))
            .child(sentence)
            .child(span("badge").class(tone).text(truth::value(fact.truth)).maybe(
                is_amiss.then(|| text(format_args!(", should be {}", truth::value(!fact.truth)))),
            ));
        el("li").child(head).maybe(self.is_open.then(|| reasons(ctx.props()))).done()
    }
}

fn reasons(Props { world, fact, notation, .. }: &Props) -> El {
    let reason = match world.reason(fact) {
        Ok(reason) => reason,
        Err(error) => {
            return div("reasons").child(math::text(&truth::undefined(&error), *notation));
        }
    };
    let count = reason.parts.len();
    let listed = reason.parts.into_iter().enumerate().filter_map(|(index, fact)| {
        let decides = reason.decisive == Some(index);
        let role = if decides && count > 1 { "This decides it" } else { "" };
        let props =
            Props { world: world.clone(), fact, role, is_amiss: false, notation: *notation };
        (decides || index < MOST_PARTS).then(|| component::<Row>(props))
    });
    let listed: Vec<_> = listed.collect();
    let rest = (listed.len() < count)
        .then(|| p(format_args!("and {}", counted(count - listed.len(), "other", "others"))));
    div("reasons")
        .child(el("p").child(math::text(&reason.because, *notation)))
        .maybe((count > 0).then(|| el("ul").children(listed)))
        .maybe(rest)
}
