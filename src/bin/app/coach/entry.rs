//! The ways into the lazily loaded views.

use refutor::kernel::NodeId;
use refutor::semantics::Model;
use refutor::syntax::{Formula, Term};

use crate::prelude::*;
use crate::workspace::Desk;

/// The model beside a verdict. Where the student is to enter it, it is withheld until they have.
pub fn countermodel(desk: &Desk, model: &Model) -> Html {
    let (desk, model) = (desk.clone(), model.clone());
    later!(tools, super::countermodel::view(desk, model))
}

/// What the picker asks of a formula in practice mode.
pub fn practice(desk: &Desk, leaf: NodeId, formula: &Formula) -> Html {
    let (desk, formula) = (desk.clone(), formula.clone());
    later!(tools, super::practice::view(desk, leaf, formula))
}

/// What goes under the refusal of a witness that is not fresh.
pub fn stale_witness(desk: &Desk, leaf: NodeId, delta: &Formula, witness: &Term) -> Html {
    let block: Vec<_> = desk.session.tableau().branch(leaf).block().cloned().collect();
    let (delta, witness, notation) = (delta.clone(), witness.clone(), desk.notation);
    later!(tools, super::stale::view(block, delta, witness, notation))
}
