//! Finds the one turnstile among the symbols that might be it: `⊢`, `∴`, `⇒`, `=>` and `/`.

use super::lexemes::{ASCII_ARROW, Lexeme, Lexemes};
use super::reading::{Doubts, Goal};
use crate::syntax::error::quoted;

impl Lexemes<'_> {
    /// Afterwards a turnstile is `⊢`, every other arrow is `→`, and every other slash a comma.
    pub fn settle_turnstile(&mut self, goal: Goal, doubts: &mut Doubts<'_>) {
        self.split_negated_disjuncts(goal);
        let outermost = |symbols: &str| -> Vec<usize> {
            self.outermost(0..self.list.len()).filter(|&at| self.is(at, symbols)).collect()
        };
        let chosen = if goal != Goal::Sequent || self.has("⊢∴") {
            None
        } else if let Some(&slash) = outermost("/").last() {
            Some(slash)
        } else {
            let mut arrows = outermost("⇒");
            if arrows.is_empty() {
                arrows = outermost("⇛");
            }
            self.choose_arrow(&arrows, &outermost(","), doubts)
        };
        for (at, lexeme) in self.list.iter_mut().enumerate() {
            lexeme.symbol = match lexeme.symbol {
                _ if chosen == Some(at) => '⊢',
                '∴' => '⊢',
                '⇒' | ASCII_ARROW => '→',
                '/' if goal == Goal::Sequent => ',',
                other => other,
            };
        }
    }

    /// Reads the `|-` of `P|-Q ⊢ R` as “or not”, where it cannot be the turnstile.
    fn split_negated_disjuncts(&mut self, goal: Goal) {
        let is_tight = |at: usize| {
            self.is_spelt(at, &['|', '-'])
                && !self.is_spaced(at + 1)
                && self.ends_operand(at.wrapping_sub(1))
        };
        let outermost: Vec<usize> = self.outermost(0..self.list.len()).collect();
        let has_other = outermost.iter().any(|&at| self.is(at, "⊢∴") && !is_tight(at));
        let mut list = Vec::new();
        for (at, lexeme) in self.list.iter().enumerate() {
            let is_inner = || outermost.binary_search(&at).is_err();
            if is_tight(at) && (has_other || goal != Goal::Sequent || is_inner()) {
                let start = lexeme.glyphs.start;
                list.push(Lexeme { symbol: '∨', glyphs: start..start + 1, ..lexeme.clone() });
                list.push(Lexeme {
                    symbol: '¬',
                    glyphs: start + 1..start + 2,
                    spaced: false,
                    starts_line: false,
                });
            } else {
                list.push(lexeme.clone());
            }
        }
        self.replace(list);
    }

    /// Whether a variable after the arrow needs a quantifier before it, as in `∀x. P(x) ⇒ Q(x)`.
    fn is_in_wide_scope(&self, arrow: usize) -> bool {
        let dot = self.outermost(0..arrow).filter(|&at| self.is(at, ".:")).last();
        let &[variable @ 'u'..='z'] = dot.map_or(&[][..], |dot| self.word(dot.wrapping_sub(1)))
        else {
            return false;
        };
        let holds = |&at: &usize| self.word(at).len() <= 3 && self.word(at).contains(&variable);
        let is_bound_anew = |at: usize| {
            self.is(at - 1, "∀∃")
                || self.is(at + 1, ".:")
                || self.starts_formula(at + 1 + usize::from(self.is(at + 1, ")")))
        };
        (arrow..self.list.len()).find(holds).is_some_and(|at| !is_bound_anew(at))
    }

    /// Which of the outermost double `arrows` is the turnstile, if any.
    fn choose_arrow(
        &self,
        arrows: &[usize],
        commas: &[usize],
        doubts: &mut Doubts<'_>,
    ) -> Option<usize> {
        let &last = arrows.last()?;
        let is_bare = |at: usize| self.list[at].starts_line || at + 1 == self.list.len();
        if let Some(&bare) = arrows.iter().find(|&&at| is_bare(at)) {
            return Some(bare);
        }
        let symbol = self.symbol(last);
        let alike = self.list.iter().filter(|lexeme| lexeme.symbol == symbol).count();
        let is_in_scope = self.is_in_wide_scope(last);
        // Who writes ⇔ may well write ⇒ for “if … then”.
        let is_sure = ["⇔", "⟺", "Leftrightarrow"].iter().all(|iff| !self.source.contains(iff));
        let is_lone = symbol == '⇒' && alike == 1 && !is_in_scope;
        if is_lone && is_sure {
            return Some(last);
        }
        // The comma of `∀x,y` parts no formulae.
        let is_variable = |at: usize| matches!(self.word(at), ['u'..='z']);
        let is_list =
            commas.iter().any(|&at| !is_variable(at.wrapping_sub(1)) || !is_variable(at + 1));
        let span = self.span(last);
        let typed = quoted(&self.source[span.clone()]);
        if is_list {
            let message =
                format!("{typed} was read as the turnstile, since the list of formulae needs one.");
            doubts.warn(span.clone(), &message, &[("Yes, write ⊢", &[(span, "⊢")])]);
            Some(last)
        } else if is_lone || alike == 1 && self.has("→") && !is_in_scope {
            let why =
                if is_lone { "" } else { ", since “if … then” is spelt otherwise here" };
            let message = format!("{typed} was read as the turnstile{why}.");
            doubts.warn(span.clone(), &message, &[("Read it as →", &[(span, "→")])]);
            Some(last)
        } else {
            let message = format!(
                "{typed} was read as “if … then”, so this is one formula with no premises."
            );
            doubts.warn(span.clone(), &message, &[("Read it as the turnstile", &[(span, "⊢")])]);
            None
        }
    }
}
