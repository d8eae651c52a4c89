use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::Name;
use crate::hash;

/// A term. It is shared, so a clone is cheap, and so is a comparison. The order is fixed but means nothing.
#[derive(Clone)]
pub struct Term(Arc<(Measure, TermKind)>);

/// What a term is made of.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TermKind {
    /// A bound variable, by its de Bruijn index: 0 belongs to the nearest quantifier around it.
    Variable(usize),
    /// A function symbol with its arguments, or a constant with none.
    Apply(Name, Vec<Term>),
}

/// What is cached of a term or a formula.
#[derive(Clone, Copy, Debug)]
pub(super) struct Measure {
    pub hash: u64,
    pub nesting: u32,
    /// How many quantifiers it needs around it to be closed.
    pub loose: u32,
}

impl Measure {
    pub fn of(head: u64, parts: impl IntoIterator<Item = Self>) -> Self {
        parts.into_iter().fold(
            Self { hash: hash::scramble(head), nesting: 1, loose: 0 },
            |whole, part| Self {
                hash: hash::combine(whole.hash, part.hash),
                nesting: whole.nesting.max(part.nesting + 1),
                loose: whole.loose.max(part.loose),
            },
        )
    }

    pub fn of_application(name: &Name, arguments: &[Term]) -> Self {
        Self::of(hash::of_bytes(name.as_str().as_bytes()), arguments.iter().map(Term::measure))
    }
}

impl Term {
    /// A bound variable, by its de Bruijn index.
    #[doc(hidden)]
    pub fn variable(index: usize) -> Self {
        let measure = Measure { loose: index as u32 + 1, ..Measure::of(index as u64 + 1, []) };
        Self(Arc::new((measure, TermKind::Variable(index))))
    }

    /// A constant.
    #[doc(hidden)]
    pub fn constant(name: Name) -> Self {
        Self::apply(name, Vec::new())
    }

    /// A function symbol with its arguments.
    #[doc(hidden)]
    pub fn apply(name: Name, arguments: Vec<Term>) -> Self {
        Self(Arc::new((
            Measure::of_application(&name, &arguments),
            TermKind::Apply(name, arguments),
        )))
    }

    /// What the term is made of.
    pub fn kind(&self) -> &TermKind {
        &self.0.1
    }

    /// The name, if the term is a constant.
    pub fn as_constant(&self) -> Option<&Name> {
        match self.kind() {
            TermKind::Apply(name, arguments) if arguments.is_empty() => Some(name),
            _ => None,
        }
    }

    /// The arguments. A variable or a constant has none.
    pub fn arguments(&self) -> &[Term] {
        match self.kind() {
            TermKind::Apply(_, arguments) => arguments,
            TermKind::Variable(_) => &[],
        }
    }

    /// Whether it holds no variable.
    pub fn is_closed(&self) -> bool {
        self.measure().loose == 0
    }

    /// The height of the term's tree: 1 for a constant.
    pub fn nesting(&self) -> usize {
        self.measure().nesting as usize
    }

    /// Visits the term and then each subterm, from left to right.
    #[doc(hidden)]
    pub fn each_subterm(&self, visit: &mut dyn FnMut(&Term)) {
        visit(self);
        self.arguments().iter().for_each(|argument| argument.each_subterm(visit));
    }

    /// Replaces each outermost subterm for which `change` gives a new one.
    #[doc(hidden)]
    pub fn replace(&self, change: &mut dyn FnMut(&Term) -> Option<Term>) -> Term {
        change(self).unwrap_or_else(|| match self.kind() {
            TermKind::Apply(name, arguments) if !arguments.is_empty() => Self::apply(
                name.clone(),
                arguments.iter().map(|argument| argument.replace(change)).collect(),
            ),
            _ => self.clone(),
        })
    }

    pub(super) fn measure(&self) -> Measure {
        self.0.0
    }
}

/// Equality, order and hash for a shared `(Measure, kind)`: by address, then by cached hash, then in full.
macro_rules! compare_by_measure {
    ($shared:ty) => {
        impl Ord for $shared {
            fn cmp(&self, other: &Self) -> Ordering {
                if Arc::ptr_eq(&self.0, &other.0) {
                    return Ordering::Equal;
                }
                self.measure()
                    .hash
                    .cmp(&other.measure().hash)
                    .then_with(|| self.kind().cmp(other.kind()))
            }
        }

        impl PartialOrd for $shared {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl PartialEq for $shared {
            fn eq(&self, other: &Self) -> bool {
                self.cmp(other).is_eq()
            }
        }

        impl Eq for $shared {}

        impl Hash for $shared {
            fn hash<H: Hasher>(&self, state: &mut H) {
                state.write_u64(self.measure().hash);
            }
        }
    };
}
pub(super) use compare_by_measure;

compare_by_measure!(Term);
