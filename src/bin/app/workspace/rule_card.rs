//! The card for the rule under the pointer. It is told directly, so that pointing redraws nothing else.

use std::cell::RefCell;

use refutor::kernel::Rule;
use refutor::syntax::{Formula, Notation};
use refutor::words::{Text, rules};
use yew::html::Scope;

use super::picker::Picker;
use super::state::State;
use crate::math;
use crate::prelude::*;

/// The way to the card, once it is mounted.
#[derive(Clone, Default)]
pub struct Pointer(Rc<RefCell<Option<Scope<Card>>>>);

impl Pointer {
    pub fn point_at(&self, formula: Option<Formula>) {
        let card = self.0.borrow().clone();
        if let Some((card, formula)) = card.zip(formula) {
            card.send_message(Rule::of(&formula));
        }
    }
}

impl PartialEq for Pointer {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl State {
    /// The rule of the open picker, or else of the step that made the selected block.
    pub fn rule_in_hand(&self) -> Option<Rule> {
        let session = &self.desk.session;
        let (tableau, selected) = self.past().unwrap_or((session.tableau(), session.selected()));
        match &self.popover.picker {
            Some(Picker::Move { formula, .. }) => Some(Rule::of(formula).unwrap_or(Rule::Rewrite)),
            Some(Picker::Lemma(_)) => Some(Rule::Cut),
            _ => Some(tableau.action(tableau.parent(selected)?)?.rule()),
        }
    }
}

pub fn view(pointer: &Pointer, in_hand: Option<Rule>, notation: Notation) -> Html {
    component::<Card>(Props { pointer: pointer.clone(), in_hand, notation })
}

/// A rule as the paper displays it: a block, a line, and what comes of it.
pub fn schema(rule: Rule, notation: Notation) -> Html {
    let card = rules::card(rule);
    let block = |symbols: &&str| span("").child(math::symbols(symbols, notation));
    div("rule-schema")
        .child(div("").child(block(&card.above)))
        .child(span("visually-hidden").text("gives"))
        .child(div("rule-results").children(card.below.iter().map(block)))
        .done()
}

#[derive(PartialEq, Properties)]
struct Props {
    pointer: Pointer,
    in_hand: Option<Rule>,
    notation: Notation,
}

struct Card {
    /// The rule of the formula last pointed at, which for a literal is none.
    pointed: Option<Option<Rule>>,
}

impl Component for Card {
    type Message = Option<Rule>;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        ctx.props().pointer.0.replace(Some(ctx.link().clone()));
        Self { pointed: None }
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &Props) -> bool {
        *self = <Self as Component>::create(ctx);
        true
    }

    fn update(&mut self, _: &Context<Self>, rule: Option<Rule>) -> bool {
        self.pointed.replace(rule) != Some(rule)
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Props { in_hand, notation, .. } = *ctx.props();
        let words = |words: &Text| el("p").child(math::text(words, notation));
        let card = match self.pointed.or(in_hand.map(Some)) {
            None => ui::card("Rule").child(p("Point at a formula to see its rule.").class("muted")),
            Some(None) => ui::card("A literal").child(words(&rules::literal())),
            Some(Some(rule)) => {
                let card = rules::card(rule);
                let name = math::text(&Text::rule(rule.symbol()), notation);
                let family = span("rule-family").text(format_args!(" ({})", card.family));
                el("section")
                    .class("card")
                    .child(el("h2").class("card-title").text("Rule ").child(name).child(family))
                    .child(schema(rule, notation))
                    .child(words(&card.gloss))
                    .child(
                        el("p")
                            .class("muted")
                            .child(math::symbols("Π", notation))
                            .text(" is the rest of the block."),
                    )
            }
        };
        card.class("rule-card").done()
    }

    fn destroy(&mut self, ctx: &Context<Self>) {
        ctx.props().pointer.0.take();
    }
}
