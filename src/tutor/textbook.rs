//! The larger moves that most textbooks allow. Each expands into steps of the kernel.

use crate::kernel::{Branch, Move, NodeId, Refusal, Rule, Shape, Tableau};
use crate::syntax::{Formula, Kind, Name};

/// Whether two formulae are the same down to the names of their bound variables.
fn spelt_alike(one: &Formula, other: &Formula) -> bool {
    let variables = |formula: &Formula| {
        let mut names = Vec::new();
        formula.each_subformula(&mut |part| {
            if let Kind::Quantified(_, scope) = part.kind() {
                names.push(scope.name().clone());
            }
        });
        names
    };
    one == other && variables(one) == variables(other)
}

/// Each compound θ such that the block holds θ and ¬θ, spelt alike.
pub fn pairs(branch: &Branch) -> impl Iterator<Item = &Formula> {
    let negands = branch.compounds().filter_map(Formula::negand);
    negands
        .filter(|theta| branch.holds(theta))
        .filter(|theta| branch.block().any(|other| spelt_alike(theta, other)))
}

/// The θ of a pair that `formula` is one half of.
pub fn pair_of(branch: &Branch, formula: &Formula) -> Option<Formula> {
    pairs(branch).find(|&theta| theta == formula || Some(theta) == formula.negand()).cloned()
}

/// Takes a chain of ∧, or one of ∨, wholly apart. Any other α or β formula takes its one step.
pub fn expand_chain(tableau: &mut Tableau, leaf: NodeId, formula: &Formula) -> Result<(), Refusal> {
    let rule = Rule::of(formula);
    let chains = matches!(rule, Some(Rule::And | Rule::Or | Rule::NotAnd | Rule::NotOr));
    let mut pending = vec![(leaf, vec![formula.clone()])];
    while let Some((leaf, mut links)) = pending.pop() {
        let Some(link) = links.pop() else { continue };
        let children = tableau.apply(leaf, Move::Expand(link))?;
        for &child in children.iter().rev() {
            let branch = tableau.branch(child);
            if chains && !branch.is_closed() {
                let further = branch.added().iter().rev().filter(|part| Rule::of(part) == rule);
                pending.push((child, links.iter().chain(further).cloned().collect()));
            }
        }
    }
    Ok(())
}

/// The variables of the run of like quantifiers that a γ or δ formula starts with.
pub fn run(formula: &Formula) -> Vec<Name> {
    let (rule, mut rest, mut names) = (Rule::of(formula), formula.clone(), Vec::new());
    while let Shape::Gamma(scope) | Shape::Delta(scope) = Shape::of(&rest)
        && Rule::of(&rest) == rule
    {
        names.push(scope.name().clone());
        rest = scope.body().clone();
    }
    names
}
