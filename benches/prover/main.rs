//! Runs `refutor prove` and E as whole processes on the same problems, and reports each of the prover's targets.
//!
//! `cargo bench --bench prover [-- FOLDER]`. The folder holds `sequents.jsonl` and `tptp/index.jsonl`.

mod problems;
mod runs;
mod tutoring;

use std::path::PathBuf;
use std::process::ExitCode;

use refutor::random::Random;
use refutor::syntax::Sequent;

use crate::problems::Problem;
use crate::runs::Run;

const SHUFFLES: usize = 3;

/// A problem with what each prover made of it.
struct Row {
    problem: Problem,
    ours: Run,
    theirs: Run,
}

#[derive(Default)]
struct Report {
    misses: usize,
}

impl Report {
    fn target(&mut self, what: &str, figure: String, is_met: bool) {
        println!("{} {what}: {figure}", if is_met { "met   " } else { "MISSED" });
        self.misses += usize::from(!is_met);
    }

    fn all_within(&mut self, what: &str, rows: &[&Row], seconds: f64) {
        let settled = rows.iter().filter(|row| row.ours.is_settled_in(seconds)).count();
        let slowest = rows.iter().map(|row| row.ours.seconds).fold(0.0, f64::max);
        let figure = format!("{settled} of {}, the slowest in {:.1} ms", rows.len(), 1e3 * slowest);
        self.target(what, figure, settled == rows.len());
    }

    fn waits(&mut self, what: &str, rows: &[&Row], seconds: fn(&Problem) -> f64) {
        let waits = rows.iter().map(|row| (seconds(&row.problem), row.problem.id.as_str()));
        let (longest, id) = waits.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
        self.target(what, format!("the slowest, {id}, in {:.1} ms", 1e3 * longest), longest <= 1.0);
    }

    fn against_e(&mut self, rows: &[&Row]) {
        let ours = median(rows.iter().map(|row| 1e3 * row.ours.seconds).collect());
        let theirs = median(rows.iter().map(|row| 1e3 * row.theirs.seconds).collect());
        let figure = format!("{ours:.2} ms over {theirs:.2} ms is {:.3}", ours / theirs);
        self.target("median time at most a quarter of E's", figure, ours <= theirs / 4.0);
        let [ours, theirs] = settled(rows);
        let figure = format!("{ours} and {theirs} of {}", rows.len());
        self.target(
            "at least 98% as many settled in 1 s as by E",
            figure,
            100 * ours >= 98 * theirs,
        );
    }

    fn lengths(&mut self, rows: &[Row]) {
        let ratio =
            |row: &Row| Some(row.ours.steps?.max(1) as f64 / row.problem.peer_steps?.max(1.0));
        let logarithms: Vec<_> = rows.iter().filter_map(ratio).map(f64::ln).collect();
        let given = rows.iter().filter(|row| row.problem.peer_steps.is_some()).count();
        let mean = (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp();
        let figure = format!("{mean:.3}, over {} of {given} proofs", logarithms.len());
        self.target("geometric mean of steps over the peer's at most 1", figure, mean <= 1.0);
    }

    fn shuffles(&mut self, rows: &[&Row]) {
        let (mut random, mut tried, mut kept) = (Random::new(1), 0, 0);
        for Row { problem, .. } in rows.iter().filter(|it| it.problem.sequent.premises().len() > 1)
        {
            for _ in 0..SHUFFLES {
                let mut premises = problem.sequent.premises().to_vec();
                random.shuffle(&mut premises);
                let sequent = Sequent::new(premises, problem.sequent.conclusions().to_vec());
                let run = runs::refutor(&Problem { sequent, ..problem.clone() }, 2);
                tried += 1;
                kept += usize::from(run.is_settled_in(2.0));
            }
        }
        let figure = format!("{kept} of {tried} orders");
        self.target("identity within 2 s with the premises shuffled", figure, kept == tried);
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied().unwrap_or(f64::NAN)
}

/// How many Refutor and E settle within a second.
fn settled(rows: &[&Row]) -> [usize; 2] {
    let count = |run: fn(&Row) -> &Run| rows.iter().filter(|it| run(it).is_settled_in(1.0)).count();
    [count(|row| &row.ours), count(|row| &row.theirs)]
}

/// Runs both provers, and prints how many problems of each tag they settle.
fn measure(title: &str, problems: Vec<Problem>) -> Vec<Row> {
    println!("\n{title}");
    let run = |problem: Problem| {
        let seconds = if problem.has("identity") { 2 } else { 1 };
        Row { ours: runs::refutor(&problem, seconds), theirs: runs::eprover(&problem), problem }
    };
    let rows: Vec<_> = problems.into_iter().map(run).collect();
    let mut tags: Vec<_> = rows.iter().flat_map(|row| &row.problem.tags).collect();
    tags.sort();
    tags.dedup();
    println!("  {:<16}{:>9}{:>9}{:>9}", "settled in 1 s", "problems", "Refutor", "E");
    for tag in [None].into_iter().chain(tags.into_iter().map(Some)) {
        let tagged = select(&rows, |problem| tag.is_none_or(|tag| problem.has(tag)));
        let ([ours, theirs], tag) = (settled(&tagged), tag.map_or("all", String::as_str));
        println!("  {tag:<16}{:>9}{ours:>9}{theirs:>9}", tagged.len());
    }
    for row in rows.iter().filter(|row| !row.ours.is_settled_in(1.0)) {
        let by = if row.theirs.is_settled_in(1.0) { "E settles it" } else { "nor by E" };
        println!("  not settled in 1 s: {} ({by})", row.problem.id);
    }
    rows
}

fn select(rows: &[Row], wanted: impl Fn(&Problem) -> bool) -> Vec<&Row> {
    rows.iter().filter(|row| wanted(&row.problem)).collect()
}

fn main() -> ExitCode {
    let named = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let folder = PathBuf::from(named.as_deref().unwrap_or("../shared/problems"));
    measure("tests/problems/classics.txt", problems::classics());
    if named.is_none() && !folder.exists() {
        println!("\nThe targets need a folder of problems: see docs/benchmarks.md.");
        return ExitCode::SUCCESS;
    }
    let mut report = Report::default();
    let rows = measure("sequents.jsonl", problems::sequents(&folder));
    let plain = select(&rows, |it| !it.has("identity") && !it.has("hard"));
    report.all_within("neither identity nor hard, within 1 s", &plain, 1.0);
    report.against_e(&select(&rows, |it| !it.has("identity")));
    report.lengths(&rows);
    let identity = select(&rows, |it| it.has("identity") && !it.has("hard"));
    report.all_within("identity but not hard, within 2 s", &identity, 2.0);
    report.shuffles(&identity);
    let ordinary = select(&rows, |it| !it.has("hard"));
    report.waits("not hard, the first hint within 1 s", &ordinary, tutoring::hint_seconds);
    report.waits("not hard, verdict and par within 1 s", &ordinary, tutoring::survey_seconds);
    let files = measure("tptp", problems::tptp(&folder));
    let [ours, _] = settled(&select(&files, |_| true));
    let figure = format!("{ours} of {}", files.len());
    report.target("three quarters of the files within 1 s", figure, 4 * ours >= 3 * files.len());
    println!("\nEach verdict was right, each proof replayed and each model evaluated.");
    if report.misses == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
