//! What the browser keeps of homework. `docs/formats.md` lists the keys.

use std::cell::RefCell;

use refutor::homework::{Assignment, Student, Submission};

use crate::prelude::*;

pub const PREFIX: &str = "homework/";

/// What is kept about an assignment.
#[derive(Clone, Copy, PartialEq)]
pub enum Shelf {
    /// The instructor's own copy.
    Draft,
    /// The last revision that has gone out.
    Shared,
    /// Text in the editor's box that has not been added yet.
    Typed,
    Preview,
    /// The instructor's changes to marks.
    Review,
    /// A student's copy.
    Received,
    Work,
    HandedIn,
}

// Only the writes that failed last time, so that a small write that fits hides no large one that did not.
thread_local!(static FAILED: RefCell<Vec<(String, storage::Error)>> = const { RefCell::new(Vec::new()) });

impl Shelf {
    fn key(self, id: &str) -> String {
        let name = match self {
            Self::Draft => "draft",
            Self::Shared => "shared",
            Self::Typed => "typed",
            Self::Preview => "preview",
            Self::Review => "review",
            Self::Received => "received",
            Self::Work => "work",
            Self::HandedIn => "handed-in",
        };
        format!("{PREFIX}{name}/{id}")
    }

    pub fn load(self, id: &str) -> Option<String> {
        storage::load(&self.key(id))
    }

    pub fn save(self, id: &str, value: &str) {
        let key = self.key(id);
        let failure = storage::save(&key, value).err();
        FAILED.with_borrow_mut(|failed| {
            failed.retain(|(other, _)| *other != key);
            failed.extend(failure.map(|error| (key, error)));
        });
    }

    pub fn remove(self, id: &str) {
        storage::remove(&self.key(id));
    }

    /// Why the browser would not keep it.
    pub fn failure(self, id: &str) -> Option<storage::Error> {
        let key = self.key(id);
        FAILED.with_borrow(|failed| {
            failed.iter().find(|(other, _)| *other == key).map(|(_, error)| *error)
        })
    }

    pub fn assignment(self, id: &str) -> Option<Assignment> {
        Assignment::from_json(&self.load(id)?).ok()
    }

    pub fn assignments(self) -> Vec<Assignment> {
        let keys = storage::keys(&self.key(""));
        let mut all: Vec<_> = keys
            .iter()
            .filter_map(|key| Assignment::from_json(&storage::load(key)?).ok())
            .collect();
        all.sort_by(|a, b| (&a.title, &a.id).cmp(&(&b.title, &b.id)));
        all
    }

    pub fn submission(self, assignment: &Assignment) -> Submission {
        let stored = self.load(&assignment.id).and_then(|json| Submission::from_json(&json).ok());
        let mut submission =
            stored.unwrap_or_else(|| Submission::new(assignment, Student::default()));
        submission.assignment = Some(assignment.into());
        submission
    }

    /// Changes what is stored now, not what was last shown, so that no other tab's work is undone.
    pub fn change_submission(self, assignment: &Assignment, change: &dyn Fn(&mut Submission)) {
        let mut submission = self.submission(assignment);
        change(&mut submission);
        self.save(&assignment.id, &submission.to_json());
    }
}

/// Changes a draft. The first change to a revision that has gone out makes the next revision.
pub fn edit(id: &str, change: impl FnOnce(&mut Assignment)) {
    let Some(before) = Shelf::Draft.assignment(id) else { return };
    let mut draft = before.clone();
    change(&mut draft);
    if draft != before {
        if is_shared(&before) {
            draft.revision = before.revision.saturating_add(1);
        }
        Shelf::Draft.save(id, &draft.to_json());
    }
}

fn is_shared(draft: &Assignment) -> bool {
    Shelf::Shared.load(&draft.id) == Some(draft.revision.to_string())
}

pub fn mark_shared(draft: &Assignment) {
    if !is_shared(draft) {
        Shelf::Shared.save(&draft.id, &draft.revision.to_string());
    }
}
