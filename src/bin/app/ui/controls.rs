//! Buttons, fields, notices and containers.

use std::fmt::Display;

use crate::prelude::*;

pub fn button(label: impl Display, pressed: impl Fn() + 'static) -> El {
    blank_button().text(label).on_click(pressed)
}

/// The button for what the user most likely wants next.
pub fn primary(label: impl Display, pressed: impl Fn() + 'static) -> El {
    button(label, pressed).class("primary")
}

pub fn icon_button(icon: Icon, name: &str, pressed: impl Fn() + 'static) -> El {
    named_icon(icon, name).on_click(pressed)
}

#[inline(never)]
fn named_icon(icon: Icon, name: &str) -> El {
    blank_button().class("icon-button").label(name).attr("title", name).child(ui::icon(icon))
}

#[inline(never)]
fn blank_button() -> El {
    el("button").attr("type", "button").class("button")
}

pub fn link(href: impl Display, label: impl Display) -> El {
    el("a").attr("href", href).text(label)
}

/// A page's column, with its heading.
pub fn page(title: impl Display) -> El {
    div("page").child(el("h1").text(title))
}

pub fn card(title: impl Display) -> El {
    el("section").class("card").child(el("h2").class("card-title").text(title))
}

pub fn field(label: impl Display, control: impl Into<Html>) -> El {
    el("label").class("field").child(span("field-label").text(label)).child(control)
}

pub fn checkbox(label: impl Display, on: bool, changed: impl Fn(bool) + 'static) -> El {
    let input = el("input").attr("type", "checkbox").checked(on).on_check(changed);
    el("label").class("checkbox").child(input).child(span("").text(label))
}

pub fn select(labels: &[impl Display], chosen: usize, changed: impl Fn(usize) + 'static) -> El {
    let options = labels.iter().enumerate().map(|(index, label)| {
        el("option").attr("value", index).property("selected", (index == chosen).into()).text(label)
    });
    el("select").children(options).on_change(move |value| changed(value.parse().unwrap_or(0)))
}

/// A row of buttons of which one is pressed.
pub fn tabs(
    name: &str,
    labels: &[impl Display],
    chosen: usize,
    changed: impl Fn(usize) + 'static,
) -> El {
    segments(name, labels.iter().map(text).collect(), chosen, Rc::new(changed))
}

#[inline(never)]
fn segments(name: &str, labels: Vec<Html>, chosen: usize, changed: Rc<dyn Fn(usize)>) -> El {
    div("tabs").role("group").label(name).children(labels.into_iter().enumerate().map(
        |(index, label)| {
            let changed = changed.clone();
            blank_button()
                .attr("aria-pressed", index == chosen)
                .child(label)
                .on_click(move || changed(index))
        },
    ))
}

/// A refusal or a failure, which a screen reader speaks at once.
pub fn alert(content: impl Into<Html>) -> El {
    note(content).class("bad").role("alert")
}

/// A result, which a screen reader speaks when it changes.
pub fn status(content: impl Into<Html>) -> El {
    note(content).role("status")
}

pub fn note(content: impl Into<Html>) -> El {
    div("note").child(content)
}

pub fn progress(name: &str, done: usize, total: usize) -> El {
    el("progress").label(name).attr("max", total.max(1)).attr("value", done)
}

/// Says that something of unknown length is under way.
pub fn busy(words: impl Display) -> El {
    div("busy").attr("aria-live", "polite").text(words)
}

/// Shows `tools` at the right of the site's header.
pub fn header_tools(tools: impl Into<Html>) -> Html {
    crate::shell::in_header("page-tools", tools.into())
}
