//! The canonical syntax, which stored text is written in: `FromStr` and serde.

use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::error::quoted;
use super::parser::Parser;
use super::token::{Spanned, Token};
use super::{Connective, Formula, Name, Notation, ParseError, Quantifier, Sequent, Term};

/// All but the connectives. These are tried first, since `|-` starts as `|` does.
static SYMBOLS: [(&str, Token); 14] = [
    ("(", Token::Open(')')),
    (")", Token::Close(')')),
    (",", Token::Comma),
    ("¬", Token::Not),
    ("~", Token::Not),
    ("⇒", Token::Turnstile),
    ("|-", Token::Turnstile),
    ("∀", Token::Quantifier(Quantifier::Forall)),
    ("∃", Token::Quantifier(Quantifier::Exists)),
    ("=", Token::Equals),
    ("≠", Token::Differs),
    ("!=", Token::Differs),
    ("⊤", Token::Top),
    ("⊥", Token::Bottom),
];

/// The connective that `text` starts with, as a symbol or in ASCII, and its length in bytes.
fn connective_at(text: &str) -> Option<(Token, usize)> {
    Connective::ALL.iter().find_map(|&by| {
        let spellings = [Notation::Paper, Notation::Ascii].map(|notation| notation.connective(by));
        let spelling = spellings.into_iter().find(|spelling| text.starts_with(spelling))?;
        Some((Token::Binary(by), spelling.len()))
    })
}

/// The name that `text` starts with, and its length in bytes.
fn name_at(text: &str) -> Option<(Token, usize)> {
    let first = text.chars().next()?;
    let goes_on =
        |c: char| c.is_ascii_digit() || !first.is_ascii_digit() && (c.is_alphabetic() || c == '_');
    let length = text.find(|c| !goes_on(c)).unwrap_or(text.len());
    let name = Name::new(&text[..length]);
    if first.is_uppercase() && length > 0 {
        Some((Token::Predicate(name), length))
    } else {
        (first.is_ascii_digit() || first.is_lowercase() && length > 0)
            .then_some((Token::Name(name), length))
    }
}

fn lex(source: &str) -> Result<Vec<Spanned>, ParseError> {
    let mut tokens = Vec::new();
    let mut rest = source.trim_start();
    while let Some(first) = rest.chars().next() {
        let start = source.len() - rest.len();
        let symbol = SYMBOLS.iter().find(|(spelling, _)| rest.starts_with(spelling));
        let symbol = symbol.map(|(spelling, token)| (token.clone(), spelling.len()));
        let Some((token, length)) =
            symbol.or_else(|| name_at(rest)).or_else(|| connective_at(rest))
        else {
            let stranger = quoted(&rest[..first.len_utf8()]);
            return Err(ParseError::new(
                source,
                start..start + first.len_utf8(),
                &format!("{stranger} is no symbol of the canonical syntax."),
                "Use ¬ ∧ ∨ → ↔ ∀ ∃ = ≠ ⊤ ⊥ ⇒, or ~ & | -> <-> forall exists = != true false |-.",
            ));
        };
        tokens.push(Spanned { token, span: start..start + length });
        rest = rest[length..].trim_start();
    }
    Ok(tokens)
}

impl FromStr for Formula {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Parser::new(text, lex(text)?).block_formula().map_err(|error| *error)
    }
}

impl FromStr for Term {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Parser::new(text, lex(text)?).whole_term().map_err(|error| *error)
    }
}

impl FromStr for Sequent {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Parser::new(text, lex(text)?).whole_sequent().map_err(|error| *error)
    }
}

impl FromStr for Name {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        match name_at(text) {
            Some((_, length)) if length == text.len() => Ok(Self::new(text)),
            _ => Err(ParseError::new(
                text,
                0..text.len(),
                &format!("{} is not a name.", quoted(text)),
                "A name is a numeral, or a letter followed by letters, digits and _.",
            )),
        }
    }
}

macro_rules! serde_as_text {
    ($($type:ty),*) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&self.to_string())
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let text = String::deserialize(deserializer)?;
                text.parse().map_err(|error| de::Error::custom(unreadable(&text, &error)))
            }
        }
    )*};
}

serde_as_text!(Name, Term, Formula, Sequent);

fn unreadable(text: &str, error: &ParseError) -> String {
    format!("{} cannot be read. {error}", quoted(text))
}
