//! The side panels: the selected branch's parameters and work.

use refutor::analysis::{Cause, Outlook, outlook};
use refutor::kernel::{Branch, NodeId, NodeStatus};
use refutor::text;
use refutor::tutor::session::{Action, Offer};
use refutor::tutor::{textbook, wording};
use refutor::words::refusal::{closed_by, not_closed_yet};
use refutor::words::{Part, Text, branch as words};

use super::desk::{Desk, Msg};
use crate::canvas::CanvasEvent;
use crate::coach::Request;
use crate::prelude::*;

/// How many lines a panel lists.
const LISTED: usize = 8;

/// How many witnesses a branch has made before it is said to keep making them.
const MANY_WITNESSES: usize = 2;

pub fn all(desk: &Desk) -> Html {
    let session = &desk.session;
    let is_settled = session.standing().shown().is_some();
    let notice = session.leaf().filter(|_| !is_settled && session.progress().steps > 0);
    let notice = notice.filter(|&leaf| keeps_growing(session.tableau().branch(leaf)));
    list([
        notice.map_or_else(nothing, |leaf| {
            let desk = desk.clone();
            later!(tools, endless(desk, leaf))
        }),
        if is_settled { nothing() } else { here(desk).done() },
        parameters(desk).map_or_else(nothing, El::done),
    ])
}

fn keeps_growing(branch: &Branch) -> bool {
    let newest = branch.newest_parameters(MANY_WITNESSES);
    newest.iter().filter(|known| known.since > 0).count() == MANY_WITNESSES
        || branch.has_functions()
}

fn endless(desk: Desk, leaf: NodeId) -> Html {
    let session = &desk.session;
    let model_noun = wording::model_noun(&session.exercise().question, session.tree());
    let (cause, certain) = match outlook(session.tableau().branch(leaf)) {
        Outlook::Ends => return nothing(),
        Outlook::NeverCompletes(cause) => (cause, true),
        Outlook::Undetermined(cause) => (cause, false),
    };
    let notice = match cause {
        Cause::Function { gamma, .. } => words::endless_terms(&gamma, certain, model_noun),
        Cause::Witnesses { gamma, .. } => words::endless_witnesses(&gamma, certain, model_noun),
    };
    el("p").class("card muted").child(desk.words(&notice)).done()
}

/// What there is to do at the selected block.
fn here(desk: &Desk) -> El {
    let (session, node) = (&desk.session, desk.session.selected());
    let branch = session.tableau().branch(node);
    let about = |words: Text| ui::card("This block").child(el("p").child(desk.words(&words)));
    let card = match (session.status_of(node), branch.clash()) {
        (NodeStatus::Open, _) if session.options().practice => {
            let declare =
                desk.button("Declare completed open", Msg::Ask(Request::DeclareCompleted));
            return about(words::your_turn()).class("stack").child(declare);
        }
        (NodeStatus::Open, _) => return to_do(desk, branch),
        (NodeStatus::Inner, _) => about(words::step_made(session.tableau(), node, false)),
        (_, Some(clash)) => about(text!("Closed: {}.", closed_by(clash))),
        (_, None) => about(words::completed()),
    };
    let next = session.next_open();
    card.class("stack").maybe(next.map(|leaf| desk.button("Go on", Msg::Act(Action::Select(leaf)))))
}

fn to_do(desk: &Desk, branch: &Branch) -> El {
    let (session, node) = (&desk.session, desk.session.selected());
    let mut tasks: Vec<_> = words::still_to_do(branch).take(LISTED + 1).collect();
    let more = (tasks.len() > LISTED).then(|| p("…and more.").class("muted"));
    tasks.truncate(LISTED);
    let equations = (tasks.is_empty() && branch.equations_clash()).then(words::equations_to_use);
    let line = |(formula, task): (&refutor::syntax::Formula, Text)| {
        let pick = Msg::Canvas(CanvasEvent::Pick { node, formula: formula.clone() });
        let words = text!("{} {}", Part::Entry(formula.clone()), task);
        el("li")
            .child(desk.button("", pick).class("quiet").child(span("").child(desk.words(&words))))
    };
    let pair = textbook::pairs(branch).next().map(|theta| match session.options().textbook {
        true => desk.button("Close on a pair", Msg::Take(node, theta.clone(), Offer::Pair)),
        false => ui::note(desk.words(&not_closed_yet(theta))).class("plain"),
    });
    ui::card("Still to do here")
        .class("stack")
        .maybe(
            (!tasks.is_empty())
                .then(|| el("ul").class("tasks").children(tasks.into_iter().map(line))),
        )
        .maybe(more)
        .maybe(equations.map(|words| el("p").child(desk.words(&words))))
        .maybe(pair)
}

fn parameters(desk: &Desk) -> Option<El> {
    let (tableau, node) = (desk.session.tableau(), desk.session.selected());
    let branch = tableau.branch(node);
    let newest = branch.newest_parameters(LISTED);
    let older = branch.parameter_count() - newest.len();
    let is_first_order = newest.len() > 1 || branch.symbols().any(|symbol| symbol.arity > 0);
    let line = |parameter: &refutor::kernel::Parameter| {
        let step = match parameter.since {
            0 => 0,
            depth => {
                tableau.ancestor(node, depth).map_or(0, |id| tableau.numbering().step_that_made(id))
            }
        };
        let words = text!("{} {}", parameter.name, words::origin(parameter.name.is_a0(), step));
        el("li").child(desk.words(&words))
    };
    is_first_order.then(|| {
        ui::card("Parameters of this branch")
            .maybe((older > 0).then(|| p(older).text(" older, and then:").class("muted")))
            .child(el("ul").class("parameters").children(newest.iter().map(line)))
    })
}
