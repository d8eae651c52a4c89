//! Reading saved work back. That takes much code, which a first visit does not need, so it is a part of its own.

use std::cell::Cell;

use refutor::formats::link::{self, LinkError};
use refutor::tutor::exercise::Saved;

use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct Reader {
    pub json: fn(&str) -> Result<Saved, String>,
    pub link: fn(&str) -> Result<String, LinkError>,
}

thread_local!(static READER: Cell<Option<Reader>> = const { Cell::new(None) });

/// The reader, once [`loading`] has fetched it.
pub fn get() -> Option<Reader> {
    READER.get()
}

/// Stands in for the page until the reader has come.
pub fn loading(loaded: Callback<()>) -> Html {
    later!(reader, install(loaded))
}

fn install(loaded: Callback<()>) -> Html {
    // The optimiser would otherwise call these directly, from the main module.
    READER.set(Some(std::hint::black_box(Reader { json: Saved::from_json, link: link::decode })));
    loaded.emit(());
    nothing()
}
