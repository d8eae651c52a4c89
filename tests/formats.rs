#[path = "wasm/seeds.rs"]
mod seeds;
mod support;

use refutor::formats::link::{self, LinkError};
use refutor::kernel::{Status, Tableau};
use refutor::limits::MAX_LINK_BYTES;
use refutor::semantics::Model;
use refutor::tutor::exercise::{Question, Saved, Standing, Tree, Verdict};
use support::{fuzz, play, sample};

fn worked() -> Tableau {
    play(
        "a = b, ∃x R(x,a) ⇒ ∃x R(x,b)",
        "∃x R(x,a) @ c; ¬∃x R(x,b) @ c; cut P; R(c,a) by a = b to R(c,b)",
    )
}

fn cause<T: serde::de::DeserializeOwned + std::fmt::Debug>(json: &str) -> String {
    serde_json::from_str::<T>(json).unwrap_err().to_string()
}

#[test]
fn a_tableau_reads_back_as_it_was_written() {
    let json = serde_json::to_string(&worked()).unwrap();
    assert_eq!(serde_json::from_str::<Tableau>(&json).unwrap(), worked());
}

#[test]
fn unknown_fields_are_ignored_and_a_claimed_status_is_not_believed() {
    let tableau: Tableau =
        serde_json::from_str(r#"{"version": 1, "sequent": "P ⇒ Q ∨ R", "status": "closed"}"#)
            .unwrap();
    assert_eq!(tableau.status(), Status::Unfinished);
}

#[test]
fn a_faulty_tableau_names_its_fault() {
    assert!(cause::<Tableau>(r#"{"version": 2, "sequent": "P"}"#).contains("not version 2"));
    let with =
        |step: &str| cause::<Tableau>(&format!(r#"{{"sequent": "P ∧ Q ⇒", "steps": [{step}]}}"#));
    assert!(with(r#"{"node": 0, "rule": "and", "formula": "P"}"#).contains("no rule “and”"));
    assert!(
        with(r#"{"node": 0, "rule": "=", "formula": "P"}"#).contains("missing field `equation`")
    );
    assert!(
        with(r#"{"node": 0, "rule": "∨", "formula": "P ∧ Q"}"#)
            .contains("step 1 is refused: the rule does not fit")
    );
}

#[test]
fn a_model_reads_back_as_it_was_written() {
    let json = r#"{"size":2,"constants":{"a":0},"functions":{"f":[[0,1],[1,0]]},"predicates":{"P":[[]],"Q":[],"R":[[0,1]]}}"#;
    assert_eq!(serde_json::to_string(&serde_json::from_str::<Model>(json).unwrap()).unwrap(), json);
}

#[test]
fn a_function_with_two_values_or_none_is_refused() {
    assert!(
        cause::<Model>(r#"{"size": 2, "functions": {"f": [[0, 1], [0, 0]]}}"#)
            .contains("two values")
    );
    assert!(cause::<Model>(r#"{"size": 2, "functions": {"f": [[0]]}}"#).contains("then its value"));
}

#[test]
fn a_link_survives_what_a_mail_program_adds() {
    let json = serde_json::to_string(&worked()).unwrap();
    let packed = link::encode(&json);
    let (head, tail) = packed.split_at(60);
    for gap in ["\r\n", "%20", "=\n", "\n> ", "%0D%0A%3E%20", "\u{200b}"] {
        assert_eq!(link::decode(&format!("{head}{gap}{tail}).")).as_ref(), Ok(&json), "{gap:?}");
    }
    assert_eq!(link::decode(&format!("{packed} Best wishes")), Ok(json));
}

#[test]
fn a_link_that_is_cut_or_changed_never_opens_as_something_else() {
    let json = serde_json::to_string(&worked()).unwrap();
    let packed = link::encode(&json);
    for end in 0..packed.len() - 1 {
        assert_eq!(link::decode(&packed[..end]), Err(LinkError::CutShort), "{end}");
        let changed = format!(
            "{}{}{}",
            &packed[..end],
            if &packed[end..=end] == "x" { "y" } else { "x" },
            &packed[end + 1..]
        );
        assert!(link::decode(&changed).map_or(true, |opened| opened == json), "{end}");
    }
}

#[test]
fn a_link_past_the_limit_is_refused_by_name() {
    let error = link::decode(&link::encode(&" ".repeat(MAX_LINK_BYTES + 1))).unwrap_err();
    assert_eq!(error.to_string(), "This link unpacks to more than the limit of 32 MiB.");
}

#[test]
fn percent_escapes_read_back_and_stray_ones_stay() {
    assert_eq!(
        link::percent_decode(&link::percent_encode("∀x (x + 1 = 100%)")),
        "∀x (x + 1 = 100%)"
    );
    assert_eq!(link::percent_decode("a+b%2%zz%"), "a+b%2%zz%");
}

#[test]
fn damaged_work_and_links_never_panic() {
    let mut tree = Tree::from(worked());
    tree.model =
        serde_json::from_str(r#"{"size":2,"constants":{"a":0,"b":0},"predicates":{"R":[[0,1]]}}"#)
            .ok();
    let saved = Saved::from(tree);
    let seeds = [serde_json::to_string(&saved).unwrap(), serde_json::to_string(&worked()).unwrap()];
    fuzz::text(&[&seeds[0], &seeds[1]], 4000, |json| {
        if let Ok((exercise, work)) = Saved::from_json(json).and_then(Saved::open) {
            exercise.judge(&work);
        }
    });
    fuzz::text(&[&link::pack(&saved)], 2000, |payload| drop(link::unpack::<Saved>(payload)));
}

/// Whole means that writing it again gives back all that was there.
#[test]
fn the_frozen_samples_open_whole() {
    fn again<T: serde::Serialize + serde::de::DeserializeOwned>(name: &str) -> T {
        let read: T = serde_json::from_str(&sample(name)).unwrap();
        assert_eq!(
            serde_json::json!(read),
            sample(name).parse::<serde_json::Value>().unwrap(),
            "{name}"
        );
        read
    }
    assert_eq!(again::<Tableau>("tableau-1.json").status(), Status::Closed);
    assert_eq!(again::<Vec<Question>>("questions-1.json").len(), 5);
    let saved = again::<Saved>("saved-1.json");
    assert_eq!(
        link::unpack(sample("saved-1.link").strip_prefix("#/solve?w=").unwrap()),
        Ok(saved.clone())
    );
    let (exercise, work) = saved.open().unwrap();
    assert_eq!(exercise.judge(&work), Standing::Earned(Verdict::Invalid));
}
