//! The small dialog beside a block. It is not modal, so the tree stays in sight; on a phone it is a bottom sheet.

use refutor::kernel::{NodeId, Rule, Tableau};
use refutor::syntax::Formula;
use refutor::text;
use refutor::tutor::session::{Action, Offer};
use refutor::words::{Part, Text};
use web_sys::{Element, FocusOptions, HtmlElement};

use super::desk::{Desk, Msg};
use super::share::Sharing;
use super::state::State;
use super::{lemma, rewrite_picker, share, term_picker};
use crate::prelude::*;

/// In pixels: the gap to the block and to the window's edge, and the room that is enough below a block.
const GAP: i32 = 10;
const ENOUGH: i32 = 340;

#[derive(Clone)]
pub enum Picker {
    Move { leaf: NodeId, formula: Formula, offer: Offer },
    Lemma(NodeId),
    Share { link: String, sharing: Sharing, copied: Option<bool> },
}

/// The picker, and its place in the document.
#[derive(Default)]
pub struct Popover {
    pub picker: Option<Picker>,
    /// Counts the pickers, so that each starts with fields of its own.
    serial: usize,
    is_placed: bool,
    node: NodeRef,
    field: NodeRef,
    opener: Option<Element>,
}

impl Popover {
    pub fn is_open(&self) -> bool {
        self.picker.is_some()
    }

    pub fn open(&mut self, picker: Picker) {
        if !self.is_open() {
            self.opener = browser::document().active_element();
        }
        let stays =
            matches!((&self.picker, &picker), (Some(Picker::Share { .. }), Picker::Share { .. }));
        if !stays {
            self.serial += 1;
            self.is_placed = false;
        }
        self.picker = Some(picker);
    }

    pub fn close(&mut self) {
        self.picker = None;
    }

    /// After a render: places a new picker and gives it the focus, or gives the focus back.
    pub fn settle(&mut self, root: &NodeRef, tableau: &Tableau) {
        let Some(picker) = &self.picker else {
            let is_lost =
                || browser::document().active_element().is_none_or(|at| at.tag_name() == "BODY");
            return self.opener.take().filter(|_| is_lost()).into_iter().for_each(focus);
        };
        if std::mem::replace(&mut self.is_placed, true) {
            return;
        }
        let (Some(root), Some(node)) = (root.cast::<Element>(), self.node.cast::<HtmlElement>())
        else {
            return;
        };
        let is_phone = browser::is_phone();
        if let Picker::Move { leaf, .. } | Picker::Lemma(leaf) = picker {
            let block = format!("[data-node=\"{}\"]", tableau.numbering().number(*leaf));
            let block = root.query_selector(&block).ok().flatten();
            place(&node, block.as_ref().unwrap_or(&root), &root);
        }
        // On a phone the keyboard would cover the choices.
        focus(self.field.cast::<Element>().filter(|_| !is_phone).unwrap_or(node.into()));
        if let Some(field) = self.field.cast::<web_sys::HtmlInputElement>().filter(|_| !is_phone) {
            field.select();
        }
    }
}

fn focus(element: Element) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = element.unchecked_into::<HtmlElement>().focus_with_options(&options);
}

/// Puts the picker below the block, or above it where there is more room. It grows away from the block.
fn place(picker: &HtmlElement, block: &Element, root: &Element) {
    let (block, root) = (block.get_bounding_client_rect(), root.get_bounding_client_rect());
    let window = browser::document().document_element().map_or(0, |all| all.client_height());
    let (top, bottom) = (block.top() as i32 - GAP, block.bottom() as i32 + GAP);
    let (above, below) = (top - GAP, window - bottom - GAP);
    let is_above = below < ENOUGH && above > below;
    let room = if is_above { above } else { below }.max(ENOUGH * 2 / 3);
    let edge = if is_above { top.max(room + GAP) } else { bottom.min(window - room - GAP) };
    let middle = (block.left() + block.right()) as i32 / 2 - root.left() as i32;
    let _ = picker.class_list().toggle_with_force("above", is_above);
    for (name, pixels) in [("--x", middle), ("--y", edge - root.top() as i32), ("--room", room)] {
        let _ = picker.style().set_property(name, &format!("{pixels}px"));
    }
}

impl State {
    pub fn picker(&self) -> Option<Html> {
        let (desk, popover) = (&self.desk, &self.popover);
        let picker = popover.picker.as_ref()?;
        let (title, body) = match picker {
            Picker::Move { leaf, formula, offer } => self.choices(*leaf, formula, offer),
            Picker::Lemma(leaf) => {
                let (desk, leaf) = (desk.clone(), *leaf);
                (text!("Use a lemma"), later!(tools, lemma::view(desk, leaf)))
            }
            Picker::Share { link, sharing, copied } => {
                (text!("Share this exercise"), share::view(desk, link, *sharing, *copied))
            }
        };
        let head = div("picker-head")
            .child(el("h2").child(desk.words(&title)))
            .child(ui::icon_button(Icon::Close, "Close", desk.sender(Msg::Close)).class("quiet"));
        let dialog = div("picker")
            .class(if matches!(picker, Picker::Share { .. }) { "corner" } else { "anchored" })
            .key(popover.serial)
            .node_ref(&popover.node)
            .role("dialog")
            .label(refutor::words::spoken::text(&title))
            .attr("tabindex", -1)
            .child(head)
            .child(body)
            .children(self.refusal());
        Some(list([dialog]))
    }

    fn choices(&self, leaf: NodeId, formula: &Formula, offer: &Offer) -> (Text, Html) {
        let (desk, entry) = (&self.desk, Part::Entry(formula.clone()));
        let terms =
            || term_picker::view(desk, leaf, formula, &self.popover.field, self.refused.is_some());
        match offer {
            Offer::Instance => (text!("Use {} on…", entry), terms()),
            Offer::Witness => (text!("Name a witness for {}", entry), terms()),
            Offer::Pair => (text!("{} is contradicted", entry), pair(desk, leaf, formula)),
            Offer::Rewrite => {
                let (desk, formula) = (desk.clone(), formula.clone());
                (
                    text!("Put equals for equals"),
                    later!(tools, rewrite_picker::view(desk, leaf, formula)),
                )
            }
            Offer::Practice | Offer::Act(_) => {
                (text!("Your move on {}", entry), crate::coach::practice(desk, leaf, formula))
            }
        }
    }

    /// Why the last action changed nothing. It shows in the picker, or else beside the tree.
    pub fn refusal(&self) -> Option<El> {
        let (desk, refused) = (&self.desk, self.refused.as_ref()?);
        let node = desk.session.selected();
        let refutation = refused.stale.as_ref();
        let refutation =
            refutation.map(|(delta, term)| crate::coach::stale_witness(desk, node, delta, term));
        let dismiss =
            || ui::icon_button(Icon::Close, "Dismiss", desk.sender(Msg::Close)).class("quiet");
        let is_beside = !self.popover.is_open();
        let content = list([
            el("p").child(desk.words(&refused.explanation.text)).done(),
            refutation.unwrap_or_default(),
        ]);
        Some(
            div("refusal")
                .key(self.refusals)
                .child(ui::alert(content))
                .maybe(is_beside.then(dismiss)),
        )
    }
}

/// By the textbook rules a formula and its negation close the block, but the student may still take them apart.
fn pair(desk: &Desk, leaf: NodeId, formula: &Formula) -> Html {
    let close = Msg::Act(Action::ClosePair(leaf, formula.clone()));
    let by_rule = Msg::Take(leaf, formula.clone(), Offer::of_rule(leaf, formula));
    let rule = Rule::of(formula).map(|_| desk.button("Apply its rule", by_rule));
    div("stack")
        .child(p("The block holds a formula and its negation, so it can close at once."))
        .child(
            div("row").child(desk.button("Close the branch", close).class("primary")).maybe(rule),
        )
        .done()
}
