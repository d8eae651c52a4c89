//! The buttons above the tree, and those in the site's header.

use refutor::render::View;
use refutor::tutor::exercise::Cut;
use refutor::tutor::session::Action;
use refutor::tutor::wording;

use super::desk::{Menu, Msg};
use super::picker::Picker;
use super::props::{Frame, Props};
use super::share::Sharing;
use super::state::State;
use crate::coach::Request;
use crate::prelude::*;

const VIEWS: [View; 3] = [View::Blocks, View::Classic, View::Lk];

impl State {
    pub fn toolbar(&self, props: &Props) -> El {
        let (desk, session) = (&self.desk, &self.desk.session);
        let (options, is_page) = (session.options(), self.frame == Frame::Page);
        let history = |label, action, possible: bool| {
            desk.button(label, Msg::Act(action)).flag("disabled", !possible)
        };
        let undo = || history("Undo", Action::Undo, session.can_undo());
        let redo = || history("Redo", Action::Redo, session.can_redo());
        let hint = || desk.button("Hint", Msg::Ask(Request::Hint)).class("workspace-hint");
        let lemma = || {
            let leaf = session.leaf().or(session.next_open()).filter(|_| self.is_live());
            let message = leaf.map_or(Msg::Close, |leaf| Msg::Open(Picker::Lemma(leaf)));
            desk.button("Use a lemma", message).flag("disabled", leaf.is_none())
        };
        let last = || match self.presenting {
            true => desk.button("Stop presenting", Msg::Present(false)),
            false => desk.button("Options", Msg::Menu(Menu::Options)),
        };
        let moves = div("row")
            .maybe((self.frame != Frame::Review).then(undo))
            .maybe(is_page.then(redo))
            .maybe((is_page && !options.no_hints && !self.presenting).then(hint))
            .maybe((self.frame != Frame::Review && options.cut != Cut::Off).then(lemma))
            .maybe(is_page.then(last))
            .child(props.tools.clone());
        div("workspace-toolbar")
            .maybe((self.frame != Frame::Compact).then(|| self.view_switch()))
            .child(moves)
    }

    fn view_switch(&self) -> El {
        let send = self.desk.send.clone();
        let chosen = VIEWS.iter().position(|&view| view == self.view).unwrap_or(0);
        let choose = move |index: usize| send.emit(Msg::View(VIEWS[index]));
        ui::tabs("View", &["Blocks", "Classic tree", "LK"], chosen, choose)
    }

    /// A tab for each tree, where the question takes two.
    pub fn tree_tabs(&self) -> Option<El> {
        let (desk, session) = (&self.desk, &self.desk.session);
        let titles = wording::tree_titles(&session.exercise().question);
        let tab = |(index, title): (usize, &&str)| {
            let state = match session.findings()[index] {
                Some(true) => Some(span("badge").text("closed")),
                Some(false) => Some(span("badge").text("has a model")),
                None => None,
            };
            desk.button(title, Msg::Act(Action::ShowTree(index)))
                .attr("aria-pressed", index == session.tree())
                .maybe(state)
        };
        let tabs = div("tabs").class("workspace-trees").role("group").label("Tree");
        (!titles.is_empty()).then(|| tabs.children(titles.iter().enumerate().map(tab)))
    }

    pub fn header_tools(&self, locked: bool) -> Html {
        let desk = &self.desk;
        let share = || desk.button("Share", Msg::Share(Sharing::Work)).class("primary").done();
        ui::header_tools(list([
            crate::export::button(desk.session.tableau(), self.view, desk.notation),
            if locked { nothing() } else { share() },
        ]))
    }
}
