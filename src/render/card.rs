//! What one node shows: its formulae in rows, and a label or a caption beneath.

use super::Look;
use super::font::{self, LINE, SIZE, SMALL};
use super::lines::Lines;
use super::setting::{Ruler, Setting};
use crate::kernel::{Branch, Clash, Move, NodeId, NodeStatus, Tableau};
use crate::syntax::{Formula, Math, Notation};
use crate::words::tree as words;

/// Between a block's border and its formulae. These lengths are also in `static/styles/canvas.css`.
pub const PADDING: i32 = 6;
/// On each side of a formula.
const INSET: i32 = 8;
/// Between two items, and two rows.
pub const GAP: i32 = 2;
/// The height of a label or a caption.
pub const FOOT: i32 = 28;
pub const TICK: i32 = 16;
/// Keeps a line's number clear of the box around a clash.
pub const AFTER_NUMBER: i32 = 3;

/// A block of more formulae leaves out those that it only inherits.
pub(super) const MOST_IN_A_BLOCK: usize = 30;
/// An open leaf still shows this many of those that a rule can take apart.
const MOST_TO_CHOOSE: usize = 120;
/// Deeper than this, an open leaf of the classic tree repeats the lines that are still to be used.
const FAR_FROM_THE_ROOT: usize = 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    /// A formula, and the width at which it wraps.
    Formula(Formula, i32),
    /// How many formulae are left out.
    More(usize),
    /// × or ⊙
    Mark(&'static str),
    /// A line's number.
    Number(usize),
    /// A line's justification, and which of the node's lines it is, for its tick.
    Reason(String, usize),
    Note(&'static str),
}

#[derive(Clone, Debug)]
pub struct Item {
    pub content: Content,
    pub width: i32,
    pub height: i32,
    /// Whether the last step brought it.
    pub new: bool,
    /// Whether the next step uses it.
    pub principal: bool,
    /// Whether it closes the block.
    pub clash: bool,
}

/// Items side by side, centred on the card.
#[derive(Clone, Debug, Default)]
pub struct Row {
    pub items: Vec<Item>,
    pub width: i32,
    pub height: i32,
}

/// The line under a card: words, mathematics, and words again.
#[derive(Clone, Debug, Default)]
pub struct Foot {
    pub before: String,
    pub math: String,
    pub after: String,
    /// Whether it labels the edge, and so stands to the right of it.
    pub on_edge: bool,
}

/// How much room a card takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub width: i32,
    pub height: i32,
    /// The height of what stands beneath.
    pub foot: i32,
    /// The width with what stands beneath.
    pub span: i32,
}

#[derive(Clone, Debug, Default)]
pub struct Card {
    pub rows: Vec<Row>,
    pub foot: Option<Foot>,
    pub size: Size,
}

/// All that a node's card depends on, apart from its branch, its step and the look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    pub status: NodeStatus,
    /// The steps that are hidden here, and the open branches among them.
    pub folded: Option<(usize, usize)>,
    pub in_full: bool,
}

pub(super) struct Maker<'a> {
    pub tableau: &'a Tableau,
    pub lines: &'a Lines,
    pub ruler: &'a mut Ruler,
    pub look: Look,
}

impl Maker<'_> {
    pub fn card(&mut self, id: NodeId, state: State) -> Card {
        let mut rows =
            if self.look.classic { self.lines(id, state) } else { self.block(id, state) };
        let mut foot = self.foot(id, state);
        // A mark that would have a row to itself goes into the caption.
        if let Some([Item { content: Content::Mark(mark), .. }]) =
            rows.last().map(|row| &row.items[..])
            && let Some(foot) = &mut foot
        {
            foot.before = format!("{mark} {}", foot.before);
            rows.pop();
        }
        let padding = if self.look.classic { GAP } else { PADDING };
        let width = rows.iter().map(|row| row.width).max().unwrap_or(0) + 2 * padding;
        let height = rows.iter().map(|row| row.height + GAP).sum::<i32>() - GAP + 2 * padding;
        let (room, span) = foot.as_ref().map_or((0, 0), |foot| (FOOT, foot.span()));
        Card { rows, foot, size: Size { width, height, foot: room, span: span.max(width) } }
    }

    fn block(&mut self, id: NodeId, state: State) -> Vec<Row> {
        let branch = self.tableau.branch(id);
        let principal = self.tableau.action(id).map(used_by).unwrap_or_default();
        let clash = clash_of(branch, state);
        let new = if id == NodeId::ROOT { &[] } else { branch.added() };
        let mut striking = new.to_vec();
        for formula in principal.iter().chain(&clash) {
            if !striking.contains(formula) {
                striking.push(formula.clone());
            }
        }
        let is_large = branch.size() > MOST_IN_A_BLOCK;
        let shown: Vec<Formula> = if state.in_full || !(is_large || self.look.fold_inherited) {
            branch.block().cloned().collect()
        } else if state.status == NodeStatus::Open || id == NodeId::ROOT {
            let mut choices: Vec<_> = match id {
                NodeId::ROOT => branch.block().take(MOST_TO_CHOOSE).cloned().collect(),
                _ => branch.compounds().take(MOST_TO_CHOOSE).cloned().collect(),
            };
            striking.retain(|formula| !choices.contains(formula));
            choices.append(&mut striking);
            choices
        } else {
            striking
        };

        let widest = self.look.widest - 2 * (PADDING + INSET);
        let mut items = Vec::new();
        for formula in &shown {
            items.push(Item {
                new: new.contains(formula),
                principal: principal.contains(formula),
                clash: clash.contains(formula),
                ..self.formula(formula, widest)
            });
        }
        match branch.size() - shown.len() {
            0 if shown.is_empty() => items.push(self.note(words::EMPTY_BLOCK)),
            0 => {}
            hidden => items.push(self.more(hidden)),
        }
        items.extend(mark(state.status).map(|mark| self.item(Content::Mark(mark), SIZE + INSET)));
        self.wrap(items)
    }

    fn lines(&mut self, id: NodeId, state: State) -> Vec<Row> {
        let branch = self.tableau.branch(id);
        let (first, clash) = (self.lines.first(id), clash_of(branch, state));
        let reason = self.reason(id);
        let right = TICK + GAP + font::width(&reason, SMALL) + PADDING;
        let most = if state.in_full { usize::MAX } else { MOST_TO_CHOOSE };
        let mut rows = Vec::new();
        for (line, formula) in branch.added().iter().enumerate().take(most) {
            let left = font::width(&format!("{}.", first + line), SMALL) + GAP + AFTER_NUMBER;
            let room = self.look.widest - 4 * GAP;
            let text = Item {
                clash: clash.contains(formula),
                ..self.formula(formula, (room - left - right - 2 * INSET).max(4 * SIZE))
            };
            // Equal sides put the formula on the branch's axis.
            let side = left.max(right);
            let (left, right) =
                if text.width + 2 * side <= room { (side, side) } else { (left, right) };
            let mut row = Row::default();
            row.push(self.item(Content::Number(first + line), left));
            row.push(text);
            row.push(self.item(Content::Reason(reason.clone(), line), right));
            rows.push(row);
        }
        let mut rest = Vec::new();
        match branch.added().len() {
            0 if id == NodeId::ROOT => rest.push(self.note(words::EMPTY_BLOCK)),
            0 => rest.push(self.note(words::NOTHING_NEW)),
            count if count > most => rest.push(self.more(count - most)),
            _ => {}
        }
        let is_far = branch.depth() > FAR_FROM_THE_ROOT && !self.look.in_full;
        if is_far && state.status == NodeStatus::Open {
            let is_waiting = |f: &&Formula| !branch.added().contains(f);
            for (at, formula) in
                branch.compounds().filter(is_waiting).take(MOST_IN_A_BLOCK).enumerate()
            {
                rest.extend((at == 0).then(|| self.note(words::FROM_ABOVE)));
                rest.push(self.formula(formula, self.look.widest - 2 * (PADDING + INSET)));
            }
        }
        rows.extend(self.wrap(rest));
        rows
    }

    /// "3 ∀, b": the lines that the step used, and its rule.
    fn reason(&self, id: NodeId) -> String {
        let Some(parent) = self.tableau.parent(id) else { return String::new() };
        let rule = self.tableau.action(parent).map(|action| label(action, self.look.notation));
        let cited = words::numbers(&self.lines.cited(parent));
        format!("{cited} {}", rule.unwrap_or_default()).trim_start().into()
    }

    fn foot(&self, id: NodeId, state: State) -> Option<Foot> {
        let Look { classic, notation, widest, .. } = self.look;
        let mut foot = Foot::default();
        if let Some((steps, open)) = state.folded {
            foot.before = words::folded(steps, open);
        } else if classic {
            foot.math = mark(state.status)?.into();
            foot.after = format!(" {}", words::numbers(&self.lines.cited(id))).trim_end().into();
        } else if let Some(action) = self.tableau.action(id) {
            foot.on_edge = true;
            foot.math = label(action, notation);
            foot.after = if action.rule().is_delta() { words::FRESH } else { "" }.into();
        } else if state.status == NodeStatus::Closed {
            let (Clash::Pair(cause) | Clash::Absurd(cause)) = self.tableau.branch(id).clash()?;
            (foot.before, foot.math) = (words::CLOSED_ON.into(), cause.text(notation));
            if foot.span() > widest {
                foot = Foot { before: words::CLOSED.into(), ..Foot::default() };
            }
        } else {
            foot.before = mark(state.status).map(|_| words::COMPLETED_OPEN)?.into();
        }
        Some(foot)
    }

    fn wrap(&self, items: Vec<Item>) -> Vec<Row> {
        let mut rows: Vec<Row> = Vec::new();
        for item in items {
            let room = self.look.widest.min(self.look.wrap) - 2 * PADDING - GAP - item.width;
            if rows.last().is_none_or(|row| row.width > room) {
                rows.push(Row::default());
            }
            let last = rows.len() - 1;
            rows[last].push(item);
        }
        rows
    }

    fn formula(&mut self, formula: &Formula, widest: i32) -> Item {
        let (width, lines) = self.ruler.measure(formula, self.look.notation, widest);
        let content = Content::Formula(formula.clone(), widest);
        let item = self.item(content, (width + 2 * INSET).max(self.look.row));
        Item { height: item.height + (lines - 1) * LINE, ..item }
    }

    fn more(&self, hidden: usize) -> Item {
        self.item(Content::More(hidden), font::width_of_words(&words::more(hidden)) + 2 * INSET)
    }

    fn note(&self, note: &'static str) -> Item {
        self.item(Content::Note(note), font::width_of_words(note) + 2 * INSET)
    }

    fn item(&self, content: Content, width: i32) -> Item {
        Item { content, width, height: self.look.row, new: false, principal: false, clash: false }
    }
}

impl Card {
    /// The formulae that it shows, in reading order.
    pub fn formulae(&self) -> Vec<Formula> {
        let mut formulae = Vec::new();
        for item in self.rows.iter().flat_map(|row| &row.items) {
            if let Content::Formula(formula, _) = &item.content {
                formulae.push(formula.clone());
            }
        }
        formulae
    }
}

impl Row {
    fn push(&mut self, item: Item) {
        self.width += item.width + if self.items.is_empty() { 0 } else { GAP };
        self.height = self.height.max(item.height);
        self.items.push(item);
    }
}

impl Foot {
    fn span(&self) -> i32 {
        let words = font::width_of_words(&self.before) + font::width_of_words(&self.after);
        let width = words + font::width(&self.math, SIZE) + 2 * INSET;
        if self.on_edge { 2 * width } else { width }
    }
}

/// A step's rule, with its term: "¬∃, b". A very long term is cut short, since the result shows it.
fn label(action: &Move, notation: Notation) -> String {
    let rule = notation.rule(action.rule().symbol());
    let Some(term) = action.term() else { return rule };
    let setting = Setting::new(Math::Term(term), notation, 8 * SIZE);
    let text = setting.text();
    let (start, _) = text.split_once('\n').unwrap_or((&text, ""));
    format!("{rule}, {start}{}", if setting.lines > 1 { "…" } else { "" })
}

pub(super) fn mark(status: NodeStatus) -> Option<&'static str> {
    match status {
        NodeStatus::Closed => Some("×"),
        NodeStatus::CompletedOpen => Some("⊙"),
        NodeStatus::Open | NodeStatus::Inner => None,
    }
}

fn used_by(action: &Move) -> Vec<Formula> {
    match action {
        Move::Cut(_) => Vec::new(),
        Move::Rewrite { literal, equation, .. } => vec![literal.clone(), equation.clone()],
        _ => vec![action.formula().clone()],
    }
}

fn clash_of(branch: &Branch, state: State) -> Vec<Formula> {
    let clash = branch.clash().filter(|_| state.status == NodeStatus::Closed);
    clash.map(Clash::formulae).unwrap_or_default()
}
