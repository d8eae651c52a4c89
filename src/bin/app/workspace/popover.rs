//! Where the picker goes. It is not modal, so that the branch stays in sight; on a phone it is a bottom sheet.

use refutor::kernel::Tableau;
use refutor::tutor::session::Offer;
use web_sys::{Element, FocusOptions, HtmlElement, HtmlInputElement};

use super::picker::Picker;
use crate::prelude::*;

/// In pixels: the gap to the block and to the window's edge, and the height to allow a picker that may grow.
const GAP: i32 = 10;
const TALL: i32 = 400;

#[derive(Default)]
pub struct Popover {
    pub picker: Option<Picker>,
    /// Counts the pickers, so that each starts with fields of its own.
    pub serial: usize,
    pub node: NodeRef,
    pub field: NodeRef,
    /// Once it has been placed: whether it showed a refusal then.
    placed: Option<bool>,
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
            self.placed = None;
        }
        self.picker = Some(picker);
    }

    pub fn close(&mut self) {
        self.picker = None;
    }

    /// After a render: places a new picker and gives it the focus, or gives the focus back.
    pub fn settle(&mut self, root: &NodeRef, tableau: &Tableau, is_refused: bool) {
        let Some(picker) = &self.picker else {
            return self.opener.take().filter(|_| is_lost()).into_iter().for_each(focus);
        };
        let before = self.placed.replace(is_refused);
        let (Some(root), Some(node)) = (root.cast::<Element>(), self.node.cast::<HtmlElement>())
        else {
            return;
        };
        if before == Some(is_refused) {
            return;
        }
        let is_phone = browser::is_phone();
        if let Picker::Move { leaf, .. } | Picker::Lemma(leaf) = picker {
            let block = format!("[data-node=\"{}\"]", tableau.numbering().number(*leaf));
            let block = root.query_selector(&block).ok().flatten().unwrap_or(root.clone());
            // The other pickers' content, and the model that refutes a witness, come later.
            let is_whole = matches!(
                picker,
                Picker::Move { offer: Offer::Instance | Offer::Witness | Offer::Pair, .. }
            );
            let height = node.scroll_height().max(if is_whole && !is_refused { 0 } else { TALL });
            if is_phone {
                uncover(&block, height);
            } else {
                place(&node, &block, &root, height);
            }
        }
        if before.is_none() {
            // On a phone the keyboard would cover the choices.
            let field = self.field.cast::<HtmlInputElement>().filter(|_| !is_phone);
            focus(field.clone().map_or(node.into(), Into::into));
            field.iter().for_each(HtmlInputElement::select);
        }
    }
}

/// Gives the tree a focus that has been lost, so that the keyboard goes on from there.
pub fn catch_focus(root: &NodeRef) {
    let root = root.cast::<Element>().filter(|_| is_lost());
    root.and_then(|root| root.query_selector("[role=tree]").ok()?).into_iter().for_each(focus);
}

fn is_lost() -> bool {
    browser::document().active_element().is_none_or(|at| at.tag_name() == "BODY")
}

fn focus(element: Element) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = element.unchecked_into::<HtmlElement>().focus_with_options(&options);
}

fn window_height() -> i32 {
    browser::document().document_element().map_or(0, |all| all.client_height())
}

/// Scrolls the page until the block is clear of a sheet of this height.
fn uncover(block: &Element, height: i32) {
    let (block, window) = (block.get_bounding_client_rect(), window_height());
    let edge = if height < TALL { window - height } else { window * 3 / 8 };
    let excess = (block.bottom() as i32 + GAP - edge).min(block.top() as i32 - GAP);
    browser::window().scroll_by_with_x_and_y(0.0, excess.max(0).into());
}

/// Puts the picker below the block, else to its side. Above it would hide the branch, so that comes last.
fn place(picker: &HtmlElement, block: &Element, root: &Element, height: i32) {
    let (block, root) = (block.get_bounding_client_rect(), root.get_bounding_client_rect());
    let (width, floor) = (picker.offset_width(), window_height() - GAP);
    let (top, bottom) = (block.top() as i32 - GAP, block.bottom() as i32 + GAP);
    let (left, right) =
        ((block.left() - root.left()) as i32 - GAP, (block.right() - root.left()) as i32 + GAP);
    let (middle, lowest) = ((left + right - width) / 2, (floor - height).max(GAP));
    let (x, y, end) = if bottom <= lowest {
        (middle, bottom, floor)
    } else if left >= width {
        (left - width, top.clamp(GAP, lowest), floor)
    } else if right + width <= root.width() as i32 {
        (right, top.clamp(GAP, lowest), floor)
    } else if top - GAP > floor - bottom {
        (middle, (top - height).max(GAP), top.max(TALL / 2))
    } else {
        (middle, bottom.min(floor - TALL / 2), floor)
    };
    for (name, pixels) in [("--x", x), ("--y", y - root.top() as i32), ("--room", end - y)] {
        let _ = picker.style().set_property(name, &format!("{pixels}px"));
    }
}
