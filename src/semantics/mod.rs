//! Finite models, and the truth of a formula in one.
