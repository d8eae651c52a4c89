use std::fs;
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use rayon::iter::{IntoParallelIterator, ParallelIterator};
use refutor::homework::Assignment;
use refutor::homework::grading::{Entry, Gradebook, Paper, Review, Roster, is_clutter, unpack};
use serde_json::json;

use crate::failure::Outcome;
use crate::input::{self, Source};
use crate::{output, prove};

#[derive(clap::Args)]
pub struct Arguments {
    /// The assignment, as `refutor assign` prints it or the page saves it
    assignment: PathBuf,
    /// Submissions: files, folders and zips
    #[arg(required = true)]
    path: Vec<PathBuf>,
    /// The course's list of students, or its gradebook export
    #[arg(long, value_name = "FILE")]
    roster: Option<PathBuf>,
    /// Write the roster here again, with a column of marks
    #[arg(long, value_name = "FILE", requires = "roster")]
    roster_out: Option<PathBuf>,
    /// Changed marks and voided exercises, as the page's gradebook saves them
    #[arg(long, value_name = "FILE")]
    review: Option<PathBuf>,
    /// Write the CSV here, marked as UTF-8 so that Excel reads accents rightly
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(arguments: &Arguments, json: bool) -> Outcome {
    let assignment = Source::read(&arguments.assignment)?.assignment()?;
    let roster = arguments.roster.as_deref().map(read_roster).transpose()?;
    let review = match &arguments.review {
        None => Review::new(&assignment),
        Some(path) => {
            let source = Source::read(path)?;
            Review::from_json(&source.text, &assignment).map_err(|cause| source.bad(cause))?
        }
    };
    let own: Vec<_> = [
        Some(&arguments.assignment),
        arguments.roster.as_ref(),
        arguments.review.as_ref(),
        arguments.output.as_ref(),
        arguments.roster_out.as_ref(),
    ]
    .into_iter()
    .filter_map(|path| path?.canonicalize().ok())
    .collect();
    let papers = grade(&assignment, entries(&arguments.path, own)?)?;
    if papers.is_empty() {
        output::note("warning: there is no file to grade");
    }
    let book = Gradebook::new(&assignment, &papers, &review, roster.as_ref());
    if let (Some(path), Some(roster)) = (&arguments.roster_out, &roster) {
        write(path, &roster.with_marks(&assignment, &book))?;
    }
    match &arguments.output {
        Some(path) => write(path, &book.spreadsheet(&assignment)),
        None if json => {
            output::json(&json!({"version": 1, "out_of": book.out_of, "rows": book.rows}))
        }
        None => output::bytes(book.csv(&assignment).as_bytes()),
    }
}

fn read_roster(path: &Path) -> Outcome<Roster> {
    Ok(input::bytes(path)
        .and_then(|bytes| Roster::read(&bytes))
        .map_err(|cause| format!("{}: {cause}", input::name(path)))?)
}

fn write(path: &Path, bytes: &[u8]) -> Outcome {
    Ok(fs::write(path, bytes)
        .map_err(|error| format!("{} cannot be written: {error}", path.display()))?)
}

/// Each file once, however many paths and links lead to it. `seen` starts as the files that are no submissions.
fn entries(paths: &[PathBuf], seen: Vec<PathBuf>) -> Outcome<Vec<Entry>> {
    let mut seen = std::collections::BTreeSet::from_iter(seen);
    let mut entries = Vec::new();
    for root in paths {
        if root != Path::new("-") && !root.exists() {
            return Err(format!("{}: there is no such file or folder", root.display()).into());
        }
        let mut pending = vec![root.clone()];
        while let Some(path) = pending.pop() {
            let name = input::name(&path);
            if !seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())) {
                continue;
            }
            if path.is_dir() {
                match fs::read_dir(&path) {
                    Ok(folder) => {
                        let files = folder
                            .flatten()
                            .filter(|file| !is_clutter(&file.file_name().to_string_lossy()));
                        let mut files: Vec<_> = files.map(|file| file.path()).collect();
                        files.sort_by(|a, b| b.cmp(a));
                        pending.extend(files);
                    }
                    Err(error) => entries
                        .push(Entry::broken(name, format!("the folder cannot be read: {error}"))),
                }
            } else if path != *root && !path.is_file() {
                entries.push(Entry::broken(name, "it is not a file".to_owned()));
            } else {
                match input::bytes(&path) {
                    Ok(bytes) => entries.extend(unpack(&name, &bytes)),
                    Err(cause) => entries.push(Entry::broken(name, cause)),
                }
            }
        }
    }
    Ok(entries)
}

fn grade(assignment: &Assignment, entries: Vec<Entry>) -> Outcome<Vec<Paper>> {
    let progress: ProgressBar = output::progress(entries.len());
    let pool = rayon::ThreadPoolBuilder::new()
        .stack_size(prove::STACK_BYTES)
        .build()
        .map_err(|error| error.to_string())?;
    let papers = entries
        .into_par_iter()
        .map(|entry| Paper::grade(assignment, entry))
        .inspect(|_| progress.inc(1));
    let papers = pool.install(|| papers.collect());
    progress.finish_and_clear();
    Ok(papers)
}
