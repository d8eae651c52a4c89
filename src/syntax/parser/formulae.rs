//! Formulae and sequents. Pending operators wait on a stack, so that no text overflows the call stack.

use super::cursor::{Parsed, Parser};
use crate::syntax::token::Token;
use crate::syntax::{Connective, Formula, Kind, Name, ParseError, Quantifier, Scope, Sequent};

/// An operator that waits for its last operand.
enum Pending {
    Not,
    Sign(bool),
    Quantifier {
        by: Quantifier,
        name: Name,
        wide: bool,
    },
    Binary(Connective, Formula),
    /// A bracket, by the index of its token.
    Bracket(usize),
}

impl Pending {
    /// Whether its operand ends where `next` comes. `None` is the end of the formula or bracket.
    fn ends_at(&self, next: Option<Connective>) -> bool {
        match (self, next) {
            (Self::Bracket(_), _)
            | (Self::Quantifier { wide: true, .. } | Self::Sign(_), Some(_)) => false,
            (Self::Binary(own, _), Some(next)) => *own < next || *own == next && next.chains(),
            _ => true,
        }
    }
}

impl Parser<'_> {
    /// A formula on its own may be a block's negated conclusion, so it may nest one level more.
    pub(in crate::syntax) fn block_formula(mut self) -> Parsed<Formula> {
        self.max_nesting += 1;
        self.whole_formula()
    }

    pub(in crate::syntax) fn whole_list(mut self) -> Parsed<Vec<Formula>> {
        let formulae = self.list()?;
        let advice = match self.peek() {
            Token::Turnstile => "Part the formulae by commas, with no turnstile.",
            _ => "Part the formulae by commas.",
        };
        self.end(advice).map(|()| formulae)
    }

    pub(in crate::syntax) fn whole_formula(mut self) -> Parsed<Formula> {
        let formula = self.formula()?;
        self.end("Give a single formula: join its parts with ∧, ∨, → or ↔.").map(|()| formula)
    }

    pub(in crate::syntax) fn whole_sequent(mut self) -> Parsed<Sequent> {
        let left = if self.peek() == &Token::Turnstile { Vec::new() } else { self.list()? };
        if left.len() == 1 && self.peek() == &Token::End {
            return Ok(Sequent::new(Vec::new(), left));
        }
        if self.peek() == &Token::End {
            let advice = "Put ⇒ before the conclusion, or at the end if there is none.";
            return Err(self.expected("“⇒”", advice));
        }
        let advice = "Join the two parts with ∧, ∨, → or ↔, or part them with a comma.";
        if !self.eat(&Token::Turnstile) {
            return Err(self.stray(advice));
        }
        let right = if self.peek() == &Token::End { Vec::new() } else { self.list()? };
        if self.peek() == &Token::Turnstile {
            let problem = "A sequent has one turnstile, and this is a second.";
            return Err(self.error(self.at, problem, "For “if … then”, write →."));
        }
        self.end(advice).map(|()| Sequent::new(left, right))
    }

    fn end(&self, advice: &str) -> Parsed<()> {
        if self.peek() == &Token::End { Ok(()) } else { Err(self.stray(advice)) }
    }

    /// The error for a token that follows a whole formula.
    fn stray(&self, advice: &str) -> Box<ParseError> {
        match self.peek() {
            Token::Close(_) => self.error(
                self.at,
                &format!("This {} closes no bracket.", self.quote(self.at)),
                "Remove it, or add the opening bracket.",
            ),
            _ => self.expected("a connective", advice),
        }
    }

    fn list(&mut self) -> Parsed<Vec<Formula>> {
        let mut formulae = vec![self.formula()?];
        while self.eat(&Token::Comma) {
            formulae.push(self.formula()?);
        }
        Ok(formulae)
    }

    fn formula(&mut self) -> Parsed<Formula> {
        let mut pending = Vec::new();
        let mut formula = self.operand(&mut pending)?;
        loop {
            let next = match self.peek() {
                Token::Binary(connective) => Some(*connective),
                _ => None,
            };
            self.check_nesting(formula.nesting())?;
            if let Some(operator) = pending.pop_if(|operator| operator.ends_at(next)) {
                formula = self.finish(operator, formula);
            } else if let Some(connective) = next {
                self.at += 1;
                pending.push(Pending::Binary(connective, formula));
                formula = self.operand(&mut pending)?;
            } else if let Some(Pending::Bracket(opening)) = pending.pop() {
                self.close(opening, "a connective")?;
            } else {
                return Ok(formula);
            }
        }
    }

    fn finish(&mut self, operator: Pending, operand: Formula) -> Formula {
        match operator {
            Pending::Not | Pending::Sign(false) => operand.negated(),
            Pending::Binary(connective, left) => Formula::binary(connective, left, operand),
            Pending::Quantifier { by, name, .. } => {
                self.bound.pop();
                Formula::quantified(by, Scope::new(name, operand))
            }
            Pending::Bracket(_) | Pending::Sign(true) => operand,
        }
    }

    /// Stacks the prefixes and opening brackets that come, and gives the atom after them.
    fn operand(&mut self, pending: &mut Vec<Pending>) -> Parsed<Formula> {
        loop {
            let prefix = match self.formula_start() {
                Token::Not => Pending::Not,
                Token::Sign(sign) => Pending::Sign(sign),
                Token::Open(_) if !self.after_brackets().follows_term() => {
                    Pending::Bracket(self.at)
                }
                Token::Quantifier(by) => self.quantifier(by)?,
                Token::Predicate(name) => return self.predication(name),
                Token::Name(_) | Token::Open(_) => return self.relation(),
                truth @ (Token::Top | Token::Bottom) => {
                    self.at += 1;
                    let kind = if truth == Token::Top { Kind::Top } else { Kind::Bottom };
                    return Ok(Formula::new(kind));
                }
                _ => {
                    let advice = "Put a formula there, such as P or ∀x P(x).";
                    return Err(self.expected("a formula", advice));
                }
            };
            self.at += 1;
            pending.push(prefix);
        }
    }

    /// The token here. The ASCII keywords are names wherever a name would fit.
    fn formula_start(&self) -> Token {
        let Token::Name(name) = self.peek() else { return self.peek().clone() };
        let next = self.token(self.at + 1);
        match name.as_str() {
            _ if next.follows_term() || matches!(next, Token::Open(_)) => self.peek().clone(),
            "true" => Token::Top,
            "false" => Token::Bottom,
            "forall" => Token::Quantifier(Quantifier::Forall),
            "exists" => Token::Quantifier(Quantifier::Exists),
            _ => self.peek().clone(),
        }
    }

    /// Reads up to the quantifier's last token.
    fn quantifier(&mut self, by: Quantifier) -> Parsed<Pending> {
        self.at += 1;
        let name = match self.peek() {
            Token::Name(name) if !name.is_numeral() => name.clone(),
            _ => {
                let advice = "Name the variable with a lower-case letter, as in ∀x P(x).";
                return Err(self.expected("a variable", advice));
            }
        };
        self.bound.push(name.clone());
        self.check_nesting(self.bound.len())?;
        let wide = self.token(self.at + 1) == &Token::Dot;
        self.at += usize::from(wide);
        Ok(Pending::Quantifier { by, name, wide })
    }
}
