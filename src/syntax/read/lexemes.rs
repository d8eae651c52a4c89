//! Cuts glyphs into words and symbols, and answers questions about what stands near a lexeme.

use std::ops::Range;

use super::glyphs::Glyphs;
use super::names::{Letters, is_variable_letter};
use crate::syntax::ParseError;
use crate::syntax::error::quoted;

pub(super) const WORD: char = 'w';
pub(super) const END: char = '\0';
/// `=>`, which leans to → where ⇒ leans to the turnstile.
pub(super) const ASCII_ARROW: char = '⇛';
/// `<>`, which is ≠ between terms and ↔ between formulae.
pub(super) const DIAMOND: char = '⋄';

/// A symbol that has no meaning here, though its glyphs have one elsewhere.
pub(super) const FOREIGN: char = '�';

pub(super) const RELATIONS: &str = "=≠<≤≥∈∉⊆⊈⋄";
/// The symbols that have a term on their left.
const AFTER_TERMS: &str = "=≠<≤≥∈∉⊆⊈+*⋄";
/// The symbols that only formulae hold.
pub(super) const LOGICAL: &str = "¬!∧∨→↔⇒⇛∀∃=≠<≤∈∉⊆⊈⊤⊥⋄";
const SINGLE: &str = "¬!?∧∨→↔⇒⊢∴∀∃=≠<≤≥∈∉⊆⊈+*⊤⊥()[]{},;.:·/∅";

/// A symbol and its spellings. The longest spelling that fits is taken.
const SPELLINGS: [(char, &str); 15] = [
    ('¬', "~ -"),
    ('∧', "& && ^ /\\"),
    ('∨', "| || \\/"),
    ('→', "> -> --> ---> ----> -→"),
    ('↔', "<-> <--> <---> <=> <==> ⇐⇒ ←→ <→ ←>"),
    (ASCII_ARROW, "=> ==> =⇒"),
    ('⊢', "|- |-- |--- |= |== ||- ||= //"),
    ('∴', ":. .: .·. .'."),
    ('=', "=="),
    ('≠', "!= !== /= =/= ~= ¬= =\u{338} \u{338}="),
    ('≤', "<= =<"),
    ('≥', ">="),
    ('∉', "/∈ ∈/ ∈\u{338} \u{338}∈"),
    ('⊥', "_|_"),
    (DIAMOND, "<>"),
];

/// How far the look-ahead goes, so that reading stays linear.
pub(super) const HORIZON: usize = 64;

#[derive(Clone)]
pub(super) struct Lexeme {
    pub symbol: char,
    pub glyphs: Range<usize>,
    /// Whether a space comes before it.
    pub spaced: bool,
    pub starts_line: bool,
}

pub(super) struct Lexemes<'a> {
    pub source: &'a str,
    pub glyphs: Glyphs,
    pub list: Vec<Lexeme>,
    partners: Vec<usize>,
}

pub(super) fn is_open(symbol: char) -> bool {
    matches!(symbol, '(' | '[' | '{')
}

pub(super) fn is_close(symbol: char) -> bool {
    matches!(symbol, ')' | ']' | '}')
}

/// What a pair of brackets seems to hold.
#[derive(PartialEq, PartialOrd)]
pub(super) enum Content {
    Terms,
    /// An atom, or else a name with a capital.
    Atom,
    Formula,
}

impl<'a> Lexemes<'a> {
    pub fn new(source: &'a str, glyphs: Glyphs) -> Result<Self, ParseError> {
        let mut list = Vec::new();
        let (mut at, mut spaced, mut starts_line) = (0, true, true);
        while let Some(&first) = glyphs.chars.get(at) {
            if first.is_whitespace() {
                (at, spaced, starts_line) = (at + 1, true, starts_line || first == '\n');
                continue;
            }
            let Some((symbol, length)) = lexeme(&glyphs.chars[at..], starts_line) else {
                return Err(stranger(source, glyphs.spans[at].clone()));
            };
            list.push(Lexeme { symbol, glyphs: at..at + length, spaced, starts_line });
            (at, spaced, starts_line) = (at + length, false, false);
        }
        let mut lexemes = Self { source, glyphs, list: Vec::new(), partners: Vec::new() };
        lexemes.replace(list);
        Ok(lexemes)
    }

    pub fn replace(&mut self, list: Vec<Lexeme>) {
        self.partners = vec![list.len(); list.len()];
        let mut open = Vec::new();
        for (index, lexeme) in list.iter().enumerate() {
            if is_open(lexeme.symbol) {
                open.push(index);
            } else if let Some(start) = open.pop_if(|_| is_close(lexeme.symbol)) {
                self.partners[start] = index;
            }
        }
        self.list = list;
    }

    /// The symbol there. An index before the first wraps round, and so gives `END` too.
    pub fn symbol(&self, index: usize) -> char {
        self.list.get(index).map_or(END, |lexeme| lexeme.symbol)
    }

    pub fn is(&self, index: usize, symbols: &str) -> bool {
        symbols.contains(self.symbol(index))
    }

    pub fn has(&self, symbols: &str) -> bool {
        self.list.iter().any(|lexeme| symbols.contains(lexeme.symbol))
    }

    /// Whether the lexeme there was typed as these glyphs.
    pub fn is_spelt(&self, index: usize, glyphs: &[char]) -> bool {
        self.list
            .get(index)
            .is_some_and(|lexeme| self.glyphs.chars[lexeme.glyphs.clone()] == *glyphs)
    }

    pub fn is_spaced(&self, index: usize) -> bool {
        self.list.get(index).is_none_or(|lexeme| lexeme.spaced)
    }

    /// The bracket that closes the one there.
    pub fn partner(&self, index: usize) -> usize {
        self.partners.get(index).copied().unwrap_or(self.list.len())
    }

    /// The letters of a word. A symbol has none.
    pub fn word(&self, index: usize) -> &[char] {
        match self.list.get(index) {
            Some(lexeme) if lexeme.symbol == WORD => &self.glyphs.chars[lexeme.glyphs.clone()],
            _ => &[],
        }
    }

    /// The bytes of the source that some glyphs came from.
    pub fn source_of(&self, glyphs: Range<usize>) -> Range<usize> {
        let end = self.glyphs.spans[glyphs.end - 1].end;
        if glyphs.is_empty() { end..end } else { self.glyphs.spans[glyphs.start].start..end }
    }

    pub fn span(&self, index: usize) -> Range<usize> {
        self.source_of(self.list[index].glyphs.clone())
    }

    /// The indices of the lexemes that stand in no bracket.
    pub fn outermost(&self, range: Range<usize>) -> impl Iterator<Item = usize> {
        let next =
            |&at: &usize| Some(if is_open(self.symbol(at)) { self.partner(at) } else { at } + 1);
        std::iter::successors(Some(range.start), next).take_while(move |&at| at < range.end)
    }

    pub fn ends_operand(&self, index: usize) -> bool {
        self.is(index, "w)]}⊤⊥")
    }

    fn could_start_formula(&self, index: usize) -> bool {
        self.is(index, "w([{¬!?∀∃⊤⊥")
    }

    pub fn starts_formula(&self, index: usize) -> bool {
        let is_or = match self.word(index) {
            ['v' | 'V'] => self.could_start_formula(index + 1) && !self.has_arguments(index),
            ['v', second, rest @ ..] => {
                second.is_uppercase() || rest.is_empty() && second.is_lowercase()
            }
            _ => false,
        };
        !is_or && self.could_start_formula(index)
    }

    /// Whether the word there is followed at once by brackets that hold terms.
    pub fn has_arguments(&self, index: usize) -> bool {
        is_open(self.symbol(index + 1))
            && !self.is_spaced(index + 1)
            && self.content(index + 1) == Content::Terms
    }

    /// Whether the word or the brackets there are the first term of an equation, or the like.
    pub fn starts_relation(&self, index: usize) -> bool {
        let last =
            if self.is(index, "w") && is_open(self.symbol(index + 1)) { index + 1 } else { index };
        let after = if is_open(self.symbol(last)) { self.partner(last) } else { last } + 1;
        let is_capital = self.word(index).first().is_some_and(|first| first.is_uppercase());
        let holds_formula = is_open(self.symbol(last)) && self.content(last) == Content::Formula;
        self.is(after, AFTER_TERMS)
            && !holds_formula
            && !(is_capital && self.symbol(after) == DIAMOND)
    }

    pub fn content(&self, open: usize) -> Content {
        let inside = open + 1..self.partner(open).min(open + HORIZON);
        let is_logical = |at: usize| {
            self.is(at, LOGICAL)
                || self.ends_operand(at) && self.is(at + 1, "w") && at + 1 < inside.end
                || matches!(self.word(at), ['p'..='s' | 'A'..='Z', 'v', 'p'..='s' | 'A'..='Z', ..] | ['a'..='c', 'v', 'b'..='d'])
        };
        if inside.clone().any(is_logical) {
            return Content::Formula;
        }
        let first = inside.clone().find(|&at| !is_open(self.symbol(at))).unwrap_or(open);
        let word = self.word(first);
        let is_term =
            |letter: &[char]| is_variable_letter(letter) || matches!(letter, ['a'..='d', ..]);
        let is_atom = word.first().is_some_and(|first| first.is_uppercase())
            && !self.outermost(inside).any(|at| self.is(at, ",+*"))
            && (is_open(self.symbol(first + 1))
                || Letters(word).skip(1).take(HORIZON).all(is_term)
                || word.len() <= 4 && word.contains(&'x'));
        if is_atom { Content::Atom } else { Content::Terms }
    }
}

/// The symbol that `rest` starts with, and its length.
fn lexeme(rest: &[char], starts_line: bool) -> Option<(char, usize)> {
    let run = |fits: &dyn Fn(char) -> bool| rest.iter().take_while(|&&glyph| fits(glyph)).count();
    if rest[0].is_ascii_digit() {
        return Some((WORD, run(&|glyph| glyph.is_ascii_digit())));
    }
    if rest[0].is_alphabetic() {
        let length = run(&|c| c.is_alphabetic() || c.is_ascii_digit() || c == '_' || c == '\'');
        return Some((
            WORD,
            length - usize::from(rest[length - 1..].starts_with(&['_', '|', '_'])),
        ));
    }
    if starts_line {
        // A line of dashes under the premises.
        let length = run(&|glyph| "-_=".contains(glyph) || glyph.is_whitespace() && glyph != '\n');
        let is_long = rest[..length].iter().skip(1).any(|glyph| !glyph.is_whitespace());
        if is_long && rest.get(length).is_none_or(|&glyph| glyph == '\n') {
            return Some(('∴', length));
        }
    }
    let mut longest = SINGLE.contains(rest[0]).then_some((rest[0], 1));
    for (symbol, spellings) in SPELLINGS {
        for spelling in spellings.split(' ').filter(|spelling| spelling.starts_with(rest[0])) {
            let length = spelling.chars().count();
            let fits = spelling.chars().eq(rest.iter().copied().take(length));
            // In `|--P` the second dash is a negation.
            let negates =
                spelling.starts_with("|--") && rest.get(length).is_some_and(|c| !c.is_whitespace());
            if fits && !negates && longest.is_none_or(|(_, known)| known < length) {
                longest = Some((symbol, length));
            }
        }
    }
    longest
}

fn stranger(source: &str, span: Range<usize>) -> ParseError {
    let advice = "Use ¬ ∧ ∨ → ↔ ∀ ∃ = ⇒, or ~ & | -> <-> forall exists = |-.";
    let problem =
        format!("{} is not a symbol that can be read here.", quoted(&source[span.clone()]));
    ParseError::new(source, span, &problem, advice)
}
