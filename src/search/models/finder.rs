use super::graph::Graph;
use super::grounding::Grounded;
use crate::kernel::Shape;
use crate::search::Budget;
use crate::semantics::Model;
use crate::syntax::{Formula, Name, Signature, Term};

/// No size is tried that would ground to more clauses than this.
const MAX_CLAUSES: u64 = 3_000_000;
const MAX_SIZE: usize = 64;
const UNITS_A_CLAUSE: u64 = 4;

/// A smallest model of the sentences, which the evaluator has checked, if the budget lasts.
pub fn find(sentences: &[Formula], budget: &mut Budget) -> Option<Model> {
    Finder::new(sentences).run(budget)
}

/// A search for a smallest model that can take turns with another search.
pub struct Finder {
    sentences: Vec<Formula>,
    graph: Graph,
    roots: Vec<usize>,
    /// The sentences' own symbols, and after them the witnesses of their outermost existentials.
    signature: Signature,
    own_symbols: usize,
    size: usize,
    /// Grounding cannot pause, so it is paid for beforehand, over as many turns as that takes.
    paid: u64,
    grounded: Option<Grounded>,
    exhausted: bool,
}

impl Finder {
    pub fn new(sentences: &[Formula]) -> Self {
        let mut signature = Signature::of(sentences);
        let own_symbols = signature.symbols().len();
        let opened = open_existentials(sentences);
        opened.iter().for_each(|formula| signature.add(formula));
        let mut graph = Graph::default();
        let roots = opened.iter().map(|formula| graph.add(formula, &signature)).collect();
        let (sentences, exhausted) = (sentences.to_vec(), signature.clash().is_some());
        Self {
            sentences,
            graph,
            roots,
            signature,
            own_symbols,
            size: 1,
            paid: 0,
            grounded: None,
            exhausted,
        }
    }

    /// Searches on until there is a model, the budget is spent, or the finder [is exhausted](Self::is_exhausted).
    pub fn run(&mut self, budget: &mut Budget) -> Option<Model> {
        while !self.exhausted {
            let mut grounded = self.grounded.take().or_else(|| self.ground(budget))?;
            match grounded.sat.solve(budget) {
                None => {
                    self.grounded = Some(grounded);
                    return None;
                }
                Some(true) => {
                    self.exhausted = true;
                    let model = grounded.model(&self.signature, self.own_symbols);
                    return self
                        .sentences
                        .iter()
                        .all(|sentence| model.satisfies(sentence) == Ok(true))
                        .then_some(model);
                }
                Some(false) => {
                    self.size += 1;
                    self.exhausted = self.size > MAX_SIZE || self.graph.is_propositional();
                }
            }
        }
        None
    }

    /// There is no model of this many elements or fewer.
    pub fn none_up_to(&self) -> usize {
        self.size - 1
    }

    /// Whether more budget would bring nothing.
    pub fn is_exhausted(&self) -> bool {
        self.exhausted
    }

    fn ground(&mut self, budget: &mut Budget) -> Option<Grounded> {
        let clauses = self.graph.cost(self.size);
        if clauses > MAX_CLAUSES {
            self.exhausted = true;
            return None;
        }
        while self.paid < clauses * UNITS_A_CLAUSE {
            let instalment = (clauses * UNITS_A_CLAUSE - self.paid).min(1_000);
            self.paid += instalment;
            if !budget.spend(instalment) {
                return None;
            }
        }
        self.paid = 0;
        Grounded::new(&self.graph, &self.roots, &self.signature, self.size, budget)
    }
}

/// Applies the α and δ rules. Named witnesses let the solver skip models that differ only in their numbering.
fn open_existentials(sentences: &[Formula]) -> Vec<Formula> {
    let (mut opened, mut witnesses) = (Vec::new(), 0);
    let mut pending: Vec<_> = sentences.iter().rev().cloned().collect();
    while let Some(formula) = pending.pop() {
        match Shape::of(&formula) {
            Shape::Alpha(parts) => pending.extend(parts.into_iter().rev()),
            Shape::Delta(scope) => {
                witnesses += 1;
                // No reader accepts this spelling, so it is fresh.
                pending.push(scope.instance(&Term::constant(Name::new(&format!("#{witnesses}")))));
            }
            _ => opened.push(formula),
        }
    }
    opened
}
