//! A finished LK derivation: its lines, its translation, and the three lemmas.

use refutor::formats::lk::DerivationFile;
use refutor::jobs::lab::{Listing, LkLemma, Made, OnDerivation, Row};
use refutor::limits::MAX_DRAWN_LK_LINES;
use refutor::render::{Figure, Style};
use refutor::syntax::{Name, read};
use refutor::text;

use super::parts::{self, Answer, Run};
use crate::field::{self, Takes};
use crate::prelude::*;
use crate::{canvas, math};

/// It starts afresh when it gets another `Rc`. `drawn` says whether to show the derivation too.
pub fn view(json: Rc<str>, drawn: bool) -> Html {
    component::<Bench>(Props { json, drawn })
}

#[derive(Properties)]
struct Props {
    json: Rc<str>,
    drawn: bool,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.json, &other.json)
    }
}

#[derive(Default)]
struct Bench {
    /// What the commands start from. A lemma's result takes its place.
    current: Option<Listing>,
    /// Its height before the last lemma.
    height_before: Option<usize>,
    /// The result of a translation, or of the Hauptsatz.
    made: Made,
    constant: usize,
    run: Run,
}

enum Msg {
    Ask(LkLemma),
    Choose(usize),
    RenameTo(String),
    Done(Box<Answer>),
}

impl Component for Bench {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let mut bench = Self::default();
        bench.ask(ctx, LkLemma::Check);
        bench
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &Props) -> bool {
        *self = <Self as Component>::create(ctx);
        true
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        match message {
            Msg::Ask(lemma) => self.ask(ctx, lemma),
            Msg::Choose(index) => self.constant = index,
            Msg::RenameTo(typed) => {
                let new = read::term(&typed, &Default::default()).ok();
                let new = new.and_then(|reading| reading.value.as_constant().cloned());
                match self.constants().get(self.constant).zip(new) {
                    Some((old, new)) => self.ask(ctx, LkLemma::Rename(old.clone(), new)),
                    None => self.run = Run::Failed(text!("The lemma takes a plain name.")),
                }
            }
            Msg::Done(answer) => match self.run.finish(*answer) {
                Some(made) if made.tableaux.is_empty() => {
                    self.height_before = self.current.as_ref().map(|listing| listing.height);
                    (self.current, self.constant) = (made.listing, 0);
                }
                made => self.made = made.unwrap_or_default(),
            },
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Some(current) = &self.current else { return div("").maybe(self.run.notice()).done() };
        let command =
            |label, lemma: LkLemma| parts::sender(ctx, label, move || Msg::Ask(lemma.clone()));
        let translate = command("Translate to a tableau", LkLemma::ToTableau);
        let commands = div("row")
            .maybe(
                (current.cuts > 0)
                    .then(|| command("Remove the cuts", LkLemma::Hauptsatz).class("primary")),
            )
            .child(translate.class_if(current.cuts == 0, "primary"));
        let captions: &[_] = match self.made.tableaux.len() {
            1 => &["The tableau"],
            _ => &["1. As a tableau", "2. Without its cuts"],
        };
        let figures = self.made.tableaux.iter().zip(captions);
        let free = self.made.listing.as_ref().map(|listing| {
            let written =
                el("details").child(el("summary").text("Its lines")).child(lines(listing));
            parts::captioned("3. Back in LK", &listing.size, picture(listing)).child(written)
        });
        div("stack")
            .maybe(ctx.props().drawn.then(|| picture(current)))
            .child(ui::status(p(self.account(current))).class("good"))
            .child(commands)
            .maybe(self.run.notice())
            .child(
                div("lab-figures").children(figures.map(|(one, name)| parts::result(name, &one.0))),
            )
            .maybe(free)
            .child(
                el("details")
                    .child(el("summary").text("The lines, and the three lemmas"))
                    .child(div("stack").child(self.lemmas(ctx, current)).child(lines(current))),
            )
            .done()
    }
}

impl Bench {
    fn ask(&mut self, ctx: &Context<Self>, lemma: LkLemma) {
        let json = self.current.as_ref().map_or(&*ctx.props().json, |listing| &listing.json);
        let done = ctx.link().callback(|answer| Msg::Done(Box::new(answer)));
        self.run = Run::start(OnDerivation(json.to_owned(), lemma), done);
        self.made = Made::default();
    }

    fn constants(&self) -> Vec<Name> {
        let signature = self.current.as_ref().map(|listing| listing.end.signature());
        signature.unwrap_or_default().constants().cloned().collect()
    }

    fn account(&self, current: &Listing) -> String {
        match (&self.made.listing, self.made.tableaux.first(), self.height_before) {
            (Some(free), ..) => format!("The cuts are gone. {}", summary(free)),
            (None, Some(tableau), _) => {
                format!("The kernel finds the tableau closed: {}.", parts::size(&tableau.0))
            }
            (None, None, Some(before)) => {
                format!("Height {before} before, {} after. {}", current.height, summary(current))
            }
            (None, None, None) => summary(current),
        }
    }

    fn lemmas(&self, ctx: &Context<Self>, current: &Listing) -> El {
        let notation = settings::notation();
        let negations = current.end.premises().iter().filter(|formula| formula.negand().is_some());
        let invert = negations.map(|negation| {
            let lemma = LkLemma::Invert(negation.clone());
            parts::sender(ctx, "Invert ¬s on ", move || Msg::Ask(lemma.clone()))
                .child(math::formula(negation, notation))
        });
        let purify = parts::sender(ctx, "Make the parameters pure", || Msg::Ask(LkLemma::Purify));
        let (constants, choose) = (self.constants(), ctx.link().callback(Msg::Choose));
        let rename = (!constants.is_empty()).then(|| {
            let select = ui::select(&constants, self.constant, move |index| choose.emit(index));
            div("lab-form").child(ui::field("Constant", select)).child(field::view(field::Props {
                action: "Rename".into(),
                on_submit: ctx.link().callback(Msg::RenameTo),
                ..field::Props::new("New name", Takes::Term(Default::default()))
            }))
        });
        div("stack").child(div("row").child(purify).children(invert)).maybe(rename)
    }
}

pub fn summary(listing: &Listing) -> String {
    format!("The LK checker accepts the derivation: {}.", listing.size)
}

/// The derivation as a tree, where it is small enough to draw.
fn picture(listing: &Listing) -> Html {
    let small = (listing.lines <= MAX_DRAWN_LK_LINES).then_some(&listing.json);
    let checked =
        small.and_then(|json| serde_json::from_str::<DerivationFile>(json).ok()?.check().ok());
    checked.map_or_else(nothing, |lines| {
        let style = Style { widest: (parts::room() / 2).max(320), ..settings::notation().into() };
        canvas::derivation::figure(Rc::new(Figure::of_derivation(&lines, style)), None)
    })
}

pub fn lines(listing: &Listing) -> El {
    let notation = settings::notation();
    let row = |(number, row): (usize, &Row)| {
        let from: Vec<_> = row.from.iter().map(usize::to_string).collect();
        let added = row.is_addition.then(|| span("badge").text("addition"));
        el("tr")
            .child(el("td").text(number))
            .child(el("td").child(math::sequent(&row.sequent, notation)))
            .child(el("td").child(math::text(&row.label, notation)).text(" ").maybe(added))
            .child(el("td").text(from.join(", ")))
    };
    let rows = listing.rows.iter().enumerate().map(row).collect();
    let json = listing.json.clone();
    let save = move || browser::download("derivation.json", "application/json", json.as_bytes());
    let more = (listing.rows.len() < listing.lines).then(|| {
        span("muted")
            .text(format!("These are the first {} lines. The file has all.", listing.rows.len()))
    });
    div("stack")
        .child(parts::table("Lines", &["Line", "Sequent", "Rule", "From"], rows))
        .child(div("row").child(ui::button("Save the derivation", save)).maybe(more))
}
