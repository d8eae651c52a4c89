//! The ways of writing formulae. Each is a table of data that the printer follows.

use serde::{Deserialize, Serialize};

use super::{Connective, Quantifier};

/// How formulae are shown.
// Links store the position in this list, so new ones go last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Notation {
    /// The paper's: `∀x (P(x) → Q(x)) ⇒ ¬Q(a)`.
    #[default]
    Paper,
    /// That of *forall x: Calgary*: `∀x(P(x) → Q(x)) ∴ ¬Q(a)`.
    Calgary,
    /// That of *The Logic Book*: `(∀x)(Px ⊃ Qx) ⊨ ∼Qa`.
    LogicBook,
    /// The paper's, with a sign on each formula of a block: `T P(a)`, `F Q(a)`.
    Signed,
    /// Plain ASCII: `forall x (P(x) -> Q(x)) |- ~Q(a)`.
    Ascii,
}

#[derive(Clone, Copy)]
pub(super) struct Table {
    pub key: &'static str,
    pub title: &'static str,
    pub not: &'static str,
    pub connectives: [&'static str; Connective::ALL.len()],
    pub quantifiers: [&'static str; 2],
    pub top: &'static str,
    pub bottom: &'static str,
    pub differs: &'static str,
    pub turnstile: &'static str,
    /// `(∀x)` for `∀x`.
    pub bracketed_quantifiers: bool,
    /// `∀x (…)` for `∀x(…)`.
    pub spaced_scopes: bool,
    /// `Rab` for `R(a,b)`.
    pub compact_atoms: bool,
    /// `a + b` for `plus(a,b)`.
    pub infix: bool,
    /// Subscripts, primes and infix symbols beyond ASCII.
    pub typeset: bool,
    pub signed: bool,
}

const PAPER: Table = Table {
    key: "paper",
    title: "The paper’s",
    not: "¬",
    connectives: ["∧", "∨", "→", "↔"],
    quantifiers: ["∀", "∃"],
    top: "⊤",
    bottom: "⊥",
    differs: "≠",
    turnstile: "⇒",
    bracketed_quantifiers: false,
    spaced_scopes: true,
    compact_atoms: false,
    infix: true,
    typeset: true,
    signed: false,
};

pub(super) static CANONICAL: Table = Table { infix: false, typeset: false, ..PAPER };

static TABLES: [Table; Notation::ALL.len()] = [
    PAPER,
    Table {
        key: "calgary",
        title: "forall x (Calgary)",
        turnstile: "∴",
        spaced_scopes: false,
        ..PAPER
    },
    Table {
        key: "logic-book",
        title: "The Logic Book",
        not: "∼",
        connectives: ["&", "∨", "⊃", "≡"],
        turnstile: "⊨",
        bracketed_quantifiers: true,
        spaced_scopes: false,
        compact_atoms: true,
        ..PAPER
    },
    Table { key: "signed", title: "Signed (T φ, F φ)", signed: true, ..PAPER },
    Table {
        key: "ascii",
        title: "Plain ASCII",
        not: "~",
        connectives: ["&", "|", "->", "<->"],
        quantifiers: ["forall", "exists"],
        top: "true",
        bottom: "false",
        differs: "!=",
        turnstile: "|-",
        typeset: false,
        ..PAPER
    },
];

#[doc(hidden)]
impl Notation {
    pub const ALL: [Self; 5] =
        [Self::Paper, Self::Calgary, Self::LogicBook, Self::Signed, Self::Ascii];

    pub(super) fn table(self) -> &'static Table {
        &TABLES[self as usize]
    }

    /// Its name in JSON and on the command line.
    pub fn key(self) -> &'static str {
        self.table().key
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|notation| notation.key() == key)
    }

    /// Its name in a menu.
    pub fn title(self) -> &'static str {
        self.table().title
    }

    pub fn connective(self, connective: Connective) -> &'static str {
        self.table().connectives[connective as usize]
    }

    pub fn quantifier(self, quantifier: Quantifier) -> &'static str {
        self.table().quantifiers[quantifier as usize]
    }

    /// Respells the canonical symbols in a text that is no formula, such as `φ ∧ ψ`.
    pub fn symbols(self, canonical: &str) -> String {
        let mut respelt = String::new();
        for (at, letter) in canonical.char_indices() {
            let rest = &canonical[at..];
            let mut spellings = CANONICAL.symbols().zip(self.table().symbols());
            match spellings.find(|(from, _)| rest.starts_with(from)) {
                Some((_, to)) => {
                    respelt.push_str(to);
                    let is_word = to.ends_with(|c: char| c.is_ascii_alphabetic());
                    if is_word && rest[letter.len_utf8()..].starts_with(char::is_alphabetic) {
                        respelt.push(' ');
                    }
                }
                None => respelt.push(letter),
            }
        }
        respelt
    }

    /// Respells a rule's name, such as `¬→`. With signs that is `F→`.
    pub fn rule(self, canonical: &str) -> String {
        match canonical.strip_prefix('¬') {
            Some(rest) if self.table().signed => format!("F{rest}"),
            None if self.table().signed && !canonical.is_ascii() => format!("T{canonical}"),
            _ => self.symbols(canonical),
        }
    }
}

impl Table {
    fn symbols(&self) -> impl Iterator<Item = &'static str> {
        let Self { not, top, bottom, differs, turnstile, .. } = *self;
        let others = [not, top, bottom, differs, turnstile];
        self.connectives.into_iter().chain(self.quantifiers).chain(others)
    }
}
