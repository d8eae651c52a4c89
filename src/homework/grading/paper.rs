//! One file, graded.

use serde::{Deserialize, Serialize};

use super::{Entry, sender};
use crate::hash;
use crate::homework::{Assignment, Mark, Moment, Outcome, Points, Student, Submission};
use crate::words::Text;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Paper {
    pub file: String,
    pub name: String,
    pub id: String,
    /// By the student's own clock.
    pub time: Option<Moment>,
    /// One for each exercise. There are none where the file is broken or foreign.
    pub scores: Vec<Score>,
    /// Why it has no scores, or what else the instructor should know.
    pub problems: Vec<String>,
    /// The submission itself, from which a tree is replayed for viewing.
    pub json: String,
    /// Tells this file from another of the same student, whatever it is renamed to.
    pub fingerprint: String,
    pub is_graded: bool,
    /// Whether it may be meant for another assignment. It then supersedes no other file of its student.
    pub is_doubtful: bool,
}

/// The judgement on one exercise, and what the student's page reported of the way there.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Score {
    pub outcome: Outcome,
    pub points: Points,
    pub reason: Text,
    pub slips: Vec<(String, usize)>,
    pub hints: usize,
    pub solutions: usize,
}

impl From<Mark> for Score {
    fn from(mark: Mark) -> Self {
        let work = mark.work.unwrap_or_default();
        Self {
            outcome: mark.outcome,
            points: mark.points,
            reason: mark.reason,
            slips: work.slips,
            hints: work.hints,
            solutions: work.solutions,
        }
    }
}

impl Paper {
    pub fn grade(assignment: &Assignment, entry: Entry) -> Self {
        let Student { name, id } = sender::from_path(&entry.file);
        let mut paper = Self { file: entry.file, name, id, ..Self::default() };
        if let Err(problem) = entry.text.and_then(|json| paper.read(assignment, json)) {
            paper.problems = vec![problem];
        }
        paper
    }

    /// The student, as the instructor's changes refer to them: by id, else by name, else by file.
    pub fn key(&self) -> String {
        let known = [("id", &self.id), ("name", &self.name)]
            .into_iter()
            .find(|(_, value)| !value.is_empty());
        known.map_or_else(
            || format!("file:{}", self.file),
            |(kind, value)| format!("{kind}:{}", value.to_lowercase()),
        )
    }

    fn read(&mut self, assignment: &Assignment, json: String) -> Result<(), String> {
        if json.trim().is_empty() {
            return Err("the file is empty".to_owned());
        }
        let submission = Submission::from_json(&json)
            .map_err(|cause| format!("it is not a Refutor submission: {cause}"))?;
        let Student { name, id } = &submission.student;
        if !(name.trim().is_empty() && id.trim().is_empty()) {
            (self.name, self.id) = (name.trim().to_owned(), id.trim().to_owned());
        }
        self.time = submission.time;
        let marked = assignment.mark(&submission);
        let fits_nothing = marked.strays.len() == submission.answers.len();
        if let Some(named) = &submission.assignment
            && named.id == assignment.id
            && named.revision > assignment.revision
        {
            let (theirs, ours) = (named.revision, assignment.revision);
            self.problems.push(format!(
                "it answers revision {theirs}, but is graded against revision {ours}"
            ));
        }
        let other = submission.assignment.filter(|named| named.id != assignment.id).map(|named| {
            let title = if named.title.is_empty() { named.id } else { named.title };
            format!("it was made for another assignment, “{title}”")
        });
        self.is_doubtful = other.is_some() || fits_nothing;
        match other {
            Some(other) if fits_nothing => return Err(other),
            Some(other) => self.problems.push(other + ", and is graded where its exercises fit"),
            None if submission.answers.is_empty() => {
                self.problems.push("it holds no answers".to_owned())
            }
            None => {}
        }
        if self.name.is_empty() && self.id.is_empty() {
            self.problems.push("it names no student".to_owned());
        }
        match &marked.strays[..] {
            [first, rest @ ..] if rest.len() > 2 => {
                self.problems
                    .push(format!("{first}, and {} more answers count for nothing", rest.len()));
            }
            few => self.problems.extend_from_slice(few),
        }
        self.scores = marked.marks.into_iter().map(Score::from).collect();
        self.fingerprint = format!("{:016x}", hash::of_bytes(json.as_bytes()));
        (self.json, self.is_graded) = (json, true);
        Ok(())
    }
}
