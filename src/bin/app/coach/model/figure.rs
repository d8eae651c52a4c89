//! A finished model, as the verdict shows it.

use refutor::semantics::Model;
use refutor::syntax::{Name, Notation, Sequent, Symbol};
use refutor::tutor::world::World;

use super::{drawing, tables, truths};
use crate::prelude::*;

/// The drawing, the tables, and the truth value of each formula. With `roles` they are premises and conclusions.
pub fn figure(model: Model, sequent: Sequent, roles: bool, notation: Notation) -> Html {
    let (world, signature) = (World::named(&model), sequent.signature());
    let mut symbols = signature.symbols().to_vec();
    // A witness is no symbol of the sequent, but the student has met it on the branch.
    let is_witness = |name: &&Name| signature.get(name).is_none() && !name.is_a0();
    let constant = |name: &Name| Symbol { name: name.clone(), arity: 0, is_predicate: false };
    symbols.extend(model.constants().keys().filter(is_witness).map(constant));
    div("model")
        .child(drawing(&world, &symbols, None, notation))
        .child(tables(&world, &symbols, notation, None))
        .child(truths(&Rc::new(world), &sequent, roles, notation))
        .done()
}
