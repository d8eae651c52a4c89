//! Formulae in words, for a screen reader: "for all x, if P of x then Q of x".
//!
//! A connective inside another is announced by its first word ("both", "either", "if"), which does the work
//! of brackets.

use super::{Part, Text};
use crate::syntax::{
    Connective, Formula, Kind, Name, Notation, Quantifier, Sequent, Term, TermKind,
};

pub fn formula(formula: &Formula) -> String {
    let mut speaker = Speaker::default();
    speaker.formula(formula, false);
    speaker.words
}

pub fn sequent(sequent: &Sequent) -> String {
    let side = |formulae: &[Formula], between| match formulae {
        [] => "nothing".into(),
        _ => formulae.iter().map(formula).collect::<Vec<_>>().join(between),
    };
    format!(
        "{}; yields {}",
        side(sequent.premises(), "; "),
        side(sequent.conclusions(), "; or else ")
    )
}

pub fn term(term: &Term) -> String {
    let mut speaker = Speaker::default();
    speaker.term(term);
    speaker.words
}

/// Some sentences, with each formula and term in words.
pub fn text(text: &Text) -> String {
    let say = |part: &Part| match part {
        Part::Formula(whole) | Part::Entry(whole) => formula(whole),
        Part::Term(whole) => term(whole),
        _ => part.text(Notation::Paper),
    };
    text.parts().iter().map(say).collect()
}

#[derive(Default)]
struct Speaker {
    words: String,
    /// The variables in scope, outermost first.
    bound: Vec<Name>,
}

impl Speaker {
    fn say(&mut self, words: &str) {
        self.words.push_str(words);
    }

    fn formula(&mut self, formula: &Formula, nested: bool) {
        match formula.kind() {
            Kind::Top => self.say("true"),
            Kind::Bottom => self.say("false"),
            Kind::Atom(name, arguments) => self.application(name, arguments),
            Kind::Equal(left, right) => self.relation(left, " equals ", right),
            Kind::Not(inner) => match inner.kind() {
                Kind::Equal(left, right) => self.relation(left, " does not equal ", right),
                Kind::Binary(..) | Kind::Quantified(..) => {
                    self.say("it is not the case that ");
                    self.formula(inner, true);
                }
                _ => {
                    self.say("not ");
                    self.formula(inner, true);
                }
            },
            Kind::Binary(connective, left, right) => {
                let (opening, middle) = match connective {
                    Connective::And => ("both ", " and "),
                    Connective::Or => ("either ", " or "),
                    Connective::Implies => ("if ", " then "),
                    Connective::Iff => ("equivalently, ", " if and only if "),
                };
                if nested || !left.is_literal() || *connective == Connective::Implies {
                    self.say(opening);
                }
                self.formula(left, true);
                self.say(if left.is_literal() { "" } else { "," });
                self.say(middle);
                self.formula(right, true);
            }
            Kind::Quantified(quantifier, scope) => {
                let opening = match quantifier {
                    Quantifier::Forall => "for all ",
                    Quantifier::Exists => "for some ",
                };
                let name = scope.printed_name(&self.bound);
                self.say(opening);
                self.name(&name);
                self.say(", ");
                self.bound.push(name);
                self.formula(scope.body(), true);
                self.bound.pop();
            }
        }
    }

    fn relation(&mut self, left: &Term, words: &str, right: &Term) {
        self.term(left);
        self.say(words);
        self.term(right);
    }

    fn term(&mut self, term: &Term) {
        match term.kind() {
            TermKind::Apply(name, arguments) => self.application(name, arguments),
            TermKind::Variable(index) => {
                if let Some(name) = self.bound.iter().rev().nth(*index).cloned() {
                    self.name(&name);
                }
            }
        }
    }

    fn application(&mut self, name: &Name, arguments: &[Term]) {
        self.name(name);
        for (at, argument) in arguments.iter().enumerate() {
            self.say(if at == 0 { " of " } else { ", " });
            self.term(argument);
        }
    }

    fn name(&mut self, name: &Name) {
        self.words
            .extend(name.as_str().chars().map(|letter| if letter == '_' { ' ' } else { letter }));
    }
}
