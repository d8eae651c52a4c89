//! Finite models, and the truth of a formula in one.
//!
//! ```
//! use refutor::semantics::Model;
//!
//! let model: Model = serde_json::from_str(r#"{"size": 2, "predicates": {"P": [[0]]}}"#)?;
//! assert!(model.satisfies(&"∃x P(x)".parse()?)?);
//! assert!(model.refutes(&"∃x P(x) ⇒ ∀x P(x)".parse()?)?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod model;
mod truth;

pub use model::Model;
#[doc(hidden)]
pub use model::tuples;
pub use truth::ModelError;
