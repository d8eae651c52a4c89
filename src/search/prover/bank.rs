//! Terms and formulae as numbers. Each is stored once, so to compare two is to compare their numbers.

use rustc_hash::FxHashMap;

use super::Halt;
use crate::hash;
use crate::search::Budget;
use crate::syntax::{Connective, Quantifier};

/// The most symbols in a term that the search makes up. It also keeps recursion over terms shallow.
pub const LARGEST_TERM: u32 = 400;
/// The engines count in about the cost of a look at one node, and a budget in larger units.
const WORK_PER_UNIT: u64 = 14;
/// The most terms and formulae that one search makes: about 200 MB.
const MOST_NODES: usize = 2_000_000;

/// A term or a formula of a [`Bank`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(u32);

impl Id {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The outermost symbol of a term or a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Head {
    /// A bound variable, by its de Bruijn index.
    Bound(u32),
    /// A variable of a clause.
    Free(u32),
    /// A function symbol or a constant.
    Function(u32),
    /// The constant that this δ formula brings, on whichever branch it is expanded.
    Witness(Id),
    /// The witness of this δ formula, as a function of its free variables.
    Skolem(Id),
    /// A predicate that stands for this formula in clauses.
    Defined(Id),
    Predicate(u32),
    Top,
    Bottom,
    Equal,
    Not,
    Binary(Connective),
    Quantified(Quantifier),
}

impl Head {
    pub fn code(self) -> u64 {
        let (kind, number) = match self {
            Self::Bound(number) => (1, number),
            Self::Free(number) => (2, number),
            Self::Function(number) => (3, number),
            Self::Witness(id) => (4, id.0),
            Self::Skolem(id) => (5, id.0),
            Self::Defined(id) => (6, id.0),
            Self::Predicate(number) => (7, number),
            Self::Top => (8, 0),
            Self::Bottom => (8, 1),
            Self::Equal => (8, 2),
            Self::Not => (8, 3),
            Self::Binary(by) => (9, by as u32),
            Self::Quantified(by) => (10, by as u32),
        };
        (kind << 32) | u64::from(number)
    }

    pub fn is_term(self) -> bool {
        self < Self::Defined(Id(0))
    }
}

/// [`crate::kernel::Shape`] without allocation. Where a rule gives one formula, it stands twice.
#[derive(Clone, Copy)]
pub enum Shape {
    Literal,
    Alpha([Id; 2]),
    Beta([[Id; 2]; 2]),
    Gamma,
    Delta,
}

/// What is cached of a term or a formula.
#[derive(Clone, Copy)]
pub struct Node {
    pub head: Head,
    pub arity: u32,
    /// How many symbols it has when written out.
    pub size: u32,
    /// How many quantifiers it needs around it to be closed.
    pub loose: u32,
    /// One more than the number of its highest free variable.
    pub free: u32,
    /// Whether a witness or a Skolem term occurs in it.
    pub has_witness: bool,
    first_part: u32,
    negation: Option<Id>,
}

#[derive(Default)]
pub struct Bank {
    nodes: Vec<Node>,
    parts: Vec<Id>,
    /// By hash. A node whose hash is taken has the next free one.
    table: FxHashMap<u64, Id>,
    instances: FxHashMap<(Id, Id), Id>,
    /// The parts of the nodes that are being built.
    stack: Vec<Id>,
    /// Work done and not yet paid for.
    pub work: u64,
}

impl std::ops::Index<Id> for Bank {
    type Output = Node;

    fn index(&self, id: Id) -> &Node {
        &self.nodes[id.index()]
    }
}

impl Bank {
    /// Pays for the work done since the last payment.
    pub fn pay(&mut self, budget: &mut Budget) -> Result<(), Halt> {
        self.work += 2;
        let units = self.work / WORK_PER_UNIT;
        self.work %= WORK_PER_UNIT;
        if budget.spend(units) && !self.is_full() { Ok(()) } else { Err(Halt::Spent) }
    }

    pub fn is_full(&self) -> bool {
        self.nodes.len() > MOST_NODES
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn parts(&self, id: Id) -> &[Id] {
        &self.parts[self[id].first_part as usize..][..self[id].arity as usize]
    }

    pub fn part(&self, id: Id, place: u32) -> Id {
        self.parts[(self[id].first_part + place) as usize]
    }

    /// The two sides, if this is an equation.
    pub fn sides(&self, id: Id) -> Option<[Id; 2]> {
        (self[id].head == Head::Equal).then(|| [self.part(id, 0), self.part(id, 1)])
    }

    pub fn make(&mut self, head: Head, parts: &[Id]) -> Id {
        self.work += 3;
        let mut hash = hash::scramble(parts.iter().fold(head.code(), |hash, part| {
            hash.wrapping_mul(0x9e37_79b9_7f4a_7c15).wrapping_add(part.0.into())
        }));
        while let Some(&id) = self.table.get(&hash) {
            if self[id].head == head && self.parts(id) == parts {
                return id;
            }
            hash = hash.wrapping_add(1);
        }
        self.work += 8;
        let mut node = Node {
            head,
            arity: parts.len() as u32,
            size: 1,
            loose: if let Head::Bound(index) = head { index + 1 } else { 0 },
            free: if let Head::Free(number) = head { number + 1 } else { 0 },
            has_witness: matches!(head, Head::Witness(_) | Head::Skolem(_)),
            first_part: self.parts.len() as u32,
            negation: None,
        };
        for &part in parts {
            node.size = node.size.saturating_add(self[part].size);
            node.loose = node.loose.max(self[part].loose);
            node.free = node.free.max(self[part].free);
            node.has_witness |= self[part].has_witness;
        }
        if let Head::Quantified(_) = head {
            node.loose = node.loose.saturating_sub(1);
        }
        let id = Id(self.nodes.len() as u32);
        if head == Head::Not {
            self.nodes[parts[0].index()].negation = Some(id);
        }
        self.nodes.push(node);
        self.parts.extend_from_slice(parts);
        self.table.insert(hash, id);
        id
    }

    /// The same head over changed parts.
    pub fn map(&mut self, id: Id, mut change: impl FnMut(&mut Self, Id) -> Id) -> Id {
        let (start, mut same) = (self.stack.len(), true);
        for place in 0..self[id].arity {
            let old = self.part(id, place);
            let new = change(self, old);
            same &= new == old;
            self.stack.push(new);
        }
        self.work += 1;
        let mut stack = std::mem::take(&mut self.stack);
        let made = if same { id } else { self.make(self[id].head, &stack[start..]) };
        stack.truncate(start);
        self.stack = stack;
        made
    }

    /// Visits a node, and then its parts if `visit` says so.
    pub fn walk(&self, id: Id, visit: &mut impl FnMut(Id) -> bool) {
        if visit(id) {
            self.parts(id).iter().for_each(|&part| self.walk(part, visit));
        }
    }

    pub fn negated(&mut self, id: Id) -> Id {
        self[id].negation.unwrap_or_else(|| self.make(Head::Not, &[id]))
    }

    /// Whether a formula is no negation, and the formula without its ¬.
    pub fn signed(&self, id: Id) -> (bool, Id) {
        if self[id].head == Head::Not { (false, self.part(id, 0)) } else { (true, id) }
    }

    /// φ for ¬φ, and otherwise ¬φ if that has ever been made.
    pub fn complement(&self, id: Id) -> Option<Id> {
        if self[id].head == Head::Not { Some(self.part(id, 0)) } else { self[id].negation }
    }

    /// The truth value of a literal that has the same one in every model: ⊤, ⊥, t = t and their negations.
    pub fn constant_value(&self, literal: Id) -> Option<bool> {
        let (positive, atom) = self.signed(literal);
        match self[atom].head {
            Head::Top => Some(positive),
            Head::Bottom => Some(!positive),
            Head::Equal if self.part(atom, 0) == self.part(atom, 1) => Some(positive),
            _ => None,
        }
    }

    pub fn shape(&mut self, id: Id) -> Shape {
        let (positive, core) = self.signed(id);
        match self[core].head {
            Head::Not => Shape::Alpha([self.part(core, 0); 2]),
            Head::Quantified(by) if (by == Quantifier::Forall) == positive => Shape::Gamma,
            Head::Quantified(_) => Shape::Delta,
            Head::Binary(by) => {
                let (a, b) = (self.part(core, 0), self.part(core, 1));
                let (not_a, not_b) = (self.negated(a), self.negated(b));
                match (by, positive) {
                    (Connective::And, true) => Shape::Alpha([a, b]),
                    (Connective::Or, false) => Shape::Alpha([not_a, not_b]),
                    (Connective::Implies, false) => Shape::Alpha([a, not_b]),
                    (Connective::And, false) => Shape::Beta([[not_a; 2], [not_b; 2]]),
                    (Connective::Or, true) => Shape::Beta([[a; 2], [b; 2]]),
                    (Connective::Implies, true) => Shape::Beta([[not_a; 2], [b; 2]]),
                    (Connective::Iff, true) => Shape::Beta([[a, b], [not_a, not_b]]),
                    (Connective::Iff, false) => Shape::Beta([[a, not_b], [not_a, b]]),
                }
            }
            _ => Shape::Literal,
        }
    }

    /// What the rule of a γ or δ formula gives on a term.
    pub fn instance(&mut self, formula: Id, term: Id) -> Id {
        self.work += 2;
        if let Some(&known) = self.instances.get(&(formula, term)) {
            return known;
        }
        let (positive, core) = self.signed(formula);
        let body = self.bind(self.part(core, 0), 0, term);
        let instance = if positive { body } else { self.negated(body) };
        self.instances.insert((formula, term), instance);
        instance
    }

    fn bind(&mut self, id: Id, depth: u32, term: Id) -> Id {
        match self[id].head {
            _ if self[id].loose <= depth => id,
            Head::Bound(_) => term,
            Head::Quantified(_) => self.map(id, |bank, part| bank.bind(part, depth + 1, term)),
            _ => self.map(id, |bank, part| bank.bind(part, depth, term)),
        }
    }

    /// Replaces each free variable by the value of its number.
    pub fn substitute(&mut self, id: Id, value: &mut impl FnMut(&mut Self, u32) -> Id) -> Id {
        match self[id].head {
            _ if self[id].free == 0 => id,
            Head::Free(number) => value(self, number),
            _ => self.map(id, |bank, part| bank.substitute(part, value)),
        }
    }

    /// The free variables, each once, from left to right.
    pub fn variables(&mut self, id: Id) -> Vec<Id> {
        let mut found = Vec::new();
        self.walk(id, &mut |part| {
            if matches!(self[part].head, Head::Free(_)) && !found.contains(&part) {
                found.push(part);
            }
            self[part].free > 0
        });
        self.work += u64::from(self[id].size);
        found
    }
}

/// A value for some of a bank's nodes, which costs one look-up in an array.
pub struct Notes<T>(Vec<Option<T>>);

impl<T> Default for Notes<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: Copy> Notes<T> {
    pub fn get(&self, id: Id) -> Option<T> {
        self.0.get(id.index()).copied().flatten()
    }

    pub fn set(&mut self, id: Id, value: T) {
        if self.0.len() <= id.index() {
            self.0.resize(id.index() + 32, None);
        }
        self.0[id.index()] = Some(value);
    }

    pub fn unset(&mut self, id: Id) {
        self.0[id.index()] = None;
    }
}
