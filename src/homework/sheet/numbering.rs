//! The numbers and bullets that stand before a sheet's lines.

use crate::syntax::{Connective, Notation};

const BULLETS: [char; 9] = ['•', '◦', '▪', '‣', '●', '■', '·', '*', '\u{F0B7}'];
const WORDS: [&str; 6] = ["exercise", "problem", "question", "ex.", "no.", "q"];
const ROMAN_UNITS: [&str; 10] = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

/// Takes the labels off a sheet's lines, which it must be given in order.
///
/// `(x)` may be a quantifier, so a letter in brackets is a label only where a list has come to it.
#[derive(Default)]
pub struct Numbering {
    letters: u8,
    romans: usize,
}

impl Numbering {
    pub fn strip<'a>(&mut self, line: &'a str) -> &'a str {
        let line = line.trim_start_matches(BULLETS).trim_start();
        // Twice, for `1. (a)`.
        let once = self.after_label(line).unwrap_or(line);
        self.after_label(once).unwrap_or(once)
    }

    fn after_label<'a>(&mut self, line: &'a str) -> Option<&'a str> {
        let rest = after_number(line).or_else(|| self.after_letter(line))?.trim_start();
        let goes_on = rest.starts_with(['=', '≠', '+', '<', '≤', '∈', '⊆', '&'])
            || Connective::ALL.iter().any(|&by| rest.starts_with(Notation::Paper.connective(by)));
        (!goes_on || rest.starts_with("=>")).then_some(rest)
    }

    fn after_letter<'a>(&mut self, line: &'a str) -> Option<&'a str> {
        let inside = line.strip_prefix('(');
        let text = inside.unwrap_or(line);
        let (label, rest) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic())?);
        let rest = rest
            .strip_prefix(')')
            .or_else(|| rest.strip_prefix('.').filter(|_| inside.is_none()))?;
        if !rest.starts_with(char::is_whitespace) || label.is_empty() {
            return None;
        }
        let is_roman = label.len() < 6 && label.chars().all(|c| "ivxIVX".contains(c));
        let listed = self.comes_next(label);
        (listed || inside.is_none() && (label.len() == 1 || is_roman)).then_some(rest)
    }

    fn comes_next(&mut self, label: &str) -> bool {
        let next = self.romans + 1;
        if label == "a" || self.letters < 26 && label.as_bytes() == [b'a' + self.letters] {
            self.letters = label.as_bytes()[0] - b'a' + 1;
        } else if label == "i" {
            self.romans = 1;
        } else if label == "x".repeat(next / 10) + ROMAN_UNITS[next % 10] {
            self.romans = next;
        } else {
            return false;
        }
        true
    }
}

/// What follows `1.`, `(2)`, `3b)`, `4.1`, `Exercise 5:` or `Q6.`
fn after_number(line: &str) -> Option<&str> {
    let starts =
        |word: &&&str| line.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    let word = WORDS.iter().find(starts).copied().unwrap_or_default();
    let text = line[word.len()..].trim_start();
    let inside = text.strip_prefix(['(', '[']);
    let text = inside.unwrap_or(text);
    if !text.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    let has_stop = text[..text.len() - rest.len()].ends_with('.');
    if has_stop && inside.is_none() {
        return Some(rest.strip_prefix(')').unwrap_or(rest));
    }
    let rest = rest.strip_prefix(|c: char| c.is_ascii_lowercase()).unwrap_or(rest);
    if inside.is_some() {
        return rest.strip_prefix([')', ']']);
    }
    // `Q1 ∧ Q2` and `2 * x = y` are formulae, so a bare number must be followed by the start of one.
    let starts_formula = |c: char| c.is_alphabetic() || "¬~∀∃(⇒⊢⊨".contains(c);
    let is_bare = word != "q"
        && (rest.is_empty() && !word.is_empty()
            || rest.starts_with(char::is_whitespace)
                && rest.trim_start().starts_with(starts_formula));
    rest.strip_prefix(['.', ')', ':']).or(is_bare.then_some(rest))
}
