use serde::{Deserialize, Serialize};

use crate::formats::is_default;
use crate::kernel::Convention;
use crate::syntax::Notation;

/// How an exercise is to be done. The default is guided work by the paper's rules, with all help on offer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub struct Options {
    /// The student names each rule, writes its results, and declares × and ⊙.
    #[serde(skip_serializing_if = "is_default")]
    pub practice: bool,
    /// The student must state the verdict, in guided mode too, and earns nothing without it.
    #[serde(skip_serializing_if = "is_default")]
    pub commit: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub no_hints: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub no_solutions: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub evidence: Evidence,
    #[serde(skip_serializing_if = "is_default")]
    pub textbook: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub cut: Cut,
    #[serde(skip_serializing_if = "is_default")]
    pub notation: Notation,
}

/// What shows that a sequent is invalid. A valid one always takes a closed tableau.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Evidence {
    #[default]
    Either,
    /// A completed-open block.
    Tree,
    /// A model that the student enters.
    Model,
}

/// Which lemmas the student may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Cut {
    #[default]
    Off,
    /// Generalized subformulae of the root.
    Analytic,
    Any,
}

impl Options {
    /// Whether the page waits for the student's verdict before it gives its own.
    pub fn asks_verdict(&self) -> bool {
        self.practice || self.commit
    }

    pub fn convention(&self) -> Convention {
        if self.textbook { Convention::Textbook } else { Convention::Paper }
    }
}
