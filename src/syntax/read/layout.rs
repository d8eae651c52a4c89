//! Makes one plain line of an argument: words for symbols, numbered lines, full stops and braces.

use super::lexemes::{
    Content, END, FOREIGN, HORIZON, LOGICAL, Lexeme, Lexemes, RELATIONS, is_close, is_open,
};
use super::names::{is_capital, is_keyword};
use super::reading::{Doubts, Goal};

/// Phrases that stand for a symbol. Of two that start alike, the longer comes first.
const PHRASES: [(char, &str); 5] = [
    ('∴', "therefore,hence,thus,so,ergo,entails,proves,conclusion"),
    ('↔', "if and only if,iff,equiv,is equivalent to"),
    ('→', "implies,only if"),
    ('∧', "and"),
    ('∨', "or"),
];
const PREFIXES: [(char, &str); 3] = [
    ('∀', "for all,for every,for each,for any"),
    (
        '∃',
        "there exists an,there is an,there is some,there exists some,there exists,there exist,there is,for some",
    ),
    (':', "such that"),
];

impl Lexemes<'_> {
    pub fn lay_out(&mut self, goal: Goal, doubts: &mut Doubts<'_>) {
        self.doubt_dashes(doubts);
        self.rewrite(&Self::phrase);
        self.rewrite(&Self::unlabelled);
        self.rewrite(&Self::punctuated);
        self.mark_foreign();
        self.settle_turnstile(goal, doubts);
        self.drop_set_braces();
        let has_relation = self.has("=≠<≤∈⊆");
        for at in 0..self.list.len() {
            if has_relation && self.is(at, "·") && (self.is_factor(at, -1) || self.is_factor(at, 1))
            {
                self.list[at].symbol = '*';
            }
        }
    }

    /// Keeps a quotient from being read as a turnstile, a power as ∧, and TPTP's `<=` as ≤.
    fn mark_foreign(&mut self) {
        let has_relation = self.has(RELATIONS);
        let is_tptp = (0..self.list.len()).any(|at| {
            self.is(at, "!?") && self.is(at + 1, "[") && self.is(self.partner(at + 1) + 1, ":")
        });
        for at in 0..self.list.len() {
            let is_power =
                self.is_spelt(at, &['^']) && matches!(self.word(at + 1), ['0'..='9', ..]);
            let is_arithmetic = has_relation
                && (is_power || self.is(at, "/"))
                && !self.is_spaced(at)
                && self.is_factor(at, -1);
            if is_arithmetic || is_tptp && self.is_spelt(at, &['<', '=']) {
                self.list[at].symbol = FOREIGN;
            }
        }
    }

    /// A dash and a space before each of several lines may be a bullet, and no negation.
    fn doubt_dashes(&self, doubts: &mut Doubts<'_>) {
        let is_dash = |&at: &usize| self.is_spelt(at, &['-']) && self.is_spaced(at + 1);
        let starts = (0..self.list.len()).filter(|&at| self.list[at].starts_line);
        let edits: Vec<_> = starts.take_while(is_dash).map(|at| (self.span(at), "")).collect();
        if let [(first, _), _, ..] = &edits[..] {
            let message = "The dash before each line was read as “not”.";
            doubts.warn(first.clone(), message, &[("Read them as bullets", &edits)]);
        }
    }

    /// Builds the list anew. `step` appends what the lexemes at an index become, and says how many it took.
    fn rewrite(&mut self, step: &dyn Fn(&Self, usize, &mut Vec<Lexeme>) -> usize) {
        let (mut list, mut at) = (Vec::new(), 0);
        while at < self.list.len() {
            let (before, starts_line) = (list.len(), self.list[at].starts_line);
            at += step(self, at, &mut list);
            if let Some(next) = self.list.get_mut(at).filter(|_| list.len() == before) {
                next.starts_line |= starts_line;
            }
        }
        self.replace(list);
    }

    /// How many words of one of the `phrases` stand there.
    fn phrase_length(&self, at: usize, phrases: &str) -> Option<usize> {
        let fits = |phrase: &&str| {
            phrase
                .split(' ')
                .enumerate()
                .all(|(index, word)| is_keyword(self.word(at + index), word))
        };
        phrases.split(',').find(fits).map(|phrase| phrase.split(' ').count())
    }

    fn phrase(&self, at: usize, list: &mut Vec<Lexeme>) -> usize {
        let mut lexeme = self.list[at].clone();
        let last = list.last().map_or(END, |last| last.symbol);
        if last == 'w' || last == ')' {
            // TeX draws ≠ as a stroke over =, and a PDF gives the stroke as a 6.
            let is_struck =
                self.word(at) == ['6'] && self.is(at + 1, "=") && !self.is_spaced(at + 1);
            if is_struck
                && self.is_spaced(at + 2)
                && !lexeme.starts_line
                && !self.is_dangling(at - 1)
            {
                lexeme.glyphs.end = self.list[at + 1].glyphs.end;
                list.push(Lexeme { symbol: '≠', ..lexeme });
                return 2;
            }
        }
        // The dash of `not-P` is a hyphen.
        if self.is_spelt(at, &['-'])
            && !lexeme.spaced
            && is_keyword(self.word(at.wrapping_sub(1)), "not")
        {
            return 1;
        }
        for &(symbol, phrases) in PHRASES.iter().chain(&PREFIXES).filter(|_| self.is(at, "w")) {
            let Some(length) = self.phrase_length(at, phrases) else { continue };
            let has_article = symbol == '∃'
                && matches!(
                    (self.word(at + length), self.word(at + length + 1)),
                    (['a'], ['u'..='z'])
                );
            let length = length + usize::from(has_article);
            let next = at + length;
            let stands_free = !self.has_arguments(next - 1) && !"∀∃".contains(last);
            let fits = match symbol {
                '∴' => {
                    // `So` may be S(o) and `so` a constant, so a comma after them proves nothing.
                    let follows = last == '.' || lexeme.starts_line && last != END && last != ',';
                    let pauses = self.is(next, ":")
                        || self.is(next, ",") && (follows || self.word(at).len() > 2);
                    let opens = lexeme.starts_line || ",;.".contains(last);
                    (pauses || self.starts_formula(next))
                        && (opens || self.ends_operand(at.wrapping_sub(1)))
                }
                _ => length > 1 || self.ends_operand(at.wrapping_sub(1)),
            };
            if fits && stands_free {
                lexeme.glyphs.end = self.list[next - 1].glyphs.end;
                list.push(Lexeme { symbol, ..lexeme });
                return length;
            }
        }
        list.push(lexeme);
        1
    }

    /// Drops the label of a line, such as `1.`, `(2)` or `P1:`. That of a conclusion becomes ∴.
    fn unlabelled(&self, at: usize, list: &mut Vec<Lexeme>) -> usize {
        let lexeme = self.list[at].clone();
        let last = list.last().map_or(END, |last| last.symbol);
        let bracketed = self.is(at, "([");
        let is_title = |at| self.phrase_length(at, "premise,premises,premiss").is_some();
        let (titled, width) = (usize::from(is_title(at)), 1 + 2 * usize::from(bracketed));
        let name_at = at + usize::from(bracketed) + titled;
        // A line may end with the word “premise”.
        if is_title(at + usize::from(bracketed))
            && lexeme.spaced
            && !lexeme.starts_line
            && self.ends_operand(at.wrapping_sub(1))
            && !self.is_dangling(at.wrapping_sub(1))
            && self.list.get(at + width).is_some_and(|next| next.starts_line)
        {
            return width;
        }
        let name = self.word(name_at);
        let is_number = name.first().is_some_and(char::is_ascii_digit);
        let is_conclusion = matches!(name, ['C'] | ['C', '0'..='9']);
        let is_tag = is_conclusion || matches!(name, ['P' | 'A' | 'H', '0'..='9', ..]);
        let is_label = match self.symbol(name_at + 1) {
            _ if is_number => self.is(name_at + 1, ".:)]"),
            ')' | '.' if self.is_item_letter(name_at) => self.is_spaced(name_at + 2),
            ')' | ':' | '.' => is_tag,
            _ => false,
        };
        let is_closed = !bracketed || self.is(name_at + 1, ")]");
        let length = match name_at + 2 - at {
            length if is_label && is_closed => length,
            _ if titled == 1 && self.is(at + 1, ":") => 2,
            _ if is_number && !bracketed && self.is_spaced(name_at + 1) => 1 + titled,
            _ if is_tag && name_at == at && self.is_spaced(at + 1) => usize::from(
                is_capital(self.word(at + 1))
                    || self.is(at + 1, "¬∀∃")
                    || self.is(at + 1, "(") && self.content(at + 1) == Content::Formula,
            ),
            _ => usize::from(self.is(at, "·*") && self.list[0].symbol == lexeme.symbol),
        };
        let next = at + length;
        let may_stand_alone = length > 1
            && (is_number || titled == 1)
            && (list.is_empty() || self.ends_operand(at - 1) || ",;.".contains(last));
        let goes_on = self.list.get(next).is_some_and(|next| !next.starts_line || may_stand_alone)
            && (self.starts_formula(next) || self.is(next, "∴⊢⇒/"));
        // `C . D` is a conjunction, but `C. D` has a label.
        let is_conjunction =
            !is_number && self.is(name_at + 1, ".") && !self.is_full_stop(name_at + 1);
        let runs_on = is_number
            && !bracketed
            && self.is_full_stop(at + 1)
            && (self.ends_operand(at.wrapping_sub(1)) || ",;.".contains(last));
        let placed = lexeme.starts_line || last == '∴' || runs_on;
        if length == 0 || !goes_on || is_conjunction || !placed || is_conclusion && list.is_empty()
        {
            list.push(lexeme);
            return 1;
        }
        if is_conclusion {
            list.push(Lexeme { symbol: '∴', ..lexeme });
        } else if runs_on && self.ends_operand(at.wrapping_sub(1)) {
            list.push(Lexeme { symbol: ';', ..lexeme });
        }
        length
    }

    /// Whether the word there counts the items of a list, as in `(b)` or `ii.`.
    fn is_item_letter(&self, at: usize) -> bool {
        match self.word(at) {
            // In `a. b. So a` the letters are sentences.
            ['a'..='h'] => {
                !self.is(at + 1, ".")
                    || !matches!(self.word(at + 2), ['a'..='h'])
                    || self.starts_relation(at + 2)
            }
            // In `(n) P(n)` it is a variable.
            [letter @ 'j'..='o'] => {
                !(at + 1..at + HORIZON).any(|at| self.word(at).contains(letter))
            }
            name => {
                name.len() < 5 && name.contains(&'i') && name.iter().all(|&c| "ivx".contains(c))
            }
        }
    }

    pub fn is_full_stop(&self, at: usize) -> bool {
        self.is(at, ".") && !self.is_spaced(at) && self.is_spaced(at + 1)
    }

    /// Parts lines by commas, and drops the punctuation around ∴ and at the end.
    fn punctuated(&self, at: usize, list: &mut Vec<Lexeme>) -> usize {
        let lexeme = self.list[at].clone();
        let last = list.last().map_or(END, |last| last.symbol);
        let next_starts_line = self.list.get(at + 1).is_some_and(|next| next.starts_line);
        let is_idle = match lexeme.symbol {
            ',' | ':' | '∴' | '⊢' if last == '∴' => true,
            '.' | ';' | '/' if self.is(at + 1, "∴⊢⇒") => true,
            ',' => self.is(at + 1, "∴") || self.is(at + 1, "⊢⇒") && next_starts_line,
            '.' | ';' | '?' => self.symbol(at + 1) == END,
            '∅' => {
                self.is(at + 1, "∴⊢⇒") && last == END
                    || self.is(at.wrapping_sub(1), "⊢⇒") && self.symbol(at + 1) == END
            }
            _ => false,
        };
        // The line may break after `∀x` or `(∀x)`.
        let variable = at.wrapping_sub(1 + usize::from(last == ')'));
        let is_variable = self.is(variable.wrapping_sub(1), "∀∃") && self.word(variable).len() == 1;
        let ends_formula =
            "w)]}⊤⊥".contains(last) && !is_variable && !self.is_dangling(at.wrapping_sub(1));
        if lexeme.starts_line && ends_formula && self.starts_formula(at) && !is_idle {
            let end = list.last().map_or(0, |last| last.glyphs.end);
            list.push(Lexeme { symbol: ',', glyphs: end..end, spaced: false, starts_line: false });
        }
        if !is_idle {
            list.push(Lexeme {
                symbol: if lexeme.symbol == ';' { ',' } else { lexeme.symbol },
                ..lexeme
            });
        }
        1
    }

    /// Whether it is a word that cannot end a formula.
    fn is_dangling(&self, at: usize) -> bool {
        self.word(at) == ['v'] && self.ends_operand(at.wrapping_sub(1))
            || self.is(at, "w") && self.phrase_length(at, "not,then").is_some()
    }

    /// Drops the brackets of `{A, B} ⊢ C`.
    fn drop_set_braces(&mut self) {
        let turnstile = (0..self.list.len()).find(|&at| self.is(at, "⊢"));
        let mut list = self.list.clone();
        let right = turnstile.map(|at| at + 1..list.len());
        for side in right.into_iter().chain(Some(0..turnstile.unwrap_or(list.len()))) {
            let inside = side.start + 1..side.end.saturating_sub(1);
            let is_set = is_open(self.symbol(side.start))
                && side.len() >= 2
                && self.partner(side.start) == inside.end
                && (inside.is_empty() && turnstile.is_some()
                    || self.outermost(inside.clone()).any(|at| self.is(at, ",")));
            // In `(∀x,y R(x,y))` the brackets are spare, so dropping them does no harm.
            if is_set
                && matches!(
                    (self.symbol(side.start), self.symbol(inside.end)),
                    ('{', '}') | ('[', ']') | ('(', ')')
                )
            {
                list.remove(inside.end);
                list.remove(side.start);
            }
        }
        self.replace(list);
    }

    /// Whether all that stands on one side of a raised dot is a term, which makes the dot a product.
    fn is_factor(&self, dot: usize, direction: isize) -> bool {
        let mut depth = 0;
        for distance in 1..HORIZON as isize {
            let at = dot.wrapping_add_signed(direction * distance);
            let symbol = self.symbol(at);
            depth += direction * (isize::from(is_open(symbol)) - isize::from(is_close(symbol)));
            if symbol == END || depth < 0 || depth == 0 && self.is(at, "·,∧∨→↔⊢") {
                return distance > 1;
            }
            let is_capital = self.word(at).first().is_some_and(|first| first.is_uppercase());
            if is_capital || self.is(at, LOGICAL) {
                // In `∀x x·y = …` the quantifier stands before the term, and is no part of it.
                return direction < 0 && depth == 0 && distance > 2 && self.is(at, "∀∃");
            }
        }
        false
    }
}
