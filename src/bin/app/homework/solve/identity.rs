//! The id that a variant is made from. It is typed twice, since work under a mistyped id is on the wrong exercises.

use super::opening::Homework;
use super::transfer;
use crate::homework::parts;
use crate::prelude::*;

pub fn first(homework: &Homework) -> El {
    let why = "Each student gets the same exercises in different letters. Yours are made from your student id, so it has to be exactly right.";
    let form = component::<Form>(Props { homework: homework.clone(), done: Callback::noop() });
    let elsewhere = el("details")
        .child(el("summary").text("I started on another device"))
        .child(transfer::loader(homework));
    ui::card("Before you start").class("stack hw-narrow").child(p(why)).child(form).child(elsewhere)
}

pub fn correction(homework: &Homework, close: impl Fn() + Clone + 'static) -> Html {
    let warning =
        "Another id gives other letters, so the trees that you have made will not count under it.";
    let done = close.clone();
    let form = component::<Form>(Props {
        homework: homework.clone(),
        done: Callback::from(move |()| done()),
    });
    ui::dialog(
        "Correct your id",
        close,
        div("stack").child(ui::note(p(warning)).class("warn")).child(form),
    )
}

#[derive(Properties, PartialEq)]
struct Props {
    homework: Homework,
    done: Callback<()>,
}

#[function_component]
fn Form(Props { homework, done }: &Props) -> Html {
    let [name, id, again] = [use_node_ref(), use_node_ref(), use_node_ref()];
    let differ = use_state(|| false);
    let confirm = {
        let (homework, done, differ) = (homework.clone(), done.clone(), differ.setter());
        let fields = [name.clone(), id.clone(), again.clone()];
        move || {
            let [name, id, again] =
                fields.each_ref().map(|field| browser::value_of(field).trim().to_owned());
            differ.set(id != again || id.is_empty());
            if id == again && !id.is_empty() {
                homework.change(&|work| {
                    (work.student.name, work.student.id) = (name.clone(), id.clone())
                });
                done.emit(());
            }
        }
    };
    let field = |label, start: &str, node| {
        ui::field(
            label,
            parts::text_field(start)
                .node_ref(node)
                .flag("required", true)
                .attr("autocomplete", "off"),
        )
    };
    el("form")
        .class("stack")
        .on_submit(confirm)
        .child(field("Your name", &homework.work.student.name, &name))
        .child(field("Student id", "", &id))
        .child(field("Student id again", "", &again))
        .maybe(differ.then(|| {
            ui::alert(p("The two ids differ. Type the one that your course uses, in both fields."))
        }))
        .child(parts::submit("Confirm"))
        .done()
}
