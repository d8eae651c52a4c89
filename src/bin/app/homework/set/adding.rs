//! The box that takes a sheet. Its good lines become exercises, and its bad ones stay to be mended.

use refutor::homework::Assignment;
use refutor::homework::sheet::{Remark, Sheet};
use refutor::jobs::Json;
use refutor::jobs::homework::ReadSheets;
use refutor::limits::MAX_EXERCISES;
use refutor::words::counted;
use web_sys::HtmlTextAreaElement;

use crate::homework::parts;
use crate::homework::store::{self, Shelf};
use crate::prelude::*;

const EXAMPLE: &str = "P -> Q, ~Q |- ~P\nconsistent: P v Q, ~P, ~Q\nclassify: Ex (Fx -> Ay Fy)\nequivalent: ~Ax Fx, Ex ~Fx";

/// For an instructor who has no sheet at hand.
const SAMPLE: &str = "# A first problem set

# Sentences
1. P -> Q, ~Q |- ~P
2. P -> Q, Q |- P
3. consistent: P v Q, ~P, ~Q
4. classify: ((P -> Q) -> P) -> P [2 points]

# Quantifiers
5. Ax (Fx -> Gx), Fa |- Ga
6. equivalent: ~Ax Fx, Ex ~Fx
key: S(x): x is a student; T(x): x is tired
7. symbolise: Only students are tired. :: Ax (Tx -> Sx)";

const FORMS: [(&str, &str); 9] = [
    ("P → Q, P ⇒ Q", "Valid or invalid? ASCII, LaTeX and most textbooks’ symbols work too."),
    ("P → Q\nP\n∴ Q", "An argument on several lines, with a blank line after it."),
    ("consistent: P ∨ Q, ¬P", "Consistent or inconsistent?"),
    ("classify: P → P", "Logical truth, contradiction or contingent?"),
    ("equivalent: P → Q, ¬P ∨ Q", "Equivalent or not?"),
    (
        "key: S(x): x sings; a: Ann\nsymbolise: Ann sings. :: S(a)",
        "Put into symbols. Another :: adds another right answer.",
    ),
    ("P ⇒ P [2 points]", "An exercise is worth one point unless it says otherwise."),
    ("# Quantifiers", "A heading."),
    ("note: Start with the ∃.", "A note on the exercise above."),
];

pub fn view(draft: &Assignment) -> Html {
    component::<Adding>(Props { id: draft.id.clone(), is_first: draft.exercises.is_empty() })
}

#[derive(Properties, PartialEq)]
struct Props {
    id: String,
    is_first: bool,
}

#[derive(Default)]
struct Report {
    added: usize,
    errors: Vec<Html>,
    warnings: Vec<Html>,
}

#[function_component]
fn Adding(Props { id, is_first }: &Props) -> Html {
    let area = use_node_ref();
    let report = use_state(Report::default);
    let is_reading = use_state(|| false);
    let start = use_memo((), |()| Shelf::Typed.load(id).unwrap_or_default());
    let read = {
        let (id, area, report, is_reading) =
            (id.clone(), area.clone(), report.setter(), is_reading.setter());
        Rc::new(move |files: Vec<(String, Vec<u8>)>, typed: String| {
            let (id, area, report, done) =
                (id.clone(), area.clone(), report.clone(), is_reading.clone());
            is_reading.set(true);
            let answered = move |answer: Result<Json<Vec<(String, Sheet)>>, worker::Failure>| {
                done.set(false);
                report.set(match answer {
                    Ok(Json(sheets)) => take(&id, sheets, &area, &typed),
                    Err(failure) => Report { errors: vec![text(failure)], ..Report::default() },
                });
            };
            worker::run(ReadSheets(files), answered).detach();
        })
    };
    let (read_typed, typed_in, keep) = (read.clone(), area.clone(), id.clone());
    let add = move || {
        let typed = browser::value_of(&typed_in);
        read_typed(vec![(String::new(), typed.clone().into_bytes())], typed);
    };
    let load = move |files: Vec<browser::File>| {
        read(files.into_iter().map(|file| (file.name, file.bytes)).collect(), String::new())
    };
    let (sample_in, keep_sample) = (area.clone(), id.clone());
    let sample = move || {
        let text = format!("{}\n\n{SAMPLE}", browser::value_of(&sample_in));
        Shelf::Typed.save(&keep_sample, text.trim_start());
        sample_in.cast::<HtmlTextAreaElement>().inspect(|area| area.set_value(text.trim_start()));
    };
    let sheet = parts::text_area(&start, if *is_first { 13 } else { 4 })
        .class("hw-sheet")
        .node_ref(&area)
        .attr("placeholder", EXAMPLE)
        .attr("spellcheck", false)
        .attr("autocapitalize", "off")
        .flag("readonly", *is_reading)
        .on_input(move |typed| Shelf::Typed.save(&keep, &typed));
    let remarks = |lead: &str, remarks: &[Html]| {
        let items = remarks.iter().take(50).map(|remark| el("li").child(remark.clone()));
        (!remarks.is_empty()).then(|| list([p(lead), el("ul").class("hw-remarks").children(items)]))
    };
    let added = (report.added > 0)
        .then(|| format!("Added {}.", counted(report.added, "exercise", "exercises")));
    let forms = FORMS.map(|(form, meaning)| {
        list([el("dt").child(el("code").text(form)), el("dd").text(meaning)])
    });
    ui::card("Add exercises")
        .class("stack")
        .child(ui::field("Paste a sheet, or type an exercise to a line", sheet))
        .child(
            div("row")
                .child(
                    ui::button("Add", add)
                        .class_if(*is_first, "primary")
                        .flag("disabled", *is_reading),
                )
                .child(parts::file_button("Load text, CSV or TPTP", true, load))
                .maybe(is_first.then(|| ui::button("Fill in an example", sample).class("quiet")))
                .child(span("muted").role("status").text(if *is_reading {
                    "Reading…".to_owned()
                } else {
                    added.unwrap_or_default()
                })),
        )
        .maybe(
            remarks("Not added. What can be mended is in the box above.", &report.errors)
                .map(ui::alert),
        )
        .maybe(
            remarks("Added, but check how these were read:", &report.warnings)
                .map(|remarks| ui::note(remarks).class("warn")),
        )
        .child(
            el("details")
                .child(el("summary").text("How to write a sheet"))
                .child(el("dl").class("hw-forms").children(forms)),
        )
        .done()
}

/// Adds what was read, and leaves in the box what was not. `typed` is the text that came from the box.
fn take(id: &str, sheets: Vec<(String, Sheet)>, area: &NodeRef, typed: &str) -> Report {
    let mut report = Report::default();
    let mut left: Vec<String> = Vec::new();
    store::edit(id, |draft| {
        for (name, sheet) in sheets {
            if draft.exercises.len() + sheet.items.len() > MAX_EXERCISES {
                report.errors.push(text(format!(
                    "An assignment may have at most {MAX_EXERCISES} exercises."
                )));
                continue;
            }
            report.added += sheet.items.len();
            report.errors.extend(sheet.errors.iter().map(|error| remark(&name, error)));
            report.warnings.extend(sheet.warnings.iter().map(|warning| remark(&name, warning)));
            left.extend(
                sheet
                    .errors
                    .iter()
                    .map(|error| error.source.clone())
                    .filter(|source| !source.is_empty()),
            );
            if !sheet.items.is_empty() {
                sheet.add_to(draft);
            }
        }
    });
    let before = browser::value_of(area);
    if before == typed && !typed.is_empty() && report.added == 0 {
        return report;
    }
    if before != typed {
        left.insert(0, before);
    }
    let left = left.join("\n\n");
    Shelf::Typed.save(id, &left);
    if let Some(area) = area.cast::<HtmlTextAreaElement>() {
        area.set_value(&left);
    }
    report
}

fn remark(file: &str, remark: &Remark) -> Html {
    let place = match (file, remark.line) {
        ("", 0) => String::new(),
        (_, 0) => format!("{file}: "),
        ("", line) => format!("Line {line}: "),
        (_, line) => format!("{file}, line {line}: "),
    };
    let source: String =
        remark.source.lines().last().unwrap_or_default().chars().take(120).collect();
    let source = if source.is_empty() { nothing() } else { el("code").text(source).done() };
    list([el("strong").text(place).done(), source, div("").text(&remark.message).done()])
}
