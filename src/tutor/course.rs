//! The course of lessons, as `static/data/course.json` holds it.

use serde::Deserialize;

use super::exercise::{Exercise, Options, Question, Saved, Verdict};
use super::generator::Recipe;
use super::shelf;
use crate::kernel::Step;

#[derive(PartialEq, Deserialize)]
pub struct Course {
    pub parts: Vec<Part>,
}

#[derive(PartialEq, Deserialize)]
pub struct Part {
    pub title: String,
    pub lessons: Vec<Lesson>,
}

#[derive(PartialEq, Deserialize)]
pub struct Lesson {
    /// Its part of the address.
    pub id: String,
    pub title: String,
    pub summary: String,
    /// Paragraphs, in the markup of `words::markup`.
    pub text: Vec<String>,
    /// What makes "another like this".
    pub like: Recipe,
    #[serde(default)]
    pub options: Options,
    pub exercises: Vec<Item>,
}

#[derive(PartialEq, Deserialize)]
pub struct Item {
    pub question: Question,
    #[serde(default)]
    pub given: Vec<Vec<Step>>,
    /// For the tests alone. In the page the kernel judges, as everywhere.
    pub verdict: Option<Verdict>,
}

/// An exercise of the course.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub lesson: &'a Lesson,
    pub index: usize,
}

impl Course {
    pub fn lessons(&self) -> impl Iterator<Item = &Lesson> {
        self.parts.iter().flat_map(|part| &part.lessons)
    }

    pub fn places(&self) -> impl Iterator<Item = Place<'_>> {
        self.lessons().flat_map(Lesson::places)
    }

    pub fn lesson(&self, id: &str) -> Option<&Lesson> {
        self.lessons().find(|lesson| lesson.id == id)
    }

    pub fn lesson_after(&self, lesson: &Lesson) -> Option<&Lesson> {
        self.lessons().skip_while(|other| other.id != lesson.id).nth(1)
    }
}

impl Lesson {
    pub fn places(&self) -> impl Iterator<Item = Place<'_>> {
        (0..self.exercises.len()).map(|index| Place { lesson: self, index })
    }

    pub fn route(&self) -> String {
        format!("#/exercises/{}", self.id)
    }
}

impl Place<'_> {
    pub fn item(&self) -> &Item {
        &self.lesson.exercises[self.index]
    }

    pub fn exercise(&self) -> Exercise {
        let Item { question, given, .. } = self.item();
        Exercise { question: question.clone(), options: self.lesson.options, given: given.clone() }
    }

    pub fn route(&self) -> String {
        format!("{}/{}", self.lesson.route(), self.index + 1)
    }

    /// The name under which progress is stored. It goes by the content, so lessons can be reordered.
    pub fn key(&self) -> String {
        shelf::key(&Saved::new(self.exercise(), None))
    }
}
