use crate::kernel::Refusal;
use crate::lk::Fault;
use crate::syntax::{Formula, Name};

/// Why a construction gave no result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The constructions take closed tableaux, and derivations with a line.
    NotClosed,
    /// The result would have more steps than the limit.
    TooLarge { limit: usize },
    /// The construction would replay more steps than the limit.
    TooMuchWork { limit: usize },
    /// No δ step is made at that node.
    NotAWitness,
    /// The name must be new to the tableau.
    NameInUse(Name),
    /// The lemma does not replace a₀.
    Reserved,
    /// The name is the proper parameter of a critical rule.
    ProperParameter(Name),
    /// The formula is not where the lemma needs it, at the root.
    NotAtRoot(Formula),
    /// The kernel refused a step, or the new root.
    Refused(Refusal),
    /// The LK checker refused a line.
    Fault(Fault),
    /// A replay met a step that it could neither make nor skip. That is a defect of ours.
    Lost,
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::TooManySteps { limit } => Self::TooLarge { limit },
            other => Self::Refused(other),
        }
    }
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}
