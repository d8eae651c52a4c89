//! What both LaTeX exports share: mathematics, and trees cut into parts that TeX can hold.

use std::fmt::Write;

use super::document::{TooLarge, within_limit};
use crate::syntax::{Math, Notation, Role};

/// TeX fails on a box of more than 16,383 pt. These are pixels at our type size, which is near twice its own.
const WIDEST: i32 = 9000;
/// Lines of type, one over the other.
const TALLEST: usize = 250;

/// For mathematics mode.
pub fn math(math: Math<'_>, notation: Notation) -> String {
    if notation == Notation::Ascii {
        return typewriter(&math.text(notation));
    }
    let (mut out, mut follows_name) = (String::new(), false);
    math.print(notation, &mut |piece| {
        let is_tight = matches!(piece.role, Role::Variable | Role::Sign)
            || (follows_name && matches!(piece.role, Role::Subscript | Role::Prime));
        match piece.role {
            Role::Predicate | Role::Name | Role::Variable => out.push_str(&name(piece.text)),
            Role::Subscript => out.push_str(&format!("_{{{}}}", piece.text)),
            Role::Prime => out.push('\''),
            Role::Sign => out.push_str(&format!("\\mathsf{{{}}}", piece.text)),
            Role::Operator => out.extend(piece.text.chars().map(character)),
            Role::Space if follows_name => out.push_str("\\, "),
            Role::Space if out.ends_with(' ') => {}
            Role::Space | Role::Numeral | Role::Punctuation => out.push_str(piece.text),
        }
        follows_name = is_tight;
    });
    // The thin space is for a quantifier's scope; before a connective TeX spaces by itself.
    INFIX.iter().fold(out.trim_end().into(), |out: String, infix| {
        out.replace(&format!("\\, {infix}"), &format!(" {infix}"))
    })
}

const INFIX: [&str; 12] = [
    "=",
    "+",
    "<",
    "\\neq",
    "\\leq",
    "\\in",
    "\\subseteq",
    "\\cdot",
    "\\land",
    "\\lor",
    "\\rightarrow",
    "\\leftrightarrow",
];

/// A rule's name or a justification, for mathematics mode: words upright, and each symbol close to the next.
pub fn label(label: &str, notation: Notation) -> String {
    if notation == Notation::Ascii {
        return typewriter(label);
    }
    let (mut out, mut rest) = (String::new(), label);
    while let Some(first) = rest.chars().next() {
        let word = rest.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(rest.len());
        match first {
            _ if word > 0 => out.push_str(&format!("\\mathrm{{{}}}", &rest[..word])),
            ' ' => out.push_str("\\ "),
            ',' | '0'..='9' => out.push(first),
            _ => out.push_str(&format!("{{{}}}", character(first).trim_end())),
        }
        rest = &rest[word.max(first.len_utf8())..];
    }
    out
}

fn name(name: &str) -> String {
    let letters: String = name.chars().map(character).collect();
    if name.chars().count() == 1 { letters } else { format!("\\mathit{{{letters}}}") }
}

fn typewriter(text: &str) -> String {
    let letter = |letter: char| match letter {
        '~' => "\\char126{}".into(),
        '_' => "\\char95{}".into(),
        '&' => "\\&".into(),
        '-' | '<' | '>' => format!("{letter}{{}}"),
        _ if letter.is_ascii() => letter.to_string(),
        _ => format!("${}$", character(letter)),
    };
    format!("\\texttt{{{}}}", text.chars().map(letter).collect::<String>())
}

const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "varphi",
    "chi", "psi", "omega",
];

/// One character in mathematics mode. A letter that pdfLaTeX has no glyph for is given by its code.
fn character(character: char) -> String {
    let command = match character {
        '¬' => "lnot",
        '∧' => "land",
        '∨' => "lor",
        '→' => "rightarrow",
        '↔' => "leftrightarrow",
        '∀' => "forall",
        '∃' => "exists",
        '⊤' => "top",
        '⊥' => "bot",
        '≠' => "neq",
        '⇒' => "Rightarrow",
        '∴' => "therefore",
        '⊨' => "vDash",
        '⊃' => "supset",
        '≡' => "equiv",
        '≤' => "leq",
        '∈' => "in",
        '⊆' => "subseteq",
        '·' => "cdot",
        '×' => "times",
        '⊙' => "odot",
        'Γ' => "Gamma",
        'Δ' => "Delta",
        'Θ' => "Theta",
        'Λ' => "Lambda",
        'Π' => "Pi",
        'Σ' => "Sigma",
        'Φ' => "Phi",
        'Ψ' => "Psi",
        'Ω' => "Omega",
        'α'..='ω' if character != 'ο' => GREEK[character as usize - 'α' as usize],
        '∼' => return "{\\sim}".into(),
        '&' => return "\\mathbin{\\&}".into(),
        '_' => return "\\_".into(),
        'À'..='ÿ' if !"ÐÞðþ÷".contains(character) => {
            return format!("\\textit{{{character}}}");
        }
        _ if character.is_ascii() => return character.into(),
        _ => return format!("\\langle\\mathrm{{{:04X}}}\\rangle ", character as u32),
    };
    format!("\\{command} ")
}

/// A node of a tree to be typeset. The root is node 0, and children come after their parents.
#[derive(Default)]
pub struct Node {
    /// What stands in it.
    pub body: String,
    /// The label of the step below it, if the package draws one.
    pub label: Option<String>,
    pub children: Vec<usize>,
    pub width: i32,
    pub lines: usize,
}

/// The parts that a tree is cut into, where it would be too large for TeX.
pub struct Parts {
    /// The node at which each part starts.
    roots: Vec<usize>,
    /// For each node, the part that it starts, counted from 1.
    numbers: Vec<Option<usize>>,
}

/// One step of a walk through a part.
pub enum Visit {
    Enter(usize),
    Leave(usize),
    /// The place where this other part goes on.
    Reference(usize),
}

impl Parts {
    pub fn of(nodes: &[Node]) -> Self {
        let mut sizes: Vec<(i32, usize)> = vec![(0, 0); nodes.len()];
        let mut is_root = vec![false; nodes.len()];
        is_root[0] = true;
        for (at, node) in nodes.iter().enumerate().rev() {
            let below = node.children.iter().map(|&child| sizes[child]);
            let (width, lines) =
                below.fold((0, 0), |(w, l), size| (w + size.0 + 60, size.1.max(l)));
            sizes[at] = (width.max(node.width), lines + node.lines + 1);
            if width > WIDEST || lines > TALLEST {
                node.children.iter().for_each(|&child| is_root[child] = true);
                sizes[at] = (node.width, node.lines + 2);
            }
        }
        let roots: Vec<_> = (0..nodes.len()).filter(|&at| is_root[at]).collect();
        let mut numbers = vec![None; nodes.len()];
        roots.iter().zip(1..).for_each(|(&root, number)| numbers[root] = Some(number));
        Self { roots, numbers }
    }

    /// Writes each part inside `environment`, handing `write` the steps of a walk through it, with their depth.
    pub fn write(
        &self,
        nodes: &[Node],
        (environment, opening): (&str, &str),
        write: &dyn Fn(&mut String, Visit, usize),
    ) -> Result<String, TooLarge> {
        let mut out = String::new();
        for (&root, number) in self.roots.iter().zip(1..) {
            if self.roots.len() > 1 {
                let _ = writeln!(out, "% Part {number} of {}", self.roots.len());
            }
            let _ = write!(out, "\\begin{{{environment}}}\n{opening}");
            let mut pending = vec![(Visit::Enter(root), 0)];
            while let Some((visit, depth)) = pending.pop() {
                if let Visit::Enter(at) = visit {
                    pending.push((Visit::Leave(at), depth));
                    pending.extend(nodes[at].children.iter().rev().map(|&child| {
                        (
                            self.numbers[child].map_or(Visit::Enter(child), Visit::Reference),
                            depth + 1,
                        )
                    }));
                }
                write(&mut out, visit, depth);
                within_limit(&out)?;
            }
            let _ = writeln!(out, "\\end{{{environment}}}");
        }
        Ok(out)
    }

    /// "(part 2) " before the root of a part that another refers to.
    pub fn tag(&self, node: usize) -> String {
        let number = self.numbers[node].filter(|&number| number > 1);
        number.map(|number| format!("(part {number})\\quad ")).unwrap_or_default()
    }
}

/// A fragment that names its packages, or a document with a page of the right size for each part.
pub fn wrap(body: &str, package: &str, environment: &str, standalone: bool) -> String {
    if !standalone {
        return format!("% Needs \\usepackage{{amssymb,{package}}}\n{body}");
    }
    let boxed = match package {
        "bussproofs" => "\\renewenvironment{prooftree}{}{\\DisplayProof}\n",
        _ => "",
    };
    format!(
        "\\documentclass[border=12pt,multi]{{standalone}}\n\\usepackage{{amssymb,{package}}}\n{boxed}\
         \\standaloneenv{{{environment}}}\n\\begin{{document}}\n{body}\\end{{document}}\n"
    )
}
