//! The form that starts an exercise, for each kind of question.

use refutor::syntax::{Notation, Signature};
use refutor::tutor::shelf;

use crate::field::{self, Takes};
use crate::prelude::*;

struct Kind {
    tab: &'static str,
    question: &'static str,
    /// The name of its field. Symbolising has none: it needs an answer to check against.
    field: &'static str,
    /// What starts its line in a sheet or a link.
    prefix: &'static str,
    sample: &'static str,
}

const KINDS: [Kind; 5] = [
    Kind {
        tab: "Valid?",
        question: "Does the conclusion follow from the premises?",
        field: "Sequent",
        prefix: "",
        sample: "∀x (P(x) → Q(x)), P(a) ⇒ Q(a)",
    },
    Kind {
        tab: "Consistent?",
        question: "Can these sentences all be true together?",
        field: "Sentences",
        prefix: "consistent: ",
        sample: "P ∨ Q, ¬P, Q → R",
    },
    Kind {
        tab: "Classify",
        question: "Is it a logical truth, a contradiction, or contingent?",
        field: "Sentence",
        prefix: "classify: ",
        sample: "(P → Q) ∨ (Q → P)",
    },
    Kind {
        tab: "Equivalent?",
        question: "Are they true in just the same situations? Put a comma between them.",
        field: "Two sentences",
        prefix: "equivalent: ",
        sample: "¬∀x P(x), ∃x ¬P(x)",
    },
    Kind {
        tab: "Symbolise",
        question: "Put an English sentence into symbols. Any equivalent answer is right, and a wrong one gets a \
                   situation in which the two differ.",
        field: "",
        prefix: "",
        sample: "",
    },
];

pub fn view(notation: Notation) -> Html {
    component::<Ask>(Props { notation })
}

#[derive(PartialEq, Properties)]
struct Props {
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
    refusal: Option<String>,
}

impl Component for Ask {
    type Message = Msg;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, _: &Context<Self>, message: Msg) -> bool {
        self.refusal = None;
        match message {
            Msg::Choose(kind) => self.kind = kind,
            Msg::Typed(text) => self.typed = text,
            Msg::Start(text) => {
                let written = [KINDS[self.kind].prefix, &text].concat();
                match shelf::question(&written) {
                    Ok(_) => router::go(&shelf::written_route(&written)),
                    Err(cause) => self.refusal = Some(cause),
                }
            }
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
            let takes = if kind.prefix.is_empty() {
                Takes::Sequent
            } else {
                Takes::List(Signature::default())
            };
            field::view(field::Props {
                value: self.typed.clone().into(),
                placeholder: notation.symbols(kind.sample).into(),
                action: "Start".into(),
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
            .children([div("").key(self.kind).child(entry)])
            .maybe((self.typed.trim().is_empty() && !kind.field.is_empty()).then(typing_tip))
            .maybe(self.refusal.as_ref().map(|cause| ui::alert(p(cause))))
            .done()
    }
}

/// It holds the place of the preview while the field is empty.
fn typing_tip() -> El {
    p("Type as your textbook does, in LaTeX, or in plain text: ")
        .class("muted home-tip")
        .child(el("code").text("p -> q, ~q |- ~p"))
}
