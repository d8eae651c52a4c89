//! The result of an action in words, for a student who does not see the tree change.

use super::{Action, Session};
use crate::text;
use crate::words::Text;
use crate::words::branch::{progress, step_made};

impl Session {
    /// How far the work on the tree on show has come.
    pub fn summary(&self) -> Text {
        let counts = self.progress();
        progress(counts.closed, counts.completed, counts.leaves, counts.steps)
    }

    /// What `action` has made of the session `before`.
    pub fn news(&self, action: &Action, before: &Self) -> Text {
        let is_one_step = self.tableau().step_count() == before.tableau().step_count() + 1;
        let what = match action {
            Action::Select(_)
            | Action::State(_)
            | Action::Slip(_)
            | Action::Hinted
            | Action::Solved => {
                return Text::default();
            }
            Action::Apply(leaf, _) | Action::Expand(leaf, _) | Action::Instantiate(leaf, ..)
                if is_one_step =>
            {
                step_made(self.tableau(), *leaf, !self.options().practice)
            }
            Action::Expand(_, formula) | Action::Instantiate(_, formula, _) => {
                text!("{} is taken apart.", formula)
            }
            Action::ClosePair(..) => text!("The branch is closed on that pair."),
            Action::Undo => text!("Undone."),
            Action::Redo => text!("Redone."),
            Action::TakeBack(_) => text!("Taken back."),
            _ => Text::default(),
        };
        what.and(&self.summary())
    }
}
