//! Short calls on the elements that the canvas keeps by hand.

use web_sys::{Element, HtmlElement};

use crate::prelude::*;

#[inline(never)]
pub fn make(tag: &str, class: &str) -> Element {
    let document = browser::document();
    let element = match tag {
        "svg" | "path" => document.create_element_ns(Some("http://www.w3.org/2000/svg"), tag),
        _ => document.create_element(tag),
    };
    let element = wasm_bindgen::UnwrapThrowExt::unwrap_throw(element);
    if !class.is_empty() {
        set(&element, "class", class);
    }
    element
}

#[inline(never)]
pub fn add(parent: &Element, tag: &str, class: &str) -> Element {
    let element = make(tag, class);
    let _ = parent.append_child(&element);
    element
}

#[inline(never)]
pub fn set(element: &Element, name: &str, value: &str) {
    let _ = element.set_attribute(name, value);
}

#[inline(never)]
pub fn toggle(element: &Element, class: &str, on: bool) {
    let _ = element.class_list().toggle_with_force(class, on);
}

/// Through the style object, since the Content-Security-Policy forbids the attribute.
#[inline(never)]
pub fn style(element: &Element, css: &str) {
    element.unchecked_ref::<HtmlElement>().style().set_css_text(css);
}

#[inline(never)]
pub fn within(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok().flatten()
}

pub fn target(event: &Event) -> Option<Element> {
    event.target().map(JsCast::unchecked_into)
}
