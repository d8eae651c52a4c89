//! What the paper measures and proves of a sequent or a tableau, worked out for a given one.

mod herbrand;
mod hintikka;
mod measures;
mod needed;
mod outlook;
mod subformulae;

pub use herbrand::{Instance, herbrand_instances};
pub use hintikka::{Check, Condition, hintikka};
pub use measures::{Extent, ParameterCount, extent, parameter_counts, propositional_bound, weight};
pub use needed::{Needed, needed};
pub use outlook::{Cause, Outlook, outlook, outlook_of};
pub use subformulae::{Origin, Trace, traces, unstratified};
