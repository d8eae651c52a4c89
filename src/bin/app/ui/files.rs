//! Getting things into and out of the page: the clipboard, and the user's files.

use std::fmt::Display;

use web_sys::{Element, HtmlInputElement};

use crate::browser::File;
use crate::prelude::*;

/// A button that copies `text`, and says beside it whether that worked.
pub fn copy_button(label: impl Display, text: impl Display) -> Html {
    component::<CopyButton>(CopyProps { label: label.to_string(), text: text.to_string() })
}

#[derive(Properties, PartialEq)]
struct CopyProps {
    label: String,
    text: String,
}

struct CopyButton {
    outcome: &'static str,
}

impl Component for CopyButton {
    type Message = bool;
    type Properties = CopyProps;

    fn create(_: &Context<Self>) -> Self {
        CopyButton { outcome: "" }
    }

    fn changed(&mut self, _: &Context<Self>, _: &CopyProps) -> bool {
        self.outcome = "";
        true
    }

    fn update(&mut self, _: &Context<Self>, copied: bool) -> bool {
        self.outcome =
            if copied { "Copied" } else { "The browser refused: select the text and copy it." };
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (link, text) = (ctx.link().clone(), ctx.props().text.clone());
        let copy = move || {
            let link = link.clone();
            browser::copy(&text, move |copied| link.send_message(copied));
        };
        span("copy")
            .child(ui::button(&ctx.props().label, copy))
            .child(span("muted").attr("aria-live", "polite").text(self.outcome))
            .done()
    }
}

/// A place to drop files, which is also a file input named `label`.
pub fn file_drop(
    label: &str,
    accept: &str,
    multiple: bool,
    chosen: impl Fn(Vec<File>) + 'static,
) -> Html {
    drop_zone(label, accept, multiple, Rc::new(chosen))
}

/// The input lies unseen over the whole zone, so the browser itself handles the click and the drop.
fn drop_zone(label: &str, accept: &str, multiple: bool, chosen: Rc<dyn Fn(Vec<File>)>) -> Html {
    let hover = |over: bool| {
        move |event: Event| {
            if let Some(input) = event.target_dyn_into::<Element>() {
                let _ = input.class_list().toggle_with_force("over", over);
            }
        }
    };
    let input = el("input")
        .attr("type", "file")
        .label(label)
        .attr_if(!accept.is_empty(), "accept", accept)
        .flag("multiple", multiple)
        .on("dragenter", hover(true))
        .on("dragleave", hover(false))
        .on("drop", hover(false))
        .on("change", move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            if let Some(files) = input.files() {
                browser::read_files(&files, chosen.clone());
            }
            // Or choosing the same file again would be no change.
            input.set_value("");
        });
    let how = if multiple {
        "Drop them here, or click to choose"
    } else {
        "Drop it here, or click to choose"
    };
    div("file-drop")
        .child(input)
        .child(ui::icon(Icon::Upload))
        .child(el("strong").text(label))
        .child(span("muted").text(how))
        .done()
}
