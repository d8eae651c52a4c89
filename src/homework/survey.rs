//! What the prover can tell an instructor about an exercise before it is set.

use serde::{Deserialize, Serialize};

use crate::analysis::{self, Outlook};
use crate::kernel::{NodeId, Step, Tableau};
use crate::limits::MAX_STEPS_BY_HAND;
use crate::search::{self, Budget, Outcome};
use crate::tutor::exercise::{Evidence, Exercise, Question, Verdict, Work};
use crate::tutor::hint::completion::{self, Completion};
use crate::words::{Text, counted, survey as words};

#[derive(Serialize, Deserialize)]
pub struct Survey {
    pub verdict: Option<Verdict>,
    /// What was found for each tree's sequent.
    pub trees: Vec<Outcome>,
    /// For each tree, steps to a completed open branch, where one would be evidence and was found.
    pub completed: Vec<Option<Vec<Step>>>,
    pub warnings: Vec<Text>,
    takes_model: bool,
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
        let wants_branch =
            rests_on_open_trees(verdict) && exercise.options.evidence != Evidence::Model;
        let mut completed = vec![None; trees.len()];
        let (mut is_endless, mut is_too_long, mut is_in_doubt) = (false, false, false);
        for (index, sequent) in sequents.iter().enumerate() {
            if !wants_branch || valid[index] != Some(false) {
                continue;
            }
            let root = Tableau::with_convention(sequent.clone(), exercise.options.convention());
            match completion::find(&root, &[NodeId::ROOT], Budget::SECOND) {
                Completion::Found { steps, .. } => completed[index] = Some(steps),
                Completion::Impossible(_) => is_endless = true,
                Completion::TooLong => is_too_long = true,
                Completion::NotFound(_) => {}
            }
            is_in_doubt |= !matches!(analysis::outlook_of(&sequent.block()), Outlook::Ends);
        }
        let takes_model = exercise.options.evidence != Evidence::Tree;
        let mut survey = Self { verdict, trees, completed, warnings, takes_model };
        survey.warnings.extend(match survey.open_par() {
            _ if Work::start(exercise)
                .is_ok_and(|work| exercise.judge(&work).shown().is_some()) =>
            {
                Some(words::nothing_left())
            }
            Some(steps) if steps > MAX_STEPS_BY_HAND => {
                Some(words::too_long_to_complete(takes_model))
            }
            Some(_) => is_in_doubt.then(words::some_may_not_end),
            None if is_too_long => Some(words::too_long_to_complete(takes_model)),
            None => wants_branch.then(|| words::may_not_complete(is_endless, takes_model)),
        });
        survey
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

    /// The steps found to the completed open branches that the verdict rests on.
    fn open_par(&self) -> Option<usize> {
        let steps = self.completed.iter().map(|steps| steps.as_ref().map(Vec::len));
        if self.verdict == Some(Verdict::Contingent) { steps.sum() } else { steps.flatten().min() }
    }

    /// `par 5 steps`, `a model of 2 elements`, or both.
    pub fn evidence(&self) -> Option<String> {
        let par = self.par().or(self.open_par());
        let par = par.map(|par| format!("par {}", counted(par, "step", "steps")));
        let size =
            self.model_size().filter(|&size| (size > 1 && self.takes_model) || par.is_none());
        let model = size.map(|size| format!("a model of {}", counted(size, "element", "elements")));
        [par, model].into_iter().flatten().reduce(|par, model| format!("{par}, or {model}"))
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
