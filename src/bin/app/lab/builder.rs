//! Building an LK derivation by clicking, from the root upwards.

use refutor::kernel::Tableau;
use refutor::limits::MAX_BUILDER_GOALS;
use refutor::lk::{Inference, Outline, Rule, Side};
use refutor::render::{Figure, Style};
use refutor::syntax::{Formula, Signature, Term, read};
use refutor::text;
use refutor::transform::to_lk;
use refutor::tutor::builder::{Offer, offer};
use refutor::words::{Text, counted, lk};

use super::derivation;
use super::parts::{self, Given};
use crate::field::{self, Takes};
use crate::prelude::*;
use crate::{canvas, math};

/// Starts from the tableau's sequent alone.
pub fn from_the_root(tableau: Tableau) -> Html {
    from_the_tableau(Tableau::new(tableau.sequent().clone()))
}

/// Starts from as much of a derivation as the tableau gives.
pub fn from_the_tableau(tableau: Tableau) -> Html {
    component::<Builder>(Given { tableau })
}

struct Builder {
    outline: Outline,
    earlier: Vec<Outline>,
    /// The dialog that is open, and the goal that it is about.
    asking: Option<(usize, Question)>,
    trouble: Option<Text>,
    /// The JSON of the finished outline, or of a file that stands in its place.
    finished: Option<Rc<str>>,
    is_file: bool,
}

#[derive(Clone)]
enum Question {
    Term(Inference, Vec<Term>),
    Rewriting(Vec<Inference>),
    Lemma,
}

#[derive(Clone)]
enum Msg {
    Pick(usize, Side, Formula),
    AskLemma(Option<usize>),
    /// The text of the dialog's field.
    Typed(String),
    Apply(Inference),
    Close,
    Undo,
    Restart(Option<String>),
    File(Vec<browser::File>),
}

impl Component for Builder {
    type Message = Msg;
    type Properties = Given;

    fn create(ctx: &Context<Self>) -> Self {
        let (outline, earlier) = (to_lk::outline(&ctx.props().tableau).outline, Vec::new());
        let mut builder =
            Self { outline, earlier, asking: None, trouble: None, finished: None, is_file: false };
        builder.settle();
        builder
    }

    fn update(&mut self, _: &Context<Self>, message: Msg) -> bool {
        self.trouble = None;
        match message {
            Msg::Pick(goal, side, formula) => self.pick(goal, side, &formula),
            Msg::AskLemma(goal) => {
                let goal = goal.or(self.outline.open_goals().next());
                self.asking = goal.map(|goal| (goal, Question::Lemma));
            }
            Msg::Typed(typed) => self.answer(&typed),
            Msg::Apply(inference) => {
                if let Some((goal, _)) = self.asking {
                    self.apply(goal, inference);
                }
            }
            Msg::Close => self.asking = None,
            Msg::Undo => {
                let earlier = if self.is_file { None } else { self.earlier.pop() };
                self.outline = earlier.unwrap_or_else(|| self.outline.clone());
                self.settle();
            }
            Msg::Restart(typed) => {
                let root = typed.and_then(|typed| read::sequent(&typed).ok());
                let root =
                    root.map_or_else(|| self.outline.goals()[0].sequent(), |read| read.value);
                self.advance(Outline::new(&root));
            }
            Msg::File(files) => {
                let Some(file) = files.first() else { return false };
                self.finished = Some(String::from_utf8_lossy(&file.bytes).into());
                self.is_file = true;
            }
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let open = self.outline.open_goals().count();
        let button = |label, message: Msg| parts::sender(ctx, label, move || message.clone());
        let controls = div("row")
            .child(button("Cut on a lemma", Msg::AskLemma(None)).attr("aria-disabled", open == 0))
            .child(
                button("Undo", Msg::Undo)
                    .attr("aria-disabled", self.earlier.is_empty() && !self.is_file),
            )
            .child(button("Start from the root", Msg::Restart(None)));
        let picture = (!self.is_file).then(|| {
            if self.outline.goals().len() > MAX_BUILDER_GOALS {
                return ui::note(parts::sentence(&too_large())).done();
            }
            let style = Style::from(settings::notation());
            let mut figure = Rc::new(Figure::of_outline(&self.outline, style));
            if figure.bounds.width() > canvas::derivation::capacity(parts::room(), false) {
                figure =
                    Rc::new(Figure::of_outline(&self.outline, Style { folded: true, ..style }));
            }
            let pick = ctx.link().callback(|(goal, side, formula)| Msg::Pick(goal, side, formula));
            canvas::derivation::figure(figure, Some(pick))
        });
        let to_do = format!(
            "{} still open. Click an underlined formula to apply its rule.",
            counted(open, "sequent is", "sequents are")
        );
        let to_do = self.finished.is_none().then(|| ui::status(p(to_do)));
        let chosen = ctx.link().callback(Msg::File);
        let another = field::view(field::Props {
            action: "Start".into(),
            on_submit: ctx.link().callback(|typed| Msg::Restart(Some(typed))),
            ..field::Props::new("Sequent", Takes::Sequent)
        });
        let file = ui::file_drop("An LK file", ".json", false, move |files| chosen.emit(files));
        div("stack")
            .child(controls)
            .maybe(picture)
            .maybe(self.alert().filter(|_| self.asking.is_none()))
            .maybe(to_do)
            .maybe(self.finished.clone().map(|json| derivation::view(json, self.is_file)))
            .child(
                el("details")
                    .child(el("summary").text("Another sequent, or a file"))
                    .child(div("stack").child(another).child(file)),
            )
            .maybe(self.asking.as_ref().map(|(goal, question)| self.dialog(ctx, *goal, question)))
            .done()
    }
}

fn too_large() -> Text {
    text!("The builder draws at most {} sequents.", MAX_BUILDER_GOALS)
}

impl Builder {
    fn pick(&mut self, index: usize, side: Side, formula: &Formula) {
        let Some(goal) = self.outline.goals().get(index) else { return };
        match offer(goal, side, formula) {
            Offer::Apply(inference) => self.apply(index, inference),
            Offer::Term(rule, terms) => self.asking = Some((index, Question::Term(rule, terms))),
            Offer::Rewritings(ways) if ways.is_empty() => {
                let why = "No rule takes {} apart. It makes an axiom once it stands on both sides.";
                self.trouble = Some(text!(why, formula));
            }
            Offer::Rewritings(ways) => self.asking = Some((index, Question::Rewriting(ways))),
        }
    }

    fn known(&self, goal: usize) -> Signature {
        self.outline.goals()[goal].sequent().signature()
    }

    /// The field hands on only text that it could read.
    fn answer(&mut self, typed: &str) {
        let Some((goal, question)) = self.asking.clone() else { return };
        let known = self.known(goal);
        let inference = match question {
            Question::Term(rule, _) => read::term(typed, &known)
                .map(|reading| Inference { term: Some(reading.value), ..rule }),
            _ => {
                read::formula(typed, &known).map(|reading| Inference::new(Rule::Cut, reading.value))
            }
        };
        if let Ok(inference) = inference {
            self.apply(goal, inference);
        }
    }

    fn apply(&mut self, goal: usize, inference: Inference) {
        let mut next = self.outline.clone();
        match next.apply(goal, inference) {
            Err(fault) => self.trouble = Some(lk::fault(&fault)),
            Ok(_) if next.goals().len() > MAX_BUILDER_GOALS => self.trouble = Some(too_large()),
            Ok(_) => self.advance(next),
        }
    }

    fn advance(&mut self, next: Outline) {
        self.earlier.push(std::mem::replace(&mut self.outline, next));
        self.settle();
    }

    fn settle(&mut self) {
        (self.asking, self.is_file, self.finished) = (None, false, None);
        if self.outline.open_goals().next().is_none() {
            match self.outline.derivation() {
                Ok(lines) => self.finished = serde_json::to_string(&lines).ok().map(Rc::from),
                Err(fault) => self.trouble = Some(lk::fault(&fault)),
            }
        }
    }

    fn alert(&self) -> Option<El> {
        self.trouble.as_ref().map(|why| ui::alert(parts::sentence(why)))
    }

    fn dialog(&self, ctx: &Context<Self>, goal: usize, question: &Question) -> Html {
        let notation = settings::notation();
        let input = |label, takes| {
            field::view(field::Props {
                action: "Apply".into(),
                autofocus: true,
                on_submit: ctx.link().callback(Msg::Typed),
                ..field::Props::new(label, takes)
            })
        };
        let choice = |label: Text, inference: Inference| {
            parts::sender(ctx, "", move || Msg::Apply(inference.clone()))
                .child(math::text(&label, notation))
        };
        let body = div("stack");
        let (title, body) = match question {
            Question::Term(rule, terms) => {
                let advice = match rule.rule.is_critical() {
                    true => "For {} take a name that does not occur in the sequent.",
                    false => "For {} take any term. The formula stays, and can be used again.",
                };
                let on = |term: &Term| {
                    choice(
                        text!("Use {}", term),
                        Inference { term: Some(term.clone()), ..rule.clone() },
                    )
                };
                let body = body
                    .child(parts::sentence(&text!(advice, rule.formula)))
                    .child(div("row").children(terms.iter().map(on)))
                    .child(input("Term", Takes::Term(self.known(goal))));
                (format!("The rule {}", rule.rule.name()), body)
            }
            Question::Rewriting(ways) => {
                let way = |way: &Inference| {
                    let (equation, result) = way.rewriting.as_ref()?;
                    Some(choice(
                        text!("{} to {}, by {}", way.formula, result, equation),
                        way.clone(),
                    ))
                };
                ("Rewrite an atom".to_owned(), body.children(ways.iter().filter_map(way)))
            }
            Question::Lemma => {
                let open: Vec<_> = self.outline.open_goals().collect();
                let label = |&goal: &usize| self.outline.goals()[goal].sequent().text(notation);
                let labels: Vec<_> = open.iter().map(label).collect();
                let chosen = open.iter().position(|&other| other == goal).unwrap_or(0);
                let choose =
                    ctx.link().callback(move |index| Msg::AskLemma(open.get(index).copied()));
                let select = ui::select(&labels, chosen, move |index: usize| choose.emit(index));
                let body = body
                    .child(p(
                        "You will derive the lemma on the left, and may assume it on the right.",
                    ))
                    .child(ui::field("Open sequent", select))
                    .child(input("Lemma", Takes::Formula(self.known(goal))));
                ("The rule Cut".to_owned(), body)
            }
        };
        let close = ctx.link().callback(|()| Msg::Close);
        ui::dialog(&title, move || close.emit(()), body.maybe(self.alert()))
    }
}
