//! What an address under `#/solve` opens.

use refutor::formats::link;
use refutor::syntax::read::Warning;
use refutor::tutor::exercise::{Exercise, Saved, Work};
use refutor::tutor::shelf;

use super::{autosave, reader};
use crate::field::{self, Takes};
use crate::prelude::*;

/// An exercise as the link gives it.
pub struct Opened {
    pub exercise: Rc<Exercise>,
    pub work: Rc<Work>,
    pub brings_work: bool,
    pub key: String,
    pub warnings: Vec<Warning>,
}

pub enum Unopened {
    /// A hand-written question, with why it cannot be read.
    Unreadable {
        text: String,
        cause: String,
    },
    Damaged(String),
    Empty,
    /// There is work to read, and the reader has yet to load.
    Waiting,
}

pub fn open(route: &Route, given: Option<&Exercise>) -> Result<Opened, Unopened> {
    let (saved, warnings) = match (route.query("w"), shelf::written_text(route.hash())) {
        _ if let Some(exercise) = given => (Saved::new(exercise.clone(), None), Vec::new()),
        (Some(payload), _) => (unpack(&payload)?, Vec::new()),
        (None, Some(text)) if !text.trim().is_empty() => match shelf::question(&text) {
            Ok(reading) => (Saved::new(Exercise::new(reading.value), None), reading.warnings),
            Err(cause) => return Err(Unopened::Unreadable { text, cause }),
        },
        _ => return Err(Unopened::Empty),
    };
    let (key, brings_work) = (shelf::key(&saved), saved.work.is_some());
    if reader::get().is_none() && autosave::stored(&key).is_some() {
        return Err(Unopened::Waiting);
    }
    let (exercise, work) = saved.open().map_err(|cause| Unopened::Damaged(content(cause)))?;
    Ok(Opened { exercise: exercise.into(), work: work.into(), brings_work, key, warnings })
}

fn unpack(payload: &str) -> Result<Saved, Unopened> {
    let read = reader::get().ok_or(Unopened::Waiting)?;
    let json = (read.link)(payload).map_err(|error| error.to_string());
    json.and_then(|json| (read.json)(&json).map_err(content)).map_err(Unopened::Damaged)
}

fn content(cause: String) -> String {
    link::LinkError::Content(cause).to_string()
}

/// Says why there is no exercise, and takes a sequent instead.
pub fn apology(unopened: &Unopened, reopen: Callback<()>) -> Html {
    let (title, cause, typed) = match unopened {
        Unopened::Unreadable { text, cause } => {
            ("This exercise cannot be read", Some(cause), &**text)
        }
        Unopened::Damaged(cause) => ("This link does not open", Some(cause), ""),
        Unopened::Waiting => return reader::loading(reopen),
        Unopened::Empty => ("Start an exercise", None, ""),
    };
    let field = field::view(field::Props {
        value: typed.to_owned().into(),
        notation: settings::notation(),
        on_submit: Callback::from(|text: String| {
            if shelf::question(&text).is_ok() {
                router::go(&shelf::written_route(&text));
            }
        }),
        ..field::Props::new("Sequent", Takes::Sequent)
    });
    ui::page(title)
        .class("narrow")
        .maybe(cause.map(|cause| ui::alert(list([p(cause), p("Your saved work is untouched.")]))))
        .child(field)
        .child(el("p").child(ui::link("#/", "Go to the home page")))
        .done()
}
