//! What the workspace lends to the panels and dialogs in it.

use refutor::formats::link;
use refutor::kernel::NodeId;
use refutor::syntax::{Formula, Notation};
use refutor::tutor::exercise::Options;
use refutor::tutor::session::{Action, Offer, Session};
use refutor::words::Text;

use super::picker::Picker;
use super::replay::Seek;
use super::share::Sharing;
use crate::canvas::CanvasEvent;
use crate::coach::Request;
use crate::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Desk {
    pub session: Session,
    pub notation: Notation,
    pub send: Callback<Msg>,
}

#[derive(Clone)]
pub enum Msg {
    Act(Action),
    /// The places that a hint points at, until the tree changes.
    Marks(Vec<(NodeId, Option<Formula>)>),
    /// The steps that were not needed, until the tree changes.
    Grey(Vec<NodeId>),
    /// Closes the picker or dialog.
    Close,
    /// Refuses what the student entered, before it has come to a move.
    Refuse(Text),
    /// Goes on from a formula of a leaf.
    Take(NodeId, Formula, Offer),
    Open(Picker),
    Canvas(CanvasEvent),
    Menu(Menu),
    Options(Options),
    View(refutor::render::View),
    Ask(Request),
    Share(Sharing),
    Copied(bool),
    Seek(Seek),
    Present(bool),
    Escape,
}

/// The modal dialogs.
#[derive(Clone, Copy, PartialEq)]
pub enum Menu {
    Options,
    Keys,
}

impl Desk {
    /// A handler that sends `message`.
    #[inline(never)]
    pub fn sender(&self, message: Msg) -> impl Fn() + use<> {
        let send = self.send.clone();
        move || send.emit(message.clone())
    }

    #[inline(never)]
    pub fn button(&self, label: &str, message: Msg) -> El {
        ui::button(label, self.sender(message))
    }

    pub fn lab_button(&self) -> El {
        let tableau = self.session.tableau().clone();
        ui::button("Open in the lab", move || {
            router::go(&format!("#/lab?w={}", link::pack(&tableau)))
        })
    }

    /// Words with formulae in them, in the workspace's notation.
    pub fn words(&self, words: &Text) -> Html {
        crate::math::text(words, self.notation)
    }
}
