//! The site's pages. A line below gives the first segment of a route, the link of the header that it belongs under,
//! its title and its view.

mod home;
mod page;
mod rules;

pub use page::find;

use crate::prelude::*;

page::pages! {
    "solve", "", "Solve", crate::solve::view;
    "assignments", "assignments", "Assignments", |route| later!(homework, crate::homework::page(route));
    "", "", "Tableaux, step by step", home::view;
    "lab", "lab", "Proof lab", |route| later!(lab, crate::lab::view(route));
    "exercises", "exercises", "Exercises", |route| later!(course, crate::course::view(route));
    "rules", "rules", "The rules", |_| later!(course, rules::view());
}
