use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use rayon::iter::{ParallelBridge, ParallelIterator};
use refutor::formats::Version;
use refutor::kernel::Step;
use refutor::limits::MAX_PROOF_STEPS;
use refutor::search::{self, Budget};
use refutor::semantics::Model;
use refutor::syntax::Sequent;
use refutor::words::counted;
use serde::Serialize;
use serde_json::{Value, json};

use crate::failure::Outcome;
use crate::input::{self, SequentSource, Source};
use crate::output;

/// As much as the main thread has.
pub const STACK_BYTES: usize = 8 << 20;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    source: SequentSource,
    /// Read lines of {"id", "sequent"}, and write an answer in JSON for each
    #[arg(long, value_name = "FILE", group = "source")]
    batch: Option<PathBuf>,
    /// How long to search for each sequent
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    timeout: Duration,
}

#[derive(Serialize)]
struct Answer {
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<Value>,
    version: Version,
    sequent: Sequent,
    verdict: &'static str,
    ms: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<Step>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    model: Option<Model>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tried: Option<search::Tried>,
}

fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or_else(|| "expected a number of seconds, such as 2 or 0.5".to_owned())
}

pub fn run(arguments: &Arguments, json: bool) -> Outcome {
    if let Some(path) = &arguments.batch {
        return batch(path, arguments.timeout);
    }
    let answer = settle(input::warned(arguments.source.source()?.sequent()?), arguments.timeout);
    if json { output::json(&answer) } else { output::line(&for_people(&answer)) }
}

fn settle(sequent: Sequent, timeout: Duration) -> Answer {
    let start = Instant::now();
    let (verdict, steps, model, tried) =
        match search::settle(&sequent, &mut Budget::until(move || start.elapsed() >= timeout)) {
            search::Outcome::Valid(steps) => ("valid", Some(steps), None, None),
            search::Outcome::Invalid(model) => ("invalid", None, Some(model), None),
            search::Outcome::Unknown(tried) => ("unknown", None, None, Some(tried)),
        };
    let ms = start.elapsed().as_micros() as f64 / 1000.0;
    Answer { id: None, version: Version, sequent, verdict, ms, steps, model, tried }
}

fn for_people(answer: &Answer) -> String {
    let finding = match (&answer.steps, &answer.model) {
        (Some(steps), _) => {
            let mut text = format!(
                "is valid: the tableau closes in {}.",
                counted(steps.len(), "step", "steps")
            );
            for (number, step) in (1..).zip(steps) {
                let on =
                    step.action.term().map(|term| format!(", with {term}")).unwrap_or_default();
                text += &format!(
                    "\n  {number}. node {}: {} on {}{on}",
                    step.node,
                    step.rule.symbol(),
                    step.action.formula()
                );
                if let refutor::kernel::Move::Rewrite { equation, result, .. } = &step.action {
                    text += &format!(", by {equation}, gives {result}");
                }
            }
            text
        }
        (_, Some(model)) => {
            format!("is invalid. A smallest countermodel:\n{}", output::model(model))
        }
        _ => format!(
            "is not settled: the verdict is unknown.\n{}",
            attempts(answer.tried.unwrap_or_default())
        ),
    };
    format!("{}\n{finding}", answer.sequent)
}

fn attempts(tried: search::Tried) -> String {
    let proofs = match tried.rounds {
        _ if tried.too_large => format!("given up for passing {MAX_PROOF_STEPS} steps"),
        0 => "none found".to_owned(),
        rounds => format!("none within {} of instances", counted(rounds, "round", "rounds")),
    };
    let models = match tried.model_size {
        0 => "none found".to_owned(),
        size => format!("none of up to {}", counted(size, "element", "elements")),
    };
    format!("  proofs: {proofs}\n  countermodels: {models}")
}

/// Answers on all cores, and prints each as soon as those before it are out.
fn batch(path: &Path, timeout: Duration) -> Outcome {
    let source = Source::read(path)?;
    let lines: Vec<_> =
        (1..).zip(source.text.lines()).filter(|(_, line)| !line.trim().is_empty()).collect();
    let progress = output::progress(lines.len());
    let pool = rayon::ThreadPoolBuilder::new()
        .stack_size(STACK_BYTES)
        .build()
        .map_err(|error| error.to_string())?;
    let (sender, receiver) = mpsc::channel();
    let outcome = pool.in_place_scope(|scope| {
        scope.spawn(move |_| {
            let jobs = lines.into_iter().enumerate().par_bridge();
            // Sending fails once the output is closed, which ends the work.
            let _ = jobs.try_for_each(|(index, (number, line))| {
                sender.send((index, answer_line(number, line, timeout)))
            });
        });
        let (mut waiting, mut next) = (BTreeMap::new(), 0);
        for (index, answer) in receiver {
            progress.inc(1);
            waiting.insert(index, answer);
            while let Some(answer) = waiting.remove(&next) {
                progress.suspend(|| output::line(&answer))?;
                next += 1;
            }
        }
        Ok(())
    });
    progress.finish_and_clear();
    outcome
}

fn answer_line(number: usize, line: &str, timeout: Duration) -> String {
    let read = serde_json::from_str::<Value>(line);
    let id = read.as_ref().map_or(Value::Null, |problem| problem["id"].clone());
    let sequent = read.map_err(|error| format!("it is not JSON: {error}")).and_then(|problem| {
        let text = problem["sequent"].as_str().ok_or("it has no “sequent”")?;
        text.parse::<Sequent>().map_err(|error| error.to_string())
    });
    match sequent {
        Ok(sequent) => serde_json::to_string(&Answer { id: Some(id), ..settle(sequent, timeout) })
            .unwrap_or_default(),
        Err(cause) => json!({"id": id, "error": format!("line {number}: {cause}")}).to_string(),
    }
}
