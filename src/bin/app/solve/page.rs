//! The page: a workspace, its saving, and the notices above it.

use refutor::syntax::read::Warning;
use refutor::tutor::exercise::{Exercise, Work};
use refutor::tutor::shelf::{self, Recent};

use super::address::{self, Opened, Unopened};
use super::autosave::{Autosave, News, Unreadable};
use super::reader;
use crate::prelude::*;
use crate::workspace;

pub fn view(route: Route) -> Html {
    mount(Props { route, exercise: None, on_work: Callback::noop() })
}

/// The page for an exercise that the address does not hold, as in the course.
pub fn embedded(route: &Route, exercise: Exercise, on_work: OnWork) -> Html {
    mount(Props { route: route.clone(), exercise: Some(exercise), on_work })
}

fn mount(props: Props) -> Html {
    list([keyed::<Solve>(props.route.clone().hash(), props)])
}

/// Hears of the work as it is found in storage, and after each change.
type OnWork = Callback<(Rc<Exercise>, Rc<Work>)>;

#[derive(PartialEq, Properties)]
struct Props {
    route: Route,
    exercise: Option<Exercise>,
    on_work: OnWork,
}

struct Solve(Result<Sitting, Unopened>);

struct Sitting {
    link: Opened,
    exercise: Rc<Exercise>,
    work: Rc<Work>,
    autosave: Autosave,
    notice: Option<Notice>,
    failure: Option<storage::Error>,
}

enum Notice {
    /// The link brings work, and the student has gone on from it before.
    WentOn,
    Unreadable,
}

enum Msg {
    Work(Rc<Work>),
    Exercise(Rc<Exercise>),
    Storage(News),
    BackToLink,
    Dismiss,
    Reopen,
}

impl Component for Solve {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let Props { route, exercise, on_work } = ctx.props();
        Self(address::open(route, exercise.as_ref()).map(|link| {
            let mut sitting = Sitting {
                exercise: link.exercise.clone(),
                work: link.work.clone(),
                autosave: Autosave::new(&link.key, route, ctx.link().callback(Msg::Storage)),
                notice: None,
                failure: None,
                link,
            };
            sitting.load();
            on_work.emit((sitting.exercise.clone(), sitting.work.clone()));
            if sitting.link.brings_work && sitting.work != sitting.link.work {
                sitting.notice = Some(Notice::WentOn);
            }
            router::set_title(&Recent::label_of(&sitting.exercise.question, settings::notation()));
            sitting
        }))
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        let Ok(sitting) = &mut self.0 else {
            *self = <Self as Component>::create(ctx);
            return true;
        };
        // The workspace has drawn its own changes already.
        let is_drawn = matches!(message, Msg::Work(_) | Msg::Exercise(_));
        let is_change = is_drawn || matches!(message, Msg::BackToLink);
        match message {
            Msg::Work(work) => sitting.work = work,
            Msg::Exercise(exercise) => sitting.exercise = exercise,
            Msg::Storage(News::Elsewhere) if reader::get().is_none() => {
                self.0 = Err(Unopened::Waiting);
                return true;
            }
            Msg::Storage(News::Elsewhere) => sitting.load(),
            Msg::Reopen => {}
            Msg::Storage(News::Failure(failure)) => sitting.failure = failure,
            Msg::BackToLink => {
                sitting.exercise = Rc::new((*sitting.link.exercise).clone());
                sitting.work = Rc::new((*sitting.link.work).clone());
                sitting.notice = None;
            }
            Msg::Dismiss => (sitting.notice, sitting.link.warnings) = (None, Vec::new()),
        }
        if is_change {
            sitting.autosave.note(&sitting.exercise, &sitting.work);
            ctx.props().on_work.emit((sitting.exercise.clone(), sitting.work.clone()));
        }
        !is_drawn
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let sitting = match &self.0 {
            Ok(sitting) => sitting,
            Err(unopened) => {
                return address::apology(unopened, ctx.link().callback(|()| Msg::Reopen));
            }
        };
        let Props { route, exercise, .. } = ctx.props();
        let typed = shelf::written_text(route.hash())
            .or_else(|| shelf::written(&sitting.exercise.question, settings::notation()));
        let workspace = workspace::view(workspace::Props {
            typed: typed.filter(|_| exercise.is_none()).map(Into::into),
            work: sitting.work.clone(),
            on_change: ctx.link().callback(Msg::Work),
            on_options: ctx.link().callback(Msg::Exercise),
            ..workspace::Props::new(sitting.exercise.clone())
        });
        div("solve").child(sitting.notices(ctx)).child(workspace).done()
    }
}

impl Sitting {
    fn load(&mut self) {
        match self.autosave.load() {
            Ok(Some((exercise, work))) => {
                (self.exercise, self.work) = (exercise.into(), work.into())
            }
            Ok(None) => {}
            Err(Unreadable) => self.notice = Some(Notice::Unreadable),
        }
    }

    fn notices(&self, ctx: &Context<Solve>) -> El {
        let sender = |message: fn() -> Msg| {
            let link = ctx.link().clone();
            move || link.send_message(message())
        };
        let line = |words: &str, buttons: Html| {
            let dismiss = ui::icon_button(Icon::Close, "Dismiss", sender(|| Msg::Dismiss));
            div("notice").child(p(words)).child(buttons).child(dismiss.class("quiet"))
        };
        let warning = |warning: &Warning| {
            let mends = warning.mends.iter().map(|mend| {
                let route = shelf::written_route(&mend.text);
                ui::button(&mend.label, move || router::replace(&route))
            });
            line(&warning.message, list(mends)).class("warn")
        };
        let notice = self.notice.as_ref().map(|notice| match notice {
            Notice::WentOn => line(
                "You have gone on from this link before, and this is where you left off.",
                ui::button("Go back to the link’s own work", sender(|| Msg::BackToLink)).done(),
            ),
            Notice::Unreadable => line(
                "The work saved for this exercise is damaged, or comes from a newer Refutor. It has \
                 been put aside, and the exercise starts afresh.",
                nothing(),
            ),
        });
        div("solve-notices")
            .attr("aria-live", "polite")
            .children(self.link.warnings.iter().map(warning))
            .maybe(notice)
            .maybe(self.failure.map(|failure| div("notice").class("bad").child(p(failure))))
    }
}
