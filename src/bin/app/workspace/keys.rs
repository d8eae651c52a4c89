//! The workspace's own keys. Those of the tree are the canvas's.

use gloo::events::{EventListener, EventListenerOptions};
use refutor::tutor::session::Action;
use web_sys::Element;

use super::desk::{Menu, Msg};
use super::props::Frame;
use super::replay::Seek;
use crate::coach::Request;
use crate::prelude::*;

/// The `?` sheet.
pub const SHEET: &[(&str, &str)] = &[
    ("Tab", "Go to the tree, the buttons and the panels"),
    ("↑ ↓", "Go to the block above or below"),
    ("← →", "Go along the formulae, then to the next branch"),
    ("Shift+← Shift+→", "Go to the next block to the side"),
    ("Enter", "Go to the block’s first formula, then apply its rule"),
    ("Home", "Go to the root"),
    ("Delete", "Take back from this block"),
    ("n", "Go to the next open branch"),
    ("f", "Fold or unfold what is below"),
    ("a", "Show all of the block’s formulae"),
    ("+ − 0 1", "Zoom in, zoom out, fit, actual size"),
    ("h", "Ask for a hint"),
    ("Ctrl+Z", "Undo"),
    ("Ctrl+Y", "Redo"),
    ("[ ]", "Replay: a step back or forward"),
    ("p", "Present. A remote’s Page Up and Page Down then replay"),
    ("Esc", "Close a picker, or stop presenting"),
    ("?", "Show these keys"),
];

/// A full page hears the keys wherever the focus is. A letter counts only while the focus is in the workspace.
pub fn listen(frame: Frame, root: NodeRef, send: Callback<Msg>) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&browser::document(), "keydown", options, move |event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        let (Some(root), Some(target)) =
            (root.cast::<Element>(), event.target_dyn_into::<Element>())
        else {
            return;
        };
        let is_in = |selector| matches!(target.closest(selector), Ok(Some(_)));
        let (is_inside, is_page) = (root.contains(Some(&target)), frame == Frame::Page);
        if event.default_prevented()
            || event.alt_key()
            || is_in("dialog")
            || !(is_inside || is_page)
        {
            return;
        }
        let is_typing = is_in("input:not([type=range]), textarea, select, .picker");
        let is_presenting = || root.class_list().contains("presenting");
        let message = match (event.key().as_str(), event.ctrl_key() || event.meta_key()) {
            ("Escape", _) => Msg::Escape,
            _ if is_typing => return,
            ("z" | "Z", true) if !event.shift_key() => Msg::Act(Action::Undo),
            ("z" | "Z" | "y" | "Y", true) => Msg::Act(Action::Redo),
            (_, true) => return,
            ("?", _) if is_page => Msg::Menu(Menu::Keys),
            ("PageUp", _) if is_presenting() => Msg::Seek(Seek::Back),
            ("PageDown", _) if is_presenting() => Msg::Seek(Seek::Forward),
            _ if !is_inside || frame == Frame::Compact => return,
            ("[", _) => Msg::Seek(Seek::Back),
            ("]", _) => Msg::Seek(Seek::Forward),
            ("h", _) if is_page && !is_presenting() => Msg::Ask(Request::Hint),
            ("p", _) if is_page => Msg::Present(!is_presenting()),
            _ => return,
        };
        event.prevent_default();
        send.emit(message);
    })
}
