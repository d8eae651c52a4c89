//! Blocks and LK in bussproofs. Blocks follow `conv:display`: the root on top, every block in full, the rule
//! and its parameter to the right of the line, a bar between two children, and braces around a terminal block.

use std::fmt::Write;

use super::document::{TooLarge, measure, within_limit};
use super::latex::{self, Node, Parts, Visit};
use crate::kernel::{Move, NodeStatus};
use crate::render::{Above, Figure, Scene, Setting};
use crate::syntax::{Formula, Math, Notation};

pub fn blocks(scene: &Scene, standalone: bool) -> Result<String, TooLarge> {
    let (tableau, notation) = (scene.tableau(), scene.look().notation);
    let leaves = scene.spots().iter().filter(|spot| spot.children == 0).count();
    let mut nodes = Vec::new();
    for spot in scene.spots() {
        let mut lines = Lines::new(notation, measure(leaves));
        lines.list(&mut tableau.branch(spot.id).block(), |formula| Math::Entry(formula));
        let block = lines.body();
        let set = match lines.done.len() {
            0 if lines.last.is_empty() => block.clone(),
            0 => format!("\\{{{block}\\}}"),
            _ => format!("\\left\\{{{block}\\right\\}}"),
        };
        let body = match spot.state.status {
            NodeStatus::Closed => format!("${set} \\; \\times$"),
            NodeStatus::CompletedOpen => format!("${set} \\; \\odot$"),
            NodeStatus::Open | NodeStatus::Inner => format!("${block}$"),
        };
        within_limit(&body)?;
        nodes.push(Node {
            body,
            label: tableau.action(spot.id).map(|action| step(action, notation)),
            children: tableau.children(spot.id).iter().filter_map(|&id| scene.place(id)).collect(),
            width: lines.widest + 150,
            lines: lines.done.len() + 1,
        });
    }
    tree(&nodes, "\\rootAtTop\n\\def\\defaultHypSeparation{\\quad$\\mid$\\quad}\n", standalone)
}

pub fn derivation(figure: &Figure, standalone: bool) -> Result<String, TooLarge> {
    let leaves = figure.strokes.iter().filter(|stroke| stroke.premises.is_empty()).count();
    let mut nodes = Vec::new();
    for stroke in &figure.strokes {
        let mut lines = Lines::new(figure.notation, measure(leaves));
        lines.list(&mut stroke.sequent.premises().iter(), |formula| Math::Formula(formula));
        let turnstile = latex::math(Math::Sequent(&Default::default()), figure.notation);
        let _ = match figure.notation {
            Notation::Ascii => write!(lines.last, " \\mathrel{{{turnstile}}} "),
            _ => write!(lines.last, " {turnstile} "),
        };
        lines.list(&mut stroke.sequent.conclusions().iter(), |formula| Math::Formula(formula));
        let mut label = latex::label(&stroke.rule, figure.notation);
        if let Some(term) = &stroke.term {
            label = format!("{label},\\ {}", latex::math(Math::Term(term), figure.notation));
        }
        nodes.push(Node {
            body: format!("${}$", lines.body().trim()),
            label: (stroke.above == Above::Bar).then(|| format!("${label}$")),
            children: stroke.premises.clone(),
            width: lines.widest + 100,
            lines: lines.done.len() + 1,
        });
    }
    tree(&nodes, "", standalone)
}

fn tree(nodes: &[Node], opening: &str, standalone: bool) -> Result<String, TooLarge> {
    let parts = Parts::of(nodes);
    let body = parts.write(nodes, ("prooftree", opening), &|out, visit, _| {
        let _ = match visit {
            Visit::Enter(_) => Ok(()),
            Visit::Reference(part) => writeln!(out, "\\AxiomC{{(part {part})}}"),
            Visit::Leave(at) => {
                let (node, tag) = (&nodes[at], parts.tag(at));
                let command = match (&node.label, node.children.len()) {
                    (None, _) => "\\AxiomC".into(),
                    (Some(label), 0) => format!("\\AxiomC{{}}\\RightLabel{{{label}}}\\UnaryInfC"),
                    (Some(label), 1) => format!("\\RightLabel{{{label}}}\\UnaryInfC"),
                    (Some(label), _) => format!("\\RightLabel{{{label}}}\\BinaryInfC"),
                };
                writeln!(out, "{command}{{{tag}{}}}", node.body)
            }
        };
    })?;
    Ok(latex::wrap(&body, "bussproofs", "prooftree", standalone))
}

/// The rule, and for a quantifier its parameter: a↓ is chosen from the branch, and a↑ is fresh.
fn step(action: &Move, notation: Notation) -> String {
    let rule = latex::label(&notation.rule(action.rule().symbol()), notation);
    let Some(term) = action.term() else { return format!("${rule}$") };
    let arrow = if action.rule().is_delta() { "uparrow" } else { "downarrow" };
    format!("${rule},\\ a_{{\\{arrow}}} = {}$", latex::math(Math::Term(term), notation))
}

/// Formulae with commas between them, broken into lines.
struct Lines {
    notation: Notation,
    measure: i32,
    done: Vec<String>,
    last: String,
    width: i32,
    widest: i32,
}

impl Lines {
    fn new(notation: Notation, measure: i32) -> Self {
        Self { notation, measure, done: Vec::new(), last: String::new(), width: 0, widest: 0 }
    }

    fn list(
        &mut self,
        formulae: &mut dyn Iterator<Item = &Formula>,
        math: fn(&Formula) -> Math<'_>,
    ) {
        for (at, formula) in formulae.enumerate() {
            let width = Setting::new(math(formula), self.notation, i32::MAX).width + 16;
            self.last.push_str(if at > 0 { ",\\; " } else { "" });
            if self.width > 0 && self.width + width > self.measure {
                self.done.push(std::mem::take(&mut self.last));
                self.width = 0;
            }
            self.last.push_str(&latex::math(math(formula), self.notation));
            self.width += width;
            self.widest = self.widest.max(self.width);
        }
    }

    fn body(&self) -> String {
        match self.done.join("\\\\\n  ") {
            _ if self.last.is_empty() => "\\varnothing".into(),
            above if above.is_empty() => self.last.clone(),
            above => format!("\\begin{{array}}{{c}}{above}\\\\\n  {}\\end{{array}}", self.last),
        }
    }
}
