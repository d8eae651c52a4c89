//! The class as a whole: the hardest exercises, and the commonest slips.

use refutor::homework::grading::Difficulty;
use refutor::words::counted;

use super::desk::{Desk, Msg};
use crate::homework::parts;
use crate::prelude::*;

const MOST_SLIPS: usize = 10;

pub fn view(desk: &Desk) -> El {
    let statistics = desk.book.statistics(desk.assignment(), &desk.pile.papers);
    let rows = statistics
        .exercises
        .iter()
        .map(|difficulty| exercise(desk, difficulty, statistics.students));
    let most = statistics.slips.first().map_or(0, |(_, count)| *count);
    let slips = statistics.slips.iter().take(MOST_SLIPS).map(|(name, count)| {
        let line = div("row")
            .child(span("spacer").text(name.trim_end_matches('.')))
            .child(el("strong").text(count));
        el("li").child(line).child(ui::progress(name, *count, most))
    });
    let source = if most == 0 {
        "The files report no slips."
    } else {
        "As the students’ own browsers counted them."
    };
    div("hw-editor")
        .child(
            ui::card("Exercises, the hardest first")
                .child(el("ol").class("gb-exercises").children(rows)),
        )
        .child(
            ui::card("Commonest slips")
                .class("stack")
                .maybe((most > 0).then(|| el("ol").class("gb-slips").children(slips)))
                .child(p(source).class("hw-help")),
        )
}

fn exercise(desk: &Desk, difficulty: &Difficulty, students: usize) -> El {
    let Difficulty { exercise: index, tried, earned, slips, hints } = *difficulty;
    let item = &desk.assignment().exercises[index];
    let is_voided = desk.review.is_voided(&item.id);
    let void = ui::button(
        if is_voided { "Restore" } else { "Void" },
        desk.on(Msg::Void(index, !is_voided)),
    )
    .label(format!("{} exercise {}", if is_voided { "Restore" } else { "Void" }, index + 1));
    let counts = format!(
        "{earned} of {students} right · {tried} tried · {} · {}",
        counted(slips, "slip", "slips"),
        counted(hints, "hint", "hints")
    );
    let body = div("hw-body")
        .child(parts::statement(item, &desk.assignment().original(index)))
        .child(ui::progress(&format!("Right answers to exercise {}", index + 1), earned, students))
        .child(
            div("row muted")
                .text(counts)
                .maybe(is_voided.then(|| parts::badge("warn", "Voided: it counts for nobody"))),
        );
    el("li").class("hw-row").child(span("hw-number").text(index + 1)).child(body).child(void)
}
