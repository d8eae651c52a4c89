use std::collections::BTreeSet;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{Exercise, Verdict};
use crate::formats::{TableauFile, is_default};
use crate::kernel::{Convention, NodeId, RefusedStep, Tableau};
use crate::semantics::Model;
use crate::syntax::Formula;

/// All that a student has done on one exercise. Reading it replays each tree through the kernel.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Work {
    /// One for each of the question's sequents.
    pub trees: Vec<Tree>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<Verdict>,
    /// The answer to a symbolising exercise.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub symbolisation: Option<Formula>,
    /// Each kind of slip by its name, with how often it was made.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub slips: Vec<(String, usize)>,
    #[serde(skip_serializing_if = "is_default")]
    pub hints: usize,
    /// How often the page finished a branch or the exercise, or showed the answers.
    #[serde(skip_serializing_if = "is_default")]
    pub solutions: usize,
}

/// The work on one sequent. It is stored as a tableau is.
#[derive(Clone, Debug, PartialEq)]
pub struct Tree {
    pub tableau: Tableau,
    /// The countermodel that the student entered.
    pub model: Option<Model>,
    /// The leaves that the student has declared × or ⊙, in practice mode.
    pub declared: BTreeSet<NodeId>,
}

impl Work {
    /// The work before the student's first step. It fails where the kernel refuses a given step.
    pub fn start(exercise: &Exercise) -> Result<Self, RefusedStep> {
        let mut work = Self::default();
        for (index, sequent) in exercise.question.sequents().into_iter().enumerate() {
            let mut tableau = Tableau::with_convention(sequent, exercise.options.convention());
            tableau.extend(exercise.given(index))?;
            work.trees.push(tableau.into());
        }
        Ok(work)
    }

    /// Whether the trees are this exercise's, and begin with its given steps.
    pub fn is_for(&self, exercise: &Exercise) -> bool {
        let sequents = exercise.question.sequents();
        let fits = |(index, tree): (usize, &Tree)| {
            tree.tableau.sequent().has_sides_of(&sequents[index]) && tree.starts_as(exercise, index)
        };
        self.trees.len() == sequents.len() && self.trees.iter().enumerate().all(fits)
    }

    /// The same work, judged by another convention.
    pub fn under(&self, convention: Convention) -> Self {
        Self {
            trees: self.trees.iter().map(|tree| tree.under(convention)).collect(),
            ..self.clone()
        }
    }

    pub fn count_slip(&mut self, name: &str) {
        match self.slips.iter_mut().find(|(known, _)| known == name) {
            Some((_, count)) => *count = count.saturating_add(1),
            None => self.slips.push((name.to_owned(), 1)),
        }
    }
}

impl Tree {
    pub fn restore(file: &TableauFile) -> Result<Self, RefusedStep> {
        let tableau = file.replay()?;
        let numbering = tableau.numbering();
        let mut declared = BTreeSet::new();
        declared.extend(file.declared.iter().filter_map(|&number| numbering.id(number)));
        Ok(Self { tableau, model: file.model.clone(), declared })
    }

    pub fn file(&self) -> TableauFile {
        let mut file = TableauFile::from(&self.tableau);
        let numbering = self.tableau.numbering();
        let present = self.declared.iter().filter(|&&id| self.tableau.contains(id));
        file.declared = present.map(|&id| numbering.number(id)).collect();
        file.model = self.model.clone();
        file
    }

    /// The same tree, judged by another convention. The convention never decides whether a step is legal.
    pub fn under(&self, convention: Convention) -> Self {
        if self.tableau.convention() == convention {
            return self.clone();
        }
        let mut file = self.file();
        file.textbook = convention == Convention::Textbook;
        Self::restore(&file).unwrap_or_else(|_| file.root().into())
    }

    pub(super) fn starts_as(&self, exercise: &Exercise, index: usize) -> bool {
        exercise.given(index).is_empty() || self.tableau.steps().starts_with(exercise.given(index))
    }
}

impl From<Tableau> for Tree {
    fn from(tableau: Tableau) -> Self {
        Self { tableau, model: None, declared: BTreeSet::new() }
    }
}

impl Serialize for Tree {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.file().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Tree {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::restore(&TableauFile::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
