//! The stored formats, which `docs/formats.md` specifies.
//!
//! [`Tableau`](crate::kernel::Tableau), [`Step`](crate::kernel::Step) and [`Model`](crate::semantics::Model)
//! are read and written as JSON with serde. Reading a tableau replays it through the kernel; a [`TableauFile`] holds
//! one that has not been replayed yet.
//!
//! ```
//! use refutor::{formats::TableauFile, kernel::Status};
//!
//! let json = r#"{"version": 1, "sequent": "P ∧ Q ⇒ Q", "steps": [{"node": 0, "rule": "∧", "formula": "P ∧ Q"}]}"#;
//! let file: TableauFile = serde_json::from_str(json)?;
//! assert_eq!(file.replay()?.status(), Status::Closed);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[doc(hidden)]
pub mod encoding;
#[doc(hidden)]
pub mod link;
#[doc(hidden)]
pub mod lk;
mod model;
mod tableau;
pub mod tptp;
mod version;

pub use tableau::TableauFile;
#[doc(hidden)]
pub use version::{Version, is_default};
