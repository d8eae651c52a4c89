//! LK derivations as JSON.

use serde::{Deserialize, Serialize, Serializer};

use super::Version;
use crate::lk::{Derivation, Fault, Inference, Line, Rule};
use crate::syntax::{Formula, Sequent, Term};

/// A derivation as it is stored. Nothing in it is believed until it is checked.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct DerivationFile {
    #[serde(default)]
    version: Version,
    lk: Vec<StoredLine>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct StoredLine {
    left: Vec<Formula>,
    right: Vec<Formula>,
    rule: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    formula: Option<Formula>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    term: Option<Term>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    equation: Option<Formula>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    result: Option<Formula>,
    #[serde(default)]
    from: Vec<usize>,
}

/// The first line that does not follow.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RefusedLine {
    /// From 0.
    pub index: usize,
    pub fault: Fault,
}

impl DerivationFile {
    /// Takes each line through the checker.
    pub fn check(&self) -> Result<Derivation, RefusedLine> {
        if self.lk.is_empty() {
            return Err(RefusedLine { index: 0, fault: Fault::Unfinished });
        }
        let mut derivation = Derivation::default();
        for (index, stored) in self.lk.iter().enumerate() {
            let added = stored.line().and_then(|line| derivation.add(line));
            added.map_err(|fault| RefusedLine { index, fault })?;
        }
        Ok(derivation)
    }
}

impl StoredLine {
    fn line(&self) -> Result<Line, Fault> {
        let rule =
            Rule::from_name(&self.rule).ok_or_else(|| Fault::UnknownRule(self.rule.clone()))?;
        let sequent = Sequent::new(self.left.clone(), self.right.clone());
        // An axiom need not name its formula.
        let evident = sequent.formulae().next().filter(|_| rule.is_axiom());
        let formula = self.formula.as_ref().or(evident).ok_or(Fault::Missing("formula"))?.clone();
        let inference = Inference {
            rule,
            formula,
            term: self.term.clone().filter(|_| matches!(rule, Rule::Quantifier(..))),
            rewriting: (self.equation.clone().zip(self.result.clone()))
                .filter(|_| matches!(rule, Rule::Rewrite(_))),
        };
        Ok(Line { sequent, inference, from: self.from.clone() })
    }
}

impl From<&Derivation> for DerivationFile {
    fn from(derivation: &Derivation) -> Self {
        let store = |Line { sequent, inference, from }: &Line| {
            let (equation, result) = inference.rewriting.clone().unzip();
            StoredLine {
                left: sequent.premises().to_vec(),
                right: sequent.conclusions().to_vec(),
                rule: inference.rule.name().to_owned(),
                formula: (inference.rule != Rule::Axiom).then(|| inference.formula.clone()),
                term: inference.term.clone(),
                equation,
                result,
                from: from.clone(),
            }
        };
        Self { version: Version, lk: derivation.lines().iter().map(store).collect() }
    }
}

impl Serialize for Derivation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        DerivationFile::from(self).serialize(serializer)
    }
}
