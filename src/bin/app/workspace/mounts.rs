//! Where the coach's views and the Export button are mounted, until they have landed.

use refutor::kernel::{NodeId, Tableau};
use refutor::render::View;
use refutor::semantics::Model;
use refutor::syntax::{Formula, Notation, Term};

use super::Desk;
use crate::prelude::*;

pub fn panel(_: &Desk, _: u32) -> Html {
    nothing()
}
pub fn countermodel(_: &Desk, _: &Model) -> Html {
    nothing()
}
pub fn practice(_: &Desk, _: NodeId, _: &Formula) -> Html {
    nothing()
}
pub fn stale_witness(_: &Desk, _: NodeId, _: &Formula, _: &Term) -> Html {
    nothing()
}
pub fn button(_: &Tableau, _: View, _: Notation) -> Html {
    nothing()
}
