//! The markup of one card: an element for the block, one for each row, and one for each formula.

use refutor::kernel::NodeStatus;
use refutor::render::{Content, Foot, Item, Scene, Setting, Spot, escape};
use refutor::syntax::{Formula, Math};
use refutor::words::{spoken, tree as words};

use super::Mark;

/// All that a card's DOM depends on, apart from its place.
#[derive(PartialEq)]
pub struct Recipe {
    pub edition: u32,
    pub number: usize,
    pub ticks: Vec<bool>,
    pub marks: Vec<Mark>,
    pub readonly: bool,
}

/// A card as HTML, since one call into the browser is far quicker than one for each attribute.
/// All text enters it through `attribute` and `text`, which escape it.
#[derive(Default)]
pub struct Markup {
    pub html: String,
    /// Those of its `.f` elements, in order.
    pub formulae: Vec<Formula>,
}

pub fn markup(scene: &Scene, spot: &Spot, recipe: &Recipe) -> Markup {
    let (card, tableau) = (scene.card(spot), scene.tableau());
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
    let mut out = Markup { html: String::new(), formulae: card.formulae() };
    let branch = tableau.branch(spot.id);
    let spoken = words::node(recipe.number, made, spot.state.status, branch, &out.formulae);
    out.open("div", &marked("node".into(), recipe, None));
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
        out.attribute(name, value);
    }
    if spot.state.status == NodeStatus::Inner {
        out.attribute("aria-expanded", if spot.state.folded.is_some() { "false" } else { "true" });
    }
    for row in &card.rows {
        let class = match row.items[0].content {
            Content::Number(_) => "line",
            _ if row.height <= 30 => "flat",
            _ => "",
        };
        out.open("div", class);
        for item in &row.items {
            out.item(item, scene, spot, recipe);
        }
        out.close("div");
    }
    if let Some(foot) = &card.foot {
        out.foot(foot, spot.state.folded.is_some());
    }
    out.close("div");
    out
}

impl Markup {
    fn item(&mut self, item: &Item, scene: &Scene, spot: &Spot, recipe: &Recipe) {
        match &item.content {
            Content::Formula(formula, widest) => {
                let mut classes = String::from("f");
                for (on, class) in
                    [(item.new, " new"), (item.principal, " principal"), (item.clash, " clash")]
                {
                    classes.push_str(if on { class } else { "" });
                }
                self.open("span", &marked(classes, recipe, Some(formula)));
                self.attribute("data-formula", &formula.to_string());
                let look = scene.look();
                if !recipe.readonly && (look.classic || spot.state.status == NodeStatus::Open) {
                    self.make_button();
                    self.attribute("aria-label", &spoken::formula(formula));
                }
                for run in Setting::new(Math::Entry(formula), look.notation, *widest).runs {
                    if run.main { self.element("b", "", &run.text) } else { self.text(&run.text) }
                }
                self.close("span");
            }
            Content::More(count) => {
                self.open("span", "more");
                self.make_button();
                self.text(&words::more(*count));
                self.close("span");
            }
            Content::Mark(mark) => self.element("span", "ending", mark),
            Content::Number(number) => self.element("span", "number", &format!("{number}.")),
            Content::Reason(reason, at) => {
                let is_ticked = recipe.ticks.get(*at) == Some(&true);
                self.element("span", if is_ticked { "reason ticked" } else { "reason" }, reason);
            }
            Content::Note(note) => self.element("span", "aside", note),
        }
    }

    fn foot(&mut self, foot: &Foot, is_folded: bool) {
        let class = match (is_folded, foot.on_edge) {
            (true, _) => "foot folded",
            (_, true) => "foot edge",
            _ => "foot",
        };
        self.open("p", class);
        if is_folded {
            self.make_button();
        }
        self.text(&foot.before);
        self.element("span", "math", &foot.math);
        self.text(&foot.after);
        self.close("p");
    }

    /// The arrow keys reach it, so it is no stop for Tab.
    fn make_button(&mut self) {
        self.attribute("role", "button");
        self.attribute("tabindex", "-1");
    }

    fn element(&mut self, tag: &str, class: &str, text: &str) {
        self.open(tag, class);
        self.text(text);
        self.close(tag);
    }

    fn open(&mut self, tag: &str, class: &str) {
        self.push(&["<", tag, ">"]);
        if !class.is_empty() {
            self.attribute("class", class);
        }
    }

    /// Of the element that has just been opened.
    fn attribute(&mut self, name: &str, value: &str) {
        self.html.pop();
        self.push(&[" ", name, "=\"", &escape(value), "\">"]);
    }

    fn text(&mut self, text: &str) {
        self.push(&[&escape(text)]);
    }

    fn close(&mut self, tag: &str) {
        self.push(&["</", tag, ">"]);
    }

    fn push(&mut self, pieces: &[&str]) {
        pieces.iter().for_each(|piece| self.html.push_str(piece));
    }
}

fn marked(mut classes: String, recipe: &Recipe, formula: Option<&Formula>) -> String {
    for mark in recipe.marks.iter().filter(|mark| mark.formula.as_ref() == formula) {
        classes.push_str(mark.kind.class());
    }
    classes
}
