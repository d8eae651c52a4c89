use std::fmt;
use std::sync::Arc;

/// The canonical spelling of a predicate, function symbol, constant or bound variable.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name(Arc<str>);

impl Name {
    /// Takes the spelling on trust. Text from outside goes through a reader instead.
    #[doc(hidden)]
    pub fn new(spelling: &str) -> Self {
        Self(spelling.into())
    }

    /// The reserved constant a₀, which is a parameter of every branch.
    pub fn a0() -> Self {
        Self::new("a0")
    }

    /// Whether this is a₀.
    pub fn is_a0(&self) -> bool {
        self.as_str() == "a0"
    }

    /// The spelling.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The names that witnesses take, in order and without end: b, c, d, e, b1, c1, …
    #[doc(hidden)]
    pub fn witnesses() -> impl Iterator<Item = Self> {
        (0usize..).map(|index| match (["b", "c", "d", "e"][index % 4], index / 4) {
            (letter, 0) => Self::new(letter),
            (letter, round) => Self::new(&format!("{letter}{round}")),
        })
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
