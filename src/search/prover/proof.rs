//! A closed tableau as the search holds it, before the kernel has seen it.

use super::bank::Id;

#[derive(Clone, Copy)]
pub enum Inference {
    /// An α or β step.
    Expand(Id),
    /// A γ step with its term.
    Instance(Id, Id),
    /// A δ step.
    Witness(Id),
    Rewrite {
        literal: Id,
        equation: Id,
        result: Id,
    },
}

impl Inference {
    pub fn principal(self) -> Id {
        match self {
            Self::Expand(formula)
            | Self::Instance(formula, _)
            | Self::Witness(formula)
            | Self::Rewrite { literal: formula, .. } => formula,
        }
    }
}

/// A subtree of a [`Proof`]. A closed leaf is `None`.
pub type Link = Option<u32>;

#[derive(Default)]
pub struct Proof {
    /// Each step with its subtrees and their total size. Some belong to attempts that were dropped.
    steps: Vec<(Inference, [Link; 2], usize)>,
    pub root: Link,
}

impl Proof {
    /// Puts a step above its subtrees.
    pub fn join(&mut self, inference: Inference, rest: [Link; 2]) -> Link {
        self.steps.push((inference, rest, 1 + self.size_of(rest[0]) + self.size_of(rest[1])));
        Some(self.steps.len() as u32 - 1)
    }

    pub fn at(&self, place: u32) -> (Inference, [Link; 2]) {
        let (inference, rest, _) = self.steps[place as usize];
        (inference, rest)
    }

    pub fn size_of(&self, link: Link) -> usize {
        link.map_or(0, |place| self.steps[place as usize].2)
    }

    pub fn stored(&self) -> usize {
        self.steps.len()
    }

    pub fn size(&self) -> usize {
        self.size_of(self.root)
    }

    /// Each γ formula with a term on which it was used, once, in the order of the steps.
    pub fn instances(&self) -> Vec<(Id, Id)> {
        let (mut found, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
        let mut pending = Vec::from_iter(self.root);
        while let Some(place) = pending.pop() {
            let (inference, rest) = self.at(place);
            if let Inference::Instance(gamma, term) = inference
                && seen.insert((gamma, term))
            {
                found.push((gamma, term));
            }
            pending.extend(rest.into_iter().rev().flatten());
        }
        found
    }
}
