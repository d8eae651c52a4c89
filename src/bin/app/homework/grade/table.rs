//! The table of marks, which can be sorted and searched, and is shown a page at a time.

use refutor::homework::Outcome;
use refutor::homework::grading::{Row, folded};

use super::desk::{Cell, Desk, Msg};
use crate::homework::{clock, parts};
use crate::prelude::*;

const PAGE: usize = 100;

#[derive(Clone, Copy, Default, PartialEq)]
enum Column {
    #[default]
    Name,
    Id,
    Total,
    Exercise(usize),
}

/// Which rows are on show, and in which order.
#[derive(Default)]
pub struct Listing {
    column: Column,
    descends: bool,
    search: String,
    only_flagged: bool,
    page: usize,
}

fn listing(change: impl Fn(&mut Listing) + 'static) -> Msg {
    Msg::List(Rc::new(change))
}

/// A row's name, or what stands for it.
pub fn who(row: &Row) -> &str {
    [&row.listed_name, &row.id, &row.file]
        .into_iter()
        .find(|known| !known.is_empty())
        .map_or("", String::as_str)
}

pub fn filters(desk: &Desk) -> Html {
    let search = el("input")
        .attr("type", "search")
        .label("Find a student")
        .attr("placeholder", "Find a student");
    let typed =
        |typed: String| listing(move |listing| (listing.search, listing.page) = (typed.clone(), 0));
    let flagged = |on| listing(move |listing| (listing.only_flagged, listing.page) = (on, 0));
    list([
        search.attr("value", &desk.listing.search).on_input(desk.with(typed)),
        ui::checkbox("Only flagged", desk.listing.only_flagged, desk.with(flagged)),
    ])
}

fn listed(desk: &Desk) -> Vec<&Row> {
    let Listing { column, descends, search, only_flagged, .. } = &desk.listing;
    let search = folded(search.trim());
    let is_found = |row: &Row| {
        search.is_empty()
            || [&row.name, &row.listed_name, &row.id, &row.file]
                .iter()
                .any(|known| folded(known).contains(&search))
    };
    let mut rows: Vec<_> = desk
        .book
        .rows
        .iter()
        .filter(|row| is_found(row) && !(*only_flagged && row.problem.is_empty()))
        .collect();
    // The gradebook comes sorted by name, and that order settles ties.
    rows.sort_by(|a, b| match *column {
        Column::Name => std::cmp::Ordering::Equal,
        Column::Id => (a.id.len(), &a.id).cmp(&(b.id.len(), &b.id)),
        Column::Total => a.total.cmp(&b.total),
        Column::Exercise(index) => a.points.get(index).cmp(&b.points.get(index)),
    });
    if *descends {
        rows.reverse();
    }
    rows
}

pub fn view(desk: &Desk) -> El {
    let rows = listed(desk);
    let last = rows.len().saturating_sub(1) / PAGE;
    let page = desk.listing.page.min(last);
    let exercises = desk.assignment().exercises.iter().enumerate().map(|(index, item)| {
        let is_voided = desk.review.is_voided(&item.id);
        let name = format!("Exercise {}{}", index + 1, if is_voided { ", voided" } else { "" });
        heading(desk, Column::Exercise(index), &(index + 1).to_string(), &name)
            .class("gb-mark")
            .class_if(is_voided, "voided")
    });
    let headings = el("tr")
        .child(heading(desk, Column::Name, "Student", "Student"))
        .child(heading(desk, Column::Id, "Id", "Id"))
        .child(heading(desk, Column::Total, "Total", "Total"))
        .children(exercises)
        .child(el("th").attr("scope", "col").text("Notes"))
        .child(el("th").attr("scope", "col").child(span("visually-hidden").text("Feedback")));
    let shown = rows.iter().skip(page * PAGE).take(PAGE).map(|row| student(desk, row));
    let table = el("table")
        .class("table gb-table")
        .label("Marks")
        .child(el("thead").child(headings))
        .child(el("tbody").children(shown));
    let turn = |label: &str, to: usize| {
        ui::button(label, desk.on(listing(move |listing| listing.page = to)))
            .attr("aria-disabled", to == page)
    };
    let pager = (last > 0).then(|| {
        let place = format!(
            "{} to {} of {}",
            page * PAGE + 1,
            rows.len().min((page + 1) * PAGE),
            rows.len()
        );
        div("row")
            .child(turn("Previous", page.saturating_sub(1)))
            .child(span("muted").text(place))
            .child(turn("Next", last.min(page + 1)))
    });
    let legend = "Click a mark to see the work and change it. ? waits for your review, ✎ has your change, – has no answer.";
    div("stack")
        // A new page starts at its top.
        .children([div("card gb-frame scroll-x").key(page.to_string()).child(table)])
        .child(
            div("row")
                .child(
                    p(if rows.is_empty() { "No row fits." } else { legend })
                        .class("hw-help gb-legend"),
                )
                .maybe(pager),
        )
}

fn heading(desk: &Desk, column: Column, label: &str, name: &str) -> El {
    let is_sorted = desk.listing.column == column;
    let sort = listing(move |listing| {
        listing.descends = listing.column == column && !listing.descends;
        (listing.column, listing.page) = (column, 0);
    });
    let (way, icon) =
        if desk.listing.descends { ("descending", Icon::Down) } else { ("ascending", Icon::Up) };
    let button = ui::button(label, desk.on(sort))
        .class("quiet")
        .label(name)
        .maybe(is_sorted.then(|| ui::icon(icon)));
    el("th")
        .class("gb-sort")
        .attr("scope", "col")
        .attr_if(is_sorted, "aria-sort", way)
        .child(button)
}

fn student(desk: &Desk, row: &Row) -> El {
    let marks =
        (0..row.points.len()).map(|index| el("td").class("gb-mark").maybe(mark(desk, row, index)));
    let feedback = row.paper.filter(|_| row.total.is_some()).map(|paper| {
        ui::icon_button(
            Icon::Download,
            &format!("Feedback for {}", who(row)),
            desk.on(Msg::SaveFeedback(Some(paper))),
        )
        .class("quiet")
    });
    el("tr")
        .class_if(row.total.is_none(), "gb-uncounted")
        .child(el("th").attr("scope", "row").attr("title", &row.file).text(who(row)))
        .child(el("td").class("gb-id").text(&row.id))
        .child(
            el("td")
                .class("gb-total")
                .text(row.total.map(|total| total.to_string()).unwrap_or_default()),
        )
        .children(marks)
        .child(notes(desk, row))
        .child(el("td").class("gb-mark").maybe(feedback))
}

fn notes(desk: &Desk, row: &Row) -> El {
    let cell = el("td").class("gb-notes").class_if(row.late, "gb-late");
    let Some(paper) = row.paper.filter(|_| row.is_superseded()) else {
        let file = (row.total.is_none() && who(row) != row.file)
            .then(|| div("gb-file").attr("title", &row.file).text(&row.file));
        return cell.text(&row.problem).maybe(file);
    };
    let made = desk.pile.papers[paper]
        .time
        .map_or_else(|| row.file.clone(), |time| clock::local(time).in_words());
    cell.attr("title", format!("{}: {}", row.file, row.problem)).child(
        div("row gb-choice")
            .child(span("spacer").text("superseded ").child(div("gb-file").text(made)))
            .child(ui::button("Count this file", desk.on(Msg::Choose(paper))).class("small")),
    )
}

/// A superseded file's marks count for nothing, but can be seen, so that the instructor can choose between files.
fn mark(desk: &Desk, row: &Row, index: usize) -> Option<El> {
    let score = desk.paper(row).and_then(|paper| paper.scores.get(index));
    let points = row.points[index].or(score.map(|score| score.points))?;
    let id = &desk.assignment().exercises[index].id;
    let is_changed = row.total.is_some() && desk.review.change(&row.key, id).is_some();
    let outcome = score.map_or(Outcome::Missing, |score| score.outcome);
    let (tone, name) = parts::outcome(outcome);
    let (shown, tone) = match outcome {
        _ if row.points[index].is_none() => (points.to_string(), "voided"),
        _ if row.queued.contains(&index) => (format!("{points} ?"), tone),
        _ if is_changed => (format!("{points} ✎"), "changed"),
        Outcome::Missing => ("–".to_owned(), tone),
        _ => (points.to_string(), if outcome.is_queued() { "plain" } else { tone }),
    };
    let label = format!(
        "{}, exercise {}: {points}, {name}{}",
        who(row),
        index + 1,
        if is_changed { ", changed" } else { "" }
    );
    Some(
        ui::button(shown, desk.on(Msg::Open(Some(Cell::new(row, index)))))
            .class(tone)
            .label(label)
            .attr("title", name),
    )
}
