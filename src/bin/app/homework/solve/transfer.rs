//! Moving work between devices, as a file or a link.

use refutor::formats::link::{self, LinkError};
use refutor::homework::Submission;

use super::opening::Homework;
use super::overview;
use crate::homework::parts;
use crate::prelude::*;

pub fn form(homework: &Homework) -> El {
    let saved = homework.clone();
    let link = format!(
        "{}{}&w={}",
        router::base(),
        homework.assignment.route(),
        link::encode(&homework.work.to_json())
    );
    div("stack")
        .child(p("Your work is saved in this browser alone. Take it with you as a link or a file, and keep either to yourself: it holds your answers."))
        .child(parts::copyable("Link with my work", &link))
.child(div("row").child(ui::copy_button("Copy the link", link)).child(ui::button("Save my work as a file", move || saved.download())))
        .child(loader(homework))
}

/// Takes a file of saved work, or one that was handed in.
pub fn loader(homework: &Homework) -> Html {
    component::<Loader>(homework.clone())
}

#[function_component]
fn Loader(homework: &Homework) -> Html {
    let error = use_state(|| None::<String>);
    let (failed, target) = (error.setter(), homework.clone());
    let load = move |files: Vec<browser::File>| {
        let Some(file) = files.first() else { return };
        match parts::text_of(file).and_then(|json| checked(&target, &json)) {
            Ok(work) => {
                router::go(&format!("{}&w={}", target.list_route(), link::encode(&work.to_json())))
            }
            Err(cause) => failed.set(Some(format!(
                "{} cannot be taken: {cause}. Your work is untouched.",
                file.name
            ))),
        }
    };
    div("stack")
        .child(ui::file_drop("Load my saved work", "", false, load))
        .maybe(error.as_ref().map(|error| ui::alert(p(error))))
        .done()
}

fn checked(homework: &Homework, json: &str) -> Result<Submission, String> {
    let work = Submission::from_json(json)?;
    match &work.assignment {
        Some(named) if named.id == homework.assignment.id => Ok(work),
        Some(named) => Err(format!("it is work on another assignment, “{}”", named.title)),
        None => Err("it does not say which assignment it is for".to_owned()),
    }
}

/// The screen of a link that brings work with it.
pub fn arrival(homework: &Homework, payload: &str) -> Html {
    match link::decode(payload)
        .and_then(|json| checked(homework, &json).map_err(LinkError::Content))
    {
        Ok(brought) => {
            component::<Arrival>(Props { homework: homework.clone(), brought: Rc::new(brought) })
        }
        Err(error) => {
            let onward =
                parts::link_button(&homework.list_route(), "Go on without the link’s work");
            overview::head(homework).child(ui::alert(p(error))).child(onward).done()
        }
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    homework: Homework,
    brought: Rc<Submission>,
}

#[function_component]
fn Arrival(Props { homework, brought }: &Props) -> Html {
    let taking = |keeps_own: bool| {
        let (homework, brought) = (homework.clone(), brought.clone());
        move || {
            homework.change(&|own| own.merge(&brought, keeps_own));
            router::replace(&homework.list_route());
        }
    };
    let must_ask = homework.work.conflicts_with(brought);
    let take = taking(false);
    use_effect_with(must_ask, move |must_ask| {
        if !must_ask {
            take();
        }
    });
    if !must_ask {
        return nothing();
    }
    let whose = if brought.student.name.is_empty() {
        String::new()
    } else {
        format!(" It is under the name {}.", brought.student.name)
    };
    let choice = ui::card("Two versions of your work")
        .class("stack hw-narrow")
        .child(p(format!("What you have brought differs from what this browser has.{whose} Exercises that only one of them has are kept either way.")))
        .child(div("row").child(ui::primary("Use what I brought", taking(false))).child(ui::button("Keep this browser’s", taking(true))));
    overview::head(homework).child(choice).done()
}
