//! The home page's sections.

use refutor::syntax::{Notation, Sequent};
use refutor::tutor::shelf::{self, Recent};

use super::{ask, open_file};
use crate::prelude::*;
use crate::{math, solve};

/// The paper's four examples: a title, the sequent, and what to look out for.
const EXAMPLES: [(&str, &str, &str); 4] = [
    ("Some, so all?", "∃x P(x) ⇒ ∀x P(x)", "Two steps, and a branch that stays open."),
    ("The drinker", "⇒ ∃x (P(x) → ∀y P(y))", "One formula has to be used twice."),
    ("One for all", "∃x ∀y R(x,y) ⇒ ∀y ∃x R(x,y)", "Name the witnesses first."),
    ("One for each", "∀y ∃x R(x,y) ⇒ ∃x ∀y R(x,y)", "A tree that never ends."),
];

const ONWARD: [(&str, &str, &str); 3] = [
    ("#/rules", "New to trees?", "Read the rules, and try each on a small example."),
    ("#/exercises", "Want practice?", "Follow a course from the connectives to identity."),
    ("#/assignments", "Teaching?", "Turn a problem sheet into a link, and grade it in one go."),
];

/// How much recent work is listed at first, and how much more at each asking.
const RECENT_SHOWN: usize = 4;
const RECENT_MORE: usize = 16;

pub fn view(route: Route) -> Html {
    component::<Home>(Props { text: route.query("s").unwrap_or_default() })
}

#[derive(PartialEq, Properties)]
struct Props {
    /// What the field starts with.
    text: String,
}

enum Msg {
    Opening(bool),
    More,
    Stored,
}

struct Home {
    opening: bool,
    listed: usize,
    _watches: [storage::Watch; 2],
}

impl Component for Home {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let link = ctx.link().clone();
        Home {
            opening: false,
            listed: RECENT_SHOWN,
            _watches: storage::watch_every_tab("", Rc::new(move || link.send_message(Msg::Stored))),
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Msg) -> bool {
        match message {
            Msg::Opening(opening) => self.opening = opening,
            Msg::More => self.listed += RECENT_MORE,
            Msg::Stored => {}
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let notation = settings::notation();
        let (opens, close) = (ctx.link().clone(), ctx.link().callback(|()| Msg::Opening(false)));
        let (mut recent, lists) = (solve::recent(self.listed + 1), ctx.link().clone());
        let more = (recent.len() > self.listed).then(|| {
            ui::button("Show earlier work", move || lists.send_message(Msg::More))
                .class("small home-more")
        });
        recent.truncate(self.listed);
        let pitch = div("stack")
            .child(el("h1").text("Does it follow? ").child(span("").text("Grow a tree and see.")))
            .child(
                p("Type an argument, then click its formulae to take them apart. Refutor checks every step, and \
                   says why a wrong one is wrong. You end with a proof, or with a counterexample.")
                .class("lead"),
            )
            .child(ask::view(&ctx.props().text, notation));
        let credit = "The calculus and these examples are from Simone Cuconato’s paper “Sequent-style tableaux for \
                      first-order logic”. Refutor runs in your browser, offline too, and your work stays on this device.";
        let footer = el("footer")
            .class("row")
            .child(p(credit).class("muted"))
            .child(ui::button("Open a saved file", move || opens.send_message(Msg::Opening(true))));
        div("page home")
            .class_if(!recent.is_empty(), "returning")
            .child(div("home-top").child(pitch).child(picture(notation)))
            .maybe((!recent.is_empty()).then(|| {
                section("Pick up where you left off", recent.iter().map(resume)).maybe(more)
            }))
            .child(section("Try an example", EXAMPLES.iter().map(|one| example(one, notation))))
            .child(section(
                "Go further",
                ONWARD.iter().map(|(route, title, about)| tile(route, title).child(p(about))),
            ))
            .child(footer)
            .maybe(self.opening.then(|| later!(tools, open_file::dialog(close))))
            .done()
    }
}

fn section(title: &str, tiles: impl Iterator<Item = El>) -> El {
    el("section")
        .class("stack")
        .child(el("h2").text(title))
        .child(div("home-tiles").children(tiles))
}

fn tile(route: &str, title: &str) -> El {
    el("a").class("card").attr("href", route).child(el("strong").text(title))
}

fn example((title, sequent, about): &(&str, &str, &str), notation: Notation) -> El {
    tile(&shelf::written_route(sequent), title)
        .maybe(sequent.parse::<Sequent>().ok().map(|sequent| math::sequent(&sequent, notation)))
        .child(p(about))
}

fn resume(recent: &Recent) -> El {
    el("a")
        .class("card")
        .attr("href", &recent.route)
        .child(span("math").text(&recent.label))
        .child(span("badge").text(&recent.state))
}

/// The smallest tree that has both endings, as a picture.
fn picture(notation: Notation) -> El {
    let math = |symbols| math::symbols(symbols, notation);
    let block = |class: &str, formulae: [(&'static str, &str); 2]| {
        let formulae = formulae.map(|(text, mark)| span(mark).child(math(text)));
        div("home-block").class(class).children(formulae)
    };
    let leaf = |class, formulae, mark, meaning| {
        div(class).child(block("", formulae)).child(el("p").child(math(mark)).text(meaning))
    };
    let leaves = div("home-leaves")
        .child(leaf("closed", [("P", "clash"), ("¬P", "clash")], "×", " Impossible"))
        .child(leaf("completed", [("Q", "new"), ("¬P", "")], "⊙", " A counterexample"));
    let question = el("figcaption").text("Does ").child(math("P")).text(" follow from ");
    el("figure")
        .class("home-picture")
        .child(question.child(math("P ∨ Q")).text("?"))
        .child(p("Suppose not: the premise is true, the conclusion false."))
        .child(block("root", [("P ∨ Q", "principal"), ("¬P", "")]))
        .child(div("home-fork").child(span("").text("one click, two cases")))
        .child(leaves)
        .child(p("So it does not. Had every case been impossible, the tree would be a proof."))
}
