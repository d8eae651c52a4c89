use serde_json::json;

use crate::support::play;
use crate::{Run, refutor};

fn export(options: &str, proof: &str) -> Run {
    refutor(
        &["export", "-"].into_iter().chain(options.split_whitespace()).collect::<Vec<_>>(),
        proof,
    )
}

fn proof() -> String {
    json!(play("P ∧ Q ⇒ P", "P ∧ Q")).to_string()
}

#[test]
fn export_prints_the_document_alone() {
    for (options, start) in [
        ("", "P ∧ Q, ¬P\n"),
        ("--view classic --notation ascii --json", "1. P & Q *\n"),
        ("--format svg --view lk", "<svg "),
        ("--format latex --view classic", "% Needs \\usepackage{amssymb,forest}\n"),
        ("--format latex --view blocks --standalone", "\\documentclass"),
    ] {
        let run = export(options, &proof());
        assert_eq!((run.status, run.err.as_str()), (0, ""));
        assert!(run.out.starts_with(start), "{options}: {}", run.out);
    }
}

#[test]
fn an_lk_derivation_is_exported_as_it_is_or_as_its_tableau() {
    let derivation = refutor(&["lk", "-", "--json"], &proof()).out;
    assert!(export("", &derivation).out.starts_with("1. P ⇒ P   (Ax)\n"));
    assert_eq!(export("--view blocks", &derivation).out, export("", &proof()).out);
}

#[test]
fn export_refuses_a_wrong_proof_and_an_unknown_format() {
    let run = export("", &proof().replace("\"∧\"", "\"∨\""));
    assert_eq!((run.status, run.out.as_str()), (1, ""));
    assert!(run.err.starts_with("Refused at step 1."));
    export("--format pdf", &proof()).is_bad("possible values: latex, svg, text");
}
