//! The generator's own prover: a plain tableau in a fixed order, less the steps that no closure needs.

use crate::kernel::{Move, NodeId, Shape, Status, Tableau};
use crate::syntax::{Formula, Kind, Name, Sequent, Term};

const MOST_TERMS: usize = 5;
const MOST_TRIED_STEPS: usize = 200;

/// A set of places on the branch, which is therefore no longer than this has bits.
type Places = u64;

/// A closed tableau of the sequent, as the kernel has made it, if this search finds one.
pub fn close(sequent: &Sequent) -> Option<Tableau> {
    let constant = |name: &Name| (Term::constant(name.clone()), 0);
    let terms = sequent.signature().constants().map(constant).collect();
    let mut search = Search { branch: Vec::new(), terms, fuel: MOST_TRIED_STEPS };
    let (proof, _) = search.close_with(sequent.block())?;
    let mut tableau = Tableau::new(sequent.clone());
    let mut pending = vec![(NodeId::ROOT, proof)];
    while let Some((leaf, proof)) = pending.pop() {
        if let Some(step) = proof {
            pending.extend(tableau.apply(leaf, step.action).ok()?.into_iter().zip(step.below));
        }
    }
    (tableau.status() == Status::Closed).then_some(tableau)
}

/// No step at all, for a closed block.
type Proof = Option<Inference>;

struct Inference {
    action: Move,
    below: Vec<Proof>,
}

/// A move, with the places that it needs and what it adds to each branch.
struct Candidate {
    action: Move,
    needs: Places,
    results: Vec<Vec<Formula>>,
}

struct Search {
    /// All that has stood on the branch, and whether its δ rule has been applied.
    branch: Vec<(Formula, Shape, bool)>,
    /// The parameters, each with the place that brought it.
    terms: Vec<(Term, Places)>,
    fuel: usize,
}

impl Search {
    /// Closes the branch with more formulae on it, and says which places the proof uses.
    fn close_with(&mut self, formulae: Vec<Formula>) -> Option<(Proof, Places)> {
        let length = self.branch.len();
        for formula in formulae {
            if self.place(&formula).is_none() {
                let shape = Shape::of(&formula);
                self.branch.push((formula, shape, false));
            }
        }
        self.fuel =
            self.fuel.checked_sub(1).filter(|_| self.branch.len() < Places::BITS as usize)?;
        let clash = (length..self.branch.len())
            .find_map(|at| Some(self.clash(&self.branch[at].0)? | 1 << at));
        let closed = match clash {
            Some(places) => (None, places),
            None => self.step()?,
        };
        self.branch.truncate(length);
        Some(closed)
    }

    fn step(&mut self) -> Option<(Proof, Places)> {
        let (length, terms) = (self.branch.len(), self.terms.len());
        let before: Places = (1 << length) - 1;
        let candidate = self.expansion(|results| results.len() == 1);
        let witnessed = if candidate.is_none() { self.witnessing() } else { None };
        let delta = witnessed.as_ref().map(|candidate| candidate.needs.trailing_zeros() as usize);
        let Candidate { action, mut needs, results } = candidate
            .or(witnessed)
            .or_else(|| self.expansion(|results| results.iter().all(|side| self.closes(side))))
            .or_else(|| self.rewriting())
            .or_else(|| self.expansion(|results| results.iter().any(|side| self.closes(side))))
            .or_else(|| self.instantiation())
            .or_else(|| self.expansion(|_| true))?;
        let (mut below, mut shortcut) = (Vec::new(), None);
        for formulae in results {
            let (proof, uses) = self.close_with(formulae)?;
            if uses & !before == 0 {
                shortcut = Some((proof, uses));
                break;
            }
            needs |= uses & before;
            below.push(proof);
        }
        self.terms.truncate(terms);
        delta.into_iter().for_each(|at| self.branch[at].2 = false);
        shortcut.or(Some((Some(Inference { action, below }), needs)))
    }

    fn place(&self, formula: &Formula) -> Option<usize> {
        self.branch.iter().position(|(held, ..)| held == formula)
    }

    /// The places with which a formula would close the branch.
    fn clash(&self, formula: &Formula) -> Option<Places> {
        let place = match formula.negand().map(|atom| (atom, atom.kind())) {
            _ if !formula.is_literal() => return None,
            Some((_, Kind::Equal(left, right))) if left == right => return Some(0),
            Some((atom, _)) => self.place(atom),
            None => self.branch.iter().position(|(held, ..)| held.negand() == Some(formula)),
        };
        place.map(|at| 1 << at)
    }

    /// Whether α and β steps on these formulae alone would close the branch.
    fn closes(&self, formulae: &[Formula]) -> bool {
        formulae.iter().any(|formula| match Shape::of(formula) {
            Shape::Alpha(parts) => self.closes(&parts),
            Shape::Beta(left, right) => self.closes(&left) && self.closes(&right),
            _ => self.clash(formula).is_some(),
        })
    }

    /// The first `wanted` α or β step that adds something to each of its branches.
    fn expansion(&self, wanted: impl Fn(&[&Vec<Formula>]) -> bool) -> Option<Candidate> {
        self.branch.iter().enumerate().find_map(|(at, (formula, shape, _))| {
            let results = match shape {
                Shape::Alpha(parts) => vec![parts],
                Shape::Beta(left, right) => vec![left, right],
                _ => return None,
            };
            let adds =
                results.iter().all(|side| side.iter().any(|part| self.place(part).is_none()));
            (adds && wanted(&results)).then(|| Candidate {
                action: Move::Expand(formula.clone()),
                needs: 1 << at,
                results: results.into_iter().cloned().collect(),
            })
        })
    }

    fn witnessing(&mut self) -> Option<Candidate> {
        let (witness, place) =
            (Term::constant(Name::new(&format!("w{}", self.terms.len()))), self.branch.len());
        let mut entries =
            self.branch.iter_mut().enumerate().filter(|_| self.terms.len() < MOST_TERMS);
        let candidate = entries.find_map(|(at, (formula, shape, is_done))| match shape {
            Shape::Delta(scope) if !*is_done => {
                *is_done = true;
                let action = Move::Instantiate(formula.clone(), witness.clone());
                Some(Candidate {
                    action,
                    needs: 1 << at,
                    results: vec![vec![scope.instance(&witness)]],
                })
            }
            _ => None,
        })?;
        self.terms.push((witness, 1 << place));
        Some(candidate)
    }

    fn instantiation(&mut self) -> Option<Candidate> {
        if self.terms.is_empty() {
            self.terms.push((Term::constant(Name::a0()), 0));
        }
        self.terms.iter().find_map(|(term, origin)| {
            self.branch.iter().enumerate().find_map(|(at, (formula, shape, _))| {
                let Shape::Gamma(scope) = shape else { return None };
                let instance =
                    Some(scope.instance(term)).filter(|instance| self.place(instance).is_none())?;
                let action = Move::Instantiate(formula.clone(), term.clone());
                Some(Candidate { action, needs: 1 << at | origin, results: vec![vec![instance]] })
            })
        })
    }

    /// Puts the older side of an equation for the younger, throughout a literal.
    fn rewriting(&self) -> Option<Candidate> {
        let age = |term: &Term| self.terms.iter().position(|(known, _)| known == term);
        self.branch.iter().enumerate().find_map(|(by, (equation, ..))| {
            let Kind::Equal(left, right) = equation.kind() else { return None };
            let (old, young) = if age(left) < age(right) { (left, right) } else { (right, left) };
            let mut literals = self
                .branch
                .iter()
                .enumerate()
                .filter(|(at, entry)| *at != by && entry.0.is_literal());
            literals.find_map(|(at, (literal, ..))| {
                let result =
                    literal.replace_terms(&mut |term| (term == young).then(|| old.clone()));
                self.place(&result).is_none().then(|| Candidate {
                    needs: 1 << at | 1 << by,
                    results: vec![vec![result.clone()]],
                    action: Move::Rewrite {
                        literal: literal.clone(),
                        equation: equation.clone(),
                        result,
                    },
                })
            })
        })
    }
}
