//! How long a student waits for the first hint, and an instructor for an exercise's verdict and par.

use std::hint::black_box;
use std::time::Instant;

use refutor::homework::Survey;
use refutor::tutor::exercise::{Exercise, Work};
use refutor::tutor::hint::{Aim, EFFORT, Plan};

use crate::problems::Problem;

pub fn hint_seconds(problem: &Problem) -> f64 {
    let exercise = Exercise::from(problem.sequent.clone());
    let work = Work::start(&exercise).expect("the exercise gives no steps");
    seconds(|| Plan::make(&exercise, &work, Aim::Exercise { tree: 0, node: 0 }, EFFORT))
}

pub fn survey_seconds(problem: &Problem) -> f64 {
    let exercise = Exercise::from(problem.sequent.clone());
    seconds(|| Survey::of(&exercise))
}

fn seconds<T>(task: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(task());
    start.elapsed().as_secs_f64()
}
