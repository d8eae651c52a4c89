//! Choosing the term of a γ rule, and the witness of a δ rule.

use refutor::kernel::{Branch, NodeId, Rule};
use refutor::syntax::{Formula, Math, Name, Term};
use refutor::text;
use refutor::tutor::session::Action;
use refutor::tutor::terms::{self, Choice};
use refutor::words::Text;
use refutor::words::branch::spare_name;
use web_sys::HtmlInputElement;

use super::desk::{Desk, Msg};
use crate::prelude::*;

pub fn view(desk: &Desk, leaf: NodeId, formula: &Formula, field: &NodeRef, refused: bool) -> Html {
    let branch = desk.session.tableau().branch(leaf);
    let variables = desk.session.run_of(formula);
    let is_gamma = Rule::of(formula).is_some_and(Rule::is_gamma);
    let apply =
        |terms: &[Term]| Msg::Act(Action::Instantiate(leaf, formula.clone(), terms.to_vec()));

    let fresh = terms::witnesses(branch, if is_gamma { 0 } else { variables.len() });
    let proposal = Text::list(&fresh, "");
    let use_fresh = (!is_gamma).then(|| {
        desk.button("Use ", apply(&fresh))
            .class("primary")
            .child(span("").child(desk.words(&proposal)))
    });
    let input = el("input")
        .class("math")
        .node_ref(field)
        .label("Term")
        .attr("type", "text")
        .attr("value", proposal.text(refutor::syntax::Notation::Ascii))
        .attr_if(is_gamma, "placeholder", "or type one")
        .attr("aria-invalid", refused)
        .attr("autocomplete", "off")
        .attr("autocapitalize", "none")
        .attr("spellcheck", false);
    let form = el("form")
        .class("row")
        .on_submit(submit(desk, leaf, formula, field))
        .child(input)
        .child(el("button").class("button").attr("type", "submit").text("Apply"))
        .maybe(use_fresh);

    let chip = |Choice { terms, used }: Choice| {
        desk.button("", apply(&terms))
            .class_if(used, "used")
            .child(span("math").text(Text::list(&terms, "").text(desk.notation)))
            .maybe(used.then(|| span("muted").text(" used")))
    };
    let choices = is_gamma.then(|| terms::choices(branch, formula, variables.len()));
    let is_spare = |choice: &Choice| {
        !choice.used && choice.terms.iter().any(|term| term.as_constant().is_some_and(Name::is_a0))
    };
    let spare = choices
        .iter()
        .flatten()
        .any(is_spare)
        .then(|| el("p").class("muted picker-aside").child(desk.words(&spare_name())));
    let choices =
        choices.map(|all| div("row").class("choices").children(all.into_iter().map(chip)));
    let run = (variables.len() > 1).then(|| {
        let words = text!("One each for {}, in that order.", Text::list(&variables, "and"));
        el("p").class("muted").child(desk.words(&words))
    });
    div("stack")
        .maybe(run)
        .maybe(choices)
        .maybe(spare)
        .child(form)
        .maybe((is_gamma && branch.has_functions()).then(|| builder(desk, branch, field)))
        .done()
}

fn submit(desk: &Desk, leaf: NodeId, formula: &Formula, field: &NodeRef) -> impl Fn() + use<> {
    let (desk, formula, field) = (desk.clone(), formula.clone(), field.clone());
    move || {
        let branch = desk.session.tableau().branch(leaf);
        desk.send.emit(match terms::read(&browser::value_of(&field), branch) {
            Ok(terms) => Msg::Act(Action::Instantiate(leaf, formula.clone(), terms)),
            Err(why) => Msg::Refuse(why),
        });
    }
}

/// A button for each function symbol and parameter, which writes it into the field.
fn builder(desk: &Desk, branch: &Branch, field: &NodeRef) -> El {
    let key = |(name, arity): (Name, usize)| {
        let shown = terms::build("", &Math::Name(&name).text(desk.notation), arity);
        let (field, spoken) = (field.clone(), format!("Insert {name}"));
        let press = move || {
            if let Some(input) = field.cast::<HtmlInputElement>() {
                input.set_value(&terms::build(&input.value(), name.as_str(), arity));
            }
        };
        ui::button("", press).label(spoken).child(span("math").text(shown))
    };
    let functions = branch.symbols().filter(|symbol| symbol.is_function());
    let functions = functions.map(|symbol| (symbol.name.clone(), symbol.arity));
    let constants = branch.parameters().into_iter().map(|parameter| (parameter.name, 0));
    div("term-builder")
        .child(p("Or build one. Each key fills the first gap.").class("muted"))
        .child(div("row").children(functions.chain(constants).take(terms::MAX_CHOICES).map(key)))
}
