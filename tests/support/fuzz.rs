//! Seeded fuzzing. `REFUTOR_FUZZ=100` makes each run a hundred times as long.

use std::panic::{AssertUnwindSafe, catch_unwind};

use refutor::random::Random;

const SPLINTERS: &[&str] = &[
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "\"",
    "'",
    ",",
    ":",
    ";",
    ".",
    "\\",
    "%",
    "#",
    "\n",
    "\r\n",
    "\t",
    " ",
    "\0",
    "-",
    "0",
    "1",
    "99999999999999999999",
    "4294967295",
    "18446744073709551615",
    "null",
    "[]",
    "¬",
    "∀x",
    "∃",
    "∧",
    "→",
    "⇒",
    "=",
    "a0",
    "f(",
    "𝑥",
    "\u{feff}",
    "é",
];

/// Feeds `read` damaged copies of the seeds, and names the input on which it panics.
pub fn bytes(seeds: &[&[u8]], rounds: usize, mut read: impl FnMut(&[u8])) {
    let factor: usize = std::env::var("REFUTOR_FUZZ").map_or(1, |factor| factor.parse().unwrap());
    let mut random = Random::new(0x5eed);
    for round in 0..rounds * factor {
        let mut input = random.pick(seeds).to_vec();
        for _ in 0..=random.below(3) {
            damage(&mut input, seeds, &mut random);
        }
        let outcome = catch_unwind(AssertUnwindSafe(|| read(&input)));
        assert!(outcome.is_ok(), "round {round} panicked on {:?}", String::from_utf8_lossy(&input));
    }
}

pub fn text(seeds: &[&str], rounds: usize, mut read: impl FnMut(&str)) {
    let seeds: Vec<_> = seeds.iter().map(|seed| seed.as_bytes()).collect();
    bytes(&seeds, rounds, |input| read(&String::from_utf8_lossy(input)));
}

fn damage(input: &mut Vec<u8>, seeds: &[&[u8]], random: &mut Random) {
    let start = random.below(input.len() + 1);
    let span = start..input.len().min(start + random.below(12));
    let (span, patch) = match random.below(7) {
        0 => (span, Vec::new()),
        1 => (start..input.len(), Vec::new()),
        2 => (start..input.len().min(start + 1), vec![random.bits() as u8]),
        3 => (start..start, input[span].repeat(1 + random.below(4))),
        4 => {
            let other = random.pick(seeds);
            let from = random.below(other.len() + 1);
            (span, other[from..other.len().min(from + random.below(40))].to_vec())
        }
        // A changed digit keeps JSON well formed, and so reaches what lies behind the parser.
        5 => match input[start..].iter().position(u8::is_ascii_digit) {
            Some(offset) => {
                (start + offset..start + offset + 1, random.below(12).to_string().into_bytes())
            }
            None => return,
        },
        _ => (start..start, random.pick(SPLINTERS).as_bytes().to_vec()),
    };
    input.splice(span, patch);
}
