//! A builder for Yew's virtual nodes. `html!` expands to a page of code for each element; this to a few calls.
//!
//! Each generic method only erases its argument's type and calls a plain one, so there is one copy of the work.

use std::fmt::{Display, Write};
use std::rc::Rc;

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Event, HtmlInputElement};
use yew::virtual_dom::{Key, Listener, ListenerKind, VComp, VList, VTag, VText};
use yew::{AttrValue, BaseComponent, Html, NodeRef};

/// An element under construction.
#[must_use]
pub struct El(Box<Parts>);

struct Parts {
    tag: VTag,
    classes: String,
    children: Vec<Html>,
}

#[inline(never)]
pub fn el(tag: &'static str) -> El {
    El(Box::new(Parts { tag: VTag::new(tag), classes: String::new(), children: Vec::new() }))
}

#[inline(never)]
pub fn div(class: &str) -> El {
    el("div").class(class)
}

#[inline(never)]
pub fn span(class: &str) -> El {
    el("span").class(class)
}

pub fn p(words: impl Display) -> El {
    el("p").text(words)
}

pub fn text(words: impl Display) -> Html {
    Html::VText(VText::new(string(&words)))
}

/// Siblings with no element around them.
pub fn list<T: Into<Html>>(items: impl IntoIterator<Item = T>) -> Html {
    siblings(items.into_iter().map(Into::into).collect())
}

#[inline(never)]
pub fn nothing() -> Html {
    Html::default()
}

pub fn component<C: BaseComponent>(props: C::Properties) -> Html {
    Html::VComp(Rc::new(VComp::new::<C>(Rc::new(props), None)))
}

/// A component that starts afresh whenever `key` changes.
pub fn keyed<C: BaseComponent>(key: impl Display, props: C::Properties) -> Html {
    Html::VComp(Rc::new(VComp::new::<C>(Rc::new(props), Some(Key::from(key.to_string())))))
}

#[inline(never)]
fn siblings(nodes: Vec<Html>) -> Html {
    Html::VList(Rc::new(VList::with_children(nodes, None)))
}

#[inline(never)]
fn string(value: &dyn Display) -> AttrValue {
    value.to_string().into()
}

impl El {
    #[inline(never)]
    pub fn class(self, class: impl Display) -> El {
        self.add_class(&class)
    }

    #[inline(never)]
    pub fn class_if(self, wanted: bool, class: impl Display) -> El {
        if wanted { self.add_class(&class) } else { self }
    }

    #[inline(never)]
    pub fn attr(self, name: &'static str, value: impl Display) -> El {
        self.set(name, &value)
    }

    #[inline(never)]
    pub fn attr_if(self, wanted: bool, name: &'static str, value: impl Display) -> El {
        if wanted { self.set(name, &value) } else { self }
    }

    /// An attribute that counts by being there, such as `disabled`.
    pub fn flag(self, name: &'static str, on: bool) -> El {
        self.attr_if(on, name, "")
    }

    pub fn role(self, role: impl Display) -> El {
        self.attr("role", role)
    }

    /// The name that a screen reader gives it.
    pub fn label(self, label: impl Display) -> El {
        self.attr("aria-label", label)
    }

    pub fn id(self, id: impl Display) -> El {
        self.attr("id", id)
    }

    pub fn style(self, css: impl Display) -> El {
        self.attr("style", css)
    }

    pub fn key(mut self, key: impl Display) -> El {
        self.0.tag.key = Some(Key::from(string(&key).as_str()));
        self
    }

    pub fn node_ref(mut self, node: &NodeRef) -> El {
        self.0.tag.node_ref = node.clone();
        self
    }

    /// The text of a field, put back at every render. For a starting text, set the attribute `value`.
    pub fn value(mut self, value: impl Display) -> El {
        self.0.tag.set_value(string(&value));
        self
    }

    pub fn checked(mut self, on: bool) -> El {
        self.0.tag.set_checked(on);
        self
    }

    /// A property of the DOM object, where the attribute gives only the starting state.
    pub fn property(mut self, name: &'static str, value: JsValue) -> El {
        self.0.tag.add_property(name, value);
        self
    }

    #[inline(never)]
    pub fn text(self, words: impl Display) -> El {
        self.push(text(words))
    }

    #[inline(never)]
    pub fn child(self, child: impl Into<Html>) -> El {
        self.push(child.into())
    }

    /// Any number of children in one place, so that those after them keep their DOM nodes.
    pub fn children<T: Into<Html>>(self, children: impl IntoIterator<Item = T>) -> El {
        self.push(list(children))
    }

    /// A child that comes and goes, without disturbing those after it.
    #[inline(never)]
    pub fn maybe(self, child: Option<impl Into<Html>>) -> El {
        self.push(child.map_or_else(nothing, Into::into))
    }

    /// Yew delegates events to the root, so `current_target` is not this element.
    pub fn on<E: JsCast>(self, event: &'static str, handler: impl Fn(E) + 'static) -> El {
        self.listen(event, Box::new(move |event| handler(event.unchecked_into())))
    }

    pub fn on_click(self, handler: impl Fn() + 'static) -> El {
        self.listen("click", Box::new(move |_| handler()))
    }

    pub fn on_input(self, handler: impl Fn(String) + 'static) -> El {
        self.listen("input", Box::new(move |event| handler(control(&event).value())))
    }

    pub fn on_change(self, handler: impl Fn(String) + 'static) -> El {
        self.listen("change", Box::new(move |event| handler(control(&event).value())))
    }

    pub fn on_check(self, handler: impl Fn(bool) + 'static) -> El {
        self.listen("change", Box::new(move |event| handler(control(&event).checked())))
    }

    pub fn on_submit(self, handler: impl Fn() + 'static) -> El {
        self.on("submit", move |event: Event| {
            event.prevent_default();
            handler();
        })
    }

    #[inline(never)]
    pub fn done(self) -> Html {
        let Parts { mut tag, classes, children } = *self.0;
        if !classes.is_empty() {
            tag.add_attribute("class", classes);
        }
        if let Some(place) = tag.children_mut().filter(|_| !children.is_empty()) {
            *place = siblings(children);
        }
        Html::VTag(Rc::new(tag))
    }

    #[inline(never)]
    fn add_class(mut self, class: &dyn Display) -> El {
        let gap = if self.0.classes.is_empty() { "" } else { " " };
        let _ = write!(self.0.classes, "{gap}{class}");
        self
    }

    #[inline(never)]
    fn set(mut self, name: &'static str, value: &dyn Display) -> El {
        match name {
            // The Content-Security-Policy forbids the attribute, and allows the property.
            "style" => self.0.tag.add_property(name, value.to_string()),
            _ => self.0.tag.add_attribute(name, string(value)),
        }
        self
    }

    #[inline(never)]
    fn push(mut self, child: Html) -> El {
        self.0.children.push(child);
        self
    }

    #[inline(never)]
    fn listen(mut self, event: &'static str, handler: Box<dyn Fn(Event)>) -> El {
        self.0.tag.add_listener(Rc::new(Handler { event, handler }));
        self
    }
}

impl From<El> for Html {
    fn from(element: El) -> Html {
        element.done()
    }
}

/// A `select` and a `textarea` have a `value` too, so the one type serves for all.
fn control(event: &Event) -> HtmlInputElement {
    JsValue::from(event.target()).unchecked_into()
}

struct Handler {
    event: &'static str,
    handler: Box<dyn Fn(Event)>,
}

impl Listener for Handler {
    fn kind(&self) -> ListenerKind {
        ListenerKind::other(self.event.into())
    }

    fn handle(&self, event: Event) {
        (self.handler)(event);
    }

    fn passive(&self) -> bool {
        matches!(self.event, "scroll" | "touchstart" | "touchmove")
    }
}
