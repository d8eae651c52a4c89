//! The browser's services: the site's own files, downloads, the clipboard, the user's files.

use std::cell::RefCell;

use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{FileList, HtmlElement, HtmlInputElement};

pub use gloo::utils::{document, window};

use crate::prelude::*;

// These are in `static/scripts/services.js`.
#[wasm_bindgen(js_namespace = refutor)]
extern "C" {
    /// What tells this build's files from another's.
    pub fn build() -> String;

    pub fn download(name: &str, mime: &str, bytes: &[u8]);

    /// All that is saved in this browser, as the JSON of a [`crate::backup::Backup`].
    pub fn backup() -> String;

    /// Whether the styles of the views that load on need have come.
    #[wasm_bindgen(js_name = lateStyles)]
    pub fn late_styles() -> Promise;

    #[wasm_bindgen(js_name = copy)]
    fn copy_text(text: &str) -> Promise;

    #[wasm_bindgen(js_name = fetchBytes)]
    fn fetch_bytes(path: &str) -> Promise;

    #[wasm_bindgen(js_name = readFiles)]
    fn read_all(files: &FileList) -> Promise;

    #[wasm_bindgen(js_name = crashed)]
    fn show_crash(message: &str);

    #[wasm_bindgen(js_name = offerWork)]
    fn offer_work(json: &str);
}

fn when(promise: Promise, settled: Box<dyn FnOnce(Result<JsValue, JsValue>)>) {
    spawn_local(async move { settled(JsFuture::from(promise).await) });
}

/// Copies `text`, and tells whether the browser allowed it.
pub fn copy(text: &str, copied: impl FnOnce(bool) + 'static) {
    when(copy_text(text), Box::new(|result| copied(result.is_ok())));
}

/// Fetches a file of `static/`. The error is a sentence to show.
pub fn fetch(path: &str, fetched: impl FnOnce(Result<Vec<u8>, String>) + 'static) {
    let failure = || {
        "This part of Refutor could not be loaded. Check your connection, then reload.".to_owned()
    };
    when(
        fetch_bytes(path),
        Box::new(move |result| fetched(result.map(bytes).map_err(|_| failure()))),
    );
}

pub fn bytes(array: JsValue) -> Vec<u8> {
    array.unchecked_into::<Uint8Array>().to_vec()
}

/// The text of a file of `static/`, or `None` while it loads.
#[hook]
pub fn use_text(path: &str) -> Option<Result<Rc<str>, String>> {
    let update = use_force_update();
    let slot = use_memo(path.to_owned(), |path| {
        let slot = Rc::new(RefCell::new(None));
        let filled = slot.clone();
        fetch(path, move |result| {
            filled.replace(Some(result.map(|bytes| Rc::from(String::from_utf8_lossy(&bytes)))));
            update.force_update();
        });
        slot
    });
    RefCell::borrow(&slot).clone()
}

/// A file that the user chose. One that could not be read, such as a folder, has no bytes.
#[derive(Clone, PartialEq)]
pub struct File {
    pub name: String,
    pub bytes: Vec<u8>,
}

pub fn read_files(files: &FileList, read: Rc<dyn Fn(Vec<File>)>) {
    let file = |pair: JsValue| {
        let pair: Array = pair.unchecked_into();
        File { name: pair.get(0).as_string().unwrap_or_default(), bytes: bytes(pair.get(1)) }
    };
    if files.length() > 0 {
        let pairs = move |all: JsValue| all.unchecked_into::<Array>().iter().map(file).collect();
        when(read_all(files), Box::new(move |all| read(all.map(pairs).unwrap_or_default())));
    }
}

/// What an `input`, a `textarea` or a `select` holds now.
pub fn value_of(node: &NodeRef) -> String {
    node.get().map(|node| node.unchecked_into::<HtmlInputElement>().value()).unwrap_or_default()
}

pub fn focus(node: &NodeRef) {
    if let Some(node) = node.get() {
        let _ = node.unchecked_into::<HtmlElement>().focus();
    }
}

/// Milliseconds since 1970.
pub fn now() -> u64 {
    js_sys::Date::now() as u64
}

/// Whether the styles for a phone apply.
pub fn is_phone() -> bool {
    matches("(max-width: 700px)")
}

/// Whether a media query holds.
pub fn matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|query| query.matches())
}

type Rescue = Box<dyn Fn() -> String>;

thread_local!(static RESCUE: RefCell<Option<Rescue>> = const { RefCell::new(None) });

/// Says how to write the work in hand as JSON, should the page panic.
pub fn rescue(work: impl Fn() -> String + 'static) {
    RESCUE.set(Some(Box::new(work)));
}

/// With no work in hand, the panic notice offers all that is saved.
pub fn rescue_nothing() {
    RESCUE.take();
}

/// Shows the panic notice first, since writing the work out may fail too.
pub fn crashed(message: &str) {
    show_crash(message);
    if let Some(work) = RESCUE.take() {
        offer_work(&work());
    }
}
