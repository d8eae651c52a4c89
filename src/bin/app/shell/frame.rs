//! The root component: it follows the address, and shows the page that it names.

use gloo::events::EventListener;
use web_sys::{Element, HtmlElement};

use super::preferences::Preferences;
use crate::browser::{document, window};
use crate::pages;
use crate::prelude::*;

pub fn start() {
    yew::set_custom_panic_hook(Box::new(|panic| browser::crashed(&panic.to_string())));
    yew::Renderer::<Frame>::with_root(by_id("main")).render();
}

fn by_id(id: &str) -> Element {
    document().get_element_by_id(id).expect("index.html has the element")
}

pub fn in_header(slot: &str, content: Html) -> Html {
    create_portal(content, by_id(slot))
}

struct Frame {
    route: Route,
    _navigation: EventListener,
}

impl Component for Frame {
    type Message = ();
    type Properties = ();

    fn create(ctx: &Context<Self>) -> Self {
        let link = ctx.link().clone();
        let route = Route::current();
        announce(&route);
        Frame {
            route,
            _navigation: EventListener::new(&window(), "hashchange", move |_| {
                link.send_message(())
            }),
        }
    }

    fn update(&mut self, _: &Context<Self>, (): ()) -> bool {
        let old = std::mem::replace(&mut self.route, Route::current());
        announce(&self.route);
        // As after loading a page, reading and tabbing start from its top.
        if (0..2).any(|index| old.segment(index) != self.route.segment(index)) {
            let _ = by_id("main").unchecked_into::<HtmlElement>().focus();
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let page = pages::find(&self.route);
        list([
            in_header("site-tools", component::<Preferences>(())),
            list([div("view").key(page.segment).child((page.view)(self.route.clone()))]),
        ])
    }
}

/// Names the page in the tab, and marks its link in the header.
fn announce(route: &Route) {
    let page = pages::find(route);
    router::set_title(page.title);
    let current = format!("#/{}", page.section);
    for link in std::iter::successors(
        by_id("sections").first_element_child(),
        Element::next_element_sibling,
    ) {
        let is_current = link.get_attribute("href").is_some_and(|href| href == current);
        let _ = link.set_attribute("aria-current", if is_current { "page" } else { "false" });
    }
}
