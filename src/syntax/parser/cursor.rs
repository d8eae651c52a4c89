//! The parser's state, and the errors that every part of the grammar can meet.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::syntax::error::{place, quoted};
use crate::syntax::token::{Spanned, Token, partners};
use crate::syntax::{MAX_NESTING, Name, ParseError};

/// The error is boxed to keep the frames of deeply nested terms small.
pub(super) type Parsed<T> = Result<T, Box<ParseError>>;

pub(in crate::syntax) struct Parser<'a> {
    source: &'a str,
    /// Never empty: the last is `End`.
    tokens: Vec<Spanned>,
    partners: Vec<usize>,
    pub(super) at: usize,
    /// The variables of the quantifiers around this place, outermost first.
    pub(super) bound: Vec<Name>,
    pub(super) max_nesting: usize,
    /// Each symbol's arity, and the token of its first use.
    arities: BTreeMap<Name, (usize, usize)>,
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a str, mut tokens: Vec<Spanned>) -> Self {
        let end = tokens.last().map_or(0, |last| last.span.end);
        tokens.push(Spanned { token: Token::End, span: end..end });
        Self {
            source,
            partners: partners(&tokens),
            tokens,
            at: 0,
            bound: Vec::new(),
            max_nesting: MAX_NESTING,
            arities: BTreeMap::new(),
        }
    }

    pub(super) fn token(&self, index: usize) -> &Token {
        self.tokens.get(index).map_or(&Token::End, |spanned| &spanned.token)
    }

    pub(super) fn peek(&self) -> &Token {
        self.token(self.at)
    }

    pub(super) fn eat(&mut self, token: &Token) -> bool {
        let found = self.peek() == token;
        self.at += usize::from(found);
        found
    }

    /// The token after the bracket that closes the one here.
    pub(super) fn after_brackets(&self) -> &Token {
        self.token(self.partners[self.at] + 1)
    }

    fn span(&self, index: usize) -> Range<usize> {
        self.tokens[index.min(self.tokens.len() - 1)].span.clone()
    }

    pub(super) fn quote(&self, index: usize) -> String {
        quoted(&self.source[self.span(index)])
    }

    pub(super) fn error(&self, index: usize, problem: &str, advice: &str) -> Box<ParseError> {
        Box::new(ParseError::new(self.source, self.span(index), problem, advice))
    }

    pub(super) fn expected(&self, what: &str, advice: &str) -> Box<ParseError> {
        let after = match self.at.checked_sub(1) {
            Some(last) if !self.span(last).is_empty() => format!(" after {}", self.quote(last)),
            _ => String::new(),
        };
        let found = match self.peek() {
            Token::End if self.at == 0 => "the text is empty".into(),
            Token::End => "the text ends here".into(),
            _ if self.source[self.span(self.at)].trim().is_empty() => "the line ends here".into(),
            _ => format!("found {}", self.quote(self.at)),
        };
        self.error(self.at, &format!("Expected {what}{after}, but {found}."), advice)
    }

    /// Takes the bracket that closes the one at `opening`. `others` names what else could come.
    pub(super) fn close(&mut self, opening: usize, others: &str) -> Parsed<()> {
        let &Token::Open(shape) = self.token(opening) else { return Ok(()) };
        if self.eat(&Token::Close(shape)) {
            return Ok(());
        }
        let opened = place(self.source, self.span(opening).start);
        let advice = format!("Close the bracket that opens at {opened} with “{shape}”.");
        let error = self.expected(&format!("{others} or “{shape}”"), &advice);
        Err(Box::new(error.with_related(self.span(opening))))
    }

    pub(super) fn check_nesting(&self, nesting: usize) -> Parsed<()> {
        if nesting <= self.max_nesting {
            return Ok(());
        }
        let problem = format!("This nests too deeply: the limit is {MAX_NESTING} levels.");
        Err(self.error(self.at, &problem, "Split the formula into several shorter ones."))
    }

    /// Records that the symbol at token `index` takes `arity` arguments.
    pub(super) fn declare(&mut self, name: &Name, arity: usize, index: usize) -> Parsed<()> {
        let known = *self.arities.entry(name.clone()).or_insert((arity, index));
        if known.0 == arity {
            return Ok(());
        }
        // In f(f(a,b)) the inner use is recorded first, though it stands second.
        let (first, second) =
            if known.1 < index { (known, (arity, index)) } else { ((arity, index), known) };
        let describe = |(arity, index): (usize, usize)| {
            let place = place(self.source, self.span(index).start);
            match arity {
                0 => format!("no arguments at {place}"),
                1 => format!("1 argument at {place}"),
                _ => format!("{arity} arguments at {place}"),
            }
        };
        let name = quoted(name.as_str());
        let problem = format!("{name} has {}, but {}.", describe(first), describe(second));
        let advice = "Give it the same number of arguments everywhere, or rename one of the two.";
        Err(Box::new(self.error(second.1, &problem, advice).with_related(self.span(first.1))))
    }
}
