//! Refuting a stale witness: a model of the block in which the name is no witness (`oss:novita`).

use serde::{Deserialize, Serialize};

use super::world::World;
use crate::kernel::Shape;
use crate::search::{Budget, Outcome, settle};
use crate::semantics::Model;
use crate::syntax::{Formula, Sequent, Signature, Term};
use crate::words::{Text, stale as say, truth};

/// Why a name that is not fresh will not do as a witness.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refutation {
    /// What the step would have given.
    pub instance: Formula,
    /// A smallest model of the block in which that is false, if one was found.
    pub model: Option<Model>,
    /// Whether the branch would then have closed, though the block has a model.
    pub proves_falsehood: bool,
}

/// Looks into using `witness` for the δ formula of a block. There is nothing to say of other formulae.
pub fn refute(
    block: &[Formula],
    delta: &Formula,
    witness: &Term,
    effort: u64,
) -> Option<Refutation> {
    let Shape::Delta(scope) = Shape::of(delta) else { return None };
    let instance = scope.instance(witness);
    let search = |sequent: Sequent| settle(&sequent, &mut Budget::new(effort));
    let model = match search(Sequent::new(block.to_vec(), vec![instance.clone()])) {
        Outcome::Invalid(model) => Some(model),
        _ => None,
    };
    let result =
        block.iter().filter(|&formula| formula != delta).chain([&instance]).cloned().collect();
    let proves_falsehood =
        model.is_some() && matches!(search(Sequent::new(result, Vec::new())), Outcome::Valid(_));
    Some(Refutation { instance, model, proves_falsehood })
}

impl Refutation {
    pub fn explain(&self, witness: &Term) -> Text {
        let Some(model) = &self.model else { return say::forbidden_all_the_same(witness) };
        let world = World::named(model);
        let predicates: Vec<_> = Signature::of([&self.instance])
            .predicates()
            .map(|symbol| symbol.name.clone())
            .collect();
        let situation = truth::situation(model, world.labels(), &predicates);
        say::refuted(&situation, &self.instance, self.proves_falsehood)
    }
}
