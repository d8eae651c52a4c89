//! A student at work on one exercise. Every change goes through [`Session::act`].

mod action;
mod history;
mod news;
mod offer;
mod state;

pub use action::{Action, Refused};
pub use offer::Offer;
pub use state::{Progress, Session};
