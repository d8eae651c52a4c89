//! Why an answer to homework has the mark that it has. Student and instructor read the same sentence.

use crate::syntax::{Formula, Sequent};
use crate::text;
use crate::tutor::exercise::{Breach, Standing, Tree, Work};
use crate::tutor::wording::name;
use crate::words::{Text, counted};

pub fn missing() -> Text {
    text!("No answer.")
}

pub fn broken_exercise() -> Text {
    text!(
        "The steps that this exercise starts from are not legal, so no answer to it can be judged."
    )
}

pub fn unreadable(cause: &str) -> Text {
    text!("The answer cannot be read: {}.", cause.trim_end_matches('.'))
}

pub fn refused(step: usize, why: &Text) -> Text {
    text!("Step {} is not legal. {}", step, *why)
}

pub fn other_question(answered: &Sequent) -> Text {
    text!(
        "The work is on {}, which is not this exercise: it has been changed since, or that is another student’s variant.",
        *answered
    )
}

pub fn misstated(word: &str) -> Text {
    let word: String = word.chars().take(40).collect();
    text!("The stated verdict, “{}”, is not what the work shows.", word)
}

pub fn symbolised(answer: &Formula, judgement: &Text) -> Text {
    text!("The answer given is {}. {}", *answer, judgement)
}

pub fn standing(standing: Standing, work: &Work) -> Text {
    let steps =
        counted(work.trees.iter().map(|tree| tree.tableau.step_count()).sum(), "step", "steps");
    let has_model = work.trees.iter().any(|tree| tree.model.is_some());
    match standing {
        Standing::Earned(shown) if has_model => {
            text!("{}, as a model shows.", name(shown))
        }
        Standing::Earned(shown) => text!("{}, shown in {}.", name(shown), steps),
        Standing::AwaitsVerdict(shown) => {
            text!("The work shows “{}”. No verdict is stated.", name(shown))
        }
        Standing::WrongVerdict { stated, shown } => {
            text!("The stated verdict is “{}”, but the work shows “{}”.", name(stated), name(shown))
        }
        Standing::Unfinished | Standing::NeedsProver => {
            text!("After {}, the question is not settled yet.", steps)
        }
        Standing::Breach(Breach::WrongModel)
            if let Some(why) = work.trees.iter().find_map(flaw) =>
        {
            why
        }
        Standing::Breach(breach) => Text::plain(match breach {
            Breach::OtherSequent => "The tableau is for another sequent.",
            Breach::GivenStepsChanged => {
                "The tree does not start with the steps that the exercise gives."
            }
            Breach::Cut => "The proof uses cut, which this exercise does not allow.",
            Breach::CutNotAnalytic => {
                "The proof cuts on a formula that is no subformula of the exercise."
            }
            Breach::NeedsModel => "The exercise asks for a model, and none is given.",
            Breach::NeedsTree => {
                "The model is right, but the exercise asks for a completed open branch."
            }
            Breach::WrongModel => "The model does not make every formula of the root block true.",
        }),
    }
}

/// What keeps a tree's model from being a countermodel.
fn flaw(tree: &Tree) -> Option<Text> {
    let (model, sequent) = (tree.model.as_ref()?, tree.tableau.sequent());
    match model.refutes(sequent) {
        Ok(true) => None,
        Ok(false) => {
            let block = sequent.block();
            let false_one = block.iter().find(|formula| model.satisfies(formula) == Ok(false))?;
            Some(text!(
                "The model must make each formula of the root block true, but {} is false in it.",
                *false_one
            ))
        }
        Err(error) => Some(text!("The model cannot be checked: {}.", error.to_string())),
    }
}
