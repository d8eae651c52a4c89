//! What stands under the field: the reading with its warnings, or the fault.

use refutor::syntax::ParseError;
use refutor::syntax::read::{Reading, Warning};
use yew::html::Scope;

use super::editor::{Field, Msg};
use crate::prelude::*;

/// How many characters of a reading are shown, and how many on each side of a fault.
const PREVIEW: usize = 2000;
const CONTEXT: usize = 60;

pub(super) fn read(reading: &Reading<String>, field: &Scope<Field>) -> Html {
    let warning = |warning: &Warning| {
        let mends = warning.mends.iter().map(|mend| {
            let (field, text) = (field.clone(), mend.text.clone());
            ui::button(&mend.label, move || field.send_message(Msg::Replace(text.clone())))
                .class("small")
        });
        ui::note(p(&warning.message)).class("warn").children(mends)
    };
    let preview = el("p")
        .class("formula-preview")
        .child(span("muted").text("Read as "))
        .child(span("math").text(start_of(&reading.value, PREVIEW)));
    let warnings = div("formula-warnings").attr("aria-live", "polite");
    list([preview, warnings.children(reading.warnings.iter().map(warning))])
}

/// Before Enter is pressed, a text that only stops short is not yet at fault.
pub(super) fn unread(text: &str, error: &ParseError, submitted: bool) -> Html {
    if submitted {
        ui::alert(fault(text, error)).done()
    } else if text.trim().is_empty() {
        nothing()
    } else if error.span.start >= text.trim_end().len() {
        p(&error.advice).class("muted").done()
    } else {
        ui::note(fault(text, error)).class("bad").done()
    }
}

/// The text with the places of an error marked, over what is wrong and how to mend it.
fn fault(source: &str, error: &ParseError) -> Html {
    let mut excerpt = el("p").class("formula-excerpt");
    let mut done = 0;
    for place in error.related.iter().chain([&error.span]) {
        let (Some(before), Some(marked)) =
            (source.get(done..place.start), source.get(place.clone()))
        else {
            continue;
        };
        excerpt = excerpt.text(end_of(before)).child(el("mark").text(start_of(marked, CONTEXT)));
        done = place.end;
    }
    let excerpt =
        (!source.trim().is_empty()).then(|| excerpt.text(start_of(&source[done..], CONTEXT)));
    div("formula-fault").maybe(excerpt).child(p(error)).done()
}

fn start_of(text: &str, length: usize) -> String {
    text.char_indices().nth(length).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]))
}

fn end_of(text: &str) -> String {
    text.char_indices()
        .nth_back(CONTEXT)
        .map_or(text.into(), |(start, _)| format!("…{}", &text[start..]))
}
