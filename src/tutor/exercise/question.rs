use serde::{Deserialize, Serialize};

use super::{Options, Work};
use crate::formats::is_default;
use crate::kernel::Step;
use crate::syntax::{Formula, Sequent};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    pub question: Question,
    #[serde(default, skip_serializing_if = "is_default")]
    pub options: Options,
    /// "Finish this tree": the steps that each tree starts from.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub given: Vec<Vec<Step>>,
}

/// What is asked. In JSON each is named as its line in a sheet is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Question {
    #[serde(rename = "valid")]
    Validity(Sequent),
    #[serde(rename = "consistent")]
    Consistency(Vec<Formula>),
    #[serde(rename = "classify")]
    Classification(Formula),
    #[serde(rename = "equivalent")]
    Equivalence(Formula, Formula),
    #[serde(rename = "symbolise")]
    Symbolisation(Symbolisation),
}

/// An English sentence to put into symbols.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Symbolisation {
    pub english: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub key: Vec<KeyEntry>,
    /// An answer is right if it is equivalent to one of these.
    pub answers: Vec<Formula>,
}

/// A line of a key: `L(x,y)` and "x loves y", `a` and "Ann", or `domain` and "people".
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeyEntry {
    pub symbol: String,
    pub meaning: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Valid,
    Invalid,
    Consistent,
    Inconsistent,
    LogicalTruth,
    Contradiction,
    Contingent,
    Equivalent,
    NotEquivalent,
}

impl Exercise {
    pub fn new(question: Question) -> Self {
        Self { question, options: Options::default(), given: Vec::new() }
    }

    /// "Finish this tree", from the steps of some work on this exercise.
    pub fn starting_from(self, work: &Work) -> Self {
        Self { given: work.trees.iter().map(|tree| tree.tableau.steps()).collect(), ..self }
    }

    /// The steps that a tree starts from.
    pub fn given(&self, tree: usize) -> &[Step] {
        self.given.get(tree).map_or(&[], Vec::as_slice)
    }
}

impl From<Sequent> for Exercise {
    fn from(sequent: Sequent) -> Self {
        Self::new(Question::Validity(sequent))
    }
}

impl Question {
    /// The sequent of each tree. Symbolising has no tree.
    pub fn sequents(&self) -> Vec<Sequent> {
        let sequent = |left: Option<&Formula>, right: Option<&Formula>| {
            Sequent::new(left.into_iter().cloned().collect(), right.into_iter().cloned().collect())
        };
        match self {
            Self::Validity(sequent) => vec![sequent.clone()],
            Self::Consistency(formulae) => vec![Sequent::new(formulae.clone(), Vec::new())],
            Self::Classification(a) => vec![sequent(None, Some(a)), sequent(Some(a), None)],
            Self::Equivalence(a, b) => vec![sequent(Some(a), Some(b)), sequent(Some(b), Some(a))],
            Self::Symbolisation(_) => Vec::new(),
        }
    }

    /// The verdicts to choose from.
    pub fn verdicts(&self) -> &'static [Verdict] {
        match self {
            Self::Validity(_) => &[Verdict::Valid, Verdict::Invalid],
            Self::Consistency(_) => &[Verdict::Consistent, Verdict::Inconsistent],
            Self::Classification(_) => {
                &[Verdict::LogicalTruth, Verdict::Contradiction, Verdict::Contingent]
            }
            Self::Equivalence(..) => &[Verdict::Equivalent, Verdict::NotEquivalent],
            Self::Symbolisation(_) => &[],
        }
    }

    /// The verdict that follows, given of each tree's sequent whether it is known to be valid or invalid.
    pub fn verdict(&self, valid: &[Option<bool>]) -> Option<Verdict> {
        Some(match (self, valid) {
            (Self::Validity(_), [Some(true)]) => Verdict::Valid,
            (Self::Validity(_), [Some(false)]) => Verdict::Invalid,
            (Self::Consistency(_), [Some(true)]) => Verdict::Inconsistent,
            (Self::Consistency(_), [Some(false)]) => Verdict::Consistent,
            (Self::Classification(_), [Some(true), _]) => Verdict::LogicalTruth,
            (Self::Classification(_), [_, Some(true)]) => Verdict::Contradiction,
            (Self::Classification(_), [Some(false), Some(false)]) => Verdict::Contingent,
            (Self::Equivalence(..), [Some(true), Some(true)]) => Verdict::Equivalent,
            (Self::Equivalence(..), [Some(false), _] | [_, Some(false)]) => Verdict::NotEquivalent,
            _ => return None,
        })
    }
}
