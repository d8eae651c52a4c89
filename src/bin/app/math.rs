//! Formulae and sentences on the page. The font sets letters in italics, so a formula is one text node.

use refutor::syntax::{Formula, Math, Name, Notation, Sequent, Term};
use refutor::words::{Part, Text};

use crate::prelude::*;

pub fn view(math: Math<'_>, notation: Notation) -> Html {
    set(math.text(notation))
}

pub fn formula(formula: &Formula, notation: Notation) -> Html {
    view(Math::Formula(formula), notation)
}

/// A formula as it stands in a block.
pub fn entry(formula: &Formula, notation: Notation) -> Html {
    view(Math::Entry(formula), notation)
}

pub fn term(term: &Term, notation: Notation) -> Html {
    view(Math::Term(term), notation)
}

pub fn name(name: &Name, notation: Notation) -> Html {
    view(Math::Name(name), notation)
}

pub fn sequent(sequent: &Sequent, notation: Notation) -> Html {
    view(Math::Sequent(sequent), notation)
}

/// Mathematics that is no formula, from its canonical symbols: `φ ∧ ψ`.
pub fn symbols(symbols: &str, notation: Notation) -> Html {
    set(notation.symbols(symbols))
}

pub fn text(sentence: &Text, notation: Notation) -> Html {
    list(sentence.parts().iter().map(|part| match part {
        Part::Plain(words) => crate::dom::text(words),
        Part::Strong(words) => el("strong").text(words).done(),
        _ => set(part.text(notation)),
    }))
}

fn set(math: String) -> Html {
    span("math").text(math).done()
}
