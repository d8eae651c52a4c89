//! Watching the paper's fair construction, with its queue on show. The student's own tree is left alone.

use gloo::timers::callback::Timeout;
use refutor::kernel::Tableau;
use refutor::limits::MAX_WATCHED_STEPS;
use refutor::search::fair::{Construction, Obligation, Queue, Strategy};
use refutor::syntax::Notation;
use refutor::words::fair as say;

use crate::canvas::{self, CanvasProps, Mark, MarkKind};
use crate::math;
use crate::prelude::*;
use crate::workspace::Desk;

const STRATEGIES: [Strategy; 2] = [Strategy::Fifo, Strategy::Priority];
const PAUSE_MS: u32 = 800;
const MOST_LISTED: usize = 12;

pub fn dialog(desk: &Desk, close: Callback<()>) -> Html {
    let tableau = desk.session.tableau();
    let root = Tableau::with_convention(tableau.sequent().clone(), tableau.convention());
    let watch = component::<Watch>(Props { root, notation: desk.notation });
    ui::dialog("The fair construction", move || close.emit(()), watch)
}

#[derive(Properties, PartialEq)]
struct Props {
    root: Tableau,
    notation: Notation,
}

#[derive(Clone, Copy)]
enum Msg {
    Choose(usize),
    Step,
    Back,
    Toggle,
    Tick,
}

struct Watch {
    strategy: usize,
    now: Construction,
    earlier: Vec<Construction>,
    timer: Option<Timeout>,
}

impl Watch {
    fn start(root: &Tableau, strategy: usize) -> Self {
        let now = Construction::new(root.clone(), STRATEGIES[strategy]);
        Self { strategy, now, earlier: Vec::new(), timer: None }
    }

    fn can_step(&self) -> bool {
        self.now.turn().is_some() && self.earlier.len() < MAX_WATCHED_STEPS
    }

    fn step(&mut self) {
        let before = self.now.clone();
        if self.can_step() && self.now.step().is_some() {
            self.earlier.push(before);
        }
    }

    fn queue(&self, queue: &Queue, notation: Notation) -> El {
        let rounds = STRATEGIES[self.strategy] == Strategy::Priority;
        let items = queue.obligations().take(MOST_LISTED).enumerate().map(|(index, obligation)| {
            let (formula, term) = match obligation {
                Obligation::Reduce(formula) => (formula, None),
                Obligation::Instantiate(formula, term) => (formula, Some(term)),
            };
            el("li")
                .class_if(rounds && index == queue.in_this_round(), "next-round")
                .child(span("badge").text(say::family(formula)))
                .child(math::text(&say::obligation(formula, term), notation))
        });
        let more = queue.obligations().count().saturating_sub(MOST_LISTED);
        div("")
            .child(el("ol").class("queue").label("Queue").children(items))
            .maybe((more > 0).then(|| p(format_args!("and {more} more")).class("muted")))
    }
}

impl Component for Watch {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        Self::start(&ctx.props().root, 0)
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        let was_playing = self.timer.take().is_some();
        match message {
            Msg::Choose(strategy) => *self = Self::start(&ctx.props().root, strategy),
            Msg::Step => self.step(),
            Msg::Back => self.earlier.pop().into_iter().for_each(|earlier| self.now = earlier),
            Msg::Toggle if was_playing => {}
            Msg::Toggle | Msg::Tick => {
                self.step();
                let link = ctx.link().clone();
                self.timer = self
                    .can_step()
                    .then(|| Timeout::new(PAUSE_MS, move || link.send_message(Msg::Tick)));
            }
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (notation, tableau, turn) = (ctx.props().notation, self.now.tableau(), self.now.turn());
        let button = |label: &str, message: Msg, is_possible: bool| {
            let link = ctx.link().clone();
            ui::button(label, move || link.send_message(message))
                .attr("aria-disabled", !is_possible)
        };
        let link = ctx.link().clone();
        let choose = move |strategy| link.send_message(Msg::Choose(strategy));
        let controls = div("row")
            .child(ui::tabs(
                "Strategy",
                &["First in, first out", "By priority"],
                self.strategy,
                choose,
            ))
            .child(span("spacer"))
            .child(button("Back", Msg::Back, !self.earlier.is_empty()))
            .child(button(
                if self.timer.is_some() { "Pause" } else { "Play" },
                Msg::Toggle,
                self.can_step(),
            ))
            .child(button("Step", Msg::Step, self.can_step()).class("primary"));
        let marks = turn.and_then(|(node, queue)| {
            let (Obligation::Reduce(formula) | Obligation::Instantiate(formula, _)) =
                queue.obligations().next()?;
            Some(Mark { node, formula: Some(formula.clone()), kind: MarkKind::Hint })
        });
        let tree = canvas::view(CanvasProps {
            notation,
            selected: turn
                .map(|(leaf, _)| leaf)
                .or(tableau.completed_leaf())
                .or(tableau.nodes().last()),
            marks: Rc::new(marks.into_iter().collect()),
            readonly: true,
            ..CanvasProps::new(tableau.clone())
        });
        let standing = say::standing(tableau, turn.is_some(), self.can_step());
        let side = div("stack")
            .child(p(standing).attr("aria-live", "polite"))
            .maybe(turn.map(|(_, queue)| self.queue(queue, notation)));
        div("watch wide stack")
            .child(controls)
            .child(p(say::strategy(STRATEGIES[self.strategy])).class("muted"))
            .child(div("watch-stage").child(div("watch-tree").child(tree)).child(side))
            .done()
    }
}
