//! The files that the instructor has dropped. They are students' data and too large for the browser's storage, so
//! they last only as long as the tab.

use std::cell::RefCell;
use std::collections::BTreeSet;

use refutor::homework::Assignment;
use refutor::homework::grading::{Paper, Roster};

use crate::prelude::*;

#[derive(Clone)]
pub struct Pile {
    /// What the papers were graded against.
    pub assignment: Rc<Assignment>,
    pub papers: Rc<Vec<Paper>>,
    /// With its file's name.
    pub roster: Option<(String, Rc<Roster>)>,
}

thread_local!(static PILES: RefCell<Vec<Pile>> = const { RefCell::new(Vec::new()) });

impl Pile {
    pub fn of(assignment: &Rc<Assignment>) -> Self {
        let kept = PILES.with_borrow(|piles| {
            piles.iter().find(|pile| pile.assignment.id == assignment.id).cloned()
        });
        kept.unwrap_or_else(|| Self {
            assignment: assignment.clone(),
            papers: Rc::default(),
            roster: None,
        })
    }

    /// Keeps it for when the instructor comes back from another screen.
    pub fn keep(&self) {
        PILES.with_borrow_mut(|piles| {
            piles.retain(|pile| pile.assignment.id != self.assignment.id);
            piles.push(self.clone());
        });
    }

    /// A file that is dropped a second time gets no second row.
    pub fn add(&mut self, papers: Vec<Paper>) {
        let again: BTreeSet<_> =
            papers.iter().map(|paper| (&paper.file, &paper.fingerprint)).collect();
        let all = Rc::make_mut(&mut self.papers);
        all.retain(|paper| !again.contains(&(&paper.file, &paper.fingerprint)));
        all.extend(papers);
    }

    /// The graded files, to be graded again.
    pub fn files(&self) -> Vec<(String, Vec<u8>)> {
        let graded = self.papers.iter().filter(|paper| paper.is_graded);
        graded.map(|paper| (paper.file.clone(), paper.json.clone().into_bytes())).collect()
    }
}
