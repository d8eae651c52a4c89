use std::sync::{Arc, OnceLock};

use rpds::{ListSync, RedBlackTreeMapSync};

use super::rewriting::admit_rewriting;
use super::{Convention, Move, Refusal, Rule, Shape};
use crate::syntax::{Formula, Kind, MAX_NESTING, Name, Scope, Sequent, Symbol, Term};

/// A block, with all that the rules need to know of the path from the root to it.
///
/// A branch shares its structure with its parent, so a clone is cheap, and a step costs about what it changes.
/// A place on a branch is a depth: the root's is 0.
#[derive(Clone)]
pub struct Branch(pub(super) Arc<State>);

#[derive(Clone, Default)]
pub(super) struct State {
    depth: usize,
    pub convention: Convention,
    block: RedBlackTreeMapSync<Place, Formula>,
    /// The block without its literals, which pile up on a long branch.
    pub compounds: RedBlackTreeMapSync<Place, Formula>,
    /// Each formula that has stood in some block of the branch.
    history: RedBlackTreeMapSync<Formula, Entry>,
    pub symbols: RedBlackTreeMapSync<Name, Known>,
    /// The constants but a₀ that occur in some block, the newest first.
    pub constants: ListSync<Parameter>,
    /// The newest first.
    pub gammas: ListSync<Formula>,
    pub has_functions: bool,
    pub has_equations: bool,
    added: Vec<Formula>,
    clash: Option<Clash>,
    pub completed: OnceLock<bool>,
}

/// Results stay with the root formula that they descend from, so a block reads as its parent does.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    family: usize,
    depth: usize,
    order: usize,
}

#[derive(Clone, Copy)]
struct Entry {
    place: Place,
    in_block: bool,
}

#[derive(Clone)]
pub(super) struct Known {
    pub symbol: Symbol,
    pub since: usize,
    /// False of a vacuous witness, which is neither a parameter nor fresh (`def:nuova`).
    pub occurs: bool,
}

/// A constant of a branch (`def:parametri`).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameter {
    /// The constant.
    pub name: Name,
    /// The depth at which it became a parameter.
    pub since: usize,
}

/// What closes a block.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Clash {
    /// This atom and its negation.
    Pair(Formula),
    /// ⊥, ¬⊤ or t ≠ t.
    Absurd(Formula),
}

impl Clash {
    /// The one or two formulae of the block that close it.
    pub fn formulae(&self) -> Vec<Formula> {
        match self {
            Self::Pair(atom) => vec![atom.clone(), atom.negated()],
            Self::Absurd(literal) => vec![literal.clone()],
        }
    }
}

impl Branch {
    /// The block of a sequent, by the paper's convention.
    pub fn root(sequent: &Sequent) -> Self {
        Self::root_with(sequent, Convention::Paper)
    }

    /// The block of a sequent.
    #[doc(hidden)]
    pub fn root_with(sequent: &Sequent, convention: Convention) -> Self {
        let mut state = State { convention, ..State::default() };
        for (family, formula) in sequent.block().into_iter().enumerate() {
            state.learn(&formula);
            state.insert(formula, family);
        }
        Self(Arc::new(state))
    }

    /// The one or two branches that a move leads to, left first.
    pub fn apply(&self, action: &Move) -> Result<Vec<Self>, Refusal> {
        if let Some(clash) = self.clash() {
            return Err(Refusal::BlockIsClosed { clash: clash.clone() });
        }
        let formula = action.formula();
        let family =
            if let Move::Cut(_) = action { usize::MAX } else { self.place(formula)?.family };
        let mut next = self.0.successor();
        let results = match (action, Shape::of(formula)) {
            (Move::Expand(_), Shape::Alpha(parts)) => {
                next.remove(formula);
                vec![parts]
            }
            (Move::Expand(_), Shape::Beta(left, right)) => {
                next.remove(formula);
                vec![left, right]
            }
            (Move::Instantiate(_, term), Shape::Gamma(scope)) => {
                self.admit_instance(term, term)?;
                vec![vec![next.instance(&scope, term)]]
            }
            (Move::Instantiate(_, term), Shape::Delta(scope)) => {
                let symbol = Symbol {
                    name: self.admit_witness(term)?.clone(),
                    arity: 0,
                    is_predicate: false,
                };
                next.symbols.insert_mut(
                    symbol.name.clone(),
                    Known { symbol, since: next.depth, occurs: false },
                );
                next.remove(formula);
                vec![vec![next.instance(&scope, term)]]
            }
            (Move::Cut(_), _) => {
                self.admit_cut(formula)?;
                next.learn(formula);
                vec![vec![formula.clone()], vec![formula.negated()]]
            }
            (Move::Rewrite { equation, result, .. }, Shape::Literal) => {
                self.place(equation)?;
                admit_rewriting(formula, equation, result)?;
                vec![vec![result.clone()]]
            }
            (Move::Expand(_), Shape::Gamma(_) | Shape::Delta(_)) => {
                return Err(Refusal::NeedsTerm { formula: formula.clone() });
            }
            _ => {
                return Err(Refusal::WrongRule {
                    formula: formula.clone(),
                    fitting: Rule::of(formula),
                });
            }
        };
        // One more than a sequent may nest, since a conclusion enters the block negated.
        if results.iter().flatten().any(|result| result.nesting() > MAX_NESTING + 1) {
            return Err(Refusal::TooDeep { limit: MAX_NESTING });
        }
        let child = |(mut state, formulae): (State, Vec<Formula>)| {
            formulae.into_iter().for_each(|formula| state.insert(formula, family));
            Self(Arc::new(state))
        };
        Ok(std::iter::repeat_n(next, results.len()).zip(results).map(child).collect())
    }

    /// How many steps lead from the root to here.
    pub fn depth(&self) -> usize {
        self.0.depth
    }

    /// The formulae of the block. A result follows its principal formula's place.
    pub fn block(&self) -> impl DoubleEndedIterator<Item = &Formula> {
        self.0.block.values()
    }

    /// The formulae of the block that are not literals, in its order.
    #[doc(hidden)]
    pub fn compounds(&self) -> impl Iterator<Item = &Formula> {
        self.0.compounds.values()
    }

    /// How many formulae the block holds.
    pub fn size(&self) -> usize {
        self.0.block.size()
    }

    /// The results of the last step that the block did not hold already. At the root, the whole block.
    pub fn added(&self) -> &[Formula] {
        &self.0.added
    }

    /// Whether the formula is in the block.
    pub fn holds(&self, formula: &Formula) -> bool {
        self.0.holds(formula)
    }

    /// Whether the formula is in some block of the branch.
    pub fn has_stood(&self, formula: &Formula) -> bool {
        self.0.history.contains_key(formula)
    }

    /// The depth at which the formula last entered a block of the branch.
    #[doc(hidden)]
    pub fn entered_at(&self, formula: &Formula) -> Option<usize> {
        self.0.history.get(formula).map(|entry| entry.place.depth)
    }

    /// What closes the block, if it is closed (`def:chiusura`).
    pub fn clash(&self) -> Option<&Clash> {
        self.0.clash.as_ref()
    }

    /// Whether the block is closed.
    pub fn is_closed(&self) -> bool {
        self.clash().is_some()
    }

    /// Par(branch): a₀, and then the constants in the order of their coming.
    pub fn parameters(&self) -> Vec<Parameter> {
        self.newest_parameters(usize::MAX)
    }

    /// The last `count` [`parameters`](Self::parameters), at a cost that does not depend on the others.
    #[doc(hidden)]
    pub fn newest_parameters(&self, count: usize) -> Vec<Parameter> {
        let a0 = Parameter { name: Name::a0(), since: 0 };
        let mut newest: Vec<_> = self.0.constants.iter().cloned().chain([a0]).take(count).collect();
        newest.reverse();
        newest
    }

    /// How many [`parameters`](Self::parameters) there are.
    #[doc(hidden)]
    pub fn parameter_count(&self) -> usize {
        1 + self.0.constants.len()
    }

    /// Each predicate, function symbol and constant that occurs in some block of the branch, by name.
    #[doc(hidden)]
    pub fn symbols(&self) -> impl Iterator<Item = &Symbol> {
        self.0.symbols.values().filter(|known| known.occurs).map(|known| &known.symbol)
    }

    /// Whether a function symbol with arguments occurs on the branch.
    #[doc(hidden)]
    pub fn has_functions(&self) -> bool {
        self.0.has_functions
    }

    /// Whether this is a clone of `other`.
    #[doc(hidden)]
    pub fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    fn place(&self, formula: &Formula) -> Result<Place, Refusal> {
        let entry = self.0.history.get(formula).filter(|entry| entry.in_block);
        entry
            .map(|entry| entry.place)
            .ok_or_else(|| Refusal::NotInBlock { formula: formula.clone() })
    }
}

impl State {
    fn successor(&self) -> Self {
        Self {
            depth: self.depth + 1,
            added: Vec::new(),
            completed: OnceLock::new(),
            ..self.clone()
        }
    }

    fn holds(&self, formula: &Formula) -> bool {
        self.history.get(formula).is_some_and(|entry| entry.in_block)
    }

    /// Notes that a formula's symbols occur on the branch.
    fn learn(&mut self, formula: &Formula) {
        Symbol::each_in(formula, &mut |symbol| {
            if self.symbols.get(&symbol.name).is_some_and(|known| known.occurs) {
                return;
            }
            if symbol.is_constant() && !symbol.name.is_a0() {
                self.constants
                    .push_front_mut(Parameter { name: symbol.name.clone(), since: self.depth });
            }
            self.has_functions |= symbol.is_function();
            self.symbols
                .insert_mut(symbol.name.clone(), Known { symbol, since: self.depth, occurs: true });
        });
    }

    fn instance(&mut self, scope: &Scope, term: &Term) -> Formula {
        let instance = scope.instance(term);
        self.learn(&instance);
        instance
    }

    fn insert(&mut self, formula: Formula, family: usize) {
        if self.holds(&formula) {
            return;
        }
        let place = Place { family, depth: self.depth, order: self.added.len() };
        match Rule::of(&formula) {
            None => {
                self.has_equations |= matches!(formula.kind(), Kind::Equal(..));
                self.clash = self.clash.take().or_else(|| self.clash_with(&formula));
            }
            Some(rule) => {
                self.compounds.insert_mut(place, formula.clone());
                if rule.is_gamma() {
                    self.gammas.push_front_mut(formula.clone());
                }
            }
        }
        self.block.insert_mut(place, formula.clone());
        self.history.insert_mut(formula.clone(), Entry { place, in_block: true });
        self.added.push(formula);
    }

    fn remove(&mut self, formula: &Formula) {
        if let Some(entry) = self.history.get_mut(formula) {
            entry.in_block = false;
            self.block.remove_mut(&entry.place);
            self.compounds.remove_mut(&entry.place);
        }
    }

    fn clash_with(&self, literal: &Formula) -> Option<Clash> {
        let (atom, opposite, absurd) = match literal.negand() {
            None => (literal, literal.negated(), *literal.kind() == Kind::Bottom),
            Some(atom) => {
                let trivial = matches!(atom.kind(), Kind::Equal(left, right) if left == right);
                (atom, atom.clone(), trivial || *atom.kind() == Kind::Top)
            }
        };
        if absurd {
            Some(Clash::Absurd(literal.clone()))
        } else {
            self.holds(&opposite).then(|| Clash::Pair(atom.clone()))
        }
    }
}
