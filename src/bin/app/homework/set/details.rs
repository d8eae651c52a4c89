//! The dialog in which one exercise is mended, named, weighted and given options of its own.

use refutor::homework::sheet::{self, Sheet};
use refutor::homework::{Assignment, Item, Points};
use refutor::jobs::Json;
use refutor::jobs::homework::ReadSheets;
use refutor::tutor::exercise::Question;

use super::options;
use crate::homework::{parts, routes, store};
use crate::prelude::*;

pub fn dialog(draft: &Rc<Assignment>, index: usize, close: impl Fn() + Clone + 'static) -> Html {
    let done = close.clone();
    let props = Props { draft: draft.clone(), index, close: Callback::from(move |()| done()) };
    ui::dialog(format!("Exercise {}", index + 1), close, component::<Details>(props))
}

#[derive(Properties, PartialEq)]
struct Props {
    draft: Rc<Assignment>,
    index: usize,
    close: Callback<()>,
}

/// Names an exercise of a draft for as long as a handler lives, whatever is moved meanwhile.
#[derive(Clone)]
struct Place {
    draft: String,
    item: String,
}

impl Place {
    fn edit(&self, change: &dyn Fn(&mut Item)) {
        store::edit(&self.draft, |draft| {
            draft.exercises.iter_mut().filter(|item| item.id == self.item).for_each(change)
        });
    }
}

#[function_component]
fn Details(Props { draft, index, close }: &Props) -> Html {
    let item = &draft.exercises[*index];
    let place = Place { draft: draft.id.clone(), item: item.id.clone() };
    let (source, points) = (use_node_ref(), use_node_ref());
    let error = use_state(|| None::<String>);
    let line = sheet::line(&item.question);
    let writer = |write: fn(&mut Item, &str)| {
        let place = place.clone();
        move |value: String| place.edit(&|item| write(item, &value))
    };
    let finish = {
        let (place, source, points, line) =
            (place.clone(), source.clone(), points.clone(), line.clone());
        let (error, close) = (error.setter(), close.clone());
        move || {
            let (place, error, close) = (place.clone(), error.clone(), close.clone());
            match (browser::value_of(&points).parse::<Points>(), browser::value_of(&source)) {
                (Err(cause), _) => error.set(Some(format!("Mend the points: {cause}."))),
                (_, typed) if typed == line => close.emit(()),
                (_, typed) => mend(place, typed, move |failure| {
                    failure.map_or_else(|| close.emit(()), |why| error.set(Some(why)))
                }),
            }
        }
    };
    let (shared, for_switch, for_form) = (draft.options, place.clone(), place.clone());
    let own = ui::checkbox("Options of its own", item.options.is_some(), move |on| {
        for_switch.edit(&|item| item.options = on.then_some(shared));
    });
    let own_form = item.options.map(|own| {
        options::form(
            own,
            Rc::new(move |change| for_form.edit(&|item| item.options.iter_mut().for_each(change))),
        )
    });
    let weight =
        parts::text_field(&item.points.to_string()).attr("inputmode", "decimal").node_ref(&points);
    let start = (!matches!(item.question, Question::Symbolisation(_))).then(|| {
        let label =
            if item.given.is_empty() { "Give the first steps" } else { "Change the given steps" };
        parts::link_button(&routes::to(&format!("start/{}", index + 1), draft), label)
    });
    el("form")
        .class("stack")
        .on_submit(finish)
        .child(ui::field("Exercise", parts::text_area(&line, 2).class("hw-sheet").attr("spellcheck", false).node_ref(&source)))
        .child(p("If you change the question, students do it again. They keep their work on the others.").class("hw-help"))
        .child(
            div("hw-pair")
                .child(ui::field("Title", parts::text_field(&item.title).on_input(writer(|item, title| item.title = title.to_owned()))))
                .child(ui::field("Points", weight.on_input(writer(|item, points| item.points = points.parse().unwrap_or(item.points))))),
        )
        .child(ui::field("Note", parts::text_area(&item.note, 2).on_input(writer(|item, note| item.note = note.to_owned()))))
        .child(ui::field("Heading above it", parts::text_field(&item.heading).on_input(writer(|item, heading| item.heading = heading.to_owned()))))
        .child(own)
        .maybe(own_form)
        .maybe(error.as_ref().map(|error| ui::alert(p(error))))
        .child(div("row").child(parts::submit("Done")).maybe(start))
        .done()
}

/// Puts the question of `typed` in the exercise's place, and then tells what stood in the way, if anything.
fn mend(place: Place, typed: String, done: impl FnOnce(Option<String>) + 'static) {
    let answered = move |answer: Result<Json<Vec<(String, Sheet)>>, worker::Failure>| {
        let sheet = match answer {
            Ok(Json(mut sheets)) => sheets.pop().unwrap_or_default().1,
            Err(failure) => return done(Some(failure.to_string())),
        };
        done(match (&sheet.errors[..], &sheet.items[..]) {
            ([error, ..], _) => Some(error.message.clone()),
            (_, [read]) => {
                place.edit(&|item| {
                    if item.question.sequents() != read.question.sequents() {
                        item.given.clear();
                    }
                    item.question = read.question.clone();
                });
                None
            }
            _ => Some(
                "This is more than one exercise. Add the others in the box under the list."
                    .to_owned(),
            ),
        });
    };
    worker::run(ReadSheets(vec![(String::new(), typed.into_bytes())]), answered).detach();
}
