//! The row of symbols. On a phone it rides on top of the keyboard.

use refutor::syntax::Notation;
use web_sys::HtmlTextAreaElement;
use yew::html::Scope;

use super::Takes;
use super::editor::{Field, Msg};
use crate::prelude::*;

/// What each key inserts, its name, and how to type it.
const KEYS: [(&str, &str, &str); 13] = [
    ("¬", "not", "~"),
    (" ∧ ", "and", "&"),
    (" ∨ ", "or", "|"),
    (" → ", "implies", "->"),
    (" ↔ ", "if and only if", "<->"),
    ("∀", "for all", "forall"),
    ("∃", "there exists", "exists"),
    (" ⇒ ", "the turnstile", "|-"),
    ("(", "an opening bracket", "("),
    (")", "a closing bracket", ")"),
    (" = ", "equals", "="),
    (" ≠ ", "differs from", "!="),
    ("⊥", "falsum", "false"),
];

pub(super) fn view(takes: &Takes, notation: Notation, field: &Scope<Field>) -> Html {
    if matches!(takes, Takes::Term(_)) {
        return nothing();
    }
    // Whoever reads ASCII can type it, and its words would not fit on a key.
    let notation = if notation == Notation::Ascii { Notation::Paper } else { notation };
    let keys = KEYS.iter().filter(|key| key.0 != " ⇒ " || *takes == Takes::Sequent);
    let key = |&(symbol, name, typed): &(&str, &str, &str)| {
        let (symbol, field) = (notation.symbols(symbol), field.clone());
        let face = symbol.trim().to_owned();
        // Each symbol can be typed, so the row costs a keyboard's user no tab stops.
        ui::button(face, move || field.send_message(Msg::Insert(symbol.clone())))
            .class("math")
            .label(format!("Insert {name}"))
            .attr("title", format!("{name}: type {typed}"))
            .attr("tabindex", -1)
    };
    div("formula-keys")
        .role("group")
        .label("Symbols")
        // The field keeps the focus, and a phone its keyboard.
        .on("mousedown", |event: MouseEvent| event.prevent_default())
        .children(keys.map(key))
        .done()
}

/// Puts a symbol in the place of the selection. Failure leaves the text as it was.
pub(super) fn insert(area: &HtmlTextAreaElement, symbol: &str) {
    let start = area.selection_start().ok().flatten().unwrap_or(0);
    let before = area.value().encode_utf16().nth((start as usize).wrapping_sub(1));
    let symbol = if before.is_none_or(|unit| unit == 0x20) { symbol.trim_start() } else { symbol };
    let end = start + symbol.encode_utf16().count() as u32;
    let _ = area.set_range_text(symbol).and(area.set_selection_range(end, end)).and(area.focus());
}
