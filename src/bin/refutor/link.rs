use refutor::tutor::exercise::{Saved, Tree};

use crate::failure::Outcome;
use crate::input::{self, SequentSource, Source};
use crate::output;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    source: SequentSource,
    /// Where the site is
    #[arg(long, default_value = "http://127.0.0.1:8080/")]
    base: String,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let route = route(&arguments.source.source()?)?;
    let base = arguments.base.split('#').next().unwrap_or_default();
    // The site's files are found relative to the address, so a folder needs its last slash.
    let is_whole =
        base.is_empty() || base.ends_with('/') || base.ends_with(".html") || base.contains('?');
    output::line(&format!("{base}{}{route}", if is_whole { "" } else { "/" }))
}

fn route(source: &Source) -> Outcome<String> {
    let is_json = source
        .text
        .trim_start()
        .strip_prefix('{')
        .is_some_and(|rest| rest.trim_start().starts_with('"'));
    if !is_json {
        return Ok(Saved::new(input::warned(source.sequent()?).into(), None).route());
    }
    if source.has_field("exercises") {
        return Ok(source.assignment()?.route());
    }
    if source.has_field("exercise") {
        let saved: Saved = source.json()?;
        saved.clone().open().map_err(|cause| source.bad(cause))?;
        return Ok(saved.route());
    }
    let file = source.tableau_file()?;
    Ok(Saved::from(Tree { model: file.model.clone(), ..input::replay(&file, false)?.into() })
        .route())
}
