//! What a page is, and which one a route names.

use crate::prelude::*;

pub struct Page {
    pub segment: &'static str,
    /// The first segment of the header's link that is marked as current.
    pub section: &'static str,
    pub title: &'static str,
    pub view: fn(Route) -> Html,
}

macro_rules! pages {
    ($($segment:literal, $section:literal, $title:literal, $view:expr;)*) => {
        const PAGES: &[page::Page] =
            &[$(page::Page { segment: $segment, section: $section, title: $title, view: $view }),*];
    };
}
pub(super) use pages;

const MISSING: Page =
    Page { segment: "missing", section: "missing", title: "No such page", view: missing };

pub fn find(route: &Route) -> &'static Page {
    super::PAGES.iter().find(|page| page.segment == route.segment(0)).unwrap_or(&MISSING)
}

fn missing(_: Route) -> Html {
    ui::page(MISSING.title)
        .class("narrow")
        .child(ui::alert(p(
            "This address leads to no page of Refutor. The link may have been cut short.",
        )))
        .child(p("Your saved work is untouched. ").child(ui::link("#/", "Go to the home page")))
        .done()
}
