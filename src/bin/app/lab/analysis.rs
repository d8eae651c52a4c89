//! The chapter that measures a sequent or a tableau, and the findings that it shares with compactness.

use refutor::jobs::analysis::{Analyse, Finish};
use refutor::jobs::{Job, Json};
use refutor::kernel::{Status, Tableau};
use refutor::syntax::read;
use refutor::words::analysis::Finding;
use refutor::words::{Text, counted};

use super::parts::{self, Given};
use crate::field::{self, Takes};
use crate::math;
use crate::prelude::*;

pub fn live(tableau: Tableau) -> Html {
    component::<Analysis>(Given { tableau })
}

#[function_component]
fn Analysis(Given { tableau }: &Given) -> Html {
    let shown = use_state(|| (tableau.clone(), false));
    let (start, is_finishing) = &*shown;
    let finished = worker::use_job((*shown).clone(), |(start, is_finishing)| {
        is_finishing.then(|| Finish(Json(start.clone())))
    });
    let tableau = match finished.as_deref() {
        Some(Ok(Json(finished))) => finished,
        _ => start,
    };
    let findings = worker::use_job(tableau.clone(), |it| Some(Analyse(Json(it.clone()))));

    let on_submit = {
        let shown = shown.setter();
        Callback::from(move |typed: String| {
            if let Ok(reading) = read::sequent(&typed) {
                shown.set((Tableau::new(reading.value), false));
            }
        })
    };
    let typed = field::Props::new("Sequent", Takes::Sequent);
    let placeholder = "Or type one of your own".into();
    let typed = field::Props { action: "Analyse".into(), placeholder, on_submit, ..typed };
    let finish = (tableau.status() == Status::Unfinished && !is_finishing).then(|| {
        let (shown, start) = (shown.setter(), start.clone());
        ui::primary("Work it out", move || shown.set((start.clone(), true)))
    });
    let outcome = is_finishing.then(|| {
        awaited::<Finish>(&finished, |Json(tableau)| ui::status(p(ending(tableau))).done())
    });
    div("stack")
        .child(field::view(typed))
        .child(parts::figure("The tableau", tableau))
        .child(div("row").maybe(finish).child(parts::to_workspace(tableau)))
        .maybe(outcome)
        .child(awaited::<Analyse>(&findings, |findings| list(findings.iter().map(finding))))
        .done()
}

fn ending(tableau: &Tableau) -> &'static str {
    match tableau.status() {
        Status::Closed => "The prover has closed every branch.",
        Status::CompletedOpen => "The fair construction has completed a branch.",
        Status::Unfinished => {
            "The prover found no proof, and these steps of the fair construction complete no branch."
        }
    }
}

/// A job's answer, or what stands in its place.
pub fn awaited<J: Job>(
    answer: &Option<Rc<Result<J::Answer, worker::Failure>>>,
    view: impl FnOnce(&J::Answer) -> Html,
) -> Html {
    match answer.as_deref() {
        None => ui::busy("Working…").class("late").done(),
        Some(Err(failure)) => ui::alert(p(failure)).done(),
        Some(Ok(answer)) => view(answer),
    }
}

pub fn finding(finding: &Finding) -> El {
    let Finding { title, summary, columns, rows, rows_left_out } = finding;
    let cell = |words: &Text| el("td").child(math::text(words, settings::notation()));
    let table = (!rows.is_empty()).then(|| {
        let heads: Vec<_> = columns.iter().map(String::as_str).collect();
        let rows = rows.iter().map(|row| el("tr").children(row.iter().map(cell)));
        parts::table(&format!("{title}: table"), &heads, rows.collect())
    });
    let rest = (*rows_left_out > 0)
        .then(|| p(format!("And {} more.", counted(*rows_left_out, "row", "rows"))).class("muted"));
    el("section")
        .class("lab-finding")
        .label(title)
        .child(el("h2").text(title))
        .child(parts::sentence(summary))
        .maybe(table)
        .maybe(rest)
}
