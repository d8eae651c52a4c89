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

const RECENT_SHOWN: usize = 4;

pub fn view(_: Route) -> Html {
    component::<Home>(())
}

enum Msg {
    Opening(bool),
    Stored,
}

struct Home {
    opening: bool,
    _watches: [storage::Watch; 2],
}

impl Component for Home {
    type Message = Msg;
    type Properties = ();

    fn create(ctx: &Context<Self>) -> Self {
        let link = ctx.link().clone();
        Home {
            opening: false,
            _watches: storage::watch_every_tab("", Rc::new(move || link.send_message(Msg::Stored))),
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Msg) -> bool {
        if let Msg::Opening(opening) = message {
            self.opening = opening;
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let notation = settings::notation();
        let (opens, close) = (ctx.link().clone(), ctx.link().callback(|()| Msg::Opening(false)));
        let recent = solve::recent(RECENT_SHOWN);
        let pitch = div("stack")
            .child(el("h1").text("Does it follow? Grow a tree and see."))
            .child(
                p("Type an argument, then click its formulae to take them apart. Refutor checks every step, and \
                   says why a wrong one is wrong. You end with a proof or a counterexample.")
                .class("lead"),
            )
            .child(ask::view(notation));
        let footer = el("footer")
            .class("row")
            .child(
                p("Refutor runs in your browser, offline too, and your work stays on this device.")
                    .class("muted"),
            )
            .child(div("spacer"))
            .child(ui::button("Open a saved file", move || opens.send_message(Msg::Opening(true))));
        div("page home")
            .child(div("home-top").child(pitch).child(picture(notation)))
            .maybe(
                (!recent.is_empty())
                    .then(|| section("Pick up where you left off", recent.iter().map(resume))),
            )
            .child(section(
                "Try an example from the paper",
                EXAMPLES.iter().map(|one| example(one, notation)),
            ))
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

/// The smallest tree that branches, as a picture.
fn picture(notation: Notation) -> El {
    let block = |class: &str, formulae: [(&str, &str); 3]| {
        let formula = |(text, mark): (&str, &str)| span(mark).child(math::symbols(text, notation));
        div("home-block").class(class).children(formulae.map(formula))
    };
    let leaf = |formulae| div("").child(block("closed", formulae)).child(p("× closed"));
    let tree = div("")
        .attr("aria-hidden", true)
        .child(block("root", [("P → Q", "principal"), ("P", ""), ("¬Q", "")]))
        .child(div("home-fork"))
        .child(
            div("home-leaves")
                .child(leaf([("¬P", "clash"), ("P", "clash"), ("¬Q", "")]))
                .child(leaf([("Q", "clash"), ("P", ""), ("¬Q", "clash")])),
        );
    let caption = el("figcaption")
        .text("Suppose the premises true and the conclusion false. Every case clashes, so ")
        .child(math::symbols("P → Q, P ⇒ Q", notation))
        .text(" is valid.");
    el("figure").class("home-picture").child(tree).child(caption)
}
