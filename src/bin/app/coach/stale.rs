//! The small model that refutes a stale witness.

use refutor::jobs::coaching::RefuteWitness;
use refutor::syntax::{Formula, Notation, Signature, Term};
use refutor::tutor::world::World;

use super::model::drawing;
use crate::math;
use crate::prelude::*;

pub fn view(block: Vec<Formula>, delta: Formula, witness: Term, notation: Notation) -> Html {
    component::<Stale>(Props { job: RefuteWitness { block, delta, witness }, notation })
}

#[derive(Properties, PartialEq)]
struct Props {
    job: RefuteWitness,
    notation: Notation,
}

#[function_component]
fn Stale(Props { job, notation }: &Props) -> Html {
    let answer = worker::use_job(job.clone(), |job| Some(job.clone()));
    let refutation = match answer.as_deref() {
        None => return ui::busy("Looking for a model that shows why…").done(),
        Some(Ok(answer)) => answer.0.as_ref(),
        Some(Err(failure)) => return p(failure).done(),
    };
    let Some(refutation) = refutation else { return nothing() };
    let picture = refutation.model.as_ref().map(|model| {
        let signature = Signature::of(job.block.iter().chain([&refutation.instance]));
        drawing(
            &World::named(model),
            signature.symbols(),
            model.denotation(&job.witness, &[]),
            *notation,
        )
    });
    div("stale")
        .child(el("p").child(math::text(&refutation.explain(&job.witness), *notation)))
        .maybe(picture)
        .done()
}
