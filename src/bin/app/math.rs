//! Formulae and sentences on the page. The font sets letters in italics, so a formula is one text node.

use refutor::render::Setting;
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
    set(entry_text(formula, notation))
}

fn entry_text(formula: &Formula, notation: Notation) -> String {
    Setting::new(Math::Entry(formula), notation, i32::MAX).text()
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
    let parts = sentence.parts();
    // A line may break after a formula, so the punctuation that follows one goes inside it.
    let stop_after = |index: usize| match (parts.get(index), parts.get(index.wrapping_add(1))) {
        (None | Some(Part::Plain(_) | Part::Strong(_)), _) => "",
        (_, Some(Part::Plain(words))) if words.starts_with([',', '.', ':', ';', '?']) => {
            &words[..1]
        }
        _ => "",
    };
    list(parts.iter().enumerate().map(|(index, part)| match part {
        Part::Plain(words) => crate::dom::text(&words[stop_after(index.wrapping_sub(1)).len()..]),
        Part::Strong(words) => el("strong").text(words).done(),
        _ => {
            let stop = Some(stop_after(index)).filter(|stop| !stop.is_empty());
            let stop = stop.map(|stop| span("math-stop").text(stop));
            let math = match part {
                Part::Entry(formula) => span("math").text(entry_text(formula, notation)),
                Part::Sequent(sequent) => by_formula(sequent, notation),
                _ => span("math").text(part.text(notation)),
            };
            math.maybe(stop).done()
        }
    }))
}

/// A sequent with each formula in a span, so that a style can keep line breaks between them.
fn by_formula(sequent: &Sequent, notation: Notation) -> El {
    let turnstile = Sequent::default().text(notation);
    let lines = sequent.text(notation).replace(&format!(" {turnstile}"), &format!("\n{turnstile}"));
    let lines = lines.replace(", ", ",\n");
    lines.split('\n').enumerate().fold(span("math"), |all, (at, line)| {
        all.text(if at > 0 { " " } else { "" }).child(span("").text(line))
    })
}

fn set(math: String) -> Html {
    span("math").text(math).done()
}
