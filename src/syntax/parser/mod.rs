//! The one grammar, over tokens. The canonical lexer and the generous reader both feed it.

mod cursor;
mod formulae;
mod terms;

pub(super) use cursor::Parser;
