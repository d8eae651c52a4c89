//! The reader's preferences, which all tabs share.

use refutor::syntax::Notation;

use crate::prelude::*;

pub const PREFIX: &str = "settings/";
const THEME: &str = "settings/theme";
const NOTATION: &str = "settings/notation";

/// How an exercise that is typed on the home page starts.
pub const TEXTBOOK: Switch = Switch("settings/textbook");
pub const PRACTICE: Switch = Switch("settings/practice");

/// A preference that is off until it is set.
#[derive(Clone, Copy)]
pub struct Switch(&'static str);

impl Switch {
    pub fn is_on(self) -> bool {
        storage::load(self.0).is_some_and(|stored| stored == "on")
    }

    pub fn set(self, on: bool) {
        let _ = storage::save(self.0, if on { "on" } else { "off" });
    }
}

/// Each theme's stored name and label. `static/scripts/theme.js` applies the stored one before the first paint.
pub const THEMES: [(&str, &str); 3] = [("system", "System"), ("light", "Light"), ("dark", "Dark")];

/// The place of the chosen theme in [`THEMES`].
pub fn theme() -> usize {
    let stored = storage::load(THEME).unwrap_or_default();
    THEMES.iter().position(|theme| theme.0 == stored).unwrap_or(0)
}

pub fn set_theme(index: usize) {
    // If it cannot be stored it still holds for this tab, which is no loss worth a warning.
    let _ = storage::save(THEME, THEMES[index].0);
}

pub fn apply_theme() {
    if let Some(root) = browser::document().document_element() {
        let _ = root.set_attribute("data-theme", THEMES[theme()].0);
    }
}

/// How formulae are shown, where an exercise does not say.
pub fn notation() -> Notation {
    storage::load(NOTATION).and_then(|key| Notation::from_key(&key)).unwrap_or_default()
}

pub fn set_notation(notation: Notation) {
    let _ = storage::save(NOTATION, notation.key());
}

/// [`notation`], and the component renders again when it changes.
#[hook]
pub fn use_notation() -> Notation {
    storage::use_changes(NOTATION);
    notation()
}
