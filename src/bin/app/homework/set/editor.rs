//! The editor: the exercises on one side, and what holds for all of them on the other.

use refutor::homework::{Assignment, Item};

use super::{adding, details, options, row};
use crate::homework::parts::{self, setting};
use crate::homework::{clock, routes, store};
use crate::prelude::*;

pub fn editor(draft: &Rc<Assignment>) -> Html {
    component::<Editor>(Props { draft: draft.clone() })
}

#[derive(Properties, PartialEq)]
struct Props {
    draft: Rc<Assignment>,
}

/// What a row asks of the editor, about the exercise of an id.
#[derive(Clone, Copy)]
pub enum Wish {
    Edit,
    Remove,
}

#[function_component]
fn Editor(Props { draft }: &Props) -> Html {
    let editing = use_state(|| None::<String>);
    let removed = use_state(|| None::<(usize, Item)>);
    let (edit, remove) = (editing.setter(), removed.setter());
    let wished =
        use_callback(draft.id.clone(), move |(wish, item): (Wish, String), id| match wish {
            Wish::Edit => edit.set(Some(item)),
            Wish::Remove => store::edit(id, |draft| remove.set(take_out(draft, &item))),
        });
    let saved = draft.clone();
    browser::rescue(move || saved.to_json());

    let rows = draft.exercises.iter().enumerate().map(|(index, item)| {
        let props = row::Props {
            draft: draft.id.clone(),
            item: item.clone(),
            exercise: draft.original(index),
            number: index + 1,
            is_last: index + 1 == draft.exercises.len(),
            wished: wished.clone(),
        };
        keyed::<row::Row>(&item.id, props)
    });
    let undo = (*removed).clone().map(|(index, item)| {
        let (id, forget) = (draft.id.clone(), setting(&removed, None));
        let undo = move || {
            store::edit(&id, |draft| put_back(draft, index, &item));
            forget();
        };
        ui::note(
            div("row")
                .child(span("spacer").text(format!("Exercise {} was removed.", index + 1)))
                .child(ui::button("Put it back", undo)),
        )
    });
    let has_exercises = !draft.exercises.is_empty();
    let exercises = div("stack")
        .maybe(has_exercises.then(|| el("ol").class("hw-list").label("Exercises").children(rows)))
        .child(div("hw-live").attr("aria-live", "polite").maybe(undo))
        .child(adding::view(draft))
        .maybe(has_exercises.then(|| {
            div("row").child(
                parts::link_button(&routes::to("share", draft), "Go on to share it")
                    .class("primary"),
            )
        }));
    let open = editing.as_deref().and_then(|id| draft.position(id));
    parts::desk(draft, "edit")
        .child(
            div("hw-editor")
                .child(exercises)
                .child(div("stack").child(about(draft)).child(rules(draft))),
        )
        .maybe(open.map(|index| details::dialog(draft, index, setting(&editing, None))))
        .done()
}

/// A heading stays where it is when the exercise under it goes.
fn take_out(draft: &mut Assignment, id: &str) -> Option<(usize, Item)> {
    let index = draft.position(id)?;
    let item = draft.exercises.remove(index);
    if let Some(next) = draft.exercises.get_mut(index).filter(|next| next.heading.is_empty()) {
        next.heading = item.heading.clone();
    }
    Some((index, item))
}

fn put_back(draft: &mut Assignment, index: usize, item: &Item) {
    if draft.position(&item.id).is_none() {
        if let Some(next) =
            draft.exercises.get_mut(index).filter(|next| next.heading == item.heading)
        {
            next.heading.clear();
        }
        draft.exercises.insert(index.min(draft.exercises.len()), item.clone());
    }
}

fn about(draft: &Assignment) -> El {
    let writer = |write: fn(&mut Assignment, String)| {
        let id = draft.id.clone();
        move |value| store::edit(&id, |draft| write(draft, value))
    };
    let due = el("input")
        .attr("type", "datetime-local")
        .attr("value", draft.due.map(clock::to_field).unwrap_or_default());
    ui::card("About")
        .class("stack")
        .child(ui::field(
            "Title",
            parts::text_field(&draft.title).on_input(writer(|draft, title| draft.title = title)),
        ))
        .child(ui::field(
            "Note to students",
            parts::text_area(&draft.note, 2).on_input(writer(|draft, note| draft.note = note)),
        ))
        .child(ui::field(
            "Due",
            due.on_change(writer(|draft, due| draft.due = clock::from_field(&due))),
        ))
}

fn rules(draft: &Assignment) -> El {
    let [for_options, for_variants] = [(); 2].map(|()| draft.id.clone());
    let variants = ui::checkbox("A variant for each student", draft.variants, move |on| {
        store::edit(&for_variants, |draft| draft.variants = on);
    });
    let about_variants = "Each student’s id picks other letters and another order, so a copied tableau does not check. \
        Choose this before the link goes out.";
    ui::card("For all exercises")
        .class("stack")
        .child(options::form(
            draft.options,
            Rc::new(move |change| store::edit(&for_options, |draft| change(&mut draft.options))),
        ))
        .child(div("").child(variants).child(p(about_variants).class("hw-help")))
}
