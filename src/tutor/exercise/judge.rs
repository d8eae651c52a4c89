use super::{Cut, Evidence, Exercise, Options, Question, Tree, Verdict, Work};
use crate::kernel::{Move, Status};
use crate::syntax::{Formula, Sequent};
use crate::transform::subformula::is_analytic;

/// How some work stands against an exercise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// The evidence shows this verdict, and the student has stated no other.
    Earned(Verdict),
    /// The evidence shows this verdict, but the student has yet to state one. The page must not tell it.
    AwaitsVerdict(Verdict),
    WrongVerdict {
        stated: Verdict,
        shown: Verdict,
    },
    Unfinished,
    /// The work is finished in a way that the exercise does not take.
    Breach(Breach),
    /// A symbolisation has been given, and only the prover can judge it.
    NeedsProver,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Breach {
    OtherSequent,
    GivenStepsChanged,
    Cut,
    CutNotAnalytic,
    /// A branch is completed open, but the exercise asks for a model.
    NeedsModel,
    /// The model is a countermodel, but the exercise asks for a completed-open branch.
    NeedsTree,
    /// The model is no countermodel.
    WrongModel,
}

impl Standing {
    /// The verdict that the evidence shows.
    pub fn shown(self) -> Option<Verdict> {
        match self {
            Self::Earned(shown) | Self::AwaitsVerdict(shown) | Self::WrongVerdict { shown, .. } => {
                Some(shown)
            }
            _ => None,
        }
    }

    /// Whether the work earns the exercise's points. A verdict left unstated costs them only where one is demanded.
    pub fn earns(self, options: &Options) -> bool {
        matches!(self, Self::Earned(_))
            || (matches!(self, Self::AwaitsVerdict(_)) && !options.commit)
    }
}

impl Exercise {
    pub fn judge(&self, work: &Work) -> Standing {
        if let Question::Symbolisation(_) = self.question {
            return if work.symbolisation.is_some() {
                Standing::NeedsProver
            } else {
                Standing::Unfinished
            };
        }
        let findings = self.findings(work);
        let valid: Vec<_> = findings.iter().map(|finding| finding.unwrap_or(None)).collect();
        match (self.question.verdict(&valid), work.verdict) {
            (Some(shown), Some(stated)) if stated != shown => {
                Standing::WrongVerdict { stated, shown }
            }
            (Some(shown), None) if self.options.asks_verdict() => Standing::AwaitsVerdict(shown),
            (Some(shown), _) => Standing::Earned(shown),
            (None, _) => findings
                .into_iter()
                .find_map(Result::err)
                .map_or(Standing::Unfinished, Standing::Breach),
        }
    }

    /// For each tree: whether the evidence that this exercise takes shows its sequent valid, or invalid, or neither.
    pub fn findings(&self, work: &Work) -> Vec<Result<Option<bool>, Breach>> {
        let finding = |(index, sequent)| {
            work.trees.get(index).map_or(Ok(None), |tree| self.finding(index, sequent, tree))
        };
        self.question.sequents().iter().enumerate().map(finding).collect()
    }

    /// Whether the student may cut on a formula in a tree of this sequent.
    pub fn admit_cut(&self, sequent: &Sequent, formula: &Formula) -> Result<(), Breach> {
        match self.options.cut {
            Cut::Off => Err(Breach::Cut),
            Cut::Analytic if is_analytic(sequent, formula) => Ok(()),
            Cut::Analytic => Err(Breach::CutNotAnalytic),
            Cut::Any => Ok(()),
        }
    }

    fn finding(
        &self,
        index: usize,
        sequent: &Sequent,
        tree: &Tree,
    ) -> Result<Option<bool>, Breach> {
        if !tree.tableau.sequent().has_sides_of(sequent) {
            return Err(Breach::OtherSequent);
        }
        let evidence = self.options.evidence;
        let refuted = tree.model.as_ref().map(|model| model.refutes(sequent) == Ok(true));
        if refuted == Some(true) && evidence != Evidence::Tree {
            return Ok(Some(false));
        }
        // The exercise chooses the convention, whatever the file says.
        match tree.under(self.options.convention()).tableau.status() {
            Status::Unfinished => match refuted {
                Some(true) => Err(Breach::NeedsTree),
                Some(false) => Err(Breach::WrongModel),
                None => Ok(None),
            },
            _ if !tree.starts_as(self, index) => Err(Breach::GivenStepsChanged),
            Status::CompletedOpen if evidence != Evidence::Model => Ok(Some(false)),
            Status::CompletedOpen => {
                Err(if refuted.is_some() { Breach::WrongModel } else { Breach::NeedsModel })
            }
            Status::Closed => {
                for step in tree.tableau.steps().iter().skip(self.given(index).len()) {
                    if let Move::Cut(formula) = &step.action {
                        self.admit_cut(sequent, formula)?;
                    }
                }
                Ok(Some(true))
            }
        }
    }
}
