//! What the canvas is told, and what it tells.

use refutor::kernel::{NodeId, Tableau};
use refutor::render::View;
use refutor::syntax::{Formula, Notation};

use crate::prelude::*;

#[derive(Clone, Properties)]
pub struct CanvasProps {
    pub tableau: Tableau,
    pub view: View,
    pub notation: Notation,
    /// It is always in the DOM, and is brought into view when it changes.
    pub selected: Option<NodeId>,
    pub marks: Rc<Vec<Mark>>,
    pub readonly: bool,
    /// As tall as its tree and without tools. Otherwise it fills its parent.
    pub compact: bool,
    /// For a lecture hall.
    pub large: bool,
    pub on: Callback<CanvasEvent>,
}

impl CanvasProps {
    pub fn new(tableau: Tableau) -> Self {
        Self {
            tableau,
            view: View::Blocks,
            notation: settings::notation(),
            selected: None,
            marks: Rc::default(),
            readonly: false,
            compact: false,
            large: false,
            on: Callback::noop(),
        }
    }

    /// Whether both give the same picture.
    pub(super) fn looks_like(&self, other: &Self) -> bool {
        let modes = |p: &Self| (p.view, p.notation, p.selected, p.readonly, p.compact, p.large);
        self.tableau.is_same(&other.tableau)
            && modes(self) == modes(other)
            && self.marks == other.marks
    }
}

impl PartialEq for CanvasProps {
    fn eq(&self, other: &Self) -> bool {
        self.on == other.on && self.looks_like(other)
    }
}

/// Something to point out: a formula of a block, or with none the whole block.
#[derive(Clone, PartialEq, Eq)]
pub struct Mark {
    pub node: NodeId,
    pub formula: Option<Formula>,
    pub kind: MarkKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MarkKind {
    Hint,
    /// The place that a refusal speaks of.
    Refusal,
    /// The formula whose picker is open.
    Chosen,
    /// One of the formulae that close a branch.
    Clash,
    /// A step that the proof does not need.
    Faded,
    /// A finished leaf, to be drawn as open until the student has declared it.
    Undeclared,
}

impl MarkKind {
    pub(super) fn class(self) -> &'static str {
        match self {
            Self::Hint => " hinted",
            Self::Refusal => " refused",
            Self::Chosen => " chosen",
            Self::Clash => " clash",
            Self::Faded => " faded",
            Self::Undeclared => "",
        }
    }
}

#[derive(Clone, PartialEq)]
pub enum CanvasEvent {
    /// A formula was pressed. In the classic tree `node` is the open leaf where its line is still of use, if any.
    Pick {
        node: NodeId,
        formula: Formula,
    },
    /// The formula under the pointer or the keyboard's cursor changed.
    Hover(Option<(NodeId, Formula)>),
    Select(NodeId),
    TakeBack(NodeId),
}
