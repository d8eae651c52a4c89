//! Which exercises of the course have been solved in this browser.

use refutor::tutor::course::{Lesson, Place};

use crate::prelude::*;

pub const PREFIX: &str = "solved/";

pub fn is_solved(place: &Place) -> bool {
    storage::load(&[PREFIX, &place.key()].concat()).is_some()
}

pub fn solved_in(lesson: &Lesson) -> usize {
    lesson.places().filter(is_solved).count()
}

pub fn mark_solved(key: &str) {
    let key = [PREFIX, key].concat();
    if storage::load(&key).is_none() {
        // If storage fails, the saving of the work itself says so.
        let _ = storage::save(&key, "1");
    }
}
