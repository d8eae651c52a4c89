//! The Settings dialog.

use refutor::syntax::{Notation, Sequent};

use crate::math;
use crate::prelude::*;

const SAMPLE: &str = "∀x (P(x) → Q(x)), P(a) ∧ R(a,b) ⇒ ¬∀x ¬Q(x)";

pub fn dialog(close: Callback<()>) -> Html {
    ui::dialog("Settings", move || close.emit(()), component::<Preferences>(()))
}

#[function_component]
fn Preferences() -> Html {
    storage::use_changes(settings::PREFIX);
    let erasing = use_state(|| false);
    let ask = |asks: bool| {
        let erasing = erasing.setter();
        move || erasing.set(asks)
    };
    let erase = if *erasing {
        let warning = "This deletes every tree, assignment and score that Refutor has saved in this browser. It \
                       cannot be undone. Links and files are not affected.";
        let keep = ui::button("Keep it", ask(false));
        let answers = div("row")
            .child(keep)
            .child(ui::button("Delete everything", erase_work).class("danger"));
        Some(ui::note(p(warning)).class("warn").role("alert").child(answers))
    } else {
        None
    };
    let themes = ui::tabs(
        "Theme",
        &settings::THEMES.map(|theme| theme.1),
        settings::theme(),
        settings::set_theme,
    );
    let current = settings::notation();
    let chosen = Notation::ALL.iter().position(|&notation| notation == current).unwrap_or(0);
    let choose = |index: usize| settings::set_notation(Notation::ALL[index]);
    let back_up = || {
        browser::download("refutor-backup.json", "application/json", browser::backup().as_bytes())
    };
    let saved_work = div("field settings-work")
        .child(span("field-label").text("Saved work"))
        .child(p("It is kept in this browser alone. The home page opens a backup on any other device.").class("muted"))
        .child(div("row").child(ui::button("Download a backup", back_up)).child(ui::button("Delete saved work…", ask(true))));
    div("stack")
        .child(div("field").child(span("field-label").text("Theme")).child(themes))
        .child(ui::field(
            "Notation",
            ui::select(&Notation::ALL.map(Notation::title), chosen, choose),
        ))
        .maybe(SAMPLE.parse::<Sequent>().ok().map(|sample| math::sequent(&sample, current)))
        .child(p("You can type in any of these notations, whichever is shown.").class("muted"))
        .child(saved_work)
        .maybe(erase)
        .done()
}

/// For a shared computer, or a full storage. The page starts afresh, or it would save the work in hand again.
fn erase_work() {
    for key in storage::keys("").iter().filter(|key| !key.starts_with(settings::PREFIX)) {
        storage::remove(key);
    }
    let _ = browser::window().location().assign(&router::base());
}
