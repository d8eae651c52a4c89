//! Each kind of question in its own words, from the prompt to the verdict.

use super::exercise::{Breach, Evidence, Exercise, Options, Question, Standing, Verdict};
use super::session::Session;
use crate::kernel::Status;
use crate::syntax::Sequent;
use crate::text;
use crate::words::Text;

/// What the student is asked.
pub fn prompt(exercise: &Exercise) -> String {
    let question = match &exercise.question {
        Question::Validity(_) => "Is this sequent valid?",
        Question::Consistency(_) => "Are these sentences consistent?",
        Question::Classification(_) => "A logical truth, a contradiction, or contingent?",
        Question::Equivalence(..) => "Are these two sentences equivalent?",
        Question::Symbolisation(_) => "Put this into symbols.",
    };
    let is_begun = exercise.given.iter().any(|steps| !steps.is_empty());
    format!("{}{question}", if is_begun { "Finish this tree. " } else { "" })
}

/// The options that change what the student has to do, in a word or two each.
pub fn modes(options: &Options) -> impl Iterator<Item = &'static str> {
    let modes = [
        (options.practice, "Practice mode"),
        (options.textbook, "Textbook rules"),
        (options.evidence == Evidence::Tree, "Evidence: a tree"),
        (options.evidence == Evidence::Model, "Evidence: a model, or a closed tree"),
    ];
    modes.into_iter().filter_map(|(is_on, mode)| is_on.then_some(mode))
}

/// What a tree's top block supposes: "the sentence false".
pub fn supposition(question: &Question, tree: usize) -> String {
    match (question, tree) {
        (Question::Validity(sequent), _) => return refutation(sequent),
        (Question::Classification(_), 0) => "the sentence false",
        (Question::Classification(_), _) => "the sentence true",
        (Question::Equivalence(..), 0) => "the first sentence true and the second false",
        (Question::Equivalence(..), _) => "the second sentence true and the first false",
        _ => "all the sentences true together",
    }
    .to_owned()
}

/// Why the tree is worth growing.
pub fn idea(question: &Question, tree: usize) -> String {
    let upshot = match (question, tree) {
        (Question::Consistency(_), _) => "they are inconsistent",
        (Question::Classification(_), 0) => "it is a logical truth",
        (Question::Classification(_), _) => "it is a contradiction",
        (Question::Equivalence(..), 0) => "the first entails the second",
        (Question::Equivalence(..), _) => "the second entails the first",
        _ => "the sequent holds",
    };
    let supposition = supposition(question, tree);
    format!(
        "The top block supposes {supposition}. If every branch ends in a clash, that is impossible, and {upshot}."
    )
}

/// A model that refutes a claim is a countermodel. One that only shows some sentences true is not.
pub fn model_noun(question: &Question, tree: usize) -> &'static str {
    match (question, tree) {
        (Question::Consistency(_), _) | (Question::Classification(_), 1) => "model",
        _ => "countermodel",
    }
}

/// What the question is about.
pub fn subject(question: &Question) -> Text {
    match question {
        Question::Validity(sequent) => text!("{}", sequent),
        Question::Consistency(formulae) => Text::list(formulae, ""),
        Question::Classification(formula) => text!("{}", formula),
        Question::Equivalence(one, other) => text!("{} and {}", one, other),
        Question::Symbolisation(task) => Text::plain(&task.english),
    }
}

/// What each tree finds out, where there are two.
pub fn tree_titles(question: &Question) -> &'static [&'static str] {
    match question {
        Question::Classification(_) => &["Can it be false?", "Can it be true?"],
        Question::Equivalence(..) => &["First to second", "Second to first"],
        _ => &[],
    }
}

/// What a model that refutes a tree's sequent is, to someone who asks this question.
pub fn model_title(question: &Question, tree: usize) -> &'static str {
    match (question, tree) {
        (Question::Consistency(_), _) => "A model of the sentences",
        (Question::Classification(_), 0) => "A model in which it is false",
        (Question::Classification(_), _) => "A model in which it is true",
        (Question::Equivalence(..), _) => "A model in which they differ",
        _ => "Countermodel",
    }
}

pub fn name(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Valid => "Valid",
        Verdict::Invalid => "Invalid",
        Verdict::Consistent => "Consistent",
        Verdict::Inconsistent => "Inconsistent",
        Verdict::LogicalTruth => "Logical truth",
        Verdict::Contradiction => "Contradiction",
        Verdict::Contingent => "Contingent",
        Verdict::Equivalent => "Equivalent",
        Verdict::NotEquivalent => "Not equivalent",
    }
}

/// How the work stands. It never tells a verdict that the student has yet to state.
pub fn status(session: &Session) -> Text {
    match session.standing() {
        Standing::Earned(verdict) => {
            let praise = if session.options().asks_verdict() { "Right: " } else { "" };
            let (evidence, meaning) = (evidence(session, verdict), meaning(session, verdict));
            text!("**{}{}.** {} {}", praise, name(verdict), evidence, meaning)
        }
        Standing::AwaitsVerdict(_) => {
            text!("**Your work settles the question.** Now state your verdict.")
        }
        Standing::WrongVerdict { shown, .. } => text!(
            "**That is not what your work shows.** {} Think again, and change your verdict.",
            evidence(session, shown)
        ),
        Standing::Breach(breach) => text!("**Not yet.** {}", shortfall(breach)),
        Standing::Unfinished | Standing::NeedsProver => unfinished(session),
    }
}

/// Why finished work does not count.
pub fn shortfall(breach: Breach) -> &'static str {
    match breach {
        Breach::OtherSequent => "This tree is for another exercise.",
        Breach::GivenStepsChanged => "The tree must begin with the steps that were given.",
        Breach::Cut => "The tree uses a lemma, which this exercise does not allow.",
        Breach::CutNotAnalytic => "The tree uses a lemma that is not part of the exercise.",
        Breach::NeedsModel => "A branch is completed open. Now give the model that it describes.",
        Breach::NeedsTree => "Your model works, but this exercise asks for a completed branch.",
        Breach::WrongModel => "The model that was entered does not settle the question.",
    }
}

fn unfinished(session: &Session) -> Text {
    let found = |tree: usize| session.findings().get(tree).copied().flatten();
    let so_far = match (&session.exercise().question, found(0), found(1)) {
        (Question::Classification(_), Some(false), _) => {
            "The sentence can be false. Can it also be true? The other tree will tell."
        }
        (Question::Classification(_), _, Some(false)) => {
            "The sentence can be true. Can it also be false? The other tree will tell."
        }
        (Question::Equivalence(..), Some(true), _) => {
            "The first sentence entails the second. The other direction is still to do."
        }
        (Question::Equivalence(..), _, Some(true)) => {
            "The second sentence entails the first. The other direction is still to do."
        }
        _ if session.work().verdict.is_some() => "Now back your verdict with the tree or a model.",
        _ => "No verdict yet.",
    };
    text!("**Unfinished.** {}", so_far)
}

/// Whether a tree was settled by a completed-open branch, and not by a model that the student gave.
fn has_open_branch(session: &Session) -> bool {
    let mut trees = session.work().trees.iter().zip(session.findings());
    trees.any(|(tree, &found)| {
        found == Some(false) && tree.tableau.status() == Status::CompletedOpen
    })
}

/// What is plain to see in the work, without what follows from it.
fn evidence(session: &Session, verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Valid | Verdict::Inconsistent => "Every branch is closed.",
        Verdict::LogicalTruth => "The tree for its negation is closed.",
        Verdict::Contradiction => "The tree for the sentence itself is closed.",
        Verdict::Equivalent => "Both trees are closed.",
        Verdict::Contingent => "Each of the two trees has a model.",
        _ if has_open_branch(session) => "A branch is completed open.",
        _ => "Your model checks.",
    }
}

fn meaning(session: &Session, verdict: Verdict) -> Text {
    let supposed = |tree| supposition(&session.exercise().question, tree);
    let model = if has_open_branch(session) { "Its model" } else { "It" };
    match verdict {
        Verdict::Valid | Verdict::Inconsistent | Verdict::LogicalTruth | Verdict::Contradiction => {
            text!(
                "No interpretation makes {}.",
                supposed(usize::from(verdict == Verdict::Contradiction))
            )
        }
        Verdict::Invalid | Verdict::Consistent | Verdict::NotEquivalent => {
            let tree = usize::from(session.findings()[0] != Some(false));
            text!("{} makes {}.", model, supposed(tree))
        }
        Verdict::Contingent => text!("The sentence is false in one, and true in the other."),
        Verdict::Equivalent => text!("Each sentence entails the other."),
    }
}

/// What a countermodel of the sequent does.
fn refutation(sequent: &Sequent) -> String {
    let side = |count: usize, noun: &str, value: &str| match count {
        0 => None,
        1 => Some(format!("the {noun} {value}")),
        _ => Some(format!("every {noun} {value}")),
    };
    let premises = side(sequent.premises().len(), "premise", "true");
    match (premises, side(sequent.conclusions().len(), "conclusion", "false")) {
        (Some(premises), Some(conclusions)) => format!("{premises} and {conclusions}"),
        (Some(side), None) | (None, Some(side)) => side,
        (None, None) => "the empty sequent false".to_owned(),
    }
}
