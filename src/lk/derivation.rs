//! The checker.

use std::collections::BTreeSet;

use super::{Fault, Inference, Placed, Rule, Schema, Side};
use crate::limits::MAX_LK_FORMULAE;
use crate::syntax::{Formula, Sequent, Signature};

type Set = BTreeSet<Placed>;

/// A sequent, and how it follows from earlier lines.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    pub sequent: Sequent,
    pub inference: Inference,
    pub from: Vec<usize>,
}

/// Lines that the checker has accepted. The last is the end-sequent.
#[derive(Clone, Debug)]
pub struct Derivation {
    lines: Vec<Line>,
    signature: Signature,
    formulae: usize,
    limit: usize,
}

impl Default for Derivation {
    fn default() -> Self {
        Self::with_limit(MAX_LK_FORMULAE)
    }
}

impl Derivation {
    /// No lines yet, and room for `limit` formulae in all of them together.
    pub fn with_limit(limit: usize) -> Self {
        Self { lines: Vec::new(), signature: Signature::default(), formulae: 0, limit }
    }

    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// The symbols of all the lines.
    pub fn signature(&self) -> &Signature {
        &self.signature
    }

    /// The end-sequent, once there is a line.
    pub fn end(&self) -> Option<&Sequent> {
        self.lines.last().map(|line| &line.sequent)
    }

    /// The most inferences between an axiom and the end-sequent.
    pub fn height(&self) -> usize {
        let mut heights: Vec<usize> = Vec::new();
        for line in &self.lines {
            heights.push(line.from.iter().map(|&premise| heights[premise] + 1).max().unwrap_or(0));
        }
        heights.pop().unwrap_or(0)
    }

    pub fn cuts(&self) -> usize {
        self.lines.iter().filter(|line| line.inference.rule == Rule::Cut).count()
    }

    /// Adds a line that follows, and gives its index. After a fault the derivation is to be dropped.
    pub fn add(&mut self, mut line: Line) -> Result<usize, Fault> {
        self.formulae += line.sequent.formulae().count();
        if self.formulae > self.limit {
            return Err(Fault::TooLarge { limit: self.limit });
        }
        if let Err(fault) = self.check(&line) {
            line.from.reverse();
            return Err(self.check(&line).map_or(fault, |()| Fault::PremiseOrder));
        }
        // Every other symbol of the line stands in a premise.
        line.inference.declare(&mut self.signature);
        if let Some(clash) = self.signature.clash() {
            return Err(Fault::Arity(clash.clone()));
        }
        self.lines.push(line);
        Ok(self.lines.len() - 1)
    }

    /// A line with the sequent of line `from` and each of `wanted`, made by as many weakenings as that takes.
    pub fn weaken(&mut self, mut from: usize, wanted: &[Placed]) -> Result<usize, Fault> {
        let mut has = self.premise(from)?;
        for item in wanted.iter().filter(|&item| has.insert(item.clone())) {
            let sequent = sequent_of(placed(&self.lines[from].sequent).chain([item.clone()]));
            let inference = Inference::new(Rule::Weakening(item.0), item.1.clone());
            from = self.add(Line { sequent, inference, from: vec![from] })?;
        }
        Ok(from)
    }

    fn premise(&self, index: usize) -> Result<Set, Fault> {
        let line = self.lines.get(index).ok_or(Fault::NoSuchLine(index))?;
        Ok(placed(&line.sequent).collect())
    }

    fn check(&self, Line { sequent, inference, from }: &Line) -> Result<(), Fault> {
        let Schema { principal, active } = inference.schema()?;
        if from.len() != active.len() {
            return Err(Fault::PremiseCount { rule: inference.rule, wanted: active.len() });
        }
        let premises: Vec<_> =
            from.iter().map(|&index| self.premise(index)).collect::<Result<_, _>>()?;
        let conclusion: Set = placed(sequent).collect();
        within(&principal, &conclusion).map_err(Fault::ConclusionLacks)?;
        for ((&index, premise), active) in from.iter().zip(&premises).zip(&active) {
            within(active, premise).map_err(|item| Fault::PremiseLacks(index, item))?;
            // Sides are sets, so the context may hold an active formula too, or the principal one.
            let context = premise.iter().filter(|item| !active.contains(item));
            within(context, &conclusion).map_err(|item| Fault::PremiseHas(index, item))?;
        }
        let context = || conclusion.iter().filter(|item| !principal.contains(item));
        if premises.is_empty() || inference.rule == Rule::Cut {
            let offered = premises.into_iter().flatten().collect();
            return within(context(), &offered).map_err(Fault::ConclusionHas);
        }
        // The other rules share one context, so what one premise has beside its active formulae, all have.
        let kept = principal.iter().filter(|item| {
            premises.iter().zip(&active).any(|(has, own)| has.contains(item) && !own.contains(item))
        });
        for (&index, premise) in from.iter().zip(&premises) {
            within(context().chain(kept.clone()), premise)
                .map_err(|item| Fault::PremiseLacks(index, item))?;
        }
        admit_parameter(inference, sequent)
    }
}

/// Fails with the first of `items` that the set lacks.
fn within<'a>(items: impl IntoIterator<Item = &'a Placed>, set: &Set) -> Result<(), Placed> {
    items.into_iter().find(|item| !set.contains(item)).map_or(Ok(()), |item| Err(item.clone()))
}

/// The proper parameter of a critical rule is a constant that the conclusion lacks.
pub(super) fn admit_parameter(inference: &Inference, conclusion: &Sequent) -> Result<(), Fault> {
    let Some(parameter) = inference.term.as_ref().filter(|_| inference.rule.is_critical()) else {
        return Ok(());
    };
    if parameter.as_constant().is_none() {
        return Err(Fault::NotAConstant(parameter.clone()));
    }
    let mentions = |formula: &&Formula| {
        let mut found = false;
        formula.each_term(&mut |term| found |= term == parameter);
        found
    };
    conclusion.formulae().find(mentions).map_or(Ok(()), |formula| {
        Err(Fault::NotProper { parameter: parameter.clone(), formula: formula.clone() })
    })
}

/// Each formula of a sequent with its side, in the order written.
pub fn placed(sequent: &Sequent) -> impl Iterator<Item = Placed> {
    let left = sequent.premises().iter().map(|formula| (Side::Left, formula.clone()));
    left.chain(sequent.conclusions().iter().map(|formula| (Side::Right, formula.clone())))
}

/// The sequent of these formulae, in their order and each once.
pub fn sequent_of(items: impl IntoIterator<Item = Placed>) -> Sequent {
    let (mut seen, mut sides) = (Set::new(), [Vec::new(), Vec::new()]);
    for (side, formula) in items.into_iter().filter(|item| seen.insert(item.clone())) {
        sides[side as usize].push(formula);
    }
    let [left, right] = sides;
    Sequent::new(left, right)
}
