use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{Version, is_default};
use crate::kernel::{Convention, Move, RefusedStep, Rule, Step, Tableau};
use crate::semantics::Model;
use crate::syntax::{Formula, Notation, Sequent, Term};

/// A tableau as it is stored. Nothing in it is believed until it is replayed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TableauFile {
    #[serde(default)]
    version: Version,
    /// The sequent at the root.
    pub sequent: Sequent,
    /// Whether a₀ is owed by [`Convention::Textbook`].
    #[serde(default, skip_serializing_if = "is_default")]
    pub textbook: bool,
    /// The steps, in order.
    #[serde(default, deserialize_with = "list_or_null")]
    pub steps: Vec<Step>,
    /// A countermodel that the author offers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub model: Option<Model>,
    /// The leaves that a student in practice mode has declared × or ⊙.
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub declared: Vec<usize>,
}

fn list_or_null<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<Step>, D::Error> {
    Ok(Option::deserialize(from)?.unwrap_or_default())
}

impl TableauFile {
    /// Builds the tableau through the kernel.
    pub fn replay(&self) -> Result<Tableau, RefusedStep> {
        let mut tableau = self.root();
        tableau.extend(&self.steps)?;
        Ok(tableau)
    }

    /// The tableau before its first step.
    #[doc(hidden)]
    pub fn root(&self) -> Tableau {
        let convention = if self.textbook { Convention::Textbook } else { Convention::Paper };
        Tableau::with_convention(self.sequent.clone(), convention)
    }
}

impl From<&Tableau> for TableauFile {
    fn from(tableau: &Tableau) -> Self {
        let textbook = tableau.convention() == Convention::Textbook;
        Self {
            sequent: tableau.sequent().clone(),
            textbook,
            steps: tableau.steps(),
            ..Self::default()
        }
    }
}

impl Serialize for Tableau {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        TableauFile::from(self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Tableau {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        TableauFile::deserialize(deserializer)?.replay().map_err(de::Error::custom)
    }
}

impl Serialize for Rule {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.symbol())
    }
}

impl<'de> Deserialize<'de> for Rule {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let symbol = String::deserialize(deserializer)?;
        let in_ascii = || {
            let ascii = Notation::Ascii.symbols(&symbol);
            Self::ALL.iter().copied().find(|rule| Notation::Ascii.symbols(rule.symbol()) == ascii)
        };
        Self::from_symbol(&symbol).or_else(in_ascii).ok_or_else(|| {
            let known: Vec<_> = Self::ALL.iter().map(|rule| rule.symbol()).collect();
            de::Error::custom(format!(
                "there is no rule “{symbol}”; the rules are {}",
                known.join(" ")
            ))
        })
    }
}

#[derive(Serialize, Deserialize)]
struct StoredStep {
    node: usize,
    rule: Rule,
    formula: Formula,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    term: Option<Term>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    equation: Option<Formula>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    result: Option<Formula>,
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (equation, result) = match &self.action {
            Move::Rewrite { equation, result, .. } => {
                (Some(equation.clone()), Some(result.clone()))
            }
            _ => (None, None),
        };
        let (formula, term) = (self.action.formula().clone(), self.action.term().cloned());
        StoredStep { node: self.node, rule: self.rule, formula, term, equation, result }
            .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Step {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let StoredStep { node, rule, formula, term, equation, result } =
            StoredStep::deserialize(deserializer)?;
        let action = match (rule, term) {
            (Rule::Cut, _) => Move::Cut(formula),
            (Rule::Rewrite, _) => Move::Rewrite {
                literal: formula,
                equation: equation.ok_or_else(|| de::Error::missing_field("equation"))?,
                result: result.ok_or_else(|| de::Error::missing_field("result"))?,
            },
            (_, Some(term)) if rule.is_gamma() || rule.is_delta() => {
                Move::Instantiate(formula, term)
            }
            _ => Move::Expand(formula),
        };
        Ok(Self { node, rule, action })
    }
}
