use std::fmt;
use std::sync::Arc;

/// How a prime is spelt in a canonical name.
pub(super) const PRIME: &str = "_prime";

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

    /// Whether it names a predicate or a sentence letter.
    pub fn is_predicate(&self) -> bool {
        self.0.starts_with(char::is_uppercase)
    }

    /// Whether it is a numeral, such as `0`.
    #[doc(hidden)]
    pub fn is_numeral(&self) -> bool {
        self.0.starts_with(|c: char| c.is_ascii_digit())
    }

    /// The stem, the subscript and the number of primes: `a1_prime` is shown as a₁′.
    #[doc(hidden)]
    pub fn parts(&self) -> (&str, &str, usize) {
        let unprimed = self.0.trim_end_matches(PRIME);
        let primes = (self.0.len() - unprimed.len()) / PRIME.len();
        let stem = unprimed.trim_end_matches(|c: char| c.is_ascii_digit());
        if stem.ends_with(char::is_alphabetic) {
            (stem, &unprimed[stem.len()..], primes)
        } else {
            (unprimed, "", primes)
        }
    }

    /// Whether it is one letter, with or without a subscript and primes.
    pub(super) fn is_letter(&self) -> bool {
        !self.is_numeral() && self.parts().0.chars().count() == 1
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
