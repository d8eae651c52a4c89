//! An assignment: what the instructor sets, and what the link holds.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Moment, Points, variant};
use crate::formats::{Version, is_default, link};
use crate::hash;
use crate::kernel::Step;
use crate::limits::MAX_EXERCISES;
use crate::tutor::exercise::{Exercise, Options, Question, Work};

/// It holds no verdict and no solution, since students can read all of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assignment {
    version: Version,
    /// It stays the same from one revision to the next.
    pub id: String,
    #[serde(default = "first_revision")]
    pub revision: u32,
    #[serde(default, skip_serializing_if = "is_default")]
    pub title: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub note: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub due: Option<Moment>,
    /// Each student's id seeds a renaming and reordering.
    #[serde(default, skip_serializing_if = "is_default")]
    pub variants: bool,
    /// For each exercise that has none of its own.
    #[serde(default = "homework_options")]
    pub options: Options,
    pub exercises: Vec<Item>,
}

/// An exercise in its place on the sheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    /// What answers and marks refer to. It outlives reordering and mending.
    pub id: String,
    /// A heading that stands above it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub heading: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub title: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub note: String,
    #[serde(default = "one_point", skip_serializing_if = "is_one_point")]
    pub points: Points,
    pub question: Question,
    #[serde(default, skip_serializing_if = "is_default")]
    pub options: Option<Options>,
    /// "Finish this tree": the steps that each tree starts from.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub given: Vec<Vec<Step>>,
}

fn first_revision() -> u32 {
    1
}

/// Guided clicks, hints or a solution would each finish a tree without the student.
fn homework_options() -> Options {
    Options { practice: true, no_hints: true, no_solutions: true, ..Options::default() }
}

fn one_point() -> Points {
    Points::ONE
}

fn is_one_point(points: &Points) -> bool {
    *points == Points::ONE
}

/// Consonants and digits, so that an id spells no word and no spreadsheet takes it for a number.
fn short_id(seed: u64, length: usize) -> String {
    const SIGNS: &[u8] = b"bcdfghjkmnpqrstvwxz23456789";
    let sign = |place: usize| {
        let choices = if place == 0 { 19 } else { SIGNS.len() as u64 };
        char::from(SIGNS[(hash::combine(seed, place as u64) % choices) as usize])
    };
    (0..length).map(sign).collect()
}

impl Item {
    /// It gets its id when it is added to an assignment.
    pub fn new(question: Question) -> Self {
        Self {
            id: String::new(),
            heading: String::new(),
            title: String::new(),
            note: String::new(),
            points: Points::ONE,
            question,
            options: None,
            given: Vec::new(),
        }
    }

    fn fingerprint(&self) -> u64 {
        hash::of_bytes(serde_json::to_string(&self.question).unwrap_or_default().as_bytes())
    }

    fn fault(&self) -> Option<String> {
        if matches!(&self.question, Question::Symbolisation(task) if task.answers.is_empty()) {
            return Some("it has no answer to compare with".to_owned());
        }
        for sequent in self.question.sequents() {
            if let Some(clash) = sequent.signature().clash() {
                return Some(format!(
                    "{} takes both {} and {} arguments",
                    clash.name, clash.known, clash.found
                ));
            }
        }
        let exercise =
            Exercise { given: self.given.clone(), ..Exercise::new(self.question.clone()) };
        let refused = if self.given.is_empty() { None } else { Work::start(&exercise).err() };
        refused.map(|refused| format!("the given {refused}"))
    }
}

impl Assignment {
    /// An empty assignment. The same seed gives the same id.
    pub fn new(seed: &str) -> Self {
        Self {
            version: Version,
            id: short_id(hash::of_bytes(seed.as_bytes()), 8),
            revision: first_revision(),
            title: String::new(),
            note: String::new(),
            due: None,
            variants: false,
            options: homework_options(),
            exercises: Vec::new(),
        }
    }

    pub fn from_json(json: &str) -> Result<Self, String> {
        let read: Self = serde_json::from_str(json.trim_start_matches('\u{feff}'))
            .map_err(|error| error.to_string())?;
        if read.exercises.len() > MAX_EXERCISES {
            return Err(format!("it has more than the limit of {MAX_EXERCISES} exercises"));
        }
        let mut ids = BTreeSet::new();
        for (index, item) in read.exercises.iter().enumerate() {
            let repeated =
                || (!ids.insert(&item.id)).then(|| format!("the id “{}” is used twice", item.id));
            if let Some(fault) = item.fault().or_else(repeated) {
                return Err(format!("exercise {}: {fault}", index + 1));
            }
        }
        Ok(read)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// The part of the students' link that follows the site's address.
    pub fn route(&self) -> String {
        format!("#/assignments/solve?a={}", link::encode(&self.to_json()))
    }

    /// The title, or a stand-in for it.
    pub fn name(&self) -> &str {
        if self.title.trim().is_empty() { "Untitled assignment" } else { &self.title }
    }

    pub fn total(&self) -> Points {
        self.exercises.iter().map(|item| item.points).sum()
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        self.exercises.iter().position(|item| item.id == id)
    }

    /// Adds exercises at the end. An id comes from the question, so that a sheet read twice gives the same ones.
    pub fn append(&mut self, items: Vec<Item>) {
        let mut taken: BTreeSet<String> =
            self.exercises.iter().map(|item| item.id.clone()).collect();
        for mut item in items {
            let mut seed = item.fingerprint();
            while item.id.is_empty() || !taken.insert(item.id.clone()) {
                item.id = short_id(seed, 4);
                seed = hash::combine(seed, taken.len() as u64);
            }
            self.exercises.push(item);
        }
    }

    /// Makes this the next revision of `earlier`. An exercise keeps its id if its question is the same, and also if
    /// it stands where one that is gone stood, which is what a mended typo looks like. Options, and what the
    /// sheet does not say, are carried over.
    pub fn revise(&mut self, earlier: &Self) {
        let mut items = std::mem::take(&mut self.exercises);
        let mut unclaimed: Vec<Option<&Item>> = earlier.exercises.iter().map(Some).collect();
        let mut origins = Vec::new();
        for item in &items {
            let origin = unclaimed
                .iter()
                .position(|old| old.is_some_and(|old| old.question == item.question));
            origins.push(origin.and_then(|index| Some((index, unclaimed[index].take()?))));
        }
        let mut next = 0;
        for (item, origin) in items.iter_mut().zip(origins) {
            item.id.clear();
            let Some((index, old)) =
                origin.or_else(|| Some((next, unclaimed.get_mut(next)?.take()?)))
            else {
                continue;
            };
            (item.id, item.options, next) = (old.id.clone(), old.options, index + 1);
            if old.question == item.question {
                item.given = old.given.clone();
            }
        }
        // New exercises get ids that the earlier revision did not use.
        let mut all = earlier.clone();
        all.append(items.iter().filter(|item| item.id.is_empty()).cloned().collect());
        let mut fresh = all.exercises.into_iter().skip(earlier.exercises.len());
        self.exercises = items
            .into_iter()
            .filter_map(|item| if item.id.is_empty() { fresh.next() } else { Some(item) })
            .collect();
        (self.id, self.revision, self.options) =
            (earlier.id.clone(), earlier.revision, earlier.options);
        (self.variants, self.due) = (self.variants || earlier.variants, self.due.or(earlier.due));
        for (own, old) in [(&mut self.title, &earlier.title), (&mut self.note, &earlier.note)] {
            if own.is_empty() {
                own.clone_from(old);
            }
        }
        if self != earlier {
            self.revision = earlier.revision.saturating_add(1);
        }
    }

    /// An exercise as the instructor wrote it.
    pub fn original(&self, index: usize) -> Exercise {
        let item = &self.exercises[index];
        Exercise {
            question: item.question.clone(),
            options: item.options.unwrap_or(self.options),
            given: item.given.clone(),
        }
    }

    /// An exercise as the student of this id gets it.
    pub fn exercise(&self, index: usize, student: &str) -> Exercise {
        let original = self.original(index);
        if self.variants {
            variant::of(&original, student, &self.exercises[index].id)
        } else {
            original
        }
    }

    /// The order in which the student of this id sees the exercises. A variant shuffles those under each heading.
    pub fn order(&self, student: &str) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.exercises.len()).collect();
        if self.variants {
            let mut random = variant::random(student, &self.id);
            let parts = order.chunk_by_mut(|_, &next| self.exercises[next].heading.is_empty());
            parts.for_each(|part| random.shuffle(part));
        }
        order
    }
}
