//! A derivation in the making. It is not trusted: its lines go through the checker.

use rpds::RedBlackTreeMapSync;

use super::derivation::admit_parameter;
use super::{Derivation, Fault, Inference, Line, Placed, Rule, Schema, Side, placed, sequent_of};
use crate::syntax::{Formula, Sequent};

/// A tree of sequents, grown from the root upwards. Each keeps its whole context, so that weakening is left to
/// the axioms.
#[derive(Clone)]
pub struct Outline {
    goals: Vec<Goal>,
}

/// A sequent of an outline.
#[derive(Clone)]
pub struct Goal {
    /// Each formula with its place in the order of display. Shared with the goal below.
    formulae: RedBlackTreeMapSync<Placed, usize>,
    next_place: usize,
    /// How it follows. An open goal has none.
    pub inference: Option<Inference>,
    /// The goals above it, left first.
    pub premises: Vec<usize>,
}

impl Goal {
    pub fn sequent(&self) -> Sequent {
        let mut sides = [Vec::new(), Vec::new()];
        let mut items: Vec<_> = self.formulae.iter().collect();
        items.sort_unstable_by_key(|(_, place)| **place);
        for ((side, formula), _) in items {
            sides[*side as usize].push(formula.clone());
        }
        let [left, right] = sides;
        Sequent::new(left, right)
    }

    /// How many formulae it has, on both sides together.
    pub fn size(&self) -> usize {
        self.formulae.size()
    }

    /// Whether the left side, and the right, have more than these.
    pub fn has_more_than(&self, items: &[Placed]) -> [bool; 2] {
        // The keys are in order of their sides, so a side is at one end of them.
        let spare = |item: &&Placed| !items.contains(item);
        let (first, last) = (self.formulae.keys().find(spare), self.formulae.keys().rfind(spare));
        let is_on = |item: Option<&Placed>, side| item.is_some_and(|item| item.0 == side);
        [is_on(first, Side::Left), is_on(last, Side::Right)]
    }

    pub fn holds(&self, side: Side, formula: &Formula) -> bool {
        self.formulae.contains_key(&(side, formula.clone()))
    }

    /// The weakenings that lead from an axiom to this goal, as a label. It is empty for any other goal.
    pub fn weakenings(&self) -> &'static str {
        let schema = self.inference.as_ref().and_then(|inference| inference.schema().ok());
        let Some(axiom) = schema.filter(|schema| schema.active.is_empty()) else { return "" };
        match self.has_more_than(&axiom.principal) {
            [true, true] => "Ws, Wd",
            [true, false] => "Ws",
            [false, true] => "Wd",
            [false, false] => "",
        }
    }

    fn with(mut self, items: impl IntoIterator<Item = Placed>) -> Self {
        for item in items {
            if !self.formulae.contains_key(&item) {
                self.formulae.insert_mut(item, self.next_place);
                self.next_place += 1;
            }
        }
        self
    }
}

impl Outline {
    pub fn new(sequent: &Sequent) -> Self {
        let formulae = RedBlackTreeMapSync::new_sync();
        let root = Goal { formulae, next_place: 0, inference: None, premises: Vec::new() };
        Self { goals: vec![root.with(placed(sequent))] }
    }

    /// The root is goal 0, and a goal's premises come after it.
    pub fn goals(&self) -> &[Goal] {
        &self.goals
    }

    pub fn open_goals(&self) -> impl Iterator<Item = usize> {
        (0..self.goals.len()).filter(|&index| self.goals[index].inference.is_none())
    }

    /// Reads a rule upwards at an open goal, and gives the new goals. A fault changes nothing.
    pub fn apply(&mut self, index: usize, inference: Inference) -> Result<Vec<usize>, Fault> {
        let goal = self.goals.get(index).filter(|goal| goal.inference.is_none());
        let goal = goal.ok_or(Fault::NoSuchLine(index))?;
        let (sequent, schema) = (goal.sequent(), inference.schema()?);
        if let Some(item) = schema.principal.iter().find(|item| !goal.holds(item.0, &item.1)) {
            return Err(Fault::ConclusionLacks(item.clone()));
        }
        admit_parameter(&inference, &sequent)?;
        let mut signature = sequent.signature();
        let earlier = self.goals.iter().filter_map(|goal| goal.inference.as_ref());
        earlier.chain([&inference]).for_each(|one| one.declare(&mut signature));
        self.goals[0].formulae.keys().for_each(|(_, formula)| signature.add(formula));
        match signature.clash() {
            Some(clash) => Err(Fault::Arity(clash.clone())),
            None => Ok(self.extend(index, inference, schema)),
        }
    }

    /// As [`apply`](Self::apply), for a caller who knows that the inference fits.
    pub(crate) fn extend(&mut self, index: usize, by: Inference, schema: Schema) -> Vec<usize> {
        let mut context = self.goals[index].clone();
        // ∀s, ∃d and the rules for identity keep their formulae, which may be needed again.
        let keeps = matches!(by.rule, Rule::Quantifier(..) | Rule::Rewrite(_));
        if !keeps || by.rule.is_critical() {
            for item in &schema.principal {
                context.formulae.remove_mut(item);
            }
        }
        let first = self.goals.len();
        self.goals.extend(schema.active.into_iter().map(|active| context.clone().with(active)));
        let premises: Vec<_> = (first..self.goals.len()).collect();
        self.goals[index].inference = Some(by);
        self.goals[index].premises = premises.clone();
        premises
    }

    /// The checked lines, with every weakening spelt out. A formula is weakened in as late as the rules allow,
    /// since whole contexts would make a long proof's lines hold most of the proof each.
    pub fn derivation(&self) -> Result<Derivation, Fault> {
        let (mut order, mut pending) = (Vec::new(), vec![0]);
        while let Some(index) = pending.pop() {
            order.push(index);
            pending.extend(&self.goals[index].premises);
        }
        let mut derivation = Derivation::default();
        let mut line_of = vec![0; self.goals.len()];
        for &index in order.iter().rev() {
            let goal = &self.goals[index];
            let inference = goal.inference.clone().ok_or(Fault::Unfinished)?;
            let from = goal.premises.iter().map(|&premise| line_of[premise]).collect();
            line_of[index] = conclude(&mut derivation, inference, from)?;
        }
        let root: Vec<_> = placed(&self.goals[0].sequent()).collect();
        derivation.weaken(line_of[0], &root)?;
        Ok(derivation)
    }
}

/// Draws the least conclusion from some lines, which are first weakened to fit the rule.
fn conclude(
    derivation: &mut Derivation,
    inference: Inference,
    mut from: Vec<usize>,
) -> Result<usize, Fault> {
    let Schema { principal, active } = inference.schema()?;
    let context: Vec<_> = (from.iter().zip(&active))
        .flat_map(|(&line, own)| {
            placed(&derivation.lines()[line].sequent).filter(|item| !own.contains(item))
        })
        .collect();
    for (line, own) in from.iter_mut().zip(&active) {
        *line = derivation.weaken(*line, own)?;
        if inference.rule != Rule::Cut {
            *line = derivation.weaken(*line, &context)?;
        }
    }
    let sequent = sequent_of(principal.into_iter().chain(context));
    derivation.add(Line { sequent, inference, from })
}
