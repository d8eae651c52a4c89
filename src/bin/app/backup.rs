//! A copy of all that is saved in the browser, as `static/scripts/services.js` writes it.

use std::collections::BTreeMap;

use refutor::formats::Version;
use refutor::words::counted;
use serde::Deserialize;

use crate::prelude::*;

#[derive(Deserialize)]
pub struct Backup {
    #[serde(rename = "version")]
    _version: Version,
    saved: BTreeMap<String, String>,
}

impl Backup {
    /// Adds what this browser lacks, never writes over what it has, and says how that went.
    pub fn restore(&self) -> Result<String, storage::Error> {
        let (mut added, mut kept) = (0, 0);
        for (key, value) in &self.saved {
            let Some(key) = key.strip_prefix(storage::PREFIX) else { continue };
            match storage::load(key) {
                None => {
                    storage::save(key, value)?;
                    added += 1;
                }
                Some(present) => kept += usize::from(present != *value),
            }
        }
        let mut outcome = format!("{} restored.", counted(added, "saved item", "saved items"));
        if kept > 0 {
            outcome += &format!(" This browser has its own version of {kept} more, and keeps it.");
        }
        Ok(outcome)
    }
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn the_frozen_sample_restores_and_writes_over_nothing() {
        let backup: Backup =
            serde_json::from_str(include_str!("../../../tests/samples/backup-1.json")).unwrap();
        storage::save("settings/theme", "light").unwrap();
        assert_eq!(
            backup.restore().unwrap(),
            "2 saved items restored. This browser has its own version of 1 more, and keeps it."
        );
        assert_eq!(storage::load("settings/theme").as_deref(), Some("light"));
        assert_eq!(crate::solve::recent(9)[0].label, "P ∧ Q ⇒ P");
    }
}
