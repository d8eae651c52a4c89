//! Opening a file of work: one that the student saved, or that the panic notice offered.

use refutor::tutor::shelf;
use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::backup::Backup;
use crate::browser::File;
use crate::prelude::*;

pub fn dialog(close: Callback<()>) -> Html {
    ui::dialog("Open a saved file", move || close.emit(()), component::<Chooser>(()))
}

#[function_component]
fn Chooser() -> Html {
    let outcome = use_state(nothing);
    let show = outcome.setter();
    let chosen = move |files: Vec<File>| {
        let Some(File { name, bytes }) = files.first() else { return };
        let refusal = |cause| ui::alert(p(format_args!("{name} does not open: {cause}."))).done();
        show.set(open(bytes).unwrap_or_else(refusal));
    };
    div("stack")
        .child(ui::file_drop("A tableau, or saved work", ".json,application/json", false, chosen))
        .child((*outcome).clone())
        .done()
}

/// The fields that tell Refutor's other files from a single exercise.
#[derive(Default, Deserialize)]
struct Probe {
    saved: Option<IgnoredAny>,
    answers: Option<IgnoredAny>,
    exercises: Option<IgnoredAny>,
}

fn open(bytes: &[u8]) -> Result<Html, String> {
    let json = String::from_utf8_lossy(bytes);
    let probe: Probe = serde_json::from_str(&json).unwrap_or_default();
    if probe.saved.is_some() {
        let backup: Backup = serde_json::from_str(&json).map_err(|error| error.to_string())?;
        Ok(match backup.restore() {
            Ok(outcome) => ui::status(p(outcome)).class("good").done(),
            Err(failure) => ui::alert(p(failure)).done(),
        })
    } else if probe.answers.is_some() || probe.exercises.is_some() {
        let words = p("This is homework, which opens under ");
        Ok(ui::status(words.child(ui::link("#/assignments", "Assignments")).text(".")).done())
    } else {
        router::go(&shelf::read_file(bytes)?.route());
        Ok(nothing())
    }
}
