//! The browser's storage, under a versioned prefix. What the browser will not take is kept in memory, so that it
//! lasts as long as the tab.

use std::cell::RefCell;
use std::fmt;

use gloo::events::EventListener;
use web_sys::{Storage, StorageEvent};

use crate::browser::window;
use crate::prelude::*;

/// `static/scripts/theme.js` knows it too.
pub const PREFIX: &str = "refutor/1/";

/// Tells this tab of its own writes, which the browser's `storage` event leaves out.
const WRITTEN: &str = "refutor-written";

thread_local!(static UNSAVED: RefCell<Vec<(String, String)>> = const { RefCell::new(Vec::new()) });

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Error {
    Full,
    Blocked,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Error::Full => "This browser's storage is full",
            Error::Blocked => "This browser does not let Refutor store anything",
        })?;
        f.write_str(
            ", so your work lasts only while this tab is open. Keep a link or a file of it.",
        )
    }
}

fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

fn full(key: &str) -> String {
    [PREFIX, key].concat()
}

pub fn load(key: &str) -> Option<String> {
    let unsaved = UNSAVED
        .with_borrow(|all| all.iter().find(|entry| entry.0 == key).map(|entry| entry.1.clone()));
    unsaved.or_else(|| storage()?.get_item(&full(key)).ok()?)
}

pub fn save(key: &str, value: &str) -> Result<(), Error> {
    let stored = storage()
        .ok_or(Error::Blocked)
        .and_then(|to| to.set_item(&full(key), value).map_err(|_| Error::Full));
    written(key, stored.is_err().then_some(value));
    stored
}

pub fn remove(key: &str) {
    if let Some(storage) = storage() {
        let _ = storage.remove_item(&full(key));
    }
    written(key, None);
}

fn written(key: &str, unsaved: Option<&str>) {
    UNSAVED.with_borrow_mut(|all| {
        all.retain(|entry| entry.0 != key);
        all.extend(unsaved.map(|value| (key.to_owned(), value.to_owned())));
    });
    if let Ok(event) = StorageEvent::new(WRITTEN) {
        event.init_storage_event_with_can_bubble_and_cancelable_and_key(
            WRITTEN,
            false,
            false,
            Some(&full(key)),
        );
        let _ = window().dispatch_event(&event);
    }
}

/// The keys that start with `prefix`, in no order.
pub fn keys(prefix: &str) -> Vec<String> {
    let mut keys: Vec<String> =
        UNSAVED.with_borrow(|all| all.iter().map(|entry| entry.0.clone()).collect());
    let unsaved = keys.len();
    if let Some(storage) = storage() {
        for key in (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?) {
            let ours = key.strip_prefix(PREFIX).map(str::to_owned);
            keys.extend(ours.filter(|key| !keys[..unsaved].contains(key)));
        }
    }
    keys.retain(|key| key.starts_with(prefix));
    keys
}

/// Listens until it is dropped.
pub type Watch = EventListener;

/// Calls `changed` with each key under `prefix` that another tab writes or removes.
pub fn watch(prefix: &str, changed: impl Fn(&str) + 'static) -> Watch {
    listen("storage", prefix, Box::new(changed))
}

fn listen(event: &'static str, prefix: &str, changed: Box<dyn Fn(&str)>) -> Watch {
    let prefix = full(prefix);
    EventListener::new(&window(), event, move |event| {
        if let Some(key) =
            event.unchecked_ref::<StorageEvent>().key().filter(|key| key.starts_with(&prefix))
        {
            changed(&key[PREFIX.len()..]);
        }
    })
}

/// Calls `changed` whenever any tab, this one included, changes a key under `prefix`.
pub fn watch_every_tab(prefix: &str, changed: Rc<dyn Fn()>) -> [Watch; 2] {
    ["storage", WRITTEN].map(|event| {
        let changed = changed.clone();
        listen(event, prefix, Box::new(move |_| changed()))
    })
}

/// Renders the component again whenever any tab changes a key under `prefix`.
#[hook]
pub fn use_changes(prefix: &str) {
    let update = use_force_update();
    use_memo(prefix.to_owned(), |prefix| {
        watch_every_tab(prefix, Rc::new(move || update.force_update()))
    });
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn a_value_is_stored_under_the_versioned_prefix() {
        assert_eq!(save("small/a", "1"), Ok(()));
        assert_eq!(storage().unwrap().get_item("refutor/1/small/a").unwrap().as_deref(), Some("1"));
        assert_eq!(keys("small/"), ["small/a"]);
        remove("small/a");
        assert_eq!(load("small/a"), None);
    }

    #[wasm_bindgen_test]
    fn what_does_not_fit_is_refused_and_kept_in_memory() {
        let large = "x".repeat(12 << 20);
        assert_eq!(save("large", "old"), Ok(()));
        assert_eq!(save("large", &large), Err(Error::Full));
        assert!(load("large") == Some(large));
        assert_eq!(keys("large"), ["large"]);
        remove("large");
    }
}
