//! What the small dialog beside a block offers.

use refutor::kernel::{NodeId, Rule};
use refutor::syntax::Formula;
use refutor::text;
use refutor::tutor::session::{Action, Offer};
use refutor::words::{Part, Text};

use super::desk::{Desk, Msg};
use super::share::Sharing;
use super::state::State;
use super::{lemma, rewrite_picker, share, term_picker};
use crate::prelude::*;

#[derive(Clone)]
pub enum Picker {
    Move { leaf: NodeId, formula: Formula, offer: Offer },
    Lemma(NodeId),
    Share { link: String, sharing: Sharing, copied: Option<bool> },
}

impl State {
    pub fn picker(&self) -> Option<Html> {
        let (desk, popover) = (&self.desk, &self.popover);
        let picker = popover.picker.as_ref()?;
        let (title, body) = match picker {
            Picker::Move { leaf, formula, offer } => self.choices(*leaf, formula, offer),
            Picker::Lemma(leaf) => {
                let (desk, leaf) = (desk.clone(), *leaf);
                (text!("Use a lemma"), later!(tools, lemma::view(desk, leaf)))
            }
            Picker::Share { link, sharing, copied } => {
                (text!("Share this exercise"), share::view(desk, link, *sharing, *copied))
            }
        };
        let head = div("picker-head")
            .child(el("h2").child(desk.words(&title)))
            .child(ui::icon_button(Icon::Close, "Close", desk.sender(Msg::Close)).class("quiet"));
        let dialog = div("picker")
            .class(if matches!(picker, Picker::Share { .. }) { "corner" } else { "anchored" })
            .key(popover.serial)
            .node_ref(&popover.node)
            .role("dialog")
            .label(refutor::words::spoken::text(&title))
            .attr("tabindex", -1)
            .child(head)
            .child(body)
            .children(self.refusal());
        Some(list([dialog]))
    }

    fn choices(&self, leaf: NodeId, formula: &Formula, offer: &Offer) -> (Text, Html) {
        let (desk, entry) = (&self.desk, Part::Entry(formula.clone()));
        let terms =
            || term_picker::view(desk, leaf, formula, &self.popover.field, self.refused.is_some());
        match offer {
            Offer::Instance => (text!("Use {} on…", entry), terms()),
            Offer::Witness => (text!("Name a witness for {}", entry), terms()),
            Offer::Pair => (text!("{} is contradicted", entry), pair(desk, leaf, formula)),
            Offer::Rewrite => {
                let (desk, formula) = (desk.clone(), formula.clone());
                (
                    text!("Put equals for equals"),
                    later!(tools, rewrite_picker::view(desk, leaf, formula)),
                )
            }
            Offer::Practice | Offer::Act(_) => {
                (text!("Your move on {}", entry), crate::coach::practice(desk, leaf, formula))
            }
        }
    }

    /// Why the last action changed nothing. It shows in the picker, or else beside the tree.
    pub fn refusal(&self) -> Option<El> {
        let (desk, refused) = (&self.desk, self.refused.as_ref()?);
        let node = desk.session.selected();
        let refutation = refused.stale.as_ref();
        let refutation =
            refutation.map(|(delta, term)| crate::coach::stale_witness(desk, node, delta, term));
        let dismiss =
            || ui::icon_button(Icon::Close, "Dismiss", desk.sender(Msg::Close)).class("quiet");
        let is_beside = !self.popover.is_open();
        let content = list([
            el("p").child(desk.words(&refused.explanation.text)).done(),
            refutation.unwrap_or_default(),
        ]);
        Some(
            div("refusal")
                .key(self.refusals)
                .child(ui::alert(content))
                .maybe(is_beside.then(dismiss)),
        )
    }
}

/// By the textbook rules a formula and its negation close the block, but the student may still take them apart.
fn pair(desk: &Desk, leaf: NodeId, formula: &Formula) -> Html {
    let close = Msg::Act(Action::ClosePair(leaf, formula.clone()));
    let by_rule = Msg::Take(leaf, formula.clone(), Offer::of_rule(leaf, formula));
    let rule = Rule::of(formula).map(|_| desk.button("Apply its rule", by_rule));
    div("stack")
        .child(p("The block holds a formula and its negation, so it can close at once."))
        .child(
            div("row").child(desk.button("Close the branch", close).class("primary")).maybe(rule),
        )
        .done()
}
