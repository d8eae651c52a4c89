//! A chapter's illustration: its result as a schema, with triangles for proofs. The prose says the same in words.

use crate::prelude::*;

/// A part of a plate. Its texts are in the canonical symbols.
pub enum Piece {
    /// A block that is yet to be worked on.
    Block(&'static str),
    /// A closed tableau: its root, and what is written on it.
    Tableau(&'static str, &'static str),
    /// A closed tableau for Π that begins with a cut on θ.
    Cut,
    /// An LK derivation: its end-sequent, and what is written on it.
    Derivation(&'static str, &'static str),
    /// What follows it is the result.
    Arrow,
}

/// The width of the widest plate, so that all are drawn to one scale.
const WIDTH: usize = 330;

impl Piece {
    fn width(&self) -> usize {
        match self {
            Self::Cut => 150,
            Self::Arrow => 50,
            _ => 110,
        }
    }

    /// Drawn about x = 0.
    fn draw(&self, group: El) -> El {
        match *self {
            Self::Block(root) => group.child(path("stub", "M0 28v30")).child(block(root, 0, 2)),
            Self::Tableau(root, note) => group
                .child(path("proof", "M0 28l44 66h-88z"))
                .child(block(root, 0, 2))
                .child(words("inscription", note, 0, 84))
                .child(words("closed", "×   ×   ×", 0, 110)),
            Self::Cut => {
                let half =
                    |root, x| list([block(root, x, 42), words("closed", "×   ×", x, 110).done()]);
                group
                    .child(path("", "M-38 42l38-14l38 14"))
                    .child(path("proof", "M-38 68l28 26h-56zM38 68l28 26h-56z"))
                    .child(block("Π", 0, 2))
                    .children([half("Π, θ", -38), half("Π, ¬θ", 38)])
            }
            Self::Derivation(end, note) => group
                .child(path("proof", "M0 80l44-66h-88z"))
                .child(path("", "M-36 85h72"))
                .child(words("inscription", note, 0, 33))
                .child(words("", end, 0, 104)),
            Self::Arrow => group.child(path("arrow", "M-15 58h30m-7-6l7 6l-7 6")),
        }
    }
}

pub fn view(pieces: &[Piece]) -> El {
    let whole: usize = pieces.iter().map(Piece::width).sum();
    let (mut left, mut is_result) = (WIDTH.saturating_sub(whole) / 2, false);
    let groups = pieces.iter().map(|piece| {
        let middle = left + piece.width() / 2;
        left += piece.width();
        is_result |= matches!(piece, Piece::Arrow);
        let group = el("g").attr("transform", format_args!("translate({middle})"));
        piece.draw(group.class_if(is_result, "result"))
    });
    el("svg")
        .class("lab-plate")
        .attr("viewBox", format_args!("0 0 {} 114", WIDTH.max(whole)))
        .attr("aria-hidden", true)
        .children(groups)
}

fn path(class: &str, outline: &str) -> El {
    el("path").class(class).attr("d", outline)
}

fn words(class: &str, symbols: &str, x: i32, y: i32) -> El {
    el("text").class(class).attr("x", x).attr("y", y).text(settings::notation().symbols(symbols))
}

fn block(symbols: &str, x: i32, top: i32) -> Html {
    let half = 13 + 3 * symbols.chars().count() as i32;
    let frame = el("rect").attr("x", x - half).attr("y", top).attr("rx", 6);
    list([frame.attr("width", 2 * half).attr("height", 26), words("", symbols, x, top + 18)])
}
