//! What a word is where an atom or a term is due: `Rain`, `Rab`, `PvQ`, `Ff(x)`, `mortal`.

use super::lexemes::{Content, is_open};
use super::names::{
    Letters, first_letter, is_capital, is_keyword, is_one_letter, is_small, is_variable_letter,
};
use super::walk::{Walk, Walked};
use crate::syntax::error::quoted;
use crate::syntax::token::Token;

/// No compact atom has more arguments.
const MAX_ARGUMENTS: usize = 6;

/// Whether a capital followed by these `arguments` is an atom in any text. The printer asks this too.
pub(in crate::syntax) fn is_surely_compact(arguments: &[char], has_variable: bool) -> bool {
    let count = Letters(arguments).count();
    let all = |fits: &dyn Fn(char) -> bool| Letters(arguments).all(|letter| fits(letter[0]));
    count <= MAX_ARGUMENTS
        && all(&char::is_lowercase)
        && !arguments.contains(&'_')
        && (count == 1
            || has_variable && count <= 3
            || count < arguments.len() && count <= 2
            || all(&|letter| matches!(letter, 'a'..='d' | 'w'..='z'))
                && !matches!(arguments, ['a', 'd' | 'y' | 'w' | 'x'] | ['w', 'a', 'y'])
            || all(&|letter| !"aeiouy".contains(letter)) && count <= 3)
}

enum Verdict {
    Word,
    Compact,
    /// Either fits. The flag says whether the compact reading is the likelier.
    Doubtful(bool),
}

impl Walk<'_, '_> {
    /// Reads the word that starts an atom. `is_term` says that an equation or the like follows the word.
    pub fn atom(&mut self, is_term: bool) -> Walked {
        let word = self.word();
        if let Some(lengths) = self.infix_letters().filter(|_| !is_term) {
            return self.infix_atom(lengths);
        }
        let length = self.before_or(is_term).unwrap_or(word.len());
        let is_whole = length == word.len();
        if is_term && is_whole || word[0].is_ascii_digit() {
            return self.term_word();
        }
        let word = &word[..length];
        let head = first_letter(word).len();
        let is_applied = is_whole && is_open(self.text.symbol(self.at + 1));
        let verdict = match is_applied {
            _ if head == length => Verdict::Word,
            true => self.judge_applied(word, head),
            false => self.judge(word, head),
        };
        if let Verdict::Doubtful(is_compact) = verdict {
            self.doubt(word, head, is_compact, is_applied);
        }
        if matches!(verdict, Verdict::Word | Verdict::Doubtful(false)) {
            self.facts.has_words |=
                matches!(verdict, Verdict::Word) && Letters(word).nth(3).is_some();
            self.take_predicate(length)?;
            let has_arguments = is_whole
                && !is_applied
                && (is_capital(word) || self.facts.variables.has(self.word()));
            return if has_arguments { self.spaced_arguments(Token::Open(')')) } else { Ok(()) };
        }
        if matches!(verdict, Verdict::Compact) && !is_applied {
            self.facts.has_compact_atoms = true;
            self.facts.compact.note(&word[..head], Letters(word).count() - 1);
            if word[head..].windows(2).any(|pair| pair[0] == 'f' && pair[1].is_alphabetic()) {
                let atom: String = word.iter().collect();
                let message = format!(
                    "In {atom}, f was read as a constant. A function needs brackets, as in f(x)."
                );
                self.doubts.warn(self.span(length), &message, &[]);
            }
        }
        self.take_predicate(head)?;
        self.imply(Token::Open(')'));
        self.compact_arguments(length - head, is_applied)
    }

    /// Takes `length` glyphs as arguments. If the last `is_applied`, the atom goes on after its brackets.
    fn compact_arguments(&mut self, length: usize, is_applied: bool) -> Walked {
        for (index, letter) in Letters(&self.word()[..length]).enumerate() {
            if index > 0 {
                self.imply(Token::Comma);
            }
            self.take_name(letter.len())?;
        }
        self.in_compact_atom = is_applied;
        if is_applied { Ok(()) } else { self.spaced_arguments(Token::Comma) }
    }

    /// The lengths of the three letters of `aRb` or `a R b`, if such an atom starts here.
    pub fn infix_letters(&self) -> Option<[usize; 3]> {
        let (text, word) = (self.text, self.word());
        let words = if is_one_letter(word) { 3 } else { 1 };
        let next = self.at + words;
        let following = (self.at + 1..next).flat_map(|at| Letters(text.word(at)));
        let letters: Vec<_> = Letters(word).chain(following).take(4).collect();
        let [left, relation, right] = letters[..] else { return None };
        let fits = is_small(left)
            && is_capital(relation)
            && is_small(right)
            && relation != ['V']
            && left != ['v']
            && right != ['v']
            && (self.at + 1..next).all(|at| is_one_letter(text.word(at)))
            && !text.is(next, "([{")
            && (!is_one_letter(text.word(next)) || !text.starts_formula(next));
        (fits && !word.contains(&'_')).then_some([left.len(), relation.len(), right.len()])
    }

    fn infix_atom(&mut self, [left, relation, right]: [usize; 3]) -> Walked {
        let (first, start) = (self.tokens.len(), self.span(left).start);
        self.take_name(left)?;
        self.take_predicate(relation)?;
        self.imply(Token::Open(')'));
        self.tokens[first..].rotate_left(1);
        // A mend puts its bracket before the atom's first token.
        self.tokens[first].span.start = start;
        self.imply(Token::Comma);
        self.compact_arguments(right, false)
    }

    /// Goes on with `Rf(x)y` after a closing bracket.
    pub fn resume_compact_atom(&mut self) -> Walked {
        if !self.in_compact_atom || self.term_depth > 0 {
            return Ok(());
        }
        let word = self.word();
        let length = word.iter().position(|&glyph| glyph == 'v').unwrap_or(word.len());
        if length > 0 && is_small(word) && !self.text.is_spaced(self.at) {
            self.imply(Token::Comma);
            let is_applied = length == word.len() && is_open(self.text.symbol(self.at + 1));
            return self.compact_arguments(length, is_applied);
        }
        self.compact_arguments(0, false)
    }

    /// Whether a word is surely several arguments, as in the `R xy` that a PDF makes of `Rxy`.
    pub fn are_arguments(&self, word: &[char]) -> bool {
        let is_term = |letter: &[char]| {
            matches!(letter[0], 'a'..='d' | 'w'..='z') || letter != ['v'] && self.bound.has(letter)
        };
        word.len() <= MAX_ARGUMENTS && Letters(word).all(is_term)
    }

    /// Ends an atom with the arguments of `R a b`. The first of them comes after `separator`.
    fn spaced_arguments(&mut self, mut separator: Token) -> Walked {
        let is_argument = |walk: &Self| {
            let word = walk.word();
            is_small(word)
                && walk.taken == 0
                && (is_one_letter(word) || walk.are_arguments(word))
                && walk.text.starts_formula(walk.at)
                && (word != ['v'] || walk.facts.variables.has(word))
                && !walk.text.starts_relation(walk.at)
        };
        while is_argument(self) {
            for letter in Letters(self.word()) {
                self.imply(std::mem::replace(&mut separator, Token::Comma));
                self.take_name(letter.len())?;
            }
        }
        if separator == Token::Comma {
            self.imply(Token::Close(')'));
        }
        Ok(())
    }

    /// The length of the atom before a `v` that means “or”, as in `PvQ` or `Fav¬Ga`.
    fn before_or(&self, is_term: bool) -> Option<usize> {
        let (word, next) = (self.word(), self.at + 1);
        if matches!(word, ['p'..='s' | 'P'..='S', 'V', 'p'..='s' | 'P'..='S'] | ['A'..='C', 'V', 'A'..='C'])
            && !is_term
        {
            return Some(1);
        }
        let length =
            word.iter().take(2 * MAX_ARGUMENTS).skip(1).position(|&glyph| glyph == 'v')? + 1;
        let (left, right) = (&word[..length], &word[length + 1..]);
        let arguments = &left[first_letter(left).len()..];
        let has_variable = Letters(arguments).any(|letter| self.facts.variables.has(letter));
        let is_atom =
            arguments.is_empty() || is_capital(left) && is_surely_compact(arguments, has_variable);
        let letter = first_letter(right);
        let is_or = match right {
            // `Pv(Q)`, `pv(q)` and `Fxv(x)Gx`
            [] if is_open(self.text.symbol(next)) => {
                self.text.content(next) > Content::Terms
                    || matches!((left, self.text.word(next + 1)), (['p'..='s'], ['p'..='s']))
                        && self.text.partner(next) == next + 2
                    || is_capital(self.text.word(self.text.partner(next) + 1))
                        && !self.text.is_spaced(self.text.partner(next) + 1)
            }
            [] => self.text.starts_formula(next),
            // `RevA` and `NavBar` are words.
            _ if is_capital(right) => {
                arguments.is_empty()
                    || Letters(right).nth(1).is_none_or(|second| {
                        !is_small(second)
                            || !"aeiou".contains(second[0])
                            || Letters(right)
                                .nth(2)
                                .is_none_or(|third| matches!(third[0], 'a'..='d' | 'v'..='z'))
                    })
            }
            // `Fxvx=a`, but not `Dave = a`.
            _ if is_term && has_variable && is_variable_letter(arguments) => is_one_letter(right),
            // `pvq`, but not `eve = a` or `Rva`.
            _ => {
                arguments.is_empty()
                    && matches!(right.get(letter.len()), None | Some('v'))
                    && !(is_term && "aeiAEI".contains(left[0]))
                    && (is_small(left) || is_term)
            }
        };
        let is_known =
            word.len() < 4 * MAX_ARGUMENTS && self.known.get(&self.name(word, !is_term)).is_some();
        let is_variable = self.facts.variables.has(&['v']) && !is_capital(right);
        (is_atom && is_or && !is_known && !is_variable).then_some(length)
    }

    fn is_known_term(&self, letter: &[char]) -> bool {
        self.facts.terms.has(letter) || self.known.get(&self.name(letter, false)).is_some()
    }

    fn known_arity(&self, word: &[char]) -> Option<usize> {
        let known = self.known.get(&self.name(word, true));
        known.map(|symbol| symbol.arity).or_else(|| self.facts.compact.get(word))
    }

    /// Whether a word with no brackets after it is a sentence letter or a compact atom.
    fn judge(&self, word: &[char], head: usize) -> Verdict {
        let arguments = &word[head..];
        let letters = Letters(arguments);
        let count = letters.clone().count();
        // `Fa_1` has a subscript, but `is_a` is a word.
        let is_joined = word.windows(2).any(|pair| pair[0] == '_' && !pair[1].is_ascii_digit());
        if count > MAX_ARGUMENTS
            || is_joined
            || !letters.clone().all(is_small)
            || self.known_arity(word) == Some(0)
        {
            return Verdict::Word;
        }
        let has_variable = letters.clone().any(|letter| self.facts.variables.has(letter));
        let all_known = letters.clone().all(|letter| self.is_known_term(letter));
        let arity = self.known_arity(&word[..head]);
        if !is_capital(word) {
            let is_compact = all_known
                && (has_variable || count == 1 && self.facts.has_compact_atoms)
                || arity == Some(count) && (all_known || count == 1);
            return if is_compact { Verdict::Compact } else { Verdict::Word };
        }
        let unjoined: Vec<char> = arguments.iter().copied().filter(|&glyph| glyph != '_').collect();
        let is_word_shaped = count != 2
            || "aeiou".contains(arguments[0])
            || "AEIOU".contains(word[0])
            || arguments[1] == 'y';
        let is_likely = !self.facts.has_words && (self.facts.has_compact_atoms || !is_word_shaped);
        let is_bound = letters.clone().any(|letter| self.bound.has(letter));
        match count {
            _ if is_surely_compact(&unjoined, is_bound) => Verdict::Compact,
            _ if all_known && (arity == Some(count) || has_variable) => Verdict::Compact,
            _ if arity.is_some_and(|arity| arity != count) => Verdict::Word,
            2 | 3 if all_known || arity.is_some() => Verdict::Doubtful(true),
            2 if !self.facts.has_words => Verdict::Doubtful(is_likely),
            3 if is_likely => Verdict::Doubtful(false),
            _ => Verdict::Word,
        }
    }

    /// Whether a word with brackets after it is a predicate, or a compact atom with a function: `Ff(x)`.
    fn judge_applied(&self, word: &[char], head: usize) -> Verdict {
        let letters = Letters(&word[head..]);
        let count = letters.clone().take(MAX_ARGUMENTS).count();
        let function = letters.clone().nth(count - 1).unwrap_or_default();
        let is_possible = is_capital(word)
            && count < MAX_ARGUMENTS
            && letters.clone().all(is_small)
            && letters
                .take(count - 1)
                .all(|letter| self.is_known_term(letter) || matches!(letter[0], 'a'..='d'))
            && self.known.get(&self.name(word, true)).is_none();
        if !is_possible {
            return Verdict::Word;
        }
        let after = self.text.partner(self.at + 1) + 1;
        let following = self.text.word(after);
        let goes_on = is_small(following)
            && !self.text.is_spaced(after)
            && following[0] != 'v'
            && !is_keyword(following, "then");
        let is_function = matches!(function[0], 'f' | 'g' | 'h');
        let is_known = self.known_arity(&word[..head]).is_some_and(|arity| arity >= count);
        let has_variable = count > 1 && self.facts.variables.has(first_letter(&word[head..]));
        if goes_on
            || is_function && has_variable
            || is_known
                && (is_function
                    || function == ['s']
                    || self.is_known_term(function) && count == 1 && !is_variable_letter(function))
        {
            Verdict::Compact
        } else if is_function
            && (self.facts.has_compact_atoms
                || count == 1 && function[0] == 'f' && !matches!(word[0], 'I' | 'O'))
        {
            Verdict::Doubtful(self.facts.has_compact_atoms)
        } else {
            Verdict::Word
        }
    }

    /// Warns that a word has two readings, and offers the other.
    fn doubt(&mut self, word: &[char], head: usize, is_compact: bool, is_applied: bool) {
        if self.doubts.is_full() {
            return;
        }
        let span = self.span(word.len());
        let typed = quoted(&self.text.source[span.clone()]);
        let mut opened: String = word[..head].iter().collect();
        for (index, letter) in Letters(&word[head..]).enumerate() {
            opened.push(if index == 0 { '(' } else { ',' });
            opened.extend(letter);
        }
        let atom = format!("{opened}{})", if is_applied { "(…)" } else { "" });
        let close = self.text.partner(self.at + 1);
        let end = if is_applied && close < self.text.list.len() {
            self.text.span(close).end
        } else {
            span.end
        };
        if is_compact {
            let capitals: String = word.iter().map(char::to_ascii_uppercase).collect();
            let message = format!("{typed} was read as {atom}.");
            self.doubts.warn(
                span.clone(),
                &message,
                &[("Read it as one word", &[(span, &capitals)])],
            );
        } else {
            let (message, label) =
                (format!("{typed} was read as one word."), format!("Read it as {atom}"));
            self.doubts.warn(
                span.clone(),
                &message,
                &[(&label, &[(span, &opened), (end..end, ")")])],
            );
        }
    }

    /// Reads a word where a term is due. It may run on into “or”, as in `x=avx=b`.
    pub fn term_word(&mut self) -> Walked {
        let (word, next) = (self.word(), self.at + 1);
        let head = first_letter(word).len();
        let is_last = self.term_depth == 0
            && self.tokens.last().is_some_and(|last| last.token.follows_term());
        let runs_on = is_last
            && match &word[head..] {
                ['v'] => self.text.starts_formula(next) && !self.text.has_arguments(self.at),
                ['v', rest @ ..] => is_capital(rest) || self.text.is(next, "=≠"),
                _ => false,
            };
        if runs_on {
            return self.take_name(head);
        }
        let letters = Letters(&word[head..]);
        let is_applied = is_open(self.text.symbol(next));
        if (1..=2).contains(&letters.clone().take(3).count())
            && !is_applied
            && !self.facts.variables.has(word)
            && letters.clone().all(|letter| self.facts.variables.has(letter))
            && self.known.get(&self.name(word, false)).is_none()
        {
            let span = self.span(word.len());
            let arguments: Vec<String> = letters.map(|letter| letter.iter().collect()).collect();
            let (head, arguments): (String, _) =
                (word[..head].iter().collect(), arguments.join(","));
            let is_list = self.facts.variables.has(first_letter(word));
            let apart = if is_list {
                format!("{head},{arguments}")
            } else {
                format!("{head}({arguments})")
            };
            let message =
                format!("{} was read as one name.", quoted(&self.text.source[span.clone()]));
            self.doubts.warn(
                span.clone(),
                &message,
                &[(&format!("Read it as {apart}"), &[(span, &apart)])],
            );
        }
        self.take_name(word.len())
    }
}
