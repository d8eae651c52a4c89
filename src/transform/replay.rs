//! The general replay: a proof of one block, carried over to another branch.
//!
//! Blocks are sets, so on the new branch a step's work may be done already, and a block may close early. The
//! replay needs only that each formula of the old block, under the term map, has stood on the new branch, or that
//! the results of its rule have. It adds no step, but for the `=` steps that a removed literal may make necessary.

use rpds::RedBlackTreeMap;

use super::proof::{Growth, Proof};
use super::{Failure, equations};
use crate::kernel::{Branch, Move, Shape};
use crate::limits::{MAX_STEPS, REPLAYS_PER_STEP};
use crate::syntax::{Formula, Name, Scope, Term, TermKind};

/// What the old proof's symbols have become. A function symbol is replaced together with its arguments.
#[derive(Clone, Default)]
pub(super) struct TermMap(RedBlackTreeMap<Name, Term>);

impl TermMap {
    pub fn with(&self, name: &Name, term: Term) -> Self {
        Self(self.0.insert(name.clone(), term))
    }

    fn image(&self, term: &Term) -> Option<Term> {
        let TermKind::Apply(name, _) = term.kind() else { return None };
        self.0.get(name).cloned()
    }

    pub fn term(&self, term: &Term) -> Term {
        term.replace(&mut |part| self.image(part))
    }

    pub fn formula(&self, formula: &Formula) -> Formula {
        if self.0.is_empty() {
            return formula.clone();
        }
        formula.replace_terms(&mut |part| self.image(part))
    }

    pub fn action(&self, action: &Move) -> Move {
        action.map(|formula| self.formula(formula), |term| self.term(term))
    }

    /// Sends to a₀ each symbol of `term` that is not `usable`. No formula of the branch depends on such a symbol.
    fn mend(&mut self, term: &Term, usable: &dyn Fn(&Term) -> bool) {
        let TermKind::Apply(name, arguments) = term.kind() else { return };
        let image = self.image(term);
        let head = || Term::apply(name.clone(), vec![a0(); arguments.len()]);
        if !usable(&image.clone().unwrap_or_else(head)) {
            *self = self.with(name, a0());
        } else if image.is_none() {
            arguments.iter().for_each(|argument| self.mend(argument, usable));
        }
    }
}

fn a0() -> Term {
    Term::constant(Name::a0())
}

/// Replays, within a limit on each result's size and on the work of them all.
pub(super) struct Replay {
    limit: usize,
    work: usize,
}

type Seed = (Branch, Proof, TermMap);

/// What becomes of one step.
enum Fate {
    Make(Move),
    /// Go on with the child of this index.
    Skip(usize),
}

impl Default for Replay {
    fn default() -> Self {
        Self::new(MAX_STEPS)
    }
}

impl Replay {
    pub fn new(limit: usize) -> Self {
        Self { limit, work: 0 }
    }

    pub fn admit_size(&self, steps: usize) -> Result<(), Failure> {
        if steps > self.limit { Err(Failure::TooLarge { limit: self.limit }) } else { Ok(()) }
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Failure> {
        let limit = self.limit.saturating_mul(REPLAYS_PER_STEP);
        self.work += work;
        if self.work > limit { Err(Failure::TooMuchWork { limit }) } else { Ok(()) }
    }

    /// A proof whose moves the kernel accepts on `branch`. A skipped δ step may take `given` for its witness.
    pub fn run(
        &mut self,
        branch: &Branch,
        proof: &Proof,
        map: TermMap,
        given: Option<&Term>,
    ) -> Result<Proof, Failure> {
        let mut steps = 0;
        Proof::grow((branch.clone(), proof.clone(), map), |seed| {
            let growth = self.next(seed, given)?;
            steps += usize::from(matches!(growth, Growth::Step(..)));
            self.admit_size(steps)?;
            Ok(growth)
        })
    }

    fn next(&mut self, seed: Seed, given: Option<&Term>) -> Result<Growth<Seed>, Failure> {
        let (branch, mut proof, mut map) = seed;
        let mut rewritten = false;
        while !branch.is_closed() {
            self.spend(1)?;
            let Some(action) = proof.action() else {
                if std::mem::replace(&mut rewritten, true) {
                    return Err(Failure::Lost);
                }
                (proof, map) = (equations::close(&branch, self)?, TermMap::default());
                continue;
            };
            match fate(&branch, action, proof.children(), &mut map, given)? {
                Fate::Skip(child) => proof = proof.children()[child].clone(),
                Fate::Make(action) => {
                    let below = branch.apply(&action)?.into_iter().zip(proof.children());
                    let seeds = below.map(|(branch, child)| (branch, child.clone(), map.clone()));
                    return Ok(Growth::Step(action, seeds.collect()));
                }
            }
        }
        Ok(Growth::Done(Proof::default()))
    }
}

fn fate(
    branch: &Branch,
    old: &Move,
    children: &[Proof],
    map: &mut TermMap,
    given: Option<&Term>,
) -> Result<Fate, Failure> {
    if let Move::Cut(formula) = old {
        // A cut may bring new symbols, but no known one with another arity.
        let usable = |term: &Term| {
            let mut fits = true;
            term.each_subterm(&mut |part| {
                let TermKind::Apply(name, arguments) = part.kind() else { return };
                let head = Term::apply(name.clone(), vec![a0(); arguments.len()]);
                fits &= branch.is_fresh(name) || branch.admits(&head);
            });
            fits
        };
        formula.each_subformula(&mut |part| {
            part.arguments().for_each(|term| map.mend(term, &usable));
        });
        return Ok(Fate::Make(map.action(old)));
    }
    let formula = map.formula(old.formula());
    let held = branch.holds(&formula);
    let make_if = |needed, action| if needed { Fate::Make(action) } else { Fate::Skip(0) };
    Ok(match (Shape::of(&formula), old) {
        (Shape::Gamma(scope), Move::Instantiate(_, term)) => {
            map.mend(term, &|term| branch.admits(term));
            let term = map.term(term);
            make_if(!branch.has_stood(&scope.instance(&term)), Move::Instantiate(formula, term))
        }
        (Shape::Delta(scope), Move::Instantiate(_, term)) => {
            let name = term.as_constant().ok_or(Failure::Lost)?;
            let witness = match held {
                true if branch.is_fresh(name) => term.clone(),
                true => branch.fresh_witness(),
                false => earlier_witness(branch, &scope, given).ok_or(Failure::Lost)?,
            };
            if witness != *term || map.image(term).is_some() {
                *map = map.with(name, witness.clone());
            }
            make_if(held, Move::Instantiate(formula, witness))
        }
        (Shape::Beta(left, right), _) if !held => {
            let halves = [left, right];
            let stood = (0..2).filter(|&half| halves[half].iter().all(|one| branch.has_stood(one)));
            Fate::Skip(stood.min_by_key(|&half| children[half].size().steps).ok_or(Failure::Lost)?)
        }
        (_, Move::Rewrite { equation, result, .. }) => {
            let usable = held && branch.holds(&map.formula(equation));
            make_if(usable && !branch.holds(&map.formula(result)), map.action(old))
        }
        _ => make_if(held, Move::Expand(formula)),
    })
}

/// A term on which the instance of a δ formula has stood.
fn earlier_witness(branch: &Branch, scope: &Scope, given: Option<&Term>) -> Option<Term> {
    let parameters = branch.parameters().into_iter().rev().map(|known| Term::constant(known.name));
    given
        .cloned()
        .into_iter()
        .chain(parameters)
        .find(|term| branch.has_stood(&scope.instance(term)))
}
