//! Times `refutor grade` on the zip of a made-up class, and checks its marks.
//!
//! `cargo bench --bench grading -- 500 5000`. The files stay in `target/tmp/grading`, where `grading.js` finds them.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use refutor::homework::sheet::Sheet;
use refutor::homework::{Assignment, Moment, Points, Student, Submission, Survey};
use refutor::random::Random;
use refutor::search::Outcome;
use refutor::tutor::exercise::{Exercise, Question, Work};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const RUNS: usize = 5;
/// Answers to the sheet's symbolising exercise, and whether each is right. All but the first need the prover.
const SYMBOLISED: [(&str, bool); 4] = [
    ("∀x (T(x) → S(x))", true),
    ("¬∃x (T(x) ∧ ¬S(x))", true),
    ("∀x (¬S(x) → ¬T(x))", true),
    ("∀x (S(x) → T(x))", false),
];

/// A student's work on one exercise, and whether it is right. One in five stops short.
fn work(exercise: &Exercise, random: &mut Random) -> (Work, bool) {
    let mut work = Work::start(exercise).unwrap();
    if let Question::Symbolisation(_) = exercise.question {
        let &(answer, is_right) = random.pick(&SYMBOLISED);
        work.symbolisation = answer.parse().ok();
        return (work, is_right);
    }
    let (survey, finishes) = (Survey::of(exercise), !random.one_in(5));
    for (tree, outcome) in work.trees.iter_mut().zip(survey.trees) {
        match outcome {
            Outcome::Valid(steps) => {
                tree.tableau.extend(&steps[..steps.len() - usize::from(!finishes)]).unwrap();
            }
            Outcome::Invalid(model) => tree.model = finishes.then_some(model),
            Outcome::Unknown(_) => panic!("the sheet has an unsettled exercise"),
        }
    }
    work.verdict = survey.verdict.filter(|_| finishes);
    if random.one_in(3) {
        work.count_slip(["Lost negation.", "Partial substitution."][random.below(2)]);
    }
    (work, finishes)
}

/// Writes the class's zip in Canvas's shape, and gives the sum of the marks that it deserves.
fn write_class(assignment: &Assignment, students: usize, path: &Path) -> Points {
    let (mut zip, mut random) = (ZipWriter::new(File::create(path).unwrap()), Random::new(1));
    let mut earned = Vec::new();
    for number in 1..=students {
        let id = format!("s{}", 10_000 + number);
        let student = Student { name: format!("Student {number:04}"), id: id.clone() };
        let mut submission = Submission::new(assignment, student);
        let early = 3_600 * (random.below(100) as i64 - 5);
        submission.time = assignment.due.map(|due| Moment { seconds: due.seconds - early, ..due });
        for (index, item) in assignment.exercises.iter().enumerate() {
            let (work, is_right) = work(&assignment.exercise(index, &id), &mut random);
            submission.record(&item.id, &work);
            earned.extend(is_right.then_some(item.points));
        }
        let name = format!("student_{number}_{}_work.json", 900_000 + number);
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(submission.to_json().as_bytes()).unwrap();
    }
    zip.finish().unwrap();
    earned.into_iter().sum()
}

/// The seconds that the whole command takes, and the sum of its `total` column.
fn grade(folder: &Path, zip: &str, threads: &str) -> (f64, Points) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_refutor"));
    command.args(["grade", "assignment.json", zip]).env("RAYON_NUM_THREADS", threads);
    let began = Instant::now();
    let csv = command.current_dir(folder).output().unwrap().stdout;
    let seconds = began.elapsed().as_secs_f64();
    let rows = csv::Reader::from_reader(&csv[..]).into_records();
    (seconds, rows.map(|row| row.unwrap()[3].parse::<Points>().unwrap()).sum())
}

fn main() {
    let sizes: Vec<usize> = std::env::args().filter_map(|word| word.parse().ok()).collect();
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("grading");
    let sheet = Sheet::read("", include_bytes!("../tests/samples/sheet.txt"));
    let mut assignment = sheet.into_assignment();
    assignment.variants = true;
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("assignment.json"), assignment.to_json()).unwrap();
    for students in if sizes.is_empty() { vec![500, 5_000] } else { sizes } {
        let zip = format!("class-{students}.zip");
        let deserved = write_class(&assignment, students, &folder.join(&zip));
        for (threads, name) in [("1", "one thread"), ("0", "every core")] {
            let mut runs: Vec<_> = (0..RUNS).map(|_| grade(&folder, &zip, threads)).collect();
            assert!(runs.iter().all(|&(_, total)| total == deserved));
            runs.sort_by(|a, b| a.0.total_cmp(&b.0));
            println!("{students} submissions, {name}: {:.2} s", runs[RUNS / 2].0);
        }
    }
}
