//! The root component: it follows the address, and shows the page that it names.

use gloo::events::EventListener;
use web_sys::{Element, HtmlElement};

use super::preferences;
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
    shows_settings: bool,
    _navigation: EventListener,
    _theme: [storage::Watch; 2],
}

enum Msg {
    Navigated,
    Settings(bool),
}

impl Component for Frame {
    type Message = Msg;
    type Properties = ();

    fn create(ctx: &Context<Self>) -> Self {
        let (link, route) = (ctx.link().clone(), Route::current());
        announce(&route);
        Frame {
            route,
            shows_settings: false,
            _navigation: EventListener::new(&window(), "hashchange", move |_| {
                link.send_message(Msg::Navigated)
            }),
            _theme: storage::watch_every_tab(settings::PREFIX, Rc::new(settings::apply_theme)),
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Msg) -> bool {
        self.shows_settings = matches!(message, Msg::Settings(true));
        if let Msg::Navigated = message {
            let old = std::mem::replace(&mut self.route, Route::current());
            announce(&self.route);
            browser::rescue_nothing();
            // As after loading a page, reading and tabbing start from its top.
            if (0..2).any(|index| old.segment(index) != self.route.segment(index)) {
                let _ = by_id("main").unchecked_into::<HtmlElement>().focus();
                window().scroll_to_with_x_and_y(0.0, 0.0);
            }
        }
        true
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let page = pages::find(&self.route);
        let (link, close) = (ctx.link().clone(), ctx.link().callback(|()| Msg::Settings(false)));
        let button = ui::icon_button(Icon::Settings, "Settings", move || {
            link.send_message(Msg::Settings(true))
        });
        let dialog =
            if self.shows_settings { later!(tools, preferences::dialog(close)) } else { nothing() };
        list([
            in_header("site-tools", list([button.class("quiet").done(), dialog])),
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
