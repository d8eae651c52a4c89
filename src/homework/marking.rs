//! What a submission earns. The student's score, the gradebook and `refutor grade` all come from here.

use serde::{Deserialize, Serialize};

use super::offers::{Offer, Offers};
use super::submission::{Label, verdict_named};
use super::{Assignment, Points, Submission, reasons};
use crate::kernel::Convention;
use crate::syntax::{Formula, Sequent};
use crate::tutor::exercise::{Exercise, Question, Standing, Tree, Verdict, Work};
use crate::tutor::symbolise::{self, Judgement};
use crate::words::{Text, refusal};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// No answer, or one without a step.
    #[default]
    Missing,
    Earned,
    /// Legal steps that settle nothing yet.
    Unfinished,
    /// A symbolisation that the prover can neither confirm nor refute.
    Undecided,
    /// Work on another question: an earlier revision's, or another student's variant.
    OtherQuestion,
    /// A wrong verdict, model or symbolisation, or evidence that the exercise does not take.
    Wrong,
    /// It cannot be read, or the kernel refuses a step. The page never writes such an answer.
    Refused,
}

impl Outcome {
    /// Whether it earns nothing by itself, but the instructor may want to give something.
    pub fn is_queued(self) -> bool {
        matches!(self, Self::Unfinished | Self::Undecided | Self::OtherQuestion)
    }
}

/// The judgement on one exercise.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub outcome: Outcome,
    /// All of the exercise's points, or none.
    pub points: Points,
    /// Why, in a sentence.
    pub reason: Text,
    /// Whether it is earned, but the student has yet to state the verdict that the page asks for.
    pub awaits_verdict: bool,
    /// What the kernel accepted of the answer, with the slips and hints that it reports.
    #[serde(skip)]
    pub work: Option<Work>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Marked {
    /// One for each exercise, in the instructor's order.
    pub marks: Vec<Mark>,
    /// What is wrong with each answer that belongs to no exercise.
    pub strays: Vec<String>,
}

impl Marked {
    pub fn total(&self) -> Points {
        self.marks.iter().map(|mark| mark.points).sum()
    }
}

impl Assignment {
    /// Replays each answer against this copy of the assignment. Nothing that the submission claims is believed.
    pub fn mark(&self, submission: &Submission) -> Marked {
        self.mark_some(submission, None)
    }

    /// The work on one exercise that its mark rests on.
    pub fn work_on(&self, index: usize, submission: &Submission) -> Option<Work> {
        self.mark_some(submission, Some(index)).marks.pop()?.work
    }

    fn mark_some(&self, submission: &Submission, only: Option<usize>) -> Marked {
        let exercises: Vec<_> = (0..self.exercises.len())
            .map(|index| self.exercise(index, &submission.student.id))
            .collect();
        let offers = Offers::new(self, &exercises, &submission.answers);
        let wanted = only.map_or(0..exercises.len(), |index| index..index + 1);
        let marks = wanted.map(|index| {
            let mark = mark(&exercises[index], &offers.for_exercise(index));
            let is_earned = mark.outcome == Outcome::Earned;
            Mark {
                points: if is_earned { self.exercises[index].points } else { Points::ZERO },
                ..mark
            }
        });
        Marked { marks: marks.collect(), strays: offers.strays }
    }
}

fn judged(outcome: Outcome, reason: Text, work: Option<Work>) -> Mark {
    Mark { outcome, reason, work, ..Mark::default() }
}

fn mark(exercise: &Exercise, offers: &[&Offer]) -> Mark {
    let Some(last) = offers.last() else {
        return judged(Outcome::Missing, reasons::missing(), None);
    };
    let Ok(mut work) = Work::start(exercise) else {
        return judged(Outcome::Undecided, reasons::broken_exercise(), None);
    };
    if matches!(exercise.question, Question::Symbolisation(_)) {
        last.label.count_into(&mut work);
        return mark_symbolisation(exercise, last.label.symbolisation.as_deref(), work);
    }
    let (mut chosen, mut fault) = (Vec::new(), None);
    for (index, sequent) in exercise.question.sequents().iter().enumerate() {
        let Some((offer, tree, refused)) = best_try(exercise, &work, index, sequent, offers) else {
            continue;
        };
        work.trees[index] = tree;
        offer.label.count_into(&mut work);
        chosen.push((index, &offer.label));
        fault = fault.or(refused);
    }
    match (fault, &last.sequent) {
        (Some(reason), _) => judged(Outcome::Refused, reason, Some(work)),
        _ if !chosen.is_empty() => mark_trees(exercise, work, &chosen),
        (_, Some(other)) => {
            let trees =
                offers.iter().filter_map(|offer| Tree::restore(&offer.answer.tableau().ok()?).ok());
            let work = Work { trees: trees.take(2).collect(), ..Work::default() };
            judged(
                Outcome::OtherQuestion,
                reasons::other_question(other),
                Some(work).filter(|work| !work.trees.is_empty()),
            )
        }
        _ => judged(
            Outcome::Refused,
            reasons::unreadable(&last.answer.tableau().err().unwrap_or_default()),
            None,
        ),
    }
}

/// Of several tries at one tree, the last that settles it, or else the last. It comes with its [`replay`].
fn best_try<'a>(
    exercise: &Exercise,
    work: &Work,
    index: usize,
    sequent: &Sequent,
    offers: &[&'a Offer<'a>],
) -> Option<(&'a Offer<'a>, Tree, Option<Text>)> {
    let fits = |offer: &&Offer| offer.sequent.as_ref().is_some_and(|own| own.has_sides_of(sequent));
    let settles = |tree: &Tree| {
        let mut trial = work.clone();
        trial.trees[index] = tree.clone();
        matches!(exercise.findings(&trial)[index], Ok(Some(_)))
    };
    let tries: Vec<_> = offers.iter().copied().filter(fits).collect();
    let mut last = None;
    for &offer in tries.iter().rev() {
        let (tree, refused) = replay(offer, &work.trees[index]);
        if tries.len() == 1 || refused.is_none() && settles(&tree) {
            return Some((offer, tree, refused));
        }
        last = last.or(Some((offer, tree, refused)));
    }
    last
}

/// The tree as far as the kernel takes it, and why it goes no further.
fn replay(offer: &Offer, start: &Tree) -> (Tree, Option<Text>) {
    let mut file = match offer.answer.tableau() {
        Ok(file) => file,
        Err(cause) => return (start.clone(), Some(reasons::unreadable(&cause))),
    };
    file.textbook = start.tableau.convention() == Convention::Textbook;
    match Tree::restore(&file) {
        Ok(tree) => (tree, None),
        Err(refused) => {
            let mut tableau = file.root();
            let _ = tableau.extend(&file.steps);
            let why = refusal::refused_step(&tableau, &file.steps[refused.index], &refused.refusal);
            (tableau.into(), Some(reasons::refused(refused.index + 1, &why)))
        }
    }
}

fn mark_trees(exercise: &Exercise, mut work: Work, chosen: &[(usize, &Label)]) -> Mark {
    let mut misstated = None;
    for &(index, label) in
        chosen.iter().filter(|(_, label)| !matches!(label.verdict.trim(), "" | "unknown"))
    {
        let is_right = match verdict_named(&label.verdict) {
            Some(stated) if exercise.question.verdicts().contains(&stated) => {
                *work.verdict.get_or_insert(stated) == stated
            }
            // For any other kind, these two speak of the tree's own sequent.
            Some(stated @ (Verdict::Valid | Verdict::Invalid)) => {
                exercise.findings(&work)[index] != Ok(Some(stated == Verdict::Invalid))
            }
            _ => false,
        };
        misstated = misstated.or((!is_right).then_some(&label.verdict));
    }
    let standing = exercise.judge(&work);
    let is_begun = work
        .trees
        .iter()
        .enumerate()
        .any(|(index, tree)| tree.tableau.step_count() > exercise.given(index).len());
    let (outcome, reason) = match (standing, misstated) {
        (_, Some(word)) if standing.shown().is_some() => (Outcome::Wrong, reasons::misstated(word)),
        _ if standing.earns(&exercise.options) => {
            (Outcome::Earned, reasons::standing(standing, &work))
        }
        (Standing::Unfinished, _) if !is_begun && work.verdict.is_none() => {
            (Outcome::Missing, reasons::missing())
        }
        (Standing::Unfinished | Standing::AwaitsVerdict(_), _) => {
            (Outcome::Unfinished, reasons::standing(standing, &work))
        }
        _ => (Outcome::Wrong, reasons::standing(standing, &work)),
    };
    Mark {
        awaits_verdict: matches!(standing, Standing::AwaitsVerdict(_)),
        ..judged(outcome, reason, Some(work))
    }
}

fn mark_symbolisation(exercise: &Exercise, answer: Option<&str>, mut work: Work) -> Mark {
    let (Question::Symbolisation(task), Some(answer)) = (&exercise.question, answer) else {
        return judged(Outcome::Missing, reasons::missing(), None);
    };
    let answer: Formula = match answer.parse() {
        Ok(answer) => answer,
        Err(error) => {
            return judged(Outcome::Refused, reasons::unreadable(&error.to_string()), None);
        }
    };
    let judgement = symbolise::check(task, &answer, symbolise::EFFORT);
    let outcome = match judgement {
        Judgement::Right => Outcome::Earned,
        Judgement::Wrong(_) | Judgement::OutsideKey(_) => Outcome::Wrong,
        Judgement::Undecided => Outcome::Undecided,
    };
    let reason = reasons::symbolised(&answer, &judgement.explain());
    work.symbolisation = Some(answer);
    judged(outcome, reason, Some(work))
}
