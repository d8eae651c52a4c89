//! One problem, one prover, timed from the start of its process to the end. A wrong answer stops the benchmark.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use refutor::formats::tptp;
use refutor::kernel::{Status, Step, Tableau};
use refutor::semantics::Model;
use serde::Deserialize;

use crate::problems::Problem;

/// A run shorter than this is made three times, and the best time counts.
const SHORT_SECONDS: f64 = 0.2;

pub struct Run {
    pub seconds: f64,
    is_settled: bool,
    pub steps: Option<usize>,
}

impl Run {
    pub fn is_settled_in(&self, seconds: f64) -> bool {
        self.is_settled && self.seconds <= seconds
    }
}

#[derive(Deserialize)]
struct Answer {
    verdict: String,
    steps: Option<Vec<Step>>,
    model: Option<Model>,
}

/// The seconds that a command takes, and what it prints.
fn timed(command: &mut Command) -> (f64, String) {
    let mut once = || {
        let start = Instant::now();
        let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
        (start.elapsed().as_secs_f64(), String::from_utf8_lossy(&output.stdout).into_owned())
    };
    let (first, printed) = once();
    (if first < SHORT_SECONDS { first.min(once().0).min(once().0) } else { first }, printed)
}

/// The problem's own file, or else one that holds `text`.
fn file(problem: &Problem, text: &str) -> PathBuf {
    problem.file.clone().unwrap_or_else(|| {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("problem");
        fs::write(&path, text).expect("the build folder can be written");
        path
    })
}

pub fn refutor(problem: &Problem, timeout: u32) -> Run {
    let Problem { id, sequent, .. } = problem;
    let mut command = Command::new(env!("CARGO_BIN_EXE_refutor"));
    command.args(["prove", "--json", "--timeout", &timeout.to_string(), "--file"]);
    let (seconds, printed) = timed(command.arg(file(problem, &sequent.to_string())));
    let Answer { verdict, steps, model } =
        serde_json::from_str(&printed).unwrap_or_else(|error| panic!("{id}: {error}"));
    let is_settled = verdict != "unknown";
    assert!(!is_settled || verdict == problem.verdict, "{id} is not {verdict}");
    assert_eq!((steps.is_some(), model.is_some()), (verdict == "valid", verdict == "invalid"));
    if let Some(steps) = &steps {
        let status = Tableau::replay(sequent.clone(), steps).map(|tableau| tableau.status());
        assert_eq!(status, Ok(Status::Closed), "{id}");
    }
    if let Some(model) = model {
        assert_eq!(model.refutes(sequent), Ok(true), "{id}");
        assert!(problem.model_size.is_none_or(|size| size == model.size()), "{id}: not smallest");
    }
    Run { seconds, is_settled, steps: steps.map(|steps| steps.len()) }
}

pub fn eprover(problem: &Problem) -> Run {
    let mut command = Command::new("eprover");
    command.args(["--auto", "--silent", "--cpu-limit=1"]);
    let (seconds, printed) = timed(command.arg(file(problem, &tptp::write(&problem.sequent))));
    let status = printed.split("SZS status ").nth(1).and_then(|it| it.split_whitespace().next());
    let verdict = match status {
        Some("Theorem" | "Unsatisfiable" | "ContradictoryAxioms") => Some("valid"),
        Some("CounterSatisfiable" | "Satisfiable") => Some("invalid"),
        _ => None,
    };
    assert!(verdict.is_none_or(|it| it == problem.verdict), "E disagrees on {}", problem.id);
    Run { seconds, is_settled: verdict.is_some(), steps: None }
}
