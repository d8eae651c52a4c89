//! The classic tree in forest. Each stretch between two forks is one node: a table of number, formula and
//! justification.

use std::fmt::Write;

use super::document::{TooLarge, within_limit};
use super::latex::{self, Node, Parts, Visit};
use crate::render::{Content, Scene, Spot};
use crate::syntax::Math;

/// A longer stretch goes on in a node of its own, so that it can start a new part.
const LONGEST: usize = 60;

const STYLE: &str = "for tree={align={@{}r@{ }c@{ }l@{}}, base=top, parent anchor=south, child anchor=north, \
                     s sep=1.5em}\n";

pub fn tree(scene: &Scene, standalone: bool) -> Result<String, TooLarge> {
    let mut nodes = vec![Node::default()];
    // For each spot, the node that holds its last line.
    let mut holders = Vec::new();
    for spot in scene.spots() {
        let mut holder = holders.get(spot.parent).copied().unwrap_or(0);
        let mut is_fork = spot.depth > 0 && scene.spots()[spot.parent].children > 1;
        for row in rows(scene, spot) {
            if std::mem::take(&mut is_fork) || nodes[holder].lines >= LONGEST {
                let next = nodes.len();
                nodes[holder].children.push(next);
                nodes.push(Node::default());
                holder = next;
            }
            let node = &mut nodes[holder];
            let _ = write!(node.body, "{}{row}", if node.lines > 0 { "\\\\\n" } else { "" });
            (node.lines, node.width) = (node.lines + 1, node.width.max(spot.size.span));
            within_limit(&node.body)?;
        }
        holders.push(holder);
    }
    let parts = Parts::of(&nodes);
    let body = parts.write(&nodes, ("forest", STYLE), &|out, visit, depth| {
        let indent = "  ".repeat(depth.min(20));
        let _ = match visit {
            Visit::Enter(at) => {
                let tag = parts.tag(at);
                let head = if tag.is_empty() { tag } else { format!("& {tag}&\\\\\n") };
                let body = (head + &nodes[at].body).replace('\n', &format!("\n{indent}  "));
                writeln!(out, "{indent}[{{{body}}}")
            }
            Visit::Leave(_) => writeln!(out, "{indent}]"),
            Visit::Reference(part) => writeln!(out, "{indent}[{{& (part {part}) &}}]"),
        };
    })?;
    Ok(latex::wrap(&body, "forest", "forest", standalone))
}

fn rows(scene: &Scene, spot: &Spot) -> Vec<String> {
    let (card, tableau, notation) = (scene.card(spot), scene.tableau(), scene.look().notation);
    // The card's justification is plain text, in which a term could not be told from a word.
    let term = tableau.parent(spot.id).and_then(|parent| tableau.action(parent)?.term());
    let term = term.map(|term| format!(",\\ {}", latex::math(Math::Term(term), notation)));
    let cell = |content: &Content| match content {
        Content::Number(number) => format!("{number}. & "),
        Content::Formula(formula, _) => {
            format!("${}$", latex::math(Math::Entry(formula), notation))
        }
        Content::Reason(reason, line) => {
            let tick =
                if scene.ticks(spot.id)[*line] { "\\checkmark" } else { "\\phantom{\\checkmark}" };
            let rule = match term {
                Some(_) => reason.split(',').next().unwrap_or_default(),
                None => reason,
            };
            let (rule, term) = (latex::label(rule, notation), term.as_deref().unwrap_or_default());
            format!(" & ${tick}\\ \\scriptstyle {rule}{term}$")
        }
        Content::Note(note) => format!("& \\textit{{{note}}} &"),
        Content::More(_) | Content::Mark(_) => String::new(),
    };
    let mut rows: Vec<String> = card
        .rows
        .iter()
        .map(|row| row.items.iter().map(|item| cell(&item.content)).collect())
        .collect();
    if let Some(foot) = card.foot {
        let mark = if foot.math == "×" { "times" } else { "odot" };
        rows.push(format!("& $\\{mark}$ & $\\scriptstyle {}$", foot.after.trim()));
    }
    rows
}
