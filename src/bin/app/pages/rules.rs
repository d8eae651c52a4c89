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
        "example" => {
            let title = p("Try it").class("card-title");
            div("rules-example").child(title).child(workspace::example(argument)).done()
        }
        _ => {
            let rules = argument.split(' ').filter_map(Rule::from_symbol);
            div("rules-cards")
                .children(rules.map(|rule| card(rule, name == "added", notation)))
                .done()
        }
    };
    let body = match browser::use_text("data/rules.md") {
        Some(Ok(source)) => list([contents(&source).done(), prose::view(&source, &embed)]),
        Some(Err(failure)) => ui::alert(text(failure)).done(),
        None => ui::busy("Loading…").class("late").done(),
    };
    ui::page("The rules").class("rules").child(body).done()
}

/// Buttons rather than links, since the address's fragment is the route.
fn contents(source: &str) -> El {
    let titles = source.lines().filter_map(|line| line.strip_prefix("## "));
    let entries = titles.enumerate().map(|(index, title)| {
        let go = move || {
            let heading = format!(".rules .prose > h2:nth-of-type({})", index + 1);
            if let Ok(Some(heading)) = browser::document().query_selector(&heading) {
                let _ = heading.set_attribute("tabindex", "-1");
                heading.scroll_into_view();
                let _ = heading.unchecked_into::<web_sys::HtmlElement>().focus();
            }
        };
        ui::button(title, go).class("quiet")
    });
    el("nav").class("rules-contents").label("On this page").children(entries)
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
