//! The construction with Σ-steps on an endless path, and the premises that a closed tableau needed.

use refutor::jobs::Json;
use refutor::jobs::analysis::{ColourPath, PremisesNeeded};
use refutor::kernel::Tableau;

use super::analysis::{awaited, finding};
use super::parts::{self, Given};
use crate::prelude::*;

/// Where the extra edge may end.
const SHORTCUTS: [usize; 5] = [2, 3, 4, 5, 6];
const MOST_STAGES: usize = 12;

pub fn live(tableau: Tableau) -> Html {
    component::<Premises>(Given { tableau })
}

/// What stands for the line `::path` of the prose.
pub fn path() -> Html {
    component::<Path>(())
}

#[function_component]
fn Premises(Given { tableau }: &Given) -> Html {
    let needed = worker::use_job(tableau.clone(), |it| Some(PremisesNeeded(Json(it.clone()))));
    div("stack")
        .child(parts::figure("The proof", tableau))
        .child(awaited::<PremisesNeeded>(&needed, |needed| list(needed.iter().map(finding))))
        .done()
}

#[function_component]
fn Path() -> Html {
    let (chosen, stages) = (use_state(|| 0), use_state(|| 1));
    let shortcut = SHORTCUTS[*chosen];
    let run =
        worker::use_job(shortcut, |&shortcut| Some(ColourPath { shortcut, stages: MOST_STAGES }));
    let choice = {
        let (chosen, stages, current) = (chosen.setter(), stages.setter(), *chosen);
        ui::select(&SHORTCUTS.map(|to| format!("vertex {to}")), current, move |index| {
            chosen.set(index);
            stages.set(1);
        })
    };
    let last = run.as_deref().and_then(|run| Some(run.as_ref().ok()?.len())).unwrap_or(1);
    let go = |label, to: usize| {
        let (is_idle, stages) = (to == *stages || !(1..=last).contains(&to), stages.setter());
        // A disabled button would drop the focus.
        let go = move || {
            if !is_idle {
                stages.set(to);
            }
        };
        ui::button(label, go).attr("aria-disabled", is_idle)
    };
    let controls = div("row")
        .child(go("Next stage", *stages + 1).class("primary"))
        .child(go("Back", *stages - 1))
        .child(go("Run on", last));
    let stage = awaited::<ColourPath>(&run, |run| {
        let Some((so_far, Json(tableau))) = run.get(*stages - 1) else { return nothing() };
        list([
            drawing(shortcut, tableau.sequent().premises().len()),
            finding(so_far).attr("aria-live", "polite"),
            parts::figure("The tree so far", tableau),
        ])
    });
    el("section")
        .class("card stack lab-bench")
        .label("Colour the path")
        .child(div("lab-form").child(ui::field("The extra edge ends at", choice)))
        .child(controls)
        .child(stage)
        .done()
}

/// The start of the graph, with the edges that have been drawn as premises in bold.
fn drawing(shortcut: usize, drawn: usize) -> El {
    const VERTICES: usize = 8;
    let x = |vertex: usize| 20 + 44 * vertex;
    let edge = |premise: usize, path: String| {
        el("path").class_if(premise < drawn, "drawn").attr("d", path)
    };
    let arch = edge(0, format!("M{} 50C{0} 0 {} 0 {1} 50", x(0), x(shortcut)));
    let steps =
        (0..VERTICES).map(|from| edge(from + 1, format!("M{} 50H{}", x(from), x(from + 1))));
    let name = |vertex, name: &dyn std::fmt::Display| {
        el("text").attr("x", x(vertex)).attr("y", 55).text(name)
    };
    let vertex = |vertex| {
        let circle = el("circle").attr("cx", x(vertex)).attr("cy", 50).attr("r", 13);
        el("g").child(circle.class_if(vertex == VERTICES, "beyond")).child(match vertex {
            VERTICES => name(vertex, &"…"),
            _ => name(vertex, &vertex),
        })
    };
    el("svg")
        .class("lab-path")
        .attr("viewBox", format!("0 0 {} 68", x(VERTICES) + 20))
        .role("img")
        .label(format!("An endless path, with an extra edge from vertex 0 to vertex {shortcut}"))
        .child(arch)
        .children(steps)
        .children((0..=VERTICES).map(vertex))
}
