//! What nearly every view needs.

pub use std::rc::Rc;

pub use wasm_bindgen::JsCast;
pub use yew::prelude::*;

pub use crate::dom::{El, component, div, el, keyed, list, nothing, p, span, text};
pub(crate) use crate::later::later;
pub use crate::router::Route;
pub use crate::ui::Icon;
pub(crate) use crate::{browser, router, settings, storage, ui, worker};
