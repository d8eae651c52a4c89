use std::process::ExitCode;

use serde_json::json;

use crate::output;

pub type Outcome<T = ()> = Result<T, Failure>;

/// Why a command stopped.
pub enum Failure {
    /// The input or the usage was bad.
    Bad(String),
    /// A proof was refused at this index of its steps or lines.
    Refused { step: usize, reason: String, json: bool },
    /// Whoever reads the output has gone, as `head` does.
    PipeClosed,
}

impl Failure {
    pub fn report(self) -> ExitCode {
        match self {
            Self::Bad(message) => {
                output::note(&format!("error: {message}"));
                ExitCode::from(2)
            }
            Self::Refused { step, reason, json } => {
                // The exit status tells of the refusal even if this cannot be printed.
                let _ = if json {
                    output::json(&json!({"status": "refused", "step": step, "reason": reason}))
                } else {
                    output::line(&format!("Refused at step {}. {reason}", step + 1))
                };
                ExitCode::from(1)
            }
            Self::PipeClosed => ExitCode::SUCCESS,
        }
    }
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Bad(message)
    }
}
