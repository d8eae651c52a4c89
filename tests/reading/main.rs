//! Reading and printing, and the exercises that Refutor brings: symbolising, the generator and the course.

#[path = "../support/mod.rs"]
mod support;

mod canonical;
mod course;
mod generator;
mod generous;
mod printing;
mod symbolising;
mod tptp;
mod warnings;
