//! A row for each file and each student of the roster. Nobody is dropped in silence.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Serialize;

use super::roster::Match;
use super::{Paper, Review, Roster};
use crate::homework::{Assignment, Outcome, Points};

#[derive(Clone, Debug, PartialEq)]
pub struct Gradebook {
    pub rows: Vec<Row>,
    /// The points of the exercises that are not voided.
    pub out_of: Points,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Row {
    pub name: String,
    pub id: String,
    pub file: String,
    /// None where the row does not count: its file is broken, foreign or superseded.
    pub total: Option<Points>,
    pub problem: String,
    /// For each exercise, with the instructor's changes. None where it is voided or the row does not count.
    pub points: Vec<Option<Points>>,
    pub late: bool,
    /// The exercises whose answers wait for the instructor, by their place.
    pub queued: Vec<usize>,
    /// What the review calls this student.
    #[serde(skip)]
    pub key: String,
    /// Its place among the papers. A student who sent nothing has none.
    #[serde(skip)]
    pub paper: Option<usize>,
    /// All the graded papers of this student, where there are several.
    #[serde(skip)]
    pub rivals: Arc<[usize]>,
    #[serde(skip)]
    pub(super) listed: Option<usize>,
}

impl Row {
    /// Whether another file of the same student counts instead.
    pub fn is_superseded(&self) -> bool {
        self.total.is_none() && !self.rivals.is_empty()
    }

    fn note(&mut self, problem: &str) {
        self.problem += if self.problem.is_empty() { "" } else { "; " };
        self.problem += problem;
    }

    fn count(&mut self, assignment: &Assignment, paper: Option<&Paper>, review: &Review) {
        let mut refused = Vec::new();
        for (index, item) in
            assignment.exercises.iter().enumerate().filter(|(_, item)| !review.is_voided(&item.id))
        {
            let score = paper.and_then(|paper| paper.scores.get(index));
            let changed = review.change(&self.key, &item.id).and_then(|change| change.points);
            self.points[index] =
                Some(changed.or(score.map(|score| score.points)).unwrap_or_default());
            match score.map(|score| score.outcome) {
                Some(Outcome::Refused) => refused.push((index + 1).to_string()),
                Some(outcome) if outcome.is_queued() && changed.is_none() => {
                    self.queued.push(index)
                }
                _ => {}
            }
        }
        self.total = Some(self.points.iter().flatten().copied().sum());
        if !refused.is_empty() {
            self.note(&match &refused[..] {
                [one] => format!("the answer to exercise {one} does not check"),
                several => format!("the answers to exercises {} do not check", several.join(", ")),
            });
        }
    }
}

impl Gradebook {
    pub fn new(
        assignment: &Assignment,
        papers: &[Paper],
        review: &Review,
        roster: Option<&Roster>,
    ) -> Self {
        let blank = Row { points: vec![None; assignment.exercises.len()], ..Row::default() };
        let mut rows: Vec<_> = papers
            .iter()
            .enumerate()
            .map(|(index, paper)| row(index, paper, assignment, roster, &blank))
            .collect();
        let mut students: BTreeMap<Result<usize, String>, Vec<usize>> = BTreeMap::new();
        for (index, row) in rows.iter().enumerate().filter(|&(index, _)| papers[index].is_graded) {
            students.entry(row.listed.ok_or_else(|| row.key.clone())).or_default().push(index);
        }
        for files in students.values() {
            let counted = supersede(&mut rows, files, papers, review);
            rows[counted].count(assignment, Some(&papers[counted]), review);
        }
        let senders: std::collections::BTreeSet<_> =
            rows.iter().filter_map(|row| row.listed).collect();
        for (index, student) in roster.iter().flat_map(|roster| roster.students()).enumerate() {
            if !students.contains_key(&Ok(index)) {
                let absent = Paper {
                    name: student.name.clone(),
                    id: student.id().to_owned(),
                    ..Paper::default()
                };
                let mut row = Row {
                    key: absent.key(),
                    name: absent.name,
                    id: absent.id,
                    listed: Some(index),
                    ..blank.clone()
                };
                row.note(if senders.contains(&index) {
                    "no submission that could be graded"
                } else {
                    "no submission"
                });
                row.count(assignment, None, review);
                rows.push(row);
            }
        }
        rows.sort_by_cached_key(|row| {
            (row.name.is_empty(), row.name.to_lowercase(), row.id.clone(), row.total.is_none())
        });
        let counting = assignment.exercises.iter().filter(|item| !review.is_voided(&item.id));
        Self { rows, out_of: counting.map(|item| item.points).sum() }
    }
}

fn row(
    index: usize,
    paper: &Paper,
    assignment: &Assignment,
    roster: Option<&Roster>,
    blank: &Row,
) -> Row {
    let (name, id, file) = (paper.name.clone(), paper.id.clone(), paper.file.clone());
    let mut row = Row {
        name,
        id,
        file,
        key: paper.key(),
        paper: Some(index),
        problem: paper.problems.join("; "),
        ..blank.clone()
    };
    if let Some((time, _)) =
        paper.time.zip(assignment.due).filter(|&(time, due)| time.is_after(due))
    {
        row.late = true;
        row.note(&format!("late by the student's own clock: {}", time.in_words()));
    }
    let Some(roster) = roster else { return row };
    match roster.find(&paper.name, &paper.id) {
        Some(Match::ById(listed)) => row.listed = Some(listed),
        Some(Match::ByName(listed)) => {
            row.listed = Some(listed);
            if paper.is_graded && !paper.id.is_empty() && !roster.students()[listed].id().is_empty()
            {
                row.note("matched to the roster by name, since the id is not on it");
            }
        }
        None if paper.is_graded => row.note("not on the roster"),
        None => {}
    }
    if let Some(listed) = row.listed.filter(|_| row.name.is_empty()) {
        row.name = roster.students()[listed].name.clone();
    }
    row
}

/// Of one student's files, gives the one that counts, and says in the others' rows why they do not.
fn supersede(rows: &mut [Row], files: &[usize], papers: &[Paper], review: &Review) -> usize {
    // Course sites and browsers name a second copy by adding to the first one's name.
    let lateness = |&index: &usize| {
        let paper = &papers[index];
        let stem = paper.file.rsplit_once('.').map_or(&*paper.file, |(stem, _)| stem);
        (
            review.is_chosen(&paper.fingerprint),
            !paper.is_doubtful,
            paper.time.map(|time| time.seconds),
            stem,
        )
    };
    let counted = files.iter().copied().max_by_key(lateness).unwrap_or_default();
    let (rivals, winner): (Arc<[usize]>, _) =
        (if files.len() > 1 { files.into() } else { Arc::default() }, &papers[counted]);
    let mut names_differ = false;
    for &index in files {
        rows[index].rivals = rivals.clone();
        let why = match lateness(&counted) {
            _ if index == counted => continue,
            (true, ..) => "which the instructor chose",
            (_, true, ..) if papers[index].is_doubtful => "which answers this assignment",
            (_, _, time, _) if time > lateness(&index).2 => "which is later",
            _ => "whose name comes later, since their times do not tell",
        };
        rows[index].note(&format!("superseded by {}, {why}", winner.file));
        names_differ |= papers[index].name.to_lowercase() != winner.name.to_lowercase();
    }
    if names_differ {
        rows[counted].note("another file has this student's id with another name");
    }
    counted
}
