//! Degree (`def:grado`) and generalized subformulae (`def:sottoformula-gen`).

use crate::syntax::{Formula, Kind, Sequent, Term, TermKind};

/// How many connectives and quantifiers a formula has. ↔ counts as one.
pub fn degree(formula: &Formula) -> usize {
    usize::from(!formula.is_atomic()) + formula.parts().map(degree).sum::<usize>()
}

/// Whether a cut on the formula is analytic (`cor:taglio-analitico`).
pub fn is_analytic(sequent: &Sequent, formula: &Formula) -> bool {
    source(&sequent.block(), formula).is_some()
}

/// The first formula of a block, by index, with a subformula of which `formula` is an instance or the negation of
/// an instance. The subformula comes too, with the variables of the quantifiers around it loose.
///
/// The paper leaves out the negations, yet ¬∃x P(x) gives ¬P(a₀).
pub fn source(block: &[Formula], formula: &Formula) -> Option<(usize, Formula)> {
    [Some(formula), formula.negand()].into_iter().flatten().find_map(|wanted| {
        let mut roots = block.iter().enumerate();
        roots.find_map(|(index, root)| Some((index, pattern_in(root, wanted)?.clone())))
    })
}

fn pattern_in<'a>(root: &'a Formula, wanted: &Formula) -> Option<&'a Formula> {
    if Matching::default().formula(root, wanted, 0) {
        return Some(root);
    }
    root.parts().find_map(|part| pattern_in(part, wanted))
}

/// The closed terms found so far for the loose variables of a pattern.
#[derive(Default)]
struct Matching(Vec<(usize, Term)>);

impl Matching {
    /// `depth` counts the quantifiers entered within the pattern.
    fn formula(&mut self, pattern: &Formula, wanted: &Formula, depth: usize) -> bool {
        let (same_head, depth) = match (pattern.kind(), wanted.kind()) {
            (Kind::Atom(p, s), Kind::Atom(q, t)) => (p == q && s.len() == t.len(), depth),
            (Kind::Binary(a, ..), Kind::Binary(b, ..)) => (a == b, depth),
            (Kind::Quantified(a, _), Kind::Quantified(b, _)) => (a == b, depth + 1),
            (a, b) => (std::mem::discriminant(a) == std::mem::discriminant(b), depth),
        };
        same_head
            && pattern.arguments().zip(wanted.arguments()).all(|(s, t)| self.term(s, t, depth))
            && pattern.parts().zip(wanted.parts()).all(|(a, b)| self.formula(a, b, depth))
    }

    fn term(&mut self, pattern: &Term, wanted: &Term, depth: usize) -> bool {
        match (pattern.kind(), wanted.kind()) {
            (TermKind::Variable(index), _) if *index >= depth => {
                match self.0.iter().find(|(loose, _)| *loose == index - depth) {
                    Some((_, known)) => known == wanted,
                    None => {
                        self.0.push((index - depth, wanted.clone()));
                        wanted.is_closed()
                    }
                }
            }
            (TermKind::Apply(f, s), TermKind::Apply(g, t)) => {
                f == g && s.len() == t.len() && s.iter().zip(t).all(|(s, t)| self.term(s, t, depth))
            }
            _ => pattern == wanted,
        }
    }
}
