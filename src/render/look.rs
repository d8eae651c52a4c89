//! The choices that decide how a tableau is laid out.

use serde::{Deserialize, Serialize};

use crate::syntax::Notation;

/// The three ways to show a tableau.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum View {
    /// The paper's tree of blocks.
    #[default]
    Blocks,
    /// Smullyan's tree, with each formula once on a numbered line.
    Classic,
    /// The corresponding LK derivation. A [`Scene`](super::Scene) lays out the blocks that stand beside it.
    Lk,
}

impl View {
    pub const ALL: [Self; 3] = [Self::Blocks, Self::Classic, Self::Lk];

    /// Its name on the command line.
    pub fn key(self) -> &'static str {
        ["blocks", "classic", "lk"][self as usize]
    }

    /// Its name in a menu.
    pub fn title(self) -> &'static str {
        ["Blocks", "Classic tree", "LK"][self as usize]
    }
}

/// What holds for every card of a scene. A change of it means measuring them all anew.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    pub classic: bool,
    pub notation: Notation,
    /// No card is wider: a formula wraps rather than pass it.
    pub widest: i32,
    /// A block starts a new row of formulae rather than pass this width.
    pub wrap: i32,
    /// The height of a one-line formula with its padding, and so of the target for a finger.
    pub row: i32,
    /// Whether a block leaves out what it only inherits.
    pub fold_inherited: bool,
    /// Whether nothing is ever left out, as `conv:display` asks of a document.
    pub in_full: bool,
}

impl Look {
    pub fn new(view: View, notation: Notation) -> Self {
        let classic = view == View::Classic;
        Self {
            classic,
            notation,
            widest: 680,
            wrap: i32::MAX,
            row: 30,
            fold_inherited: false,
            in_full: false,
        }
    }
}

/// What is asked of one node. Of two wishes that disagree, the later wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wish {
    /// Hide all below it.
    Folded,
    /// Show what is below it, even where finished subtrees are folded.
    Unfolded,
    /// Show every formula of its block.
    InFull,
    /// Draw a finished leaf as open, since the student has yet to find that out.
    Undeclared,
    /// Fold nothing above it.
    Visible,
}
