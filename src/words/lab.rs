//! What the constructions of the proof lab did, or why they stopped.

use std::fmt;

use super::{Text, counted, lk};
use crate::kernel::Refusal;
use crate::text;
use crate::transform::{Case, Failure, Size};

pub fn failure(failure: &Failure) -> Text {
    match failure {
        Failure::NotClosed => {
            text!("The tableau is not closed, and this construction starts from a proof.")
        }
        Failure::TooLarge { limit } => text!(
            "Stopped: the tableau would pass the limit of {} steps. A proof without lemmas can be \
             vastly longer than one with them.",
            limit
        ),
        Failure::TooMuchWork { limit } => {
            text!("Stopped: the construction would pass the limit of {} replayed steps.", limit)
        }
        Failure::NotAWitness => text!("No δ step is made there, so there is no witness to rename."),
        Failure::NameInUse(name) => {
            text!("{} is in use in this tableau. Choose a name that occurs nowhere in it.", name)
        }
        Failure::Reserved => {
            text!("`a₀` is a parameter of every branch, so the lemma does not replace it.")
        }
        Failure::ProperParameter(name) => text!(
            "{} is the proper parameter of a critical rule. Make the parameters pure first, or \
             choose another name.",
            name
        ),
        Failure::NotAtRoot(formula) => text!("The lemma does not apply to {} here.", formula),
        Failure::Refused(Refusal::Arity(clash)) => lk::arity(clash),
        Failure::Refused(refusal) => text!("That cannot be done: {}.", refusal.to_string()),
        Failure::Fault(fault) => lk::fault(fault),
        Failure::Lost => text!(
            "The construction lost its way, which is a defect of Refutor and not of your proof."
        ),
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        failure(self).fmt(f)
    }
}

/// "5 steps, height 3, 1 cut"
pub fn size(Size { steps, height, cuts }: Size) -> String {
    let cuts = if cuts == 0 { "no cut".to_owned() } else { counted(cuts, "cut", "cuts") };
    format!("{}, height {height}, {cuts}", counted(steps, "step", "steps"))
}

/// The name of a case of cut elimination, and what it does with a cut on θ.
pub fn case(case: Case) -> (&'static str, Text) {
    let (name, account) = match case {
        Case::LeftClosed => (
            "Configuration 1: the left block is closed",
            "`θ` closes its block at once, so `¬θ` told the other side nothing new. The proof on \
             the right serves by itself.",
        ),
        Case::RightClosed => (
            "Configuration 2: the right block is closed",
            "`¬θ` closes its block at once, so `θ` told the other side nothing new. The proof on \
             the left serves by itself.",
        ),
        Case::Known => (
            "Added case: the branch knows the answer",
            "`θ` or `¬θ` has stood on the branch already. The proof on that side serves by itself.",
        ),
        Case::LeftPasses => (
            "Case 3a: the left step does not use the cut formula",
            "That step is now made before the cut, and the proof on the right is inverted to match. \
             A symbol that only `θ` brought becomes `a₀`.",
        ),
        Case::RightPasses => (
            "Case 3b: the right step does not use the cut formula",
            "That step is now made before the cut, and the proof on the left is inverted to match. \
             A symbol that only `θ` brought becomes `a₀`.",
        ),
        Case::Identity => (
            "Added case: an = step uses the cut literal",
            "The right proof goes below each open leaf of the left one. The literals there clash \
             with `θ` and with `¬θ`, so the equations close each branch without either.",
        ),
        Case::Not => (
            "Case 3c: a negation",
            "The right side begins by turning `¬¬φ` into `φ`. So the two sides change places, under \
             a cut on `φ`.",
        ),
        Case::And => (
            "Case 3c: a conjunction",
            "Both sides take `φ ∧ ψ` apart. A cut on `φ`, and under it one on `ψ`, lead to the same \
             three proofs.",
        ),
        Case::Or => (
            "Case 3c: a disjunction",
            "Both sides take `φ ∨ ψ` apart. A cut on `φ`, and under it one on `ψ`, lead to the same \
             three proofs.",
        ),
        Case::Implies => (
            "Case 3c: a conditional",
            "Both sides take `φ → ψ` apart. A cut on `φ`, and under it one on `ψ`, lead to the same \
             three proofs.",
        ),
        Case::Iff => (
            "Added case 3c: a biconditional",
            "The two sides cover the four ways in which `φ` and `ψ` can turn out. A cut on `φ`, and \
             one on `ψ` in each half, lead to the same four proofs.",
        ),
        Case::Forall => (
            "Case 3c: a universal formula",
            "The left side uses an instance, and the right side refutes one on a witness. The term \
             takes the witness’s place, and we cut on that instance. Unless the instance closes \
             the left side, a lower cut on `θ` remains there.",
        ),
        Case::Exists => (
            "Case 3c: an existential formula",
            "The left side uses an instance on a witness, and the right side denies one on a term. \
             The term takes the witness’s place, and we cut on that instance. Unless the denial \
             closes the right side, a lower cut on `θ` remains there.",
        ),
    };
    (name, text!(account))
}
