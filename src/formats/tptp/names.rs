//! Gives each symbol a spelling of its own, from either language to the other.

use std::collections::BTreeMap;

/// A symbol's own spelling, whether it is a predicate, and its arity.
type Symbol = (String, bool, usize);

#[derive(Default)]
pub(super) struct Spellings {
    given: BTreeMap<Symbol, String>,
    /// Each spelling that is taken, and how many symbols have asked for it.
    taken: BTreeMap<String, usize>,
}

impl Spellings {
    /// The spelling of `symbol`: the `wanted` one, with a number if another symbol has that.
    pub fn of(&mut self, symbol: Symbol, wanted: String) -> &str {
        let taken = &mut self.taken;
        self.given.entry(symbol).or_insert_with(|| {
            let mut spelling = wanted.clone();
            while taken.contains_key(&spelling) {
                let asked = taken.entry(wanted.clone()).or_default();
                *asked += 1;
                let prefix =
                    if wanted.starts_with(|c: char| c.is_ascii_digit()) { "n" } else { "" };
                spelling = format!("{prefix}{wanted}_{asked}");
            }
            taken.insert(spelling.clone(), 1);
            spelling
        })
    }
}

/// A word of ASCII letters, digits and `_` that is close to `text`, and starts with a letter of that case.
pub(super) fn word(text: &str, is_capital: bool) -> String {
    let mut word: String =
        text.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }).collect();
    if !word.starts_with(|c: char| c.is_ascii_alphabetic()) {
        word.insert(0, 'n');
    }
    if is_capital {
        word[..1].make_ascii_uppercase();
    } else {
        word[..1].make_ascii_lowercase();
    }
    word
}
