//! A student's work on an assignment. What the browser keeps, what moves to another device and what is handed in
//! are all this one format.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, de};
use serde_json::value::RawValue;

use super::{Assignment, Moment};
use crate::formats::{TableauFile, Version, is_default};
use crate::limits::MAX_ANSWERS;
use crate::syntax::Formula;
use crate::tutor::exercise::{Exercise, Tree, Verdict, Work};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Submission {
    #[serde(default)]
    version: Version,
    #[serde(default, deserialize_with = "if_readable", skip_serializing_if = "is_default")]
    pub assignment: Option<Reference>,
    #[serde(default)]
    pub student: Student,
    /// When it was handed in, by the student's own clock.
    #[serde(default, deserialize_with = "if_readable", skip_serializing_if = "is_default")]
    pub time: Option<Moment>,
    pub answers: Vec<Answer>,
}

/// The assignment that a submission says it answers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reference {
    pub id: String,
    #[serde(default)]
    pub revision: u32,
    #[serde(default, skip_serializing_if = "is_default")]
    pub title: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Student {
    #[serde(deserialize_with = "text_or_number")]
    pub name: String,
    #[serde(deserialize_with = "text_or_number")]
    pub id: String,
}

/// One tableau or symbolisation. It is kept as it was written, so that a bad one spoils no other.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Answer(Box<RawValue>);

impl PartialEq for Answer {
    fn eq(&self, other: &Self) -> bool {
        self.0.get() == other.0.get()
    }
}

/// What an answer holds beside its tableau. Of two trees for one exercise, the first holds it.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub(super) struct Label {
    #[serde(deserialize_with = "text_or_number")]
    pub exercise: String,
    pub sequent: Option<String>,
    #[serde(deserialize_with = "text_or_number")]
    pub verdict: String,
    pub symbolisation: Option<String>,
    #[serde(deserialize_with = "if_readable")]
    pub slips: Option<Vec<(String, u32)>>,
    #[serde(deserialize_with = "if_readable")]
    pub hints: Option<u32>,
    #[serde(deserialize_with = "if_readable")]
    pub solutions: Option<u32>,
}

#[derive(Serialize)]
struct Written<'a> {
    exercise: &'a str,
    #[serde(flatten)]
    tableau: Option<TableauFile>,
    #[serde(skip_serializing_if = "Option::is_none")]
    verdict: Option<Verdict>,
    #[serde(skip_serializing_if = "Option::is_none")]
    symbolisation: Option<&'a Formula>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    slips: &'a [(String, usize)],
    #[serde(skip_serializing_if = "is_default")]
    hints: usize,
    #[serde(skip_serializing_if = "is_default")]
    solutions: usize,
}

impl Answer {
    pub(super) fn label(&self) -> Result<Label, String> {
        if !self.0.get().starts_with('{') {
            return Err("it is not a tableau".to_owned());
        }
        serde_json::from_str(self.0.get()).map_err(cause)
    }

    pub(super) fn tableau(&self) -> Result<TableauFile, String> {
        serde_json::from_str(self.0.get()).map_err(cause)
    }

    fn is_for(&self, exercise_id: &str) -> bool {
        self.label().is_ok_and(|label| label.exercise == exercise_id)
    }
}

/// The error without its place, which is counted from the answer's start and would mislead.
fn cause(error: serde_json::Error) -> String {
    let message = error.to_string();
    message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause).to_owned()
}

impl Submission {
    /// No work yet.
    pub fn new(assignment: &Assignment, student: Student) -> Self {
        Self { assignment: Some(assignment.into()), student, ..Self::default() }
    }

    pub fn from_json(json: &str) -> Result<Self, String> {
        let json = json.trim_start_matches('\u{feff}');
        if !json.trim_start().starts_with('{') {
            return Err("Hand in makes a JSON file, and this is none".to_owned());
        }
        let read: Self = serde_json::from_str(json).map_err(|error| match error.to_string() {
            _ if error.is_eof() => "the file is cut short".to_owned(),
            cause if cause.starts_with("missing field `answers`") => {
                "it has no list of answers, as Hand in writes".to_owned()
            }
            cause => cause,
        })?;
        if read.answers.len() > MAX_ANSWERS {
            return Err(format!("it has more than the limit of {MAX_ANSWERS} answers"));
        }
        Ok(read)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Puts in the work on one exercise, in the place of any that was there.
    pub fn record(&mut self, exercise_id: &str, work: &Work) {
        self.answers.retain(|answer| !answer.is_for(exercise_id));
        for tree in 0..work.trees.len().max(1) {
            let first = (tree == 0).then_some(work);
            let written = Written {
                exercise: exercise_id,
                tableau: work.trees.get(tree).map(Tree::file),
                verdict: first.and_then(|work| work.verdict),
                symbolisation: first.and_then(|work| work.symbolisation.as_ref()),
                slips: first.map_or(&[], |work| &work.slips),
                hints: first.map_or(0, |work| work.hints),
                solutions: first.map_or(0, |work| work.solutions),
            };
            self.answers.extend(serde_json::value::to_raw_value(&written).map(Answer));
        }
    }

    /// Whether any work on this exercise has been recorded, for this revision of it or for another.
    pub fn has_work_on(&self, exercise_id: &str) -> bool {
        self.answers.iter().any(|answer| answer.is_for(exercise_id))
    }

    /// The recorded work on an exercise, unless there is none or the exercise has changed under it.
    pub fn resume(&self, exercise_id: &str, exercise: &Exercise) -> Option<Work> {
        let answers: Vec<_> =
            self.answers.iter().filter(|answer| answer.is_for(exercise_id)).collect();
        let label = answers.first()?.label().ok()?;
        let mut work = Work::default();
        label.count_into(&mut work);
        work.verdict = verdict_named(&label.verdict);
        work.symbolisation = label.symbolisation.and_then(|text| text.parse().ok());
        for answer in answers.iter().filter(|_| label.sequent.is_some()) {
            work.trees.push(Tree::restore(&answer.tableau().ok()?).ok()?);
        }
        work.is_for(exercise).then(|| work.under(exercise.options.convention()))
    }

    /// Whether taking in `other` would replace some work, or the student's id.
    pub fn conflicts_with(&self, other: &Self) -> bool {
        let (own, brought) = (self.by_exercise(), other.by_exercise());
        let ids = [&self.student.id, &other.student.id];
        ids[0] != ids[1] && ids.iter().all(|id| !id.is_empty())
            || own
                .iter()
                .any(|(id, answers)| brought.get(id).is_some_and(|others| others != answers))
    }

    /// Takes in work from another device. `keeps_own` says whose counts where both have some.
    pub fn merge(&mut self, other: &Self, keeps_own: bool) {
        let (first, second) = if keeps_own { (&*self, other) } else { (other, &*self) };
        let mut all = second.by_exercise();
        all.extend(first.by_exercise());
        let student =
            if first.student.id.is_empty() { &second.student } else { &first.student }.clone();
        self.answers = all.into_values().flatten().cloned().collect();
        self.student = student;
    }

    fn by_exercise(&self) -> BTreeMap<String, Vec<&Answer>> {
        let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for answer in &self.answers {
            groups
                .entry(answer.label().map(|label| label.exercise).unwrap_or_default())
                .or_default()
                .push(answer);
        }
        groups
    }
}

impl From<&Assignment> for Reference {
    fn from(assignment: &Assignment) -> Self {
        Self {
            id: assignment.id.clone(),
            revision: assignment.revision,
            title: assignment.title.clone(),
        }
    }
}

impl Label {
    /// Adds the slips, hints and solutions.
    pub fn count_into(&self, work: &mut Work) {
        work.slips.extend(
            self.slips.iter().flatten().map(|(name, count)| (name.clone(), *count as usize)),
        );
        work.hints = work.hints.saturating_add(self.hints.unwrap_or(0) as usize);
        work.solutions = work.solutions.saturating_add(self.solutions.unwrap_or(0) as usize);
    }
}

/// A verdict as a script or a person may spell it.
pub(super) fn verdict_named(word: &str) -> Option<Verdict> {
    let letters: String = word.chars().filter(char::is_ascii_alphabetic).collect();
    Some(match letters.to_ascii_lowercase().as_str() {
        "valid" => Verdict::Valid,
        "invalid" | "notvalid" => Verdict::Invalid,
        "consistent" | "satisfiable" => Verdict::Consistent,
        "inconsistent" | "unsatisfiable" => Verdict::Inconsistent,
        "logicaltruth" | "tautology" => Verdict::LogicalTruth,
        "contradiction" => Verdict::Contradiction,
        "contingent" => Verdict::Contingent,
        "equivalent" => Verdict::Equivalent,
        "notequivalent" | "inequivalent" | "nonequivalent" => Verdict::NotEquivalent,
        _ => return None,
    })
}

/// A field that earns nothing must not cost anything either.
fn if_readable<'de, D: Deserializer<'de>, T: de::DeserializeOwned>(
    from: D,
) -> Result<Option<T>, D::Error> {
    Ok(serde_json::from_str(Box::<RawValue>::deserialize(from)?.get()).ok())
}

/// Student ids are often written as numbers.
fn text_or_number<'de, D: Deserializer<'de>>(from: D) -> Result<String, D::Error> {
    let raw = Box::<RawValue>::deserialize(from)?;
    match raw.get().as_bytes().first() {
        Some(b'"') => serde_json::from_str(raw.get()).map_err(de::Error::custom),
        Some(b'n') => Ok(String::new()),
        Some(b'{' | b'[') => Err(de::Error::custom("expected text or a number")),
        _ => Ok(raw.get().to_owned()),
    }
}
