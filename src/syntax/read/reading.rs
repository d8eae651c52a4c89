//! The reader's entry points, and what it gives back.

use std::ops::Range;

use super::lexemes::Lexemes;
use super::walk::Walk;
use super::{advice, glyphs, slips};
use crate::limits::MAX_TEXT_BYTES;
use crate::syntax::parser::Parser;
use crate::syntax::{Formula, ParseError, Sequent, Signature, Term};

/// More than these would bury the first, which is the one to act on.
const MAX_WARNINGS: usize = 6;

/// How a text was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading<T> {
    /// The likeliest reading.
    pub value: T,
    /// Where another reading fits too, or a slip is likely.
    pub warnings: Vec<Warning>,
}

impl<T> Reading<T> {
    /// The same warnings, about what `change` makes of the value.
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Reading<U> {
        Reading { value: change(self.value), warnings: self.warnings }
    }
}

/// A doubt about a reading.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// The bytes of the text that it is about.
    pub span: Range<usize>,
    /// How they were read, and why that may not be what was meant.
    pub message: String,
    /// The ways to settle it.
    pub mends: Vec<Mend>,
}

/// A text to put in the place of the one that was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mend {
    /// What it does, in a few words.
    pub label: String,
    /// The whole mended text.
    pub text: String,
}

/// A place in the text, and what to put there.
pub(super) type Edit<'a> = (Range<usize>, &'a str);

/// Collects the warnings about one text.
pub(super) struct Doubts<'a> {
    pub source: &'a str,
    pub warnings: Vec<Warning>,
}

impl Doubts<'_> {
    pub fn is_full(&self) -> bool {
        self.warnings.len() >= MAX_WARNINGS
    }

    /// Each mend is a label and its edits, from left to right. A message is given once.
    pub fn warn(&mut self, span: Range<usize>, message: &str, mends: &[(&str, &[Edit<'_>])]) {
        if self.is_full() || self.warnings.iter().any(|warning| warning.message == message) {
            return;
        }
        let mend = |&(label, edits): &(&str, &[Edit<'_>])| {
            let (mut text, mut done) = (String::new(), 0);
            for (place, replacement) in edits {
                text.push_str(self.source.get(done..place.start).unwrap_or_default());
                text.push_str(replacement);
                done = done.max(place.end);
            }
            Mend { label: label.into(), text: text + &self.source[done..] }
        };
        let mends = mends.iter().map(mend).collect();
        self.warnings.push(Warning { span, message: message.into(), mends });
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Goal {
    Sequent,
    Formulae,
    Term,
}

/// Reads a sequent in any notation. A lone formula is its conclusion.
///
/// ```
/// let reading = refutor::syntax::read::sequent("(x)(Fx ⊃ Gx), Fa ∴ Ga")?;
/// assert_eq!(reading.value.to_string(), "∀x (F(x) → G(x)), F(a) ⇒ G(a)");
/// assert!(reading.warnings.is_empty());
/// # Ok::<(), refutor::syntax::ParseError>(())
/// ```
pub fn sequent(text: &str) -> Result<Reading<Sequent>, ParseError> {
    whole(text, Goal::Sequent, &Signature::default(), |parser| parser.whole_sequent())
}

/// Reads one or more formulae, parted by commas or lines.
pub fn list(text: &str) -> Result<Reading<Vec<Formula>>, ParseError> {
    list_in(text, &Signature::default())
}

/// As [`list`], where the `known` symbols settle doubtful words.
pub fn list_in(text: &str, known: &Signature) -> Result<Reading<Vec<Formula>>, ParseError> {
    whole(text, Goal::Formulae, known, |parser| parser.whole_list())
}

/// Reads one formula. The `known` symbols settle doubtful words; it is not held to them.
pub fn formula(text: &str, known: &Signature) -> Result<Reading<Formula>, ParseError> {
    whole(text, Goal::Formulae, known, |parser| parser.whole_formula())
}

/// Reads one closed term.
pub fn term(text: &str, known: &Signature) -> Result<Reading<Term>, ParseError> {
    whole(text, Goal::Term, known, |parser| parser.whole_term())
}

fn whole<T>(
    text: &str,
    goal: Goal,
    known: &Signature,
    parse: fn(Parser<'_>) -> Result<T, Box<ParseError>>,
) -> Result<Reading<T>, ParseError> {
    if text.len() > MAX_TEXT_BYTES {
        let problem = format!("The text is too long: the limit is {MAX_TEXT_BYTES} bytes.");
        return Err(ParseError::new(text, 0..0, &problem, "Give one exercise at a time."));
    }
    let (parser, warnings) =
        prepare(text, goal, known).map_err(|error| advice::improve(text, error))?;
    Ok(Reading { value: parse(parser).map_err(|error| advice::improve(text, *error))?, warnings })
}

fn prepare<'a>(
    source: &'a str,
    goal: Goal,
    known: &Signature,
) -> Result<(Parser<'a>, Vec<Warning>), ParseError> {
    let mut doubts = Doubts { source, warnings: Vec::new() };
    let mut lexemes = Lexemes::new(source, glyphs::fold(&mut doubts)?)?;
    if goal != Goal::Term {
        lexemes.lay_out(goal, &mut doubts);
    }
    let tokens = Walk::tokens(&lexemes, goal, known, &mut doubts)?;
    if goal != Goal::Term {
        slips::find(&tokens, known, &mut doubts);
    }
    Ok((Parser::new(source, tokens), doubts.warnings))
}
