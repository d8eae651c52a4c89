//! The lab's front page, and the frame of a chapter. The student's own tableau travels in the address, as `w`.

use refutor::formats::link;
use refutor::kernel::Tableau;
use refutor::syntax::read;
use refutor::tutor::exercise::Saved;
use serde::Deserialize;

use super::chapters::{CHAPTERS, Chapter};
use super::parts;
use crate::field::{self, Takes};
use crate::prelude::*;
use crate::{math, prose};

pub fn view(route: Route) -> Html {
    keyed::<Lab>(route.hash(), Props { route: route.clone() })
}

#[derive(Properties, PartialEq)]
struct Props {
    route: Route,
}

#[derive(Deserialize)]
struct Example {
    chapter: String,
    title: String,
    tableau: Tableau,
}

struct Lab {
    own: Option<Tableau>,
    /// Why the link or the file gave no tableau.
    trouble: Option<String>,
    chapter: Option<usize>,
    prose: Option<String>,
    examples: Option<Vec<Example>>,
    chosen: usize,
    _notation: storage::Watch,
}

enum Msg {
    Prose(Result<Vec<u8>, String>),
    Examples(Result<Vec<u8>, String>),
    Choose(usize),
    File(Vec<browser::File>),
    Redraw,
}

/// A bare tableau, or the first tree of saved work.
fn tableau_in(json: &str) -> Result<Tableau, String> {
    let (_, work) = Saved::from_json(json)?.open()?;
    let tree = work.trees.into_iter().next().ok_or("it holds no tree")?;
    Ok(tree.tableau)
}

impl Component for Lab {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let (route, scope) = (&ctx.props().route, ctx.link());
        let own = route.query("w").map(|payload| {
            let json = link::decode(&payload).map_err(|error| error.to_string())?;
            tableau_in(&json).map_err(|cause| format!("This link holds no tableau: {cause}."))
        });
        let chapter = CHAPTERS.iter().position(|chapter| chapter.segment == route.segment(1));
        if let Some(Chapter { segment, .. }) = chapter.map(|index| &CHAPTERS[index]) {
            let (prose, examples) = (scope.callback(Msg::Prose), scope.callback(Msg::Examples));
            browser::fetch(&format!("data/lab/{segment}.md"), move |bytes| prose.emit(bytes));
            browser::fetch("data/lab/examples.json", move |bytes| examples.emit(bytes));
        }
        let unknown = chapter.is_none() && !route.segment(1).is_empty();
        let unknown = unknown.then(|| "The lab has no such chapter. These are the ones it has.");
        let redraw = scope.callback(|()| Msg::Redraw);
        Self {
            trouble: own.clone().and_then(Result::err).or(unknown.map(str::to_owned)),
            own: own.and_then(Result::ok),
            chapter,
            prose: None,
            examples: None,
            chosen: 0,
            _notation: storage::watch(settings::PREFIX, move |_| redraw.emit(())),
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Msg) -> bool {
        match message {
            Msg::Prose(Err(cause)) | Msg::Examples(Err(cause)) => self.trouble = Some(cause),
            Msg::Prose(Ok(bytes)) => self.prose = Some(String::from_utf8_lossy(&bytes).into()),
            Msg::Examples(Ok(bytes)) => {
                let json = String::from_utf8_lossy(&bytes);
                let mut examples: Vec<Example> = serde_json::from_str(&json).unwrap_or_default();
                let segment = self.chapter.map(|index| CHAPTERS[index].segment);
                examples.retain(|example| Some(example.chapter.as_str()) == segment);
                let own = self.own.clone().map(|tableau| Example {
                    chapter: String::new(),
                    title: "Your tableau".to_owned(),
                    tableau,
                });
                self.examples = Some(own.into_iter().chain(examples).collect());
            }
            Msg::Choose(index) => self.chosen = index,
            Msg::File(files) => {
                let Some(file) = files.first() else { return false };
                match tableau_in(&String::from_utf8_lossy(&file.bytes)) {
                    Ok(tableau) => parts::open_in_lab(&tableau),
                    Err(cause) => {
                        self.trouble = Some(format!("{} holds no tableau: {cause}.", file.name));
                    }
                }
            }
            Msg::Redraw => {}
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        match self.chapter {
            Some(index) => self.chapter(ctx, index),
            None => self.front(ctx),
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        router::set_title(self.chapter.map_or("Proof lab", |index| CHAPTERS[index].title));
    }
}

impl Lab {
    /// The route of a chapter, or of the front page, which takes the student's tableau along.
    fn route_to(&self, ctx: &Context<Self>, segment: &str) -> String {
        let query = ctx.props().route.hash().split_once('?').filter(|_| self.own.is_some());
        let slash = if segment.is_empty() { "" } else { "/" };
        match query {
            Some((_, query)) => format!("#/lab{slash}{segment}?{query}"),
            None => format!("#/lab{slash}{segment}"),
        }
    }

    fn alert(&self) -> Option<El> {
        self.trouble.as_ref().map(|cause| ui::alert(p(cause)))
    }

    fn front(&self, ctx: &Context<Self>) -> Html {
        let card = |chapter: &Chapter| {
            el("a")
                .class("card lab-chapter")
                .attr("href", self.route_to(ctx, chapter.segment))
                .child(el("h3").text(chapter.title))
                .child(p(chapter.summary).class("muted"))
        };
        let parts = CHAPTERS.chunk_by(|one, next| one.part == next.part).map(|part| {
            el("section")
                .class("stack")
                .child(el("h2").text(part[0].part))
                .child(div("grid").children(part.iter().map(card)))
        });
        let lead = "The theorems about tableaux are recipes: each turns one proof into another. \
                    Run them here, on an example or on a proof of your own.";
        ui::page("Proof lab")
            .child(p(lead).class("lead"))
            .maybe(self.own.as_ref().map(own_card))
            .children(parts)
            .child(self.bring(ctx))
            .done()
    }

    fn bring(&self, ctx: &Context<Self>) -> El {
        let on_submit = Callback::from(|typed: String| {
            if let Ok(reading) = read::sequent(&typed) {
                parts::open_in_lab(&Tableau::new(reading.value));
            }
        });
        let props = field::Props::new("Sequent", Takes::Sequent);
        let chosen = ctx.link().callback(Msg::File);
        let how = "Choose “Open in the lab” beside any tableau. Or start from a sequent, or a file.";
        el("section")
            .class("stack")
            .child(el("h2").text("Bring your own"))
            .maybe(self.alert())
            .child(p(how).class("muted"))
            .child(field::view(field::Props { action: "Use it".into(), on_submit, ..props }))
            .child(ui::file_drop("A tableau file", ".json", false, move |files| chosen.emit(files)))
    }

    fn chapter(&self, ctx: &Context<Self>, index: usize) -> Html {
        let chapter = &CHAPTERS[index];
        let body = match (&self.prose, &self.examples) {
            (Some(source), Some(examples)) => {
                Some(prose::view(source, &|_, _| self.bench(ctx, chapter, examples)))
            }
            _ => self.trouble.is_none().then(|| ui::busy("Loading…").class("late").done()),
        };
        let turn = |to: Option<usize>, label: &str| {
            let to = CHAPTERS.get(to?)?;
            let label = format!("{label}: {}", to.title);
            Some(ui::link(self.route_to(ctx, to.segment), label).class("button"))
        };
        let turns = el("nav")
            .class("row")
            .label("Chapters")
            .maybe(turn(index.checked_sub(1), "Previous"))
            .child(span("spacer"))
            .maybe(turn(Some(index + 1), "Next"));
        div("page")
            .child(ui::link(self.route_to(ctx, ""), "Proof lab").class("lab-up"))
            .child(el("h1").text(chapter.title))
            .maybe(self.alert())
            .maybe(body)
            .child(turns)
            .done()
    }

    fn bench(&self, ctx: &Context<Self>, chapter: &Chapter, examples: &[Example]) -> Html {
        let Some(Example { tableau, .. }) = examples.get(self.chosen) else { return nothing() };
        let titles: Vec<_> = examples.iter().map(|example| &example.title).collect();
        let choose = ctx.link().callback(Msg::Choose);
        let tabs = ui::tabs("Example", &titles, self.chosen, move |index| choose.emit(index));
        let live = if chapter.needs_proof && tableau.open_leaves().len() > 0 {
            let why = "This construction starts from a proof, and your tableau is not closed.";
            ui::note(list([p(why), div("").child(parts::to_workspace(tableau))])).class("warn").done()
        } else {
            (chapter.live)(tableau.clone())
        };
        // The key starts the example afresh.
        let key = format!("{} {}", self.chosen, settings::notation().key());
        el("section")
            .class("card stack lab-bench")
            .label("Try it")
            .maybe((titles.len() > 1).then_some(tabs))
            .children([div("stack").key(key).child(live)])
            .done()
    }
}

fn own_card(tableau: &Tableau) -> El {
    let state = if tableau.open_leaves().len() == 0 { "Closed" } else { "Not closed" };
    let account = format!("{state}: {}. Each chapter will start from it.", parts::size(tableau));
    ui::card("Your tableau")
        .class("stack")
        .child(el("p").class("lab-root").child(math::sequent(tableau.sequent(), settings::notation())))
        .child(p(account))
        .child(
            div("row")
                .child(parts::to_workspace(tableau))
                .child(ui::link("#/lab", "Put it aside").class("button")),
        )
}
