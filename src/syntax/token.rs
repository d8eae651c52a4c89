//! The tokens that the parser takes, from the canonical lexer or from the generous reader.

use std::ops::Range;

use super::{Connective, Name, Quantifier};

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Token {
    Predicate(Name),
    /// A variable, a constant, a numeral or a function symbol.
    Name(Name),
    Top,
    Bottom,
    Not,
    /// T or F before a whole formula.
    Sign(bool),
    Binary(Connective),
    Quantifier(Quantifier),
    /// After a quantifier's variable: the scope runs as far as it can.
    Dot,
    Equals,
    Differs,
    /// An infix symbol, and whether it is struck through, as in ∉.
    Infix(&'static Infix, bool),
    /// A bracket, by the closing character of its shape.
    Open(char),
    Close(char),
    Comma,
    Turnstile,
    End,
}

#[derive(Clone)]
pub(super) struct Spanned {
    pub token: Token,
    pub span: Range<usize>,
}

/// A symbol that is typed and shown between its two arguments.
#[derive(PartialEq, Eq)]
pub(crate) struct Infix {
    pub name: &'static str,
    pub symbol: &'static str,
    /// 0 for a predicate. A function symbol binds the tighter, the higher this is.
    pub strength: u8,
}

pub(super) static INFIXES: [Infix; 6] = [
    Infix { name: "plus", symbol: "+", strength: 1 },
    Infix { name: "times", symbol: "*", strength: 2 },
    Infix { name: "Less", symbol: "<", strength: 0 },
    Infix { name: "Leq", symbol: "≤", strength: 0 },
    Infix { name: "In", symbol: "∈", strength: 0 },
    Infix { name: "Subset", symbol: "⊆", strength: 0 },
];

impl Infix {
    pub fn named(name: &Name, arity: usize) -> Option<&'static Self> {
        INFIXES.iter().find(|infix| arity == 2 && infix.name == name.as_str())
    }
}

impl Token {
    /// Whether a term stands to its left.
    pub fn follows_term(&self) -> bool {
        matches!(self, Self::Equals | Self::Differs | Self::Infix(..))
    }
}

/// For each opening bracket, the index of the token that closes it, or else of the last token.
pub(super) fn partners(tokens: &[Spanned]) -> Vec<usize> {
    let mut partners = vec![tokens.len().saturating_sub(1); tokens.len()];
    let mut open = Vec::new();
    for (index, spanned) in tokens.iter().enumerate() {
        match spanned.token {
            Token::Open(_) => open.push(index),
            Token::Close(_) => {
                if let Some(start) = open.pop() {
                    partners[start] = index;
                }
            }
            _ => {}
        }
    }
    partners
}
