//! A tableau in a chapter. A small one is drawn whole, and a large one gets the workspace's tools.

use refutor::kernel::Tableau;
use refutor::render::{Look, Scene, View};

use super::parts;
use crate::canvas::{self, CanvasProps};
use crate::prelude::*;

const VIEWS: [View; 2] = [View::Blocks, View::Classic];
/// A tableau of more steps is large.
const MOST_STEPS: usize = 14;

/// A tree that is only to be looked at.
pub fn still(tableau: &Tableau) -> CanvasProps {
    let compact = tableau.step_count() <= MOST_STEPS;
    CanvasProps { readonly: true, compact, ..CanvasProps::new(tableau.clone()) }
}

/// The tree, in the one view that `props` names.
pub fn framed(props: CanvasProps) -> El {
    div("lab-tree").class_if(!props.compact, "large").child(canvas::view(props))
}

/// The tree, with a choice of views.
pub fn view(props: CanvasProps) -> Html {
    component::<Picture>(props)
}

/// Whether its blocks would be too small to read if they all were on show.
fn is_crowded(props: &CanvasProps) -> bool {
    let room = parts::room();
    let look = Look { widest: room, wrap: 440, ..Look::new(View::Blocks, props.notation) };
    !props.compact || Scene::new(&props.tableau, look).bounds().width() > room * 8 / 5
}

#[function_component]
fn Picture(props: &CanvasProps) -> Html {
    let (chosen, was_crowded) = (use_state(|| None), use_mut_ref(|| false));
    // The classic tree is the narrower. It stays, so that a tree that changes does not flip back and forth.
    *was_crowded.borrow_mut() |= is_crowded(props);
    let (view, choose) = (chosen.unwrap_or(usize::from(*was_crowded.borrow())), chosen.setter());
    let views = ui::tabs("View", &VIEWS.map(View::title), view, move |view| choose.set(Some(view)));
    list([views.class("lab-views"), framed(CanvasProps { view: VIEWS[view], ..props.clone() })])
}
