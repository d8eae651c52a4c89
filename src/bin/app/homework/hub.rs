//! The first screen: the homework that this browser has been sent, and the assignments that it has set.

use refutor::homework::Assignment;

use super::parts::{self, setting};
use super::store::{self, Shelf};
use super::{routes, solve};
use crate::prelude::*;

pub fn view() -> Html {
    component::<Hub>(())
}

/// What waits for the user's word.
#[derive(Clone)]
enum Pending {
    Delete(Shelf, Rc<Assignment>),
    Replace(Rc<Assignment>),
}

#[function_component]
fn Hub() -> Html {
    storage::use_changes(store::PREFIX);
    let pending = use_state(|| None::<Pending>);
    let error = use_state(|| None::<String>);
    let take = {
        let (pending, error) = (pending.setter(), error.setter());
        move |shelf: Shelf, read: Result<Assignment, String>| match read {
            Ok(read) if shelf == Shelf::Received => router::go(&read.route()),
            Ok(read) if shelf.assignment(&read.id).is_some_and(|own| own != read) => {
                pending.set(Some(Pending::Replace(Rc::new(read))));
            }
            Ok(read) => adopt(&read),
            Err(cause) => error.set(Some(cause)),
        }
    };
    let opener = |shelf: Shelf| {
        let take = take.clone();
        move |files: Vec<browser::File>| files.iter().for_each(|file| take(shelf, read(file)))
    };
    let take_linked = take.clone();
    let from_link = parts::link_form("The students’ link", "Load it", move |route| {
        let payload = route.split_once("?a=").map_or(route, |(_, payload)| payload);
        take_linked(Shelf::Draft, parts::unpack(payload));
    });
    let shelf_list = |shelf: Shelf, empty: &str| {
        let rows: Vec<_> = shelf
            .assignments()
            .into_iter()
            .map(|assignment| row(shelf, Rc::new(assignment), &pending))
            .collect();
        if rows.is_empty() {
            p(empty).class("muted")
        } else {
            el("ul").class("hw-shelf").children(rows)
        }
    };
    let students = ui::card("Your homework")
        .class("stack")
        .child(shelf_list(Shelf::Received, "Open the link that your instructor gave you. The assignment is then listed here, with your work."))
        .child(div("row").child(parts::file_button("Open a homework file", false, opener(Shelf::Received))));
    let instructors = ui::card("For instructors")
        .class("stack")
        .child(shelf_list(Shelf::Draft, "Paste a problem sheet and share one link. The files that students hand in then grade themselves."))
        .child(
            div("row")
                .child(ui::primary("New assignment", create))
                .child(parts::file_button("Load an assignment", false, opener(Shelf::Draft))),
        ).child(el("details").child(el("summary").text("Load one from its link")).child(from_link));
    ui::page("Assignments")
        .child(p("Homework that checks itself. There is no account and no server: the link holds the exercises, and a file holds the answers.").class("lead"))
        .maybe(error.as_ref().map(|error| ui::alert(p(error))))
        .child(div("hw-columns").child(students).child(instructors))
        .maybe((*pending).clone().map(|waiting| question(waiting, pending.clone())))
        .done()
}

fn read(file: &browser::File) -> Result<Assignment, String> {
    parts::text_of(file).and_then(|json| Assignment::from_json(&json)).map_err(|cause| {
        let advice =
            "A sheet is loaded in a new assignment, and saved work on its assignment’s own page.";
        format!("{} is not an assignment file ({cause}). {advice}", file.name)
    })
}

fn create() {
    let noise = (js_sys::Math::random() * 1e15) as u64;
    let draft = Assignment::new(&format!("{} {noise}", browser::now()));
    Shelf::Draft.save(&draft.id, &draft.to_json());
    router::go(&routes::to("edit", &draft));
}

/// An assignment from a file has been out in the world, so a change to it is a new revision.
fn adopt(assignment: &Assignment) {
    Shelf::Draft.save(&assignment.id, &assignment.to_json());
    store::mark_shared(assignment);
    router::go(&routes::to("edit", assignment));
}

fn row(shelf: Shelf, assignment: Rc<Assignment>, pending: &UseStateHandle<Option<Pending>>) -> El {
    let is_draft = shelf == Shelf::Draft;
    let href = if is_draft { routes::to("edit", &assignment) } else { assignment.route() };
    let delete = setting(pending, Some(Pending::Delete(shelf, assignment.clone())));
    let handed_in = solve::handed_in(&assignment).filter(|_| !is_draft);
    el("li")
        .child(
            div("")
                .child(ui::link(href, assignment.name()))
                .child(p(parts::summary(&assignment)).class("muted")),
        )
        .maybe(handed_in.map(|_| parts::badge("good", "File made")))
        .maybe(is_draft.then(|| {
            parts::link_button(&routes::to("grade", &assignment), "Grade")
                .label(format!("Grade {}", assignment.name()))
        }))
        .child(
            ui::icon_button(Icon::Trash, &format!("Delete {}", assignment.name()), delete)
                .class("quiet"),
        )
}

fn question(waiting: Pending, pending: UseStateHandle<Option<Pending>>) -> Html {
    let (title, words, action) = match &waiting {
        Pending::Delete(Shelf::Draft, draft) => (
            "Delete this assignment?",
            format!(
                "“{}” and your changes to its marks will be removed from this browser. Grading needs it, so keep its file.",
                draft.name()
            ),
            "Delete",
        ),
        Pending::Delete(_, received) => (
            "Delete your work?",
            format!(
                "“{}”, your name and all your work on it will be removed from this browser.",
                received.name()
            ),
            "Delete",
        ),
        Pending::Replace(read) => (
            "Replace your copy?",
            format!(
                "This browser has another copy of “{}”. The file holds revision {}.",
                read.name(),
                read.revision
            ),
            "Replace",
        ),
    };
    parts::confirm(title, &words, action, move |agreed| {
        pending.set(None);
        let (shelves, id): (&[Shelf], _) = match &waiting {
            _ if !agreed => return,
            Pending::Replace(read) => return adopt(read),
            Pending::Delete(Shelf::Draft, draft) => (
                &[Shelf::Draft, Shelf::Shared, Shelf::Typed, Shelf::Preview, Shelf::Review],
                &draft.id,
            ),
            Pending::Delete(_, received) => {
                (&[Shelf::Received, Shelf::Work, Shelf::HandedIn], &received.id)
            }
        };
        shelves.iter().for_each(|shelf| shelf.remove(id));
    })
}
