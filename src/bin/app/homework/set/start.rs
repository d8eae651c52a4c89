//! "Finish this tree": the instructor makes the steps that the students start from.

use refutor::homework::Assignment;
use refutor::tutor::exercise::{Exercise, Options, Work};

use crate::homework::{parts, routes, store};
use crate::prelude::*;
use crate::workspace;

pub fn start(draft: &Rc<Assignment>, number: &str) -> Html {
    match parts::numbered(draft, number) {
        Some(index) => {
            keyed::<Start>(&draft.exercises[index].id, Props { draft: draft.clone(), index })
        }
        None => parts::dead_end("The assignment has no exercise of that number."),
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    draft: Rc<Assignment>,
    index: usize,
}

#[function_component]
fn Start(Props { draft, index }: &Props) -> Html {
    // The instructor may take back any step, so the given ones are this screen's work.
    let opening = use_memo((), |()| {
        let set = draft.original(*index);
        let options = Options {
            practice: false,
            commit: false,
            no_hints: false,
            no_solutions: false,
            ..set.options
        };
        (
            Rc::new(Work::start(&set).unwrap_or_default()),
            Rc::new(Exercise { options, given: Vec::new(), ..set }),
        )
    });
    let on_change = use_callback(
        (draft.id.clone(), draft.exercises[*index].id.clone()),
        |work: Rc<Work>, (draft, item)| {
            let mut given: Vec<_> = work.trees.iter().map(|tree| tree.tableau.steps()).collect();
            while given.pop_if(|steps| steps.is_empty()).is_some() {}
            store::edit(draft, |draft| {
                if let Some(index) = draft.position(item) {
                    draft.exercises[index].given = given;
                }
            });
        },
    );
    let (work, exercise) = (*opening).clone();
    let bar =
        div("hw-bar").child(parts::back(&routes::to("edit", draft), "Back to the editor")).child(
            p(format!("Students start exercise {} from the steps that you make here.", index + 1))
                .class("muted"),
        );
    let props =
        workspace::Props { work, on_change, locked: true, ..workspace::Props::new(exercise) };
    div("solve").child(bar).child(workspace::view(props)).done()
}
