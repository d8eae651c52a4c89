//! The SAT solver, run a little at a time.

use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, SolverOpts, lbool};

use crate::search::Budget;

/// Stops the solver after some conflicts. A count of decisions could keep it from ever reaching a large model.
struct Conflicts(u64);

impl Callbacks for Conflicts {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        self.0 = self.0.saturating_sub(u64::from(kind == ClauseKind::Learnt));
    }

    fn stop(&self) -> bool {
        self.0 == 0
    }
}

pub struct Sat {
    solver: Solver<Conflicts>,
    truth: Lit,
    scratch: Vec<Lit>,
    stint: u64,
}

impl Sat {
    pub fn new() -> Self {
        let mut solver = Solver::new(SolverOpts::default(), Conflicts(0));
        let truth = Lit::new(solver.new_var_default(), true);
        solver.add_clause_reuse(&mut vec![truth]);
        Self { solver, truth, scratch: Vec::new(), stint: 32 }
    }

    pub fn constant(&self, truth: bool) -> Lit {
        if truth { self.truth } else { !self.truth }
    }

    pub fn fresh(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    pub fn clause(&mut self, literals: &[Lit]) {
        self.scratch.clear();
        self.scratch.extend(literals);
        self.solver.add_clause_reuse(&mut self.scratch);
    }

    /// Fresh literals, exactly one of which is true.
    pub fn one_of(&mut self, count: usize) -> Vec<Lit> {
        let choices: Vec<_> = (0..count).map(|_| self.fresh()).collect();
        self.clause(&choices);
        for (index, &choice) in choices.iter().enumerate() {
            choices[..index].iter().for_each(|&other| self.clause(&[!choice, !other]));
        }
        choices
    }

    /// Whether the clauses can be satisfied, if the budget lasts. A later call goes on where this one stopped.
    pub fn solve(&mut self, budget: &mut Budget) -> Option<bool> {
        while !budget.is_spent() {
            let work = |solver: &Solver<Conflicts>| {
                solver.num_propagations() + 40 * solver.num_conflicts()
            };
            let before = work(&self.solver);
            self.solver.cb_mut().0 = self.stint;
            self.stint = (self.stint * 3 / 2).min(500);
            let answer = self.solver.solve_limited(&[]);
            budget.spend(1 + work(&self.solver) - before);
            if answer != lbool::UNDEF {
                return Some(answer == lbool::TRUE);
            }
        }
        None
    }

    /// A literal's value, after [`solve`](Self::solve) has said yes.
    pub fn is_true(&self, literal: Lit) -> bool {
        self.solver.value_lit(literal) == lbool::TRUE
    }
}
