use refutor::random::Random;
use refutor::syntax::{Formula, Kind, Math, Name, Notation, Signature, Term, TermKind, read};
use refutor::text;
use refutor::words::Text;

use crate::support::generate::{self, FRAGMENTS};
use crate::support::{formula, sequent, term};

#[test]
fn brackets_are_those_of_a_textbook() {
    for text in [
        "(P ∧ Q) → R",
        "P ∧ Q ∧ R",
        "P ∧ (Q ∧ R)",
        "P → (Q → R)",
        "¬∀x ∃y (P(x) ∨ x = y)",
        "∀x (x ≠ a)",
        "¬(a ≠ b)",
    ] {
        assert_eq!(formula(text).to_string(), text);
    }
}

#[test]
fn a_variable_is_renamed_only_where_it_would_capture() {
    let instance = |text: &str, on: &str| match formula(text).kind() {
        Kind::Quantified(_, scope) => scope.instance(&term(on)).to_string(),
        _ => unreachable!(),
    };
    assert_eq!(instance("∀y ∀x R(x,y)", "x"), "∀x1 R(x1,x)");
    assert_eq!(instance("∀y ∀x ∀x1 S(x,y,x1)", "x"), "∀x1 ∀x2 S(x1,x,x2)");
    assert_eq!(instance("∀y ∀f R(f,y)", "f(a)"), "∀f1 R(f1,f(a))");
    assert_eq!(instance("∀y (P(y) ∧ ∀x ∃x Q(x))", "x"), "P(x) ∧ ∀x ∃x Q(x)");
}

#[test]
fn each_notation_has_its_own_symbols_and_atoms() {
    let example = sequent("∀x (P(x) → ¬R(x,a0)), Leq(plus(a,times(b,0)),a) ⇒ Q ∧ a ≠ b");
    assert_eq!(
        Notation::ALL.map(|notation| example.text(notation)),
        [
            "∀x (P(x) → ¬R(x,a₀)), a + b * 0 ≤ a ⇒ Q ∧ a ≠ b",
            "∀x(P(x) → ¬R(x,a₀)), a + b * 0 ≤ a ∴ Q ∧ a ≠ b",
            "(∀x)(Px ⊃ ∼Rxa₀), a + b * 0 ≤ a ⊨ Q & a ≠ b",
            "∀x (P(x) → ¬R(x,a₀)), a + b * 0 ≤ a ⇒ Q ∧ a ≠ b",
            "forall x (P(x) -> ~R(x,a0)), Leq(a + b * 0,a) |- Q & a != b",
        ]
    );
    assert_eq!(Math::Entry(&formula("¬(P ∧ Q)")).text(Notation::Signed), "F P ∧ Q");
    assert_eq!(Math::Entry(&formula("P")).text(Notation::Signed), "T P");
}

#[test]
fn the_main_connective_is_the_rules_name() {
    for (text, expected) in [("(P ∧ Q) → R", "→"), ("¬∀x ¬P(x)", "¬∀"), ("¬¬¬P", "¬¬"), ("¬P", "")]
    {
        let mut main = String::new();
        Math::Formula(&formula(text)).print(Notation::Paper, &mut |piece| {
            main.push_str(if piece.main { piece.text } else { "" });
        });
        assert_eq!(main, expected);
    }
}

#[test]
fn a_sentence_follows_the_notation_and_its_arguments_are_no_markup() {
    let sentence =
        text!("**{}** is `φ ∧ ψ`: {} by {}.", "`*{}`", formula("¬P(a0)"), Text::rule("¬→"));
    assert_eq!(sentence.text(Notation::Ascii), "`*{}` is φ & ψ: ~P(a0) by ~->.");
    assert_eq!(Text::list(&["a", "b", "c"], "or").to_string(), "a, b or c");
    assert_eq!(
        serde_json::from_str::<Text>(&serde_json::to_string(&sentence).unwrap()).unwrap(),
        sentence
    );
}

/// Gives the generator's few symbols the names that are hardest to read back.
fn with_awkward_names(plain: &Formula, names: &[&str; 6]) -> Formula {
    fn renamed(term: &Term, names: &[&str; 6]) -> Option<Term> {
        let TermKind::Apply(name, arguments) = term.kind() else { return None };
        Some(match (name.as_str(), &arguments[..]) {
            ("f", [inner]) => {
                let inner = renamed(inner, names).unwrap_or_else(|| inner.clone());
                let by = if inner.nesting().is_multiple_of(2) { "times" } else { "plus" };
                Term::apply(Name::new(by), vec![inner.clone(), inner])
            }
            (name, _) => Term::constant(Name::new(names[usize::from(name == "b")])),
        })
    }
    let text = plain.replace_terms(&mut |term| renamed(term, names)).to_string();
    let respell = |letter: char| match "PQRA".find(letter) {
        Some(index) => names[2 + index].to_owned(),
        None => letter.to_string(),
    };
    formula(&text.chars().map(respell).collect::<String>())
}

#[test]
fn what_is_printed_in_any_notation_reads_back_the_same() {
    let namings = [
        ["a", "b", "P", "Q", "R", "A"],
        ["x", "v", "A", "E", "V", "T"],
        ["e", "t", "S", "F", "W", "Rain"],
        ["a1", "a_prime", "P1", "Cube", "Less", "P2"],
        ["0", "mary", "T", "Even", "In", "F"],
        ["o", "n", "I", "S", "A", "E"],
    ];
    let mut random = Random::new(4);
    let mut failures = Vec::new();
    for round in 0..450 {
        let plain = generate::formula(&mut random, FRAGMENTS[round % 5], 1 + round % 4);
        let original = with_awkward_names(&plain, &namings[round % 6 * (round % 7).min(1)]);
        assert_eq!(formula(&original.to_string()), original);
        for notation in Notation::ALL {
            let text = Math::Entry(&original).text(notation);
            let read = read::formula(&text, &Signature::default()).map(|reading| reading.value);
            if read.as_ref() != Ok(&original) {
                failures.push(format!("{text} gives {read:?}"));
            }
        }
    }
    failures.sort_by_key(String::len);
    assert!(failures.is_empty(), "{}", failures[..failures.len().min(25)].join("\n"));
}

#[test]
fn a_printed_sequent_reads_back_the_same() {
    let mut random = Random::new(5);
    for round in 0..300 {
        let original = generate::sequent(&mut random, FRAGMENTS[round % 5], 3);
        for text in Notation::ALL.map(|notation| original.text(notation)) {
            assert_eq!(
                read::sequent(&text).map(|reading| reading.value),
                Ok(original.clone()),
                "{text}"
            );
        }
    }
}
