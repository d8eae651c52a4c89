use std::collections::BTreeSet;

use refutor::syntax::{Formula, read};
use refutor::tutor::course::Course;
use refutor::tutor::exercise::{Question, Standing, Work};
use refutor::tutor::hint::follow;
use refutor::tutor::symbolise::Key;

fn course() -> Course {
    serde_json::from_str(include_str!("../../static/data/course.json")).unwrap()
}

#[test]
fn hints_alone_earn_each_exercise_its_stated_verdict() {
    let course = course();
    for place in course.places() {
        let (exercise, route) = (place.exercise(), place.route());
        if let Question::Symbolisation(task) = &exercise.question {
            let key = Key::of(task);
            assert_eq!(key.glosses.len(), key.signature.symbols().len(), "{route}");
            let typed = |answer: &Formula| {
                read::formula(&answer.to_string(), &key.signature).unwrap().value
            };
            assert!(task.answers.iter().all(|answer| typed(answer) == *answer), "{route}");
            continue;
        }
        let start = Work::start(&exercise).unwrap();
        assert_eq!(exercise.judge(&start), Standing::Unfinished, "{route}");
        let work = follow(&exercise, start, 200_000).work;
        assert_eq!(exercise.judge(&work).shown(), place.item().verdict, "{route}");
    }
    assert!(course.places().filter(|place| place.item().verdict.is_some()).count() >= 60);
}

#[test]
fn each_lesson_mixes_its_verdicts_and_no_exercise_stands_twice() {
    let course = course();
    for lesson in course.lessons() {
        let first = lesson.exercises[0].verdict;
        assert!(
            first.is_none() || lesson.exercises.iter().any(|item| item.verdict != first),
            "{}",
            lesson.id
        );
    }
    let keys: BTreeSet<_> =
        course.places().flat_map(|place| [place.key(), place.route()]).collect();
    assert_eq!(keys.len(), 2 * course.places().count());
}

#[test]
fn stored_progress_still_names_its_exercise() {
    let course = course();
    expect_test::expect!["e4b579733f6ef0f6"].assert_eq(&course.places().next().unwrap().key());
}
