use refutor::formats::tptp;
use refutor::random::Random;
use refutor::syntax::Sequent;

use crate::support::generate::{self, FRAGMENTS};
use crate::support::{fuzz, sequent, shared, shared_cases};

const PROBLEMS: [(&str, &str); 10] = [
    (
        "% A comment\nfof(1, axiom, ![X,Y]: (r(X,Y) => X != Y)). /* Another */ fof('g', conjecture, ~r(a,a), file('x', [y])).",
        "∀x ∀y (R(x,y) → x ≠ y) ⇒ ¬R(a,a)",
    ),
    ("cnf(c, negated_conjecture, (~p(X) | f(Y) = X | $false)).", "∀x ∀y (¬P(x) ∨ f(y) = x ∨ ⊥) ⇒"),
    ("fof(a, axiom, ![X]: p(X) & q).", "∀x P(x) ∧ Q ⇒"),
    (
        "fof(a, axiom, (p <= q) & (p <~> q) & (p ~| q) & (p ~& q)).",
        "(Q → P) ∧ ¬(P ↔ Q) ∧ ¬(P ∨ Q) ∧ ¬(P ∧ Q) ⇒",
    ),
    ("fof(a, conjecture, p). fof(b, conjecture, q).", "⇒ P ∧ Q"),
    (
        "fof(a, axiom, 'p' & p & 'P' & p(p) & 'a b'(a0(x))).",
        "P ∧ P ∧ P_2 ∧ P_3(p) ∧ A_b(a0_f(x)) ⇒",
    ),
    ("fof(a, axiom, ![X]: r(X,x)).", "∀y R(y,x) ⇒"),
    ("# From E\nfof /* ! */ (a, unknown, p). cnf(b, axiom-local, q).", "P, Q ⇒"),
    (
        "fof(a, conjecture, r(+1, -0) | -1 = 1).",
        "1 ≠ 0, 1 ≠ minus1, 0 ≠ minus1 ⇒ R(1,0) ∨ minus1 = 1",
    ),
    ("fof(a, conjecture, 1 != \"one\").", "1 ≠ one ⇒ 1 ≠ one"),
];

#[test]
fn problems_are_read_by_the_grammar() {
    for (text, expected) in PROBLEMS {
        assert!(tptp::is_problem(text));
        assert_eq!(tptp::read(text), Ok(sequent(expected)), "{text}");
    }
    assert!(!tptp::is_problem("![X]: p(X)"));
}

#[test]
fn what_is_outside_fof_and_cnf_is_refused_by_name() {
    for (text, problem) in [
        ("include('Axioms/SET001.ax').", "An include is not followed"),
        ("tff(a, type, p: $o).", "“tff” is another TPTP language"),
        ("fof(a, axiom, $less(1,2)).", "“$less” has a built-in meaning"),
        ("fof(a, axiom, p(1.5)).", "“1.5” has a built-in meaning"),
        ("fof(a, axiom, p & q | r).", "no precedence between “&” and “|”"),
        ("fof(a, axiom, p => q => r).", "no precedence"),
        ("fof(a, axiom, ![X]: p(X) => q(X)).", "No quantifier binds “X”"),
        ("fof(a, axiom, ![X: $i]: p(X)).", "Expected “]”"),
        ("fof(a, guess, p).", "Expected a role"),
        ("fof(a, axiom, p)", "the file ends here"),
        ("/* fof(a, axiom, p).", "This comment never ends"),
        ("% nothing", "Expected “fof” or “cnf”"),
    ] {
        let error = tptp::read(text).unwrap_err();
        assert!(error.problem.contains(problem), "{text}: {error}");
    }
}

#[test]
fn a_long_chain_is_read_and_a_deep_one_refused() {
    assert!(tptp::read(&format!("cnf(a, axiom, {}p).", "p | ".repeat(5000))).is_ok());
    for unit in ["(", "~", "![X]:", "f("] {
        let error = tptp::read(&format!("fof(a, axiom, {}p).", unit.repeat(5000))).unwrap_err();
        assert!(error.problem.contains("the limit is 500"), "{unit}");
    }
}

#[test]
fn what_is_written_reads_back() {
    let mut random = Random::new(6);
    for round in 0..300 {
        let mut formula = || generate::formula(&mut random, FRAGMENTS[round % 5], 3);
        let original = Sequent::new(vec![formula()], vec![formula()]);
        let written = tptp::write(&original);
        // A and a both want the spelling a, so one of them is renamed.
        let read = tptp::read(&written).unwrap().to_string().replace("_2", "");
        assert_eq!(sequent(&read), original, "{written}");
    }
}

#[test]
fn the_shared_files_are_read() {
    for case in shared_cases("tptp/index.jsonl") {
        let path = shared(&format!("tptp/{}", case["file"].as_str().unwrap())).unwrap();
        let text = std::fs::read_to_string(&path).unwrap();
        let read = tptp::read(&text).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        assert!(tptp::is_problem(&text));
        assert_eq!(sequent(&read.to_string()), read);
    }
}

#[test]
fn a_damaged_problem_is_refused_or_gives_a_sound_sequent() {
    fuzz::text(&PROBLEMS.map(|(text, _)| text), 5000, |text| {
        if let Ok(read) = tptp::read(text) {
            assert_eq!(sequent(&read.to_string()), read);
        }
    });
}
