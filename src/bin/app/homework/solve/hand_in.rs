//! Making the file that the student uploads.

use refutor::homework::{Assignment, Marked, Moment, Outcome};
use refutor::words::counted;

use super::opening::Homework;
use crate::homework::store::Shelf;
use crate::homework::{clock, parts};
use crate::prelude::*;

/// When this browser last made a file to hand in.
pub fn handed_in(assignment: &Assignment) -> Option<Moment> {
    Shelf::HandedIn.load(&assignment.id)?.parse().ok()
}

pub fn form(homework: &Homework, marked: Option<&Marked>) -> Html {
    let open = marked.map_or(0, |marked| {
        marked.marks.iter().filter(|mark| mark.outcome != Outcome::Earned).count()
    });
    component::<HandIn>(Props { homework: homework.clone(), open })
}

#[derive(Properties, PartialEq)]
struct Props {
    homework: Homework,
    /// How many exercises have not earned their points.
    open: usize,
}

#[function_component]
fn HandIn(Props { homework, open }: &Props) -> Html {
    let (name, id) = (use_node_ref(), use_node_ref());
    let is_made = use_state(|| false);
    let make = {
        let (homework, fields, is_made) =
            (homework.clone(), [name.clone(), id.clone()], is_made.setter());
        move || {
            let [name, id] =
                fields.each_ref().map(|field| browser::value_of(field).trim().to_owned());
            homework
                .change(&|work| (work.student.name, work.student.id) = (name.clone(), id.clone()));
            homework.download();
            if !homework.is_preview() {
                Shelf::HandedIn.save(&homework.assignment.id, &clock::now().to_string());
            }
            is_made.set(true);
        }
    };
    let student = &homework.work.student;
    let field = |start: &str, node| {
        parts::text_field(start).node_ref(node).flag("required", true).attr("pattern", r".*\S.*")
    };
    let contents = [
        "your name and id, and the time by this device’s clock",
        "every step and model of your answers, and the verdicts that you stated",
        "how many hints and solutions you took, and which slips you made",
    ];
    let unfinished = format!(
        "{} not done yet. You can hand in again later: the later file counts.",
        counted(*open, "exercise is", "exercises are")
    );
    let next = el("p")
        .child(el("strong").text("One step is left. "))
        .text("The file is in your downloads, and Refutor has sent it to nobody. Upload it where your instructor asked.");
    el("form")
        .class("stack")
        .on_submit(make)
        .child(ui::field(
            "Your name",
            field(&student.name, &name).attr("autocomplete", "name").flag("autofocus", true),
        ))
        .child(ui::field(
            "Student id",
            field(&student.id, &id).flag("readonly", homework.assignment.variants),
        ))
        .child(
            div("")
                .child(p("You get one file. It holds, and holds only:"))
                .child(el("ul").children(contents.map(|line| el("li").text(line)))),
        )
        .maybe((*open > 0).then(|| ui::note(p(unfinished)).class("warn")))
        .child(parts::submit("Download the file"))
        .child(div("hw-live").role("status").maybe(is_made.then(|| ui::note(next).class("good"))))
        .done()
}
