//! The text area and its state. The text lives in the DOM, and each handler reads it there.

use std::cell::Cell;

use refutor::formats::tptp;
use refutor::jobs::reading::ReadTptp;
use refutor::syntax::read::{self, Reading};
use refutor::syntax::{Math, Notation, ParseError, Signature};
use web_sys::HtmlTextAreaElement;

use super::{feedback, keys};
use crate::prelude::*;

/// What a field is for. A signature holds the symbols that are known already.
#[derive(Clone, PartialEq)]
pub enum Takes {
    Sequent,
    Formula(Signature),
    List(Signature),
    Term(Signature),
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub takes: Takes,
    /// The text to start with.
    pub value: AttrValue,
    pub placeholder: AttrValue,
    /// The label of a button that does what Enter does. With none there is no button.
    pub action: AttrValue,
    pub autofocus: bool,
    pub notation: Notation,
    pub on_input: Callback<String>,
    /// Gets the text on Enter, if it can be read. Otherwise the field raises the alert itself.
    pub on_submit: Callback<String>,
}

impl Props {
    pub fn new(label: &str, takes: Takes) -> Self {
        Self {
            label: label.to_owned().into(),
            takes,
            value: AttrValue::default(),
            placeholder: AttrValue::default(),
            action: AttrValue::default(),
            autofocus: false,
            notation: settings::notation(),
            on_input: Callback::noop(),
            on_submit: Callback::noop(),
        }
    }

    /// The text as it was read, in the field's notation.
    fn read(&self, text: &str) -> Result<Reading<String>, ParseError> {
        let notation = self.notation;
        Ok(match &self.takes {
            Takes::Sequent => read::sequent(text)?.map(|sequent| sequent.text(notation)),
            Takes::Formula(known) => {
                read::formula(text, known)?.map(|formula| formula.text(notation))
            }
            Takes::List(known) => {
                read::list_in(text, known)?.map(|list| Math::List(&list).text(notation))
            }
            Takes::Term(known) => read::term(text, known)?.map(|term| term.text(notation)),
        })
    }
}

pub fn view(props: Props) -> Html {
    component::<Field>(props)
}

pub(super) enum Msg {
    Typed,
    Insert(String),
    Replace(String),
    Submit,
    Converted(Result<Result<String, ParseError>, worker::Failure>),
}

/// A pasted TPTP problem, which the worker reads.
enum Problem {
    Reading { _task: worker::Task },
    Refused(ParseError),
    Failed(worker::Failure),
}

pub(super) struct Field {
    id: String,
    area: NodeRef,
    text: String,
    /// Whether Enter was pressed on this text.
    submitted: bool,
    problem: Option<Problem>,
}

impl Field {
    fn area(&self) -> Option<HtmlTextAreaElement> {
        self.area.cast()
    }

    fn take_text(&mut self, ctx: &Context<Self>) {
        let text = browser::value_of(&self.area);
        if text == self.text {
            return;
        }
        self.problem =
            (ctx.props().takes == Takes::Sequent && tptp::is_problem(&text)).then(|| {
                let link = ctx.link().clone();
                let done = move |answer| link.send_message(Msg::Converted(answer));
                Problem::Reading { _task: worker::run(ReadTptp(text.clone()), done) }
            });
        (self.text, self.submitted) = (text, false);
        ctx.props().on_input.emit(self.text.clone());
    }

    fn submit(&mut self, ctx: &Context<Self>) {
        self.submitted = true;
        if self.problem.is_none() && ctx.props().read(&self.text).is_ok() {
            ctx.props().on_submit.emit(self.text.clone());
        }
    }
}

impl Component for Field {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        thread_local!(static MADE: Cell<usize> = const { Cell::new(0) });
        let id = format!("formula-field-{}", MADE.replace(MADE.get() + 1));
        let text = ctx.props().value.to_string();
        Self { id, area: NodeRef::default(), text, submitted: false, problem: None }
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        let Some(area) = self.area() else { return false };
        let mut submits = false;
        match message {
            Msg::Typed => {}
            Msg::Submit => submits = true,
            Msg::Insert(symbol) => keys::insert(&area, &symbol),
            Msg::Replace(text) => {
                area.set_value(&text);
                browser::focus(&self.area);
            }
            Msg::Converted(Ok(Ok(text))) => {
                area.set_value(&text);
                submits = self.submitted;
            }
            Msg::Converted(Ok(Err(error))) => self.problem = Some(Problem::Refused(error)),
            Msg::Converted(Err(failure)) => self.problem = Some(Problem::Failed(failure)),
        }
        self.take_text(ctx);
        if submits {
            self.submit(ctx);
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (props, link) = (ctx.props(), ctx.link());
        let reading = props.read(&self.text);
        let is_faulty = self.submitted
            && reading.is_err()
            && !matches!(self.problem, Some(Problem::Reading { .. }));
        let response = match (&self.problem, &reading) {
            (Some(Problem::Reading { .. }), _) => ui::busy("Reading the TPTP problem…").done(),
            (Some(Problem::Failed(failure)), _) => ui::alert(p(failure)).done(),
            (Some(Problem::Refused(error)), _) | (None, Err(error)) => {
                feedback::unread(&self.text, error, self.submitted)
            }
            (None, Ok(reading)) => feedback::read(reading, link),
        };
        let (typed, keyed, pressed) = (link.clone(), link.clone(), link.clone());
        let area = el("textarea")
            .id(&self.id)
            .node_ref(&self.area)
            .attr("rows", self.text.split('\n').count().min(8))
            .attr("placeholder", &props.placeholder)
            .attr("spellcheck", "false")
            .attr("autocapitalize", "off")
            .attr("autocomplete", "off")
            .attr("autocorrect", "off")
            .attr("enterkeyhint", "go")
            .attr("aria-describedby", format!("{}-reading", self.id))
            .attr("aria-invalid", is_faulty)
            .flag("autofocus", props.autofocus)
            .on_input(move |_| typed.send_message(Msg::Typed))
            .on("keydown", move |event: KeyboardEvent| {
                if event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
                    event.prevent_default();
                    keyed.send_message(Msg::Submit);
                }
            });
        let action = (!props.action.is_empty())
            .then(|| ui::primary(&props.action, move || pressed.send_message(Msg::Submit)));
        div("formula-field")
            .child(el("label").class("field-label").attr("for", &self.id).text(&props.label))
            .child(div("formula-entry").child(area).maybe(action))
            .child(keys::view(&props.takes, props.notation, link))
            .child(div("formula-reading").id(format!("{}-reading", self.id)).child(response))
            .done()
    }

    fn rendered(&mut self, ctx: &Context<Self>, is_first: bool) {
        let Some(area) = self.area().filter(|_| is_first) else { return };
        if area.value().is_empty() {
            area.set_value(&self.text);
        }
        if ctx.props().autofocus {
            browser::focus(&self.area);
        }
    }
}
