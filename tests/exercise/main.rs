//! How an exercise is judged, and the exercises that Refutor brings: symbolising, the generator and the course.

#[path = "../support/mod.rs"]
mod support;

mod course;
mod generator;
mod judging;
mod symbolising;
