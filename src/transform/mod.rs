//! The paper's constructions on proofs, a file to a result.
