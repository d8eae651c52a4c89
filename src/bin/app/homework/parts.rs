//! Pieces that several homework screens share.

use std::fmt::Display;

use refutor::formats::encoding;
use refutor::formats::link::{self, LinkError};
use refutor::homework::{Assignment, Item, Mark, Outcome, file_name};
use refutor::syntax::Notation;
use refutor::tutor::exercise::{Exercise, Symbolisation};
use refutor::tutor::wording;
use refutor::words::counted;

use super::store::Shelf;
use super::{clock, routes};
use crate::math;
use crate::prelude::*;

/// An exercise with its title and task above it, and its note below.
pub fn statement(item: &Item, exercise: &Exercise) -> El {
    let title = (!item.title.is_empty()).then(|| el("strong").text(&item.title).text(" "));
    div("hw-statement")
        .child(div("hw-task").maybe(title).child(span("muted").text(wording::prompt(exercise))))
        .child(
            div("hw-question").child(math::text(
                &wording::subject(&exercise.question),
                exercise.options.notation,
            )),
        )
        .maybe(note(&item.note))
}

/// What the symbols of a symbolising exercise mean.
pub fn key(task: &Symbolisation) -> El {
    let entries = task.key.iter().map(|entry| {
        el("li").child(el("strong").text(&entry.symbol)).text(": ").text(&entry.meaning)
    });
    el("ul").class("hw-facts").children(entries)
}

/// The answers that a symbolisation is compared with.
pub fn accepted(task: &Symbolisation, notation: Notation) -> El {
    let answers = task.answers.iter().map(|answer| math::formula(answer, notation));
    div("row hw-findings").child(badge("", "Accepts")).children(answers)
}

pub fn note(words: &str) -> Option<El> {
    (!words.is_empty()).then(|| p(words).class("hw-note"))
}

/// `10 exercises · 12 points · due 1 Mar 2027, 23:59`
pub fn summary(assignment: &Assignment) -> String {
    let due = assignment
        .due
        .map(|due| format!(" · due {}", clock::local(due).in_words()))
        .unwrap_or_default();
    format!(
        "{} · {}{due}",
        counted(assignment.exercises.len(), "exercise", "exercises"),
        assignment.total().in_words()
    )
}

pub fn badge(tone: &str, words: impl Display) -> El {
    span("badge").class(tone).text(words)
}

/// The tone and the name of a mark's outcome.
pub fn outcome(mark: Outcome) -> (&'static str, &'static str) {
    match mark {
        Outcome::Missing => ("plain", "No answer"),
        Outcome::Earned => ("good", "Right"),
        Outcome::Unfinished => ("warn", "Unfinished"),
        Outcome::Undecided => ("warn", "Undecided"),
        Outcome::OtherQuestion => ("warn", "Other question"),
        Outcome::Wrong => ("bad", "Wrong"),
        Outcome::Refused => ("bad", "Refused"),
    }
}

/// The same for the student, who can still do something about it.
pub fn progress_badge(mark: &Mark) -> El {
    match mark.outcome {
        _ if mark.awaits_verdict => badge("warn", "Nearly done"),
        Outcome::Unfinished => badge("", "In progress"),
        Outcome::OtherQuestion => badge("warn", "Changed: do it again"),
        Outcome::Wrong | Outcome::Refused => badge("bad", "Not right yet"),
        Outcome::Missing => badge("plain", "Not started"),
        Outcome::Earned => badge("good", "Done"),
        Outcome::Undecided => badge("warn", "For your instructor"),
    }
}

pub fn back(href: &str, label: &str) -> El {
    el("a")
        .class("hw-back")
        .attr("href", href)
        .child(ui::icon(Icon::Left))
        .child(span("").text(label))
}

pub fn link_button(href: &str, label: &str) -> El {
    ui::link(href, label).class("button")
}

/// The top of an instructor's screen, with the way to the others.
pub fn desk(assignment: &Assignment, current: &str) -> El {
    let screens = [("edit", "Edit"), ("solve", "Preview"), ("share", "Share"), ("grade", "Grade")];
    let tabs = screens.map(|(screen, label)| {
        ui::link(routes::to(screen, assignment), label).attr_if(
            screen == current,
            "aria-current",
            "page",
        )
    });
    let facts = format!("{} · revision {}", summary(assignment), assignment.revision);
    let copy = assignment.clone();
    div("page")
        .child(
            div("hw-head")
                .child(back(routes::HUB, "Assignments"))
                .child(el("h1").text(assignment.name()))
                .child(p(facts).class("muted"))
                .child(el("nav").class("hw-steps").label("This assignment").children(tabs)),
        )
        .maybe(unsaved(Shelf::Draft, assignment, move || save_assignment(&copy)))
}

/// Says so if the browser would not keep something, and offers it as a file.
pub fn unsaved(shelf: Shelf, assignment: &Assignment, save: impl Fn() + 'static) -> Option<El> {
    let error = shelf.failure(&assignment.id)?;
    Some(ui::alert(list([p(error), div("").child(ui::button("Save it as a file", save))])))
}

pub fn dead_end(words: &str) -> Html {
    ui::page("Assignments")
        .class("narrow")
        .child(ui::alert(p(words)))
        .child(back(routes::HUB, "Assignments"))
        .done()
}

pub fn save_json(words: &[&str], json: &str) {
    browser::download(&file_name(words, "json"), "application/json", json.as_bytes());
}

pub fn save_assignment(assignment: &Assignment) {
    save_json(&[assignment.name(), "assignment"], &assignment.to_json());
}

pub fn text_of(file: &browser::File) -> Result<String, String> {
    encoding::decode(&file.bytes).map_err(|cause| cause.to_string())
}

pub fn text_field(start: &str) -> El {
    el("input").attr("type", "text").attr("value", start)
}

pub fn text_area(start: &str, rows: usize) -> El {
    el("textarea").attr("rows", rows).property("defaultValue", start.into())
}

/// Text to copy, where it can also be selected by hand.
pub fn copyable(label: &str, content: &str) -> El {
    ui::field(label, el("input").class("hw-sheet hw-copy").flag("readonly", true).value(content))
}

/// Takes a link in as many lines as a mail program wrapped it into, and gives its route.
pub fn link_form(label: &str, action: &str, pasted: impl Fn(&str) + 'static) -> El {
    let area = NodeRef::default();
    let field = text_area("", 4).class("hw-sheet").node_ref(&area).flag("required", true);
    let join = move || {
        let joined: String = browser::value_of(&area)
            .chars()
            .filter(|&sign| !sign.is_whitespace() && sign != '>')
            .collect();
        pasted(joined.find("#/").map_or(&joined, |start| &joined[start..]));
    };
    el("form")
        .class("stack")
        .on_submit(join)
        .child(ui::field(label, field))
        .child(div("row").child(submit(action)))
}

/// The assignment that the `a` of a link holds.
pub fn unpack(payload: &str) -> Result<Assignment, String> {
    let read = link::decode(payload)
        .and_then(|json| Assignment::from_json(&json).map_err(LinkError::Content));
    read.map_err(|error| error.to_string())
}

pub fn submit(label: &str) -> El {
    el("button").attr("type", "submit").class("button primary").text(label)
}

/// A button that opens the file chooser, where a place to drop files would take too much room.
pub fn file_button(
    label: &str,
    multiple: bool,
    chosen: impl Fn(Vec<browser::File>) + 'static,
) -> El {
    div("hw-file-button").child(ui::file_drop(label, "", multiple, chosen))
}

/// Asks before something that cannot be undone.
pub fn confirm(title: &str, words: &str, action: &str, answered: impl Fn(bool) + 'static) -> Html {
    let answered = Rc::new(answered);
    let [yes, no, close] = [true, false, false].map(|answer| {
        let answered = answered.clone();
        move || answered(answer)
    });
    let buttons = div("row")
        .child(ui::button(action, yes).class("danger"))
        .child(ui::button("Cancel", no).flag("autofocus", true));
    ui::dialog(title, close, div("stack").child(p(words)).child(buttons))
}

/// A handler that puts `value` into a state.
pub fn setting<T: Clone + 'static>(
    state: &UseStateHandle<T>,
    value: T,
) -> impl Fn() + Clone + use<T> {
    let state = state.clone();
    move || state.set(value.clone())
}

/// The index of the exercise that an address names by its number.
pub fn numbered(assignment: &Assignment, number: &str) -> Option<usize> {
    number.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < assignment.exercises.len())
}
