use expect_test::expect;
use refutor::jobs::exercises::CheckSymbolisation;
use refutor::jobs::{Json, round_trip};
use refutor::syntax::{Formula, read};
use refutor::tutor::exercise::{KeyEntry, Symbolisation};
use refutor::tutor::symbolise::{EFFORT, Judgement, Key, check, hints};
use refutor::words::english;

use crate::support::formula;

const KEY: &str = "domain: people; S(x): x is a student; T(x): x is tired; M(x): x is a musician; G(x): x sings; \
    L(x,y): x loves y; R: It is raining; W: We walk; a: Ann; b: Bob; m(x): the mother of x";

fn task(key: &str, line: &str) -> Symbolisation {
    let entries = key.split("; ").filter_map(|entry| entry.split_once(": "));
    let key = entries
        .map(|(symbol, meaning)| KeyEntry { symbol: symbol.into(), meaning: meaning.into() });
    let mut parts = line.split(" :: ");
    let english = parts.next().unwrap().into();
    Symbolisation { english, key: key.collect(), answers: parts.map(formula).collect() }
}

fn typed(task: &Symbolisation, text: &str) -> Formula {
    read::formula(text, &Key::of(task).signature).unwrap().value
}

/// What is said of each answer, given as the instructor's and then the student's.
fn said(key: &str, pairs: &[(&str, &str)]) -> String {
    let line = |&(right, given): &(&str, &str)| {
        let task = task(key, &format!("English :: {right}"));
        format!("{}\n", check(&task, &typed(&task, given), EFFORT).explain())
    };
    pairs.iter().map(line).collect()
}

#[test]
fn classic_errors_get_a_situation_and_other_spellings_are_accepted() {
    let (mut current, mut right, mut wrong) = (None, 0, 0);
    for line in include_str!("symbolisations.txt").lines().filter(|line| !line.starts_with('#')) {
        let Some((mark @ ("+" | "-"), rest)) = line.split_once(' ') else {
            current = Some(task(KEY, line));
            continue;
        };
        let (task, (text, words)) =
            (current.clone().unwrap(), rest.split_once(" ⟼ ").unwrap_or((rest, "")));
        let answer = typed(&task, text);
        match (mark, round_trip(CheckSymbolisation(Json(task.clone()), answer.clone())).0) {
            ("+", (Judgement::Right, None)) => right += 1,
            ("-", (Judgement::Wrong(difference), advice)) => {
                let truth = |sentence| difference.model.satisfies(sentence).unwrap();
                assert_eq!(truth(&answer), difference.answer_is_true, "{line}");
                assert!(task.answers.iter().all(|right| truth(right) != truth(&answer)), "{line}");
                assert!(difference.model.size() <= 3 && !difference.told.is_empty(), "{line}");
                let advice = advice.unwrap_or_default().to_string();
                assert!(advice.contains(words), "{line}: {advice}");
                wrong += 1;
            }
            (_, judged) => panic!("{line}: {judged:?}"),
        }
    }
    assert!(right >= 30 && wrong >= 30, "{right} right and {wrong} wrong");
}

/// Each pair has just one smallest natural situation, so the model finder is free to change.
#[test]
fn a_situation_is_told_in_the_words_of_the_key() {
    let pairs = [
        ("S(a) → T(a)", "⊤"),
        ("∃x (S(x) ∧ G(x))", "∃x S(x)"),
        ("∀x ∃y L(x,y)", "∃y ∀x L(x,y)"),
        ("L(a,b)", "L(a,b) ∨ L(b,a)"),
        ("¬R → W", "⊤"),
        ("∀x m(x) ≠ x ∧ ∀x (G(x) ↔ x = a)", "⊥"),
        ("G(a) ∧ a ≠ b", "G(a)"),
        ("R :: R ∧ W", "R ∨ W"),
    ];
    expect![[r#"
        Not the same. Take this situation. Ann is a student and is not tired: the sentence is false, but yours is true.
        Not the same. Take this situation. There is just one person. That person is a student and does not sing. Here the sentence is false, but yours is true.
        Not the same. Take this situation. There are just two people. Person 1 loves person 2. Person 2 loves person 1. There is no other case of “x loves y”. Here the sentence is true, but yours is false.
        Not the same. Take this situation. Ann does not love Bob. Bob loves Ann. Here the sentence is false, but yours is true.
        Not the same. Take this situation. It is not raining. It is not the case that we walk. Here the sentence is false, but yours is true.
        Not the same. Take this situation. There are just two people, Ann and person 1. Ann sings. Person 1 does not sing. The mother of Ann is person 1. The mother of person 1 is Ann. Here the sentence is true, but yours is false.
        Not the same. Take this situation. Ann and Bob are the same person. Ann sings. Here the sentence is false, but yours is true.
        Not the same. Take this situation. It is not raining. We walk. Here the sentence is false, but yours is true.
    "#]].assert_eq(&said(KEY, &pairs));
    let told = said(KEY, &[("∀x (S(x) → T(x))", "∀x (S(x) ∧ T(x))")]);
    assert!(told.contains("is a student and is tired"), "“every student” has no student: {told}");
}

#[test]
fn a_key_may_be_written_in_many_ways_or_not_at_all() {
    let pairs = [("∃x (D(x) ∧ C(x,f)) ∧ ¬D(f) ∧ ¬∃x C(f,x)", "⊥")];
    let told = said("domain: animals; D(x): x is a dog; C(x,y): x chases y; f: Felix", &pairs);
    for key in [
        "domain: all animals; Dx: x is a dog; Cxy: x chases y; f: Felix",
        "Domain: animals; D: ___ is a dog; C: ___ chases ___; f: Felix",
        "domain: animals; D: is a dog.; C: chases; f: Felix",
        "domain: animals; D(u): u is a dog; C(x,y): x chases y; f: Felix; ((: nonsense",
    ] {
        assert_eq!(said(key, &pairs), told, "{key}");
    }
    expect![[r#"
        Not the same. Take this situation. There are just two animals, Felix and animal 1. Felix is not a dog. Animal 1 is a dog. Animal 1 chases Felix. There is no other case of “x chases y”. Here the sentence is true, but yours is false.
        Not the same. Take this situation. There are just two things, f and thing 1. D is false of f. D is true of thing 1. C is true of (thing 1, f). There is no other case of C. Here the sentence is true, but yours is false.
        Not the same. Take this situation. The train is not late. It is not the case that Ann won. Here the sentence is false, but yours is true.
    "#]].assert_eq(&(told + &said("", &pairs) + &said("p: the train is late; q: Ann won", &[("P ∨ Q", "⊤")])));
}

#[test]
fn a_symbol_outside_the_key_is_explained() {
    let pairs = [
        ("S(a)", "S(Ann)"),
        ("S(a)", "Student(a)"),
        ("S(a)", "Q(a)"),
        ("L(a,b)", "L(a)"),
        ("∀x (S(x) → T(x))", "∀x S(x) → T(x)"),
    ];
    expect![[r#"
        Not in the key. The key has no ann. Write a for “Ann”.
        Not in the key. The key has no Student. Write S(x) for “x is a student”.
        Not in the key. The key gives Q no meaning. Use only the symbols that it lists.
        Not in the key. L takes 2 arguments, and you gave it 1 argument. Write L(x,y) for “x loves y”.
        Not in the key. No quantifier binds x where it stands, and the key has no name x. Add a quantifier, or put brackets round all that it should govern.
    "#]].assert_eq(&said(KEY, &pairs));
}

#[test]
fn what_only_an_infinite_situation_tells_apart_is_undecided() {
    let endless = "∀x ∃y L(x,y) ∧ ∀x ¬L(x,x) ∧ ∀x ∀y ∀z (L(x,y) ∧ L(y,z) → L(x,z))";
    let task = task(KEY, &format!("Love goes on for ever. :: R :: {endless}"));
    assert_eq!(check(&task, &formula("⊥"), 100_000), Judgement::Undecided);
}

#[test]
fn hints_give_the_symbols_then_the_main_operator_then_the_shape() {
    let hints = hints(&task(KEY, "Only students are tired. :: ∀x (T(x) → S(x))"));
    expect![[r#"
        You need S and T. First say the sentence again in the key’s own words.
        The whole can be put as “take anything at all: …”. Start with ∀.
        One right answer has this shape: ∀x (… → …)
    "#]]
    .assert_eq(&hints.iter().map(|hint| format!("{hint}\n")).collect::<String>());
}

#[test]
fn a_denial_is_plain_only_where_that_is_safe() {
    for (phrase, denied) in [
        ("flies", Some("does not fly")),
        ("lies", Some("does not lie")),
        ("teaches logic", Some("does not teach logic")),
        ("goes home", Some("does not go home")),
        ("has a dog", Some("does not have a dog")),
        ("can swim", Some("cannot swim")),
        ("has won", None),
        ("won", None),
        ("always sings", None),
        ("is tall and thin", None),
        ("loves someone", None),
        ("is not here", None),
    ] {
        assert_eq!(english::denied_phrase(phrase).as_deref(), denied);
    }
    assert_eq!(english::denied("Someone is late"), "it is not the case that someone is late");
    assert_eq!(english::denied("The red cars stop"), "it is not the case that the red cars stop");
    assert_eq!(english::denied("Ann sings"), "Ann does not sing");
}
