//! Walks the lexemes, knowing at each whether a formula, a term or an operator is due, and makes tokens.

use std::ops::Range;

use super::lexemes::{Content, DIAMOND, END, FOREIGN, Lexemes, RELATIONS, WORD, is_open};
use super::names::{Facts, Words, is_capital, is_keyword, is_one_letter};
use super::reading::{Doubts, Goal};
use crate::syntax::error::quoted;
use crate::syntax::token::{INFIXES, Spanned, Token};
use crate::syntax::{Connective, ParseError, Quantifier, Signature};

pub(super) type Walked<T = ()> = Result<T, ParseError>;

pub(super) struct Walk<'a, 'd> {
    pub text: &'a Lexemes<'a>,
    pub known: &'a Signature,
    pub doubts: &'a mut Doubts<'d>,
    pub facts: Facts,
    pub at: usize,
    /// How many glyphs of the lexeme here are taken already.
    pub taken: usize,
    pub tokens: Vec<Spanned>,
    /// How many of the open brackets hold terms.
    pub term_depth: usize,
    /// Whether a compact atom waits for the bracket of a function to close, as in `Rf(x)y`.
    pub in_compact_atom: bool,
    /// Whether the last atom started with a term.
    in_relation: bool,
    /// Each `if` that still waits for its `then`.
    conditions: Vec<usize>,
    /// The variables that this formula of the list has bound so far.
    pub bound: Words,
}

impl<'a, 'd> Walk<'a, 'd> {
    pub fn tokens(
        text: &'a Lexemes<'a>,
        goal: Goal,
        known: &'a Signature,
        doubts: &'a mut Doubts<'d>,
    ) -> Walked<Vec<Spanned>> {
        let (has_quantifier_symbols, has_relations) = (text.has("∀∃"), text.has(RELATIONS));
        let mut facts = Facts { has_quantifier_symbols, has_relations, ..Facts::default() };
        for at in (0..text.list.len()).filter(|&at| !text.is(at.wrapping_sub(1), "∀∃")) {
            facts.words.note(text.word(at), 0);
        }
        let (settled, tokens) = (doubts.warnings.len(), Vec::new());
        let mut walk = Self {
            text,
            known,
            doubts,
            facts,
            tokens,
            at: 0,
            taken: 0,
            term_depth: 0,
            in_compact_atom: false,
            in_relation: false,
            conditions: Vec::new(),
            bound: Words::default(),
        };
        // The first walk only gathers facts. What it trips over, the second may read.
        walk.run(goal).ok();
        walk.doubts.warnings.truncate(settled);
        walk.run(goal).map(|()| walk.tokens)
    }

    fn run(&mut self, goal: Goal) -> Walked {
        (self.at, self.taken, self.in_compact_atom, self.bound) = (0, 0, false, Words::default());
        self.conditions.clear();
        self.term_depth = usize::from(goal == Goal::Term);
        self.tokens.clear();
        while self.symbol() != END {
            let last = self.tokens.last().map(|last| &last.token);
            let is_named = matches!(last, Some(Token::Name(_))) && !self.follows_quantifier();
            match last {
                Some(Token::Predicate(_) | Token::Close(_) | Token::Top | Token::Bottom) => {
                    self.operator()?
                }
                _ if is_named => self.operator()?,
                _ if self.term_depth > 0 || last.is_some_and(Token::follows_term) => self.term()?,
                _ => self.formula()?,
            }
        }
        let Some(at) = self.conditions.pop() else { return Ok(()) };
        self.at = at;
        Err(self.error(2, "This “if” has no “then”.", "Write “if P then Q”, or P → Q."))
    }

    fn follows_quantifier(&self) -> bool {
        matches!(self.tokens[..], [.., Spanned { token: Token::Quantifier(_), .. }, _])
    }

    pub fn symbol(&self) -> char {
        self.text.symbol(self.at)
    }

    /// What is left of the word here.
    pub fn word(&self) -> &'a [char] {
        self.text.word(self.at).get(self.taken..).unwrap_or_default()
    }

    /// The source of the next `length` glyphs.
    pub fn span(&self, length: usize) -> Range<usize> {
        let start = self.text.list[self.at].glyphs.start + self.taken;
        self.text.source_of(start..start + length)
    }

    /// How many glyphs are left of the lexeme here.
    pub fn rest(&self) -> usize {
        self.text.list[self.at].glyphs.len() - self.taken
    }

    pub fn skip(&mut self, length: usize) {
        if length < self.rest() {
            self.taken += length;
        } else {
            (self.at, self.taken) = (self.at + 1, 0);
        }
    }

    pub fn take(&mut self, token: Token, length: usize) {
        self.tokens.push(Spanned { token, span: self.span(length) });
        self.skip(length);
    }

    /// Adds a token that the text leaves out, such as a bracket of `Rab`.
    pub fn imply(&mut self, token: Token) {
        let end = self.tokens.last().map_or(0, |last| last.span.end);
        self.tokens.push(Spanned { token, span: end..end });
    }

    pub fn error(&self, length: usize, problem: &str, advice: &str) -> ParseError {
        ParseError::new(self.text.source, self.span(length), problem, advice)
    }

    fn formula(&mut self) -> Walked {
        if self.quantifier()? {
            return Ok(());
        }
        let (text, word, next) = (self.text, self.word(), self.at + 1);
        let is_term = self.facts.has_relations && text.starts_relation(self.at);
        self.in_relation = is_term;
        if self.follows_quantifier() && text.is(self.at, "∈<≤") {
            let advice =
                "Write ∀x (x ∈ a → …) for “every x in a”, and ∃x (x ∈ a ∧ …) for “some x in a”.";
            return Err(self.error(self.rest(), "A quantifier takes no bound.", advice));
        }
        if self.symbol() != WORD {
            self.term_depth += usize::from(is_term && is_open(self.symbol()));
            return self.take_symbol();
        }
        let last = self.tokens.last().map(|last| &last.token);
        let opens = matches!(last, None | Some(Token::Comma | Token::Turnstile));
        let opens_clause = opens
            || matches!(
                last,
                Some(Token::Open(_) | Token::Dot | Token::Binary(Connective::Implies))
            );
        let is_name =
            is_term && !text.is_spaced(next) || text.has_arguments(self.at) && is_capital(word);
        let governs = !is_name && text.starts_formula(next);
        let is_bare = !is_term && !is_open(text.symbol(next));
        match word {
            _ if governs && is_keyword(word, "not") => self.take(Token::Not, 3),
            ['n', 'o', 't', 'A'..='Z'] => self.take(Token::Not, 3),
            _ if governs
                && opens_clause
                && !text.has_arguments(self.at)
                && (is_keyword(word, "either") || is_keyword(word, "both")) =>
            {
                self.skip(word.len());
            }
            _ if governs
                && opens_clause
                && is_keyword(word, "if")
                && !text.has_arguments(self.at) =>
            {
                self.conditions.push(self.at);
                self.take(Token::Open(')'), 2);
            }
            _ if is_bare && is_keyword(word, "true") => self.take(Token::Top, 4),
            _ if is_bare && is_keyword(word, "false") => self.take(Token::Bottom, 5),
            [sign @ ('T' | 'F')] if opens && self.is_sign() => {
                self.take(Token::Sign(*sign == 'T'), 1);
                self.at += usize::from(self.symbol() == ':');
            }
            _ => self.atom(is_term)?,
        }
        Ok(())
    }

    /// Whether the T or F here signs a formula, and is no predicate.
    fn is_sign(&self) -> bool {
        let (text, next) = (self.text, self.at + 1);
        let is_argument = match text.symbol(next) {
            WORD => {
                !is_capital(text.word(next))
                    && (is_one_letter(text.word(next)) || self.are_arguments(text.word(next)))
                    && !text.is(next + 1, "(w")
            }
            symbol => is_open(symbol) && text.content(next) == Content::Terms,
        };
        text.is(next, ":")
            || text.is_spaced(next)
                && text.starts_formula(next)
                && (!is_argument || text.starts_relation(next))
    }

    fn term(&mut self) -> Walked {
        if self.symbol() == WORD {
            return self.term_word();
        }
        self.term_depth += usize::from(is_open(self.symbol()));
        self.take_symbol()
    }

    fn operator(&mut self) -> Walked {
        let (word, last) = (self.word(), self.tokens.last().map(|last| &last.token));
        let is_head = matches!(last, Some(Token::Name(_) | Token::Predicate(_)));
        let ends_formula = self.term_depth == 0;
        let token = match self.symbol() {
            '(' | '[' | '{' if is_head => {
                self.term_depth += 1;
                return self.take_symbol();
            }
            ')' | ']' | '}' if self.term_depth > 0 => {
                self.term_depth -= 1;
                self.take_symbol()?;
                return self.resume_compact_atom();
            }
            '·' if !ends_formula => Token::Infix(&INFIXES[1], false),
            '.' if self.text.is_full_stop(self.at) => {
                self.doubt_label();
                Token::Comma
            }
            '=' | '+' | '*' if ends_formula && !self.in_relation => {
                let typed = quoted(&self.text.source[self.span(self.rest())]);
                let problem = format!("{typed} stands between terms, but it follows a formula.");
                let advice = "Between formulae, write ↔ for “equals”, ∨ for “or” and ∧ for “and”.";
                return Err(self.error(self.rest(), &problem, advice));
            }
            '·' | '.' if ends_formula => Token::Binary(Connective::And),
            DIAMOND if ends_formula && !self.in_relation => Token::Binary(Connective::Iff),
            ',' if !self.conditions.is_empty()
                && is_keyword(self.text.word(self.at + 1), "then") =>
            {
                self.at += 1;
                return Ok(());
            }
            WORD if is_keyword(word, "then") && self.conditions.pop().is_some() => {
                self.imply(Token::Close(')'));
                Token::Binary(Connective::Implies)
            }
            WORD if word[0] == 'v' || word == ['V'] || word[0] == 'V' && self.taken > 0 => {
                self.take(Token::Binary(Connective::Or), 1);
                return Ok(());
            }
            // The parser will say what is missing before this word.
            WORD => return self.take_name(word.len()),
            _ => return self.take_symbol(),
        };
        self.take(token, self.rest());
        Ok(())
    }

    /// The letter of `A. P → Q` is a premise, unless it labels the line.
    fn doubt_label(&mut self) {
        let (text, letter) = (self.text, self.at.wrapping_sub(1));
        if matches!(text.word(letter), ['A'..='H']) && text.list[letter].starts_line {
            let span = text.span(letter).start..text.span(self.at).end;
            let message = format!("{} was read as a premise.", quoted(&text.source[span.clone()]));
            self.doubts.warn(span.clone(), &message, &[("Read it as a label", &[(span, "")])]);
        }
    }

    pub fn take_symbol(&mut self) -> Walked {
        if self.term_depth == 0 && self.text.is(self.at, ",⊢") {
            self.bound = Words::default();
        }
        let infix = |index: usize, struck| Token::Infix(&INFIXES[index], struck);
        let token = match self.symbol() {
            '¬' | '!' => Token::Not,
            '∧' => Token::Binary(Connective::And),
            '∨' => Token::Binary(Connective::Or),
            '→' => Token::Binary(Connective::Implies),
            '↔' => Token::Binary(Connective::Iff),
            '∀' => Token::Quantifier(Quantifier::Forall),
            '∃' => Token::Quantifier(Quantifier::Exists),
            '⊤' => Token::Top,
            '⊥' => Token::Bottom,
            '=' => Token::Equals,
            '≠' | DIAMOND => Token::Differs,
            '+' => infix(0, false),
            '*' => infix(1, false),
            '<' => infix(2, false),
            '≤' => infix(3, false),
            symbol @ ('∈' | '∉') => infix(4, symbol == '∉'),
            symbol @ ('⊆' | '⊈') => infix(5, symbol == '⊈'),
            '(' => Token::Open(')'),
            '[' => Token::Open(']'),
            '{' => Token::Open('}'),
            symbol @ (')' | ']' | '}') => Token::Close(symbol),
            ',' => Token::Comma,
            '⊢' => Token::Turnstile,
            symbol => {
                let typed = quoted(&self.text.source[self.span(self.rest())]);
                let advice = match symbol {
                    '≥' => "Turn the two round, and write ≤.",
                    ':' => "If it is the turnstile, write ⊢. Otherwise remove it.",
                    FOREIGN if self.rest() == 2 => "Turn the conditional round, and write =>.",
                    FOREIGN => "Give the operation a name, as in f(a,b).",
                    _ => "Remove it.",
                };
                return Err(self.error(
                    self.rest(),
                    &format!("{typed} has no meaning here."),
                    advice,
                ));
            }
        };
        self.take(token, self.rest());
        Ok(())
    }
}
