//! What is said about a symbolisation.

use super::english::Noun;
use super::{Part, Text, counted};
use crate::syntax::{Connective, Formula, Kind, Name, Quantifier, Symbol};
use crate::text;

/// A symbol with its places, and its meaning.
type Line<'a> = (Text, &'a str);

pub fn right() -> Text {
    text!("**Right.** Your formula is true in just the situations in which the sentence is.")
}

pub fn undecided() -> Text {
    text!(
        "**Undecided.** Refutor can neither prove that your formula says the same as the sentence, nor find a \
         situation in which they differ. It is not marked wrong. A simpler formula may be easier to check."
    )
}

pub fn unanswered() -> Text {
    text!("**No answer yet.** Any formula that says the same as the sentence is right.")
}

pub fn solution(answers: &[Formula]) -> Text {
    text!("**A solution:** {}", Text::list(answers, "or, on another reading,"))
}

pub fn wrong(told: &[Text], upshot: &Text) -> Text {
    let situation = told.iter().fold(not_the_same(), |whole, clause| whole.and(&sentence(clause)));
    match told {
        [] => text!("**Not the same.** In any situation {}.", upshot),
        [only] => text!("{} {}: {}.", not_the_same(), capitalised(only), upshot),
        _ => situation.and(&here(upshot)),
    }
}

pub fn not_the_same() -> Text {
    text!("**Not the same.** Take this situation.")
}

pub fn here(upshot: &Text) -> Text {
    text!("Here {}.", upshot)
}

pub fn upshot(answer_is_true: bool, on_one_reading: bool) -> Text {
    let (theirs, yours) = if answer_is_true { ("false", "true") } else { ("true", "false") };
    let reading = if on_one_reading { " on its first reading" } else { "" };
    text!("the sentence is **{}**{}, but yours is **{}**", theirs, reading, yours)
}

pub fn sentence(clause: &Text) -> Text {
    capitalised(clause).then(&".")
}

fn capitalised(clause: &Text) -> Text {
    let mut whole = Text::default();
    for part in clause.parts() {
        match part {
            // A name of one letter is a constant, which a capital would turn into a predicate.
            Part::Plain(words)
                if whole.is_empty()
                    && words.split(' ').next().is_some_and(|first| first.len() > 1) =>
            {
                let mut letters = words.chars();
                whole.push(&String::from_iter(
                    letters.next().into_iter().flat_map(char::to_uppercase),
                ));
                whole.push(&letters.as_str());
            }
            _ => whole.push(part),
        }
    }
    whole
}

pub fn outside_key(why: &Text) -> Text {
    text!("**Not in the key.** {}", why)
}

pub fn other_arity(known: &Symbol, found: usize, line: Option<Line<'_>>) -> Text {
    let arguments = |count| {
        if count == 0 { "no argument".into() } else { counted(count, "argument", "arguments") }
    };
    let fault = text!(
        "{} takes {}, and you gave it {}.",
        known.name,
        arguments(known.arity),
        arguments(found)
    );
    fault.and(&line.map(in_the_key).unwrap_or_default())
}

pub fn not_in_key(stray: &Symbol, meant: Option<Line<'_>>) -> Text {
    let is_variable =
        stray.is_constant() && matches!(stray.name.parts().0, "u" | "v" | "w" | "x" | "y" | "z");
    match meant {
        Some(line) => text!("The key has no {}. {}", stray.name, in_the_key(line)),
        None if is_variable => text!(
            "No quantifier binds {0} where it stands, and the key has no name {0}. Add a quantifier, or put brackets \
             round all that it should govern.",
            stray.name
        ),
        None => {
            text!("The key gives {} no meaning. Use only the symbols that it lists.", stray.name)
        }
    }
}

fn in_the_key((pattern, meaning): Line<'_>) -> Text {
    text!("Write {} for “{}”.", pattern, meaning)
}

pub fn domain(noun: &Noun, things: &[String], is_named: bool) -> Text {
    const NUMBERS: [&str; 5] = ["two", "three", "four", "five", "six"];
    let count = match things.len() {
        1 => format!("there is just one {}", noun.one),
        size => {
            let number = NUMBERS.get(size - 2).map_or(size.to_string(), ToString::to_string);
            format!("there are just {number} {}", noun.many)
        }
    };
    if is_named { text!("{}, {}", count, Text::list(things, "and")) } else { count.into() }
}

pub fn same_thing(names: &[String], noun: &Noun) -> Text {
    text!("{} are the same {}", Text::list(names, "and"), noun.one)
}

pub fn subject_with(subject: &str, phrases: &[String]) -> Text {
    text!("{} {}", subject, Text::list(phrases, "and"))
}

/// For a symbol that the key does not explain.
pub fn bare_fact(name: &Name, things: &[&str], holds: bool) -> Text {
    let fact = text!("{} is {}", name, if holds { "true" } else { "false" });
    match things {
        [] => fact,
        [thing] => text!("{} of {}", fact, thing),
        _ => text!("{} of ({})", fact, things.join(", ")),
    }
}

pub fn no_other_case(name: &Name, meaning: Option<&str>, has_none: bool) -> Text {
    let what = meaning.map_or(text!("{}", name), |meaning| text!("“{}”", meaning));
    text!("there is no {}case of {}", if has_none { "" } else { "other " }, what)
}

pub fn and_so_on(name: &Name) -> Text {
    text!("the rest of {} is too long to tell", name)
}

pub fn value(name: &Name, things: &[&str], said: Option<String>, value: &str) -> Text {
    let term = said.map_or(text!("{} of {}", name, things.join(" and ")), Text::from);
    text!("{} is {}", term, value)
}

pub fn symbols_needed(names: &[Name], has_identity: bool) -> Text {
    let mut symbols: Vec<_> = names.iter().map(|name| text!("{}", name)).collect();
    symbols.extend(has_identity.then(|| text!("`=`")));
    if symbols.is_empty() {
        return text!("You need no symbol of the key.");
    }
    text!(
        "You need {}. First say the sentence again in the key’s own words.",
        Text::list(&symbols, "and")
    )
}

pub fn main_operator(answer: &Formula) -> Text {
    text!(match answer.kind() {
        Kind::Not(_) =>
            "The whole can be put as a denial: “it is not the case that …”. Start with `¬`.",
        Kind::Binary(Connective::And, ..) =>
            "The whole says two things, which `∧` joins. Symbolise each by itself.",
        Kind::Binary(Connective::Or, ..) =>
            "The whole says that one of two things is so, or both. That is `∨`.",
        Kind::Binary(Connective::Implies, ..) => {
            "The whole can be put as “if … then …”, which is `→`. Which part is enough for the other?"
        }
        Kind::Binary(Connective::Iff, ..) =>
            "The whole says that two things stand or fall together. That is `↔`.",
        Kind::Quantified(Quantifier::Forall, _) =>
            "The whole can be put as “take anything at all: …”. Start with `∀`.",
        Kind::Quantified(Quantifier::Exists, _) =>
            "The whole can be put as “there is something that …”. Start with `∃`.",
        _ => "It takes no connective and no quantifier. Mind the order of the arguments.",
    })
}

pub fn shape(blanked: &str) -> Text {
    text!("One right answer has this shape: {}", Part::Symbols(blanked.into()))
}

/// The classic errors.
#[derive(Clone, Copy)]
pub enum Error {
    AllWithAnd,
    SomeWithIf,
    Converse,
    QuantifierOrder,
    ArgumentOrder,
    NegationScope,
    OtherQuantifier,
    BothWays,
    OneWay,
    AndOr,
    Negation,
}

impl Error {
    pub fn advice(self) -> Text {
        text!(match self {
            Self::AllWithAnd =>
                "`∀` with `∧` says that everything is both. To speak of every such-and-such, use `→`.",
            Self::SomeWithIf => {
                "`∃` with `→` is true as soon as anything fails the condition. To say that something is both, use `∧`."
            }
            Self::Converse => {
                "Look at the direction of `→`. What follows “if” goes before the arrow, and what follows “only if” \
                 or “only” goes after it."
            }
            Self::QuantifierOrder => {
                "Look at the order of the quantifiers. `∀x ∃y` lets each have its own, and `∃y ∀x` needs one for all."
            }
            Self::ArgumentOrder => "Look at the order of the arguments, beside the key.",
            Self::NegationScope => {
                "Look at how much `¬` covers. “Not all” is not “none”, and “not both” is not “neither”."
            }
            Self::OtherQuantifier =>
                "Look at each quantifier: is it about everything, or about at least one thing?",
            Self::BothWays => "`↔` goes both ways, and the sentence claims only one of them.",
            Self::OneWay => "`→` goes one way, and the sentence claims both.",
            Self::AndOr => "Look at `∧` and `∨`: must both parts hold, or is one enough?",
            Self::Negation =>
                "A `¬` is missing, or there is one too many. “Unless” means “if not”.",
        })
    }
}
