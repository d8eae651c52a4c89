//! The lab's routes, and the frame of a chapter. The student's own tableau travels in the address, as `w`.

use refutor::formats::link;
use refutor::kernel::Tableau;
use refutor::tutor::exercise::Saved;
use serde::Deserialize;

use super::chapters::{CHAPTERS, Chapter};
use super::{contents, parts, plate, unproved};
use crate::prelude::*;
use crate::prose;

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
        let unknown = unknown.then_some("The lab has no such chapter. These are the ones it has.");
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

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        match message {
            Msg::Prose(Err(cause)) | Msg::Examples(Err(cause)) => self.trouble = Some(cause),
            Msg::Prose(Ok(bytes)) => {
                let along = |prose: String, Chapter { segment, .. }: &Chapter| {
                    let route = self.route_to(ctx, segment);
                    prose.replace(&format!("(#/lab/{segment})"), &format!("({route})"))
                };
                let prose = String::from_utf8_lossy(&bytes).into();
                self.prose = Some(CHAPTERS.iter().fold(prose, along));
            }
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
                    Ok(tableau) => router::go(&parts::route("", &tableau)),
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
            None => {
                let route_to = |to: &str| self.route_to(ctx, to);
                contents::view(
                    self.own.as_ref(),
                    self.alert(),
                    &route_to,
                    ctx.link().callback(Msg::File),
                )
            }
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

    fn chapter(&self, ctx: &Context<Self>, index: usize) -> Html {
        let chapter = &CHAPTERS[index];
        let body = match (&self.prose, &self.examples) {
            (Some(source), Some(examples)) => Some(prose::view(source, &|name, _| match name {
                "path" => super::compactness::path(),
                _ => self.bench(ctx, chapter, examples),
            })),
            _ => self.trouble.is_none().then(|| ui::busy("Loading…").class("late").done()),
        };
        let turn = |to: Option<usize>, label: &str| {
            let to = CHAPTERS.get(to?)?;
            let link = el("a").class("card").attr("href", self.route_to(ctx, to.segment));
            Some(link.child(span("muted").text(label)).text(" ").child(el("strong").text(to.title)))
        };
        let turns = el("nav")
            .class("lab-turns")
            .label("Chapters")
            .maybe(turn(index.checked_sub(1), "Previous"))
            .maybe(turn(Some(index + 1), "Next").map(|link| link.class("next")));
        let place = el("p")
            .class("muted")
            .child(ui::link(self.route_to(ctx, ""), "Proof lab").class("lab-up"))
            .text(format_args!(" · Chapter {} of {}", index + 1, CHAPTERS.len()));
        let title = div("stack")
            .child(place)
            .child(el("h1").text(chapter.title))
            .child(p(chapter.summary).class("lead"));
        div("page lab-book")
            .child(div("lab-opening").child(title).child(plate::view(chapter.plate)))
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
            unproved::view(tableau.clone())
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
