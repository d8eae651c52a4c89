//! The `=` rule: the student picks an equation and a literal, and then the occurrences.

use refutor::kernel::NodeId;
use refutor::syntax::Formula;
use refutor::text;
use refutor::tutor::rewriting::Rewriting;
use refutor::tutor::session::Action;
use refutor::words::{Part, session as words};

use super::desk::{Desk, Msg};
use crate::prelude::*;

/// How many ways are listed. A click on the literal instead of the equation narrows them down.
const LISTED: usize = 60;

pub fn view(desk: Desk, leaf: NodeId, formula: Formula) -> Html {
    component::<RewritePicker>(Props { desk, leaf, formula })
}

#[derive(PartialEq, Properties)]
struct Props {
    desk: Desk,
    leaf: NodeId,
    formula: Formula,
}

#[derive(Default)]
struct RewritePicker {
    way: usize,
    /// The occurrences that are to stay as they are.
    kept: Vec<usize>,
}

enum Choice {
    Way(usize),
    Occurrence(usize, bool),
    Apply,
}

impl Props {
    fn ways(&self) -> Vec<Rewriting> {
        let branch = self.desk.session.tableau().branch(self.leaf);
        Rewriting::involving(branch, &self.formula).take(LISTED).collect()
    }
}

impl Component for RewritePicker {
    type Message = Choice;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, ctx: &Context<Self>, choice: Choice) -> bool {
        let props = ctx.props();
        match choice {
            Choice::Way(way) => *self = Self { way, kept: Vec::new() },
            Choice::Occurrence(place, replaced) => {
                self.kept.retain(|&kept| kept != place);
                self.kept.extend((!replaced).then_some(place));
            }
            Choice::Apply => props.desk.send.emit(match props.ways().get(self.way) {
                Some(way) if self.kept.len() < way.occurrences => {
                    let action = way.action(&|place| !self.kept.contains(&place));
                    Msg::Act(Action::Apply(props.leaf, action))
                }
                _ => Msg::Refuse(words::no_occurrence()),
            }),
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (desk, ways) = (&ctx.props().desk, ctx.props().ways());
        let Some(chosen) = ways.get(self.way) else { return nothing() };
        let choice = |kind: &'static str, on: bool, words, choose: Box<dyn Fn(bool) -> Choice>| {
            let link = ctx.link().clone();
            let input = el("input").attr("type", kind).attr("name", kind).checked(on);
            el("label")
                .class("checkbox")
                .child(input.on_check(move |on| link.send_message(choose(on))))
                .child(span("").child(desk.words(&words)))
        };
        let way = |(index, way): (usize, &Rewriting)| {
            let literal = Part::Entry(way.literal.clone());
            let words =
                text!("Put {} for {} in {}, by {}", way.to, way.from, literal, way.equation);
            choice("radio", index == self.way, words, Box::new(move |_| Choice::Way(index)))
        };
        let occurrence = |place: usize| {
            let alone = Part::Entry(chosen.result(&|other| other == place));
            let words = text!("Occurrence {}, as in {}", place + 1, alone);
            let choose = Box::new(move |on| Choice::Occurrence(place, on));
            choice("checkbox", !self.kept.contains(&place), words, choose)
        };
        let occurrences = (chosen.occurrences > 1).then(|| {
            let legend = el("legend")
                .class("field-label")
                .child(desk.words(&text!("Which {}?", chosen.from)));
            el("fieldset").child(legend).children((0..chosen.occurrences).map(occurrence))
        });
        let result = Part::Entry(chosen.result(&|place| !self.kept.contains(&place)));
        let link = ctx.link().clone();
        let outcome = div("row")
            .child(
                el("p")
                    .class("spacer")
                    .attr("aria-live", "polite")
                    .child(desk.words(&text!("Gives {}", result))),
            )
            .child(el("button").class("button primary").attr("type", "submit").text("Apply"));
        el("form")
            .class("stack")
            .on_submit(move || link.send_message(Choice::Apply))
            .child(
                el("fieldset")
                    .class("ways")
                    .label("Equation and literal")
                    .children(ways.iter().enumerate().map(way)),
            )
            .maybe(occurrences)
            .child(outcome)
            .done()
    }
}
