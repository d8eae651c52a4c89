use std::path::PathBuf;

use refutor::homework::sheet::{Remark, Sheet};
use refutor::homework::{Assignment, Moment, Survey};
use refutor::tutor::wording;

use crate::failure::Outcome;
use crate::input::{self, Source};
use crate::output;

#[derive(clap::Args)]
pub struct Arguments {
    /// The sheet: text, CSV or a TPTP problem
    file: PathBuf,
    /// The title, in place of the sheet's
    #[arg(long)]
    title: Option<String>,
    /// The due date, such as 2027-03-01T23:59+01:00
    #[arg(long, value_name = "TIME")]
    due: Option<Moment>,
    /// Give each student other letters and another order
    #[arg(long)]
    variants: bool,
    /// Make the next revision of this assignment, with its ids and options
    #[arg(long, value_name = "ASSIGNMENT")]
    revise: Option<PathBuf>,
    /// Settle each exercise, and tell its verdict, par and warnings on standard error
    #[arg(long)]
    settle: bool,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let name = input::name(&arguments.file);
    let bytes = input::bytes(&arguments.file).map_err(|cause| format!("{name}: {cause}"))?;
    let sheet =
        Sheet::read(&arguments.file.file_name().unwrap_or_default().to_string_lossy(), &bytes);
    if !sheet.errors.is_empty() {
        let errors: Vec<_> = sheet.errors.iter().map(|error| placed(&name, error)).collect();
        return Err(errors.join("\nerror: ").into());
    }
    sheet
        .warnings
        .iter()
        .for_each(|warning| output::note(&format!("warning: {}", placed(&name, warning))));
    let mut assignment = sheet.into_assignment();
    assignment.title = arguments.title.clone().unwrap_or(assignment.title);
    assignment.due = arguments.due.or(assignment.due);
    assignment.variants = arguments.variants;
    if let Some(path) = &arguments.revise {
        assignment.revise(&Source::read(path)?.assignment()?);
    }
    if arguments.settle {
        (0..assignment.exercises.len()).for_each(|index| report(&assignment, index));
    }
    output::line(&serde_json::to_string_pretty(&assignment).map_err(|error| error.to_string())?)
}

fn placed(file: &str, remark: &Remark) -> String {
    let source: String =
        remark.source.lines().last().unwrap_or_default().chars().take(200).collect();
    match remark.line {
        0 => format!("{file}: {}", remark.message),
        line => format!("{file}, line {line}: {}\n    {source}", remark.message),
    }
}

fn report(assignment: &Assignment, index: usize) {
    let survey = Survey::of(&assignment.original(index));
    let verdict = survey.verdict.map_or("No verdict", wording::name);
    let evidence = survey.evidence().map(|evidence| format!(", {evidence}")).unwrap_or_default();
    let warnings: String = survey.warnings.iter().map(|warning| format!(" {warning}")).collect();
    output::note(&format!("{}. {verdict}{evidence}.{warnings}", index + 1));
}
