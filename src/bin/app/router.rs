//! Routes in the address's fragment, such as `#/solve?s=P`, so that any static host can serve the site.

use std::rc::Rc;

use refutor::formats::link::percent_decode;
pub use refutor::formats::link::percent_encode as encode;

use crate::browser::{document, window};

#[derive(Clone, PartialEq)]
pub struct Route(Rc<str>);

impl Route {
    pub fn current() -> Route {
        Route(window().location().hash().unwrap_or_default().into())
    }

    /// The fragment as it stands in the address, with its `#`.
    pub fn hash(&self) -> &str {
        &self.0
    }

    /// A part of the path, or "" past its end. Part 0 names the page.
    pub fn segment(&self, index: usize) -> &str {
        let path = self.0.split('?').next().unwrap_or_default();
        path.trim_start_matches(['#', '/']).split('/').nth(index).unwrap_or_default()
    }

    /// A value of the query, decoded. A `+` stays a plus sign, as in a formula.
    pub fn query(&self, name: &str) -> Option<String> {
        let (_, query) = self.0.split_once('?')?;
        query
            .split('&')
            .find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
            .map(percent_decode)
    }
}

/// The site's address without a fragment.
pub fn base() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

pub fn go(hash: &str) {
    let _ = window().location().set_hash(hash);
}

/// Goes to `hash` in place of the current entry of the history.
pub fn replace(hash: &str) {
    let _ = window().location().replace(&(base() + hash));
}

pub fn set_title(title: &str) {
    document().set_title(&format!("{title} · Refutor"));
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn a_route_has_segments_and_a_decoded_query() {
        let route = Route(format!("#/solve/2?ks=no&s={}", encode("a+b = c & P ⇒ Q")).into());
        assert_eq!([route.segment(0), route.segment(1), route.segment(2)], ["solve", "2", ""]);
        assert_eq!(route.query("s").as_deref(), Some("a+b = c & P ⇒ Q"));
        assert_eq!(route.query("w"), None);
    }
}
