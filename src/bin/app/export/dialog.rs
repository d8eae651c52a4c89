//! The choice of view and format, with a preview of the document.

use base64::Engine;
use refutor::formats::TableauFile;
use refutor::jobs::Json;
use refutor::jobs::export::Document;
use refutor::render::View;
use refutor::render::export::{Export, Format};

use super::button::Subject;
use super::png;
use crate::prelude::*;

/// The preview shows this many bytes of a longer text, and no picture that is larger than the second.
const PREVIEWED: (usize, usize) = (20_000, 1 << 20);

struct Kind {
    title: &'static str,
    format: Format,
    extension: &'static str,
    mime: &'static str,
}

const KINDS: [Kind; 4] = [
    Kind { title: "LaTeX", format: Format::Latex, extension: "tex", mime: "application/x-tex" },
    Kind { title: "SVG", format: Format::Svg, extension: "svg", mime: "image/svg+xml" },
    Kind { title: "PNG", format: Format::Svg, extension: "png", mime: "image/png" },
    Kind {
        title: "Text",
        format: Format::Text,
        extension: "txt",
        mime: "text/plain;charset=utf-8",
    },
];

pub fn body(subject: Subject) -> Html {
    component::<Body>(subject)
}

struct Body {
    export: Export,
    kind: usize,
    /// `None` while the worker makes it.
    document: Option<Result<Rc<str>, String>>,
    task: Option<worker::Task>,
}

enum Msg {
    View(usize),
    Kind(usize),
    Standalone(bool),
    Made(Export, Result<String, String>),
    Download,
    Failed(&'static str),
}

impl Body {
    fn start(&mut self, ctx: &Context<Self>) {
        let (link, export) = (ctx.link().clone(), self.export);
        let job = Document { tableau: Json(TableauFile::from(&ctx.props().tableau)), export };
        self.document = None;
        self.task = Some(worker::run(job, move |answer| {
            let made = answer.unwrap_or_else(|failure| Err(failure.to_string()));
            link.send_message(Msg::Made(export, made));
        }));
    }

    fn download(&self, ctx: &Context<Self>) {
        let Some(Ok(document)) = &self.document else { return };
        let Kind { extension, mime, .. } = KINDS[self.kind];
        let (name, link) =
            (format!("refutor-{}.{extension}", self.export.view.key()), ctx.link().clone());
        if extension != "png" {
            return browser::download(&name, mime, document.as_bytes());
        }
        let address = address_of(document);
        wasm_bindgen_futures::spawn_local(async move {
            match png::draw(&address).await {
                Ok(bytes) => browser::download(&name, mime, &bytes),
                Err(reason) => link.send_message(Msg::Failed(reason)),
            }
        });
    }

    fn preview(&self) -> El {
        let content = match &self.document {
            None => ui::busy("Preparing…"),
            Some(Err(reason)) => ui::alert(p(reason)),
            Some(Ok(text)) if self.export.format != Format::Svg => {
                let start = &text[..text.floor_char_boundary(PREVIEWED.0)];
                el("pre").text(start).text(if start.len() < text.len() { "…" } else { "" })
            }
            Some(Ok(picture)) if picture.len() > PREVIEWED.1 => {
                p("The picture is ready. It is too large to show here.").class("muted")
            }
            Some(Ok(picture)) => {
                el("img").attr("src", address_of(picture)).attr("alt", "The picture")
            }
        };
        div("export-preview").role("region").label("Preview").attr("tabindex", 0).child(content)
    }
}

fn address_of(svg: &str) -> String {
    format!("data:image/svg+xml;base64,{}", base64::engine::general_purpose::STANDARD.encode(svg))
}

impl Component for Body {
    type Message = Msg;
    type Properties = Subject;

    fn create(ctx: &Context<Self>) -> Self {
        let Subject { view, notation, .. } = *ctx.props();
        let export = Export { view, format: KINDS[0].format, notation, standalone: false };
        let mut body = Self { export, kind: 0, document: None, task: None };
        body.start(ctx);
        body
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &Subject) -> bool {
        self.export.notation = ctx.props().notation;
        self.start(ctx);
        true
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        let (before, has_failed) = (self.export, matches!(self.document, Some(Err(_))));
        match message {
            Msg::View(index) => self.export.view = View::ALL[index],
            Msg::Kind(index) => (self.kind, self.export.format) = (index, KINDS[index].format),
            Msg::Standalone(on) => self.export.standalone = on,
            Msg::Made(export, made) if export == before => self.document = Some(made.map(Rc::from)),
            Msg::Made(..) => return false,
            Msg::Download => self.download(ctx),
            Msg::Failed(reason) => self.document = Some(Err(reason.into())),
        }
        if self.export != before || has_failed {
            self.start(ctx);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let [view, kind, standalone, download] = [(); 4].map(|()| ctx.link().clone());
        let (titles, kinds) = (View::ALL.map(View::title), KINDS.map(|kind| kind.title));
        let whole = (self.export.format == Format::Latex).then(|| {
            let changed = move |on| standalone.send_message(Msg::Standalone(on));
            ui::checkbox("Whole document", self.export.standalone, changed)
        });
        let choices = div("row")
            .child(ui::tabs("View", &titles, self.export.view as usize, move |index| {
                view.send_message(Msg::View(index));
            }))
            .child(ui::tabs("Format", &kinds, self.kind, move |index| {
                kind.send_message(Msg::Kind(index))
            }))
            .maybe(whole);
        let ready = self.document.as_ref().and_then(|document| document.as_ref().ok());
        let copy = ready.filter(|_| KINDS[self.kind].extension != "png");
        let actions = div("row")
            .child(
                ui::primary("Download", move || download.send_message(Msg::Download))
                    .flag("disabled", ready.is_none()),
            )
            .maybe(copy.map(|text| ui::copy_button("Copy", text)))
            .child(span("spacer"))
            .child(ui::button("Print the page", || drop(browser::window().print())));
        div("stack export").child(choices).child(self.preview()).child(actions).done()
    }
}
