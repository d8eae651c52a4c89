//! Which screen an address names. `?d=` is the id of one of the instructor's drafts, and `?a=` a whole assignment.

use refutor::homework::Assignment;

use super::{grade, hub, parts, set, solve, store};
use crate::prelude::*;

pub const HUB: &str = "#/assignments";

/// The address of a screen about a draft.
pub fn to(screen: &str, assignment: &Assignment) -> String {
    format!("{HUB}/{screen}?d={}", router::encode(&assignment.id))
}

pub fn page(route: Route) -> Html {
    component::<Screens>(Props { route })
}

#[derive(Properties, PartialEq)]
struct Props {
    route: Route,
}

/// The browser's storage is the state of every screen, so a second tab shows the same.
#[function_component]
fn Screens(Props { route }: &Props) -> Html {
    storage::use_changes(store::PREFIX);
    let linked = use_memo(route.query("a"), |payload| payload.as_deref().map(solve::unpack));
    let id = route.query("d");
    let stored = id.as_deref().and_then(|id| store::Shelf::Draft.load(id));
    let draft = use_memo(stored, |json| Assignment::from_json(json.as_deref()?).ok().map(Rc::new));
    let screen = match (route.segment(1), &*linked, &*draft) {
        ("", ..) => hub::view(),
        (_, Some(Err(cause)), _) => solve::damaged(cause),
        (_, Some(Ok(assignment)), _) => solve::view(route, assignment, false),
        ("solve" | "exercise", _, Some(draft)) => solve::view(route, draft, true),
        ("edit", _, Some(draft)) => set::editor(draft),
        ("start", _, Some(draft)) => set::start(draft, route.segment(2)),
        ("share", _, Some(draft)) => set::share(draft),
        ("print", _, Some(draft)) => set::print(draft),
        ("grade", _, Some(draft)) => grade::view(draft),
        _ if id.is_some() => parts::dead_end(
            "This browser does not have that assignment. If it is yours, load its file. If it was sent to you, \
             ask for the link from its Share page.",
        ),
        _ => solve::damaged(&refutor::formats::link::LinkError::CutShort.to_string()),
    };
    list([div("homework").key(id.unwrap_or_default()).child(screen)])
}
