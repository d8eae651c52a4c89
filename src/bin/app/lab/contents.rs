//! The lab's front page: the table of contents, and the ways to bring a tableau.

use refutor::kernel::Tableau;
use refutor::syntax::read;

use super::chapters::{CHAPTERS, Chapter};
use super::{parts, plate};
use crate::field::{self, Takes};
use crate::math;
use crate::prelude::*;

const LEAD: &str = "The theorems about tableaux are recipes: each turns one proof into another. \
                    Run them here, on an example or on a proof of your own.";
const CREDIT: &str = "The results, and their numbers, are those of Simone Cuconato’s paper \
                      “Sequent-style tableaux for first-order logic”, which builds on the block \
                      tableaux of Raymond Smullyan.";

pub fn view(
    own: Option<&Tableau>,
    alert: Option<El>,
    route_to: &dyn Fn(&str) -> String,
    chosen: Callback<Vec<browser::File>>,
) -> Html {
    let card = |(number, chapter): &(usize, &Chapter)| {
        el("a")
            .class("card lab-chapter")
            .attr("href", route_to(chapter.segment))
            .child(plate::view(chapter.plate))
            .child(el("h3").child(span("muted").text(number)).text(" ").text(chapter.title))
            .child(p(chapter.summary).class("muted"))
    };
    let numbered: Vec<_> = (1..).zip(CHAPTERS).collect();
    let parts = numbered.chunk_by(|one, next| one.1.part == next.1.part).map(|part| {
        el("section")
            .class("stack lab-part")
            .child(el("h2").text(part[0].1.part))
            .child(div("grid").children(part.iter().map(card)))
    });
    ui::page("Proof lab")
        .child(p(LEAD).class("lead"))
        .maybe(alert)
        .maybe(own.map(own_card))
        .children(parts)
        .child(bring(chosen))
        .child(p(CREDIT).class("muted lab-credit"))
        .done()
}

fn own_card(tableau: &Tableau) -> El {
    let state = if tableau.open_leaves().len() == 0 { "Closed" } else { "Not closed" };
    let account = format!("{state}: {}. Each chapter will start from it.", parts::size(tableau));
    let root = math::sequent(tableau.sequent(), settings::notation());
    let aside = ui::link("#/lab", "Put it aside").class("button");
    ui::card("Your tableau")
        .class("stack")
        .child(el("p").class("lab-root").child(root))
        .child(p(account))
        .child(div("row").child(parts::to_workspace(tableau)).child(aside))
}

fn bring(chosen: Callback<Vec<browser::File>>) -> El {
    let on_submit = Callback::from(|typed: String| {
        if let Ok(reading) = read::sequent(&typed) {
            router::go(&parts::route("", &Tableau::new(reading.value)));
        }
    });
    let props = field::Props::new("Sequent", Takes::Sequent);
    let how = "Choose “Open in the lab” beside any tableau. Or start from a sequent, or a file.";
    el("section")
        .class("stack lab-part")
        .child(el("h2").text("Bring your own"))
        .child(p(how).class("muted"))
        .child(field::view(field::Props { action: "Use it".into(), on_submit, ..props }))
        .child(ui::file_drop("A tableau file", ".json", false, move |files| chosen.emit(files)))
}
