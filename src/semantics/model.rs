use std::collections::{BTreeMap, BTreeSet};

use crate::syntax::{Name, Symbol};

/// Function tables up to this many rows are written out in full.
const FULL_TABLE_ROWS: usize = 100_000;

/// A finite model. Its elements are 0 to `size` − 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Model {
    size: usize,
    constants: BTreeMap<Name, usize>,
    functions: BTreeMap<Name, Function>,
    predicates: BTreeMap<Name, Relation>,
    /// The value of a function where its table has no row.
    otherwise: Option<usize>,
}

type Function = BTreeMap<Vec<usize>, usize>;
type Relation = BTreeSet<Vec<usize>>;

impl Model {
    /// A model that interprets no symbol yet.
    #[doc(hidden)]
    pub fn new(size: usize) -> Self {
        let (constants, functions, predicates) = Default::default();
        Self { size, constants, functions, predicates, otherwise: None }
    }

    /// How many elements there are.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The element that a constant names, or that a function gives for the arguments.
    pub fn value(&self, name: &Name, arguments: &[usize]) -> Option<usize> {
        if arguments.is_empty() {
            return self.constants.get(name).copied();
        }
        self.functions.get(name)?.get(arguments).copied().or(self.otherwise)
    }

    /// Whether a predicate is true of the tuple, if the model interprets it.
    pub fn truth(&self, name: &Name, tuple: &[usize]) -> Option<bool> {
        self.predicates.get(name).map(|relation| relation.contains(tuple))
    }

    #[doc(hidden)]
    pub fn constants(&self) -> &BTreeMap<Name, usize> {
        &self.constants
    }

    #[doc(hidden)]
    pub fn functions(&self) -> &BTreeMap<Name, Function> {
        &self.functions
    }

    #[doc(hidden)]
    pub fn predicates(&self) -> &BTreeMap<Name, Relation> {
        &self.predicates
    }

    #[doc(hidden)]
    pub fn otherwise(&self) -> Option<usize> {
        self.otherwise
    }

    #[doc(hidden)]
    pub fn set_otherwise(&mut self, value: Option<usize>) {
        self.otherwise = value;
    }

    /// Interprets a symbol where nothing is said of it yet: a predicate is false, and a term's value is 0.
    #[doc(hidden)]
    pub fn declare(&mut self, symbol: &Symbol) {
        let name = symbol.name.clone();
        if symbol.is_predicate {
            self.predicates.entry(name).or_default();
        } else if symbol.is_constant() {
            self.constants.entry(name).or_default();
        } else {
            let table = self.functions.entry(name).or_default();
            match row_count(self.size, symbol.arity) {
                Some(..=FULL_TABLE_ROWS) => tuples(self.size, symbol.arity)
                    .for_each(|row| _ = table.entry(row).or_default()),
                _ => self.otherwise = self.otherwise.or(Some(0)),
            }
        }
    }

    /// Gives a function a table, with no rows unless it has some.
    pub(crate) fn declare_function(&mut self, name: &Name) {
        self.functions.entry(name.clone()).or_default();
    }

    /// Sets a constant, which has no arguments, or one row of a function.
    #[doc(hidden)]
    pub fn set_value(&mut self, name: &Name, arguments: Vec<usize>, value: usize) {
        if arguments.is_empty() {
            self.constants.insert(name.clone(), value);
        } else {
            self.functions.entry(name.clone()).or_default().insert(arguments, value);
        }
    }

    #[doc(hidden)]
    pub fn set_truth(&mut self, name: &Name, tuple: Vec<usize>, truth: bool) {
        let relation = self.predicates.entry(name.clone()).or_default();
        if truth {
            relation.insert(tuple);
        } else {
            relation.remove(&tuple);
        }
    }
}

pub(super) fn row_count(size: usize, arity: usize) -> Option<usize> {
    size.checked_pow(arity.try_into().ok()?)
}

/// Every tuple of that many elements, in dictionary order.
pub fn tuples(size: usize, arity: usize) -> impl Iterator<Item = Vec<usize>> {
    std::iter::successors((size > 0).then(|| vec![0; arity]), move |tuple| {
        let place = tuple.iter().rposition(|&element| element + 1 < size)?;
        let mut next = tuple.clone();
        next[place] += 1;
        next[place + 1..].fill(0);
        Some(next)
    })
}
