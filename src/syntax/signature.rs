use std::collections::BTreeMap;

use super::{Formula, Kind, Name, TermKind};

/// A predicate, function symbol or constant, with its number of arguments.
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub struct Symbol {
    pub name: Name,
    pub arity: usize,
    pub is_predicate: bool,
}

impl Symbol {
    /// Visits each use of a symbol in a formula, from left to right.
    pub fn each_in(formula: &Formula, visit: &mut dyn FnMut(Symbol)) {
        formula.each_subformula(&mut |part| {
            if let Kind::Atom(name, arguments) = part.kind() {
                visit(Self { name: name.clone(), arity: arguments.len(), is_predicate: true });
            }
            for argument in part.arguments() {
                argument.each_subterm(&mut |term| {
                    if let TermKind::Apply(name, arguments) = term.kind() {
                        visit(Self {
                            name: name.clone(),
                            arity: arguments.len(),
                            is_predicate: false,
                        });
                    }
                });
            }
        });
    }

    pub fn is_constant(&self) -> bool {
        !self.is_predicate && self.arity == 0
    }

    pub fn is_function(&self) -> bool {
        !self.is_predicate && self.arity > 0
    }
}

/// One symbol, used with two numbers of arguments.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ArityClash {
    /// The symbol.
    pub name: Name,
    /// How many arguments it had first.
    pub known: usize,
    /// How many it was then given.
    pub found: usize,
}

/// The symbols of some formulae, in the order of their first use.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[doc(hidden)]
pub struct Signature {
    symbols: Vec<Symbol>,
    places: BTreeMap<Name, usize>,
    clash: Option<ArityClash>,
}

impl Signature {
    pub fn of<'a>(formulae: impl IntoIterator<Item = &'a Formula>) -> Self {
        let mut signature = Self::default();
        formulae.into_iter().for_each(|formula| signature.add(formula));
        signature
    }

    pub fn add(&mut self, formula: &Formula) {
        Symbol::each_in(formula, &mut |symbol| self.declare(symbol));
    }

    pub fn declare(&mut self, symbol: Symbol) {
        match self.get(&symbol.name).map(|known| known.arity) {
            None => {
                self.places.insert(symbol.name.clone(), self.symbols.len());
                self.symbols.push(symbol);
            }
            Some(known) if known != symbol.arity => {
                self.clash.get_or_insert(ArityClash {
                    name: symbol.name,
                    known,
                    found: symbol.arity,
                });
            }
            Some(_) => {}
        }
    }

    /// The first symbol that was used with two arities.
    pub fn clash(&self) -> Option<&ArityClash> {
        self.clash.as_ref()
    }

    pub fn get(&self, name: &Name) -> Option<&Symbol> {
        self.places.get(name).map(|&place| &self.symbols[place])
    }

    /// Where a symbol of this signature stands among [`symbols`](Self::symbols).
    pub fn place(&self, name: &Name) -> usize {
        self.places[name]
    }

    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    pub fn predicates(&self) -> impl Iterator<Item = &Symbol> {
        self.symbols.iter().filter(|symbol| symbol.is_predicate)
    }

    /// The function symbols that take arguments.
    pub fn functions(&self) -> impl Iterator<Item = &Symbol> {
        self.symbols.iter().filter(|symbol| symbol.is_function())
    }

    pub fn constants(&self) -> impl Iterator<Item = &Name> {
        self.symbols.iter().filter(|symbol| symbol.is_constant()).map(|symbol| &symbol.name)
    }
}
