//! The reader's preferences, which all tabs share.

use crate::prelude::*;

pub const PREFIX: &str = "settings/";
const THEME: &str = "settings/theme";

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
