//! Words as letters and as names, and what the whole text says about them.

use std::collections::BTreeMap;

use super::walk::Walk;
use crate::syntax::error::quoted;
use crate::syntax::name::PRIME;
use crate::syntax::token::Token;
use crate::syntax::{Name, ParseError};

/// The letters of a word, each with its subscript and primes.
#[derive(Clone)]
pub(super) struct Letters<'a>(pub &'a [char]);

impl<'a> Iterator for Letters<'a> {
    type Item = &'a [char];

    fn next(&mut self) -> Option<&'a [char]> {
        let marks = self.0.get(1..)?.iter().take_while(|glyph| !glyph.is_alphabetic()).count();
        let (letter, rest) = self.0.split_at(1 + marks);
        self.0 = rest;
        Some(letter)
    }
}

pub(super) fn first_letter(word: &[char]) -> &[char] {
    Letters(word).next().unwrap_or_default()
}

pub(super) fn is_capital(word: &[char]) -> bool {
    word.first().is_some_and(|first| first.is_uppercase())
}

pub(super) fn is_small(word: &[char]) -> bool {
    word.first().is_some_and(|first| first.is_lowercase())
}

pub(super) fn is_one_letter(word: &[char]) -> bool {
    !word.is_empty() && first_letter(word).len() == word.len()
}

/// Whether it starts with one of the letters that textbooks keep for variables.
pub(super) fn is_variable_letter(word: &[char]) -> bool {
    matches!(word, ['u'..='z', ..])
}

pub(super) fn is_keyword(word: &[char], keyword: &str) -> bool {
    word.iter().map(char::to_ascii_lowercase).eq(keyword.chars())
}

/// The word as typed, with its primes spelt out.
pub(super) fn spelling(word: &[char]) -> Name {
    Name::new(&word.iter().collect::<String>().replace('\'', PRIME))
}

/// The other case of a Latin, Greek or Cyrillic letter. Unicode's full tables would weigh on the page.
fn flip_case(letter: char) -> char {
    let code = match letter {
        'A'..='Z' | 'À'..='Þ' | 'Α'..='Ω' | 'А'..='Я' => letter as u32 + 32,
        'a'..='z' | 'à'..='þ' | 'α'..='ω' | 'а'..='я' => letter as u32 - 32,
        _ => letter as u32,
    };
    char::from_u32(code).unwrap_or(letter)
}

/// Words, each with a number.
#[derive(Default)]
pub(super) struct Words(BTreeMap<Name, usize>);

impl Words {
    pub fn note(&mut self, word: &[char], number: usize) {
        self.0.entry(spelling(word)).or_insert(number);
    }

    pub fn get(&self, word: &[char]) -> Option<usize> {
        self.0.get(&spelling(word)).copied()
    }

    pub fn has(&self, word: &[char]) -> bool {
        self.get(word).is_some()
    }
}

/// What a first walk learns of the text, so that the second can decide by the whole of it.
#[derive(Default)]
pub(super) struct Facts {
    /// The words that stand anywhere but after a quantifier's symbol.
    pub words: Words,
    pub variables: Words,
    pub terms: Words,
    pub predicates: Words,
    /// The predicate letters of sure compact atoms, with their arities.
    pub compact: Words,
    pub has_compact_atoms: bool,
    /// Whether some quantifier is a symbol or has brackets, which makes `Ax` likelier to be an atom.
    pub has_quantifier_symbols: bool,
    pub has_relations: bool,
    /// Whether some sentence letter or predicate is surely a word.
    pub has_words: bool,
}

impl Walk<'_, '_> {
    /// The canonical name of a word: in the case that its place asks for, and with `a_1` as `a1`.
    pub fn name(&self, word: &[char], is_predicate: bool) -> Name {
        let mut letters = word.to_vec();
        if let [first, '_', '0'..='9', ..] = *word {
            letters.splice(..2, [first]);
            if self.facts.words.has(&letters) || self.known.get(&spelling(word)).is_some() {
                letters = word.to_vec();
            }
        }
        if is_capital(word) != is_predicate && word[0].is_alphabetic() {
            let shouts = !is_predicate && !word.iter().any(|letter| letter.is_lowercase());
            let flipped = if shouts { letters.len() } else { 1 };
            letters[..flipped].iter_mut().for_each(|letter| *letter = flip_case(*letter));
        }
        spelling(&letters)
    }

    /// Takes the next `length` glyphs as a predicate.
    pub fn take_predicate(&mut self, length: usize) -> Result<(), ParseError> {
        let (word, span) = (&self.word()[..length], self.span(length));
        let (name, typed) = (self.name(word, true), quoted(&self.text.source[span.clone()]));
        if self.facts.variables.has(word) {
            let advice = match self.text.is_spelt(self.at + 1, &['>'])
                || self.text.is_spelt(self.at.wrapping_sub(1), &['>'])
            {
                true => {
                    "Put it into an atom, such as P(x). For “greater than”, turn the two round and write <."
                }
                false => "Put it into an atom, such as P(x). A quantifier cannot bind a predicate.",
            };
            return Err(self.error(
                length,
                &format!("{typed} is a variable, not a formula."),
                advice,
            ));
        }
        if !name.is_predicate() {
            return Err(self.caseless(length));
        }
        let capital: Vec<char> = name.as_str().chars().collect();
        if is_small(word) && self.facts.predicates.has(&capital) {
            let message = format!("{typed} and “{name}” were read as the same symbol.");
            self.doubts.warn(
                span.clone(),
                &message,
                &[(&format!("Write {name}"), &[(span, name.as_str())])],
            );
        } else if is_small(word) && self.facts.terms.has(word) {
            let role = if self.text.is(self.at + 1, "([{") { "predicate" } else { "sentence" };
            let message = format!(
                "{typed} names a thing elsewhere, but here it was read as the {role} {name}."
            );
            self.doubts.warn(span, &message, &[]);
        }
        self.facts.predicates.note(word, 0);
        self.take(Token::Predicate(name), length);
        Ok(())
    }

    /// Takes the next `length` glyphs as a variable, a constant or a function symbol.
    pub fn take_name(&mut self, length: usize) -> Result<(), ParseError> {
        let (word, span) = (&self.word()[..length], self.span(length));
        let mut name = self.name(word, false);
        if !word.iter().all(char::is_ascii_digit) && !name.as_str().starts_with(char::is_lowercase)
        {
            return Err(self.caseless(length));
        }
        if is_capital(word) {
            let small: Vec<char> = name.as_str().chars().collect();
            let clashes = self.facts.terms.has(&small);
            let typed = quoted(&self.text.source[span.clone()]);
            let is_variable = self.facts.variables.has(word);
            if clashes && (is_one_letter(word) || is_variable) {
                // In `a ∈ A` the two are different things.
                name = Name::new(&format!("{name}_cap"));
            }
            if !is_variable && (clashes || is_one_letter(word) || self.facts.predicates.has(word)) {
                let message = format!(
                    "{typed} stands where a term belongs, so it was read as the name {name}."
                );
                self.doubts.warn(span, &message, &[]);
            }
        }
        self.facts.terms.note(word, 0);
        self.take(Token::Name(name), length);
        Ok(())
    }

    fn caseless(&self, length: usize) -> ParseError {
        let advice = "Start a predicate with a capital letter, and a term with a small one.";
        self.error(length, "This name does not start with a letter of the right case.", advice)
    }
}
