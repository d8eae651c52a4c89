use serde::{Deserialize, Serialize};

use super::{Cut, Exercise, Options, Tree, Work};
use crate::formats::{TableauFile, Version, link};
use crate::kernel::{Convention, Rule};

/// An exercise and the work on it, as a link, a file and the browser's storage hold them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Saved {
    version: Version,
    pub exercise: Exercise,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub work: Option<Work>,
}

impl Saved {
    pub fn new(exercise: Exercise, work: Option<Work>) -> Self {
        Self { version: Version, exercise, work }
    }

    /// Reads saved work, or a bare tableau.
    pub fn from_json(json: &str) -> Result<Self, String> {
        #[derive(Deserialize)]
        struct Probe {
            exercise: Option<serde::de::IgnoredAny>,
        }
        let json = json.trim_start_matches('\u{feff}');
        let cause = |error: serde_json::Error| error.to_string();
        if serde_json::from_str::<Probe>(json).map_err(cause)?.exercise.is_some() {
            return serde_json::from_str(json).map_err(cause);
        }
        let file: TableauFile = serde_json::from_str(json).map_err(cause)?;
        Tree::restore(&file).map(Self::from).map_err(|refused| refused.to_string())
    }

    /// The exercise, and the work on it so far. It fails where the two do not belong together.
    pub fn open(self) -> Result<(Exercise, Work), String> {
        let work = match self.work {
            None => {
                Work::start(&self.exercise).map_err(|refused| format!("the given {refused}"))?
            }
            Some(work) if work.is_for(&self.exercise) => {
                work.under(self.exercise.options.convention())
            }
            Some(_) => return Err("the work belongs to another exercise".to_owned()),
        };
        Ok((self.exercise, work))
    }

    /// The part of a link that follows the site's address.
    pub fn route(&self) -> String {
        format!("#/solve?w={}", link::pack(self))
    }
}

/// A lone tree asks whether its sequent is valid, by the rules that it has used.
impl From<Tree> for Saved {
    fn from(tree: Tree) -> Self {
        let tableau = &tree.tableau;
        let cuts = tableau
            .nodes()
            .any(|id| tableau.action(id).is_some_and(|action| action.rule() == Rule::Cut));
        let options = Options {
            textbook: tableau.convention() == Convention::Textbook,
            cut: if cuts { Cut::Any } else { Cut::Off },
            ..Options::default()
        };
        let exercise = Exercise { options, ..tableau.sequent().clone().into() };
        Self::new(exercise, Some(Work { trees: vec![tree], ..Work::default() }))
    }
}
