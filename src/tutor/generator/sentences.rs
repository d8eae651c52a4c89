//! Random sentences of the sort that textbooks set.

use super::{Difficulty, Fragment};
use crate::random::Random;
use crate::syntax::{Connective, Formula, Kind, Name, Quantifier, Scope, Term};

const VARIABLES: [&str; 2] = ["x", "y"];
pub const CONSTANTS: [&str; 3] = ["a", "b", "c"];

pub struct Grammar {
    /// Each predicate with its arity, as often as it is to be drawn.
    predicates: &'static [(&'static str, usize)],
    constants: &'static [&'static str],
    /// How deep quantifiers may nest.
    depth: usize,
    has_iff: bool,
}

impl Grammar {
    pub fn new(fragment: Fragment, difficulty: Difficulty) -> Self {
        let (predicates, constants, depth): (&[_], _, _) = match fragment {
            Fragment::Propositional => (
                &[("P", 0), ("Q", 0), ("R", 0), ("S", 0), ("U", 0)][..difficulty.of([3, 4, 5])],
                0,
                0,
            ),
            Fragment::Monadic => {
                (&[("F", 1), ("G", 1), ("H", 1)][..difficulty.of([2, 3, 3])], 1, 1)
            }
            Fragment::Nested => {
                (&[("R", 2), ("R", 2), ("F", 1), ("G", 1)][..difficulty.of([2, 3, 4])], 1, 2)
            }
            Fragment::Identity => {
                let predicates = &[("=", 2), ("F", 1), ("G", 1)][..difficulty.of([2, 3, 3])];
                (predicates, difficulty.of([3, 2, 2]), difficulty.of([1, 2, 2]))
            }
        };
        Self {
            predicates,
            constants: &CONSTANTS[..constants],
            depth,
            has_iff: difficulty != Difficulty::Easy,
        }
    }

    /// A tidy sentence with that many quantifiers and binary connectives, unless the draw fails.
    pub fn sentence(&self, random: &mut Random, size: usize) -> Option<Formula> {
        Some(self.part(random, size, 0, None)).filter(is_tidy)
    }

    /// `under` is the quantifier that stands right before, which has a favourite connective.
    fn part(
        &self,
        random: &mut Random,
        size: usize,
        bound: usize,
        under: Option<Quantifier>,
    ) -> Formula {
        use Connective::{And, Iff, Implies, Or};
        let quantifies = bound < self.depth && !random.one_in(if bound == 0 { 6 } else { 2 });
        let formula = if size == 0 {
            self.atom(random, bound)
        } else if quantifies {
            let by = *random.pick(&[Quantifier::Forall, Quantifier::Forall, Quantifier::Exists]);
            let body = self.part(random, size - 1, bound + 1, Some(by));
            Formula::quantified(by, Scope::new(Name::new(VARIABLES[bound]), body))
        } else {
            let choices: &[_] = match under {
                Some(Quantifier::Forall) => &[Implies, Implies, Implies, Implies, Or, Or, And, Iff],
                Some(Quantifier::Exists) => &[And, And, And, And, And, Or, And],
                None => &[Implies, Implies, Implies, And, And, Or, Or, Iff],
            };
            let by = *random.pick(&choices[..choices.len() - usize::from(!self.has_iff)]);
            let left_size = random.below(size);
            let left = self.part(random, left_size, bound, None);
            Formula::binary(by, left, self.part(random, size - 1 - left_size, bound, None))
        };
        let is_negated =
            if size == 0 { random.one_in(4) } else { under.is_none() && random.one_in(10) };
        if is_negated { formula.negated() } else { formula }
    }

    fn atom(&self, random: &mut Random, bound: usize) -> Formula {
        let &(predicate, arity) = random.pick(self.predicates);
        // Under a quantifier, a constant stands only beside another argument.
        let term = |_| match bound > 0
            && (arity == 1 || !random.one_in(if predicate == "=" { 3 } else { 10 }))
        {
            true => Term::variable(random.below(bound)),
            false => Term::constant(Name::new(self.constants[random.below(self.constants.len())])),
        };
        let arguments: Vec<_> = (0..arity).map(term).collect();
        match &arguments[..] {
            [left, right] if predicate == "=" => {
                Formula::new(Kind::Equal(left.clone(), right.clone()))
            }
            _ => Formula::atom(Name::new(predicate), arguments),
        }
    }
}

/// Whether it has no vacuous quantifier, no nested ones that might as well stand apart, no t = t, and no atom that
/// stands again in the formula it is joined to.
pub fn is_tidy(sentence: &Formula) -> bool {
    let mut is_tidy = true;
    sentence.each_subformula(&mut |part| {
        is_tidy &= match part.kind() {
            Kind::Quantified(_, scope) => {
                !scope.is_vacuous() && (depth(part) == 1 || relates_variables(part))
            }
            Kind::Equal(left, right) => left != right,
            Kind::Binary(_, left, right) => {
                let (left, right) = (atoms(left), atoms(right));
                left.len().min(right.len()) > 1 || left.iter().all(|atom| !right.contains(atom))
            }
            _ => true,
        }
    });
    is_tidy
}

fn relates_variables(formula: &Formula) -> bool {
    let variables: Vec<_> = formula.arguments().filter(|term| !term.is_closed()).collect();
    matches!(variables[..], [one, other] if one != other) || formula.parts().any(relates_variables)
}

/// The atoms and quantified parts that the connectives join.
fn atoms(formula: &Formula) -> Vec<&Formula> {
    match formula.kind() {
        Kind::Not(_) | Kind::Binary(..) => formula.parts().flat_map(atoms).collect(),
        _ => vec![formula],
    }
}

/// How deep its quantifiers nest.
pub fn depth(formula: &Formula) -> usize {
    let below = formula.parts().map(depth).max().unwrap_or(0);
    below + usize::from(matches!(formula.kind(), Kind::Quantified(..)))
}
