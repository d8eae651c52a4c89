//! The inferences: resolution, factoring, superposition, equality resolution and equality factoring.

use super::order::{eligible, exceeds};
use super::{Parent, Saturation};
use crate::search::prover::bank::{Bank, Head, Id};
use crate::search::prover::bindings::Placed;
use crate::search::prover::clauses::{Literal, Renaming};

/// No inference with one clause is made once it has taken this much work, so that a search can be stopped.
const MOST_WORK: u64 = 3_000_000;

/// A clause that takes part in inferences, with the places where it can.
pub struct Active {
    pub clause: usize,
    /// The eligible literals that are no equations, by place.
    atoms: Vec<(usize, Literal)>,
    /// The eligible equations, by place, each read in the ways that may make a term smaller.
    equations: Vec<(usize, Id, Id)>,
    /// The terms that an equation may replace.
    targets: Vec<Id>,
}

/// A copy of a clause in an inference.
#[derive(Clone, Copy)]
struct Premise {
    clause: usize,
    offset: u32,
    /// The place of the literal that the inference uses up.
    without: Option<usize>,
    /// A term of the clause and what takes its place.
    replaces: Option<(Id, Placed)>,
}

impl Premise {
    fn new(clause: usize, offset: u32, without: Option<usize>) -> Self {
        Self { clause, offset, without, replaces: None }
    }
}

impl Active {
    fn add_targets(&mut self, bank: &Bank, term: Id) {
        bank.walk(term, &mut |part| {
            let is_new = !matches!(bank[part].head, Head::Free(_)) && !self.targets.contains(&part);
            self.targets.extend(is_new.then_some(part));
            is_new
        });
    }
}

impl Saturation {
    /// Makes each inference between a clause and the active ones, itself included.
    pub(super) fn activate(&mut self, bank: &mut Bank, clause: usize) {
        let literals = self.derived[clause].literals.clone();
        let mut given =
            Active { clause, atoms: Vec::new(), equations: Vec::new(), targets: Vec::new() };
        for place in eligible(bank, &literals, self.selection) {
            let literal = literals[place];
            let Some([s, t]) = bank.sides(literal.atom) else {
                given.atoms.push((place, literal));
                bank.parts(literal.atom).iter().for_each(|&term| given.add_targets(bank, term));
                continue;
            };
            for (from, to) in [(s, t), (t, s)] {
                if !exceeds(bank, to, from) {
                    given.add_targets(bank, from);
                    given.equations.extend(literal.positive.then_some((place, from, to)));
                }
            }
            if !literal.positive {
                self.infer(bank, (s, 0), (t, 0), &[Premise::new(clause, 0, Some(place))], None);
            }
        }
        self.factor(bank, &given, &literals);
        self.superpose(bank, &given, &given);
        let active = std::mem::take(&mut self.active);
        for other in &active {
            if bank.work > MOST_WORK {
                break;
            }
            bank.work += 2;
            self.resolve(bank, &given, other);
            self.superpose(bank, &given, other);
            self.superpose(bank, other, &given);
        }
        self.active = active;
        self.active.push(given);
    }

    fn factor(&mut self, bank: &mut Bank, given: &Active, literals: &[Literal]) {
        for (other_place, other) in literals.iter().enumerate().filter(|(_, it)| it.positive) {
            for &(place, literal) in &given.atoms {
                if literal.positive && place != other_place {
                    let premise = Premise::new(given.clause, 0, Some(place));
                    self.infer(bank, (literal.atom, 0), (other.atom, 0), &[premise], None);
                }
            }
            let Some([s, t]) = bank.sides(other.atom) else { continue };
            for &(place, from, to) in given.equations.iter().filter(|it| it.0 != other_place) {
                for (same, rest) in [(s, t), (t, s)] {
                    let premise = Premise::new(given.clause, 0, Some(place));
                    let atom = bank.make(Head::Equal, &[to, rest]);
                    let unless = Some(Literal { positive: false, atom });
                    self.infer(bank, (from, 0), (same, 0), &[premise], unless);
                }
            }
        }
    }

    fn resolve(&mut self, bank: &mut Bank, one: &Active, other: &Active) {
        let offset = self.derived[one.clause].variables;
        for &(place, a) in &one.atoms {
            for &(other_place, b) in &other.atoms {
                if a.positive != b.positive && bank[a.atom].head == bank[b.atom].head {
                    let premises = [
                        Premise::new(one.clause, 0, Some(place)),
                        Premise::new(other.clause, offset, Some(other_place)),
                    ];
                    self.infer(bank, (a.atom, 0), (b.atom, offset), &premises, None);
                }
            }
        }
    }

    fn superpose(&mut self, bank: &mut Bank, source: &Active, target: &Active) {
        for &(place, from, to) in &source.equations {
            let offset = self.derived[target.clause].variables;
            let head = bank[from].head;
            bank.work += target.targets.len() as u64 / 2;
            for &term in &target.targets {
                if (head == bank[term].head || matches!(head, Head::Free(_)))
                    && self.bindings.unify(bank, (term, 0), (from, offset))
                {
                    if self.may_shrink(bank, (from, offset), (to, offset)) {
                        let replaces = Some((term, (to, offset)));
                        let premises = [
                            Premise { replaces, ..Premise::new(target.clause, 0, None) },
                            Premise::new(source.clause, offset, Some(place)),
                        ];
                        self.conclude(bank, &premises, None);
                    }
                    self.bindings.undo(0);
                }
            }
        }
    }

    fn may_shrink(&self, bank: &mut Bank, from: Placed, to: Placed) -> bool {
        if exceeds(bank, from.0, to.0) {
            return true;
        }
        let mut unbound = |bank: &mut Bank, number| bank.make(Head::Free(number), &[]);
        let from = self.bindings.apply(bank, from, &mut unbound);
        let to = self.bindings.apply(bank, to, &mut unbound);
        from.zip(to).is_some_and(|(from, to)| from != to && !exceeds(bank, to, from))
    }

    fn infer(
        &mut self,
        bank: &mut Bank,
        left: Placed,
        right: Placed,
        premises: &[Premise],
        extra: Option<Literal>,
    ) {
        if self.bindings.unify(bank, left, right) {
            self.conclude(bank, premises, extra);
            self.bindings.undo(0);
        }
    }

    /// Offers what is left of the premises under the bindings, unless a term of it grows too large.
    fn conclude(
        &mut self,
        bank: &mut Bank,
        premises: &[Premise],
        extra: Option<Literal>,
    ) -> Option<()> {
        let mut renaming = Renaming::default();
        let mut apply = |bank: &mut Bank, term| {
            self.bindings.apply(bank, term, &mut |bank, number| renaming.variable(bank, number))
        };
        let (mut literals, mut parents) = (Vec::new(), Vec::<Parent>::new());
        for premise in premises {
            for (place, &literal) in self.derived[premise.clause].literals.iter().enumerate() {
                if premise.without != Some(place) {
                    let atom = rewritten(bank, literal.atom, premise, &mut apply)?;
                    literals.push(Literal { atom, ..literal });
                }
            }
        }
        if let Some(literal) = extra {
            literals.push(Literal { atom: apply(bank, (literal.atom, 0))?, ..literal });
        }
        for premise in premises {
            let values = (0..self.derived[premise.clause].variables).map(|number| {
                let variable = bank.make(Head::Free(number), &[]);
                apply(bank, (variable, premise.offset))
            });
            parents.push((premise.clause, values.collect::<Option<_>>()?));
        }
        bank.work += 30;
        self.offer(bank, literals, parents);
        Some(())
    }
}

/// A part of a premise under the bindings, with the premise's replacement made throughout.
fn rewritten(
    bank: &mut Bank,
    id: Id,
    premise: &Premise,
    apply: &mut impl FnMut(&mut Bank, Placed) -> Option<Id>,
) -> Option<Id> {
    match premise.replaces {
        Some((old, new)) if old == id => apply(bank, new),
        Some((old, _)) if bank[id].size > bank[old].size => {
            let mut fits = true;
            let result = bank.map(id, |bank, part| {
                let new = rewritten(bank, part, premise, apply);
                fits &= new.is_some();
                new.unwrap_or(part)
            });
            fits.then_some(result)
        }
        _ => apply(bank, (id, premise.offset)),
    }
}
