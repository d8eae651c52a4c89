//! The slips that practice mode knows by name, and what it says about each.
//!
//! A sentence points at the fault and leaves the right answer to the student.

use super::{Part, Text};
use crate::kernel::{Rule, Shape};
use crate::syntax::{Formula, Kind, Name, Term};
use crate::text;

/// What is wrong with an answer in practice mode.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Slip {
    /// A rule was named for a literal.
    NoRule {
        literal: Formula,
    },
    /// The rule belongs to a connective further in, or the formula was split at one.
    WrongMainConnective {
        formula: Formula,
        chosen: Option<Rule>,
    },
    /// The rule of φ was named for ¬φ.
    NegationOverlooked {
        formula: Formula,
    },
    /// The rule of ¬φ was named for φ.
    NegationImagined {
        formula: Formula,
        chosen: Rule,
    },
    /// The rule has nothing to do with the formula.
    OtherRule {
        formula: Formula,
        chosen: Rule,
    },
    BranchedForStack {
        formula: Formula,
    },
    StackedForBranch {
        formula: Formula,
    },
    LostNegation {
        written: Formula,
        rule: Rule,
    },
    ExtraNegation {
        written: Formula,
    },
    /// φ was written for the result ¬¬φ.
    SkippedDoubleNegation {
        written: Formula,
    },
    /// Some occurrences of the variable were left as they were.
    PartialSubstitution {
        written: Formula,
        variable: Name,
        term: Term,
    },
    /// Another term stands in some place of the variable.
    OtherTerm {
        written: Formula,
        variable: Name,
        term: Term,
        other: Term,
    },
    /// The quantifier is still there.
    QuantifierKept {
        written: Formula,
    },
    /// A rule was applied to a part, and the rest left standing around it.
    RuleInside {
        formula: Formula,
        part: Formula,
    },
    /// Two results were written as one formula, as De Morgan's laws would have it.
    StillJoined {
        written: Formula,
    },
    /// ¬φ ∧ ψ was written for the result ¬(φ ∧ ψ).
    LostBrackets {
        written: Formula,
    },
    NotAResult {
        written: Formula,
        formula: Formula,
    },
    /// All that was written is right, but a result is missing, or is on the wrong branch.
    Incomplete {
        rule: Rule,
    },
    /// One formula was picked, and it does not close a block by itself.
    NeedsPartner {
        picked: Formula,
    },
    /// The two are opposed, but are not literals.
    NotLiterals {
        compound: Formula,
    },
    /// The same predicate with opposite signs, of other terms.
    DifferentTerms {
        first: Formula,
        second: Formula,
    },
    NotOpposed {
        first: Formula,
        second: Formula,
    },
    /// The block has a clash, so it is neither ⊙ nor to be worked on.
    ClashOverlooked,
    StillCompound {
        formula: Formula,
    },
    InstanceOwed {
        gamma: Formula,
        term: Term,
    },
    /// Function symbols make the instances endless.
    OwedWithoutEnd,
    /// The equations would bring out a clash.
    EquationsUnused,
}

pub fn nothing_written() -> Text {
    text!("**A field is still empty.** Write at least one formula for each branch.")
}

impl Slip {
    /// The names under which the kernel's refusals are counted.
    pub const STALE_WITNESS: &str = "Stale witness.";
    pub const ILLEGAL_MOVE: &str = "A move that the rules forbid.";

    /// The slip's name, as a short sentence.
    pub fn name(&self) -> &'static str {
        match self {
            Self::NoRule { .. } => "A literal has no rule.",
            Self::WrongMainConnective { .. } => "Wrong main connective.",
            Self::NegationOverlooked { .. } | Self::LostNegation { .. } => "Lost negation.",
            Self::NegationImagined { .. } | Self::ExtraNegation { .. } => "One negation too many.",
            Self::OtherRule { .. } => "Not this rule.",
            Self::BranchedForStack { .. } => "Branching instead of stacking.",
            Self::StackedForBranch { .. } => "Stacking instead of branching.",
            Self::SkippedDoubleNegation { .. } => "Two steps in one.",
            Self::PartialSubstitution { .. } => "Partial substitution.",
            Self::OtherTerm { .. } => "Another term crept in.",
            Self::QuantifierKept { .. } => "The quantifier must go.",
            Self::RuleInside { .. } => "Rule applied inside a formula.",
            Self::StillJoined { .. } => "The parts are still joined.",
            Self::LostBrackets { .. } => "Lost brackets.",
            Self::NotAResult { .. } => "Not a result of this rule.",
            Self::Incomplete { .. } => "Something is missing.",
            Self::NeedsPartner { .. } => "It takes two.",
            Self::NotLiterals { .. } => "Only literals close a block.",
            Self::DifferentTerms { .. } => "The terms differ.",
            Self::NotOpposed { .. } => "These two do not clash.",
            Self::ClashOverlooked => "Look at the block again.",
            Self::StillCompound { .. } => "Not completed yet.",
            Self::InstanceOwed { .. } => "An instance is still owed.",
            Self::OwedWithoutEnd => "Instances are owed without end.",
            Self::EquationsUnused => "The equations have more to say.",
        }
    }

    /// The name, and then what happened and what to do.
    pub fn explain(&self) -> Text {
        text!("**{}**", self.name()).and(&self.detail())
    }

    fn detail(&self) -> Text {
        let rule = |rule: &Rule| Text::rule(rule.symbol());
        let entry = |formula: &Formula| Part::Entry(formula.clone());
        match self {
            Self::NoRule { literal } => {
                text!("{} cannot be taken apart. It can only clash with another.", entry(literal))
            }
            Self::WrongMainConnective { formula, chosen } => match chosen {
                Some(chosen) => {
                    text!("The rule {} belongs to a part of {}.", rule(chosen), formula)
                }
                None => text!("You have split {} at a connective further in.", formula),
            }
            .and(&text!("Find the connective or quantifier that governs all the rest.")),
            Self::NegationOverlooked { formula } => text!(
                "The `¬` in front governs the whole of {}, and a negated formula has a rule of its own.",
                formula
            ),
            Self::NegationImagined { formula, chosen } => text!(
                "The rule {} is for a formula that is negated as a whole, and {} is not.",
                rule(chosen),
                formula
            ),
            Self::OtherRule { formula, chosen } => text!(
                "The rule {} does not fit {}. Start from its main connective, and see whether a `¬` stands before it.",
                rule(chosen),
                formula
            ),
            Self::BranchedForStack { formula } => text!(
                "There is only one way for {} to be true, so all that it gives stays on one branch.",
                formula
            ),
            Self::StackedForBranch { formula } => text!(
                "There are two ways for {} to be true, and it does not say which. Give each a branch of its own.",
                formula
            ),
            Self::LostNegation { written, rule: used } => text!(
                "The rule {} does not give {} as it stands. Ask whether that part has to be true or false.",
                rule(used),
                written
            ),
            Self::ExtraNegation { written } => text!(
                "{} denies a part that this rule leaves as it is. Ask whether that part has to be true or false.",
                written
            ),
            Self::SkippedDoubleNegation { written } => text!(
                "The rule puts a `¬` before a part that has one already. Write both: getting to {} is a step of its own.",
                written
            ),
            Self::PartialSubstitution { written, variable, term } => text!(
                "{1} is left in {0}. Put {2} for every {1} that the quantifier binds.",
                written,
                variable,
                term
            ),
            Self::OtherTerm { written, variable, term, other } => text!(
                "{} has {} in a place of {}. You chose {}, and it goes in every such place.",
                written,
                other,
                variable,
                term
            ),
            Self::QuantifierKept { written } => text!(
                "{} still has it. An instance drops the quantifier, and has the term in the variable's places.",
                written
            ),
            Self::RuleInside { formula, part } => text!(
                "You worked on {}, which is only a part of {}. A rule takes a whole formula, by its main connective.",
                part,
                formula
            ),
            Self::StillJoined { written } => text!(
                "{} is one formula, and a rule leaves separate ones. Write each part by itself, on one branch or on two.",
                written
            ),
            Self::LostBrackets { written } => text!(
                "In {} the `¬` governs only the first part. To deny a whole formula, put brackets round it.",
                written
            ),
            Self::NotAResult { written, formula } => text!(
                "{} does not come from {} in one step. Copy the parts just as they stand.",
                written,
                formula
            ),
            Self::Incomplete { rule: used } => text!(
                "Each formula that you wrote has its place, but the rule {} gives more, or pairs them otherwise.",
                rule(used)
            ),
            Self::NeedsPartner { picked } => {
                text!("{} could be true by itself. Pick the formula that denies it.", entry(picked))
            }
            Self::NotLiterals { compound } => text!(
                "The two cannot both be true, but this calculus closes on an atom and its negation. Take {} apart first.",
                entry(compound)
            ),
            Self::DifferentTerms { first, second } => text!(
                "A clash needs the very same terms in the same order, and {} and {} do not have them.",
                entry(first),
                entry(second)
            ),
            Self::NotOpposed { first, second } => text!(
                "Neither of {} and {} is the negation of the other.",
                entry(first),
                entry(second)
            ),
            Self::ClashOverlooked => {
                text!("Compare its literals before you do anything else: can they all be true?")
            }
            Self::StillCompound { formula } => match Shape::of(formula) {
                Shape::Delta(_) => text!("{} still needs a witness.", entry(formula)),
                _ => text!("{} has yet to be taken apart.", entry(formula)),
            },
            Self::InstanceOwed { gamma, term } => {
                let reserved = term.as_constant().is_some_and(Name::is_a0);
                let plain = matches!(gamma.kind(), Kind::Quantified(..));
                let about =
                    if plain { "speaks of everything" } else { "denies something of everything" };
                let owed = text!("{} {}, and has not been used on {}.", entry(gamma), about, term);
                if reserved {
                    owed.and(&text!("{} is a parameter of this branch too.", term))
                } else {
                    owed
                }
            }
            Self::OwedWithoutEnd => text!(
                "With a function symbol there is always one more term to instantiate on, so this branch cannot complete. If it does not close, give a countermodel."
            ),
            Self::EquationsUnused => {
                text!(
                    "Put equals for equals in the literals, and see whether they can all be true."
                )
            }
        }
    }
}
