//! Likely slips in a text that reads well: unbound variables, idle quantifiers, missing brackets.

use std::ops::Range;

use super::reading::Doubts;
use crate::syntax::error::quoted;
use crate::syntax::token::{Spanned, Token, partners};
use crate::syntax::{Connective, MAX_NESTING, Name, Notation, Signature};

/// A quantifier whose scope is open, or has just closed.
struct Binder<'a> {
    name: &'a Name,
    /// The quantifier's token.
    at: usize,
    /// The token after its scope.
    end: usize,
    is_used: bool,
}

struct Slips<'a, 'd> {
    tokens: &'a [Spanned],
    partners: Vec<usize>,
    doubts: &'a mut Doubts<'d>,
}

pub(super) fn find(tokens: &[Spanned], known: &Signature, doubts: &mut Doubts<'_>) {
    let mut slips = Slips { tokens, partners: partners(tokens), doubts };
    slips.variables(known);
    slips.groupings();
}

impl<'a> Slips<'a, '_> {
    fn token(&self, at: usize) -> &'a Token {
        self.tokens.get(at).map_or(&Token::End, |spanned| &spanned.token)
    }

    fn source(&self, tokens: Range<usize>) -> &str {
        let bytes = self.before(tokens.start).start..self.after(tokens.end).end;
        self.doubts.source.get(bytes).unwrap_or_default()
    }

    /// The empty place before a token.
    fn before(&self, at: usize) -> Range<usize> {
        let start = self.tokens.get(at).map_or(self.doubts.source.len(), |token| token.span.start);
        start..start
    }

    /// The empty place after the token before `end`.
    fn after(&self, end: usize) -> Range<usize> {
        let end = self.tokens[end.clamp(1, self.tokens.len()) - 1].span.end;
        end..end
    }

    /// Where the operand that starts at `at` ends: at the first connective no tighter than `limit`.
    fn end_of(&self, mut at: usize, mut limit: Option<Connective>) -> usize {
        loop {
            match self.token(at) {
                Token::Open(_) => at = self.partners[at],
                Token::Dot => limit = None,
                Token::Binary(by) if limit.is_some_and(|limit| *by >= limit) => return at,
                Token::Close(_) | Token::Comma | Token::Turnstile | Token::End => return at,
                _ => {}
            }
            at += 1;
        }
    }

    fn quantifier(&self, at: usize) -> String {
        let Token::Quantifier(by) = self.token(at) else { return String::new() };
        format!("{}{}", Notation::Paper.quantifier(*by), self.source(at + 1..at + 2))
    }

    fn variables(&mut self, known: &Signature) {
        let (mut open, mut closed) = (Vec::<Binder<'_>>::new(), Vec::new());
        let (mut start, mut end) = (0, self.end_of(0, None));
        for at in 0..=self.tokens.len() {
            while let Some(binder) = open.pop_if(|binder| binder.end <= at) {
                if !binder.is_used {
                    let message = format!(
                        "{} binds nothing: its variable does not occur in its scope.",
                        self.quantifier(binder.at)
                    );
                    self.doubts.warn(
                        self.before(binder.at).start..self.after(binder.at + 2).end,
                        &message,
                        &[],
                    );
                }
                closed.push(binder);
            }
            if self.doubts.is_full() || open.len() > MAX_NESTING || closed.len() > 2 * MAX_NESTING {
                return;
            }
            if at > end {
                (start, end) = (at, self.end_of(at, None));
                closed.clear();
            }
            let Token::Name(name) = self.token(at) else { continue };
            if matches!(self.token(at.wrapping_sub(1)), Token::Quantifier(_)) {
                if open.iter().any(|binder| binder.name == name) {
                    let message = format!(
                        "{} stands inside another quantifier over {name}, and hides it.",
                        self.quantifier(at - 1)
                    );
                    self.doubts.warn(self.tokens[at].span.clone(), &message, &[]);
                }
                self.colon(at + 1);
                let end = self.end_of(at, Some(Connective::And));
                open.push(Binder { name, at: at - 1, end, is_used: false });
            } else if let Some(binder) = open.iter_mut().rfind(|binder| binder.name == name) {
                binder.is_used = true;
            } else if !matches!(self.token(at + 1), Token::Open(_)) && known.get(name).is_none() {
                let earlier = closed.iter().rfind(|binder| binder.name == name);
                if earlier.is_some()
                    || name.is_letter() && name.as_str().starts_with(|c| ('u'..='z').contains(&c))
                {
                    self.unbound(at, earlier.map(|binder| binder.at), start..end);
                }
            }
        }
    }

    fn unbound(&mut self, at: usize, earlier: Option<usize>, formula: Range<usize>) {
        let (span, name) = (self.tokens[at].span.clone(), self.source(at..at + 1).to_owned());
        let Some(quantifier) = earlier else {
            let message = format!("No quantifier binds {name}, so it was read as a constant.");
            if !self.doubts.warnings.iter().any(|warning| warning.message == message) {
                let (label, prefix) = (format!("Put ∀{name} in front"), format!("∀{name} ("));
                let edits = [
                    (self.opening(formula.start), prefix.as_str()),
                    (self.after(formula.end), ")"),
                ];
                self.doubts.warn(span, &message, &[(&label, &edits)]);
            }
            return;
        };
        let binder = self.quantifier(quantifier);
        let message =
            format!("This {name} is outside the scope of {binder}, so it was read as a constant.");
        let end = self.end_of(quantifier, None);
        let edits = [(self.opening(self.scope_start(quantifier)), "("), (self.after(end), ")")];
        let label = format!("Extend {binder} over it");
        self.doubts.warn(span, &message, &[(label.as_str(), &edits[..])][..usize::from(at < end)]);
    }

    /// The first token after a run of quantifiers.
    fn scope_start(&self, mut at: usize) -> usize {
        while matches!(self.token(at), Token::Quantifier(_)) {
            at += 2;
        }
        at
    }

    /// The place before an operand, and before the bracket that `(∀x)` starts with.
    fn opening(&self, at: usize) -> Range<usize> {
        let from = if at == 0 { 0 } else { self.after(at).end };
        let place = self.before(at);
        let gap = self.doubts.source.get(from..place.start).unwrap_or_default();
        let start = place.start - usize::from(gap.ends_with('('));
        start..start
    }

    /// A dot gives the widest scope by convention. After a colon or a comma, books differ.
    fn colon(&mut self, at: usize) {
        let is_doubtful =
            self.token(at) == &Token::Dot && matches!(self.source(at..at + 1), ":" | ",");
        if is_doubtful
            && matches!(self.token(self.end_of(at + 1, Some(Connective::And))), Token::Binary(_))
        {
            let message = format!(
                "The scope of {} was read as running as far as it can.",
                self.quantifier(at - 2)
            );
            let span = self.tokens[at].span.clone();
            self.doubts.warn(
                span.clone(),
                &message,
                &[("Keep it to the first part", &[(span, " ")])],
            );
        }
    }

    /// Warns of `A ∧ B ∨ C` and `A → B → C`. That ∧ and ∨ bind tighter than → needs no warning.
    fn groupings(&mut self) {
        let mut levels = vec![Level::default()];
        for at in 0..self.tokens.len() {
            let fresh = Level { starts: [at + 1; 2], last: [None; 2] };
            match (self.token(at), levels.last_mut()) {
                _ if self.doubts.is_full() => return,
                (Token::Open(_), _) => levels.push(fresh),
                (Token::Close(_), _) => drop(levels.pop()),
                (Token::Comma | Token::Turnstile | Token::Dot | Token::Sign(_), Some(level)) => {
                    *level = fresh
                }
                (&Token::Binary(by), Some(level)) => {
                    let kind = usize::from(by > Connective::Or);
                    if let Some((first, known)) = level.last[kind].replace((at, by)) {
                        if kind == 1 || known != by {
                            self.grouping(level.starts[kind], (first, known), (at, by));
                        }
                        if kind == 1 {
                            level.starts[1] = first + 1;
                        }
                    }
                    if kind == 1 {
                        (level.starts[0], level.last[0]) = (at + 1, None);
                    }
                }
                _ => {}
            }
        }
    }

    fn grouping(&mut self, start: usize, first: (usize, Connective), second: (usize, Connective)) {
        let symbol = |by| Notation::Paper.connective(by);
        let (left, right) = (symbol(first.1), symbol(second.1));
        let shapes = [format!("(A {left} B) {right} C"), format!("A {left} (B {right} C)")];
        let taken = usize::from(first.1 >= second.1);
        let message = format!(
            "With no brackets, {} was read as {}.",
            quoted(&format!("A {left} B {right} C")),
            shapes[taken]
        );
        if self.doubts.warnings.iter().any(|warning| warning.message == message) {
            return;
        }
        let limit = if second.1 > Connective::Or { Connective::Implies } else { Connective::And };
        let end = self.end_of(second.0 + 1, Some(limit));
        let edits = [
            [(self.opening(start), "("), (self.after(second.0), ")")],
            [(self.opening(first.0 + 1), "("), (self.after(end), ")")],
        ];
        let labels =
            [format!("Read it as {}", shapes[1 - taken]), "Keep it, and add the brackets".into()];
        let mends = [(labels[0].as_str(), &edits[1 - taken][..]), (&labels[1], &edits[taken])];
        self.doubts.warn(self.tokens[second.0].span.clone(), &message, &mends);
    }
}

/// One level of brackets. Index 0 is for ∧ and ∨, and index 1 for the arrows.
#[derive(Default)]
struct Level {
    /// Where the left operand of the last such connective starts.
    starts: [usize; 2],
    last: [Option<(usize, Connective)>; 2],
}
