//! A proof in either calculus, as `check`, `lk`, `cut-free` and `export` read and print it.

use refutor::formats::lk::DerivationFile;
use refutor::kernel::Tableau;
use refutor::lk::Derivation;
use refutor::render::View;
use refutor::render::export::{Export, Format};
use refutor::syntax::Notation;
use refutor::transform::Size;
use refutor::words::{lab, lk};

use crate::failure::{Failure, Outcome};
use crate::input::{self, Source};
use crate::output;

/// What the kernel or the LK checker has accepted.
pub enum Proof {
    Tableau(Tableau),
    Derivation(Derivation),
}

/// The checked derivation, if the file holds one and not a tableau.
pub fn derivation(source: &Source, json: bool) -> Outcome<Option<Derivation>> {
    if !source.has_field("lk") || source.has_field("steps") {
        return Ok(None);
    }
    let checked = source.json::<DerivationFile>()?.check();
    checked.map(Some).map_err(|line| Failure::RefusedLine { line: Box::new(line), json })
}

impl Proof {
    pub fn read(source: &Source, json: bool) -> Outcome<Self> {
        Ok(match derivation(source, json)? {
            Some(derivation) => Self::Derivation(derivation),
            None => Self::Tableau(input::replay(&source.tableau_file()?, json)?),
        })
    }

    pub fn print(&self, json: bool) -> Outcome {
        match self {
            Self::Tableau(tableau) if json => output::json(tableau),
            Self::Derivation(derivation) if json => output::json(derivation),
            Self::Tableau(tableau) => {
                let (view, format, notation) = (View::Classic, Format::Text, Notation::Paper);
                let tree = Export { view, format, notation, standalone: false }.tableau(tableau);
                let tree = tree.map_err(|cause| format!("{cause} Ask for --json instead."))?;
                output::line(&format!("{tree}A closed tableau: {}.", lab::size(Size::of(tableau))))
            }
            Self::Derivation(derivation) => {
                let mut text = String::new();
                // Numbered from 0, as `from` numbers them in the file.
                for (number, line) in derivation.lines().iter().enumerate() {
                    let from: String = line.from.iter().map(|from| format!(" {from}")).collect();
                    let from = if from.is_empty() { from } else { format!(" from{from}") };
                    let label = lk::label(&line.inference);
                    let sequent = line.sequent.text(Notation::Paper);
                    text += &format!("{number}. {sequent}   ({label}{from})\n");
                }
                output::line(&format!("{text}An LK derivation: {}.", lk::size(derivation)))
            }
        }
    }
}
