//! Undo and redo. A snapshot shares its trees with its neighbours, so each costs about what it changed.

use std::rc::Rc;

use rpds::List;

use super::Session;
use super::state::Moment;

#[derive(Clone, Default)]
pub(super) struct History {
    past: List<Moment>,
    future: List<Moment>,
}

impl History {
    /// Notes the moment before a change. A `joined` change is undone together with the one before it.
    pub fn record(&mut self, before: Moment, joined: bool) {
        if !joined || self.past.is_empty() {
            self.past.push_front_mut(before);
        }
        self.future = List::new();
    }
}

impl Session {
    pub fn can_undo(&self) -> bool {
        !self.history.past.is_empty() || self.has_own_steps()
    }

    pub fn can_redo(&self) -> bool {
        !self.history.future.is_empty()
    }

    pub(super) fn undo(&mut self) {
        let Some(before) = self.history.past.first().cloned().or_else(|| self.one_step_back())
        else {
            return;
        };
        self.history.past.drop_first_mut();
        let left = self.go_to(before);
        self.history.future.push_front_mut(left);
    }

    pub(super) fn redo(&mut self) {
        let Some(after) = self.history.future.first().cloned() else { return };
        self.history.future.drop_first_mut();
        let left = self.go_to(after);
        self.history.past.push_front_mut(left);
    }

    fn has_own_steps(&self) -> bool {
        self.tableau().step_count() > self.exercise().given(self.tree()).len()
    }

    /// Work from a link or from the last visit comes with no history, and is undone step by step.
    fn one_step_back(&self) -> Option<Moment> {
        let newest = self.tableau().nodes().last().filter(|_| self.has_own_steps())?;
        let mut before = Moment { selected: self.tableau().parent(newest)?, ..self.now.clone() };
        Rc::make_mut(&mut before.work).trees[before.tree].tableau.take_back(before.selected);
        Some(before)
    }

    /// Slips, hints and solutions stay counted, whatever is undone.
    fn go_to(&mut self, mut moment: Moment) -> Moment {
        let work = Rc::make_mut(&mut moment.work);
        work.slips.clone_from(&self.work().slips);
        (work.hints, work.solutions) = (self.work().hints, self.work().solutions);
        std::mem::replace(&mut self.now, moment)
    }
}
