//! Which exercise each answer of a submission is for.

use std::collections::{BTreeMap, BTreeSet};

use super::Assignment;
use super::submission::{Answer, Label, verdict_named};
use crate::syntax::{Formula, Sequent};
use crate::tutor::exercise::{Exercise, Question, Verdict};

/// An answer with what has been read of it so far.
pub(super) struct Offer<'a> {
    pub answer: &'a Answer,
    pub label: Label,
    pub sequent: Option<Sequent>,
}

/// A submission's answers, sorted by exercise.
pub(super) struct Offers<'a> {
    offers: Vec<Offer<'a>>,
    /// For each exercise, its places in `offers`.
    offered: Vec<Vec<usize>>,
    /// What is wrong with each answer that belongs to no exercise.
    pub strays: Vec<String>,
}

type Sides = [BTreeSet<Formula>; 2];

fn sides(sequent: &Sequent) -> Sides {
    [sequent.premises(), sequent.conclusions()].map(|side| side.iter().cloned().collect())
}

impl<'a> Offers<'a> {
    /// `exercises` are the assignment's, in this student's variant.
    pub fn new(assignment: &Assignment, exercises: &[Exercise], answers: &'a [Answer]) -> Self {
        let by_id: BTreeMap<_, _> = assignment
            .exercises
            .iter()
            .enumerate()
            .map(|(index, item)| (&item.id, index))
            .collect();
        let mut by_sides: BTreeMap<Sides, Vec<usize>> = BTreeMap::new();
        for (index, exercise) in exercises.iter().enumerate() {
            exercise
                .question
                .sequents()
                .iter()
                .for_each(|sequent| by_sides.entry(sides(sequent)).or_default().push(index));
        }
        let (mut offers, mut strays) = (Vec::new(), Vec::new());
        let mut offered = vec![Vec::new(); exercises.len()];
        for (number, answer) in (1..).zip(answers) {
            let label = match answer.label() {
                Ok(label) => label,
                Err(cause) => {
                    strays.push(format!("answer {number} cannot be read: {cause}"));
                    continue;
                }
            };
            let reading = label.sequent.as_deref().map(str::parse::<Sequent>).transpose();
            let sequent = reading.clone().ok().flatten();
            let fitting = sequent.as_ref().and_then(|sequent| by_sides.get(&sides(sequent)));
            let named =
                by_id.get(&label.exercise).copied().or_else(|| symbolised(&label, exercises));
            let owners = owners(named, fitting.map_or(&[], Vec::as_slice), &label, exercises);
            if owners.is_empty() {
                strays.push(match reading {
                    Err(error) => format!(
                        "the sequent of answer {number} cannot be read: {}",
                        error.problem.trim_end_matches('.')
                    ),
                    Ok(_) => format!("answer {number} is for no exercise of this assignment"),
                });
            }
            owners.into_iter().for_each(|index| offered[index].push(offers.len()));
            offers.push(Offer { answer, label, sequent });
        }
        Self { offers, offered, strays }
    }

    /// In the order of the submission.
    pub fn for_exercise(&self, index: usize) -> Vec<&Offer<'a>> {
        self.offered[index].iter().map(|&offer| &self.offers[offer]).collect()
    }
}

/// A symbolisation has no sequent to be matched by, so it may give the exercise's number or its sentence, and
/// needs neither where there is only one such exercise.
fn symbolised(label: &Label, exercises: &[Exercise]) -> Option<usize> {
    label.symbolisation.as_ref()?;
    let mut fitting = exercises.iter().enumerate().filter(|(index, exercise)| {
        let Question::Symbolisation(task) = &exercise.question else { return false };
        ["", task.english.as_str(), &(index + 1).to_string()].contains(&label.exercise.trim())
    });
    fitting.next().filter(|_| fitting.next().is_none()).map(|(index, _)| index)
}

/// The exercises that an answer is for: the one that it names, or else those that have its sequent.
fn owners(
    named: Option<usize>,
    fitting: &[usize],
    label: &Label,
    exercises: &[Exercise],
) -> Vec<usize> {
    if let Some(index) = named.filter(|index| fitting.is_empty() || fitting.contains(index)) {
        return vec![index];
    }
    // "Contingent" is not meant for a question about validity that happens to have the same tree.
    let stated = verdict_named(&label.verdict)
        .filter(|stated| !matches!(stated, Verdict::Valid | Verdict::Invalid));
    let takes = |&index: &usize| {
        stated.is_some_and(|stated| exercises[index].question.verdicts().contains(&stated))
    };
    let mut owners = fitting.to_vec();
    if fitting.iter().any(takes) {
        owners.retain(takes);
    }
    owners.dedup();
    owners
}
