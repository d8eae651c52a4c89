//! The header's Settings button, and its dialog.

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
    let themes = ui::tabs("Theme", &settings::THEMES.map(|theme| theme.1), settings::theme(), settings::set_theme);
    div("stack").child(div("field").child(span("field-label").text("Theme")).child(themes))
}
