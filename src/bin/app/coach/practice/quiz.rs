//! The course of one answer: name the rule and write its results, or pick a pair, or declare ⊙.

use refutor::kernel::{NodeId, Rule};
use refutor::syntax::Formula;
use refutor::tutor::practice::{Answer, Rejection, check_rule, submit};
use refutor::tutor::session::Action;

use super::questions;
use crate::coach::stale_witness;
use crate::math;
use crate::prelude::*;
use crate::workspace::{self, Desk};

pub fn view(desk: Desk, leaf: NodeId, formula: Formula) -> Html {
    keyed::<Quiz>(format!("{} {formula}", leaf.index()), Props { desk, leaf, formula })
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub desk: Desk,
    pub leaf: NodeId,
    pub formula: Formula,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Question {
    Rule,
    Results(Rule),
    Partner,
    Rewrite,
}

/// The text fields.
#[derive(Clone, Copy)]
pub enum Blank {
    Term,
    Left,
    Right,
}

#[derive(Clone)]
pub enum Msg {
    Name(Rule),
    Turn(Question),
    Branch(bool),
    Choose(usize),
    Type(Blank, String),
    /// Checks what has been typed.
    Check,
    Answer(Answer),
}

pub struct Quiz {
    pub question: Question,
    pub branches: bool,
    /// Which of the block's equations is chosen.
    pub equation: usize,
    pub typed: [String; 3],
    rejection: Option<Rejection>,
    root: NodeRef,
    wants_focus: bool,
    has_news: bool,
}

impl Quiz {
    fn typed_answer(&self, props: &Props) -> Option<Answer> {
        let [term, left, right] = self.typed.clone();
        match self.question {
            Question::Results(_) => {
                let branches = if self.branches { vec![left, right] } else { vec![left] };
                Some(Answer::Results { term, branches })
            }
            Question::Rewrite => Some(Answer::Rewrite {
                equation: questions::equations(props).get(self.equation)?.clone(),
                result: left,
            }),
            Question::Rule | Question::Partner => None,
        }
    }

    fn reject(&mut self, desk: &Desk, rejection: Rejection) {
        if let Some(name) = rejection.slip {
            desk.send.emit(workspace::Msg::Act(Action::Slip(name.into())));
        }
        (self.rejection, self.has_news) = (Some(rejection), true);
    }

    fn hand_in(&mut self, Props { desk, leaf, formula }: &Props, answer: &Answer) {
        match submit(&desk.session, *leaf, formula, answer) {
            Ok(action) => {
                desk.send.emit(workspace::Msg::Act(action));
                desk.send.emit(workspace::Msg::Close);
            }
            Err(rejection) => self.reject(desk, rejection),
        }
    }

    fn turn(&mut self, question: Question) {
        (self.question, self.rejection, self.wants_focus) = (question, None, true);
        (self.typed, self.branches) = Default::default();
    }
}

impl Component for Quiz {
    type Message = Msg;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        let (branches, equation, typed, rejection, root) = Default::default();
        Self {
            question: Question::Rule,
            branches,
            equation,
            typed,
            rejection,
            root,
            wants_focus: true,
            has_news: false,
        }
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        let props = ctx.props();
        match message {
            Msg::Name(Rule::Rewrite) if props.formula.is_literal() => self.turn(Question::Rewrite),
            Msg::Name(rule) => match check_rule(&props.formula, rule) {
                Ok(()) => self.turn(Question::Results(rule)),
                Err(slip) => self.reject(&props.desk, slip.into()),
            },
            Msg::Turn(question) => self.turn(question),
            Msg::Branch(branches) => self.branches = branches,
            Msg::Choose(equation) => self.equation = equation,
            Msg::Type(blank, text) => {
                self.typed[blank as usize] = text;
                return false;
            }
            Msg::Check => {
                self.typed_answer(props).into_iter().for_each(|answer| self.hand_in(props, &answer))
            }
            Msg::Answer(answer) => self.hand_in(props, &answer),
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Props { desk, leaf, .. } = ctx.props();
        let alert = self.rejection.as_ref().map(|rejection| {
            let refutation = rejection
                .stale
                .as_ref()
                .map(|(delta, witness)| stale_witness(desk, *leaf, delta, witness));
            ui::alert(el("p").child(math::text(&rejection.text, desk.notation))).maybe(refutation)
        });
        div("quiz stack").node_ref(&self.root).child(questions::view(self, ctx)).maybe(alert).done()
    }

    /// A rejection may come below the picker's edge, and each question replaces the control that had the focus.
    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let root = self.root.cast::<web_sys::Element>();
        if std::mem::take(&mut self.has_news)
            && let Some(picker) = root.as_ref().and_then(|root| root.parent_element())
        {
            picker.set_scroll_top(picker.scroll_height());
        }
        let root = root.filter(|_| std::mem::take(&mut self.wants_focus));
        let find = |selector| root.as_ref()?.query_selector(selector).ok()?;
        if let Some(control) = find("input, textarea").or_else(|| find("button")) {
            let _ = control.unchecked_into::<web_sys::HtmlElement>().focus();
        }
    }
}
