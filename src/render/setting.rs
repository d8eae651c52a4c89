//! A formula set in type: broken into lines, measured, and with its main connective apart.

use super::font;
use crate::syntax::{Formula, Math, Notation, Role};

/// A stretch of text. A line feed in it starts a new line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub text: String,
    /// Whether it belongs to the main connective.
    pub main: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setting {
    pub runs: Vec<Run>,
    pub width: i32,
    pub lines: i32,
}

impl Setting {
    /// Breaks at the last space that fits within `widest`, and within a word only if there is none.
    pub fn new(math: Math<'_>, notation: Notation, widest: i32) -> Self {
        let (mut letters, mut text) = (Vec::new(), String::new());
        math.print(notation, &mut |piece| {
            text.clear();
            match (piece.role, piece.text) {
                // In italics a sign would pass for a predicate: F F(a).
                (Role::Sign, "T") => text.push('𝐓'),
                (Role::Sign, _) => text.push('𝐅'),
                _ => piece.write(&mut text),
            }
            letters.extend(text.chars().map(|letter| (letter, piece.main)));
        });
        let room = widest.saturating_mul(1000) / font::SIZE;
        let mut setting = Self { runs: Vec::new(), width: 0, lines: 0 };
        let mut rest = &letters[..];
        while !rest.is_empty() {
            let (line, after) = first_line(rest, room);
            if setting.lines > 0 {
                setting.push('\n', false);
            }
            let mut width = 0;
            for &(letter, main) in line {
                setting.push(letter, main);
                width += i64::from(font::advance(letter));
            }
            setting.width = setting.width.max(font::pixels(width, font::SIZE));
            setting.lines += 1;
            rest = after;
        }
        setting
    }

    pub fn text(&self) -> String {
        self.runs.iter().map(|run| run.text.as_str()).collect()
    }

    fn push(&mut self, letter: char, main: bool) {
        match self.runs.last_mut() {
            Some(run) if run.main == main => run.text.push(letter),
            _ => self.runs.push(Run { text: letter.into(), main }),
        }
    }
}

type Letters = [(char, bool)];

fn first_line(letters: &Letters, room: i32) -> (&Letters, &Letters) {
    let (mut width, mut space) = (0, None);
    for (at, &(letter, _)) in letters.iter().enumerate() {
        if letter == ' ' {
            space = Some(at);
        }
        width += font::advance(letter);
        if width > room && at > 0 {
            return match space {
                Some(space) => (&letters[..space], &letters[space + 1..]),
                None => letters.split_at(at),
            };
        }
    }
    (letters, &[])
}

/// Remembers the width and lines of recent formulae, since block after block repeats them.
///
/// A formula's address chooses its slot: equal formulae may name their variables differently.
#[derive(Default)]
pub(super) struct Ruler(Vec<Option<Measured>>);

#[derive(Clone)]
struct Measured {
    formula: Formula,
    widest: i32,
    size: (i32, i32),
}

impl Ruler {
    const SLOTS: usize = 1021;

    pub fn measure(&mut self, formula: &Formula, notation: Notation, widest: i32) -> (i32, i32) {
        let address = |formula: &Formula| std::ptr::from_ref(formula.kind()).addr();
        self.0.resize(Self::SLOTS, None);
        let slot = &mut self.0[address(formula) % Self::SLOTS];
        match slot {
            Some(old) if address(&old.formula) == address(formula) && old.widest == widest => {
                old.size
            }
            _ => {
                let Setting { width, lines, .. } =
                    Setting::new(Math::Entry(formula), notation, widest);
                slot.insert(Measured { formula: formula.clone(), widest, size: (width, lines) })
                    .size
            }
        }
    }
}

/// Text made safe for HTML and SVG, between tags or in a quoted attribute.
pub fn escape(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '&' => safe.push_str("&amp;"),
            '<' => safe.push_str("&lt;"),
            '>' => safe.push_str("&gt;"),
            '"' => safe.push_str("&quot;"),
            '\'' => safe.push_str("&#39;"),
            _ => safe.push(letter),
        }
    }
    safe
}
