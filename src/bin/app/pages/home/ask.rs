//! The form that starts an exercise, for each kind of question.

use refutor::syntax::{Notation, Signature};
use refutor::tutor::exercise::{Exercise, Options, Saved};
use refutor::tutor::shelf;

use crate::field::{self, Takes};
use crate::prelude::*;

struct Kind {
    tab: &'static str,
    question: &'static str,
    /// The name of its field. Symbolising has none: it needs an answer to check against.
    field: &'static str,
    sample: &'static str,
}

/// After the first, these follow [`shelf::KINDS`].
const KINDS: [Kind; 5] = [
    Kind {
        tab: "Valid?",
        question: "Does the conclusion follow from the premises?",
        field: "Sequent",
        sample: "∀x (P(x) → Q(x)), P(a) ⇒ Q(a)",
    },
    Kind {
        tab: "Consistent?",
        question: "Can these sentences all be true together?",
        field: "Sentences",
        sample: "P ∨ Q, ¬P, Q → R",
    },
    Kind {
        tab: "Classify",
        question: "Is it a logical truth, a contradiction, or contingent?",
        field: "Sentence",
        sample: "(P → Q) ∨ (Q → P)",
    },
    Kind {
        tab: "Equivalent?",
        question: "Are they true in just the same situations? Put a comma between them.",
        field: "Two sentences",
        sample: "¬∀x P(x), ∃x ¬P(x)",
    },
    Kind {
        tab: "Symbolise",
        question: "Put an English sentence into symbols. Any equivalent answer is right, and a wrong one gets a \
                   situation in which the two differ.",
        field: "",
        sample: "",
    },
];

/// The form, with `text` in its field.
pub fn view(text: &str, notation: Notation) -> Html {
    list([keyed::<Ask>(text, Props { text: text.to_owned(), notation })])
}

#[derive(PartialEq, Properties)]
struct Props {
    text: String,
    notation: Notation,
}

enum Msg {
    Choose(usize),
    Typed(String),
    Start(String),
}

#[derive(Default)]
struct Ask {
    kind: usize,
    /// It is carried over to the next kind's field.
    typed: String,
    /// Counts the times that the text was rewritten, since that takes a new field.
    rewrites: usize,
    refusal: Option<String>,
}

impl Ask {
    /// A text that says what it asks chooses its own tab.
    fn take(&mut self, text: String) {
        match shelf::stated_kind(&text) {
            Some((kind, sentences)) => {
                (self.kind, self.typed) = (kind + 1, sentences);
                self.rewrites += 1;
            }
            None => self.typed = text,
        }
    }

    fn start(&self, text: &str) -> Result<(), String> {
        let written = match self.kind {
            0 => text.to_owned(),
            kind => format!("{}: {text}", shelf::KINDS[kind - 1]),
        };
        let question = shelf::question(&written)?.value;
        let (textbook, practice) = (settings::TEXTBOOK.is_on(), settings::PRACTICE.is_on());
        let route = if textbook || practice {
            let options = Options { textbook, practice, ..Options::default() };
            Saved::new(Exercise { options, ..Exercise::new(question) }, None).route()
        } else {
            shelf::written_route(&written)
        };
        // So that Back finds the text again.
        router::replace(&shelf::editing_route(&written));
        router::go(&route);
        Ok(())
    }
}

impl Component for Ask {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let mut ask = Self::default();
        ask.take(ctx.props().text.clone());
        ask
    }

    fn update(&mut self, _: &Context<Self>, message: Msg) -> bool {
        self.refusal = None;
        match message {
            Msg::Choose(kind) => self.kind = kind,
            Msg::Typed(text) => self.take(text),
            Msg::Start(text) => self.refusal = self.start(&text).err(),
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (kind, link, notation) = (&KINDS[self.kind], ctx.link().clone(), ctx.props().notation);
        let entry = if kind.field.is_empty() {
            ui::link("#/exercises/symbolise", "Choose a sentence to symbolise")
                .class("button primary")
                .done()
        } else {
            let takes =
                if self.kind == 0 { Takes::Sequent } else { Takes::List(Signature::default()) };
            field::view(field::Props {
                value: self.typed.clone().into(),
                placeholder: notation.symbols(kind.sample).into(),
                action: "Start".into(),
                autofocus: self.rewrites > 0 || !ctx.props().text.is_empty(),
                notation,
                on_input: link.callback(Msg::Typed),
                on_submit: link.callback(Msg::Start),
                ..field::Props::new(kind.field, takes)
            })
        };
        let choose = move |kind| link.send_message(Msg::Choose(kind));
        div("card stack home-ask")
            .child(ui::tabs("Kind of question", &KINDS.map(|kind| kind.tab), self.kind, choose))
            .child(p(kind.question).class("muted"))
            .children([div("").key(self.rewrites * KINDS.len() + self.kind).child(entry)])
            .maybe((self.typed.trim().is_empty() && !kind.field.is_empty()).then(typing_tip))
            .maybe(self.refusal.as_ref().map(|cause| ui::alert(p(cause))))
            .maybe((!kind.field.is_empty()).then(ways))
            .done()
    }
}

/// It holds the place of the preview while the field is empty.
fn typing_tip() -> El {
    p("Type as your textbook does, in LaTeX, or in plain text: ")
        .class("muted home-tip")
        .child(el("code").text("p -> q, ~q |- ~p"))
}

/// The options that a student wants for a whole sheet, and so should not have to set for each exercise.
fn ways() -> El {
    let way = |label, about, switch: settings::Switch| {
        ui::checkbox(label, switch.is_on(), move |on| switch.set(on)).attr("title", about)
    };
    div("row home-ways")
        .child(way("Textbook rules", "Close on any formula and its negation", settings::TEXTBOOK))
        .child(way("Practice mode", "Name each rule, and write its results", settings::PRACTICE))
}
