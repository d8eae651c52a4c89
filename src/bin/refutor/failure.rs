use std::process::ExitCode;

use refutor::formats::lk::RefusedLine;
use refutor::words::lk;
use serde_json::json;

use crate::output;

pub type Outcome<T = ()> = Result<T, Failure>;

/// Why a command stopped.
pub enum Failure {
    /// The input or the usage was bad.
    Bad(String),
    /// A tableau was refused at this index of its steps.
    Refused { step: usize, reason: String, json: bool },
    /// An LK derivation was refused.
    RefusedLine { line: Box<RefusedLine>, json: bool },
    /// A refusal that must stay out of the standard output.
    RefusedAside(String),
    /// Whoever reads the output has gone, as `head` does.
    PipeClosed,
}

impl Failure {
    /// For a command whose output is a document, which a refusal must not pass for.
    pub fn aside(self) -> Self {
        match self {
            Self::Refused { step, reason, json: false } => {
                Self::RefusedAside(at_step(step, &reason))
            }
            Self::RefusedLine { line, json: false } => Self::RefusedAside(line.to_string()),
            other => other,
        }
    }

    pub fn report(self) -> ExitCode {
        match self {
            Self::Bad(message) => {
                output::note(&format!("error: {message}"));
                ExitCode::from(2)
            }
            Self::Refused { step, reason, json } => {
                refusal(step, &reason, &at_step(step, &reason), json)
            }
            Self::RefusedLine { line, json } => {
                refusal(line.index, &lk::fault(&line.fault).to_string(), &line.to_string(), json)
            }
            Self::RefusedAside(message) => {
                output::note(&message);
                ExitCode::from(1)
            }
            Self::PipeClosed => ExitCode::SUCCESS,
        }
    }
}

fn at_step(index: usize, reason: &str) -> String {
    format!("Refused at step {}. {reason}", index + 1)
}

fn refusal(index: usize, reason: &str, for_people: &str, json: bool) -> ExitCode {
    // The exit status tells of the refusal even if this cannot be printed.
    let _ = if json {
        output::json(&json!({"status": "refused", "step": index, "reason": reason}))
    } else {
        output::line(for_people)
    };
    ExitCode::from(1)
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Bad(message)
    }
}
