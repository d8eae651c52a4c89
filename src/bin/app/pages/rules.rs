//! The Rules page: `static/data/rules.md`, with a card for each rule and examples to click.

use crate::prelude::*;
use crate::prose;

pub fn view() -> Html {
    component::<Rules>(())
}

#[function_component]
fn Rules() -> Html {
    let body = match browser::use_text("data/rules.md") {
        Some(Ok(source)) => prose::view(&source, &|_, argument| text(argument)),
        Some(Err(failure)) => ui::alert(text(failure)).done(),
        None => ui::busy("Loading…").class("late").done(),
    };
    ui::page("The rules").child(body).done()
}
