//! The stored formats: JSON and links.
