//! Printed text as a stream of pieces, which the page, the layout and the exports each set in their own way.

use std::fmt;

use super::notation::{CANONICAL, Table};
use super::printer::Printer;
use super::{Formula, Name, Notation, Sequent, Term};

/// What a piece of printed text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Role {
    Predicate,
    /// A constant or a function symbol.
    Name,
    Variable,
    Numeral,
    /// The digits that end a name, in ASCII, to be set low.
    Subscript,
    /// The primes that end a name.
    Prime,
    /// A connective, a quantifier, ⊤, ⊥, =, an infix symbol or the turnstile.
    Operator,
    /// T or F.
    Sign,
    /// A bracket or a comma.
    Punctuation,
    Space,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub struct Piece<'a> {
    pub role: Role,
    pub text: &'a str,
    /// Whether it belongs to the main connective. In ¬(φ ∧ ψ) both ¬ and ∧ do, as in the rule's name.
    pub main: bool,
}

impl Piece<'_> {
    /// Appends it as plain text, with Unicode's subscript digits.
    pub fn write(&self, out: &mut String) {
        match self.role {
            Role::Subscript => out.extend(
                self.text
                    .chars()
                    .filter_map(|digit| char::from_u32('₀' as u32 + digit.to_digit(10)?)),
            ),
            _ => out.push_str(self.text),
        }
    }
}

/// Whatever can be printed in a notation. `(&formula).into()` makes one, and so on.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub enum Math<'a> {
    Name(&'a Name),
    Term(&'a Term),
    Formula(&'a Formula),
    /// A formula as it stands in a block: with its sign, where the notation has signs.
    Entry(&'a Formula),
    /// Formulae with commas between them.
    List(&'a [Formula]),
    Sequent(&'a Sequent),
}

impl Math<'_> {
    /// Hands the pieces to `emit`, from left to right.
    pub fn print(self, notation: Notation, emit: &mut dyn FnMut(Piece<'_>)) {
        Printer::new(notation.table(), emit).math(self);
    }

    /// The pieces as plain text.
    pub fn text(self, notation: Notation) -> String {
        self.text_by(notation.table())
    }

    fn text_by(self, table: &'static Table) -> String {
        let mut text = String::new();
        Printer::new(table, &mut |piece| piece.write(&mut text)).math(self);
        text
    }
}

macro_rules! printable {
    ($($type:ident),*) => {$(
        impl<'a> From<&'a $type> for Math<'a> {
            fn from(value: &'a $type) -> Self {
                Self::$type(value)
            }
        }

        impl $type {
            /// As a reader of that notation would write it. `Display` gives the canonical text.
            pub fn text(&self, notation: Notation) -> String {
                Math::$type(self).text(notation)
            }
        }
    )*};
}

printable!(Name, Term, Formula, Sequent);

macro_rules! display_canonically {
    ($($type:ident),*) => {$(
        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(&Math::$type(self).text_by(&CANONICAL))
            }
        }

        impl fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}

display_canonically!(Term, Formula, Sequent);
