//! Files and sequents, as each command reads them.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use refutor::formats::{TableauFile, encoding, tptp};
use refutor::homework::Assignment;
use refutor::kernel::Tableau;
use refutor::limits::MAX_FILE_BYTES;
use refutor::syntax::read;
use refutor::syntax::{ParseError, Sequent};
use refutor::words::refusal;

use crate::failure::{Failure, Outcome};
use crate::output;

/// A file's text, with its name for messages.
pub struct Source {
    pub name: String,
    pub text: String,
}

/// A sequent, given on the command line or in a file.
#[derive(clap::Args)]
#[group(id = "source", required = true, multiple = false)]
pub struct SequentSource {
    /// A sequent, in any notation
    #[arg(allow_hyphen_values = true)]
    pub text: Option<String>,
    /// Read it from a file, which may be a TPTP problem
    #[arg(long)]
    pub file: Option<PathBuf>,
}

pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

pub fn bytes(path: &Path) -> Result<Vec<u8>, String> {
    let too_large = || format!("it is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20);
    let unreadable = |error: io::Error| format!("it cannot be read: {error}");
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        let file = File::open(path).map_err(unreadable)?;
        if file.metadata().map_err(unreadable)?.len() > MAX_FILE_BYTES as u64 {
            return Err(too_large());
        }
        Box::new(file)
    };
    let mut bytes = Vec::new();
    source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() > MAX_FILE_BYTES { Err(too_large()) } else { Ok(bytes) }
}

impl Source {
    pub fn read(path: &Path) -> Outcome<Self> {
        let text = bytes(path)
            .and_then(|bytes| encoding::decode(&bytes).map_err(|error| error.to_string()));
        Ok(Self {
            text: text.map_err(|cause| format!("{}: {cause}", name(path)))?,
            name: name(path),
        })
    }

    /// Bad input, told with the file's name.
    pub fn bad(&self, cause: impl std::fmt::Display) -> Failure {
        Failure::Bad(format!("{}: {cause}", self.name))
    }

    pub fn json<T: serde::de::DeserializeOwned>(&self) -> Outcome<T> {
        serde_json::from_str(&self.text).map_err(|error| self.bad(error))
    }

    /// Whether the text is a JSON object with this field.
    pub fn has_field(&self, field: &str) -> bool {
        serde_json::from_str::<std::collections::BTreeMap<String, serde::de::IgnoredAny>>(
            &self.text,
        )
        .is_ok_and(|fields| fields.contains_key(field))
    }

    pub fn assignment(&self) -> Outcome<Assignment> {
        Assignment::from_json(&self.text).map_err(|cause| {
            self.bad(if self.has_field("answers") {
                "it is a submission, not an assignment".to_owned()
            } else if !self.text.trim_start().starts_with('{') {
                "it is not an assignment, which is JSON. `refutor assign` makes one from a sheet"
                    .to_owned()
            } else {
                format!("it is not an assignment: {cause}")
            })
        })
    }

    /// The tableau in the file. Of work saved from the page, it is the first tree.
    pub fn tableau_file(&self) -> Outcome<TableauFile> {
        #[derive(serde::Deserialize)]
        struct Saved {
            #[serde(rename = "version")]
            _version: refutor::formats::Version,
            work: Work,
        }
        #[derive(serde::Deserialize)]
        struct Work {
            trees: Vec<TableauFile>,
        }
        match self.json() {
            Err(_) if self.has_field("work") => {
                let trees = self.json::<Saved>()?.work.trees;
                if trees.len() > 1 {
                    output::note(&format!(
                        "warning: {} holds {} trees, and this is the first",
                        self.name,
                        trees.len()
                    ));
                }
                trees.into_iter().next().ok_or_else(|| self.bad("it holds no tree"))
            }
            Err(_) if self.has_field("answers") => {
                Err(self.bad("it is a submission, not a tableau. `refutor grade` checks its answers"))
            }
            Err(_) if self.has_field("exercises") => Err(self.bad("it is an assignment, not a tableau")),
            Err(_) if !self.text.trim_start().starts_with('{') => {
                Err(self.bad("it is not a tableau, which is JSON. `refutor prove --json` makes one from a sequent"))
            }
            read => read,
        }
    }

    /// The sequent that the text spells, in any notation or as a TPTP problem, and the reader's doubts.
    pub fn sequent(&self) -> Outcome<(Sequent, Vec<String>)> {
        let reading = if tptp::is_problem(&self.text) {
            tptp::read(&self.text).map(|sequent| (sequent, Vec::new()))
        } else {
            read::sequent(&self.text).map(|read| {
                (read.value, read.warnings.into_iter().map(|warning| warning.message).collect())
            })
        };
        reading.map_err(|error: ParseError| {
            self.bad(format!("{error}\n{}", error.excerpt(&self.text)))
        })
    }
}

impl SequentSource {
    pub fn source(&self) -> Outcome<Source> {
        match (self.text.as_deref(), &self.file) {
            (_, Some(path)) => Source::read(path),
            (Some("-"), None) => Source::read(Path::new("-")),
            (text, None) => Ok(Source {
                name: "the sequent".to_owned(),
                text: text.unwrap_or_default().to_owned(),
            }),
        }
    }
}

/// The sequent, once the reader's doubts are on standard error.
pub fn warned((sequent, warnings): (Sequent, Vec<String>)) -> Sequent {
    for warning in warnings {
        output::note(&format!("warning: {warning}"));
    }
    sequent
}

/// Replays a tableau, and explains a refusal as the page would.
pub fn replay(file: &TableauFile, json: bool) -> Outcome<Tableau> {
    let mut tableau = file.root();
    match tableau.extend(&file.steps) {
        Ok(()) => Ok(tableau),
        Err(refused) => {
            let reason =
                refusal::refused_step(&tableau, &file.steps[refused.index], &refused.refusal)
                    .to_string();
            Err(Failure::Refused { step: refused.index, reason, json })
        }
    }
}
