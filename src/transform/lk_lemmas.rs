//! The three lemmas on LK derivations. The paper states them without Cut, and they hold with it.

use super::Failure;
use super::replay::TermMap;
use crate::lk::{Derivation, Inference, Line, Placed, Rule, Side, placed, sequent_of};
use crate::syntax::{Formula, Name, Sequent, Term};

/// The constant that a critical inference binds.
pub fn proper_parameter(line: &Line) -> Option<&Name> {
    line.inference.term.as_ref().filter(|_| line.inference.rule.is_critical())?.as_constant()
}

/// Puts one constant for another throughout, where neither is a proper parameter (`lem:rinomina`).
pub fn rename(derivation: &Derivation, old: &Name, new: &Name) -> Result<Derivation, Failure> {
    let mut proper = derivation.lines().iter().filter_map(proper_parameter);
    if let Some(name) = proper.find(|&name| name == old || name == new) {
        return Err(Failure::ProperParameter(name.clone()));
    }
    let map = TermMap::default().with(old, Term::constant(new.clone()));
    let mut result = Derivation::default();
    for line in derivation.lines() {
        result.add(mapped(line, &map, line.from.clone()))?;
    }
    Ok(result)
}

/// A tree in which each critical inference has a parameter of its own, which occurs only above it and is not among
/// `avoid` (`lem:puri`). A line that served twice is written twice.
pub fn purify(derivation: &Derivation, avoid: &[Name]) -> Result<Derivation, Failure> {
    enum Task {
        Visit(usize, TermMap),
        /// The results from the second index on are the line's premises.
        Write(usize, usize, TermMap),
    }
    let lines = derivation.lines();
    let end = lines.len().checked_sub(1).ok_or(Failure::NotClosed)?;
    let is_spare =
        |name: &Name| derivation.signature().get(name).is_none() && !avoid.contains(name);
    let mut spare = Name::witnesses().filter(is_spare);
    let mut result = Derivation::default();
    let (mut tasks, mut done) = (vec![Task::Visit(end, TermMap::default())], Vec::new());
    while let Some(task) = tasks.pop() {
        match task {
            Task::Visit(index, mut map) => {
                // The conclusion lacks the parameter, so the new map serves for it too.
                if let Some(old) = proper_parameter(&lines[index]) {
                    map = map.with(old, Term::constant(spare.next().ok_or(Failure::Lost)?));
                }
                tasks.push(Task::Write(index, done.len(), map.clone()));
                let premises = lines[index].from.iter().rev();
                tasks.extend(premises.map(|&premise| Task::Visit(premise, map.clone())));
            }
            Task::Write(index, first, map) => {
                let line = mapped(&lines[index], &map, done.split_off(first));
                done.push(result.add(line)?);
            }
        }
    }
    Ok(result)
}

/// From ¬α, Γ ⇒ Δ to Γ ⇒ Δ, α (`lem:inversione`).
///
/// A premise may keep the principal formula, so the cases of ¬s and Ws go on upwards too, unlike the paper's.
pub fn invert_negation(derivation: &Derivation, negation: &Formula) -> Result<Derivation, Failure> {
    let at_root = derivation.end().is_some_and(|end| end.premises().contains(negation));
    let negand = negation.negand().filter(|_| at_root);
    let negand = negand.ok_or_else(|| Failure::NotAtRoot(negation.clone()))?;
    let (gone, come): (Placed, Placed) =
        ((Side::Left, negation.clone()), (Side::Right, negand.clone()));
    let mut result = derivation.clone();
    // For each line, the line without ¬α: itself, if it lacks it.
    let mut inverted: Vec<usize> = Vec::new();
    for (index, line) in derivation.lines().iter().enumerate() {
        if !line.sequent.premises().contains(negation) {
            inverted.push(index);
            continue;
        }
        let rest = placed(&line.sequent).filter(|item| *item != gone);
        let sequent = sequent_of(rest.chain([come.clone()]));
        let schema = line.inference.schema()?;
        inverted.push(if line.inference.rule == Rule::Axiom {
            let axiom = result.add(Line {
                sequent: Sequent::new(vec![negand.clone()], vec![negand.clone()]),
                inference: Inference::new(Rule::Axiom, negand.clone()),
                from: Vec::new(),
            })?;
            let inference = Inference::new(Rule::Not(Side::Right), negation.clone());
            result.add(Line { sequent, inference, from: vec![axiom] })?
        } else if schema.principal.contains(&gone) {
            result.weaken(inverted[line.from[0]], std::slice::from_ref(&come))?
        } else {
            let mut from = Vec::new();
            for (&premise, active) in line.from.iter().zip(&schema.active) {
                // Where the rule itself removes ¬α, the premise has to keep it.
                let start = if active.contains(&gone) { premise } else { inverted[premise] };
                from.push(result.weaken(start, std::slice::from_ref(&come))?);
            }
            result.add(Line { sequent, inference: line.inference.clone(), from })?
        });
    }
    ending_at(&result, inverted.pop().ok_or(Failure::Lost)?)
}

/// The lines that line `end` rests on.
fn ending_at(derivation: &Derivation, end: usize) -> Result<Derivation, Failure> {
    let lines = &derivation.lines()[..=end];
    let mut needed = vec![false; lines.len()];
    needed[end] = true;
    for (index, line) in lines.iter().enumerate().rev() {
        if needed[index] {
            line.from.iter().for_each(|&premise| needed[premise] = true);
        }
    }
    let (mut result, mut moved_to) = (Derivation::default(), vec![0; lines.len()]);
    for (index, line) in lines.iter().enumerate().filter(|(index, _)| needed[*index]) {
        let from = line.from.iter().map(|&premise| moved_to[premise]).collect();
        moved_to[index] = result.add(Line { from, ..line.clone() })?;
    }
    Ok(result)
}

fn mapped(line: &Line, map: &TermMap, from: Vec<usize>) -> Line {
    let Inference { rule, formula, term, rewriting } = &line.inference;
    let both = |(equation, result): &(_, _)| (map.formula(equation), map.formula(result));
    Line {
        sequent: sequent_of(placed(&line.sequent).map(|(side, one)| (side, map.formula(&one)))),
        inference: Inference {
            rule: *rule,
            formula: map.formula(formula),
            term: term.as_ref().map(|term| map.term(term)),
            rewriting: rewriting.as_ref().map(both),
        },
        from,
    }
}
