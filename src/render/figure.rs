//! An LK derivation laid out as in print: the end-sequent at the bottom, and each rule's premises over a bar.

use super::Rect;
use super::font::{self, LINE, SIZE, SMALL};
use super::tidy::Contour;
use crate::limits::MAX_DRAWN_LK_LINES;
use crate::lk::{Derivation, Goal, Inference, Outline, Placed, sequent_of};
use crate::syntax::{Formula, Notation, Sequent, Term};

/// Between a sequent and the next above it. The bar is in the middle.
const LEADING: i32 = 12;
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
    /// Whether its context is left out of it.
    pub is_abridged: bool,
    /// The sequent in the figure's notation, on one line or more.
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
    /// Whether the derivation goes on below its first stroke.
    pub(super) starts_midway: bool,
}

/// How a figure is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Style {
    pub notation: Notation,
    /// A wider sequent is broken into lines, between its formulae.
    pub widest: i32,
    /// Whether "…" stands for the formulae that neither rule next to a sequent touches.
    pub folded: bool,
}

impl From<Notation> for Style {
    /// Each sequent whole, and on one line.
    fn from(notation: Notation) -> Self {
        Self { notation, widest: i32::MAX, folded: false }
    }
}

/// A goal or a line, as it is to be drawn.
pub(super) struct Reading<'a> {
    pub sequent: Sequent,
    /// Whether the left side, and the right, have more than is shown.
    pub elided: [bool; 2],
    /// An open goal has none.
    pub inference: Option<&'a Inference>,
    pub weakenings: &'a str,
    pub from: &'a [usize],
    /// Whether its premises are wanted, if there is room for them.
    pub goes_on: bool,
}

impl<'a> Reading<'a> {
    /// Given the formulae that the rule below made `active`, it shows only those and its own principal ones.
    pub fn of_goal(goal: &'a Goal, active: Option<&[Placed]>) -> Self {
        let inference = goal.inference.as_ref();
        let (sequent, elided) = match active {
            None => (goal.sequent(), [false; 2]),
            Some(active) => {
                let schema = inference.and_then(|inference| inference.schema().ok());
                let mut shown = schema.map(|schema| schema.principal).unwrap_or_default();
                shown.extend_from_slice(active);
                let elided = goal.has_more_than(&shown);
                (sequent_of(shown), elided)
            }
        };
        let (weakenings, from) = (goal.weakenings(), &goal.premises);
        Self { sequent, elided, inference, weakenings, from, goes_on: true }
    }
}

impl Figure {
    /// As much of an outline as a page shows at once.
    pub fn of_outline(outline: &Outline, style: Style) -> Self {
        Self::of_goals(outline, style, MAX_DRAWN_LK_LINES)
    }

    /// About `most` goals. The root and the open goals are never folded.
    pub fn of_goals(outline: &Outline, style: Style, most: usize) -> Self {
        Self::new(0, style, most, &|index, active| {
            let goal = &outline.goals()[index];
            let is_folded = style.folded && index > 0 && goal.inference.is_some();
            Reading::of_goal(goal, is_folded.then_some(active))
        })
    }

    /// As much of a derivation as a page shows at once.
    pub fn of_derivation(derivation: &Derivation, style: Style) -> Self {
        Self::of_lines(derivation, style, MAX_DRAWN_LK_LINES)
    }

    /// About `most` lines, none folded. A line that is used twice is drawn twice.
    pub fn of_lines(derivation: &Derivation, style: Style, most: usize) -> Self {
        let lines = derivation.lines();
        Self::new(lines.len().saturating_sub(1), style, most, &|index, _| {
            let line = lines.get(index);
            Reading {
                sequent: line.map(|line| line.sequent.clone()).unwrap_or_default(),
                elided: [false; 2],
                inference: line.map(|line| &line.inference),
                weakenings: "",
                from: line.map_or(&[], |line| &line.from),
                goes_on: true,
            }
        })
    }

    /// Whether no line had to be left out.
    pub fn is_whole(&self) -> bool {
        !self.starts_midway && self.strokes.iter().all(|stroke| stroke.above != Above::Omitted)
    }

    /// `read` is told a source, and the formulae that the rule below makes active in it.
    pub(super) fn new<'a>(
        root: usize,
        Style { notation, widest, .. }: Style,
        most: usize,
        read: &dyn Fn(usize, &[Placed]) -> Reading<'a>,
    ) -> Self {
        let (mut sources, mut strokes) = (vec![(root, Vec::new())], Vec::new());
        // A page of a few hundred huge sequents would be as slow as one of very many.
        let mut room = most.saturating_mul(FORMULAE_TO_A_LINE);
        while let Some((source, active)) = sources.get_mut(strokes.len()).map(std::mem::take) {
            let Reading { sequent, elided, inference, weakenings, from, goes_on } =
                read(source, &active);
            room = room.saturating_sub(sequent.formulae().count());
            let above = match inference {
                None => Above::Open,
                Some(_) if !from.is_empty() && (!goes_on || sources.len() >= most || room == 0) => {
                    Above::Omitted
                }
                Some(_) => Above::Bar,
            };
            let first = sources.len();
            if let Some(Ok(schema)) =
                inference.filter(|_| above == Above::Bar).map(Inference::schema)
            {
                sources.extend(from.iter().copied().zip(schema.active));
            }
            let text = set(&sequent, elided, notation, widest);
            let width = text.lines().map(|line| font::width(line, SIZE)).max().unwrap_or(0);
            let rect = Rect::new(0, 0, width + SIZE / 2, text.lines().count() as i32 * LINE);
            let name = inference.map_or("", |inference| inference.rule.name());
            let comma = if weakenings.is_empty() { "" } else { ", " };
            strokes.push(Stroke {
                source,
                sequent,
                is_abridged: elided != [false; 2],
                text,
                above,
                rule: notation.symbols(name) + comma + weakenings,
                term: inference.and_then(|inference| inference.term.clone()),
                premises: (first..sources.len()).collect(),
                rect,
                bar: Rect::default(),
            });
        }
        let bounds = arrange(&mut strokes, notation);
        Self { strokes, notation, bounds, starts_midway: false }
    }
}

/// The average that a figure allows.
pub(super) const FORMULAE_TO_A_LINE: usize = 12;

/// A sequent's lines, with "…" at the outer end of a side that has more.
fn set(sequent: &Sequent, elided: [bool; 2], notation: Notation, widest: i32) -> String {
    if elided == [false; 2] {
        let whole = sequent.text(notation);
        if font::width(&whole, SIZE) <= widest {
            return whole;
        }
    }
    let [before, after] = elided.map(|is_elided| is_elided.then(|| String::from("…")));
    let text = |formula: &Formula| formula.text(notation);
    let mut pieces: Vec<_> =
        before.into_iter().chain(sequent.premises().iter().map(text)).collect();
    let turn = pieces.len();
    pieces.extend(sequent.conclusions().iter().map(text).chain(after));
    let turnstile = Sequent::default().text(notation);
    match pieces.get_mut(turn) {
        Some(first) => *first = format!("{turnstile} {first}"),
        None => pieces.push(turnstile),
    }
    let (mut out, mut width) = (String::new(), 0);
    for (at, piece) in pieces.iter().enumerate() {
        let own = font::width(piece, SIZE) + SIZE / 2;
        if at > 0 {
            // An ellipsis gets no line to itself.
            let breaks = width + own > widest && width > 2 * SIZE && piece != "…";
            out.push_str(if at == turn { "" } else { "," });
            out.push(if breaks { '\n' } else { ' ' });
            width = if breaks { 0 } else { width };
        }
        out.push_str(piece);
        width += own;
    }
    out
}

/// Sequents of one height in the tree share a level, and subderivations stand as close as their outlines allow.
fn arrange(strokes: &mut [Stroke], notation: Notation) -> Rect {
    // First each sequent about an axis of its own, and how far that is from its conclusion's.
    let mut contours: Vec<_> = strokes.iter().map(|_| Contour::default()).collect();
    let mut offsets = vec![0; strokes.len()];
    for at in (0..strokes.len()).rev() {
        let mut above = |premise: usize| std::mem::take(&mut contours[premise]);
        let half = |at: usize| (strokes[at].rect.width() + 1) / 2;
        let (mut contour, span) = match strokes[at].premises[..] {
            [only] => (above(only), half(only)),
            [left, right] => {
                let (mut both, apart) = Contour::join(above(left), above(right));
                let middle = (half(right) - half(left)) / 2;
                (offsets[left], offsets[right]) = (-apart - middle, apart - middle);
                both.shift -= middle;
                (both, offsets[right] + half(right))
            }
            _ => (Contour::default(), 0),
        };
        let (reach, stroke) = (span.max(half(at)), &mut strokes[at]);
        stroke.rect = stroke.rect.moved(-stroke.rect.width() / 2, 0);
        stroke.bar = Rect::new(-reach, 0, 2 * reach, 0);
        let right = reach + LABEL_GAP + font::width(&stroke.label(notation), SMALL);
        // The bar claims the level above it too, where a stranger would look like a premise.
        contour.widen(-reach, right);
        contour.push(-reach, right);
        contours[at] = contour;
    }
    let (mut places, mut levels) = (vec![(0, 0); strokes.len()], Vec::new());
    for (at, stroke) in strokes.iter().enumerate() {
        let (x, level) = places[at];
        levels.resize(level + 1, 0);
        levels[level] = stroke.rect.height().max(levels[level]);
        stroke.premises.iter().for_each(|&it| places[it] = (x + offsets[it], level + 1));
    }
    let mut floors = vec![0];
    levels.iter().for_each(|height| floors.push(floors[floors.len() - 1] - height - LEADING));
    let mut bounds = Rect::default();
    for (stroke, (x, level)) in strokes.iter_mut().zip(places) {
        let (floor, height) = (floors[level], stroke.rect.height());
        let room = if stroke.premises.is_empty() { height } else { levels[level] };
        stroke.rect = stroke.rect.moved(x, floor - (room + height) / 2);
        stroke.bar = stroke.bar.moved(x, floor - room - LEADING / 2);
        let right = stroke.bar.right + LABEL_GAP + font::width(&stroke.label(notation), SMALL);
        bounds =
            bounds.union(Rect { top: floor - room - LINE, right, bottom: floor, ..stroke.bar });
    }
    for stroke in strokes {
        stroke.rect = stroke.rect.moved(-bounds.left, -bounds.top);
        stroke.bar = stroke.bar.moved(-bounds.left, -bounds.top);
    }
    Rect::new(0, 0, bounds.width(), bounds.height())
}
