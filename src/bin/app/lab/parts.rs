//! What the chapters share: figures, and a construction under way.

use std::fmt::Display;

use refutor::formats::link;
use refutor::jobs::Job;
use refutor::jobs::lab::Made;
use refutor::kernel::Tableau;
use refutor::render::View;
use refutor::transform::Size;
use refutor::tutor::exercise::{Saved, Tree};
use refutor::words::{self, Text};

use super::picture;
use crate::prelude::*;
use crate::{export, math};

/// The characters that fit across a figure which shares its row with another.
const HALF_A_ROW: usize = 48;
/// The pixels across a chapter's example, on a wide screen.
const WIDEST: i32 = 950;

/// The properties of a chapter's live example.
#[derive(Properties, PartialEq)]
pub struct Given {
    pub tableau: Tableau,
}

pub type Answer = Result<Made, Text>;

/// How the last construction stands, until it has a result.
#[derive(Default)]
pub enum Run {
    #[default]
    Idle,
    Busy {
        _task: worker::Task,
    },
    Failed(Text),
}

impl Run {
    pub fn start(job: impl Job<Answer = Answer> + 'static, done: Callback<Answer>) -> Self {
        let answered = move |answer: Result<Answer, worker::Failure>| {
            done.emit(answer.unwrap_or_else(|failure| Err(failure.to_string().into())));
        };
        Self::Busy { _task: worker::run(job, answered) }
    }

    /// Ends the run, and keeps the reason if it has no result.
    pub fn finish(&mut self, answer: Answer) -> Option<Made> {
        *self = answer.as_ref().err().map_or(Self::Idle, |why| Self::Failed(why.clone()));
        answer.ok()
    }

    pub fn is_busy(&self) -> bool {
        matches!(self, Self::Busy { .. })
    }

    pub fn notice(&self) -> Option<El> {
        match self {
            Self::Idle => None,
            Self::Busy { .. } => Some(ui::busy("Working…").class("late lab-working")),
            Self::Failed(why) => Some(ui::alert(sentence(why))),
        }
    }
}

pub fn sentence(words: &Text) -> El {
    el("p").child(math::text(words, settings::notation()))
}

/// A button that sends a message to its component.
pub fn sender<C: Component>(
    ctx: &Context<C>,
    label: impl Display,
    message: impl Fn() -> C::Message + 'static,
) -> El {
    let scope = ctx.link().clone();
    ui::button(label, move || scope.send_message(message()))
}

pub fn size(tableau: &Tableau) -> String {
    words::lab::size(Size::of(tableau))
}

/// About how wide a figure can be, in pixels.
pub fn room() -> i32 {
    let window = browser::window().inner_width().ok().and_then(|width| width.as_f64());
    window.map_or(WIDEST, |width| (width as i32 - 46).min(WIDEST))
}

pub fn captioned(caption: &str, detail: &str, picture: Html) -> El {
    let words = el("figcaption").child(el("strong").text(caption));
    el("figure")
        .class("lab-figure")
        .label(caption)
        .child(words.child(span("muted").text(detail)))
        .child(picture)
}

pub fn figure(caption: &str, tableau: &Tableau) -> El {
    // A leaf's block is about as wide as the root's.
    let leaves = tableau.nodes().filter(|&id| tableau.children(id).is_empty()).count();
    let is_wide = leaves * tableau.sequent().to_string().chars().count() > HALF_A_ROW;
    captioned(caption, &size(tableau), picture::view(picture::still(tableau)))
        .class_if(is_wide, "wide")
}

/// A figure of a tableau that a construction made, with the ways to take it further.
pub fn result(caption: &str, tableau: &Tableau) -> El {
    figure(caption, tableau).child(ways_on(tableau))
}

pub fn ways_on(tableau: &Tableau) -> El {
    let own = tableau.clone();
    div("row")
        .child(ui::button("Keep it in the lab", move || router::go(&route("", &own))))
        .child(to_workspace(tableau))
        .child(export::button(tableau, View::Blocks, settings::notation()))
}

pub fn to_workspace(tableau: &Tableau) -> El {
    let tree = Tree::from(tableau.clone());
    ui::button("Open in the workspace", move || router::go(&Saved::from(tree.clone()).route()))
}

/// The route of a chapter, or with "" of the front page, that starts from this tableau.
pub fn route(segment: &str, tableau: &Tableau) -> String {
    let slash = if segment.is_empty() { "" } else { "/" };
    format!("#/lab{slash}{segment}?w={}", link::pack(tableau))
}

pub fn table(name: &str, heads: &[&str], rows: Vec<El>) -> El {
    let head = el("tr").children(heads.iter().map(|head| el("th").text(head)));
    let table =
        el("table").class("table").child(el("thead").child(head)).child(el("tbody").children(rows));
    div("lab-table").role("region").label(name).attr("tabindex", 0).child(table)
}
