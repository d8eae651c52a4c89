//! What to ask the generator for.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::{english, maker};
use crate::random::Random;
use crate::tutor::exercise::{Exercise, Verdict};

/// One of a few named alternatives.
pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &[Self];

    /// Its name in a link, in JSON and on the command line.
    fn key(self) -> &'static str;

    fn title(self) -> &'static str;

    fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.key() == key)
    }
}

macro_rules! choice {
    ($name:ident: $($variant:ident $key:literal $title:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum $name {
            $(#[serde(rename = $key)] $variant,)*
        }

        impl Choice for $name {
            const ALL: &[Self] = &[$(Self::$variant),*];

            fn key(self) -> &'static str {
                [$($key),*][self as usize]
            }

            fn title(self) -> &'static str {
                [$($title),*][self as usize]
            }
        }
    };
}

choice! { Kind:
    Validity "valid" "Valid or invalid",
    Consistency "consistent" "Consistent or not",
    Classification "classify" "Classify a sentence",
    Equivalence "equivalent" "Equivalent or not",
    Symbolisation "symbolise" "Symbolise",
    Finishing "finish" "Finish a tree",
}

choice! { Fragment:
    Propositional "propositional" "Connectives alone",
    Monadic "monadic" "One quantifier at a time",
    Nested "nested" "Nested quantifiers",
    Identity "identity" "Identity",
}

choice! { Difficulty:
    Easy "easy" "Easy",
    Medium "medium" "Medium",
    Hard "hard" "Hard",
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recipe {
    pub kind: Kind,
    pub fragment: Fragment,
    pub difficulty: Difficulty,
    #[serde(default)]
    pub seed: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fresh {
    pub exercise: Exercise,
    /// Symbolising has none.
    pub verdict: Option<Verdict>,
}

impl Recipe {
    pub fn make(self) -> Fresh {
        let random = Random::from_text(&self.name());
        match self.kind {
            Kind::Symbolisation => english::make(self, random),
            _ => maker::make(self, random),
        }
    }

    /// The steps of the shortest proof, where the verdict rests on proofs. An equivalence takes two.
    pub fn par(self) -> RangeInclusive<usize> {
        let trees = if self.kind == Kind::Equivalence { 2 } else { 1 };
        let (least, most) = self.difficulty.of([(2, 7), (7, 13), (11, 22)]);
        trees * least..=trees * most
    }

    /// `valid-nested-hard-7`.
    pub fn name(self) -> String {
        format!(
            "{}-{}-{}-{}",
            self.kind.key(),
            self.fragment.key(),
            self.difficulty.key(),
            self.seed
        )
    }

    pub fn from_name(name: &str) -> Option<Self> {
        let mut parts = name.splitn(4, '-');
        Some(Self {
            kind: Choice::from_key(parts.next()?)?,
            fragment: Choice::from_key(parts.next()?)?,
            difficulty: Choice::from_key(parts.next()?)?,
            seed: parts.next()?.parse().ok()?,
        })
    }
}

impl Difficulty {
    /// Its own of three values, from easy to hard.
    pub(super) fn of<T: Copy>(self, values: [T; 3]) -> T {
        values[self as usize]
    }
}
