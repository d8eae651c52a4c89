//! The instructor's own work on a gradebook. It refers to students and exercises by id, so it survives grading again.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::formats::{Version, is_default};
use crate::homework::{Assignment, Points};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Review {
    version: Version,
    assignment: String,
    /// By student's key, and then by exercise.
    changes: BTreeMap<String, BTreeMap<String, Change>>,
    /// Exercises that count for nobody.
    #[serde(default)]
    voided: BTreeSet<String>,
    /// The fingerprints of files that count though their student sent a later one.
    #[serde(default)]
    chosen: BTreeSet<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Change {
    #[serde(skip_serializing_if = "is_default")]
    pub points: Option<Points>,
    #[serde(skip_serializing_if = "is_default")]
    pub comment: String,
}

impl Review {
    pub fn new(assignment: &Assignment) -> Self {
        Self { assignment: assignment.id.clone(), ..Self::default() }
    }

    pub fn from_json(json: &str, assignment: &Assignment) -> Result<Self, String> {
        let read: Self = serde_json::from_str(json)
            .map_err(|error| format!("it is not a saved review: {error}"))?;
        if read.assignment == assignment.id {
            Ok(read)
        } else {
            Err("it is the review of another assignment".to_owned())
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn change(&self, student: &str, exercise: &str) -> Option<&Change> {
        self.changes.get(student)?.get(exercise)
    }

    /// The default change removes the one that was there.
    pub fn set_change(&mut self, student: &str, exercise: &str, change: Change) {
        let changes = self.changes.entry(student.to_owned()).or_default();
        if is_default(&change) {
            changes.remove(exercise);
        } else {
            changes.insert(exercise.to_owned(), change);
        }
    }

    pub fn is_voided(&self, exercise: &str) -> bool {
        self.voided.contains(exercise)
    }

    pub fn set_voided(&mut self, exercise: &str, voided: bool) {
        if voided {
            self.voided.insert(exercise.to_owned());
        } else {
            self.voided.remove(exercise);
        }
    }

    pub(super) fn is_chosen(&self, fingerprint: &str) -> bool {
        self.chosen.contains(fingerprint)
    }

    /// Makes a row's file the one that counts for its student.
    pub fn choose(&mut self, row: &super::Row, papers: &[super::Paper]) {
        for &rival in row.rivals.iter() {
            self.chosen.remove(&papers[rival].fingerprint);
        }
        self.chosen.extend(row.paper.map(|paper| papers[paper].fingerprint.clone()));
    }
}
