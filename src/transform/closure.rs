//! Generalized closure (`lem:chiusura-gen`).

use crate::kernel::{Move, NodeId, Refusal, Shape, Tableau};
use crate::syntax::{Formula, Kind, Name, Quantifier, Term};

/// Closes a leaf that holds θ and ¬θ, within twice the degree of θ in height.
pub fn generalized_closure(
    tableau: &Tableau,
    leaf: NodeId,
    formula: &Formula,
) -> Result<Tableau, Refusal> {
    if !tableau.contains(leaf) {
        return Err(Refusal::NoSuchNode);
    }
    let mut tableau = tableau.clone();
    let mut pending = vec![(leaf, formula.clone())];
    while let Some((leaf, positive)) = pending.pop() {
        let branch = tableau.branch(leaf).clone();
        if branch.is_closed() {
            continue;
        }
        let negative = positive.negated();
        if let Some(formula) = [&positive, &negative].into_iter().find(|one| !branch.holds(one)) {
            return Err(Refusal::NotInBlock { formula: formula.clone() });
        }
        let (moves, parts) = match positive.kind() {
            Kind::Quantified(by, scope) => {
                let witness = branch.fresh_witness();
                // A vacuous witness is no parameter (def:nuova).
                let a0 = Term::constant(Name::a0());
                let term = if scope.is_vacuous() { a0 } else { witness.clone() };
                let instance = scope.instance(&term);
                let (delta, gamma) = match by {
                    Quantifier::Forall => (negative, positive),
                    Quantifier::Exists => (positive, negative),
                };
                let moves = vec![Move::Instantiate(delta, witness), Move::Instantiate(gamma, term)];
                (moves, vec![instance])
            }
            kind => {
                let is_alpha = matches!(Shape::of(&positive), Shape::Alpha(_));
                let (positive, negative) = (Move::Expand(positive.clone()), Move::Expand(negative));
                let parts = positive.formula().parts().cloned().collect();
                // The α step goes first, so that it is made once.
                match kind {
                    Kind::Binary(..) if is_alpha => (vec![positive, negative], parts),
                    Kind::Binary(..) => (vec![negative, positive], parts),
                    _ => (vec![negative], parts),
                }
            }
        };
        let mut leaves = vec![leaf];
        for action in moves {
            for leaf in std::mem::take(&mut leaves) {
                if !tableau.branch(leaf).is_closed() {
                    leaves.extend(tableau.apply(leaf, action.clone())?);
                }
            }
        }
        for leaf in leaves.into_iter().rev() {
            let block = tableau.branch(leaf);
            let pair = parts.iter().find(|part| block.holds(part) && block.holds(&part.negated()));
            pending.extend(pair.map(|part| (leaf, part.clone())));
        }
    }
    Ok(tableau)
}
