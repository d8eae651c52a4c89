use super::Model;
use super::model::row_count;
use crate::limits::MAX_EVALUATION;
use crate::syntax::{
    Connective, Formula, Kind, Name, Quantifier, Sequent, Signature, Symbol, Term, TermKind,
};

/// Why a model gives a formula no truth value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModelError {
    /// A model needs an element.
    Empty,
    /// The model says nothing of this symbol.
    Uninterpreted(Name),
    /// A row of this symbol's table has another number of arguments than the formula gives it.
    WrongArity(Name),
    /// This symbol's table mentions an element that the model lacks.
    NoSuchElement(Name),
    /// This function's table lacks a row.
    Partial(Name),
    /// The formula has a variable that nothing binds.
    LooseVariable,
    /// The evaluation would take more steps than the limit.
    TooCostly {
        /// In subformulae visited.
        limit: u64,
    },
}

impl Model {
    /// Whether the sentence is true in the model.
    pub fn satisfies(&self, sentence: &Formula) -> Result<bool, ModelError> {
        self.satisfies_under(sentence, &[])
    }

    /// Whether every premise is true in the model, and every conclusion false.
    pub fn refutes(&self, sequent: &Sequent) -> Result<bool, ModelError> {
        self.interprets(&sequent.signature())?;
        let mut evaluation = Evaluation::new(self, &[]);
        for formula in sequent.block() {
            if !evaluation.truth(&formula)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The truth of a formula whose loose variables have these values, the outermost first.
    #[doc(hidden)]
    pub fn satisfies_under(&self, formula: &Formula, values: &[usize]) -> Result<bool, ModelError> {
        self.interprets(&Signature::of([formula]))?;
        Evaluation::new(self, values).truth(formula)
    }

    /// The element that a term denotes where its variables have these values, the outermost first.
    #[doc(hidden)]
    pub fn denotation(&self, term: &Term, values: &[usize]) -> Option<usize> {
        match term.kind() {
            TermKind::Variable(index) => {
                values.iter().rev().nth(*index).copied().filter(|&value| value != ANY)
            }
            TermKind::Apply(name, arguments) => {
                self.value(name, &self.denotations(arguments, values)?)
            }
        }
    }

    /// Checks that each symbol has a whole table of the right shape, over the model's elements.
    fn interprets(&self, signature: &Signature) -> Result<(), ModelError> {
        if self.size() == 0 {
            return Err(ModelError::Empty);
        }
        signature.symbols().iter().try_for_each(|symbol| self.interprets_symbol(symbol))
    }

    fn interprets_symbol(&self, symbol: &Symbol) -> Result<(), ModelError> {
        let name = || symbol.name.clone();
        let missing = || ModelError::Uninterpreted(name());
        let element = |&value: &usize| {
            if value < self.size() { Ok(()) } else { Err(ModelError::NoSuchElement(name())) }
        };
        let tuple = |tuple: &Vec<usize>| {
            if tuple.len() == symbol.arity {
                tuple.iter().try_for_each(element)
            } else {
                Err(ModelError::WrongArity(name()))
            }
        };
        if symbol.is_predicate {
            return self
                .predicates()
                .get(&symbol.name)
                .ok_or_else(missing)?
                .iter()
                .try_for_each(tuple);
        }
        if symbol.is_constant() {
            return element(self.constants().get(&symbol.name).ok_or_else(missing)?);
        }
        let table = self.functions().get(&symbol.name).ok_or_else(missing)?;
        table.iter().try_for_each(|(arguments, value)| tuple(arguments).and(element(value)))?;
        if Some(table.len()) == row_count(self.size(), symbol.arity) {
            return Ok(());
        }
        element(&self.otherwise().ok_or_else(|| ModelError::Partial(name()))?)
    }

    fn denotations(&self, terms: &[Term], values: &[usize]) -> Option<Vec<usize>> {
        terms.iter().map(|term| self.denotation(term, values)).collect()
    }
}

/// Stands for any element, in a glance.
const ANY: usize = usize::MAX;

struct Evaluation<'a> {
    model: &'a Model,
    values: Vec<usize>,
    fuel: u64,
}

impl<'a> Evaluation<'a> {
    fn new(model: &'a Model, values: &[usize]) -> Self {
        Self { model, values: values.to_vec(), fuel: MAX_EVALUATION }
    }

    fn truth(&mut self, formula: &Formula) -> Result<bool, ModelError> {
        self.evaluate(formula, false)?.ok_or(ModelError::LooseVariable)
    }

    /// Kleene's three values. A `glance` tries no elements, and so is `None` wherever they would matter.
    ///
    /// A glance before each loop keeps a long run of quantifiers from trying every tuple.
    fn evaluate(&mut self, formula: &Formula, glance: bool) -> Result<Option<bool>, ModelError> {
        self.fuel =
            self.fuel.checked_sub(1).ok_or(ModelError::TooCostly { limit: MAX_EVALUATION })?;
        Ok(match formula.kind() {
            Kind::Top => Some(true),
            Kind::Bottom => Some(false),
            Kind::Atom(name, arguments) => self
                .model
                .denotations(arguments, &self.values)
                .and_then(|tuple| self.model.truth(name, &tuple)),
            Kind::Equal(left, right) => {
                let element = |term| self.model.denotation(term, &self.values);
                element(left).zip(element(right)).map(|(a, b)| a == b)
            }
            Kind::Not(inner) => self.evaluate(inner, glance)?.map(|truth| !truth),
            Kind::Binary(connective, left, right) => {
                let left = self.evaluate(left, glance)?;
                // The value that decides the whole, and the left half as it counts towards that.
                let (decisive, left) = match connective {
                    Connective::And => (false, left),
                    Connective::Or => (true, left),
                    Connective::Implies => (true, left.map(|truth| !truth)),
                    Connective::Iff => {
                        return Ok(left.zip(self.evaluate(right, glance)?).map(|(a, b)| a == b));
                    }
                };
                if left == Some(decisive) {
                    return Ok(left);
                }
                self.evaluate(right, glance)?.filter(|&right| right == decisive || left.is_some())
            }
            Kind::Quantified(quantifier, scope) => {
                let at_a_glance = self.evaluate_at(ANY, scope.body(), true)?;
                if glance || at_a_glance.is_some() {
                    return Ok(at_a_glance);
                }
                let decisive = *quantifier == Quantifier::Exists;
                for element in 0..if scope.is_vacuous() { 1 } else { self.model.size() } {
                    let truth = self.evaluate_at(element, scope.body(), false)?;
                    if truth != Some(!decisive) {
                        return Ok(truth);
                    }
                }
                Some(!decisive)
            }
        })
    }

    fn evaluate_at(
        &mut self,
        element: usize,
        body: &Formula,
        glance: bool,
    ) -> Result<Option<bool>, ModelError> {
        self.values.push(element);
        let truth = self.evaluate(body, glance);
        self.values.pop();
        truth
    }
}
