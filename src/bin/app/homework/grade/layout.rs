//! The gradebook's screen: what goes in, what comes out, and the marks.

use refutor::homework::{Assignment, Points};
use refutor::words::counted;

use super::desk::{Desk, Msg};
use super::{answer, class, table};
use crate::homework::parts;
use crate::homework::store::Shelf;
use crate::prelude::*;

pub fn view(desk: &Desk, draft: &Assignment) -> Html {
    let has_rows = !desk.book.rows.is_empty();
    let running = desk.running.as_ref().map(|job| {
        let count =
            if job.total > 0 { format!(" {} of {}", job.done, job.total) } else { String::new() };
        div("gb-progress")
            .child(span("").text(job.name).text(count).text("…"))
            .child(ui::progress(job.name, job.done, job.total))
            .child(ui::button("Stop", desk.on(Msg::Stop)))
    });
    let replace = desk.offered.is_some().then(|| {
        let words = "The marks, comments and voided exercises of the file will take the place of those made in this browser.";
        parts::confirm("Replace your changes?", words, "Replace", desk.with(Msg::TakeOffered))
    });
    parts::desk(draft, "grade")
        .maybe(parts::unsaved(Shelf::Review, draft, desk.on(Msg::SaveReview)))
        .child(intake(desk, has_rows))
        .maybe(running)
        .maybe(desk.error.as_ref().map(|error| ui::alert(p(error))))
        .child(div("hw-live").role("status").maybe(has_rows.then(|| figures(desk))))
        .maybe(has_rows.then(|| exports(desk)))
        .maybe(has_rows.then(|| marks(desk)))
        .maybe(desk.open.as_ref().and_then(|cell| answer::dialog(desk, cell)))
        .maybe(replace)
        .done()
}

fn intake(desk: &Desk, has_rows: bool) -> El {
    let roster = match &desk.pile.roster {
        Some((name, roster)) => format!("{name}: {}.", counted(roster.student_count(), "student", "students")),
        None => "With the course’s gradebook export as a roster, you see who sent nothing, and get the same file back with marks.".to_owned(),
    };
    let privacy = "Loose files, or the zip from Canvas, Moodle or Blackboard. They are graded on this computer and forgotten \
        when the tab closes. Your changes to marks are kept, and apply when you drop the files again.";
    let files = div("stack")
        .child(ui::file_drop("Submissions", "", true, desk.with(Msg::Files)))
        .maybe((!has_rows).then(|| p(privacy).class("hw-help")));
    let others = div("row")
        .child(parts::file_button("Load a roster", false, desk.with(Msg::Roster)))
        .child(parts::file_button("Load changes", false, desk.with(Msg::LoadReview)));
    div("hw-editor gb-intake")
        .class_if(has_rows, "filled")
        .child(files)
        .child(div("stack").child(others).child(p(roster).class("hw-help")))
}

fn figures(desk: &Desk) -> El {
    let rows = &desk.book.rows;
    let totals: Vec<_> = rows.iter().filter_map(|row| row.paper.and(row.total)).collect();
    let sum = totals.iter().copied().sum::<Points>().hundredths();
    let count = totals.len() as u64;
    let mean = Points::from_hundredths((sum + count / 2).checked_div(count).unwrap_or(0));
    let queued: usize = rows.iter().map(|row| row.queued.len()).sum();
    let flagged = rows.iter().filter(|row| !row.problem.is_empty()).count();
    let figure = |value: String, label: &str| {
        el("p")
            .class("card")
            .child(el("strong").text(value))
            .text(" ")
            .child(span("muted").text(label))
    };
    div("gb-figures")
        .child(figure(totals.len().to_string(), "graded"))
        .child(figure(format!("{mean} of {}", desk.book.out_of), "on average"))
        .child(figure(queued.to_string(), "to review"))
        .child(figure(flagged.to_string(), "flagged"))
}

fn marks(desk: &Desk) -> El {
    let tabs = ui::tabs(
        "View",
        &["Students", "Class"],
        usize::from(desk.shows_class),
        desk.with(|index| Msg::ShowClass(index == 1)),
    );
    let queue = answer::next_queued(desk, None)
        .map(|cell| ui::primary("Review the queue", desk.on(Msg::Open(Some(cell)))));
    let bar = div("row")
        .child(tabs)
        .maybe((!desk.shows_class).then(|| table::filters(desk)))
        .child(span("spacer"))
        .maybe(queue);
    div("stack").child(bar).child(if desk.shows_class {
        class::view(desk)
    } else {
        table::view(desk)
    })
}

fn exports(desk: &Desk) -> El {
    let is_busy = desk.running.is_some();
    let save = |label: &str, message| {
        ui::button(label, desk.on(message))
            .child(ui::icon(Icon::Download))
            .flag("disabled", is_busy)
    };
    div("row gb-exports")
        .role("group")
        .label("Download")
        .child(save("Marks as CSV", Msg::SaveCsv).class("primary"))
        .maybe(desk.pile.roster.is_some().then(|| save("Roster with marks", Msg::SaveRoster)))
        .child(save("Feedback for everyone", Msg::SaveFeedback(None)))
        .child(save("My changes", Msg::SaveReview))
        .child(span("spacer"))
        .child(ui::button("Clear the files", desk.on(Msg::Clear)).class("quiet"))
}
