//! Advice for a text that fails because it is written in something other than first-order symbols.

use crate::syntax::ParseError;

const UNIQUE: &str = "For “exactly one”, write ∃x (P(x) ∧ ∀y (P(y) → y = x)).";
const ENGLISH: &str = "Only symbols can be read. Leave out the words of the question, and put letters \
                       for English sentences, as in P → Q.";

/// Spellings of what the language lacks, and what to do instead.
const LACKING: [(&str, &str); 10] = [
    ("□ ◇ ◊ ◻ ⋄ ☐ [] \\Box \\Diamond \\square \\lozenge", "Modal logic is beyond this calculus."),
    ("⊕ ⊻ ↮ ≢ <~> xor XOR \\oplus \\veebar", "For exclusive “or”, write ¬(A ↔ B)."),
    (
        "↑ ↓ ⊼ ⊽ nand nor NAND NOR \\uparrow \\downarrow",
        "Write ¬(A ∧ B) for “nand”, and ¬(A ∨ B) for “nor”.",
    ),
    ("← ⇐ <- \\leftarrow \\Leftarrow \\gets", "Turn the conditional round, and write →."),
    (
        "⊬ ⊭ \u{338} \\not \\nvdash \\nvDash \\nmodels",
        "Write the plain turnstile: the tableau will show that the sequent fails.",
    ),
    ("∃! \\exists! exists!", UNIQUE),
    ("unless", "For “A unless B”, write ¬B → A."),
    ("if", "For “A if B”, write B → A."),
    (
        "∪ ∩ ∘ ⊂ ∅ ≈ \\cup \\cap \\circ \\subset \\emptyset \\approx",
        "Give it a name, as in union(a,b). Only = + * < ≤ ∈ ⊆ stand between terms.",
    ),
    ("but", "For “but”, write ∧."),
];

/// Words that no formula is likely to hold.
const PROSE: &str = "is Is are Are the The it It was has whether Show Prove";

/// The error, with better advice where its cause is a known one.
pub(super) fn improve(source: &str, error: ParseError) -> ParseError {
    // The reader may get a little way into a spelling before it fails, as at the x of `∃!x`.
    let is_at_fault = |spelling: &str| {
        let is_word = spelling.ends_with(|last: char| last.is_ascii_alphabetic());
        source.match_indices(spelling).any(|(start, _)| {
            let rest = &source[start + spelling.len()..];
            match is_word {
                true => start == error.span.start && !rest.starts_with(char::is_alphabetic),
                // It may be the start of `<->`.
                false if rest.starts_with(['>', '-', '→']) => false,
                false => start == error.span.start || has_tripped(source, start, spelling, &error),
            }
        })
    };
    let lacking = LACKING.iter().find(|(spellings, _)| spellings.split(' ').any(is_at_fault));
    match lacking {
        Some((_, UNIQUE)) => ParseError {
            problem: "“∃!” is not a quantifier of this calculus.".into(),
            advice: UNIQUE.into(),
            ..error
        },
        Some((_, advice)) => ParseError { advice: (*advice).into(), ..error },
        None if is_prose(source) => ParseError { advice: ENGLISH.into(), ..error },
        None => error,
    }
}

/// Whether the error is inside a spelling of several symbols, or just after it.
fn has_tripped(source: &str, start: usize, spelling: &str, error: &ParseError) -> bool {
    let between = source.get(start + spelling.len()..error.span.start);
    spelling.chars().nth(1).is_some()
        && start < error.span.start
        && between.is_none_or(|between| between.trim_start().is_empty())
}

fn is_prose(source: &str) -> bool {
    let mut last = "";
    !source.contains("is equivalent to")
        && source.split_whitespace().any(|word| {
            let before = std::mem::replace(&mut last, word);
            !before.ends_with("here") && PROSE.split(' ').any(|prose| prose == word)
        })
}
