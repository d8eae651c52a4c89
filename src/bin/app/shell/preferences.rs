//! The header's Settings button, and its dialog.

use refutor::syntax::{Math, Notation, Sequent};

use crate::prelude::*;

#[function_component]
pub fn Preferences() -> Html {
    storage::use_changes(settings::PREFIX);
    if let Some(root) = browser::document().document_element() {
        let _ = root.set_attribute("data-theme", settings::THEMES[settings::theme()].0);
    }
    let open = use_state(|| false);
    let show = |shown: bool| {
        let open = open.setter();
        move || open.set(shown)
    };
    list([
        ui::icon_button(Icon::Settings, "Settings", show(true)).class("quiet").done(),
        if *open { ui::dialog("Settings", show(false), choices()) } else { nothing() },
    ])
}

fn choices() -> El {
    let themes = ui::tabs(
        "Theme",
        &settings::THEMES.map(|theme| theme.1),
        settings::theme(),
        settings::set_theme,
    );
    let current = settings::notation();
    let chosen = Notation::ALL.iter().position(|&notation| notation == current).unwrap_or(0);
    let choose = |index: usize| settings::set_notation(Notation::ALL[index]);
    let sample = "∀x (P(x) → Q(x)), P(a) ∧ R(a,b) ⇒ ¬∀x ¬Q(x)".parse::<Sequent>().ok();
    div("stack")
        .child(div("field").child(span("field-label").text("Theme")).child(themes))
        .child(ui::field(
            "Notation",
            ui::select(&Notation::ALL.map(Notation::title), chosen, choose),
        ))
        .maybe(
            sample.map(|sample| el("p").class("math").text(Math::Sequent(&sample).text(current))),
        )
        .child(p("You can type in any of these notations, whichever is shown.").class("muted"))
}
