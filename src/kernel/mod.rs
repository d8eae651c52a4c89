//! The block calculus.
