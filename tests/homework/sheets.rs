use refutor::homework::Points;
use refutor::homework::sheet::{self, Sheet};
use refutor::jobs::homework::ReadSheets;
use refutor::jobs::round_trip;
use refutor::tutor::exercise::Question;

use crate::support::{fuzz, sample, sequent, shared_cases};

fn read_as(name: &str, text: &str) -> Vec<String> {
    let sheet = Sheet::read(name, text.as_bytes());
    assert_eq!(sheet.errors, [], "{text}");
    sheet.items.iter().map(|item| sheet::line(&item.question)).collect()
}

#[track_caller]
fn check(text: &str, expected: &[&str]) {
    assert_eq!(read_as("", text), expected, "{text}");
}

const PONENS: &str = "P → Q, P ⇒ Q";
const MIDDLE: &str = "⇒ P ∨ ¬P";

#[test]
fn each_kind_has_its_line_and_reads_back_from_it() {
    let lines = [
        PONENS,
        "consistent: P ∨ Q, ¬P",
        "classify: P → P",
        "equivalent: ∀x R(x,a), ¬∃x ¬R(x,a)",
        "key: domain: people; S(x): x sings, loudly; a: Ann\nsymbolise: Ann sings: truly. :: S(a) :: ¬¬S(a)",
    ];
    check(&lines.join("\n"), &lines);
    check("Consistent: {p v q, ~p}.\nCLASSIFY : p -> p;", &[lines[1], lines[2]]);
    check(
        "key: UD = people\nkey: S(x) = x sings, loudly, a = Ann\nsymbolize: Ann sings: truly. :: Sa :: ~~Sa",
        &[lines[4]],
    );
    check("consistent:\nP ∨ Q\n¬P\n\nconsistent: P ∨ Q,\n  ¬P", &[lines[1], lines[1]]);
}

#[test]
fn an_argument_may_take_several_lines() {
    for argument in [
        "P → Q\nP\n∴ Q",
        "1. P → Q\n2. P\n∴ Q",
        "P → Q\nP\n-----\nQ",
        "P → Q\nP\n_____\n∴ Q",
        "P → Q\nP\n∴\nQ",
        "P → Q,\nP ⇒ Q",
        "P → Q\nP\n⊢ Q",
        "P → Q\nP\n⇒ Q",
        "P => Q\nP\n|- Q",
        "P ⇒ Q\nP\nTherefore, Q",
        "1. P ⊃ Q\n2. P   / ∴ Q",
        "1. P ⊃ Q\n2. P / Q",
        "P → Q\nP ∴ Q",
        "P → Q\nP\n/ Q",
        "P → Q\nP\nso Q",
        "P → Q\nP\nHence, Q",
        "Exercise 1\n(1) P → Q\n(2) P\n(3) ∴ Q",
        "P →\n  Q, P ⇒ Q",
    ] {
        check(&format!("{MIDDLE}\n\n{argument}\n\n{argument}\n"), &[MIDDLE, PONENS, PONENS]);
    }
}

#[test]
fn lines_that_are_exercises_by_themselves_stay_apart() {
    check("P ∨ ¬P\nP → Q, P ⇒ Q\n⇒ P ∨ ¬P\nP ∨ ¬P", &[MIDDLE, PONENS, MIDDLE, MIDDLE]);
    check("1. P ∨ ¬P\n2. P → Q, P ∴ Q", &[MIDDLE, PONENS]);
    check("P, ¬P ⇒\n⇒ P ∨ ¬P", &["P, ¬P ⇒", MIDDLE]);
    check("P, ¬P =>\nP, ¬P |-\nP ∨ ¬P", &["P, ¬P ⇒", "P, ¬P ⇒", MIDDLE]);
    check("P → Q, P ⇒ Q\n-----\nP → Q, P ⇒ Q", &[PONENS, PONENS]);
    check("P → Q, P ⇒ Q\nP → Q\nP\n∴ Q", &[PONENS, PONENS]);
}

#[test]
fn paragraphs_with_no_conclusion_marked_get_a_warning() {
    let sheet = Sheet::read("", "P → Q\n¬Q\n¬P\n\nP ∨ Q\n¬P\n¬Q".as_bytes());
    assert_eq!(sheet.items.len(), 6);
    assert_eq!(sheet.warnings.iter().map(|warning| warning.line).collect::<Vec<_>>(), [1, 5]);
}

#[test]
fn a_grouping_that_could_go_either_way_gets_a_warning() {
    for (text, doubt) in [
        ("P → Q\nP ⇒ Q\n\nP ∨ Q\n¬P ⇒ Q", "an exercise of its own"),
        ("P ∨ ¬P\n⇒ P → P", "as one argument"),
        ("- P ⇒ P\nQ ⇒ Q", "as a negation"),
    ] {
        assert!(Sheet::read("", text.as_bytes()).warnings[0].message.contains(doubt), "{text}");
    }
    assert_eq!(Sheet::read("", "⇒ P\nP ∨ ¬P\nP ⇒ P".as_bytes()).warnings, []);
}

#[test]
fn a_word_that_could_head_a_column_makes_no_table_of_plain_text() {
    check("# Week 1, questions\nP → Q, P ⇒ Q", &[PONENS]);
    check("Questions\n1. P → Q\nP\n∴ Q", &[PONENS]);
    check("P ∨ ¬P\nP → Q, P ⇒ Q\nProblems\nP ∨ ¬P", &[MIDDLE, PONENS, MIDDLE]);
}

#[test]
fn no_cell_of_a_table_is_lost_or_taken_for_a_premise() {
    let sheet = Sheet::read("a.csv", "MP,\"P → Q, P ⇒ Q\"\n⇒ P ∨ ¬P,valid".as_bytes());
    let read: Vec<_> = sheet.items.iter().map(|item| sheet::line(&item.question)).collect();
    assert_eq!(read, [PONENS, MIDDLE]);
    assert_eq!((&*sheet.items[0].title, sheet.warnings.len()), ("MP", 2));
    let sheet =
        Sheet::read("a.csv", b"Week 3,\ndue: 2027-03-01T12:00Z,\nsequent,Max points\nP|-P,3");
    assert_eq!((&*sheet.title, sheet.due.is_some()), ("Week 3", true));
    assert_eq!(sheet.items[0].points.to_string(), "3");
}

#[test]
fn labels_and_bullets_are_dropped_and_quantifiers_are_not() {
    for label in [
        "1.",
        "1)",
        "(1)",
        "[1]",
        "12.3",
        "1a.",
        "1\t",
        "a)",
        "(a)",
        "B.",
        "iv.",
        "•",
        "1. (a)",
        "Exercise 3:",
        "Q4.",
    ] {
        check(
            &format!("{label} P → Q, P ⇒ Q\n{label} classify: P → P"),
            &[PONENS, "classify: P → P"],
        );
    }
    check("title: A\n- P ∨ ¬P\n- P ∨ ¬P\nnote: B", &[MIDDLE, MIDDLE]);
    check(
        "(a) (x) Fx ⊢ Fa\n(b) 1 = 1\n(x) Fx ⊢ Fa\nQ1 ∧ Q2 ⇒ Q1",
        &["∀x F(x) ⇒ F(a)", "⇒ 1 = 1", "∀x F(x) ⇒ F(a)", "Q1 ∧ Q2 ⇒ Q1"],
    );
}

#[test]
fn titles_headings_notes_and_points_go_to_their_places() {
    let sheet = Sheet::read("", sample("sheet.txt").as_bytes());
    assert_eq!((&sheet.errors[..], &sheet.warnings[..]), (&[][..], &[][..]));
    assert_eq!(
        (&*sheet.title, sheet.due.unwrap().in_words()),
        ("Problem set 3", "1 Mar 2027, 23:59".to_owned())
    );
    let headings: Vec<_> = sheet
        .items
        .iter()
        .map(|item| &*item.heading)
        .filter(|heading| !heading.is_empty())
        .collect();
    assert_eq!(headings, ["Sentences", "Quantifiers"]);
    assert_eq!(sheet.items.iter().map(|item| item.points).sum::<Points>().to_string(), "11");
    assert_eq!(sheet.items[4].note, "Take the witness first.");
    assert_eq!(Sheet::read("", b"# A\nP|-P\n# B\nQ|-Q").title, "");
}

#[test]
fn a_sheet_reads_alike_however_it_was_saved() {
    let text = sample("sheet.txt");
    let expected = Sheet::read("", text.as_bytes());
    let windows = format!("\u{feff}{}", text.replace('\n', " \r\n"));
    let word: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for saved in [windows.as_bytes(), &word, text.replace('\n', "\r").as_bytes()] {
        assert_eq!(Sheet::read("sheet.txt", saved), expected);
    }
    assert_eq!(round_trip(ReadSheets(vec![(String::new(), word)])).0[0].1, expected);
    assert_eq!(
        Sheet::read("", b"\xAC\xACP |- P").items,
        Sheet::read("", "¬¬P ⇒ P".as_bytes()).items
    );
}

#[test]
fn tables_are_read_with_and_without_a_header() {
    for table in [
        "sequent\n\"P → Q, P ⇒ Q\"\nclassify: P → P",
        "Sequent\nP → Q, P ⇒ Q\nclassify: P → P",
        "sep=;\nExercise;Kind;Formula\n1;;P → Q, P ⇒ Q\n;;\n2;classify;P → P",
        "Week 3,,\n,,\nNo.,Type,Question\n1,valid,\"P → Q\nP\n∴ Q\"\n2,Classify,P → P",
        "premise 1\tpremise 2\tconclusion\tkind\nP → Q\tP\tQ\t\nP → P\t\t\tclassify",
        "\"P → Q, P ⇒ Q\",,\nclassify: P → P,,",
        "P → Q, P ⇒ Q\nclassify: P → P",
        "```csv\nsequent\nP → Q, P ⇒ Q\nclassify: P → P\n```",
        "1;P → Q, P ⇒ Q;\n2;classify;P → P",
    ] {
        assert_eq!(read_as("sheet.csv", table), [PONENS, "classify: P → P"], "{table}");
    }
    let item = &Sheet::read(
        "",
        "Section;Title;Sequent;Points;Note\nA;Ponens;P → Q, P ⇒ Q;1,5;Easy".as_bytes(),
    )
    .items[0];
    assert_eq!(
        [&*item.heading, &item.title, &item.note, &item.points.to_string()],
        ["A", "Ponens", "Easy", "1.5"]
    );
    assert_eq!(
        read_as("", "english,answer,key\nAnn sings.,S(a),a: Ann; S(x): x sings"),
        ["key: a: Ann; S(x): x sings\nsymbolise: Ann sings. :: S(a)"]
    );
}

#[test]
fn a_sheet_reads_each_notation_as_the_field_does() {
    let spelt = shared_cases("notation.jsonl");
    let canonical = shared_cases("sequents.jsonl");
    let mut faults = Vec::new();
    for case in spelt.iter().chain(&canonical) {
        let Some(meant) = case["sequent"].as_str() else { continue };
        let text = case["text"].as_str().unwrap_or(meant);
        let expected = Question::Validity(
            refutor::syntax::read::sequent(text).map_or_else(|_| sequent(meant), |read| read.value),
        );
        for (sheet, count) in [(text.to_owned(), 1), (format!("# A\n{text}\n\n{text}"), 2)] {
            let read = Sheet::read("", sheet.as_bytes());
            if read.items.len() != count || read.items.iter().any(|item| item.question != expected)
            {
                faults.push(sheet);
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn a_tptp_problem_is_one_exercise() {
    let problem = "% A problem\nfof(a, axiom, p => q).\nfof(b, axiom, p).\nfof(c, conjecture, q).";
    assert_eq!(read_as("ponens.p", problem), [PONENS]);
}

#[test]
fn a_bad_line_is_named_and_costs_only_itself() {
    let errors = |name: &str, text: &str| {
        let errors = Sheet::read(name, text.as_bytes()).errors;
        errors
            .iter()
            .map(|error| format!("{} {}", error.line, error.message))
            .collect::<Vec<_>>()
            .join("\n")
    };
    let text = "P ⇒ P\n\n2. (P ∧ Q ⇒ P\nequivalent: P\nsymbolise: No key or answer\nQ ⇒ Q";
    let sheet = Sheet::read("", text.as_bytes());
    assert_eq!(sheet.items.len(), 2);
    let places: Vec<_> = sheet.errors.iter().map(|error| (error.line, &*error.source)).collect();
    assert_eq!(
        places,
        [(3, "(P ∧ Q ⇒ P"), (4, "equivalent: P"), (5, "symbolise: No key or answer")]
    );
    assert!(errors("", "?x P(x) ? P(a)").contains("Save it again as UTF-8"));
    assert!(errors("", "tautology: P ∨ ¬P").contains("“tautology” is no kind of exercise"));
    assert!(errors("", "Logic homework for week three").contains("start it with #"));
    assert!(errors("", "sequent,points\n\nP, Q ⇒ P,2").starts_with("3 This row has more cells"));
    assert!(errors("", "sequent,points\nP ⇒ P,lots").starts_with("2 “lots”"));
    assert!(errors("", &sample("assignment-1.json")).starts_with("0 This is JSON"));
    assert!(Sheet::read("", b"due: 2027-03-01\nP|-P").warnings[0].message.contains("no time zone"));
    assert!(errors("", "# Only a heading").contains("no exercise"));
    assert!(errors("", &"P ⇒ P\n".repeat(5_001)).contains("limit of 5000"));
}

#[test]
fn no_sheet_makes_the_reader_panic() {
    let (text, table) =
        (sample("sheet.txt"), "sep=;\nT\nkind;sequent;points;key\nclassify;\"P\n∴ Q\";2;a: b\n");
    let seeds = [
        text.as_bytes(),
        table.as_bytes(),
        b"1. P\n2. Q / \xE2\x88\xB4 R\n\n(a) P\n---\nQ",
        b"\"P\",2,,\n\xFF\xFEP\0",
    ];
    fuzz::bytes(&seeds, 300, |bytes| {
        for name in ["", "a.csv"] {
            let sheet = Sheet::read(name, bytes);
            assert!(!(sheet.items.is_empty() && sheet.errors.is_empty()));
        }
    });
}
