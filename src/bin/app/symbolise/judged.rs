//! What the prover makes of an answer.

use refutor::jobs::Json;
use refutor::jobs::exercises::CheckSymbolisation;
use refutor::syntax::{Formula, Notation};
use refutor::tutor::exercise::Symbolisation;
use refutor::tutor::symbolise::Judgement;
use refutor::words::{Text, symbolise as say};

use crate::math;
use crate::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub task: Symbolisation,
    pub answer: Option<Formula>,
    pub advises: bool,
    pub notation: Notation,
    /// Counts the presses of Check, so that a check that failed to run can be tried again.
    pub tries: usize,
}

#[function_component]
pub fn Judged(Props { task, answer, advises, notation, tries }: &Props) -> Html {
    let words = |text: &Text| math::text(text, *notation);
    let line = |text: &Text| el("p").child(words(text));
    let checked = worker::use_job((task.clone(), answer.clone(), *tries), |(task, answer, _)| {
        Some(CheckSymbolisation(Json(task.clone()), answer.clone()?))
    });
    let (mut failure, mut advice) = (None, None);
    let (tone, body) = match checked.as_deref() {
        _ if answer.is_none() => ("plain", line(&say::unanswered()).done()),
        None => ("plain", ui::busy("Checking…").done()),
        Some(Err(cause)) => {
            failure = Some(ui::alert(p(cause)));
            ("plain", p("Not checked yet.").done())
        }
        Some(Ok(Json((Judgement::Wrong(difference), named)))) => {
            advice = named
                .as_ref()
                .filter(|_| *advises)
                .map(|named| ui::note(line(named)).class("symbolise-advice"));
            let facts =
                difference.told.iter().map(|clause| el("li").child(words(&say::sentence(clause))));
            let situation = el("ul").class("symbolise-situation").children(facts);
            (
                "bad",
                list([
                    line(&say::not_the_same()),
                    situation,
                    line(&say::here(&difference.upshot())),
                ]),
            )
        }
        Some(Ok(Json((judgement, _)))) => (
            if *judgement == Judgement::Right { "good" } else { "warn" },
            line(&judgement.explain()).done(),
        ),
    };
    let given = answer
        .as_ref()
        .map(|answer| el("p").class("symbolise-given").child(math::formula(answer, *notation)));
    let status = div("note").class(tone).role("status").maybe(given).child(body);
    div("stack").child(status).maybe(advice).maybe(failure).done()
}
