//! Runs the library's jobs off the main thread. `static/scripts/jobs.js` keeps the workers.

use std::cell::RefCell;
use std::fmt;

use refutor::jobs::{self, Job};
use wasm_bindgen::prelude::*;

use crate::prelude::*;

#[wasm_bindgen(js_namespace = refutor)]
extern "C" {
    /// Returns the function that stops the job.
    #[wasm_bindgen(js_name = startJob)]
    fn start_job(request: &[u8], settled: JsValue, progress: JsValue) -> js_sys::Function;
}

/// Why a job gave no answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    NotLoaded,
    OtherVersion,
    Crashed,
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Failure::NotLoaded => {
                "This part of Refutor could not be loaded. Check your connection, and try again."
            }
            Failure::OtherVersion => {
                "Refutor has been updated since you opened this page. Reload it to go on."
            }
            Failure::Crashed => {
                "Refutor could not finish this: it ran out of memory, or met a fault of its own."
            }
        })?;
        f.write_str(" Your work is unchanged.")
    }
}

type Progress = Rc<RefCell<Option<Box<dyn Fn(usize, usize)>>>>;

/// A job under way. Dropping it stops the job, and its callback is then never called.
#[must_use = "dropping a task stops its job"]
pub struct Task {
    stop: Option<js_sys::Function>,
    progress: Progress,
}

impl Task {
    pub fn on_progress(self, report: impl Fn(usize, usize) + 'static) -> Task {
        self.progress.replace(Some(Box::new(report)));
        self
    }

    /// Lets the job run to its end.
    pub fn detach(mut self) {
        self.stop = None;
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        if let Some(stop) = &self.stop {
            let _ = stop.call0(&JsValue::NULL);
        }
    }
}

pub fn run<J: Job + 'static>(
    job: J,
    answered: impl FnOnce(Result<J::Answer, Failure>) + 'static,
) -> Task {
    let read = |bytes: Vec<u8>| jobs::read_answer::<J>(&bytes).ok_or(Failure::Crashed);
    start(jobs::request(&job), Box::new(move |result| answered(result.and_then(read))))
}

#[inline(never)]
fn start(request: Vec<u8>, answered: Box<dyn FnOnce(Result<Vec<u8>, Failure>)>) -> Task {
    let mut answered = Some(answered);
    let settled = Closure::<dyn FnMut(JsValue)>::new(move |outcome: JsValue| {
        let result = match outcome.as_string().as_deref() {
            None => Ok(browser::bytes(outcome)),
            Some("not-loaded") => Err(Failure::NotLoaded),
            Some("other-version") => Err(Failure::OtherVersion),
            Some(_) => Err(Failure::Crashed),
        };
        if let Some(answered) = answered.take() {
            answered(result);
        }
    });
    let progress = Progress::default();
    let listener = progress.clone();
    let advanced = Closure::<dyn FnMut(usize, usize)>::new(move |done, total| {
        if let Some(report) = &*listener.borrow() {
            report(done, total);
        }
    });
    Task {
        stop: Some(start_job(&request, settled.into_js_value(), advanced.into_js_value())),
        progress,
    }
}

/// The answer to the job that `job` makes of `inputs`, or `None` until it comes. New inputs stop the old job.
#[hook]
pub fn use_job<D, J, F>(inputs: D, job: F) -> Option<Rc<Result<J::Answer, Failure>>>
where
    D: PartialEq + 'static,
    J: Job + 'static,
    F: FnOnce(&D) -> Option<J>,
{
    let update = use_force_update();
    let running = use_memo(inputs, |inputs| {
        let slot = Rc::new(RefCell::new(None));
        let filled = slot.clone();
        let answered = move |answer| {
            filled.replace(Some(Rc::new(answer)));
            update.force_update();
        };
        (slot, job(inputs).map(|job| run(job, answered)))
    });
    running.0.borrow().clone()
}
