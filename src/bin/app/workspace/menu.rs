//! The Options dialog, with the tools that are seldom needed, and the sheet of keys.

use refutor::syntax::Notation;
use refutor::tutor::exercise::{Cut, Evidence, Options};
use refutor::tutor::session::Action;
use refutor::tutor::shelf;

use super::desk::{Desk, Menu, Msg};

use super::{keys, share};
use crate::prelude::*;

const CUTS: [Cut; 3] = [Cut::Off, Cut::Analytic, Cut::Any];

const EVIDENCE: [Evidence; 3] = [Evidence::Either, Evidence::Tree, Evidence::Model];

pub fn view(desk: Desk, menu: Menu, locked: bool) -> Html {
    let close = desk.sender(Msg::Close);
    match menu {
        Menu::Keys => ui::dialog("Keys", close, sheet()),
        Menu::Options => {
            let body = div("stack").child(options(&desk, locked)).child(tools(&desk, locked));
            ui::dialog("Options", close, body)
        }
    }
}

fn sheet() -> El {
    let row = |&(keys, effect): &(&str, &str)| {
        let keys = keys.split(' ').map(|key| el("kbd").text(key));
        el("tr").child(el("th").attr("scope", "row").children(keys)).child(el("td").text(effect))
    };
    el("table").class("table keys").child(el("tbody").children(keys::SHEET.iter().map(row)))
}

fn options(desk: &Desk, locked: bool) -> El {
    let now = Options { notation: desk.notation, ..desk.session.options() };
    let setter = |change: fn(&mut Options, usize)| {
        let send = desk.send.clone();
        move |value: usize| {
            let mut options = now;
            change(&mut options, value);
            send.emit(Msg::Options(options));
        }
    };
    let switch = |label: &str, note: &str, on: bool, change| {
        let set = setter(change);
        div("option")
            .child(ui::checkbox(label, on, move |on| set(on.into())))
            .child(p(note).class("muted"))
    };
    let practice = switch(
        "Practice mode",
        "You name each rule, write its results, and spot × and ⊙ yourself.",
        now.practice,
        |options, on| options.practice = on == 1,
    );
    let commit = switch(
        "State my verdict first",
        "The page keeps its own verdict back until you have given yours.",
        now.commit,
        |options, on| options.commit = on == 1,
    );
    let textbook = switch(
        "Textbook rules",
        "Close on any formula and its negation, take a chain or a run of quantifiers in one \
         move, and use a₀ only where no other name occurs.",
        now.textbook,
        |options, on| options.textbook = on == 1,
    );
    let lemmas = ui::select(
        &["None", "Parts of the exercise (analytic cut)", "Any formula (cut)"],
        CUTS.iter().position(|&cut| cut == now.cut).unwrap_or(0),
        setter(|options, index| options.cut = CUTS[index]),
    );
    let evidence = ui::select(
        &["Take ⊙ or a model", "Take only ⊙", "Take only a model"],
        EVIDENCE.iter().position(|&evidence| evidence == now.evidence).unwrap_or(0),
        setter(|options, index| options.evidence = EVIDENCE[index]),
    );
    let notation = ui::select(
        &Notation::ALL.map(Notation::title),
        Notation::ALL.iter().position(|&notation| notation == now.notation).unwrap_or(0),
        setter(|options, index| {
            options.notation = Notation::ALL[index];
            settings::set_notation(options.notation);
        }),
    );
    let rules = el("fieldset")
        .class("stack")
        .flag("disabled", locked)
        .child(practice)
        .child(commit)
        .child(textbook)
        .child(
            div("option-pair")
                .child(ui::field("If the tree will not close", evidence))
                .child(ui::field("Lemmas", lemmas)),
        );
    div("stack")
        .maybe(locked.then(|| ui::note(p("This exercise fixes its own rules.")).class("plain")))
        .child(rules)
        .child(ui::field("Notation", notation))
}

fn tools(desk: &Desk, locked: bool) -> El {
    let for_file = desk.clone();
    let save = move || {
        let json = shelf::file(&share::saved(&for_file, share::Sharing::Work));
        browser::download("refutor-work.json", "application/json", json.as_bytes());
    };

    div("row")
        .class("menu-tools")
        .child(desk.button("Present", Msg::Present(true)))
        .maybe((!locked).then(|| desk.lab_button()))
        .child(desk.button("Keys", Msg::Menu(Menu::Keys)))
        .child(ui::button("Save as a file", save))
        .child(desk.button("Start again", Msg::Act(Action::Restart)).class("danger"))
}
