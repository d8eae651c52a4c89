//! A student who does nothing but follow hints.

use std::rc::Rc;

use super::{Aim, Focus, Hint, Plan};
use crate::tutor::exercise::{Exercise, Work};
use crate::tutor::session::Session;

/// Where following hints has led.
#[derive(Clone, Debug)]
pub struct Followed {
    pub work: Work,
    /// Each hint in turn. The last is [`Hint::Done`] or [`Hint::Stuck`], unless one could not be had or followed.
    pub hints: Vec<Hint>,
    /// How often a plan had to be made.
    pub plans: usize,
}

/// Asks for a hint and does as it says, in a session like the page's, until there is nothing more to do.
pub fn follow(exercise: &Exercise, work: Work, effort: u64) -> Followed {
    let (mut hints, mut plans, mut plan) = (Vec::new(), 0, None::<Plan>);
    let Some(mut session) = Session::new(Rc::new(exercise.clone()), &work) else {
        return Followed { work, hints, plans };
    };
    loop {
        let (work, focus) = (session.work(), Focus::of(&session));
        let hint = Hint::at_hand(exercise, work, focus)
            .or_else(|| plan.as_ref()?.hint(exercise, work, focus))
            .or_else(|| {
                let node = session.tableau().numbering().number(focus.node);
                plans += 1;
                plan = Plan::make(exercise, work, Aim::Exercise { tree: focus.tree, node }, effort);
                plan.as_ref()?.hint(exercise, work, focus)
            });
        let actions = hint.as_ref().map(Hint::actions).unwrap_or_default();
        hints.extend(hint);
        if actions.is_empty() || actions.into_iter().any(|action| session.act(action).is_err()) {
            return Followed { work: (**session.work()).clone(), hints, plans };
        }
    }
}
