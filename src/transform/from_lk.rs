//! From LK to a tableau (`thm:corrispondenza`, part b), and the Hauptsatz by transfer (`cor:hauptsatz`).

use super::proof::Proof;
use super::replay::{Replay, TermMap};
use super::{Failure, cut, generalized_closure, to_lk};
use crate::kernel::{Branch, Move, NodeId, Tableau};
use crate::lk::{Derivation, Inference, Line, Rule, Side};
use crate::syntax::Formula;

/// A closed tableau of the end-sequent, of at most `limit` steps. Each Cut becomes a cut.
///
/// Each line becomes a move. One replay then does what the paper does at each line: it weakens, makes the proper
/// parameters pure, and replaces a constant that the conclusion lacks.
pub fn tableau(derivation: &Derivation, limit: usize) -> Result<Tableau, Failure> {
    let sequent = derivation.end().ok_or(Failure::NotClosed)?;
    let mut replay = Replay::new(limit);
    let mut proofs = Vec::new();
    for line in derivation.lines() {
        let proof = proof_of(line, &proofs)?;
        if line.from.is_empty() {
            replay.spend(proof.size().steps)?;
        }
        proofs.push(proof);
    }
    let plan = proofs.pop().unwrap_or_default();
    replay.run(&Branch::root(sequent), &plan, TermMap::default(), None)?.verify(sequent)
}

/// A derivation of the same end-sequent with no Cut, after the two tableaux on the way to it: with cuts, and without.
/// Each has at most `limit` steps.
pub fn hauptsatz(
    derivation: &Derivation,
    limit: usize,
) -> Result<([Tableau; 2], Derivation), Failure> {
    let with_cuts = tableau(derivation, limit)?;
    let without = cut::eliminate(&with_cuts, limit)?;
    let result = to_lk::derivation(&without)?;
    Ok(([with_cuts, without], result))
}

fn proof_of(line: &Line, earlier: &[Proof]) -> Result<Proof, Failure> {
    let Inference { rule, formula, term, rewriting } = &line.inference;
    let mut premises: Vec<_> = line.from.iter().map(|&index| earlier[index].clone()).collect();
    let action = match (*rule, term, rewriting) {
        (Rule::Axiom, ..) => {
            let pair = Tableau::new(line.sequent.clone());
            return Proof::of(&generalized_closure(&pair, NodeId::ROOT, formula)?);
        }
        (Rule::Cut, ..) => {
            premises.reverse();
            Move::Cut(formula.clone())
        }
        (Rule::Not(side @ Side::Right) | Rule::Binary(_, side), ..) => {
            Move::Expand(in_block(side, formula))
        }
        (Rule::Quantifier(_, side), Some(term), _) => {
            Move::Instantiate(in_block(side, formula), term.clone())
        }
        (Rule::Rewrite(side), _, Some((equation, result))) => Move::Rewrite {
            literal: in_block(side, formula),
            equation: equation.clone(),
            result: in_block(side, result),
        },
        // Weakening and ¬s leave no step, and the block of an added axiom is closed.
        _ => return Ok(premises.pop().unwrap_or_default()),
    };
    Ok(Proof::step(action, premises))
}

fn in_block(side: Side, formula: &Formula) -> Formula {
    match side {
        Side::Left => formula.clone(),
        Side::Right => formula.negated(),
    }
}
