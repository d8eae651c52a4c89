//! LK derivations and their checker.
