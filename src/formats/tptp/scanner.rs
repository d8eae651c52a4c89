//! TPTP's tokens.

use std::ops::Range;

use crate::syntax::ParseError;

/// The error is boxed to keep the frames of deeply nested formulae small.
pub(super) type Read<T> = Result<T, Box<ParseError>>;

const OPERATORS: [&str; 7] = ["<=>", "<~>", "=>", "<=", "~|", "~&", "!="];

/// Whether a text starts as a TPTP problem does, in any of TPTP's languages.
pub fn is_problem(text: &str) -> bool {
    let start = without_comments(text).unwrap_or_default();
    let follows = |keyword| {
        start
            .strip_prefix(keyword)
            .is_some_and(|rest| without_comments(rest).is_ok_and(|rest| rest.starts_with('(')))
    };
    ["fof", "cnf", "tff", "thf", "tcf", "tpi", "include"].into_iter().any(follows)
}

/// The text after any spaces and comments, or else the comment that never ends.
fn without_comments(mut text: &str) -> Result<&str, &str> {
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        // The prover E writes its comments after #.
        if text.starts_with(['%', '#']) {
            text = text.split_once(['\n', '\r']).map_or("", |(_, rest)| rest);
        } else if let Some(comment) = text.strip_prefix("/*") {
            text = comment.split_once("*/").ok_or(text)?.1;
        } else {
            return Ok(text);
        }
    }
}

pub(super) struct Scanner<'a> {
    pub source: &'a str,
    /// The token that comes next. It is empty at the end.
    pub span: Range<usize>,
}

impl<'a> Scanner<'a> {
    pub fn new(source: &'a str) -> Read<Self> {
        let mut scanner = Self { source, span: 0..0 };
        scanner.next().map(|_| scanner)
    }

    pub fn peek(&self) -> &'a str {
        &self.source[self.span.clone()]
    }

    pub fn next(&mut self) -> Read<&'a str> {
        let (source, taken) = (self.source, self.peek());
        let endless = |rest: &str, what: &str, advice| {
            let start = source.len() - rest.len();
            Box::new(ParseError::new(
                source,
                start..start + 1,
                &format!("This {what} never ends."),
                advice,
            ))
        };
        let rest = without_comments(&source[self.span.end..])
            .map_err(|rest| endless(rest, "comment", "Close it with */."))?;
        let length = token_length(rest)
            .ok_or_else(|| endless(rest, "quotation", "Close it on the same line."))?;
        let start = source.len() - rest.len();
        self.span = start..start + length;
        Ok(taken)
    }

    pub fn eat(&mut self, token: &str) -> Read<bool> {
        if self.peek() == token { self.next().map(|_| true) } else { Ok(false) }
    }

    pub fn expect(&mut self, token: &str, advice: &str) -> Read<()> {
        if self.eat(token)? {
            Ok(())
        } else {
            Err(self.expected(&format!("“{token}”"), advice))
        }
    }

    pub fn expected(&self, what: &str, advice: &str) -> Box<ParseError> {
        match self.peek() {
            "" => self.error(&format!("Expected {what}, but the file ends here."), advice),
            _ => self.error(&format!("Expected {what}, but found {}.", self.quote()), advice),
        }
    }

    pub fn quote(&self) -> String {
        crate::syntax::quoted(self.peek())
    }

    pub fn error(&self, problem: &str, advice: &str) -> Box<ParseError> {
        Box::new(ParseError::new(self.source, self.span.clone(), problem, advice))
    }
}

fn token_length(text: &str) -> Option<usize> {
    let Some(first) = text.chars().next() else { return Some(0) };
    let run = |from: usize, fits: fn(char) -> bool| {
        text[from..].find(|c| !fits(c)).map_or(text.len(), |end| from + end)
    };
    Some(match first {
        '\'' | '"' => {
            let mut escaped = false;
            let ends = |c: char| {
                let ends = c == first && !escaped || c == '\n';
                escaped = c == '\\' && !escaped;
                ends
            };
            let end = 1 + text[1..].find(ends)?;
            text[end..].starts_with(first).then_some(end + 1)?
        }
        '0'..='9' | '+' | '-'
            if text[usize::from(!first.is_ascii_digit())..]
                .starts_with(|c: char| c.is_ascii_digit()) =>
        {
            run(1, |c| c.is_ascii_digit() || matches!(c, '.' | '/' | 'e' | 'E'))
        }
        '$' | 'a'..='z' | 'A'..='Z' => {
            run(1, |c| c.is_ascii_alphanumeric() || matches!(c, '_' | '$'))
        }
        _ => OPERATORS
            .iter()
            .find(|operator| text.starts_with(**operator))
            .map_or(first.len_utf8(), |operator| operator.len()),
    })
}
