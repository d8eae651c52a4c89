//! The constructions of the proof lab.

use serde::{Deserialize, Serialize};

use super::{Host, Job, Json};
use crate::formats::lk::DerivationFile;
use crate::kernel::{NodeId, Tableau};
use crate::limits::{MAX_LAB_STEPS, MAX_LISTED_LINES};
use crate::lk::Derivation;
use crate::search::{self, Budget, Outcome};
use crate::syntax::{Formula, Name, Sequent, Term};
use crate::text;
use crate::transform::cut::{self, Reduction};
use crate::transform::{Failure, from_lk, generalized_closure, lemmas, lk_lemmas, to_lk};
use crate::words::{self, Text};

/// A construction that starts from a tableau.
#[derive(Serialize, Deserialize)]
pub struct OnTableau(pub Json<Tableau>, pub Lemma);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Lemma {
    /// Closes each open leaf that holds a formula and its negation.
    Close,
    /// Renames the witness of the δ step at the node of this number.
    Rename(usize, Name),
    Substitute(Name, Term),
    Weaken(Vec<Formula>),
    Invert(Formula, Option<Term>),
    ReduceOneCut,
    EliminateCuts,
    ToLk,
}

/// A construction that starts from the JSON of a derivation.
#[derive(Serialize, Deserialize)]
pub struct OnDerivation(pub String, pub LkLemma);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum LkLemma {
    Check,
    Rename(Name, Name),
    Purify,
    Invert(Formula),
    ToTableau,
    Hauptsatz,
}

/// A closed tableau for the constructions to start from.
#[derive(Serialize, Deserialize)]
pub struct FindProof(pub Sequent);

/// What a construction gave, in the order of making.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Made {
    pub tableaux: Vec<Json<Tableau>>,
    pub reduction: Option<Reduction>,
    pub listing: Option<Listing>,
}

/// A checked derivation, ready to be shown.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub json: String,
    pub end: Sequent,
    /// In words.
    pub size: String,
    pub lines: usize,
    pub height: usize,
    pub cuts: usize,
    /// The first lines.
    pub rows: Vec<Row>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub sequent: Sequent,
    pub label: Text,
    pub is_addition: bool,
    pub from: Vec<usize>,
}

impl Job for OnTableau {
    type Answer = Result<Made, Text>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        on_tableau(self.0.0, self.1).map_err(|failure| words::lab::failure(&failure))
    }
}

impl Job for OnDerivation {
    type Answer = Result<Made, Text>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        let file: DerivationFile = serde_json::from_str(self.0.trim_start_matches('\u{feff}'))
            .map_err(|error| text!("This is not an LK derivation: {}.", error.to_string()))?;
        let derivation = file.check().map_err(|refused| words::lk::refused(&refused))?;
        on_derivation(derivation, self.1).map_err(|failure| words::lab::failure(&failure))
    }
}

impl Job for FindProof {
    type Answer = Result<Made, Text>;

    fn run(self, _: &dyn Host) -> Self::Answer {
        match search::settle(&self.0, &mut Budget::new(5 * Budget::SECOND)) {
            Outcome::Valid(steps) => match Tableau::replay(self.0, &steps) {
                Ok(tableau) => Ok(Made::of(vec![tableau])),
                Err(_) => Err(words::lab::failure(&Failure::Lost)),
            },
            Outcome::Invalid(_) => {
                Err(text!("This sequent has a countermodel, so no tableau for it closes."))
            }
            Outcome::Unknown(_) => {
                Err(text!("The prover found neither a proof nor a countermodel."))
            }
        }
    }
}

fn on_tableau(tableau: Tableau, lemma: Lemma) -> Result<Made, Failure> {
    Ok(Made::of(match lemma {
        Lemma::Close => vec![close_pairs(tableau)?],
        Lemma::Rename(number, name) => {
            let node = tableau.numbering().id(number).ok_or(Failure::NotAWitness)?;
            vec![lemmas::rename_witness(&tableau, node, &name)?]
        }
        Lemma::Substitute(old, new) => vec![lemmas::substitute(&tableau, &old, &new)?],
        Lemma::Weaken(premises) => vec![lemmas::weaken(&tableau, &premises)?],
        Lemma::Invert(formula, term) => lemmas::invert(&tableau, &formula, term.as_ref())?,
        Lemma::EliminateCuts => vec![cut::eliminate(&tableau, MAX_LAB_STEPS)?],
        Lemma::ReduceOneCut => {
            let (reduction, next) = cut::reduce_once(&tableau, MAX_LAB_STEPS)?.unzip();
            return Ok(Made { reduction, ..Made::of(vec![next.unwrap_or(tableau)]) });
        }
        Lemma::ToLk => return Ok(Made::default().with(&to_lk::derivation(&tableau)?)),
    }))
}

fn on_derivation(derivation: Derivation, lemma: LkLemma) -> Result<Made, Failure> {
    Ok(Made::default().with(&match lemma {
        LkLemma::Check => derivation,
        LkLemma::Rename(old, new) => lk_lemmas::rename(&derivation, &old, &new)?,
        LkLemma::Purify => lk_lemmas::purify(&derivation, &[])?,
        LkLemma::Invert(negation) => lk_lemmas::invert_negation(&derivation, &negation)?,
        LkLemma::ToTableau => {
            return Ok(Made::of(vec![from_lk::tableau(&derivation, MAX_LAB_STEPS)?]));
        }
        LkLemma::Hauptsatz => {
            let (stages, result) = from_lk::hauptsatz(&derivation, MAX_LAB_STEPS)?;
            return Ok(Made::of(stages.into()).with(&result));
        }
    }))
}

/// Each open leaf that holds some θ and ¬θ, with θ.
pub fn leaves_with_pairs(tableau: &Tableau) -> Vec<(NodeId, Formula)> {
    let pair = |leaf| {
        let branch = tableau.branch(leaf);
        let mut negands = branch.block().filter_map(Formula::negand);
        Some((leaf, negands.find(|negand| branch.holds(negand))?.clone()))
    };
    tableau.open_leaves().filter_map(pair).collect()
}

fn close_pairs(mut tableau: Tableau) -> Result<Tableau, Failure> {
    for (leaf, formula) in leaves_with_pairs(&tableau) {
        tableau = generalized_closure(&tableau, leaf, &formula)?;
    }
    if tableau.step_count() > MAX_LAB_STEPS {
        return Err(Failure::TooLarge { limit: MAX_LAB_STEPS });
    }
    Ok(tableau)
}

impl Made {
    fn of(tableaux: Vec<Tableau>) -> Self {
        Self { tableaux: tableaux.into_iter().map(Json).collect(), ..Self::default() }
    }

    fn with(self, derivation: &Derivation) -> Self {
        let lines = derivation.lines();
        let rows = lines.iter().take(MAX_LISTED_LINES).map(|line| Row {
            sequent: line.sequent.clone(),
            label: words::lk::label(&line.inference),
            is_addition: line.inference.rule.is_addition(),
            from: line.from.clone(),
        });
        let listing = Listing {
            json: serde_json::to_string(derivation).unwrap_or_default(),
            end: derivation.end().cloned().unwrap_or_default(),
            size: words::lk::size(derivation),
            lines: lines.len(),
            height: derivation.height(),
            cuts: derivation.cuts(),
            rows: rows.collect(),
        };
        Self { listing: Some(listing), ..self }
    }
}
