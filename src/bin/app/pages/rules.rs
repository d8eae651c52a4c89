//! The Rules page: `static/data/rules.md`, with a card for each rule and examples to click.

use refutor::kernel::Rule;
use refutor::syntax::Notation;
use refutor::words::{Text, rules};

use crate::prelude::*;
use crate::{math, prose, workspace};

pub fn view() -> Html {
    component::<Rules>(())
}

#[function_component]
fn Rules() -> Html {
    let notation = settings::use_notation();
    let embed = |name: &str, argument: &str| match name {
        "example" => div("rules-example").child(workspace::example(argument)).done(),
        _ => {
            let rules = argument.split(' ').filter_map(Rule::from_symbol);
            div("rules-cards")
                .children(rules.map(|rule| card(rule, name == "added", notation)))
                .done()
        }
    };
    let body = match browser::use_text("data/rules.md") {
        Some(Ok(source)) => prose::view(&source, &embed),
        Some(Err(failure)) => ui::alert(text(failure)).done(),
        None => ui::busy("Loading…").class("late").done(),
    };
    ui::page("The rules").class("narrow").child(body).done()
}

fn card(rule: Rule, is_added: bool, notation: Notation) -> El {
    let title = el("h3")
        .text("Rule ")
        .child(math::text(&Text::rule(rule.symbol()), notation))
        .maybe(is_added.then(|| span("badge").text("Not in the paper")));
    el("section")
        .class("card")
        .child(title)
        .child(workspace::schema(rule, notation))
        .child(el("p").child(math::text(&rules::card(rule).gloss, notation)))
}
