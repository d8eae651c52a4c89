//! Which document to make, and the limits on its size.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{bussproofs, forest, svg, text};
use crate::kernel::Tableau;
use crate::limits::{MAX_EXPORT_BYTES, MAX_EXPORT_FORMULAE};
use crate::lk::Derivation;
use crate::render::figure::FORMULAE_TO_A_LINE;
use crate::render::{Figure, Look, Scene, Style, View};
use crate::syntax::Notation;
use crate::transform::to_lk;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    Latex,
    Svg,
    Text,
}

impl Format {
    pub const ALL: [Self; 3] = [Self::Latex, Self::Svg, Self::Text];

    /// Its name on the command line.
    pub fn key(self) -> &'static str {
        ["latex", "svg", "text"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Export {
    pub view: View,
    pub format: Format,
    pub notation: Notation,
    /// For LaTeX: a whole document rather than a fragment.
    pub standalone: bool,
}

/// The limit that a document would pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TooLarge {
    Formulae,
    Bytes,
}

/// Checks a document as it grows.
pub(super) fn within_limit(document: &str) -> Result<(), TooLarge> {
    if document.len() > MAX_EXPORT_BYTES { Err(TooLarge::Bytes) } else { Ok(()) }
}

/// The width at which a block or a sequent starts a new line: the more stand side by side, the less.
pub(super) fn measure(leaves: usize) -> i32 {
    (1600 / leaves.max(1)).clamp(420, 800) as i32
}

impl Export {
    const MOST_LINES: usize = MAX_EXPORT_FORMULAE / FORMULAE_TO_A_LINE;

    pub fn tableau(self, tableau: &Tableau) -> Result<String, TooLarge> {
        let formulae: usize =
            tableau.nodes().map(|id| tableau.branch(id).size()).fold(0, usize::saturating_add);
        if self.view != View::Classic && formulae > MAX_EXPORT_FORMULAE {
            return Err(TooLarge::Formulae);
        }
        let leaves = tableau.nodes().filter(|&id| tableau.is_leaf(id)).count();
        if self.view == View::Lk {
            let outline = to_lk::outline(tableau).outline;
            return self.figure(&Figure::of_goals(&outline, self.style(leaves), usize::MAX));
        }
        let (widest, wrap) = match self.format {
            Format::Svg => (900, measure(leaves)),
            Format::Latex | Format::Text => (i32::MAX, i32::MAX),
        };
        let look = Look { widest, wrap, in_full: true, ..Look::new(self.view, self.notation) };
        let scene = Scene::new(tableau, look);
        match self.format {
            Format::Latex if look.classic => forest::tree(&scene, self.standalone),
            Format::Latex => bussproofs::blocks(&scene, self.standalone),
            Format::Svg => svg::tree(&scene),
            Format::Text => text::tree(&scene),
        }
    }

    /// A derivation as it stands, whatever the view.
    pub fn derivation(self, derivation: &Derivation) -> Result<String, TooLarge> {
        let axioms = derivation.lines().iter().filter(|line| line.from.is_empty()).count();
        self.figure(&Figure::of_lines(derivation, self.style(axioms), Self::MOST_LINES))
    }

    fn style(self, leaves: usize) -> Style {
        let widest = if self.format == Format::Svg { measure(leaves) } else { i32::MAX };
        Style { widest, ..self.notation.into() }
    }

    fn figure(self, figure: &Figure) -> Result<String, TooLarge> {
        match self.format {
            _ if !figure.is_whole() => Err(TooLarge::Formulae),
            Format::Latex => bussproofs::derivation(figure, self.standalone),
            Format::Svg => svg::derivation(figure),
            Format::Text => text::derivation(figure),
        }
    }
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Formulae => write!(
                f,
                "This proof is too large to export in this view: written out in full it passes the limit of \
                 {MAX_EXPORT_FORMULAE} formulae, or of {} lines of an LK file. The classic tree writes each \
                 formula only once.",
                Export::MOST_LINES
            ),
            Self::Bytes => write!(
                f,
                "This proof is too large to export: the document would pass the limit of {} MB.",
                MAX_EXPORT_BYTES >> 20
            ),
        }
    }
}

impl std::error::Error for TooLarge {}
