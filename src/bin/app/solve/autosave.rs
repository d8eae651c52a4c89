//! Work in the browser's storage. Writing waits until the click is over, but never outlasts the page.

use std::cell::{Cell, RefCell};

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use refutor::tutor::exercise::{Exercise, Saved, Standing, Work};
use refutor::tutor::shelf::{self, Recent};
use refutor::tutor::wording;
use refutor::words::counted;

use super::reader;
use crate::prelude::*;

const WORK: &str = "work/";
const RECENT: &str = "recent/";
const UNREADABLE: &str = "unreadable/";

/// Writing a tree of more steps than this takes a noticeable time, and so waits for a pause of so many milliseconds.
const SMALL: usize = 100;
const PAUSE: u32 = 700;

pub struct Autosave {
    slot: Rc<Slot>,
    timer: Option<Timeout>,
    _listeners: [EventListener; 3],
}

struct Slot {
    key: String,
    route: String,
    unwritten: RefCell<Option<(Rc<Exercise>, Rc<Work>)>>,
    failure: Cell<Option<storage::Error>>,
    tell: Callback<News>,
}

pub enum News {
    /// Another tab has gone on with the same work.
    Elsewhere,
    /// Writing has begun to fail, or works again.
    Failure(Option<storage::Error>),
}

/// The stored work is from a newer release, or damaged. It has been put aside.
pub struct Unreadable;

impl Autosave {
    pub fn new(key: &str, route: &Route, tell: Callback<News>) -> Self {
        let (key, route) = (key.to_owned(), route.hash().to_owned());
        let slot = Rc::new(Slot { key, route, unwritten: None.into(), failure: None.into(), tell });
        let [leaving, hiding, watching] = [(); 3].map(|()| slot.clone());
        let listeners = [
            EventListener::new(&browser::window(), "pagehide", move |_| leaving.write()),
            EventListener::new(&browser::document(), "visibilitychange", move |_| hiding.write()),
            storage::watch(&[WORK, &slot.key].concat(), move |_| {
                if watching.unwritten.borrow().is_none() {
                    watching.tell.emit(News::Elsewhere);
                }
            }),
        ];
        Self { slot, timer: None, _listeners: listeners }
    }

    pub fn load(&self) -> Result<Option<(Exercise, Work)>, Unreadable> {
        let Some((json, read)) = stored(&self.slot.key).zip(reader::get()) else { return Ok(None) };
        (read.json)(&json).and_then(Saved::open).map(Some).map_err(|_| {
            // The next step writes over it, so a copy is kept for a release that can read it.
            let _ = storage::save(&[UNREADABLE, &self.slot.key].concat(), &json);
            Unreadable
        })
    }

    pub fn note(&mut self, exercise: &Rc<Exercise>, work: &Rc<Work>) {
        self.slot.unwritten.replace(Some((exercise.clone(), work.clone())));
        let slot = self.slot.clone();
        let delay = if step_count(work) > SMALL { PAUSE } else { 0 };
        self.timer = Some(Timeout::new(delay, move || slot.write()));
        let (exercise, work) = (exercise.clone(), work.clone());
        browser::rescue(move || json(&exercise, &work));
    }
}

impl Drop for Autosave {
    fn drop(&mut self) {
        self.slot.write();
    }
}

impl Slot {
    fn write(&self) {
        let Some((exercise, work)) = self.unwritten.take() else { return };
        let failure = storage::save(&[WORK, &self.key].concat(), &json(&exercise, &work)).err();
        let state = match exercise.judge(&work) {
            Standing::Earned(verdict) => wording::name(verdict).to_owned(),
            Standing::NeedsProver => "Answered".to_owned(),
            _ => counted(step_count(&work), "step", "steps"),
        };
        let label = Recent::label_of(&exercise.question, settings::notation());
        let recent = Recent { time: browser::now(), route: self.route.clone(), state, label };
        // The list is a convenience, and the work itself has had its say.
        let _ = storage::save(&[RECENT, &self.key].concat(), &recent.write());
        if self.failure.replace(failure) != failure {
            self.tell.emit(News::Failure(failure));
        }
    }
}

pub fn stored(key: &str) -> Option<String> {
    storage::load(&[WORK, key].concat())
}

fn json(exercise: &Exercise, work: &Work) -> String {
    shelf::json(&Saved::new(exercise.clone(), Some(work.clone())))
}

fn step_count(work: &Work) -> usize {
    work.trees.iter().map(|tree| tree.tableau.step_count()).sum()
}

/// The exercises that have been worked on in this browser, the latest first.
pub fn recent(count: usize) -> Vec<Recent> {
    let mut latest: Vec<Recent> = Vec::new();
    for entry in storage::keys(RECENT).iter().filter_map(|key| Recent::read(&storage::load(key)?)) {
        latest.insert(latest.partition_point(|other| other.time > entry.time), entry);
        latest.truncate(count);
    }
    latest
}
