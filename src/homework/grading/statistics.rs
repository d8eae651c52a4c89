//! The class as a whole: which exercises were hard, and which slips were common.

use std::collections::BTreeMap;

use super::{Gradebook, Paper};
use crate::homework::{Assignment, Outcome};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Statistics {
    /// How many students sent a file that counts.
    pub students: usize,
    /// The hardest first.
    pub exercises: Vec<Difficulty>,
    /// Each kind of slip with how often it was made, the commonest first.
    pub slips: Vec<(String, usize)>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Difficulty {
    /// Its place in the assignment.
    pub exercise: usize,
    pub tried: usize,
    pub earned: usize,
    pub slips: usize,
    pub hints: usize,
}

impl Gradebook {
    pub fn statistics(&self, assignment: &Assignment, papers: &[Paper]) -> Statistics {
        let counted: Vec<_> = self
            .rows
            .iter()
            .filter_map(|row| row.total.and(row.paper))
            .map(|index| &papers[index])
            .collect();
        let mut exercises: Vec<_> = (0..assignment.exercises.len())
            .map(|exercise| Difficulty { exercise, ..Difficulty::default() })
            .collect();
        let mut slips = BTreeMap::<String, usize>::new();
        for paper in &counted {
            for (difficulty, score) in exercises.iter_mut().zip(&paper.scores) {
                difficulty.tried += usize::from(score.outcome != Outcome::Missing);
                difficulty.earned += usize::from(score.outcome == Outcome::Earned);
                difficulty.hints = difficulty.hints.saturating_add(score.hints);
                for (name, count) in &score.slips {
                    difficulty.slips = difficulty.slips.saturating_add(*count);
                    let sum = slips.entry(name.clone()).or_default();
                    *sum = sum.saturating_add(*count);
                }
            }
        }
        exercises
            .sort_by_key(|difficulty| (difficulty.earned, std::cmp::Reverse(difficulty.slips)));
        let mut slips: Vec<_> = slips.into_iter().collect();
        slips.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        Statistics { students: counted.len(), exercises, slips }
    }
}
