//! From a tableau to LK (`thm:corrispondenza`, part a).
//!
//! The paper derives Π ⇒ and then inverts ¬s. We invert as we go: a formula ¬φ of a block stands in its sequent
//! either as it is, on the left, or as φ on the right, and ¬s moves it over when a step needs it there.

use super::Failure;
use crate::kernel::{Clash, Move, NodeId, Tableau};
use crate::lk::{Derivation, Inference, Outline, Rule, Side};
use crate::syntax::Formula;

/// A tableau, read as LK.
#[derive(Clone)]
pub struct Correspondence {
    pub outline: Outline,
    /// For each goal, the node whose block it stands for. A node has a second goal where ¬s is needed.
    pub partners: Vec<NodeId>,
}

/// The LK tree of any tableau. An open leaf becomes an open goal, and a cut becomes a Cut.
pub fn outline(tableau: &Tableau) -> Correspondence {
    let outline = Outline::new(tableau.sequent());
    let mut both = Correspondence { outline, partners: vec![NodeId::ROOT] };
    both.grow(tableau);
    both
}

/// The checked derivation of a closed tableau's sequent. It has a Cut only where the tableau has one.
pub fn derivation(tableau: &Tableau) -> Result<Derivation, Failure> {
    if tableau.open_leaves().len() > 0 {
        return Err(Failure::NotClosed);
    }
    Ok(outline(tableau).outline.derivation()?)
}

impl Correspondence {
    /// Catches up with a tableau that has only gained steps since.
    pub fn grow(&mut self, tableau: &Tableau) {
        let mut pending: Vec<_> =
            self.outline.open_goals().map(|goal| (self.partners[goal], goal)).collect();
        while let Some((node, goal)) = pending.pop() {
            let mut goals = match (tableau.action(node), tableau.branch(node).clash()) {
                (Some(action), _) => self.step(goal, action),
                (None, Some(clash)) => self.close(goal, clash),
                (None, None) => continue,
            };
            // Cut's first premise has the formula on the right, and so is the branch of its negation.
            if let Some(Move::Cut(_)) = tableau.action(node) {
                goals.reverse();
            }
            for (&child, goal) in tableau.children(node).iter().zip(goals).rev() {
                self.partners[goal] = child;
                pending.push((child, goal));
            }
        }
    }

    fn step(&mut self, goal: usize, action: &Move) -> Vec<usize> {
        if let Move::Cut(formula) = action {
            return self.infer(goal, Inference::new(Rule::Cut, formula.clone()));
        }
        let (goal, side, formula) = self.expose(goal, action.formula());
        let inference = match action {
            Move::Rewrite { equation, result, .. } => Inference {
                rewriting: Some((equation.clone(), result.negand().unwrap_or(result).clone())),
                ..Inference::new(Rule::Rewrite(side), formula)
            },
            _ => Inference { term: action.term().cloned(), ..introduction(side, formula) },
        };
        self.infer(goal, inference)
    }

    fn close(&mut self, goal: usize, clash: &Clash) -> Vec<usize> {
        match clash {
            Clash::Pair(atom) => {
                let (goal, ..) = self.expose(goal, &atom.negated());
                self.infer(goal, Inference::new(Rule::Axiom, atom.clone()))
            }
            Clash::Absurd(literal) => {
                let (goal, side, atom) = self.expose(goal, literal);
                self.infer(goal, introduction(side, atom))
            }
        }
    }

    /// The goal in which a formula of the block stands without its outer negation, and how it stands there.
    fn expose(&mut self, goal: usize, formula: &Formula) -> (usize, Side, Formula) {
        let Some(negand) = formula.negand() else { return (goal, Side::Left, formula.clone()) };
        if self.outline.goals()[goal].holds(Side::Right, negand) {
            return (goal, Side::Right, negand.clone());
        }
        let above = self.infer(goal, introduction(Side::Left, formula.clone()));
        (above[0], Side::Right, negand.clone())
    }

    fn infer(&mut self, goal: usize, inference: Inference) -> Vec<usize> {
        let Ok(schema) = inference.schema() else { unreachable!("the kernel accepted the step") };
        let premises = self.outline.extend(goal, inference, schema);
        self.partners.resize(self.outline.goals().len(), self.partners[goal]);
        premises
    }
}

fn introduction(side: Side, formula: Formula) -> Inference {
    Inference::new(Rule::of(side, &formula).expect("the kernel has a rule for it"), formula)
}
