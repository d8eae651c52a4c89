//! Shows prose that is written in the markup of `words::markup`.

use refutor::syntax::{Formula, Math, Notation, Sequent};
use refutor::words::markup::{self, Block, Span};

use crate::prelude::*;

/// Mathematics of up to so many characters stays on one line.
const UNBROKEN: usize = 24;

/// `embed` supplies what a line `::name argument` stands for. The page has the `h1`, so `#` and `##` both give an `h2`.
pub fn view(source: &str, embed: &dyn Fn(&str, &str) -> Html) -> Html {
    div("prose")
        .children(markup::blocks(source).into_iter().map(|block| {
            match block {
                Block::Heading(level, title) => {
                    el(if level < 3 { "h2" } else { "h3" }).child(inline(title)).done()
                }
                Block::Paragraph(words) => el("p").child(inline(&words)).done(),
                Block::Note(words) => ui::note(inline(&words)).done(),
                Block::List { numbered, items } => el(if numbered { "ol" } else { "ul" })
                    .children(items.iter().map(|item| el("li").child(inline(item))))
                    .done(),
                Block::Table(rows) => table(&rows),
                Block::Embed(name, argument) => embed(name, argument),
            }
        }))
        .done()
}

fn table(rows: &[Vec<&str>]) -> Html {
    let row = |tag, cells: &Vec<&str>| {
        el("tr").children(cells.iter().map(|cell| el(tag).child(inline(cell))))
    };
    let table = el("table")
        .class("table")
        .child(el("thead").maybe(rows.first().map(|cells| row("th", cells))))
        .child(el("tbody").children(rows.iter().skip(1).map(|cells| row("td", cells))));
    div("scroll-x").attr("tabindex", 0).child(table).done()
}

pub fn inline(words: &str) -> Html {
    list(markup::spans(words).into_iter().map(|part| match part {
        Span::Plain(words) => text(words),
        Span::Strong(words) => el("strong").child(inline(words)).done(),
        Span::Emphatic(words) => el("em").child(inline(words)).done(),
        Span::Code(code) => el("code").text(code).done(),
        Span::Math(math) => {
            let class = if math.chars().count() > UNBROKEN { "math" } else { "math unbroken" };
            span(class).text(respell(math, settings::notation())).done()
        }
        Span::Link(words, route) => el("a").attr("href", route).child(inline(words)).done(),
    }))
}

/// Prose is written in the paper's notation, and keeps its author's brackets there.
fn respell(math: &str, notation: Notation) -> String {
    let printed = match notation {
        Notation::Paper => return math.replace("a0", "a₀"),
        _ if math.contains('⇒') => {
            math.parse::<Sequent>().map(|sequent| Math::Sequent(&sequent).text(notation))
        }
        _ => math.parse::<Formula>().map(|formula| formula.text(notation)),
    };
    printed.unwrap_or_else(|_| notation.symbols(math).replace("a0", "a₀"))
}
