//! Steps that are played into the tree a few at a time.

use refutor::kernel::Step;
use refutor::tutor::session::Session;

use crate::prelude::*;

/// A long solution is played in larger strides, so that none takes more than this many.
const MOST_STRIDES: usize = 24;

pub struct Playback {
    tree: usize,
    /// How many steps the tree had at the start.
    before: usize,
    steps: Vec<Step>,
    played: usize,
}

impl Playback {
    pub const PAUSE_MS: u32 = 350;

    pub fn new(tree: usize, before: usize, steps: Vec<Step>) -> Self {
        Self { tree, before, steps, played: 0 }
    }

    pub fn tree(&self) -> usize {
        self.tree
    }

    pub fn next(&mut self, to_the_end: bool) -> Vec<Step> {
        let stride =
            if to_the_end { self.steps.len() } else { self.steps.len().div_ceil(MOST_STRIDES) };
        let steps: Vec<_> = self.steps[self.played..].iter().take(stride).cloned().collect();
        self.played += steps.len();
        steps
    }

    /// Whether the tree on show has just the steps played so far.
    pub fn has_arrived(&self, session: &Session) -> bool {
        session.tree() == self.tree && session.tableau().step_count() == self.before + self.played
    }

    pub fn has_begun(&self) -> bool {
        self.played > 0
    }

    pub fn is_over(&self) -> bool {
        self.played == self.steps.len()
    }

    pub fn progress(&self) -> El {
        ui::progress("Steps played", self.played, self.steps.len())
    }
}
