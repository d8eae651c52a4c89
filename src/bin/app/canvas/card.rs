//! The DOM of one card: an element for the block, one for each row, and one for each formula.

use refutor::kernel::NodeStatus;
use refutor::render::{Content, Foot, Item, Scene, Setting, Spot};
use refutor::syntax::{Formula, Math};
use refutor::words::{spoken, tree as words};
use web_sys::{Element, HtmlElement};

use super::Mark;
use crate::prelude::*;

/// All that a card's DOM depends on, apart from its place.
#[derive(PartialEq)]
pub struct Recipe {
    pub edition: u32,
    pub number: usize,
    pub ticks: Vec<bool>,
    pub marks: Vec<Mark>,
    pub readonly: bool,
}

pub struct Built {
    pub element: Element,
    pub formulae: Vec<(Element, Formula)>,
}

pub fn build(scene: &Scene, spot: &Spot, recipe: &Recipe) -> Built {
    let (card, tableau) = (scene.card(spot), scene.tableau());
    let element = make("div", &marked("node".into(), recipe, None));
    let status = match spot.state.status {
        NodeStatus::Open => "open",
        NodeStatus::Inner => "inner",
        NodeStatus::Closed => "closed",
        NodeStatus::CompletedOpen => "completed-open",
    };
    let parent = tableau.parent(spot.id);
    let made = parent.and_then(|parent| tableau.action(parent));
    let siblings = parent.map_or(&[][..], |parent| tableau.children(parent));
    let is_second = siblings.get(1) == Some(&spot.id);
    let spoken = words::node(recipe.number, made, spot.state.status, &card.formulae());
    for (name, value) in [
        ("role", "treeitem"),
        ("aria-label", &spoken),
        ("aria-level", &(spot.depth + 1).to_string()),
        ("aria-setsize", if siblings.len() == 2 { "2" } else { "1" }),
        ("aria-posinset", if is_second { "2" } else { "1" }),
        ("aria-selected", "false"),
        ("data-node", &recipe.number.to_string()),
        ("data-status", status),
    ] {
        set(&element, name, value);
    }
    if spot.state.status == NodeStatus::Inner {
        set(&element, "aria-expanded", if spot.state.folded.is_some() { "false" } else { "true" });
    }

    let mut built = Built { element, formulae: Vec::new() };
    for row in &card.rows {
        let is_line = matches!(row.items[0].content, Content::Number(_));
        let line = add(&built.element, "div", if is_line { "line" } else { "" }, "");
        for item in &row.items {
            built.item(&line, item, scene, spot, recipe);
        }
    }
    if let Some(foot) = &card.foot {
        built.foot(foot, spot.state.folded.is_some());
    }
    built
}

impl Built {
    fn item(&mut self, line: &Element, item: &Item, scene: &Scene, spot: &Spot, recipe: &Recipe) {
        match &item.content {
            Content::Formula(formula, widest) => {
                let mut classes = String::from("f");
                for (on, class) in
                    [(item.new, " new"), (item.principal, " principal"), (item.clash, " clash")]
                {
                    classes.push_str(if on { class } else { "" });
                }
                let element = add(line, "span", &marked(classes, recipe, Some(formula)), "");
                set(&element, "data-formula", &formula.to_string());
                let look = scene.look();
                if !recipe.readonly && (look.classic || spot.state.status == NodeStatus::Open) {
                    as_button(&element);
                    set(&element, "aria-label", &spoken::formula(formula));
                }
                for run in Setting::new(Math::Entry(formula), look.notation, *widest).runs {
                    if run.main {
                        add(&element, "b", "", &run.text);
                    } else {
                        let _ = element.append_with_str_1(&run.text);
                    }
                }
                self.formulae.push((element, formula.clone()));
            }
            Content::More(count) => as_button(&add(line, "span", "more", &words::more(*count))),
            Content::Mark(mark) => drop(add(line, "span", "ending", mark)),
            Content::Number(number) => drop(add(line, "span", "number", &format!("{number}."))),
            Content::Reason(reason, at) => {
                let is_ticked = recipe.ticks.get(*at) == Some(&true);
                add(line, "span", if is_ticked { "reason ticked" } else { "reason" }, reason);
            }
            Content::Note(note) => drop(add(line, "span", "aside", note)),
        }
    }

    fn foot(&self, foot: &Foot, is_folded: bool) {
        let class = match (is_folded, foot.on_edge) {
            (true, _) => "foot folded",
            (_, true) => "foot edge",
            _ => "foot",
        };
        let element = add(&self.element, "p", class, &foot.before);
        add(&element, "span", "math", &foot.math);
        let _ = element.append_with_str_1(&foot.after);
        if is_folded {
            as_button(&element);
        }
    }
}

fn marked(mut classes: String, recipe: &Recipe, formula: Option<&Formula>) -> String {
    for mark in recipe.marks.iter().filter(|mark| mark.formula.as_ref() == formula) {
        classes.push_str(mark.kind.class());
    }
    classes
}

/// The arrow keys reach it, so it is no stop for Tab.
fn as_button(element: &Element) {
    set(element, "role", "button");
    set(element, "tabindex", "-1");
}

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
pub fn add(parent: &Element, tag: &str, class: &str, text: &str) -> Element {
    let element = make(tag, class);
    if !text.is_empty() {
        element.set_text_content(Some(text));
    }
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
