//! Terms and atoms.

use super::cursor::{Parsed, Parser};
use crate::syntax::token::Token;
use crate::syntax::{Formula, Kind, Name, Term};

impl Parser<'_> {
    pub(in crate::syntax) fn whole_term(mut self) -> Parsed<Term> {
        let term = self.term(0, 1)?;
        match self.peek() {
            Token::End => Ok(term),
            _ => Err(self.expected("nothing more", "Give one term, such as a or f(a).")),
        }
    }

    /// A term whose infix symbols all bind tighter than `strength`.
    fn term(&mut self, strength: u8, depth: usize) -> Parsed<Term> {
        self.check_nesting(depth)?;
        let mut left = self.simple_term(depth)?;
        while let &Token::Infix(infix, _) = self.peek()
            && infix.strength > strength
        {
            let name = Name::new(infix.name);
            self.declare(&name, 2, self.at)?;
            self.at += 1;
            left = Term::apply(name, vec![left, self.term(infix.strength, depth + 1)?]);
            self.check_nesting(left.nesting())?;
        }
        Ok(left)
    }

    fn simple_term(&mut self, depth: usize) -> Parsed<Term> {
        let start = self.at;
        match self.peek().clone() {
            Token::Name(name) => {
                self.at += 1;
                let arguments = self.arguments(depth)?;
                self.application(name, arguments, start)
            }
            Token::Open(_) => {
                self.at += 1;
                // Brackets around the right side of an infix symbol add no level of their own.
                let counted = start > 0 && matches!(self.token(start - 1), Token::Infix(..));
                let inner = self.term(0, depth + usize::from(!counted))?;
                self.close(start, "more of the term").map(|()| inner)
            }
            Token::Predicate(_) => Err(self.expected(
                "a term",
                "Constants, variables and function symbols start with a lower-case letter.",
            )),
            _ => Err(self.expected("a term", "Put a name there, such as a or f(a).")),
        }
    }

    fn application(&mut self, name: Name, arguments: Vec<Term>, at: usize) -> Parsed<Term> {
        let index = self.bound.iter().rev().position(|bound| *bound == name);
        if !arguments.is_empty() && (index.is_some() || name.is_numeral() || name.is_a0()) {
            let what = match index {
                Some(_) => "a variable here",
                None if name.is_a0() => "the reserved constant",
                None => "a numeral",
            };
            let problem = format!("{} is {what}, so it takes no arguments.", self.quote(at));
            return Err(self.error(at, &problem, "Give the function symbol a name of its own."));
        }
        if let Some(index) = index {
            return Ok(Term::variable(index));
        }
        self.declare(&name, arguments.len(), at)?;
        let term = Term::apply(name, arguments);
        self.check_nesting(term.nesting()).map(|()| term)
    }

    fn arguments(&mut self, depth: usize) -> Parsed<Vec<Term>> {
        let (opening, mut arguments) = (self.at, Vec::new());
        if matches!(self.peek(), Token::Open(_)) {
            self.at += 1;
            arguments.push(self.term(0, depth + 1)?);
            while self.eat(&Token::Comma) {
                arguments.push(self.term(0, depth + 1)?);
            }
            self.close(opening, "a comma")?;
        }
        Ok(arguments)
    }

    pub(super) fn predication(&mut self, predicate: Name) -> Parsed<Formula> {
        let start = self.at;
        self.at += 1;
        let arguments = self.arguments(0)?;
        if self.peek().follows_term() {
            let (name, symbol) = (self.quote(start), self.quote(self.at));
            return Err(self.error(
                start,
                &format!("{symbol} stands between terms, but {name} is a predicate."),
                "Start a term with a lower-case letter. Between formulae, use a connective such as ↔.",
            ));
        }
        self.declare(&predicate, arguments.len(), start)?;
        Ok(Formula::atom(predicate, arguments))
    }

    /// An equation, or an atom with an infix predicate.
    pub(super) fn relation(&mut self) -> Parsed<Formula> {
        let start = self.at;
        let left = self.term(0, 1)?;
        let (predicate, negated) = match *self.peek() {
            Token::Equals => (None, false),
            Token::Differs => (None, true),
            Token::Infix(infix, struck) => (Some(Name::new(infix.name)), struck),
            _ => {
                return Err(self.error(
                    start,
                    &format!("Expected a formula, but {} starts a term.", self.quote(start)),
                    "Start a predicate with an upper-case letter, or go on to an equation with =.",
                ));
            }
        };
        if let Some(name) = &predicate {
            self.declare(name, 2, self.at)?;
        }
        self.at += 1;
        let right = self.term(0, 1)?;
        let atom = match predicate {
            Some(name) => Formula::atom(name, vec![left, right]),
            None => Formula::new(Kind::Equal(left, right)),
        };
        Ok(if negated { atom.negated() } else { atom })
    }
}
