//! The paper's measures and properties of a sequent or a tableau.
