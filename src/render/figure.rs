//! An LK derivation laid out as in print: the end-sequent at the bottom, and each rule's premises over a bar.

use super::Rect;
use super::font::{self, LINE, SIZE, SMALL};
use crate::limits::MAX_DRAWN_LK_LINES;
use crate::lk::{Derivation, Goal, Inference, Outline};
use crate::syntax::{Notation, Sequent, Term};

/// From one sequent to the next above it.
const PITCH: i32 = 36;
/// Between the derivations of two premises.
const GUTTER: i32 = 24;
/// Between a bar and its label.
pub const LABEL_GAP: i32 = 6;

/// What stands over a sequent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Above {
    /// A bar, with the premises if there are any.
    Bar,
    /// Nothing yet.
    Open,
    /// More than the figure has room for.
    Omitted,
}

/// A sequent in its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stroke {
    /// The goal or line that it shows.
    pub source: usize,
    pub sequent: Sequent,
    /// Whether older formulae are left out of it.
    pub is_abridged: bool,
    /// The sequent in the figure's notation.
    pub text: String,
    pub above: Above,
    /// The rule's name in the figure's notation, with an axiom's weakenings.
    pub rule: String,
    pub term: Option<Term>,
    /// Their places in the figure, which come after its own.
    pub premises: Vec<usize>,
    pub rect: Rect,
    /// It has no height.
    pub bar: Rect,
}

impl Stroke {
    /// What stands beside the bar.
    pub fn label(&self, notation: Notation) -> String {
        match &self.term {
            Some(term) => format!("{}, {}", self.rule, term.text(notation)),
            None => self.rule.clone(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Figure {
    /// The end-sequent first, and then level by level.
    pub strokes: Vec<Stroke>,
    pub notation: Notation,
    /// Its upper left corner is the origin.
    pub bounds: Rect,
}

/// A goal or a line, as it is to be drawn.
pub(super) struct Reading<'a> {
    pub sequent: Sequent,
    pub is_abridged: bool,
    /// An open goal has none.
    pub inference: Option<&'a Inference>,
    pub weakenings: &'a str,
    pub from: &'a [usize],
    /// Whether its premises are wanted, if there is room for them.
    pub goes_on: bool,
}

impl<'a> Reading<'a> {
    pub fn of_goal(goal: &'a Goal, sequent: Sequent) -> Self {
        let (inference, weakenings) = (goal.inference.as_ref(), goal.weakenings());
        Self {
            sequent,
            is_abridged: false,
            inference,
            weakenings,
            from: &goal.premises,
            goes_on: true,
        }
    }
}

impl Figure {
    /// As much of an outline as a page shows at once.
    pub fn of_outline(outline: &Outline, notation: Notation) -> Self {
        Self::of_goals(outline, notation, MAX_DRAWN_LK_LINES)
    }

    /// About `most` goals.
    pub fn of_goals(outline: &Outline, notation: Notation, most: usize) -> Self {
        Self::new(0, notation, most, &|index| {
            let goal = &outline.goals()[index];
            Reading::of_goal(goal, goal.sequent())
        })
    }

    /// As much of a derivation as a page shows at once.
    pub fn of_derivation(derivation: &Derivation, notation: Notation) -> Self {
        Self::of_lines(derivation, notation, MAX_DRAWN_LK_LINES)
    }

    /// About `most` lines. A line that is used twice is drawn twice.
    pub fn of_lines(derivation: &Derivation, notation: Notation, most: usize) -> Self {
        let lines = derivation.lines();
        Self::new(lines.len().saturating_sub(1), notation, most, &|index| {
            let line = lines.get(index);
            Reading {
                sequent: line.map(|line| line.sequent.clone()).unwrap_or_default(),
                is_abridged: false,
                inference: line.map(|line| &line.inference),
                weakenings: "",
                from: line.map_or(&[], |line| &line.from),
                goes_on: true,
            }
        })
    }

    /// Whether nothing had to be left out.
    pub fn is_whole(&self) -> bool {
        self.strokes.iter().all(|stroke| stroke.above != Above::Omitted && !stroke.is_abridged)
    }

    pub(super) fn new<'a>(
        root: usize,
        notation: Notation,
        most: usize,
        read: &dyn Fn(usize) -> Reading<'a>,
    ) -> Self {
        let (mut sources, mut strokes) = (vec![root], Vec::new());
        // A page of a few hundred huge sequents would be as slow as one of very many.
        let mut room = most.saturating_mul(FORMULAE_TO_A_LINE);
        while let Some(&source) = sources.get(strokes.len()) {
            let Reading { sequent, is_abridged, inference, weakenings, from, goes_on } =
                read(source);
            room = room.saturating_sub(sequent.formulae().count());
            let above = match inference {
                None => Above::Open,
                Some(_) if !from.is_empty() && (!goes_on || sources.len() >= most || room == 0) => {
                    Above::Omitted
                }
                Some(_) => Above::Bar,
            };
            let first = sources.len();
            sources.extend(if above == Above::Bar { from } else { &[] });
            let text =
                format!("{}{}", if is_abridged { "…, " } else { "" }, sequent.text(notation));
            let width = font::width(&text, SIZE) + SIZE / 2;
            let name = inference.map_or("", |inference| inference.rule.name());
            let comma = if weakenings.is_empty() { "" } else { ", " };
            strokes.push(Stroke {
                source,
                sequent,
                is_abridged,
                text,
                above,
                rule: notation.symbols(name) + comma + weakenings,
                term: inference.and_then(|inference| inference.term.clone()),
                premises: (first..sources.len()).collect(),
                rect: Rect::new(0, 0, width, LINE),
                bar: Rect::default(),
            });
        }
        let bounds = arrange(&mut strokes, notation);
        Self { strokes, notation, bounds }
    }
}

/// The average that a figure allows.
pub(super) const FORMULAE_TO_A_LINE: usize = 12;

/// Gives each subderivation a box of its own, so that no bar can cross another.
fn arrange(strokes: &mut [Stroke], notation: Notation) -> Rect {
    // First each box by itself, from its left edge and with the sequent's top at height zero.
    let mut boxes = vec![Rect::default(); strokes.len()];
    let mut offsets = vec![0; strokes.len()];
    for at in (0..strokes.len()).rev() {
        let (mut whole, mut span) = (Rect::default(), None::<Rect>);
        for &premise in &strokes[at].premises {
            offsets[premise] =
                whole.right + if span.is_some() { GUTTER } else { 0 } - boxes[premise].left;
            whole = whole.union(boxes[premise].moved(offsets[premise], -PITCH));
            let sequent = strokes[premise].rect.moved(offsets[premise], 0);
            span = Some(span.map_or(sequent, |span| span.union(sequent)));
        }
        let stroke = &mut strokes[at];
        let span = span.unwrap_or(stroke.rect);
        stroke.rect = stroke.rect.moved(span.left + (span.width() - stroke.rect.width()) / 2, 0);
        let height = (LINE - PITCH) / 2;
        stroke.bar = Rect { top: height, bottom: height, ..span.union(stroke.rect) };
        let right = stroke.bar.right + LABEL_GAP + font::width(&stroke.label(notation), SMALL);
        boxes[at] = whole.union(Rect { top: -LINE, right, bottom: LINE, ..stroke.bar });
    }
    let mut corners = vec![(-boxes[0].left, -boxes[0].top); strokes.len()];
    for (at, stroke) in strokes.iter_mut().enumerate() {
        let (x, y) = corners[at];
        (stroke.rect, stroke.bar) = (stroke.rect.moved(x, y), stroke.bar.moved(x, y));
        stroke
            .premises
            .iter()
            .for_each(|&premise| corners[premise] = (x + offsets[premise], y - PITCH));
    }
    Rect::new(0, 0, boxes[0].width(), boxes[0].height())
}
