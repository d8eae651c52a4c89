//! The five structural lemmas, each a small form over a tableau before and after.

use refutor::jobs::Json;
use refutor::jobs::lab::{Lemma, OnTableau, leaves_with_pairs};
use refutor::kernel::{NodeId, Rule, Tableau};
use refutor::syntax::{Formula, Name, Sequent, Term, read};
use refutor::text;
use refutor::transform::subformula::degree;
use refutor::transform::{Size, lemmas};
use refutor::words::Text;

use super::parts::{self, Answer, Run};
use crate::field::{self, Takes};
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Closure,
    Renaming,
    Substitution,
    Weakening,
    Inversion,
}

pub fn closure(tableau: Tableau) -> Html {
    component::<Bench>(Props { kind: Kind::Closure, tableau })
}

pub fn renaming(tableau: Tableau) -> Html {
    component::<Bench>(Props { kind: Kind::Renaming, tableau })
}

pub fn substitution(tableau: Tableau) -> Html {
    component::<Bench>(Props { kind: Kind::Substitution, tableau })
}

pub fn weakening(tableau: Tableau) -> Html {
    component::<Bench>(Props { kind: Kind::Weakening, tableau })
}

pub fn inversion(tableau: Tableau) -> Html {
    component::<Bench>(Props { kind: Kind::Inversion, tableau })
}

#[derive(Properties, PartialEq)]
struct Props {
    kind: Kind,
    tableau: Tableau,
}

/// What a lemma can be applied to.
enum Target {
    /// With the number of its δ step's node, and that step in words.
    Witness(usize, Name, Text),
    Constant(Name),
    Formula(Formula),
}

struct Bench {
    targets: Vec<Target>,
    chosen: usize,
    before: Tableau,
    after: Vec<Tableau>,
    run: Run,
}

enum Msg {
    Choose(usize),
    /// With the text of the form's field, if it has one.
    Apply(Option<String>),
    Done(Answer),
}

fn targets(kind: Kind, tableau: &Tableau) -> Vec<Target> {
    match kind {
        Kind::Closure | Kind::Weakening => Vec::new(),
        Kind::Renaming => {
            let numbering = tableau.numbering();
            let witnesses = lemmas::witnesses(tableau).into_iter();
            let target = |(node, name)| {
                let step = numbering.step_that_made(*tableau.children(node).first()?);
                let step = text!("for {} in step {}", tableau.action(node)?.formula(), step);
                Some(Target::Witness(numbering.number(node), name, step))
            };
            witnesses.filter_map(target).collect()
        }
        Kind::Substitution => {
            let signature = tableau.sequent().signature();
            let constants = signature.constants().filter(|name| !name.is_a0());
            constants.cloned().map(Target::Constant).collect()
        }
        Kind::Inversion => {
            let block = tableau.branch(NodeId::ROOT).block();
            block.filter(|formula| !formula.is_literal()).cloned().map(Target::Formula).collect()
        }
    }
}

impl Component for Bench {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let Props { kind, tableau } = ctx.props();
        let (targets, before) = (targets(*kind, tableau), tableau.clone());
        Self { targets, chosen: 0, before, after: Vec::new(), run: Run::Idle }
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        match message {
            Msg::Choose(index) => self.chosen = index,
            Msg::Apply(typed) => {
                self.after.clear();
                self.before = ctx.props().tableau.clone();
                self.run = match self.lemma(ctx.props().kind, typed.as_deref()) {
                    Ok(lemma) => {
                        let job = OnTableau(Json(self.before.clone()), lemma);
                        Run::start(job, ctx.link().callback(Msg::Done))
                    }
                    Err(why) => Run::Failed(why),
                };
            }
            Msg::Done(answer) => {
                let made = self.run.finish(answer).unwrap_or_default();
                self.after = made.tableaux.into_iter().map(|tableau| tableau.0).collect();
            }
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let captions: &[_] = if self.after.len() == 2 {
            &["After: left half", "After: right half"]
        } else {
            &["After"]
        };
        let after = self.after.iter().zip(captions).map(|(after, name)| parts::result(name, after));
        let before = parts::figure("Before", &self.before);
        let account = (!self.after.is_empty()).then(|| self.account(ctx.props().kind));
        div("stack")
            .child(self.form(ctx))
            .maybe(self.run.notice())
            .child(div("").role("status").maybe(account))
            .child(div("lab-figures").child(before).children(after))
            .done()
    }
}

impl Bench {
    /// The lemma that the form asks for. Generalized closure on a typed formula starts from a root of its own.
    fn lemma(&mut self, kind: Kind, typed: Option<&str>) -> Result<Lemma, Text> {
        let known = self.before.sequent().signature();
        let (text, unread) = (typed.unwrap_or_default(), |error: _| Text::from(format!("{error}")));
        let term = || read::term(text, &known).map(|reading| reading.value).map_err(unread);
        Ok(match self.targets.get(self.chosen) {
            Some(Target::Witness(node, ..)) => {
                let term: Term = term()?;
                let name = term.as_constant().cloned();
                Lemma::Rename(
                    *node,
                    name.ok_or(text!("A witness is a plain name, and {} is not.", term))?,
                )
            }
            Some(Target::Constant(name)) => Lemma::Substitute(name.clone(), term()?),
            Some(Target::Formula(formula)) => {
                Lemma::Invert(formula.clone(), typed.map(|_| term()).transpose()?)
            }
            None if kind == Kind::Weakening => {
                Lemma::Weaken(read::list_in(text, &known).map_err(unread)?.value)
            }
            None if typed.is_some() => {
                let theta = read::formula(text, &known).map_err(unread)?.value;
                self.before = Tableau::new(Sequent::new(vec![theta.clone()], vec![theta]));
                Lemma::Close
            }
            None => Lemma::Close,
        })
    }

    fn form(&self, ctx: &Context<Self>) -> El {
        let Props { kind, tableau } = ctx.props();
        let known = tableau.sequent().signature();
        let input = |label, takes, value: &'static str, action: &'static str| {
            field::view(field::Props {
                value: value.into(),
                action: action.into(),
                on_submit: ctx.link().callback(|typed| Msg::Apply(Some(typed))),
                ..field::Props::new(label, takes)
            })
        };
        let button = |label| parts::sender(ctx, label, || Msg::Apply(None)).class("primary");
        let form = div("lab-form");
        match (kind, self.targets.get(self.chosen)) {
            (Kind::Closure, _) => {
                let close = button("Close the leaves");
                let other = input("Formula θ", Takes::Formula(known), "", "Close it");
                if leaves_with_pairs(tableau).is_empty() {
                    let why = p("No open leaf here holds a formula together with its negation.");
                    return div("stack").child(why).child(form.child(other));
                }
                let more = el("details").child(el("summary").text("Try any other formula"));
                div("stack").child(close).child(more.child(form.child(other)))
            }
            (Kind::Weakening, _) => {
                form.child(input("Formulae to add", Takes::List(known), "Q(b)", "Weaken"))
            }
            (Kind::Renaming, None) => p("This tableau has no δ step, and so no witness to rename."),
            (Kind::Substitution, None) => p("The root of this tableau has no constant to replace."),
            (Kind::Inversion, None) => p("The root of this tableau holds only literals."),
            (_, Some(Target::Witness(..))) => (form.child(self.choice(ctx, "Witness")))
                .child(input("New name", Takes::Term(known), "w", "Rename")),
            (_, Some(Target::Constant(_))) => (form.child(self.choice(ctx, "Constant")))
                .child(input("Term to put for it", Takes::Term(known), "b", "Substitute")),
            (_, Some(Target::Formula(formula))) => {
                let on_term =
                    Rule::of(formula).is_some_and(|rule| rule.is_gamma() || rule.is_delta());
                form.child(self.choice(ctx, "Formula")).child(match on_term {
                    true => input("Term", Takes::Term(known), "a", "Invert"),
                    false => button("Invert").done(),
                })
            }
        }
    }

    fn choice(&self, ctx: &Context<Self>, label: &str) -> El {
        let label_of = |target: &Target| match target {
            Target::Witness(_, name, step) => text!("{},", name).and(step),
            Target::Constant(name) => text!("{}", name),
            Target::Formula(formula) => text!("{}", formula),
        };
        let notation = settings::notation();
        let labels: Vec<_> = self.targets.iter().map(|one| label_of(one).text(notation)).collect();
        let choose = ctx.link().callback(Msg::Choose);
        ui::field(label, ui::select(&labels, self.chosen, move |index| choose.emit(index)))
    }

    fn account(&self, kind: Kind) -> El {
        let before = Size::of(&self.before).height;
        let after: Vec<_> = self.after.iter().map(|after| Size::of(after).height).collect();
        let mut words = text!("**Height {} before, {} after.**", before, Text::list(&after, "and"));
        if kind == Kind::Closure {
            let pairs = leaves_with_pairs(&self.before);
            let most = pairs.iter().map(|(_, formula)| degree(formula)).max().unwrap_or(0);
            words = words.and(&text!("Degree {} allows {} more.", most, 2 * most));
        }
        ui::note(parts::sentence(&words.and(&text!("The kernel has checked each step."))))
            .class("good")
    }
}
