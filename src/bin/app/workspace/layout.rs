//! Where the parts of the workspace go.

use refutor::kernel::{NodeId, Tableau};
use refutor::tutor::{shelf, wording};
use refutor::words::refusal::Place;
use web_sys::Element;

use super::desk::{Menu, Msg};
use super::picker::Picker;
use super::props::{Frame, Props};
use super::state::State;
use super::{menu, panels, rule_card, verdict};
use crate::canvas::{self, CanvasProps, Mark, MarkKind};
use crate::coach;
use crate::prelude::*;

impl State {
    pub fn layout(&self, props: &Props) -> Html {
        let frame = match self.frame {
            Frame::Page => "full",
            Frame::Compact => "compact",
            Frame::Review => "review",
        };
        let stage = div("workspace-stage")
            .maybe(self.tree_tabs())
            .child(div("workspace-tree").child(self.canvas()))
            .maybe(self.timeline());
        let root = div("workspace").class(frame).class_if(self.presenting, "presenting");
        self.closing_on_click(root.node_ref(&self.root))
            .child(div("workspace-head").child(self.heading(props)).child(self.toolbar(props)))
            .child(stage)
            .maybe((self.frame == Frame::Page).then(|| self.offers(props.locked)))
            .child(self.side(props))
            .maybe(self.picker())
            .maybe(self.menu.map(|menu| self.menu(menu, props.locked)))
            .maybe((self.frame == Frame::Page).then(|| self.header_tools(props.locked)))
            .child(self.live_region())
            .done()
    }

    fn heading(&self, props: &Props) -> El {
        let exercise = self.desk.session.exercise();
        let subject = self.desk.words(&wording::subject(&exercise.question));
        let modes = wording::modes(&exercise.options).map(|mode| span("badge").text(mode));
        let edit = props
            .typed
            .as_ref()
            .filter(|_| !self.presenting)
            .map(|typed| ui::link(shelf::editing_route(typed), "Edit").class("workspace-edit"));
        let title = if self.frame == Frame::Page { el("h1") } else { div("") };
        div("workspace-question")
            .child(
                p(wording::prompt(exercise)).class("workspace-prompt").children(modes).maybe(edit),
            )
            .child(title.class("workspace-subject").attr("tabindex", 0).child(subject))
    }

    fn canvas(&self) -> Html {
        let session = &self.desk.session;
        let (tableau, selected, marks) = match self.past() {
            Some((tableau, selected)) => (tableau, selected, self.past_marks(tableau)),
            None => (session.tableau(), session.selected(), self.marks()),
        };
        canvas::view(CanvasProps {
            view: self.view,
            notation: self.desk.notation,
            selected: Some(selected),
            marks: Rc::new(marks),
            readonly: self.frame == Frame::Review || !self.is_live(),
            compact: self.frame == Frame::Compact,
            large: self.presenting,
            on: self.on_canvas.clone(),
            ..CanvasProps::new(tableau.clone())
        })
    }

    /// A replay must not show how a leaf ends while the student has yet to spot it.
    fn past_marks(&self, past: &Tableau) -> Vec<Mark> {
        let hidden = past.nodes().filter(|&node| past.is_leaf(node));
        let hidden = hidden.map(|node| Mark { node, formula: None, kind: MarkKind::Undeclared });
        if self.desk.session.undeclared().is_empty() { Vec::new() } else { hidden.collect() }
    }

    fn marks(&self) -> Vec<Mark> {
        let mut marks = Vec::new();
        let mut mark = |(node, formula): Place, kind| {
            if self.desk.session.tableau().contains(node) {
                marks.push(Mark { node, formula, kind });
            }
        };
        let whole = |node: &NodeId| (*node, None);
        for node in self.desk.session.undeclared() {
            mark(whole(node), MarkKind::Undeclared);
        }
        self.grey.iter().for_each(|node| mark(whole(node), MarkKind::Faded));
        self.hinted.iter().for_each(|place| mark(place.clone(), MarkKind::Hint));
        for place in self.refused.iter().flat_map(|refused| &refused.explanation.places) {
            mark(place.clone(), MarkKind::Refusal);
        }
        if let Some(Picker::Move { leaf, formula, .. }) = &self.popover.picker {
            mark((*leaf, Some(formula.clone())), MarkKind::Chosen);
        }
        marks
    }

    fn offers(&self, locked: bool) -> El {
        let is_done = self.desk.session.findings()[self.desk.session.tree()].is_some();
        coach::offers(&self.desk)
            .maybe((is_done && !locked).then(|| self.desk.lab_button().class("small")))
    }

    fn side(&self, props: &Props) -> El {
        let locked = props.locked;
        let (desk, is_page) = (&self.desk, self.frame == Frame::Page);
        let refusal = self.refusal().filter(|_| !self.popover.is_open());
        // In practice mode the card would give the answer away.
        let card = (!desk.session.options().practice)
            .then(|| rule_card::view(&self.pointer, self.rule_in_hand(), desk.notation));
        let model = || self.is_live().then(|| verdict::model(desk)).flatten();
        let panels = is_page.then(|| {
            div("workspace-panels")
                .child(coach::answer(desk, &self.requests))
                .maybe(model())
                .maybe(self.is_live().then(|| panels::all(desk)))
                .maybe(card)
        });
        let side = div("workspace-side")
            .node_ref(&self.side)
            .child(verdict::view(desk, self.frame, self.caption(), props.typed.is_some()))
            .children(refusal.map(|alert| alert.class("workspace-refusal")))
            .maybe(panels)
            .maybe((!is_page).then(model).flatten())
            .maybe(
                (!is_page && !locked && desk.session.progress().steps > 0)
                    .then(|| div("").child(desk.lab_button().class("small"))),
            );
        // It scrolls, so the keyboard must be able to reach it.
        if is_page { side.role("region").label("Your progress").attr("tabindex", 0) } else { side }
    }

    fn menu(&self, menu: Menu, locked: bool) -> Html {
        let desk = self.desk.clone();
        later!(tools, menu::view(desk, menu, locked))
    }

    /// A click beside the picker closes it. One on a formula has opened it, or its successor.
    fn closing_on_click(&self, root: El) -> El {
        let (is_open, send) = (self.popover.is_open(), self.desk.send.clone());
        root.on("click", move |event: Event| {
            let within = ".picker, [data-formula], button, dialog";
            let target = event.target_dyn_into::<Element>().filter(|_| is_open);
            if target.is_some_and(|target| matches!(target.closest(within), Ok(None))) {
                send.emit(Msg::Close);
            }
        })
    }

    fn live_region(&self) -> El {
        div("visually-hidden")
            .class("workspace-news")
            .attr("aria-live", "polite")
            .attr("aria-atomic", true)
            .text(refutor::words::spoken::text(&self.news))
    }
}
