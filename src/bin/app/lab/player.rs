//! Cut elimination, one reduction at a time.

use refutor::jobs::Json;
use refutor::jobs::lab::{Lemma, OnTableau};
use refutor::kernel::Tableau;
use refutor::syntax::Sequent;
use refutor::text;
use refutor::transform::cut::{Cut, Reduction, next_cut};
use refutor::transform::subformula::is_analytic;
use refutor::tutor::exercise::{self, Exercise, Options, Saved};
use refutor::words::lab;

use super::parts::{self, Answer, Given, Run};
use super::picture;
use crate::canvas::{CanvasProps, Mark, MarkKind};
use crate::math;
use crate::prelude::*;

pub fn live(tableau: Tableau) -> Html {
    component::<Player>(Given { tableau })
}

struct Player {
    /// Each tableau so far, with the reduction that made it. The first has none, nor has one made at a stroke.
    stages: Vec<(Tableau, Option<Reduction>)>,
    run: Run,
}

#[derive(Clone)]
enum Msg {
    Ask(Lemma),
    Back,
    Restart,
    Done(Box<Answer>),
}

impl Component for Player {
    type Message = Msg;
    type Properties = Given;

    fn create(ctx: &Context<Self>) -> Self {
        Self { stages: vec![(ctx.props().tableau.clone(), None)], run: Run::Idle }
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        match message {
            Msg::Ask(_) if self.run.is_busy() || next_cut(self.tableau()).is_none() => {}
            Msg::Ask(lemma) => {
                let done = ctx.link().callback(|answer| Msg::Done(Box::new(answer)));
                self.run = Run::start(OnTableau(Json(self.tableau().clone()), lemma), done);
            }
            Msg::Back => self.keep(self.stages.len() - 1),
            Msg::Restart => self.keep(1),
            Msg::Done(answer) => {
                let mut made = self.run.finish(*answer).unwrap_or_default();
                self.stages.extend(made.tableaux.pop().map(|next| (next.0, made.reduction)));
            }
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (tableau, at_start) = (self.tableau(), self.stages.len() == 1);
        let cut = next_cut(tableau);
        // A disabled button would lose the keyboard's focus.
        let button = |label, message: Msg, idle: bool| {
            parts::sender(ctx, label, move || message.clone()).attr("aria-disabled", idle)
        };
        let controls = div("row")
            .child(
                button("Next reduction", Msg::Ask(Lemma::ReduceOneCut), cut.is_none())
                    .class("primary"),
            )
            .child(button("Eliminate all", Msg::Ask(Lemma::EliminateCuts), cut.is_none()))
            .child(button("Back", Msg::Back, at_start))
            .child(button("Start again", Msg::Restart, at_start));
        let halves = cut.iter().flat_map(|&node| tableau.children(node));
        let marks =
            halves.map(|&node| Mark { node, formula: None, kind: MarkKind::Hint }).collect();
        let tree = CanvasProps { marks: Rc::new(marks), selected: cut, ..picture::still(tableau) };
        let ways = if at_start { with_lemmas(tableau.sequent()) } else { parts::ways_on(tableau) };
        let caption =
            if cut.is_some() { "The next cut’s two sides are marked" } else { "No cut is left" };
        div("stack")
            .child(controls.maybe(self.run.notice().filter(|_| self.run.is_busy())))
            .maybe(self.run.notice().filter(|_| !self.run.is_busy()))
            .child(div("lab-account").role("status").child(self.account(cut.is_none())))
            .child(parts::captioned(caption, &parts::size(tableau), picture::view(tree)))
            .child(div("row").child(ways))
            .maybe(self.log())
            .done()
    }
}

impl Player {
    fn tableau(&self) -> &Tableau {
        &self.stages[self.stages.len() - 1].0
    }

    fn keep(&mut self, stages: usize) {
        self.stages.truncate(stages.max(1));
        self.run = Run::Idle;
    }

    fn account(&self, is_free: bool) -> El {
        let count = self.stages.len() - 1;
        let [first, last] = [0, count].map(|stage| parts::size(&self.stages[stage].0));
        let ending = is_free.then(|| match count {
            0 => text!("This tableau has no cut. Choose an example, or prove it with lemmas."),
            _ => text!(
                "**The proof is free of cuts.** It began with {}. It ends with {}.",
                first,
                last
            ),
        });
        let note = div("note").class_if(is_free && count > 0, "good");
        let note = match &self.stages[count].1 {
            Some(reduction) => {
                let (name, account) = lab::case(reduction.case);
                note.child(el("p").child(el("strong").text(format!("Reduction {count}. {name}."))))
                    .child(parts::sentence(&account))
                    .child(facts(reduction, self.tableau().sequent()))
            }
            None if is_free => note,
            None => note.child(p("Each reduction takes a cut that has no other cut below it.")),
        };
        note.maybe(ending.as_ref().map(parts::sentence))
    }

    fn log(&self) -> Option<El> {
        let row = |(number, (_, reduction)): (usize, &(Tableau, Option<Reduction>))| {
            let Reduction { case, removed, after, .. } = reduction.as_ref()?;
            let cell = |content: Html| el("td").child(content);
            let formula = math::formula(&removed.formula, settings::notation());
            let numbers = [removed.measure.degree, removed.measure.heights, after.steps];
            let words = [text(number), text(lab::case(*case).0), formula];
            Some(el("tr").children(words.into_iter().chain(numbers.map(text)).map(cell)))
        };
        let rows: Vec<_> = self.stages.iter().enumerate().filter_map(row).collect();
        let heads = ["No.", "Case", "Cut on", "Degree", "Heights", "Steps after"];
        (!rows.is_empty())
            .then(|| parts::table("The reductions so far", &heads, rows).class("lab-log"))
    }
}

/// Opens the sequent in a workspace that allows any cut.
fn with_lemmas(sequent: &Sequent) -> El {
    let options = Options { cut: exercise::Cut::Any, ..Options::default() };
    let saved = Saved::new(Exercise { options, ..sequent.clone().into() }, None);
    ui::button("Prove it with lemmas of your own", move || router::go(&saved.route()))
}

fn facts(Reduction { removed, left, before, after, .. }: &Reduction, root: &Sequent) -> El {
    let cut = |Cut { formula, measure }: &Cut| {
        let words = text!("{}: degree {}, heights {}", formula, measure.degree, measure.heights);
        let analytic = is_analytic(root, formula).then(|| span("badge").text("analytic"));
        el("dd").child(math::text(&words, settings::notation())).text(" ").maybe(analytic)
    };
    el("dl")
        .class("lab-facts")
        .child(el("dt").text("The cut"))
        .child(cut(removed))
        .child(el("dt").text("In its place"))
        .children(left.iter().map(cut))
        .maybe(left.is_empty().then(|| el("dd").text("no cut")))
        .child(el("dt").text("Size"))
        .child(el("dd").text(format!("{} steps before, {} after", before.steps, after.steps)))
}
