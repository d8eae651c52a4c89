//! The homework loop under `#/assignments`: set, share, solve, hand in, grade.

mod clock;
mod grade;
mod hub;
mod model;
mod parts;
mod routes;
mod set;
mod solve;
mod store;

pub use routes::page;
