//! Plain text: a tree that is indented only where it forks, and LK as numbered lines.

use std::fmt::Write;

use super::document::{TooLarge, within_limit};
use crate::render::{Above, Content, Figure, Scene, Spot};
use crate::syntax::{Math, Notation};

pub fn tree(scene: &Scene) -> Result<String, TooLarge> {
    let (spots, is_ascii) = (scene.spots(), scene.look().notation == Notation::Ascii);
    let [first, last, through] =
        if is_ascii { ["+- ", "`- ", "|  "] } else { ["├─ ", "└─ ", "│  "] };
    let (mut out, mut margin) = (String::new(), String::new());
    // For each spot, how much of the margin stands before its later lines.
    let mut margins = Vec::new();
    for (at, spot) in spots.iter().enumerate() {
        margin.truncate(margins.get(spot.parent).copied().unwrap_or(0));
        let (mut lead, indent) =
            match (at > 0 && spots[spot.parent].children > 1, spot.parent + 1 == at) {
                (false, _) => (margin.clone(), ""),
                (true, true) => (format!("{margin}{first}"), through),
                (true, false) => (format!("{margin}{last}"), "   "),
            };
        margin.push_str(indent);
        margins.push(margin.len());
        for line in lines(scene, spot, is_ascii) {
            let _ = writeln!(out, "{lead}{}", line.trim_end());
            lead.clone_from(&margin);
            within_limit(&out)?;
        }
    }
    Ok(out)
}

fn lines(scene: &Scene, spot: &Spot, is_ascii: bool) -> Vec<String> {
    let (card, look) = (scene.card(spot), scene.look());
    let sign = |sign: &'static str| match sign {
        "×" if is_ascii => "x",
        "⊙" if is_ascii => "(o)",
        "✓" if is_ascii => "*",
        "│" if is_ascii => "|",
        _ => sign,
    };
    let mut lines = Vec::new();
    for row in &card.rows {
        let mut line = String::new();
        for (at, item) in row.items.iter().enumerate() {
            match &item.content {
                Content::Formula(formula, _) => {
                    line.push_str(if at > 0 && !look.classic { ", " } else { "" });
                    line.push_str(&Math::Entry(formula).text(look.notation));
                }
                Content::Mark(mark) => line = format!("{{{line}}} {}", sign(mark)),
                Content::Number(number) => line = format!("{number}. "),
                Content::Reason(reason, at) => {
                    if scene.ticks(spot.id)[*at] {
                        line = format!("{line} {}", sign("✓"));
                    }
                    if !reason.is_empty() {
                        line = format!("{line}   ({reason})");
                    }
                }
                Content::Note(note) => line = format!("({note})"),
                Content::More(_) => {}
            }
        }
        lines.push(line);
    }
    match card.foot {
        Some(foot) if foot.on_edge => {
            lines.push(format!("{} {}{}", sign("│"), foot.math, foot.after))
        }
        Some(foot) if look.classic => {
            lines.push(format!("{}{}", sign(if foot.math == "×" { "×" } else { "⊙" }), foot.after));
        }
        _ => {}
    }
    lines
}

/// Each line after those that it follows from, so that the last is the end-sequent.
pub fn derivation(figure: &Figure) -> Result<String, TooLarge> {
    let (mut order, mut pending) = (Vec::new(), vec![0]);
    while let Some(at) = pending.pop() {
        order.push(at);
        pending.extend(&figure.strokes[at].premises);
    }
    let (mut out, mut numbers) = (String::new(), vec![0; order.len()]);
    for (&at, number) in order.iter().rev().zip(1..) {
        numbers[at] = number;
        let stroke = &figure.strokes[at];
        let from: Vec<_> =
            stroke.premises.iter().map(|&premise| numbers[premise].to_string()).collect();
        let reason = match (stroke.above, from.join(", ")) {
            (Above::Bar, from) if from.is_empty() => stroke.label(figure.notation),
            (Above::Bar, from) => format!("{from} {}", stroke.label(figure.notation)),
            _ => "open".into(),
        };
        let _ = writeln!(out, "{number}. {}   ({reason})", stroke.text);
        within_limit(&out)?;
    }
    Ok(out)
}
