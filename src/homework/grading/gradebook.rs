//! A row for each file and each student of the roster. Nobody is dropped in silence.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde::Serialize;

use super::names::{folded, name_key};
use super::roster::Listed;
use super::{Paper, Review, Roster, sender};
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
    /// The name as the roster has it, or else as the student typed it.
    #[serde(skip)]
    pub listed_name: String,
    #[serde(skip)]
    pub(super) listed: Option<usize>,
    /// Whether another student uploaded it, so that it supersedes none of this student's own.
    #[serde(skip)]
    is_borrowed: bool,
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
        let [mut refused, mut elsewhere, mut undecided] = [const { Vec::new() }; 3];
        for (index, item) in
            assignment.exercises.iter().enumerate().filter(|(_, item)| !review.is_voided(&item.id))
        {
            let score = paper.and_then(|paper| paper.scores.get(index));
            let changed = review.change(&self.key, &item.id).and_then(|change| change.points);
            self.points[index] =
                Some(changed.or(score.map(|score| score.points)).unwrap_or_default());
            let outcome = score.map(|score| score.outcome).unwrap_or_default();
            let waits = outcome.is_queued() && changed.is_none();
            self.queued.extend(waits.then_some(index));
            let flagged = match outcome {
                Outcome::Refused => &mut refused,
                Outcome::OtherQuestion if waits => &mut elsewhere,
                Outcome::Undecided if waits => &mut undecided,
                _ => continue,
            };
            flagged.push((index + 1).to_string());
        }
        self.total = Some(self.points.iter().flatten().copied().sum());
        self.note_answers(&refused, ["does not check", "do not check"]);
        self.note_answers(
            &elsewhere,
            ["is for another revision or variant", "are for another revision or variant"],
        );
        self.note_answers(&undecided, ["is undecided", "are undecided"]);
    }

    fn note_answers(&mut self, numbers: &[String], [one, several]: [&str; 2]) {
        match numbers {
            [] => {}
            [number] => self.note(&format!("the answer to exercise {number} {one}")),
            _ => self.note(&format!("the answers to exercises {} {several}", numbers.join(", "))),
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
        let senders: BTreeSet<_> = rows.iter().filter_map(|row| row.listed).collect();
        for (index, student) in roster.iter().flat_map(|roster| roster.students()).enumerate() {
            if !students.contains_key(&Ok(index)) {
                let absent = as_listed(student);
                let mut row = Row {
                    key: absent.key(),
                    listed_name: absent.name.clone(),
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
            (
                row.listed_name.is_empty(),
                folded(&row.listed_name),
                row.listed,
                row.listed.is_none().then(|| row.id.clone()),
                row.total.is_none(),
            )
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
        listed_name: name.clone(),
        name,
        id,
        file,
        key: paper.key(),
        paper: Some(index),
        problem: paper.problems.join("; "),
        ..blank.clone()
    };
    if let Some((time, due)) =
        paper.time.zip(assignment.due).filter(|&(time, due)| time.is_after(due))
    {
        row.late = true;
        row.note(&format!("{} late by the student's own clock", time.since(due)));
    }
    let Some(roster) = roster else { return row };
    let Some(found) = sender::on_roster(paper, roster) else {
        if paper.is_graded {
            row.note("not on the roster");
        }
        return row;
    };
    let student = &roster.students()[found.listed];
    (row.listed, row.is_borrowed) = (Some(found.listed), found.is_borrowed);
    if let Some(doubt) = found.doubt.filter(|_| paper.is_graded) {
        row.note(&doubt);
    }
    // A change to this student's marks must not reach the classmate whose id it is.
    if found.has_foreign_id {
        row.key = as_listed(student).key();
    }
    if row.name.is_empty() || !paper.is_graded && !student.name.is_empty() {
        row.name = student.name.clone();
    }
    if !student.name.is_empty() {
        row.listed_name = student.name.clone();
    }
    row
}

fn as_listed(student: &Listed) -> Paper {
    Paper { name: student.name.clone(), id: student.id().to_owned(), ..Paper::default() }
}

/// Of one student's files, gives the one that counts, and says in the others' rows why they do not.
fn supersede(rows: &mut [Row], files: &[usize], papers: &[Paper], review: &Review) -> usize {
    // Course sites and browsers name a second copy by adding to the first one's name.
    let borrowed: BTreeSet<_> =
        files.iter().copied().filter(|&index| rows[index].is_borrowed).collect();
    let lateness = |&index: &usize| {
        let paper = &papers[index];
        let stem = paper.file.rsplit_once('.').map_or(&*paper.file, |(stem, _)| stem);
        (
            review.is_chosen(&paper.fingerprint),
            (!paper.is_doubtful, !borrowed.contains(&index)),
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
            (_, (true, _), ..) if papers[index].is_doubtful => "which answers this assignment",
            (_, (_, true), ..) if borrowed.contains(&index) => "which the student uploaded",
            (_, _, time, _) if time > lateness(&index).2 => "which is later",
            _ => "whose name comes later, since their times do not tell",
        };
        rows[index].note(&format!("superseded by {}, {why}", winner.file));
        let names = [&papers[index].name, &winner.name].map(|name| name_key(name));
        names_differ |= names[0] != names[1] && !names.contains(&String::new());
    }
    if names_differ {
        rows[counted].note("another file has this student's id with another name");
    }
    counted
}
