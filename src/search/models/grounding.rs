//! Clauses that say "the formulae have a model of this size".
//!
//! A term's value is a list of literals, one for each element, of which exactly one is true. A formula gets a
//! literal that implies it, for each sign that it is needed in and each value of its loose variables.

use std::collections::BTreeMap;
use std::rc::Rc;

use batsat::Lit;

use super::graph::{Graph, Part};
use super::sat::Sat;
use crate::search::Budget;
use crate::semantics::Model;
use crate::syntax::{Connective, Quantifier, Signature};

/// The elements that a term may denote, each with the literal that says it does.
type Value = Rc<[(usize, Lit)]>;

/// The clauses for one size, and the literals that stand for the entries of each symbol's table.
pub struct Grounded {
    pub sat: Sat,
    size: usize,
    truths: Vec<BTreeMap<Vec<usize>, Lit>>,
    values: Vec<BTreeMap<Vec<usize>, Value>>,
}

impl Grounded {
    /// Gives `None` if the budget is cancelled meanwhile.
    pub fn new(
        graph: &Graph,
        roots: &[usize],
        signature: &Signature,
        size: usize,
        budget: &mut Budget,
    ) -> Option<Self> {
        let symbols = signature.symbols().len();
        let (truths, values) = (vec![BTreeMap::new(); symbols], vec![BTreeMap::new(); symbols]);
        let mut out = Self { sat: Sat::new(), size, truths, values };
        out.order_constants(signature);
        let (literals, terms) =
            (vec![Vec::new(); graph.nodes.len()], vec![Vec::new(); graph.nodes.len()]);
        let mut grounding = Grounding {
            graph,
            out,
            literals,
            terms,
            elements: Vec::new(),
            budget,
            calls: 0,
            cancelled: false,
        };
        let always = grounding.out.sat.constant(true);
        roots.iter().for_each(|&root| grounding.imply(always, root, true));
        (!grounding.cancelled).then_some(grounding.out)
    }

    /// The solver's answer as a model of the first `symbols` symbols.
    pub fn model(&self, signature: &Signature, symbols: usize) -> Model {
        let mut model = Model::new(self.size);
        for (place, symbol) in signature.symbols().iter().enumerate().take(symbols) {
            model.declare(symbol);
            for (tuple, &literal) in &self.truths[place] {
                model.set_truth(&symbol.name, tuple.clone(), self.sat.is_true(literal));
            }
            for (tuple, value) in &self.values[place] {
                let element = value
                    .iter()
                    .find(|(_, literal)| self.sat.is_true(*literal))
                    .map_or(0, |choice| choice.0);
                model.set_value(&symbol.name, tuple.clone(), element);
            }
        }
        model
    }

    /// Elements can be renumbered, so each constant may be made to name an element named before, or the next one.
    fn order_constants(&mut self, signature: &Signature) {
        let mut earlier: Vec<Value> = Vec::new();
        for name in signature.constants() {
            let value = self.unknown_value(self.size.min(earlier.len() + 1));
            for &(element, literal) in value.iter().skip(2).filter(|_| earlier.len() < 64) {
                let named = earlier
                    .iter()
                    .filter_map(|other| other.get(element - 1).map(|choice| choice.1));
                self.sat.clause(&named.chain([!literal]).collect::<Vec<_>>());
            }
            self.values[signature.place(name)].insert(Vec::new(), value.clone());
            earlier.push(value);
        }
    }

    fn unknown_value(&mut self, elements: usize) -> Value {
        self.sat.one_of(elements).into_iter().enumerate().collect()
    }

    fn truth(&mut self, predicate: usize, tuple: Vec<usize>) -> Lit {
        *self.truths[predicate].entry(tuple).or_insert_with(|| self.sat.fresh())
    }

    fn value(&mut self, function: usize, tuple: Vec<usize>) -> Value {
        self.values[function].get(&tuple).cloned().unwrap_or_else(|| {
            let value = self.unknown_value(self.size);
            self.values[function].insert(tuple, value.clone());
            value
        })
    }
}

struct Grounding<'a> {
    graph: &'a Graph,
    out: Grounded,
    /// What has been made for each node, by the values of its loose variables.
    literals: Vec<Vec<Option<Lit>>>,
    terms: Vec<Vec<Option<Value>>>,
    /// The values of the variables, the outermost first.
    elements: Vec<usize>,
    budget: &'a mut Budget,
    calls: u32,
    cancelled: bool,
}

/// How a formula, given a sign, is made of two others with theirs.
enum Junction {
    Both([(usize, bool); 2]),
    Either([(usize, bool); 2]),
    /// Both or neither.
    Alike([(usize, bool); 2]),
}

impl Junction {
    fn of(connective: Connective, left: usize, right: usize, sign: bool) -> Self {
        let parts = |left_sign| [(left, left_sign), (right, sign)];
        match (connective, sign) {
            (Connective::And, true) | (Connective::Or, false) => Self::Both(parts(sign)),
            (Connective::And, false) | (Connective::Or, true) => Self::Either(parts(sign)),
            (Connective::Implies, true) => Self::Either(parts(false)),
            (Connective::Implies, false) => Self::Both(parts(true)),
            (Connective::Iff, _) => Self::Alike(parts(true)),
        }
    }
}

impl Grounding<'_> {
    /// Adds clauses by which `guard` implies that the formula has the truth value `sign`.
    fn imply(&mut self, guard: Lit, node: usize, sign: bool) {
        self.calls = self.calls.wrapping_add(1);
        self.cancelled =
            self.cancelled || (self.calls.is_multiple_of(4096) && self.budget.is_cancelled());
        if self.cancelled {
            return;
        }
        let graph = self.graph;
        let signed = |literal: Lit| if sign { literal } else { !literal };
        match &graph.nodes[node].part {
            Part::Not(inner) => self.imply(guard, *inner, !sign),
            Part::Atom(predicate, arguments) => {
                for (tuple, mut clause) in self.cases(arguments) {
                    clause.extend([!guard, signed(self.out.truth(*predicate, tuple))]);
                    self.out.sat.clause(&clause);
                }
            }
            Part::Equal(left, right) => {
                let sides = [self.term(*left), self.term(*right)];
                // One direction would do. The other lets the solver see more at once.
                for (one, other) in [(&sides[0], &sides[1]), (&sides[1], &sides[0])]
                    .into_iter()
                    .take(1 + usize::from(sign))
                {
                    for &(element, literal) in one.iter() {
                        let same = other.iter().find(|choice| choice.0 == element);
                        let same = same.map_or(self.out.sat.constant(false), |choice| choice.1);
                        self.out.sat.clause(&[!guard, !literal, signed(same)]);
                    }
                }
            }
            Part::Binary(connective, left, right) => {
                self.imply_junction(guard, node, Junction::of(*connective, *left, *right, sign))
            }
            Part::Quantified(quantifier, body) => {
                let (universal, mut clause) =
                    ((*quantifier == Quantifier::Forall) == sign, vec![!guard]);
                let vacuous = graph.nodes[*body].loose.first() != Some(&0);
                for element in 0..if vacuous { 1 } else { self.out.size } {
                    self.elements.push(element);
                    if universal {
                        self.imply(guard, *body, sign)
                    } else {
                        clause.push(self.literal(*body, sign))
                    }
                    self.elements.pop();
                }
                if !universal {
                    self.out.sat.clause(&clause);
                }
            }
            Part::Truth(truth) => {
                let clause = [!guard, self.out.sat.constant(*truth == sign)];
                self.out.sat.clause(&clause);
            }
            Part::Variable(_) | Part::Apply(..) => unreachable!("a term has no truth value"),
        }
    }

    fn imply_junction(&mut self, guard: Lit, node: usize, junction: Junction) {
        match junction {
            Junction::Both(parts) => {
                for (part, sign) in parts {
                    if self.depends_alike(part, node) {
                        self.imply(guard, part, sign);
                    } else {
                        let clause = [!guard, self.literal(part, sign)];
                        self.out.sat.clause(&clause);
                    }
                }
            }
            Junction::Either(parts) => {
                let mut clause = vec![!guard];
                parts.into_iter().for_each(|(part, sign)| self.disjuncts(part, sign, &mut clause));
                self.out.sat.clause(&clause);
            }
            Junction::Alike([(left, left_sign), (right, right_sign)]) => {
                for half in [true, false] {
                    let left = self.literal(left, half == left_sign);
                    let clause = [!guard, left, self.literal(right, half != right_sign)];
                    self.out.sat.clause(&clause);
                }
            }
        }
    }

    /// Adds the formula to a clause: as one literal or, if it is a disjunction itself, as its parts.
    fn disjuncts(&mut self, node: usize, sign: bool, clause: &mut Vec<Lit>) {
        if let Part::Binary(connective, left, right) = self.graph.nodes[node].part
            && let Junction::Either(parts) = Junction::of(connective, left, right, sign)
        {
            parts.into_iter().for_each(|(part, sign)| self.disjuncts(part, sign, clause));
        } else {
            clause.push(self.literal(node, sign));
        }
    }

    /// A part that depends on fewer variables than the whole is worth a literal of its own, which is then shared.
    fn depends_alike(&self, part: usize, whole: usize) -> bool {
        self.graph.nodes[part].loose.len() == self.graph.nodes[whole].loose.len()
    }

    /// A literal which implies that the formula has the truth value `sign`.
    fn literal(&mut self, node: usize, sign: bool) -> Lit {
        let graph = self.graph;
        match &graph.nodes[node].part {
            Part::Truth(truth) => return self.out.sat.constant(*truth == sign),
            Part::Not(inner) => return self.literal(*inner, !sign),
            Part::Atom(predicate, arguments) => {
                if let Some(tuple) = self.known(arguments) {
                    let literal = self.out.truth(*predicate, tuple);
                    return if sign { literal } else { !literal };
                }
            }
            Part::Equal(left, right) => {
                if let Some(sides) = self.known(&[*left, *right]) {
                    return self.out.sat.constant((sides[0] == sides[1]) == sign);
                }
            }
            _ => {}
        }
        let slot = 2 * self.slot(node) + usize::from(sign);
        if let Some(literal) = entry(&mut self.literals[node], slot) {
            return *literal;
        }
        let literal = self.out.sat.fresh();
        self.literals[node][slot] = Some(literal);
        self.imply(literal, node, sign);
        literal
    }

    fn term(&mut self, node: usize) -> Value {
        let graph = self.graph;
        let Part::Apply(function, arguments) = &graph.nodes[node].part else {
            return Rc::new([(self.slot(node), self.out.sat.constant(true))]);
        };
        if let Some(tuple) = self.known(arguments) {
            return self.out.value(*function, tuple);
        }
        let slot = self.slot(node);
        if let Some(value) = entry(&mut self.terms[node], slot) {
            return value.clone();
        }
        let value = self.out.unknown_value(self.out.size);
        for (tuple, unless) in self.cases(arguments) {
            for (entry, own) in self.out.value(*function, tuple).iter().zip(value.iter()) {
                self.out.sat.clause(&[&unless[..], &[!entry.1, own.1]].concat());
                self.out.sat.clause(&[&unless[..], &[entry.1, !own.1]].concat());
            }
        }
        self.terms[node][slot] = Some(value.clone());
        value
    }

    /// The elements, where each argument is a variable.
    fn known(&self, arguments: &[usize]) -> Option<Vec<usize>> {
        let element = |&node: &usize| {
            matches!(self.graph.nodes[node].part, Part::Variable(_)).then(|| self.slot(node))
        };
        arguments.iter().map(element).collect()
    }

    /// Each tuple that the arguments may denote, with a clause that says they do not.
    fn cases(&mut self, arguments: &[usize]) -> Vec<(Vec<usize>, Vec<Lit>)> {
        let mut cases = vec![(Vec::new(), Vec::new())];
        for &argument in arguments {
            let value = self.term(argument);
            let extend = |case: (Vec<usize>, Vec<Lit>)| {
                std::iter::repeat_n(case, value.len()).zip(value.iter()).map(
                    |(mut case, &(element, literal))| {
                        case.0.push(element);
                        case.1.push(!literal);
                        case
                    },
                )
            };
            cases = cases.into_iter().flat_map(extend).collect();
        }
        cases
    }

    /// The values of a node's loose variables, as the digits of one number.
    fn slot(&self, node: usize) -> usize {
        let element = |index: &usize| self.elements[self.elements.len() - 1 - index];
        self.graph.nodes[node]
            .loose
            .iter()
            .fold(0, |slot, index| slot * self.out.size + element(index))
    }
}

fn entry<T: Clone>(table: &mut Vec<Option<T>>, slot: usize) -> &Option<T> {
    if table.len() <= slot {
        table.resize(slot + 1, None);
    }
    &table[slot]
}
