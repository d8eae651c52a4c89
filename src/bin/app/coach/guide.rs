//! Answers the panel's requests. It keeps the plan, and drops whatever a change to the work has made stale.

use gloo::timers::callback::Timeout;
use refutor::analysis::needed;
use refutor::jobs::Json;
use refutor::jobs::coaching::{FindPar, MakePlan};
use refutor::kernel::{Status, Step};
use refutor::tutor::exercise::{Saved, Work};
use refutor::tutor::hint::{Aim, Focus, Hint, Plan, routine_steps};
use refutor::tutor::practice::check_completed;
use refutor::tutor::session::Action;
use refutor::words::{Text, hint as say};

use super::playback::Playback;
use super::{Request, editor, hint, watch};
use crate::math;
use crate::prelude::*;
use crate::workspace::{self, Desk};

pub fn view(desk: Desk, requests: Vec<Request>) -> Html {
    component::<Guide>(Props { desk, requests })
}

#[derive(Properties, PartialEq)]
pub struct Props {
    desk: Desk,
    requests: Vec<Request>,
}

pub enum Msg {
    Ask(Request),
    Planned(Result<Option<Plan>, worker::Failure>),
    Par(Result<Option<usize>, worker::Failure>),
    /// Plays the next steps, or all that are left.
    Play {
        to_the_end: bool,
    },
    Follow,
    Dismiss,
}

enum State {
    Idle,
    /// A hint will open at `stage`, since each press counts, also while the search runs.
    Searching {
        request: Request,
        stage: usize,
        _task: worker::Task,
    },
    Hinting {
        hint: Hint,
        stage: usize,
    },
    /// With no timer, it waits for its last steps to arrive in the tree.
    Playing {
        request: Request,
        playback: Playback,
        timer: Option<Timeout>,
    },
    Saying(Text),

    Editing,
    Watching,
}

pub struct Guide {
    state: State,
    plan: Option<Plan>,
    /// The work that the state is about.
    basis: Rc<Work>,
    answered: usize,
    /// Whether this request has made steps already, so that more belong to the same undo.
    has_played: bool,
}

impl Component for Guide {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let basis = ctx.props().desk.session.work().clone();
        let mut guide =
            Self { state: State::Idle, plan: None, basis, answered: 0, has_played: false };
        guide.take_requests(ctx);
        guide
    }

    fn changed(&mut self, ctx: &Context<Self>, old: &Props) -> bool {
        let session = &ctx.props().desk.session;
        let is_other_exercise = !Rc::ptr_eq(session.exercise(), old.desk.session.exercise());
        let has_moved = !is_same(&self.basis, session.work());
        self.basis = session.work().clone();
        match &self.state {
            _ if is_other_exercise => {
                self.plan = None;
                self.enter(ctx, State::Idle);
            }
            State::Playing { playback, timer: None, .. } if playback.has_arrived(session) => {
                self.play_on(ctx)
            }
            State::Playing { playback, .. }
                if playback.tree() != session.tree() && playback.has_begun() =>
            {
                self.enter(ctx, State::Idle);
            }
            _ if has_moved => self.enter(ctx, State::Idle),
            _ => {}
        }
        self.take_requests(ctx);
        true
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        let desk = &ctx.props().desk;
        match (message, &mut self.state) {
            (Msg::Ask(request), _) => self.ask(ctx, request),
            (Msg::Planned(Ok(plan)), &mut State::Searching { request, stage, .. }) => {
                self.use_plan(ctx, plan, request, stage);
            }
            (Msg::Par(Ok(par)), State::Searching { .. }) => self.show_par(ctx, par),
            (Msg::Planned(Err(failure)) | Msg::Par(Err(failure)), State::Searching { .. }) => {
                self.refuse(ctx, failure.to_string().into());
            }
            (Msg::Play { to_the_end }, State::Playing { playback, timer: timer @ Some(_), .. }) => {
                *timer = None;
                let joined = std::mem::replace(&mut self.has_played, true);
                act(desk, Action::Extend { steps: playback.next(to_the_end), joined });
            }
            (Msg::Follow, State::Hinting { hint, .. }) => {
                let actions = hint.actions();
                self.enter(ctx, State::Idle);
                actions.into_iter().for_each(|action| act(desk, action));
            }
            (Msg::Dismiss, _) => self.enter(ctx, State::Idle),
            _ => {}
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let (desk, link) = (&ctx.props().desk, ctx.link());
        let button = |label: &str, message: fn() -> Msg| {
            let link = link.clone();
            ui::button(label, move || link.send_message(message())).class("small")
        };
        let stop = || button("Stop", || Msg::Dismiss);
        let words = |words| el("p").child(math::text(words, desk.notation));
        let card = div("card coach-card stack");
        let close = || link.callback(|()| Msg::Dismiss);
        // A dialog speaks for itself, so the live region around it must not read out each change.
        let unspoken = |dialog| div("").attr("aria-live", "off").child(dialog).done();
        match &self.state {
            State::Idle => nothing(),
            State::Searching { .. } => card
                .child(div("row").child(ui::busy("Searching…").class("spacer")).child(stop()))
                .done(),
            State::Hinting { hint, stage } => hint::card(desk, hint, *stage, link),
            State::Playing { playback, .. } => {
                let skip = button("Skip to the end", || Msg::Play { to_the_end: true });
                card.child(playback.progress()).child(div("row").child(skip).child(stop())).done()
            }
            State::Saying(text) => {
                card.child(words(text)).child(button("Dismiss", || Msg::Dismiss)).done()
            }

            State::Editing => unspoken(editor::dialog(desk, None, close())),
            State::Watching => unspoken(watch::dialog(desk, close())),
        }
    }
}

impl Guide {
    fn take_requests(&mut self, ctx: &Context<Self>) {
        let requests = &ctx.props().requests;
        let fresh = requests.iter().skip(std::mem::replace(&mut self.answered, requests.len()));
        fresh.for_each(|&request| ctx.link().send_message(Msg::Ask(request)));
    }

    /// Leaving a state stops its search or its timer.
    fn enter(&mut self, ctx: &Context<Self>, state: State) {
        let desk = &ctx.props().desk;
        match (&self.state, &state) {
            (_, State::Hinting { hint, stage }) => hint::point(desk, hint, *stage),
            (State::Hinting { .. }, _) => desk.send.emit(workspace::Msg::Marks(Vec::new())),
            _ => {}
        }
        self.state = state;
    }

    /// The workspace shows it, so that the page never has two alerts.
    fn refuse(&mut self, ctx: &Context<Self>, why: Text) {
        self.enter(ctx, State::Idle);
        ctx.props().desk.send.emit(workspace::Msg::Refuse(why));
    }

    fn ask(&mut self, ctx: &Context<Self>, request: Request) {
        let desk = &ctx.props().desk;
        let session = &desk.session;
        self.has_played = false;
        match (request, &mut self.state) {
            (Request::Hint, State::Searching { request: Request::Hint, stage, .. }) => *stage += 1,
            (Request::Hint, State::Hinting { hint, stage }) => {
                let (hint, stage) = (hint.clone(), *stage + 1);
                self.enter(ctx, State::Hinting { hint, stage });
            }
            (Request::Hint, _) => match self.known_hint(desk) {
                Some(hint) => self.give(ctx, hint, 0),
                None => self.search(ctx, request),
            },
            (Request::Solution | Request::FinishBranch, _) => {
                let is_finished = session.undeclared().contains(&session.selected());
                match Hint::at_hand(session.exercise(), session.work(), Focus::of(&desk.session)) {
                    Some(hint) if is_finished && request == Request::FinishBranch => {
                        self.give(ctx, hint, usize::MAX)
                    }
                    Some(hint) if session.tableau().status() != Status::Unfinished => {
                        self.give(ctx, hint, usize::MAX)
                    }
                    _ => self.search(ctx, request),
                }
            }
            (Request::Routine, _) => match routine_steps(session.tableau()) {
                steps if steps.is_empty() => self.enter(ctx, State::Saying(say::no_routine())),
                steps => self.play(ctx, request, session.tree(), steps),
            },
            (Request::Par, _) => {
                let (job, link) =
                    (FindPar(session.tableau().sequent().clone()), ctx.link().clone());
                let _task = worker::run(job, move |answer| link.send_message(Msg::Par(answer)));
                self.enter(ctx, State::Searching { request, stage: 0, _task });
            }
            (Request::Model, _) => self.enter(ctx, State::Editing),
            (Request::Watch, _) => self.enter(ctx, State::Watching),
            (Request::DeclareCompleted, _) => self.declare_completed(ctx),
        }
    }

    fn declare_completed(&mut self, ctx: &Context<Self>) {
        let desk = &ctx.props().desk;
        let Some(leaf) = desk.session.leaf() else { return };
        match check_completed(desk.session.tableau().branch(leaf)) {
            Ok(()) => act(desk, Action::Declare(leaf)),
            Err(slip) => {
                self.refuse(ctx, slip.explain());
                act(desk, Action::Slip(slip.name().into()));
            }
        }
    }

    fn known_hint(&self, desk: &Desk) -> Option<Hint> {
        let (exercise, work) = (desk.session.exercise(), desk.session.work());
        Hint::at_hand(exercise, work, Focus::of(&desk.session))
            .or_else(|| self.plan.as_ref()?.hint(exercise, work, Focus::of(&desk.session)))
    }

    fn give(&mut self, ctx: &Context<Self>, hint: Hint, stage: usize) {
        if !matches!(hint, Hint::Done | Hint::Stuck(_)) {
            act(&ctx.props().desk, Action::Hinted);
        }
        self.enter(ctx, State::Hinting { hint, stage });
    }

    fn search(&mut self, ctx: &Context<Self>, request: Request) {
        let (session, link) = (&ctx.props().desk.session, ctx.link().clone());
        let (tree, node) =
            (session.tree(), session.tableau().numbering().number(session.selected()));
        let aim = if request == Request::FinishBranch {
            Aim::Branch { tree, node }
        } else {
            Aim::Exercise { tree, node }
        };
        let saved =
            Json(Saved::new((**session.exercise()).clone(), Some((**session.work()).clone())));
        let _task = worker::run(MakePlan { saved, aim }, move |answer| {
            link.send_message(Msg::Planned(answer.map(|plan| plan.0)))
        });
        self.enter(ctx, State::Searching { request, stage: 0, _task });
    }

    fn use_plan(
        &mut self,
        ctx: &Context<Self>,
        plan: Option<Plan>,
        request: Request,
        stage: usize,
    ) {
        let session = &ctx.props().desk.session;
        let Some(plan) = plan else { return self.enter(ctx, State::Saying(say::done())) };
        let steps = plan.steps(&session.work().trees[plan.tree()].tableau);
        if request != Request::Hint && !steps.is_empty() {
            if !self.has_played {
                act(&ctx.props().desk, Action::Solved);
            }
            return self.play(ctx, request, plan.tree(), steps);
        }
        let hint = plan.hint(session.exercise(), session.work(), Focus::of(session));
        // A plan for one branch would mislead the hints for the whole.
        self.plan = (request != Request::FinishBranch).then_some(plan).or(self.plan.take());
        self.give(
            ctx,
            hint.unwrap_or(Hint::Done),
            if request == Request::Hint { stage } else { usize::MAX },
        );
    }

    fn play(&mut self, ctx: &Context<Self>, request: Request, tree: usize, steps: Vec<Step>) {
        let desk = &ctx.props().desk;
        if tree != desk.session.tree() {
            act(desk, Action::ShowTree(tree));
        }
        let playback =
            Playback::new(tree, desk.session.work().trees[tree].tableau.step_count(), steps);
        self.enter(ctx, State::Playing { request, playback, timer: Some(tick(ctx, 0)) });
    }

    /// The steps last sent are in the tree.
    fn play_on(&mut self, ctx: &Context<Self>) {
        let State::Playing { request, playback, timer } = &mut self.state else { return };
        if !playback.is_over() {
            *timer = Some(tick(ctx, Playback::PAUSE_MS));
            return;
        }
        let (request, session) = (*request, &ctx.props().desk.session);
        if request == Request::Solution
            && session.exercise().judge(session.work()).shown().is_none()
        {
            self.search(ctx, request);
        } else if request != Request::Routine && session.findings()[session.tree()] == Some(true) {
            self.ask(ctx, Request::Par);
        } else {
            self.enter(ctx, State::Idle);
        }
    }

    fn show_par(&mut self, ctx: &Context<Self>, par: Option<usize>) {
        let desk = &ctx.props().desk;
        let tableau = desk.session.tableau();
        let Some(needed) = needed(tableau) else { return self.enter(ctx, State::Idle) };
        let needless: Vec<_> = tableau
            .nodes()
            .filter(|id| !tableau.is_leaf(*id) && !needed.steps.contains(id))
            .collect();
        self.enter(ctx, State::Saying(say::par(tableau.step_count(), needless.len(), par)));
        desk.send.emit(workspace::Msg::Grey(needless));
    }
}

fn act(desk: &Desk, action: Action) {
    desk.send.emit(workspace::Msg::Act(action));
}

fn tick(ctx: &Context<Guide>, delay: u32) -> Timeout {
    let link = ctx.link().clone();
    Timeout::new(delay, move || link.send_message(Msg::Play { to_the_end: false }))
}

/// Whether nothing has changed but the counts of slips and help.
fn is_same(old: &Work, new: &Work) -> bool {
    let same_trees = old.trees.iter().zip(&new.trees).all(|(old, new)| {
        old.tableau.is_same(&new.tableau) && old.declared == new.declared && old.model == new.model
    });
    same_trees && old.verdict == new.verdict
}
