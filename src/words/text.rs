//! Sentences whose formulae follow the reader's notation.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::syntax::{Formula, Math, Name, Notation, Sequent, Term};

/// Makes a [`Text`] from a template. Each `{}` takes the next argument and `{0}` to `{9}` that one;
/// `**…**` is strong, and `` `φ ∧ ψ` `` is schematic mathematics. Arguments are never read as markup.
#[doc(hidden)]
#[macro_export]
macro_rules! text {
    ($template:expr $(, $argument:expr)* $(,)?) => {
        $crate::words::Text::fill($template, &[$(&$argument as &dyn $crate::words::Argument),*])
    };
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Text(Vec<Part>);

/// A part of a [`Text`]. Its formulae must be sentences, and its terms closed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    Plain(String),
    Strong(String),
    /// Mathematics that is no formula, in the canonical symbols: `φ ∧ ψ`.
    Symbols(String),
    /// A rule's canonical name: `¬→`.
    Rule(String),
    Name(Name),
    Term(Term),
    Formula(Formula),
    /// A formula as it stands in a block, so with its sign where the notation has signs.
    Entry(Formula),
    Sequent(Sequent),
}

impl Part {
    /// What the printer makes of it, unless it is text.
    pub fn math(&self) -> Option<Math<'_>> {
        match self {
            Self::Name(name) => Some(Math::Name(name)),
            Self::Term(term) => Some(Math::Term(term)),
            Self::Formula(formula) => Some(Math::Formula(formula)),
            Self::Entry(formula) => Some(Math::Entry(formula)),
            Self::Sequent(sequent) => Some(Math::Sequent(sequent)),
            Self::Plain(_) | Self::Strong(_) | Self::Symbols(_) | Self::Rule(_) => None,
        }
    }

    pub fn text(&self, notation: Notation) -> String {
        match self {
            Self::Plain(words) | Self::Strong(words) => words.clone(),
            Self::Symbols(symbols) => notation.symbols(symbols),
            Self::Rule(name) => notation.rule(name),
            _ => self.math().map(|math| math.text(notation)).unwrap_or_default(),
        }
    }
}

impl Text {
    /// Words that are not read as markup, such as a user's own.
    pub fn plain(words: &str) -> Self {
        Self::default().then(&words)
    }

    /// A rule's name, from its canonical symbol.
    pub fn rule(symbol: &str) -> Self {
        Self(vec![Part::Rule(symbol.into())])
    }

    /// See [`text!`](crate::text).
    pub fn fill(template: &str, arguments: &[&dyn Argument]) -> Self {
        let (mut text, mut next, mut strong) = (Self::default(), 0, None);
        let mut rest = template;
        while let Some(first) = rest.chars().next() {
            let length = match rest.as_bytes() {
                [b'{', b'}', ..] => {
                    text.push_argument(arguments.get(next));
                    next += 1;
                    2
                }
                [b'{', digit @ b'0'..=b'9', b'}', ..] => {
                    text.push_argument(arguments.get(usize::from(digit - b'0')));
                    3
                }
                [b'*', b'*', ..] => {
                    strong = match strong {
                        None => Some(std::mem::take(&mut text)),
                        Some(before) => {
                            text = Self::then(before, &text.strong());
                            None
                        }
                    };
                    2
                }
                _ => match rest.strip_prefix('`').and_then(|inside| inside.split_once('`')) {
                    Some((symbols, _)) => {
                        text.0.push(Part::Symbols(symbols.into()));
                        symbols.len() + 2
                    }
                    None => {
                        text.push_words(&rest[..first.len_utf8()]);
                        first.len_utf8()
                    }
                },
            };
            rest = &rest[length..];
        }
        match strong {
            Some(before) => before.then(&"**").then(&text),
            None => text,
        }
    }

    /// "a", "a and b", "a, b and c", with `last` for "and".
    pub fn list<T: Argument>(items: &[T], last: &str) -> Self {
        let mut text = Self::default();
        for (index, item) in items.iter().enumerate() {
            text.push_separator(index, items.len(), last);
            item.append_to(&mut text);
        }
        text
    }

    pub fn push(&mut self, more: &dyn Argument) {
        more.append_to(self);
    }

    pub fn then(mut self, more: &dyn Argument) -> Self {
        self.push(more);
        self
    }

    /// Appends a further sentence, after a space.
    pub fn and(mut self, sentence: &Self) -> Self {
        if !self.is_empty() && !sentence.is_empty() {
            self.push_words(" ");
        }
        self.then(sentence)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn parts(&self) -> &[Part] {
        &self.0
    }

    /// As plain text. `Display` gives it in the paper's notation.
    pub fn text(&self, notation: Notation) -> String {
        self.0.iter().map(|part| part.text(notation)).collect()
    }

    fn strong(mut self) -> Self {
        for part in &mut self.0 {
            if let Part::Plain(words) = part {
                *part = Part::Strong(std::mem::take(words));
            }
        }
        self
    }

    fn push_argument(&mut self, argument: Option<&&dyn Argument>) {
        debug_assert!(argument.is_some(), "a template lacks an argument");
        if let Some(argument) = argument {
            argument.append_to(self);
        }
    }

    fn push_separator(&mut self, index: usize, count: usize, last: &str) {
        match index {
            0 => {}
            _ if index + 1 < count || last.is_empty() => self.push_words(", "),
            _ => self.push_words(&format!(" {last} ")),
        }
    }

    fn push_words(&mut self, words: &str) {
        match self.0.last_mut() {
            Some(Part::Plain(last)) => last.push_str(words),
            _ if words.is_empty() => {}
            _ => self.0.push(Part::Plain(words.into())),
        }
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text(Notation::Paper))
    }
}

impl From<&str> for Text {
    fn from(words: &str) -> Self {
        Self::plain(words)
    }
}

impl From<String> for Text {
    fn from(words: String) -> Self {
        Self::plain(&words)
    }
}

/// What can fill a place in a template.
pub trait Argument {
    fn append_to(&self, text: &mut Text);
}

impl<T: Argument + ?Sized> Argument for &T {
    fn append_to(&self, text: &mut Text) {
        (**self).append_to(text);
    }
}

impl Argument for str {
    fn append_to(&self, text: &mut Text) {
        text.push_words(self);
    }
}

impl Argument for Part {
    fn append_to(&self, text: &mut Text) {
        match self {
            Self::Plain(words) => text.push_words(words),
            _ => text.0.push(self.clone()),
        }
    }
}

impl Argument for Text {
    fn append_to(&self, text: &mut Text) {
        self.0.iter().for_each(|part| part.append_to(text));
    }
}

macro_rules! arguments {
    (words: $($words:ty),*; math: $($math:ident),*) => {
        $(impl Argument for $words {
            fn append_to(&self, text: &mut Text) {
                text.push_words(&self.to_string());
            }
        })*
        $(impl Argument for $math {
            fn append_to(&self, text: &mut Text) {
                text.0.push(Part::$math(self.clone()));
            }
        })*
    };
}

arguments!(words: String, usize, u32, u64; math: Name, Term, Formula, Sequent);

/// "1 step", "2 steps".
pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}
