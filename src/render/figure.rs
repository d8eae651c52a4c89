//! An LK derivation laid out as in print: the end-sequent at the bottom, and each rule's premises over a bar.

use super::font::{self, LINE, SIZE, SMALL};
use super::{Rect, Setting};
use crate::limits::MAX_DRAWN_LK_LINES;
use crate::lk::{Derivation, Inference, Outline};
use crate::syntax::{Math, Notation, Sequent, Term};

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

/// A goal or a line: its sequent, its inference unless it is open, its weakenings, and its premises.
type Reading<'a> = (Sequent, Option<&'a Inference>, &'a str, &'a [usize]);

impl Figure {
    /// As much of an outline as a page shows at once.
    pub fn of_outline(outline: &Outline, notation: Notation) -> Self {
        Self::of_goal(outline, 0, notation, MAX_DRAWN_LK_LINES, &|_| false)
    }

    /// About `most` goals from `root` upwards. Those that are `hidden` are shown as open.
    pub fn of_goal(
        outline: &Outline,
        root: usize,
        notation: Notation,
        most: usize,
        hidden: &dyn Fn(usize) -> bool,
    ) -> Self {
        Self::new(root, notation, most, &|index| {
            let goal = &outline.goals()[index];
            let inference = goal.inference.as_ref().filter(|_| !hidden(index));
            (goal.sequent(), inference, goal.weakenings(), &goal.premises)
        })
    }

    /// As much of a derivation as a page shows at once.
    pub fn of_derivation(derivation: &Derivation, notation: Notation) -> Self {
        Self::of_lines(derivation, notation, MAX_DRAWN_LK_LINES)
    }

    /// About `most` lines. A line that is used twice is drawn twice.
    pub fn of_lines(derivation: &Derivation, notation: Notation, most: usize) -> Self {
        let lines = derivation.lines();
        Self::new(lines.len().saturating_sub(1), notation, most, &|index| match lines.get(index) {
            Some(line) => (line.sequent.clone(), Some(&line.inference), "", &line.from),
            None => (Sequent::default(), None, "", &[]),
        })
    }

    /// Whether nothing had to be left out.
    pub fn is_whole(&self) -> bool {
        self.strokes.iter().all(|stroke| stroke.above != Above::Omitted)
    }

    fn new<'a>(
        root: usize,
        notation: Notation,
        most: usize,
        read: &dyn Fn(usize) -> Reading<'a>,
    ) -> Self {
        let (mut sources, mut strokes) = (vec![root], Vec::new());
        // A page of a few hundred huge sequents would be as slow as one of very many.
        let mut room = most.saturating_mul(FORMULAE_TO_A_LINE);
        while let Some(&source) = sources.get(strokes.len()) {
            let (sequent, inference, weakenings, from) = read(source);
            room = room.saturating_sub(sequent.formulae().count());
            let above = match inference {
                None => Above::Open,
                Some(_) if !from.is_empty() && (sources.len() >= most || room == 0) => {
                    Above::Omitted
                }
                Some(_) => Above::Bar,
            };
            let first = sources.len();
            sources.extend(if above == Above::Bar { from } else { &[] });
            let width = Setting::new(Math::Sequent(&sequent), notation, i32::MAX).width + SIZE / 2;
            let name = inference.map_or("", |inference| inference.rule.name());
            let comma = if weakenings.is_empty() { "" } else { ", " };
            strokes.push(Stroke {
                source,
                sequent,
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
