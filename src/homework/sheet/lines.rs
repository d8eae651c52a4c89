//! A sheet of plain text: which lines make an exercise.

use super::entry::{Entry, Tag, split_points};
use super::numbering::Numbering;
use crate::syntax::{Connective, Notation};

/// What can only announce a conclusion.
const THEREFORE: [&str; 18] = [
    "∴",
    "/∴",
    "/ ∴",
    "//",
    "/ ",
    ".:",
    ":.",
    "\\therefore",
    "therefore",
    "conclusion:",
    "so ",
    "so,",
    "hence ",
    "hence,",
    "thus ",
    "thus,",
    "ergo ",
    "ergo,",
];
/// What may also open a sequent that has no premise.
const TURNSTILES: [&str; 9] = ["⊢", "⊨", "⊧", "├", "|-", "|=", "\\vdash", "\\models", "\\vDash"];
/// Turnstiles, unless another stands in the same argument.
const ARROWS: [&str; 3] = ["⇒", "⟹", "=>"];

const UNMARKED: &str = "Each line of this paragraph was read as an exercise of its own. \
    If they are one argument, put ∴ before its conclusion.";
const JOINED: &str = "This line and the next were read as one argument. \
    If they are two exercises, put a blank line between them.";
const DASH: &str = "The dash at the start was read as a negation. If it is a bullet, remove it.";

/// A line without its label.
struct Line {
    number: usize,
    text: String,
}

/// The entries of a text whose lines end in `\n`.
pub fn entries(text: &str) -> Vec<Entry> {
    let paragraphs = paragraphs(text);
    let parted = paragraphs.iter().filter(|lines| lines.len() > 1).count() > 1;
    let mut entries = Vec::new();
    for lines in paragraphs {
        let first = entries.len();
        read_paragraph(&lines, &mut entries);
        let Some((last, above @ [_, ..])) = lines.split_last() else { continue };
        let could_be_one = above.iter().all(|line| is_bare(&line.text) && !has_arrow(&line.text))
            && Tag::split(&last.text).is_none();
        match entries.len() - first {
            read if could_be_one && parted && read == lines.len() => {
                entries[first].doubt = Some(UNMARKED)
            }
            1 if could_be_one
                && !parted
                && above.len() == 1
                && opens_with_turnstile(&last.text) =>
            {
                entries[first].doubt = Some(JOINED)
            }
            _ => {}
        }
    }
    for entry in entries.iter_mut().filter(|entry| entry.tag.is_exercise()) {
        if entry.tag == Tag::Valid && entry.text.starts_with("- ") {
            entry.doubt = Some(DASH);
        }
        let (text, points) = split_points(&entry.text);
        (entry.text, entry.points) =
            (text.trim_end_matches(['.', ';', ',', ' ']).to_owned(), points);
    }
    entries
}

/// The runs of lines between blank lines. A line that is no exercise stands alone.
fn paragraphs(text: &str) -> Vec<Vec<Line>> {
    let lines: Vec<&str> = text.split('\n').map(trim).collect();
    // A dash is a negation, unless it opens every exercise.
    let mut listed = lines.iter().filter(|line| {
        !line.is_empty() && Tag::split(line).is_none_or(|(tag, _)| tag.is_exercise())
    });
    let dashes = listed.clone().count() > 1 && listed.all(|line| line.starts_with("- "));
    let mut numbering = Numbering::default();
    let mut paragraphs: Vec<Vec<Line>> = Vec::new();
    let mut open: Vec<Line> = Vec::new();
    for (index, line) in lines.into_iter().enumerate() {
        let text = numbering.strip(line.strip_prefix("- ").filter(|_| dashes).unwrap_or(line));
        let stands_alone = Tag::split(text)
            .is_some_and(|(tag, rest)| !(tag.is_exercise() || tag == Tag::Key && rest.is_empty()));
        let line = Line { number: index + 1, text: text.to_owned() };
        if text.is_empty() || stands_alone {
            paragraphs.push(std::mem::take(&mut open));
            paragraphs.extend(stands_alone.then(|| vec![line]));
        } else if let Some(last) = open.last_mut().filter(|last| runs_on(&last.text, text)) {
            last.text.extend([" ", text]);
        } else {
            open.push(line);
        }
    }
    paragraphs.push(open);
    paragraphs.retain(|lines| !lines.is_empty());
    paragraphs
}

pub fn trim(line: &str) -> &str {
    line.trim_matches(|c: char| {
        c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}'..='\u{200F}')
    })
}

/// The connectives of every notation, but for `|`, which also starts a turnstile.
fn connectives() -> impl Iterator<Item = &'static str> {
    let spellings = |&by| Notation::ALL.map(|notation| notation.connective(by));
    Connective::ALL.iter().flat_map(spellings).filter(|&sign| sign != "|")
}

/// Whether a line was broken in the middle of an exercise.
fn runs_on(line: &str, next: &str) -> bool {
    // Only the end is searched, so that a long chain of broken lines is not read again for each.
    let end = &line[line.floor_char_boundary(line.len().saturating_sub(400))..];
    let lists_on = end.ends_with(',') && !has_turnstile(end) && !has_arrow(end);
    let is_broken = connectives().any(|sign| next.starts_with(sign))
        || connectives().any(|sign| end.ends_with(sign)) && !has_turnstile(end) && !has_arrow(end);
    (lists_on || is_broken || next.starts_with("::")) && Tag::split(next).is_none()
}

fn read_paragraph(lines: &[Line], entries: &mut Vec<Entry>) {
    let mut rest = lines;
    while let Some(line) = rest.first() {
        let (tag, text) = Tag::split(&line.text).unwrap_or((Tag::Valid, &line.text));
        let bare = rest[1..].iter().take_while(|line| is_bare(&line.text)).count();
        let taken = if let Some((argument, taken)) = argument(tag, text, rest, bare, lines.len()) {
            entries.push(Entry::new(line.number, Tag::Valid, &argument));
            taken
        } else if text.is_empty() && tag != Tag::Valid {
            let separator = if tag == Tag::Key { "\n" } else { ", " };
            entries.push(Entry::new(line.number, tag, &join(&rest[1..=bare], separator)));
            bare + 1
        } else {
            // An argument may yet start after the last sequent of a run of bare lines, but nowhere else in it.
            let last_sequent = rest[..=bare].iter().rposition(|line| has_arrow(&line.text));
            let taken = if is_bare(&line.text) { last_sequent.unwrap_or(bare) + 1 } else { 1 };
            if !is_rule(text) {
                entries.push(Entry::new(line.number, tag, text));
            }
            let others = rest[1..taken].iter();
            entries.extend(others.map(|line| Entry::new(line.number, Tag::Valid, &line.text)));
            taken
        };
        rest = &rest[taken..];
    }
}

/// The argument that starts on the first of `lines`, written on one line, and how many lines it takes.
fn argument(
    tag: Tag,
    first: &str,
    lines: &[Line],
    bare: usize,
    paragraph: usize,
) -> Option<(String, usize)> {
    if tag != Tag::Valid || !is_bare(first) {
        return None;
    }
    let (above, below) = lines[1..].split_at(bare);
    let mut premises = [first, &join(above, ", ")].join(", ");
    let marked = below.first()?.text.as_str();
    let is_implication = (has_turnstile(marked) || after(marked, &THEREFORE).is_some())
        && !has(&premises, &["→", "->", "⊃"]);
    if has_arrow(&premises) && !is_implication {
        return None;
    }
    let is_whole_paragraph = bare + 2 == paragraph;
    let turnstile = after(marked, &TURNSTILES).or_else(|| after(marked, &ARROWS));
    let (conclusion, taken) =
        match after(marked, &THEREFORE).or(turnstile.filter(|_| is_whole_paragraph)) {
            Some(conclusion) if !conclusion.is_empty() => (conclusion, bare + 2),
            found if found.is_some() || is_rule(marked) || turnstile == Some("") => {
                let next = &below.get(1)?.text;
                let conclusion = after(next, &THEREFORE).or_else(|| after(next, &TURNSTILES));
                (conclusion.or(is_bare(next).then_some(next))?, bare + 3)
            }
            // Copi's layout: the conclusion stands beside the last premise.
            _ => {
                let (premise, conclusion) = beside(marked)?;
                let is_last_premise = is_whole_paragraph && !is_list(premise);
                if !(is_last_premise || marked.contains('/') && marked.contains('∴')) {
                    return None;
                }
                premises.extend([", ", premise]);
                (conclusion, bare + 2)
            }
        };
    let premises = premises.replace(", , ", ", ");
    Some((format!("{} ⊢ {conclusion}", premises.trim_matches([',', ' '])), taken))
}

/// Parts `P / Q`, `P / ∴ Q` or `P ∴ Q`.
fn beside(line: &str) -> Option<(&str, &str)> {
    let at =
        [" / ", "//", "/∴", "/ ∴", "∴", "\t/"].iter().filter_map(|sign| line.find(sign)).min()?;
    let conclusion = line[at..].trim_start_matches([' ', '\t', '/', '∴']);
    Tag::split(line).is_none().then_some((&line[..at], conclusion))
}

/// Whether it has a comma outside all brackets.
fn is_list(text: &str) -> bool {
    let mut depth = 0;
    text.chars().any(|sign| {
        depth += i32::from(sign == '(') - i32::from(sign == ')');
        sign == ',' && depth == 0
    })
}

fn join(lines: &[Line], separator: &str) -> String {
    lines.iter().map(|line| line.text.as_str()).collect::<Vec<_>>().join(separator)
}

/// Whether it could be a premise. One with ⇒ inside could, since ⇒ is an implication in some books.
fn is_bare(text: &str) -> bool {
    !(Tag::split(text).is_some() || is_rule(text) || has_turnstile(text))
        && after(text, &ARROWS).is_none()
        && after(text, &THEREFORE).is_none()
}

fn has_turnstile(text: &str) -> bool {
    has(text, &TURNSTILES) || has(text, &["∴", "therefore", "//", " / ", "\t/"])
}

fn opens_with_turnstile(text: &str) -> bool {
    after(text, &TURNSTILES).or_else(|| after(text, &ARROWS)).is_some()
}

pub fn is_sequent(text: &str) -> bool {
    has_turnstile(text) || has_arrow(text)
}

fn has_arrow(text: &str) -> bool {
    text.split("<=>").any(|part| has(part, &ARROWS))
}

/// A line drawn between premises and conclusion.
fn is_rule(text: &str) -> bool {
    text.chars().all(|c| "-_=—–─━‾".contains(c)) && (text.len() >= 3)
}

fn has(text: &str, signs: &[&str]) -> bool {
    signs.iter().any(|sign| text.contains(sign))
}

fn after<'a>(text: &'a str, signs: &[&str]) -> Option<&'a str> {
    let starts =
        |sign: &&&str| text.get(..sign.len()).is_some_and(|start| start.eq_ignore_ascii_case(sign));
    signs
        .iter()
        .find(starts)
        .map(|sign| text[sign.len()..].trim_start_matches([',', ':', ' ', '\t']))
}
