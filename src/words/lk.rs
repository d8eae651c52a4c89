//! Why a line of LK does not follow.

use std::fmt;

use super::{Text, counted};
use crate::formats::lk::RefusedLine;
use crate::lk::{Derivation, Fault, Inference, Placed, Side};
use crate::syntax::ArityClash;
use crate::text;

/// Lines are numbered from 0, as in `from`.
pub fn fault(fault: &Fault) -> Text {
    match fault {
        Fault::UnknownRule(name) => text!("LK has no rule “{}”.", name),
        Fault::Missing(field) => text!("The line does not give its {}.", field),
        Fault::NoSuchLine(line) => text!("A premise must be an earlier line, and {} is not.", line),
        Fault::PremiseCount { rule, wanted } => {
            text!("{} takes {}.", rule.name(), counted(*wanted, "premise", "premises"))
        }
        Fault::PremiseOrder => {
            text!("The two premises are in the wrong order. Name the rule’s left one first.")
        }
        Fault::WrongFormula { rule, formula } => {
            text!("{} does not introduce a formula like {}.", rule.name(), formula)
        }
        Fault::ConclusionLacks(item) => text!("The conclusion must have {}.", placed(item)),
        Fault::ConclusionHas(item) => text!(
            "The conclusion has {}, which the rule does not bring. Add it by a weakening.",
            placed(item)
        ),
        Fault::PremiseLacks(line, item) => {
            text!("The premise on line {} must have {}.", line, placed(item))
        }
        Fault::PremiseHas(line, item) => text!(
            "The premise on line {} has {}, so the conclusion must have it too.",
            line,
            placed(item)
        ),
        Fault::NotAConstant(term) => {
            text!("A proper parameter is a plain name, and {} is not.", term)
        }
        Fault::NotProper { parameter, formula } => text!(
            "{} cannot be the proper parameter: it occurs in the conclusion, in {}. It must be a \
             name about which the sequent says nothing.",
            parameter,
            formula
        ),
        Fault::NotARewriting => text!(
            "The result must be the atom with one side of the equation put for the other, in one \
             place or more."
        ),
        Fault::Arity(clash) => arity(clash),
        Fault::Unfinished => text!("The derivation is not finished."),
        Fault::TooLarge { limit } => {
            text!("The lines of the derivation would pass the limit of {} formulae.", limit)
        }
    }
}

pub fn refused(line: &RefusedLine) -> Text {
    text!("Line {} is refused. {}", line.index, fault(&line.fault))
}

pub(super) fn arity(ArityClash { name, known, found }: &ArityClash) -> Text {
    let known = counted(*known, "argument", "arguments");
    text!("{} takes {} here, and cannot also take {}.", name, known, found)
}

/// "7 lines, height 4, 1 Cut"
pub fn size(derivation: &Derivation) -> String {
    let cuts = match derivation.cuts() {
        0 => "no Cut".to_owned(),
        cuts => counted(cuts, "Cut", "Cuts"),
    };
    let lines = counted(derivation.lines().len(), "line", "lines");
    format!("{lines}, height {}, {cuts}", derivation.height())
}

/// The label of an inference line: its rule, and its term if it has one.
pub fn label(inference: &Inference) -> Text {
    match &inference.term {
        Some(term) => text!("{}, {}", inference.rule.name(), term),
        None => Text::plain(inference.rule.name()),
    }
}

fn placed((side, formula): &Placed) -> Text {
    text!("{} on the {}", formula, if *side == Side::Left { "left" } else { "right" })
}

impl fmt::Display for RefusedLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        refused(self).fmt(f)
    }
}
