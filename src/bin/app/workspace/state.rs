//! The workspace's component: the session, and what is open or lit up around it.

use gloo::events::EventListener;
use refutor::kernel::NodeId;
use refutor::render::View;
use refutor::syntax::{Formula, Notation};
use refutor::tutor::exercise::Options;
use refutor::tutor::session::{Action, Offer, Refused, Session};
use refutor::words::Text;
use refutor::words::refusal::Place;

use super::desk::{Desk, Menu, Msg};
use super::picker::Picker;
use super::popover::{self, Popover};
use super::props::{Frame, Props, Setting};
use super::replay::Replay;
use super::rule_card::Pointer;
use super::{keys, share};
use crate::canvas::CanvasEvent;
use crate::coach::Request;
use crate::prelude::*;

/// It has no state where the exercise has no tree to work on.
pub struct Workspace(Option<State>);

pub struct State {
    pub desk: Desk,
    pub frame: Frame,
    pub view: View,
    pub popover: Popover,
    pub menu: Option<Menu>,
    pub refused: Option<Refused>,
    /// Counts the refusals, so that one that is repeated is spoken again.
    pub refusals: usize,
    pub hinted: Vec<Place>,
    pub grey: Vec<NodeId>,
    pub requests: Vec<Request>,
    /// What a screen reader is told of the last action.
    pub news: Text,
    pub replay: Option<Replay>,
    pub presenting: bool,
    /// Whether the last change may have removed the button that had the focus.
    pub may_lose_focus: bool,
    pub root: NodeRef,
    pub side: NodeRef,
    pub pointer: Pointer,
    pub on_canvas: Callback<CanvasEvent>,
    _keys: EventListener,
}

impl Component for Workspace {
    type Message = Msg;
    type Properties = Setting;

    fn create(ctx: &Context<Self>) -> Self {
        Self(State::new(ctx.props(), ctx.link().callback(|message| message)))
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Setting) -> bool {
        let Setting { props, preferred } = ctx.props();
        match &mut self.0 {
            Some(state) if state.goes_on(props, &old.props) => {
                if *preferred != old.preferred {
                    state.set_notation(*preferred, props);
                }
            }
            _ => {
                let view = self.0.as_ref().map(|state| state.view).unwrap_or_default();
                *self = <Self as Component>::create(ctx);
                self.0.iter_mut().for_each(|state| state.view = view);
            }
        }
        true
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        let Some(state) = &mut self.0 else { return false };
        let (before, props) = (state.desk.session.clone(), &ctx.props().props);
        state.update(message, props);
        let session = &state.desk.session;
        if !Rc::ptr_eq(session.exercise(), before.exercise()) {
            props.on_options.emit(session.exercise().clone());
        }
        if !Rc::ptr_eq(session.work(), before.work()) {
            props.on_change.emit(session.work().clone());
        }
        state.may_lose_focus |= !Rc::ptr_eq(session.work(), before.work());
        if session.standing() != before.standing() {
            state.show_top_of_side();
        }
        if session.revision() != before.revision() {
            state.tree_changed();
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        match &self.0 {
            Some(state) => state.layout(&ctx.props().props),
            None => ui::alert(p("This exercise has no tree to work on.")).done(),
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if let Some(state) = &mut self.0 {
            state.popover.settle(
                &state.root,
                state.desk.session.tableau(),
                state.refused.is_some(),
            );
            if std::mem::take(&mut state.may_lose_focus) {
                popover::catch_focus(&state.root);
            }
        }
    }
}

impl State {
    fn new(Setting { props, preferred }: &Setting, send: Callback<Msg>) -> Option<Self> {
        let mut session = Session::new(props.exercise.clone(), &props.work)?;
        if props.frame == Frame::Review && session.options().practice {
            // A reviewer sees each leaf as it stands, declared or not.
            session = session.with_options(Options { practice: false, ..session.options() });
        }
        let chosen = session.options().notation;
        let notation = if chosen == Notation::default() { *preferred } else { chosen };
        let (root, pointer) = (NodeRef::default(), Pointer::default());
        let (card, to_workspace) = (pointer.clone(), send.clone());
        Some(Self {
            frame: props.frame,
            view: View::default(),
            popover: Popover::default(),
            menu: None,
            refused: None,
            refusals: 0,
            hinted: Vec::new(),
            grey: Vec::new(),
            requests: Vec::new(),
            news: Text::default(),
            replay: (props.frame == Frame::Review).then(|| Replay::of(session.tableau())),
            presenting: false,
            may_lose_focus: false,
            // Pointing at a formula concerns the rule card alone.
            on_canvas: Callback::from(move |event| match event {
                CanvasEvent::Hover(place) => card.point_at(place.map(|place| place.1)),
                _ => to_workspace.emit(Msg::Canvas(event)),
            }),
            _keys: keys::listen(props.frame, root.clone(), send.clone()),
            root,
            side: NodeRef::default(),
            pointer,
            desk: Desk { session, notation, send },
        })
    }

    /// Whether new props leave the student in the same session.
    fn goes_on(&self, new: &Props, old: &Props) -> bool {
        let session = &self.desk.session;
        let same_work = Rc::ptr_eq(&new.work, &old.work)
            || new.work == *session.work()
            || (new.work.trees.is_empty() && old.work.trees.is_empty());
        let same_exercise = Rc::ptr_eq(&new.exercise, &old.exercise)
            || [&old.exercise, session.exercise()].contains(&&new.exercise);
        same_work && same_exercise && new.frame == self.frame
    }

    fn set_notation(&mut self, notation: Notation, props: &Props) {
        let options = self.desk.session.options();
        self.desk.notation = notation;
        if !props.locked && options.notation != Notation::default() {
            self.desk.send.emit(Msg::Options(Options { notation, ..options }));
        }
    }

    fn update(&mut self, message: Msg, props: &Props) {
        match message {
            Msg::Act(action) => self.act(action),
            Msg::Marks(places) => self.hinted = places,
            Msg::Grey(nodes) => self.grey = nodes,
            Msg::Escape if !self.popover.is_open() && self.presenting => self.present(false),
            Msg::Close | Msg::Escape => self.close(),
            Msg::Refuse(words) => self.refuse(words.into()),
            Msg::Take(leaf, formula, offer) => self.take(leaf, formula, offer),
            Msg::Open(picker) => self.open(picker),
            Msg::Canvas(CanvasEvent::Pick { node, formula }) => self.pick(node, formula),
            Msg::Canvas(CanvasEvent::Select(node)) if self.is_live() => {
                self.act(Action::Select(node))
            }
            Msg::Canvas(CanvasEvent::Select(node)) => {
                self.replay.iter_mut().for_each(|replay| replay.select(node))
            }
            Msg::Canvas(CanvasEvent::TakeBack(node)) if self.is_live() => {
                self.act(Action::TakeBack(node))
            }
            Msg::Canvas(_) => {}
            Msg::Menu(menu) => {
                self.close();
                self.menu = Some(menu);
            }
            Msg::Options(options) => {
                self.desk.notation = options.notation;
                if !props.locked {
                    self.desk.session = self.desk.session.with_options(options);
                }
            }
            Msg::View(view) => {
                self.close();
                self.view = view;
            }
            Msg::Ask(Request::Hint) if self.desk.session.options().no_hints => {}
            Msg::Ask(request) => {
                self.close();
                self.rewind_to_now();
                self.requests.push(request);
                self.show_top_of_side();
                // On a phone these buttons are below the tree, and its steps are to be watched.
                if matches!(request, Request::Routine | Request::FinishBranch | Request::Solution)
                    && browser::is_phone()
                    && let Some(root) = self.root.cast::<web_sys::Element>()
                {
                    root.scroll_into_view();
                }
            }
            Msg::Share(sharing) => self.open(share::copy(&self.desk, sharing)),
            Msg::Copied(well) => {
                if let Some(Picker::Share { copied, .. }) = &mut self.popover.picker {
                    *copied = Some(well);
                }
            }
            Msg::Seek(seek) => self.seek(seek),
            Msg::Present(on) => self.present(on),
        }
    }

    fn act(&mut self, action: Action) {
        let is_quiet = action.only_counts();
        let is_move = !matches!(action, Action::Select(_) | Action::ShowTree(_));
        if is_move && self.frame == Frame::Review {
            return;
        }
        let before = self.desk.session.clone();
        if let Err(refused) = self.desk.session.act(action.clone()) {
            return self.refuse(refused);
        }
        let session = &self.desk.session;
        let stays = !is_move && session.selected() == before.selected();
        if !is_quiet && !stays {
            self.news = session.news(&action, &before);
            self.close();
        }
    }

    fn pick(&mut self, node: NodeId, formula: Formula) {
        if !self.is_live() || self.frame == Frame::Review {
            return;
        }
        self.act(Action::Select(node));
        self.close();
        match self.desk.session.offer(node, &formula) {
            Ok(offer) => self.take(node, formula, offer),
            Err(refused) => self.refuse(refused),
        }
    }

    fn take(&mut self, leaf: NodeId, formula: Formula, offer: Offer) {
        match offer {
            Offer::Act(action) => self.act(action),
            _ => self.open(Picker::Move { leaf, formula, offer }),
        }
    }

    fn open(&mut self, picker: Picker) {
        if let Picker::Lemma(leaf) = picker {
            self.act(Action::Select(leaf));
        }
        self.refused = None;
        self.popover.open(picker);
    }

    pub fn close(&mut self) {
        self.popover.close();
        (self.menu, self.refused) = (None, None);
    }

    fn refuse(&mut self, refused: Refused) {
        self.refused = Some(refused);
        self.refusals += 1;
        self.show_top_of_side();
    }

    /// That is where the verdict, a refusal and a hint appear.
    fn show_top_of_side(&self) {
        if let Some(side) = self.side.cast::<web_sys::Element>() {
            side.set_scroll_top(0);
        }
    }

    fn tree_changed(&mut self) {
        self.hinted.clear();
        self.grey.clear();
        self.refused = None;
        self.popover.close();
        if let Some(replay) = &mut self.replay {
            *replay = Replay::of(self.desk.session.tableau());
        }
    }
}
