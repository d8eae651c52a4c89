//! "Give a countermodel": tables to fill in, which also serve to explore a model.

use std::cell::Cell;

use refutor::kernel::NodeStatus;
use refutor::limits::{MAX_EDITED_ELEMENTS, MAX_MODEL_CELLS};
use refutor::semantics::Model;
use refutor::syntax::{Sequent, Signature};
use refutor::text;
use refutor::tutor::exercise::Question;
use refutor::tutor::session::Action;
use refutor::tutor::world::{World, blank, resized};
use refutor::words::{Text, truth};

use super::model::{self, Edit, OnEdit};
use crate::math;
use crate::prelude::*;
use crate::workspace::{self, Desk};

// The tables as they were left, so that closing the dialog for a look at the tree loses nothing.
thread_local!(static DRAFT: Cell<Option<(Sequent, Model)>> = const { Cell::new(None) });

/// The dialog. It starts from `start`, else from the student's last model or draft, else from blank tables.
pub fn dialog(desk: &Desk, start: Option<Model>, close: Callback<()>) -> Html {
    let title = if start.is_some() { "Explore this model".into() } else { super::give_model(desk) };
    let editor = component::<Editor>(Props { desk: desk.clone(), start, close: close.clone() });
    ui::dialog(title, move || close.emit(()), editor)
}

#[derive(Properties, PartialEq)]
struct Props {
    desk: Desk,
    start: Option<Model>,
    close: Callback<()>,
}

enum Msg {
    Grow(bool),
    Edit(Edit),
    Check,
}

struct Editor {
    signature: Signature,
    model: Model,
    /// What the last check found wrong, until the model changes.
    faults: Vec<Text>,
}

impl Editor {
    /// The most elements at which every table can still be shown whole.
    fn largest(&self) -> usize {
        let arity = self.signature.symbols().iter().map(|symbol| symbol.arity).max().unwrap_or(0);
        let fits = |size: &usize| size.saturating_pow(arity as u32) <= MAX_MODEL_CELLS;
        (1..=MAX_EDITED_ELEMENTS).take_while(fits).last().unwrap_or(1)
    }

    fn check(&mut self, Props { desk, close, .. }: &Props) {
        let act = |action| desk.send.emit(workspace::Msg::Act(action));
        self.faults = match World::numbered(&self.model).failures(desk.session.tableau().sequent())
        {
            Ok(failures) => failures.iter().map(|failure| failure.explain()).collect(),
            Err(error) => vec![truth::undefined(&error)],
        };
        if self.faults.is_empty() {
            act(Action::Model(Some(self.model.clone())));
            close.emit(());
        } else if desk.session.options().practice {
            act(Action::Slip(truth::WRONG_MODEL.into()));
        }
    }

    fn sizer(&self, ctx: &Context<Self>) -> El {
        let (size, largest) = (self.model.size(), self.largest());
        let button = |icon, name, grow, is_possible: bool| {
            let link = ctx.link().clone();
            ui::icon_button(icon, name, move || link.send_message(Msg::Grow(grow)))
                .attr("aria-disabled", !is_possible)
        };
        div("row")
            .child(button(Icon::Minus, "Remove an element", false, size > 1))
            .child(
                el("strong")
                    .attr("aria-live", "polite")
                    .text(refutor::words::counted(size, "element", "elements")),
            )
            .child(button(Icon::Plus, "Add an element", true, size < largest))
            .maybe(
                (size >= largest)
                    .then(|| span("muted").text("That is the limit for these tables.")),
            )
    }
}

impl Component for Editor {
    type Message = Msg;
    type Properties = Props;

    fn create(ctx: &Context<Self>) -> Self {
        let Props { desk, start, .. } = ctx.props();
        let signature = desk.session.tableau().sequent().signature();
        let mut editor = Self { signature, model: Model::new(1), faults: Vec::new() };
        let blank = blank(&editor.signature, if has_elements(desk) { 2 } else { 1 });
        let draft = DRAFT
            .take()
            .filter(|(sequent, _)| sequent == desk.session.tableau().sequent())
            .map(|(_, model)| model);
        let old = start
            .as_ref()
            .or(desk.session.shown().model.as_ref())
            .or(draft.as_ref())
            .unwrap_or(&blank);
        editor.model = resized(old, &editor.signature, old.size().clamp(1, editor.largest()));
        editor
    }

    fn update(&mut self, ctx: &Context<Self>, message: Msg) -> bool {
        self.faults.clear();
        match message {
            Msg::Grow(grow) => {
                let size = if grow { self.model.size() + 1 } else { self.model.size() - 1 };
                self.model = resized(&self.model, &self.signature, size.clamp(1, self.largest()));
            }
            Msg::Edit(Edit::Truth(name, tuple, holds)) => self.model.set_truth(&name, tuple, holds),
            Msg::Edit(Edit::Value(name, tuple, value)) => self.model.set_value(&name, tuple, value),
            Msg::Check => self.check(ctx.props()),
        }
        true
    }

    fn destroy(&mut self, ctx: &Context<Self>) {
        let Props { desk, start, .. } = ctx.props();
        DRAFT.set(
            start.is_none().then(|| (desk.session.tableau().sequent().clone(), self.model.clone())),
        );
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let desk = &ctx.props().desk;
        let (notation, sequent) = (desk.notation, desk.session.tableau().sequent());
        let (world, symbols) = (Rc::new(World::numbered(&self.model)), self.signature.symbols());
        let (editing, checking) = (ctx.link().clone(), ctx.link().clone());
        let edit: OnEdit = Rc::new(move |edit| editing.send_message(Msg::Edit(edit)));
        let roles = matches!(desk.session.exercise().question, Question::Validity(_));
        // In practice mode the student works the truth values out, and sees them only after a wrong answer.
        let shows_truths = !desk.session.options().practice
            || !self.faults.is_empty()
            || ctx.props().start.is_some();
        let faults = self.faults.iter().map(|fault| el("li").child(math::text(fault, notation)));
        let alert = list([
            el("p").child(math::text(&text!("**This model will not do yet.**"), notation)),
            el("ul").children(faults),
        ]);
        div("editor wide stack")
            .child(el("p").child(math::text(&truth::task(sequent), notation)))
            .maybe(clue(desk).filter(|_| ctx.props().start.is_none()))
            .maybe(has_elements(desk).then(|| self.sizer(ctx)))
            .child(
                div("editor-model")
                    .child(model::tables(&world, symbols, notation, Some(edit)))
                    .child(model::drawing(&world, symbols, None, notation)),
            )
            .child(p(truth::how_to_fill(symbols)).class("muted editor-help"))
            .maybe((!self.faults.is_empty()).then(|| ui::alert(alert)))
            .child(ui::primary("Check the model", move || checking.send_message(Msg::Check)))
            .maybe(shows_truths.then(|| model::truths(&world, sequent, roles, notation)))
            .done()
    }
}

/// The literals of a completed block, since the dialog hides the tree that the model is read off.
fn clue(desk: &Desk) -> Option<El> {
    let (session, tableau) = (&desk.session, desk.session.tableau());
    let mut leaves = [session.selected()].into_iter().chain(tableau.open_leaves());
    let leaf = leaves.find(|&leaf| session.status_of(leaf) == NodeStatus::CompletedOpen)?;
    let literals: Vec<_> =
        tableau.branch(leaf).block().filter(|formula| formula.is_literal()).cloned().collect();
    (!literals.is_empty()).then(|| ui::note(desk.words(&truth::read_off(&literals))))
}

/// Whether the sequent speaks of elements at all.
fn has_elements(desk: &Desk) -> bool {
    let mut has_terms = false;
    desk.session
        .tableau()
        .sequent()
        .formulae()
        .for_each(|formula| formula.each_term(&mut |_| has_terms = true));
    has_terms
}
