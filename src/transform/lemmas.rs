//! The structural lemmas. Each takes a closed tableau, and gives one that is no higher.

use super::Failure;
use super::proof::{Growth, Proof};
use super::replay::{Replay, TermMap};
use crate::kernel::{Branch, NodeId, Refusal, Rule, Shape, Tableau};
use crate::limits::MAX_NESTING;
use crate::lk::{placed, sequent_of};
use crate::syntax::{Formula, Name, Sequent, Term};

/// The nodes at which a δ step is made, each with its witness.
pub fn witnesses(tableau: &Tableau) -> Vec<(NodeId, Name)> {
    let witness = |id| {
        let action = tableau.action(id).filter(|action| action.rule().is_delta())?;
        Some((id, action.term()?.as_constant()?.clone()))
    };
    tableau.nodes().filter_map(witness).collect()
}

/// Gives the witness of the δ step at `node` a name that the tableau lacks (`lem:rinomina-tab`).
pub fn rename_witness(tableau: &Tableau, node: NodeId, new: &Name) -> Result<Tableau, Failure> {
    Proof::of(tableau)?;
    let found = witnesses(tableau).into_iter().find(|(id, _)| *id == node);
    let (_, old) = found.ok_or(Failure::NotAWitness)?;
    if new.is_a0() {
        return Err(Refusal::ReservedWitness.into());
    }
    if tableau.nodes().any(|id| !tableau.branch(id).is_fresh(new)) {
        return Err(Failure::NameInUse(new.clone()));
    }
    let map = TermMap::default().with(&old, Term::constant(new.clone()));
    let renamed = Proof::grow((NodeId::ROOT, false), |(id, below)| {
        let below = below || id == node;
        Ok(match tableau.action(id) {
            None => Growth::Done(Proof::default()),
            Some(action) => Growth::Step(
                if below { map.action(action) } else { action.clone() },
                tableau.children(id).iter().map(|&child| (child, below)).collect(),
            ),
        })
    })?;
    renamed.verify(tableau.sequent())
}

/// Puts a closed term for a constant throughout (`lem:sost`).
pub fn substitute(tableau: &Tableau, constant: &Name, term: &Term) -> Result<Tableau, Failure> {
    if constant.is_a0() {
        return Err(Failure::Reserved);
    }
    let old = tableau.sequent();
    let mut signature = old.signature();
    signature.add(&Formula::atom(Name::new(""), vec![Term::constant(constant.clone())]));
    if let Some(clash) = signature.clash() {
        return Err(Refusal::Arity(clash.clone()).into());
    }
    let map = TermMap::default().with(constant, term.clone());
    let side = |side: &[Formula]| side.iter().map(|formula| map.formula(formula)).collect();
    carry(tableau, &Sequent::new(side(old.premises()), side(old.conclusions())), map, None)
}

/// Adds premises (`lem:wk`).
pub fn weaken(tableau: &Tableau, premises: &[Formula]) -> Result<Tableau, Failure> {
    let old = tableau.sequent();
    let sequent = Sequent::new([old.premises(), premises].concat(), old.conclusions().to_vec());
    carry(tableau, &sequent, TermMap::default(), None)
}

/// A closed tableau for each block that the rule of a root formula leads to (`lem:inv`). The quantifier rules take
/// any closed term.
pub fn invert(
    tableau: &Tableau,
    formula: &Formula,
    term: Option<&Term>,
) -> Result<Vec<Tableau>, Failure> {
    if !tableau.branch(NodeId::ROOT).holds(formula) {
        return Err(Failure::NotAtRoot(formula.clone()));
    }
    let halves = match Shape::of(formula) {
        Shape::Literal => {
            return Err(Refusal::WrongRule { formula: formula.clone(), fitting: None }.into());
        }
        Shape::Alpha(parts) => vec![parts],
        Shape::Beta(left, right) => vec![left, right],
        Shape::Gamma(scope) | Shape::Delta(scope) => {
            let term = term.ok_or_else(|| Refusal::NeedsTerm { formula: formula.clone() })?;
            vec![vec![scope.instance(term)]]
        }
    };
    let stays = Rule::of(formula).is_some_and(Rule::is_gamma);
    let invert_to = |results: Vec<Formula>| {
        let old = tableau.sequent();
        let (mut left, mut right) = (old.premises().to_vec(), old.conclusions().to_vec());
        left.retain(|premise| stays || premise != formula);
        right.retain(|conclusion| stays || Some(conclusion) != formula.negand());
        for result in results {
            match result.negand() {
                Some(negand) => right.push(negand.clone()),
                None => left.push(result),
            }
        }
        carry(tableau, &Sequent::new(left, right), TermMap::default(), term)
    };
    halves.into_iter().map(invert_to).collect()
}

fn carry(
    tableau: &Tableau,
    sequent: &Sequent,
    map: TermMap,
    given: Option<&Term>,
) -> Result<Tableau, Failure> {
    let proof = Proof::of(tableau)?;
    let sequent = sequent_of(placed(sequent));
    if let Some(clash) = sequent.signature().clash() {
        return Err(Refusal::Arity(clash.clone()).into());
    }
    if sequent.formulae().any(|formula| formula.nesting() > MAX_NESTING) {
        return Err(Refusal::TooDeep { limit: MAX_NESTING }.into());
    }
    Replay::default().run(&Branch::root(&sequent), &proof, map, given)?.verify(&sequent)
}
