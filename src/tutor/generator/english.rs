//! Sentences to symbolise: a pattern, filled with words that are drawn.

use super::{Choice, Fresh, Recipe};
use crate::random::Random;
use crate::tutor::exercise::{Exercise, KeyEntry, Question, Symbolisation};

/// A line is a fragment, a difficulty, the sentence, and its answers.
const PATTERNS: &str = include_str!("patterns.txt");

/// The slots of each part of speech, its line in a key, and its words. Words that can meet differ in their initials.
/// In a sentence `{N}` is the word, and `{N}s` takes the ending; in an answer the slot's letter becomes the symbol.
const WORDS: [(&str, &str, &str, &[&str]); 6] = [
    ("NO", "(x)", "x is a {}", &["student", "poet", "nurse", "gardener", "banker"]),
    ("AB", "(x)", "x is {}", &["tired", "happy", "rich", "wise"]),
    ("V", "(x)", "x {}s", &["cook", "dance", "jog"]),
    ("R", "(x,y)", "x {}s y", &["love", "know", "follow", "meet"]),
    (
        "PQS",
        "",
        "{}",
        &["it is raining", "the bus is late", "the shop is open", "the road is wet", "it is cold"],
    ),
    ("ab", "", "{}", &["Ann", "Bob", "Cleo", "Dev", "Eva"]),
];

pub fn make(recipe: Recipe, mut random: Random) -> Fresh {
    let head = format!("{} {} ", recipe.fragment.key(), recipe.difficulty.key());
    let patterns: Vec<_> = PATTERNS.lines().filter_map(|line| line.strip_prefix(&head)).collect();
    let (english, answers) = random.pick(&patterns).split_once(" :: ").unwrap_or_default();
    let (mut english, mut key, mut symbols) = (english.to_owned(), Vec::new(), Vec::new());
    if answers.contains(['∀', '∃']) {
        key.push(KeyEntry { symbol: "domain".into(), meaning: "people".into() });
    }
    for (slots, places, line, words) in WORDS {
        let mut words = words.to_vec();
        random.shuffle(&mut words);
        for (slot, word) in slots.chars().zip(words).filter(|(slot, _)| answers.contains(*slot)) {
            let initial =
                word.rsplit(' ').next().and_then(|last| last.chars().next()).unwrap_or(slot);
            let symbol = if slot.is_lowercase() {
                initial.to_ascii_lowercase()
            } else {
                initial.to_ascii_uppercase()
            };
            english = english.replace(&format!("{{{slot}}}"), word);
            key.push(KeyEntry {
                symbol: format!("{symbol}{places}"),
                meaning: line.replace("{}", word),
            });
            symbols.push((slot, symbol));
        }
    }
    english[..1].make_ascii_uppercase();
    let symbol = |letter| {
        symbols.iter().find(|(slot, _)| *slot == letter).map_or(letter, |(_, symbol)| *symbol)
    };
    let answers: String = answers.chars().map(symbol).collect();
    let answers = answers
        .split(" :: ")
        .map(|answer| answer.parse().expect("the patterns are well formed"))
        .collect();
    Fresh {
        exercise: Exercise::new(Question::Symbolisation(Symbolisation { english, key, answers })),
        verdict: None,
    }
}
