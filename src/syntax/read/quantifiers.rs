//! The spellings of quantifiers: `∀x`, `(∀x)`, `(x)`, `Ax`, `forall x.`, `∀x,y` and `![X]:`.

use std::ops::Range;

use super::lexemes::{Content, HORIZON, WORD, is_open};
use super::names::{
    Letters, first_letter, is_capital, is_keyword, is_one_letter, is_small, is_variable_letter,
};
use super::walk::{Walk, Walked};
use crate::syntax::Quantifier::{self, Exists, Forall};
use crate::syntax::token::{Spanned, Token};

const KEYWORDS: [(&str, Quantifier); 6] = [
    ("forall", Forall),
    ("all", Forall),
    ("every", Forall),
    ("exists", Exists),
    ("exist", Exists),
    ("some", Exists),
];

fn by_letter(word: &[char]) -> Option<Quantifier> {
    match word {
        ['A', ..] => Some(Forall),
        ['E', ..] => Some(Exists),
        _ => None,
    }
}

fn by_keyword(word: &[char]) -> Option<Quantifier> {
    KEYWORDS.iter().find(|(keyword, _)| is_keyword(word, keyword)).map(|&(_, by)| by)
}

fn are_variable_letters(word: &[char]) -> bool {
    !word.is_empty() && word.len() < HORIZON && Letters(word).all(is_variable_letter)
}

impl Walk<'_, '_> {
    /// Reads a quantifier with its variables, if one starts here.
    pub fn quantifier(&mut self) -> Walked<bool> {
        let (text, word, next) = (self.text, self.word(), self.at + 1);
        let by = match self.symbol() {
            '∀' => Some(Forall),
            '∃' => Some(Exists),
            '!' | '?' if self.is_list(next) && text.is(text.partner(next) + 1, ":") => {
                let by = if self.symbol() == '!' { Forall } else { Exists };
                self.head(by, 1, false)?;
                // TPTP's colon, after which the scope is narrow.
                self.at += usize::from(self.symbol() == ':');
                return Ok(true);
            }
            WORD if self.is_quantifier_letter() => {
                self.head(by_letter(word).unwrap_or(Forall), 1, false)?;
                self.scope_mark();
                return Ok(true);
            }
            WORD => by_keyword(word).filter(|_| {
                text.is(next, "w") && (text.word(next) != ['v'] || is_small(word))
                    || self.is_list(next) && self.governs(text.partner(next) + 1)
            }),
            symbol if is_open(symbol) => return self.bracketed_quantifier(),
            _ => None,
        };
        if let Some(by) = by {
            self.head(by, self.rest(), false)?;
            self.scope_mark();
        }
        Ok(by.is_some())
    }

    /// Whether a quantifier's scope could start there.
    fn governs(&self, at: usize) -> bool {
        self.text.starts_formula(at + usize::from(self.text.is(at, ".:")))
    }

    /// Whether the brackets there hold nothing but words parted by commas.
    fn is_list(&self, open: usize) -> bool {
        let (text, close) = (self.text, self.text.partner(open));
        is_open(text.symbol(open))
            && close < text.list.len().min(open + HORIZON)
            && (close - open).is_multiple_of(2)
            && (open + 1..close).all(|at| text.is(at, if (at - open) % 2 == 1 { "w" } else { "," }))
    }

    fn bracketed_quantifier(&mut self) -> Walked<bool> {
        let (text, first, close) = (self.text, self.at + 1, self.text.partner(self.at));
        let is_plain = close < self.at + HORIZON && (first..close).all(|at| text.is(at, "w,∀∃"));
        let scoped =
            text.starts_formula(close + 1) || text.is(close + 1, ".:") && text.is(first, "∀∃");
        // `(p)v(q)` is a disjunction.
        let is_or = close == first + 1
            && text.word(close + 1) == ['v']
            && text.word(close + 3) != text.word(first);
        if !is_plain || !scoped || is_or {
            return Ok(false);
        }
        let word = text.word(first);
        let (by, length) = match text.symbol(first) {
            '∀' => (Forall, 1),
            '∃' => (Exists, 1),
            _ if is_keyword(word, "then") || is_keyword(text.word(close + 1), "then") => {
                return Ok(false);
            }
            _ => match (by_keyword(word), by_letter(word)) {
                (Some(by), _) => (by, word.len()),
                (_, Some(by)) if is_small(&word[1..]) || word.len() == 1 && close > first + 1 => {
                    (by, 1)
                }
                _ if is_small(word) && is_one_letter(word) && self.is_list(self.at) => (Forall, 0),
                _ => return Ok(false),
            },
        };
        self.facts.has_quantifier_symbols = true;
        let length = if text.is(first, "∀∃") { text.list[first].glyphs.len() } else { length };
        if length == 0 {
            let span = text.span(self.at);
            self.at = first;
            self.variables(by, span, true)?;
        } else {
            self.at = first;
            self.head(by, length, true)?;
        }
        while self.at < close && text.is(self.at, "∀∃") {
            self.head(if self.symbol() == '∀' { Forall } else { Exists }, self.rest(), true)?;
        }
        if self.at == close {
            self.at += 1;
            self.scope_mark();
        }
        Ok(true)
    }

    /// Whether the word here starts with an A or E that is a quantifier, and no predicate.
    fn is_quantifier_letter(&self) -> bool {
        let (text, word, next) = (self.text, self.word(), self.at + 1);
        if by_letter(word).is_none() || by_keyword(word).is_some() {
            return false;
        }
        let variable = first_letter(&word[1..]);
        let rest = &word[1 + variable.len()..];
        let is_usual = is_variable_letter(variable) && variable[0] != 'v';
        let scope_at = |at: usize| match text.symbol(at) {
            '.' | ':' => {
                let is_conjunction = self.facts.has_quantifier_symbols
                    || text.is_spaced(at) && self.bound.has(variable);
                is_usual && text.starts_formula(at + 1) && !is_conjunction
            }
            ',' => is_usual && are_variable_letters(text.word(at + 1)) && self.governs(at + 2),
            symbol if is_open(symbol) => match text.content(at) {
                Content::Formula => true,
                content => {
                    is_usual
                        && (content == Content::Atom
                            || self.is_list(at) && self.governs(text.partner(at) + 1)
                            || text.is(at + 2, "(") && text.word(at + 3) == variable)
                }
            },
            WORD if !is_usual => {
                text.starts_formula(at) && is_capital(text.word(at)) && variable != ['v']
            }
            _ => text.starts_formula(at) && !is_keyword(text.word(at), "then"),
        };
        match rest {
            _ if word.len() == 1 => {
                let variable = text.word(next);
                matches!(variable, ['u' | 'w'..='z', ..])
                    && is_one_letter(variable)
                    && self.governs(next + 1)
                    && !is_small(text.word(next + 1))
            }
            _ if !is_small(variable) => false,
            // `Av¬B` is a disjunction.
            [] => variable != ['v'] && scope_at(next),
            _ if is_capital(rest) => {
                let atom = Letters(rest).skip(1).take(6).take_while(|letter| is_small(letter));
                let is_letter = atom.clone().count() == 0
                    || by_letter(rest).is_some() && is_variable_letter(&rest[1..]);
                let uses_variable =
                    atom.clone().count() <= 3 && atom.clone().any(|letter| letter == variable);
                variable != ['v'] && uses_variable
                    || is_usual && (is_letter || !self.facts.has_quantifier_symbols)
            }
            _ if text.starts_relation(self.at) => is_usual && is_one_letter(rest),
            _ => {
                is_usual
                    && are_variable_letters(rest)
                    && !rest.contains(&'v')
                    && is_open(text.symbol(next))
                    && scope_at(next)
            }
        }
    }

    /// Takes a quantifier of `length` glyphs, and its variables. `enclosed` ones run to a closing bracket.
    fn head(&mut self, by: Quantifier, length: usize, enclosed: bool) -> Walked {
        let span = self.span(length);
        self.skip(length);
        if self.taken == 0 && self.is_list(self.at) {
            self.at += 1;
            self.variables(by, span, true)?;
            self.at += 1;
            return Ok(());
        }
        self.variables(by, span, enclosed)
    }

    fn variables(&mut self, by: Quantifier, span: Range<usize>, enclosed: bool) -> Walked {
        loop {
            self.tokens.push(Spanned { token: Token::Quantifier(by), span: span.clone() });
            if self.symbol() != WORD {
                return Ok(());
            }
            let length = self.variable_length(enclosed);
            self.facts.variables.note(&self.word()[..length], 0);
            self.bound.note(&self.word()[..length], 0);
            self.take_name(length)?;
            let after_comma = self.taken == 0 && self.symbol() == ',';
            let next = self.at + usize::from(after_comma);
            let word = if self.taken > 0 { self.word() } else { self.text.word(next) };
            if word.is_empty() || !(enclosed || self.is_further_variable(word, next, after_comma)) {
                return Ok(());
            }
            self.at = next;
        }
    }

    /// How much of the word here is the variable: all of `person`, but one letter of `xFx` or `xy`.
    fn variable_length(&self, enclosed: bool) -> usize {
        let (word, next) = (self.word(), self.at + 1);
        let letter = first_letter(word).len();
        let stands_alone = self.governs(next) || self.text.is(next, ",") || enclosed;
        let is_whole = if self.taken > 0 {
            false
        } else if stands_alone && self.facts.words.has(word) && !self.text.has_arguments(self.at) {
            !word[letter..].iter().any(|glyph| glyph.is_uppercase())
                || self.text.is(self.at - 1, "∀∃")
        } else {
            let is_plain = !word[letter..].iter().any(|glyph| glyph.is_uppercase());
            is_plain
                && !are_variable_letters(word)
                && (enclosed
                    || !is_variable_letter(word) && self.text.is_spaced(next) && stands_alone)
        };
        if is_whole || word.get(letter - 1) == Some(&'_') { word.len() } else { letter }
    }

    fn is_further_variable(&self, word: &[char], at: usize, after_comma: bool) -> bool {
        let text = self.text;
        let letter = first_letter(word);
        let rest = &word[letter.len()..];
        let is_usual = is_variable_letter(letter);
        if !is_small(word) || by_keyword(word).is_some() {
            // `∀X,Y (…)` and `∀A,B (…)`
            let is_like_last = is_one_letter(word)
                && is_capital(text.word(at.wrapping_sub(2)))
                && (text.is(at + 1, ",.:∀∃")
                    || text.is(at + 1, "([") && text.content(at + 1) == Content::Formula);
            return after_comma
                && (is_like_last || matches!(word, ['U'..='Z']) && !text.has_arguments(at));
        }
        // `∀x∃y xRy` and `∀x w(x)`
        let is_atom = self.taken == 0 && self.bound.has(letter) && self.infix_letters().is_some()
            || text.is(at + 2, "w") && self.is_list(at + 1) && self.bound.has(text.word(at + 2));
        if is_atom && !after_comma {
            return false;
        }
        if is_capital(rest)
            || !rest.is_empty() && are_variable_letters(word) && !text.starts_relation(at)
        {
            return is_usual && letter != ['v'] || after_comma;
        }
        let is_applied = is_open(text.symbol(at + 1)) && !(is_usual && text.is_spaced(at + 1));
        if !rest.is_empty()
            || text.starts_relation(at) && (is_applied || !is_open(text.symbol(at + 1)))
        {
            return after_comma
                && !is_applied
                && self.facts.terms.has(word)
                && self.governs(at + 1);
        }
        let goes_on = self.governs(at + 1) || text.is(at + 1, ",") && (is_usual || after_comma);
        goes_on && (is_usual || !is_applied || text.content(at + 1) > Content::Terms)
    }

    /// Takes the dot, colon or comma after which a scope runs as far as it can.
    fn scope_mark(&mut self) {
        if self.taken == 0 && self.text.is(self.at, ".:,·") {
            self.take(Token::Dot, self.rest());
        }
    }
}
