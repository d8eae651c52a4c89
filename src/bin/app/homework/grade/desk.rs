//! The gradebook's state, and all that can happen to it.

use refutor::homework::grading::{Change, Gradebook, Paper, Review, Roster, Row};
use refutor::homework::{Assignment, file_name};
use refutor::jobs::Json;
use refutor::jobs::grading::{Feedback, Grade};

use super::layout;
use super::pile::Pile;
use super::table::Listing;
use crate::homework::parts;
use crate::homework::store::Shelf;
use crate::prelude::*;

pub fn view(draft: &Rc<Assignment>) -> Html {
    component::<Desk>(Props { draft: draft.clone(), review: Shelf::Review.load(&draft.id) })
}

#[derive(Properties, PartialEq)]
pub struct Props {
    draft: Rc<Assignment>,
    review: Option<String>,
}

pub struct Desk {
    pub pile: Pile,
    pub review: Review,
    pub book: Gradebook,
    pub listing: Listing,
    pub shows_class: bool,
    pub open: Option<Cell>,
    /// A saved review that would replace changes made here, until the instructor agrees.
    pub offered: Option<Review>,
    pub running: Option<Running>,
    pub error: Option<String>,
    /// Files that came while others were being graded.
    waiting: Vec<(String, Vec<u8>)>,
    send: Callback<Msg>,
}

pub struct Running {
    pub name: &'static str,
    pub done: usize,
    pub total: usize,
    _task: worker::Task,
}

/// One student's answer to one exercise.
#[derive(Clone, PartialEq)]
pub struct Cell {
    student: String,
    paper: Option<usize>,
    pub exercise: usize,
}

impl Cell {
    pub fn new(row: &Row, exercise: usize) -> Self {
        Self { student: row.key.clone(), paper: row.paper, exercise }
    }

    pub fn is_in(&self, row: &Row) -> bool {
        self.paper == row.paper && self.student == row.key
    }
}

#[derive(Clone)]
pub enum Msg {
    Files(Vec<browser::File>),
    Progress(usize, usize),
    Graded(Rc<Assignment>, Result<Vec<Paper>, worker::Failure>),
    Stop,
    Clear,
    Roster(Vec<browser::File>),
    LoadReview(Vec<browser::File>),
    TakeOffered(bool),
    Open(Option<Cell>),
    Change(Cell, Rc<dyn Fn(&mut Change)>),
    Void(usize, bool),
    /// Makes the paper at this place the one that counts.
    Choose(usize),
    List(Rc<dyn Fn(&mut Listing)>),
    ShowClass(bool),
    SaveCsv,
    SaveRoster,
    SaveReview,
    /// For the paper at this place, or for all that count.
    SaveFeedback(Option<usize>),
    FeedbackWritten(Result<Option<(String, Vec<u8>)>, worker::Failure>),
}

impl Component for Desk {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let draft = &ctx.props().draft;
        let mut desk = Self {
            pile: Pile::of(draft),
            review: Review::new(draft),
            book: Gradebook { rows: Vec::new(), out_of: draft.total() },
            listing: Listing::default(),
            shows_class: false,
            open: None,
            offered: None,
            running: None,
            error: None,
            waiting: Vec::new(),
            send: ctx.link().callback(|message| message),
        };
        desk.refresh(draft);
        desk
    }

    fn changed(&mut self, ctx: &Context<Self>, _: &Props) -> bool {
        self.refresh(&ctx.props().draft);
        true
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        match message {
            Msg::Progress(done, total) => {
                self.running.iter_mut().for_each(|job| (job.done, job.total) = (done, total))
            }
            Msg::Open(cell) => self.open = cell,
            Msg::List(change) => change(&mut self.listing),
            Msg::ShowClass(on) => self.shows_class = on,
            message => {
                self.error = self.act(message).err();
                self.refresh(&ctx.props().draft);
            }
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        layout::view(self, &ctx.props().draft)
    }
}

impl Desk {
    pub fn assignment(&self) -> &Assignment {
        &self.pile.assignment
    }

    pub fn paper(&self, row: &Row) -> Option<&Paper> {
        self.pile.papers.get(row.paper?)
    }

    /// A handler that sends `message`.
    pub fn on(&self, message: Msg) -> impl Fn() + use<> {
        let send = self.send.clone();
        move || send.emit(message.clone())
    }

    /// A handler that sends what `message` makes of its argument.
    pub fn with<T, F: Fn(T) -> Msg>(&self, message: F) -> impl Fn(T) + use<T, F> {
        let send = self.send.clone();
        move |value| send.emit(message(value))
    }

    fn act(&mut self, message: Msg) -> Result<(), String> {
        let assignment = self.pile.assignment.clone();
        let named =
            |file: &browser::File, cause: String| format!("{} cannot be used: {cause}.", file.name);
        match message {
            Msg::Files(files) => {
                self.waiting.extend(files.into_iter().map(|file| (file.name, file.bytes)))
            }
            Msg::Graded(against, papers) => {
                self.running = None;
                if against != assignment {
                    Rc::make_mut(&mut self.pile.papers).retain(|paper| !paper.is_graded);
                    self.pile.assignment = against;
                }
                self.open = None;
                self.pile.add(papers.map_err(|failure| failure.to_string())?);
            }
            Msg::Stop => (self.running, self.waiting) = (None, Vec::new()),
            Msg::Clear => {
                (self.running, self.pile.papers, self.pile.roster) = (None, Rc::default(), None)
            }
            Msg::Roster(files) => {
                let Some(file) = files.first() else { return Ok(()) };
                let roster = Roster::read(&file.bytes).map_err(|cause| named(file, cause))?;
                self.pile.roster = Some((file.name.clone(), Rc::new(roster)));
            }
            Msg::LoadReview(files) => {
                let Some(file) = files.first() else { return Ok(()) };
                let read =
                    parts::text_of(file).and_then(|json| Review::from_json(&json, &assignment));
                self.offered = Some(read.map_err(|cause| named(file, cause))?);
                if self.review == Review::new(&assignment)
                    || self.offered.as_ref() == Some(&self.review)
                {
                    return self.act(Msg::TakeOffered(true));
                }
            }
            Msg::TakeOffered(agreed) => {
                if let Some(offered) = self.offered.take().filter(|_| agreed) {
                    Shelf::Review.save(&assignment.id, &offered.to_json());
                }
            }
            Msg::Change(cell, edit) => {
                let id = &assignment.exercises[cell.exercise].id;
                let mut change = self.review.change(&cell.student, id).cloned().unwrap_or_default();
                edit(&mut change);
                self.review.set_change(&cell.student, id, change);
                self.save_review();
            }
            Msg::Void(exercise, on) => {
                self.review.set_voided(&assignment.exercises[exercise].id, on);
                self.save_review();
            }
            Msg::Choose(paper) => {
                let Some(row) = self.book.rows.iter().find(|row| row.paper == Some(paper)) else {
                    return Ok(());
                };
                self.review.choose(row, &self.pile.papers);
                self.save_review();
            }
            Msg::SaveCsv => {
                let name = file_name(&[assignment.name(), "marks"], "csv");
                browser::download(&name, "text/csv", &self.book.spreadsheet(&assignment));
            }
            Msg::SaveRoster => {
                let Some((name, roster)) = &self.pile.roster else { return Ok(()) };
                let (stem, ending) = name.rsplit_once('.').unwrap_or((name, "csv"));
                browser::download(
                    &file_name(&[stem, "marked"], ending),
                    "text/csv",
                    &roster.with_marks(&assignment, &self.book),
                );
            }
            Msg::SaveReview => {
                parts::save_json(&[assignment.name(), "review"], &self.review.to_json())
            }
            Msg::SaveFeedback(only) => self.write_feedback(only),
            Msg::FeedbackWritten(file) => {
                self.running = None;
                let (name, bytes) = file
                    .map_err(|failure| failure.to_string())?
                    .ok_or("The feedback could not be packed.")?;
                browser::download(&name, "application/octet-stream", &bytes);
            }
            Msg::Progress(..) | Msg::Open(_) | Msg::List(_) | Msg::ShowClass(_) => {}
        }
        Ok(())
    }

    fn save_review(&self) {
        Shelf::Review.save(&self.assignment().id, &self.review.to_json());
    }

    /// Makes the gradebook anew, and grades what is new or was graded against an earlier draft.
    fn refresh(&mut self, draft: &Rc<Assignment>) {
        if self.pile.papers.is_empty() {
            self.pile.assignment = draft.clone();
        }
        let is_stale = self.pile.assignment != *draft;
        if self.running.is_none() && (is_stale || !self.waiting.is_empty()) {
            let mut files = if is_stale { self.pile.files() } else { Vec::new() };
            files.append(&mut self.waiting);
            let (job, against) =
                (Grade { assignment: Json((**draft).clone()), files }, draft.clone());
            let graded = self.with(move |answer: Result<Json<_>, _>| {
                Msg::Graded(against.clone(), answer.map(|papers| papers.0))
            });
            self.follow("Grading", worker::run(job, graded));
        }
        let stored =
            Shelf::Review.load(&draft.id).and_then(|json| Review::from_json(&json, draft).ok());
        self.review = stored.unwrap_or_else(|| Review::new(draft));
        let roster = self.pile.roster.as_ref().map(|(_, roster)| &**roster);
        self.book = Gradebook::new(&self.pile.assignment, &self.pile.papers, &self.review, roster);
        self.pile.keep();
    }

    fn write_feedback(&mut self, only: Option<usize>) {
        if self.running.is_some() {
            return;
        }
        let wanted =
            self.book.rows.iter().filter(|row| {
                row.total.is_some() && only.is_none_or(|only| row.paper == Some(only))
            });
        let papers = Json(wanted.filter_map(|row| self.paper(row)).cloned().collect());
        let job = Feedback {
            assignment: Json(self.assignment().clone()),
            papers,
            review: Json(self.review.clone()),
        };
        self.follow("Writing feedback", worker::run(job, self.with(Msg::FeedbackWritten)));
    }

    fn follow(&mut self, name: &'static str, task: worker::Task) {
        let send = self.send.clone();
        let task = task.on_progress(move |done, total| send.emit(Msg::Progress(done, total)));
        self.running = Some(Running { name, done: 0, total: 0, _task: task });
    }
}
