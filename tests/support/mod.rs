//! What the native tests share. Each test binary uses a part of it.
#![allow(dead_code)]

pub mod fuzz;
pub mod generate;
pub mod lk;
pub mod oracle;

use std::path::PathBuf;

use refutor::kernel::{Move, Refusal, Step, Tableau};
use refutor::syntax::{Formula, Sequent, Term};

pub fn formula(text: &str) -> Formula {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn term(text: &str) -> Term {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn sequent(text: &str) -> Sequent {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// `P ∧ Q`, `∀x P(x) @ a`, `cut P`, or `P(a) by a = b to P(b)`.
pub fn action(text: &str) -> Move {
    if let Some(lemma) = text.strip_prefix("cut ") {
        Move::Cut(formula(lemma))
    } else if let Some((principal, on)) = text.split_once(" @ ") {
        Move::Instantiate(formula(principal), term(on))
    } else if let Some((literal, rest)) = text.split_once(" by ") {
        let (equation, result) = rest.split_once(" to ").unwrap();
        Move::Rewrite {
            literal: formula(literal),
            equation: formula(equation),
            result: formula(result),
        }
    } else {
        Move::Expand(formula(text))
    }
}

/// Makes moves parted by `;`. Each is made at the oldest open leaf, or at node N after `N: `.
pub fn try_play(tableau: &mut Tableau, moves: &str) -> Result<(), Refusal> {
    for text in moves.split(';').map(str::trim).filter(|text| !text.is_empty()) {
        let step = match text.split_once(": ") {
            Some((node, text)) => Step::new(node.parse().unwrap(), action(text)),
            None => {
                let leaf = tableau
                    .open_leaves()
                    .next()
                    .unwrap_or_else(|| panic!("no open leaf for {text}"));
                Step::new(tableau.numbering().number(leaf), action(text))
            }
        };
        tableau.extend(&[step]).map_err(|refused| refused.refusal)?;
    }
    Ok(())
}

/// The tableau that some moves build, as in `play("∃x P(x) ⇒ ∀x P(x)", "∃x P(x) @ b; ¬∀x P(x) @ c")`.
pub fn play(root: &str, moves: &str) -> Tableau {
    let mut tableau = Tableau::new(sequent(root));
    try_play(&mut tableau, moves).unwrap_or_else(|refusal| panic!("{moves}: {refusal}"));
    tableau
}

/// A path in the folder of further test problems, where that lies beside the project.
pub fn shared(path: &str) -> Option<PathBuf> {
    Some(PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../shared/problems").join(path))
        .filter(|path| path.exists())
}

/// The cases of a `.jsonl` file there, or none.
pub fn shared_cases(path: &str) -> Vec<serde_json::Value> {
    let text = shared(path).map(|path| std::fs::read_to_string(path).unwrap()).unwrap_or_default();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// A frozen sample of a stored format.
pub fn sample(name: &str) -> String {
    std::fs::read_to_string(
        PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/samples").join(name),
    )
    .unwrap()
}
