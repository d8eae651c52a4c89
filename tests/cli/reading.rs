use refutor::formats::link;
use refutor::limits::{MAX_FILE_BYTES, MAX_NESTING};
use refutor::tutor::exercise::{Question, Saved};
use serde_json::json;

use crate::support::{play, sequent};
use crate::{folder, refutor};

#[test]
fn parse_prints_the_canonical_sequent_and_its_warnings() {
    assert_eq!(
        refutor(&["parse", "-p v q, p |- q", "--json"], "").json(),
        json!({"sequent": "¬P ∨ Q, P ⇒ Q", "warnings": []})
    );
    assert_eq!(
        refutor(&["--json", "parse", "--file", "-"], "∀x P(x) → Q(x)").json()["warnings"]
            .as_array()
            .unwrap()
            .len(),
        1
    );
    let run = refutor(&["parse", "P & Q | R"], "");
    assert_eq!((run.out.as_str(), run.err.starts_with("warning: ")), ("⇒ (P ∧ Q) ∨ R\n", true));
}

#[test]
fn parse_reads_the_tptp_that_it_writes() {
    let problem = refutor(&["parse", "--tptp", "∀x P(x) ⇒ P(a)"], "").out;
    assert_eq!(
        sequent(&refutor(&["parse", "--file", "-"], &problem).out),
        sequent("∀x P(x) ⇒ P(a)")
    );
}

#[test]
fn bad_input_and_bad_usage_exit_with_two() {
    refutor(&["parse", "P -> (Q"], "").is_bad("column 8");
    refutor(&["parse", "--file", "missing.txt"], "").is_bad("missing.txt: it cannot be read");
    refutor(&["parse"], "").is_bad("Usage");
    refutor(&["prove", "P", "--timeout", "soon"], "").is_bad("number of seconds");
}

#[test]
fn input_past_a_limit_is_refused_by_name() {
    refutor(&["parse", "--file", "-"], &format!("{}P", "¬".repeat(100_000)))
        .is_bad(&MAX_NESTING.to_string());
    let path = folder("large").join("large.json");
    std::fs::File::create(&path).unwrap().set_len(MAX_FILE_BYTES as u64 + 1).unwrap();
    refutor(&["check", path.to_str().unwrap()], "").is_bad("limit of 256 MiB");
}

#[test]
fn a_link_holds_the_very_sequent_or_tableau() {
    let opened = |arguments: &[&str], input: &str| {
        let link =
            refutor(&[&["link", "--base", "https://example.org/logic"], arguments].concat(), input)
                .out;
        link::unpack::<Saved>(link.strip_prefix("https://example.org/logic/#/solve?w=").unwrap())
            .unwrap()
            .open()
            .unwrap()
    };
    assert_eq!(
        opened(&["Fa |- Ex Fx"], "").0.question,
        Question::Validity(sequent("F(a) ⇒ ∃x F(x)"))
    );
    let tableau = play("Fa ∧ Q ⇒ Q", "Fa ∧ Q");
    assert_eq!(opened(&["--file", "-"], &json!(tableau).to_string()).1.trees[0].tableau, tableau);
}
