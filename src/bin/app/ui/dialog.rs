//! A modal dialog, which on a phone is a sheet at the bottom.

use std::fmt::Display;

use web_sys::{Element, HtmlDialogElement, HtmlElement};

use crate::prelude::*;

/// The dialog is open for as long as it is mounted. `close` is called on Escape, the × or a press outside it.
pub fn dialog(title: impl Display, close: impl Fn() + 'static, body: impl Into<Html>) -> Html {
    component::<Dialog>(Props {
        title: title.to_string(),
        close: Rc::new(close),
        body: body.into(),
    })
}

#[derive(Properties)]
struct Props {
    title: String,
    close: Rc<dyn Fn()>,
    body: Html,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.close, &other.close)
    }
}

struct Dialog {
    node: NodeRef,
    opener: Option<Element>,
}

impl Component for Dialog {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Dialog { node: NodeRef::default(), opener: browser::document().active_element() }
    }

    fn view(&self, ctx: &Context<Self>) -> Html {
        let Props { title, close, body } = ctx.props();
        let [by_button, by_escape, by_backdrop] = [(); 3].map(|()| close.clone());
        let node = self.node.clone();
        let head = div("dialog-head")
            .child(el("h2").text(title))
            .child(ui::icon_button(Icon::Close, "Close", move || by_button()).class("quiet"));
        el("dialog")
            .class("dialog")
            .label(title)
            .node_ref(&self.node)
            .on("close", move |_: Event| by_escape())
            // Its content covers the dialog, so a press on the element itself is on the backdrop.
            .on("click", move |event: Event| {
                if event.target().map(JsCast::unchecked_into) == node.get() {
                    by_backdrop();
                }
            })
            .child(head)
            .child(div("dialog-body").attr("tabindex", 0).child(body.clone()))
            .done()
    }

    fn rendered(&mut self, _: &Context<Self>, first: bool) {
        if let Some(dialog) = self.node.cast::<HtmlDialogElement>().filter(|_| first) {
            let _ = dialog.show_modal();
        }
    }
}

impl Drop for Dialog {
    /// The browser gives the focus back when a dialog is closed, but not when it is removed.
    fn drop(&mut self) {
        let opener = self.opener.take();
        wasm_bindgen_futures::spawn_local(async move {
            let lost = browser::document()
                .active_element()
                .is_none_or(|focused| focused.tag_name() == "BODY");
            if let Some(opener) = opener.filter(|_| lost) {
                let _ = opener.unchecked_into::<HtmlElement>().focus();
            }
        });
    }
}
