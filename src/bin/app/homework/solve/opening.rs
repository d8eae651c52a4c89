//! From a link to the screen that the student should see.

use refutor::homework::{Assignment, Submission};

use super::{exercise, identity, overview, transfer};
use crate::homework::store::Shelf;
use crate::homework::{clock, parts, routes};
use crate::prelude::*;

/// An assignment as one student has it open.
#[derive(Clone, PartialEq, Properties)]
pub struct Homework {
    pub assignment: Rc<Assignment>,
    /// The work as it was stored when the screen was drawn.
    pub work: Rc<Submission>,
    pub shelf: Shelf,
    /// What names the assignment in an address. It is kept there, so that a reload works without storage too.
    query: Rc<str>,
}

impl Homework {
    pub fn list_route(&self) -> String {
        format!("{}/solve?{}", routes::HUB, self.query)
    }

    pub fn exercise_route(&self, index: usize) -> String {
        format!("{}/exercise/{}?{}", routes::HUB, index + 1, self.query)
    }

    /// The exercises' places in the assignment, in this student's order.
    pub fn order(&self) -> Vec<usize> {
        self.assignment.order(&self.work.student.id)
    }

    pub fn is_preview(&self) -> bool {
        self.shelf == Shelf::Preview
    }

    pub fn change(&self, change: &dyn Fn(&mut Submission)) {
        self.shelf.change_submission(&self.assignment, change);
    }

    /// All the work as it stands now, with the time.
    fn stamped(&self) -> Submission {
        let mut submission = self.shelf.submission(&self.assignment);
        submission.time = Some(clock::now());
        submission
    }

    pub fn download(&self) {
        let submission = self.stamped();
        parts::save_json(
            &[self.assignment.name(), &submission.student.name, &submission.student.id],
            &submission.to_json(),
        );
    }

    pub fn unsaved(&self) -> Option<El> {
        let homework = self.clone();
        parts::unsaved(self.shelf, &self.assignment, move || homework.download())
    }
}

pub fn unpack(payload: &str) -> Result<Rc<Assignment>, String> {
    let assignment = parts::unpack(payload)?;
    if Shelf::Received
        .assignment(&assignment.id)
        .is_none_or(|kept| kept.revision <= assignment.revision)
    {
        Shelf::Received.save(&assignment.id, &assignment.to_json());
    }
    Ok(Rc::new(assignment))
}

pub fn view(route: &Route, assignment: &Rc<Assignment>, is_preview: bool) -> Html {
    let (shelf, name) = if is_preview { (Shelf::Preview, "d") } else { (Shelf::Work, "a") };
    let homework = Homework {
        assignment: assignment.clone(),
        work: Rc::new(shelf.submission(assignment)),
        shelf,
        query: format!("{name}={}", router::encode(&route.query(name).unwrap_or_default())).into(),
    };
    let rescued = homework.work.clone();
    browser::rescue(move || rescued.to_json());
    if let Some(payload) = route.query("w") {
        return transfer::arrival(&homework, &payload);
    }
    if assignment.variants && homework.work.student.id.is_empty() {
        return overview::head(&homework).child(identity::first(&homework)).done();
    }
    match parts::numbered(assignment, route.segment(2)) {
        Some(index) => exercise::view(&homework, index),
        None => overview::view(homework),
    }
}

/// Explains a link that does not open, and takes all of its lines at once, as a mail program wrapped them.
pub fn damaged(cause: &str) -> Html {
    let open = |route: &str| {
        let start = if route.starts_with("#/") {
            String::new()
        } else {
            format!("{}/solve?a=", routes::HUB)
        };
        router::go(&(start + route));
    };
    let form =
        parts::link_form("Paste the whole link here, however many lines it has", "Open", open)
            .class("card");
    ui::page("This link does not open")
        .class("narrow")
        .child(ui::alert(list([p(cause), p("Your saved work is untouched.")])))
        .child(form)
        .child(parts::back(routes::HUB, "Assignments"))
        .done()
}
