//! The sentence, its key, the field and the help.

use refutor::syntax::{Notation, read};
use refutor::tutor::exercise::{Exercise, KeyEntry, Options, Question, Saved, Symbolisation, Work};
use refutor::tutor::symbolise::{self, Key};
use refutor::tutor::wording;
use refutor::words::{Text, symbolise as say};

use super::judged::{self, Judged};
use crate::field::{self, Takes};
use crate::math;
use crate::prelude::*;
use crate::workspace::{Frame, Props};

pub fn view(props: Props) -> Html {
    component::<Sheet>(props)
}

struct Sheet {
    work: Rc<Work>,
    /// Counts the times that work has come from outside, so that the field starts afresh with it.
    edition: usize,
    tries: usize,
    hints: usize,
    shows_answers: bool,
    shows_link: bool,
    _notation: [storage::Watch; 2],
}

#[derive(Clone)]
enum Msg {
    Check(String),
    Hint,
    ShowAnswers,
    Share(bool),
    Redraw,
}

fn task(props: &Props) -> Option<&Symbolisation> {
    match &props.exercise.question {
        Question::Symbolisation(task) => Some(task),
        _ => None,
    }
}

fn sender(ctx: &Context<Sheet>, message: Msg) -> impl Fn() + use<> {
    let link = ctx.link().clone();
    move || link.send_message(message.clone())
}

impl Component for Sheet {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        Self {
            work: ctx.props().work.clone(),
            edition: 0,
            tries: 0,
            hints: 0,
            shows_answers: false,
            shows_link: false,
            _notation: storage::watch_every_tab(
                settings::PREFIX,
                Rc::new(sender(ctx, Msg::Redraw)),
            ),
        }
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Props) -> bool {
        let new = ctx.props();
        if new.exercise != old.exercise || (new.work != old.work && new.work != self.work) {
            *self = Self { edition: self.edition + 1, ..<Self as Component>::create(ctx) };
        }
        true
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        let Some(task) = task(ctx.props()) else { return false };
        let mut work = (*self.work).clone();
        match message {
            Msg::Check(text) => {
                self.tries += 1;
                work.symbolisation =
                    read::formula(&text, &Key::of(task).signature).ok().map(|read| read.value);
            }
            Msg::Hint => (self.hints, work.hints) = (self.hints + 1, work.hints.saturating_add(1)),
            Msg::ShowAnswers => {
                (self.shows_answers, work.solutions) = (true, work.solutions.saturating_add(1))
            }
            Msg::Share(is_open) => self.shows_link = is_open,
            Msg::Redraw => {}
        }
        if work != *self.work {
            self.work = work.into();
            ctx.props().on_change.emit(self.work.clone());
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let props = ctx.props();
        let Some(task) = task(props) else { return nothing() };
        let (options, key) = (props.exercise.options, Key::of(task));
        let (is_page, is_review) = (props.frame == Frame::Page, props.frame == Frame::Review);
        let notation = if options.notation == Notation::default() {
            settings::notation()
        } else {
            options.notation
        };
        let title = if is_page { el("h1") } else { el("p") };
        let question = div("symbolise-question")
            .child(p(wording::prompt(&props.exercise)).class("muted"))
            .child(title.class("symbolise-sentence").text(&task.english));
        let field = (!is_review).then(|| {
            let written = self.work.symbolisation.as_ref().map(|answer| answer.text(notation));
            div("card").key(self.edition).child(field::view(field::Props {
                value: written.unwrap_or_default().into(),
                action: "Check".into(),
                notation,
                on_submit: ctx.link().callback(Msg::Check),
                ..field::Props::new("Your formula", Takes::Formula(key.signature.clone()))
            }))
        });
        let judged = component::<Judged>(judged::Props {
            task: task.clone(),
            answer: self.work.symbolisation.clone(),
            advises: !options.no_hints || is_review,
            notation,
            tries: self.tries,
        });
        div("symbolise")
            .class_if(is_page, "page")
            .child(question)
            .child(key_card(task, &key, notation))
            .child(
                div("stack symbolise-work")
                    .children(field)
                    .child(judged)
                    .child(self.help(ctx, task, notation)),
            )
            .maybe((is_page && !props.locked).then(|| self.share(ctx, notation)))
            .done()
    }
}

impl Sheet {
    fn help(&self, ctx: &Context<Self>, task: &Symbolisation, notation: Notation) -> El {
        let (options, is_review) =
            (ctx.props().exercise.options, ctx.props().frame == Frame::Review);
        let (hints, note) =
            (symbolise::hints(task), |text: &Text| ui::note(math::text(text, notation)));
        let hint = (!options.no_hints).then(|| {
            ui::button("Hint", sender(ctx, Msg::Hint)).flag("disabled", self.hints >= hints.len())
        });
        let solution = (!options.no_solutions).then(|| {
            ui::button("Show a solution", sender(ctx, Msg::ShowAnswers))
                .flag("disabled", self.shows_answers)
        });
        let notes = div("stack symbolise-hints")
            .attr("aria-live", "polite")
            .children(hints.iter().take(self.hints).map(note))
            .maybe((self.shows_answers || is_review).then(|| note(&say::solution(&task.answers))));
        let buttons = div("row").maybe(hint).maybe(solution).child(ctx.props().tools.clone());
        div("stack").maybe((!is_review).then_some(buttons)).child(notes)
    }

    fn share(&self, ctx: &Context<Self>, notation: Notation) -> Html {
        let dialog = self.shows_link.then(|| {
            let exercise = &*ctx.props().exercise;
            let exercise =
                Exercise { options: Options { notation, ..exercise.options }, ..exercise.clone() };
            let link = |name: &str, work: Option<Work>| {
                let link = router::base() + &Saved::new(exercise.clone(), work).route();
                let field = ui::field(name, el("input").flag("readonly", true).value(&link));
                div("row symbolise-link")
                    .child(field.class("spacer"))
                    .child(ui::copy_button("Copy", link))
            };
            let answered = self.work.symbolisation.is_some().then(|| Some((*self.work).clone()));
            let links = div("stack")
                .child(link("Link", None))
                .maybe(answered.map(|work| link("With my answer", work)));
            ui::dialog("Share", sender(ctx, Msg::Share(false)), links)
        });
        list([
            ui::header_tools(ui::primary("Share", sender(ctx, Msg::Share(true)))),
            dialog.unwrap_or_default(),
        ])
    }
}

/// The key, and any symbol of the answers that it leaves out.
fn key_card(task: &Symbolisation, key: &Key, notation: Notation) -> El {
    let row = |symbol: Html, meaning: &str| list([el("dt").child(symbol), el("dd").text(meaning)]);
    let entry = |(line, entry): (usize, &KeyEntry)| match key
        .glosses
        .iter()
        .find(|gloss| gloss.line == Some(line))
    {
        Some(gloss) => row(math::text(&gloss.pattern(), notation), &gloss.meaning),
        None => row(text(&entry.symbol), &entry.meaning),
    };
    let unexplained =
        key.unexplained().map(|gloss| row(math::text(&gloss.pattern(), notation), &gloss.meaning));
    ui::card("Key")
        .class("symbolise-key")
        .child(el("dl").children(task.key.iter().enumerate().map(entry)).children(unexplained))
}
