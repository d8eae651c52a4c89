//! Search for proofs and models. It proposes; the kernel and the evaluator decide.
