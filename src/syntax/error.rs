use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

/// Why a text could not be read: where, what is wrong there, and how to mend it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ParseError {
    /// The bytes of the text that are at fault. The range is empty where something is missing.
    pub span: Range<usize>,
    /// A second place that takes part: a symbol's first use, or the bracket that was left open.
    pub related: Option<Range<usize>>,
    /// What was expected and what was found, as a sentence.
    pub problem: String,
    /// How to mend it, as a sentence.
    pub advice: String,
    /// The place in words, such as "column 7" or "line 2, column 7".
    pub place: String,
}

impl ParseError {
    pub(crate) fn new(source: &str, span: Range<usize>, problem: &str, advice: &str) -> Self {
        let place = place(source, span.start);
        Self { span, related: None, problem: problem.into(), advice: advice.into(), place }
    }

    pub(crate) fn with_related(self, related: Range<usize>) -> Self {
        Self { related: Some(related), ..self }
    }

    /// The faulty line of `source`, shortened if it is long, over a line that marks the place.
    pub fn excerpt(&self, source: &str) -> String {
        const CONTEXT: usize = 40;
        let (before, rest) = source.split_at_checked(self.span.start).unwrap_or((source, ""));
        let before = before.rsplit('\n').next().unwrap_or_default();
        let rest = rest.lines().next().unwrap_or_default();
        let skipped = before.chars().count().saturating_sub(CONTEXT);
        let visible = |c: char| if c.is_control() { ' ' } else { c };
        let mut line = String::from(if skipped > 0 { "…" } else { "" });
        line.extend(before.chars().skip(skipped).map(visible));
        let indent = " ".repeat(line.chars().count());
        line.extend(rest.chars().take(CONTEXT).map(visible));
        if rest.chars().nth(CONTEXT).is_some() {
            line.push('…');
        }
        let marked = rest.char_indices().take_while(|&(at, _)| at < self.span.len()).count();
        format!("{line}\n{indent}{}", "^".repeat(marked.clamp(1, CONTEXT)))
    }
}

/// Names a byte offset as a person would count it.
pub(crate) fn place(source: &str, offset: usize) -> String {
    let before = source.get(..offset).unwrap_or(source);
    let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
    if source.trim_end().contains('\n') {
        format!("line {}, column {column}", before.bytes().filter(|&b| b == b'\n').count() + 1)
    } else {
        format!("column {column}")
    }
}

/// A piece of the user's text in quotation marks, shortened if it is long.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(30) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "At {}: {} {}", self.place, self.problem, self.advice)
    }
}

impl std::error::Error for ParseError {}
