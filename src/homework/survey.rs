//! What the prover can tell an instructor about an exercise before it is set.

use serde::{Deserialize, Serialize};

use crate::analysis::{self, Outlook};
use crate::search::{self, Budget, Outcome};
use crate::tutor::exercise::{Evidence, Exercise, Question, Verdict, Work};
use crate::words::{Text, counted, survey as words};

#[derive(Serialize, Deserialize)]
pub struct Survey {
    pub verdict: Option<Verdict>,
    /// What was found for each tree's sequent.
    pub trees: Vec<Outcome>,
    pub warnings: Vec<Text>,
}

impl Survey {
    pub fn of(exercise: &Exercise) -> Self {
        let sequents = exercise.question.sequents();
        let trees: Vec<_> = sequents
            .iter()
            .map(|sequent| search::settle(sequent, &mut Budget::new(Budget::SECOND)))
            .collect();
        let valid: Vec<_> = trees
            .iter()
            .map(|tree| match tree {
                Outcome::Valid(_) => Some(true),
                Outcome::Invalid(_) => Some(false),
                Outcome::Unknown(_) => None,
            })
            .collect();
        let verdict = exercise.question.verdict(&valid);
        let mut warnings = Vec::new();
        if verdict.is_none() && !matches!(exercise.question, Question::Symbolisation(_)) {
            warnings.push(words::unsettled());
        }
        if Work::start(exercise).is_ok_and(|work| exercise.judge(&work).shown().is_some()) {
            warnings.push(words::nothing_left());
        } else if rests_on_open_trees(verdict) && exercise.options.evidence != Evidence::Model {
            let open = sequents.iter().zip(&valid).filter(|(_, valid)| **valid == Some(false));
            let outlooks = open.map(|(sequent, _)| analysis::outlook_of(&sequent.block()));
            let worst = outlooks.filter(|outlook| !matches!(outlook, Outlook::Ends));
            let is_certain =
                worst.map(|outlook| matches!(outlook, Outlook::NeverCompletes(_))).max();
            let takes_model = exercise.options.evidence == Evidence::Either;
            warnings.extend(
                is_certain.map(|is_certain| words::may_not_complete(is_certain, takes_model)),
            );
        }
        Self { verdict, trees, warnings }
    }

    /// The steps of the shortest proofs found, where the verdict rests on proofs.
    pub fn par(&self) -> Option<usize> {
        let steps = self
            .trees
            .iter()
            .map(|tree| if let Outcome::Valid(steps) = tree { steps.len() } else { 0 });
        (self.verdict.is_some() && !rests_on_open_trees(self.verdict)).then(|| steps.sum())
    }

    /// The size of the largest model that the verdict rests on.
    pub fn model_size(&self) -> Option<usize> {
        let sizes = self.trees.iter().filter_map(|tree| {
            if let Outcome::Invalid(model) = tree { Some(model.size()) } else { None }
        });
        sizes.max().filter(|_| rests_on_open_trees(self.verdict))
    }

    /// `par 5 steps`, or `a model of 2 elements`.
    pub fn evidence(&self) -> Option<String> {
        let par = self.par().map(|par| format!("par {}", counted(par, "step", "steps")));
        par.or(self
            .model_size()
            .map(|size| format!("a model of {}", counted(size, "element", "elements"))))
    }

    /// Whether a tree's proof or model is part of the answer.
    pub fn needs(&self, tree: usize) -> bool {
        match self.trees[tree] {
            Outcome::Valid(_) => self.par().is_some(),
            Outcome::Invalid(_) => rests_on_open_trees(self.verdict),
            Outcome::Unknown(_) => false,
        }
    }
}

fn rests_on_open_trees(verdict: Option<Verdict>) -> bool {
    matches!(
        verdict,
        Some(Verdict::Invalid | Verdict::Consistent | Verdict::Contingent | Verdict::NotEquivalent)
    )
}
