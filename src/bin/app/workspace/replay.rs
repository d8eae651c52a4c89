//! The timeline, which replays the tree step by step, and presentation mode.

use gloo::timers::callback::Timeout;
use refutor::kernel::{NodeId, Tableau};
use refutor::text;
use refutor::tutor::timeline::Timeline;
use refutor::tutor::wording;
use refutor::words::Text;
use refutor::words::branch::step_made;

use super::desk::Msg;
use super::props::Frame;
use super::state::State;
use crate::prelude::*;

/// Milliseconds between the steps of a replay.
const PACE: u32 = 900;

#[derive(Clone, Copy, PartialEq)]
pub enum Seek {
    Show,
    Hide,
    To(usize),
    Back,
    Forward,
    Play,
    Pause,
}

pub struct Replay {
    timeline: Timeline,
    at: usize,
    /// The tree on show and its selected node, unless that is the tree as it stands now.
    past: Option<(Tableau, NodeId)>,
    /// The step that was last played, in words.
    caption: Text,
    next_step: Option<Timeout>,
}

impl Replay {
    pub fn of(tableau: &Tableau) -> Self {
        let timeline = Timeline::of(tableau);
        Self {
            at: timeline.step_count(),
            timeline,
            past: None,
            caption: Text::default(),
            next_step: None,
        }
    }

    pub fn select(&mut self, node: NodeId) {
        if let Some((_, selected)) = self.past.as_mut().filter(|past| past.0.contains(node)) {
            *selected = node;
        }
    }
}

impl State {
    pub fn past(&self) -> Option<(&Tableau, NodeId)> {
        self.replay.as_ref()?.past.as_ref().map(|(tableau, selected)| (tableau, *selected))
    }

    /// What stands in place of the verdict while an earlier tree is on show.
    pub fn caption(&self) -> Option<&Text> {
        self.replay.as_ref().filter(|_| !self.is_live()).map(|replay| &replay.caption)
    }

    /// Whether the tree on show is the one that moves are made in.
    pub fn is_live(&self) -> bool {
        self.past().is_none()
    }

    pub fn rewind_to_now(&mut self) {
        if !self.is_live() {
            self.seek(Seek::To(usize::MAX));
        }
    }

    pub fn present(&mut self, on: bool) {
        self.presenting = on && self.frame == Frame::Page;
        hide_the_site(self.presenting);
        self.may_lose_focus = true;
        self.seek(if on { Seek::Show } else { Seek::Hide });
    }

    pub fn seek(&mut self, seek: Seek) {
        self.close();
        if seek == Seek::Hide && self.frame != Frame::Review {
            self.replay = None;
            return;
        }
        let session = &self.desk.session;
        let replay = self.replay.get_or_insert_with(|| Replay::of(session.tableau()));
        let (end, was_playing) = (replay.timeline.step_count(), replay.next_step.take().is_some());
        replay.at = match seek {
            Seek::To(step) => step.min(end),
            Seek::Back => replay.at.saturating_sub(1),
            Seek::Play if replay.at == end && !was_playing => 0,
            Seek::Forward | Seek::Play => end.min(replay.at + 1),
            Seek::Show | Seek::Hide | Seek::Pause => return,
        };
        let (tableau, last) = replay.timeline.at(replay.at);
        let tell_ends = !session.options().practice;
        replay.caption = match last {
            Some(node) => text!("**Step {}.** {}", replay.at, step_made(&tableau, node, tell_ends)),
            None => text!(
                "**The start.** {}",
                wording::idea(&session.exercise().question, session.tree())
            ),
        };
        let newest = last.map_or(NodeId::ROOT, |node| tableau.children(node)[0]);
        replay.past = (replay.at < end).then_some((tableau, newest));
        if seek == Seek::Play && replay.at < end {
            replay.next_step = Some(Timeout::new(PACE, self.desk.sender(Msg::Seek(Seek::Play))));
        }
    }

    pub fn timeline(&self) -> Option<El> {
        let (desk, replay) = (&self.desk, self.replay.as_ref()?);
        let (end, send) = (replay.timeline.step_count(), desk.send.clone());
        let key = |icon, name, seek| ui::icon_button(icon, name, desk.sender(Msg::Seek(seek)));
        let position = format!("Step {} of {end}", replay.at);
        let slider = el("input")
            .attr("type", "range")
            .label("Timeline")
            .attr("aria-valuetext", &position)
            .attr("max", end)
            // As a property, it is set after `max`, which would otherwise cap it at 100.
            .property("valueAsNumber", (replay.at as u32).into())
            .on_input(move |step| send.emit(Msg::Seek(Seek::To(step.parse().unwrap_or(0)))));
        let may_hide = self.frame == Frame::Page && !self.presenting;
        let bar = div("timeline")
            .child(key(Icon::Left, "Previous step", Seek::Back))
            .child(match replay.next_step {
                Some(_) => key(Icon::Pause, "Pause", Seek::Pause),
                None => key(Icon::Play, "Play", Seek::Play),
            })
            .child(key(Icon::Right, "Next step", Seek::Forward))
            .child(slider)
            .child(span("timeline-position").text(position))
            .maybe(
                may_hide
                    .then(|| desk.button("Present", Msg::Present(true)).class("timeline-present")),
            )
            .maybe(
                may_hide.then(|| key(Icon::Close, "Hide the replay", Seek::Hide).class("quiet")),
            );
        Some(bar)
    }
}

impl Drop for State {
    fn drop(&mut self) {
        if self.presenting {
            hide_the_site(false);
        }
    }
}

/// `body:has(.presenting)` would do the same, but would be checked again after each change to the tree.
fn hide_the_site(hidden: bool) {
    if let Some(body) = browser::document().body() {
        let _ = body.class_list().toggle_with_force("in-presentation", hidden);
    }
}
