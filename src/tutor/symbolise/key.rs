//! The key of an exercise, read: what each symbol means in English.

use crate::limits::MAX_KEY_ENTRIES;
use crate::syntax::{Formula, Kind, Name, Signature, Symbol, Term, TermKind, read};
use crate::text;
use crate::tutor::exercise::{KeyEntry, Symbolisation};
use crate::words::Text;

/// The letters that stand for arguments where a key gives none.
const VARIABLES: [&str; 4] = ["x", "y", "z", "w"];

/// A name, whether it is a predicate, and its arguments.
type Pattern = (Name, bool, Vec<Term>);

pub struct Key {
    /// What the quantifiers range over, such as "people".
    pub domain: Option<String>,
    pub glosses: Vec<Gloss>,
    /// The symbols that an answer may use: the key's, and those of the instructor's answers.
    pub signature: Signature,
}

/// One symbol with its meaning.
pub struct Gloss {
    pub symbol: Symbol,
    /// The letters that stand for its arguments in `meaning`.
    pub places: Vec<Name>,
    pub meaning: String,
    /// Its place in the key, as that was written.
    pub line: Option<usize>,
}

impl Key {
    /// A line that names no symbol is left out. The page still shows it as it was written.
    pub fn of(task: &Symbolisation) -> Self {
        let signature = Signature::of(&task.answers);
        let mut key = Self { domain: None, glosses: Vec::new(), signature };
        let mut lines: Vec<_> = task.key.iter().take(MAX_KEY_ENTRIES).enumerate().collect();
        // A symbol that the answers use as it is written comes first, so `M(x)` cannot be taken for `m(x)`.
        lines.sort_by_cached_key(|(_, entry)| !key.is_wanted(&key.readings(&entry.symbol)[0]));
        for (line, entry) in lines {
            if entry.symbol.eq_ignore_ascii_case("domain") {
                key.domain = Some(entry.meaning.trim().to_owned());
            } else if let Some(gloss) = key.read(entry, line) {
                key.signature.declare(gloss.symbol.clone());
                key.glosses.push(gloss);
            }
        }
        key
    }

    pub fn gloss(&self, name: &Name) -> Option<&Gloss> {
        self.glosses.iter().find(|gloss| gloss.symbol.name == *name)
    }

    /// The symbols of the answers that the key leaves out, with no meaning.
    pub fn unexplained(&self) -> impl Iterator<Item = Gloss> {
        let symbols =
            self.signature.symbols().iter().filter(|symbol| self.gloss(&symbol.name).is_none());
        symbols.map(|symbol| {
            let places =
                VARIABLES.iter().cycle().take(symbol.arity).map(|letter| Name::new(letter));
            Gloss {
                symbol: symbol.clone(),
                places: places.collect(),
                meaning: String::new(),
                line: None,
            }
        })
    }

    /// What a line of the key says, if it names a symbol.
    fn read(&self, entry: &KeyEntry, line: usize) -> Option<Gloss> {
        // `p: it rains` and `a: Ann` look alike, so the answers decide.
        let [written, other] = self.readings(&entry.symbol);
        let is_other = !self.is_wanted(&written) && self.is_wanted(&other);
        let (name, is_predicate, arguments) = if is_other { other } else { written.or(other) }?;
        let mut places: Vec<_> = arguments.iter().filter_map(Term::as_constant).cloned().collect();
        let mut meaning = entry.meaning.trim().trim_end_matches('.').to_owned();
        if places.is_empty() {
            // `S: x sings` and `S: ___ sings` leave the arguments to the meaning.
            let mentioned = VARIABLES.iter().take_while(|letter| mentions(&meaning, letter));
            let guess = if is_predicate { mentioned.count().max(blanks(&meaning)) } else { 0 };
            let arity = self.signature.get(&name).map_or(guess, |known| known.arity);
            places = VARIABLES.get(..arity)?.iter().map(|letter| Name::new(letter)).collect();
        }
        if !places.iter().any(|place| mentions(&meaning, place.as_str())) {
            meaning = with_places(&meaning, &places, is_predicate);
        }
        let symbol = Symbol { name, arity: places.len(), is_predicate };
        Some(Gloss { symbol, places, meaning, line: Some(line) })
    }

    /// Whether it is a symbol of the answers that has no meaning yet.
    fn is_wanted(&self, pattern: &Option<Pattern>) -> bool {
        pattern.as_ref().is_some_and(|(name, ..)| {
            self.signature.get(name).is_some() && self.gloss(name).is_none()
        })
    }

    /// The text as a predicate and as a term, with that first which its first letter suggests.
    fn readings(&self, text: &str) -> [Option<Pattern>; 2] {
        let term =
            read::term(text, &self.signature).ok().and_then(|read| match read.value.kind() {
                TermKind::Apply(name, arguments) => Some((name.clone(), false, arguments.clone())),
                TermKind::Variable(_) => None,
            });
        let atom =
            read::formula(text, &self.signature).ok().and_then(|read| match read.value.kind() {
                Kind::Atom(name, arguments) => Some((name.clone(), true, arguments.clone())),
                _ => None,
            });
        if text.trim_start().starts_with(char::is_uppercase) { [atom, term] } else { [term, atom] }
    }
}

impl Gloss {
    /// The symbol with its places: `L(x,y)`.
    pub fn pattern(&self) -> Text {
        let name = self.symbol.name.clone();
        let arguments = self.places.iter().cloned().map(Term::constant).collect();
        if self.symbol.is_predicate {
            text!("{}", Formula::atom(name, arguments))
        } else {
            text!("{}", Term::apply(name, arguments))
        }
    }

    /// The meaning, said of these things.
    pub fn said_of(&self, things: &[&str]) -> String {
        let pieces = self.meaning.split_inclusive(is_gap).map(|piece| {
            let word = piece.trim_end_matches(is_gap);
            let place = self.places.iter().position(|place| place.as_str() == word);
            [place.and_then(|place| things.get(place)).unwrap_or(&word), &piece[word.len()..]]
                .concat()
        });
        pieces.collect()
    }
}

fn is_gap(sign: char) -> bool {
    !sign.is_alphanumeric() && sign != '-'
}

fn mentions(meaning: &str, letter: &str) -> bool {
    meaning.split(is_gap).any(|word| word == letter)
}

fn is_blank(word: &str) -> bool {
    word.starts_with(['_', '…']) || word.starts_with("...")
}

fn blanks(meaning: &str) -> usize {
    meaning.split_whitespace().filter(|word| is_blank(word)).count()
}

/// Puts the letters into a meaning that has blanks, or nothing, where they belong.
fn with_places(meaning: &str, places: &[Name], is_predicate: bool) -> String {
    let mut letters = places.iter().map(Name::as_str);
    let words = meaning.split_whitespace();
    let words: Vec<_> = if blanks(meaning) > 0 {
        words.map(|word| is_blank(word).then(|| letters.next()).flatten().unwrap_or(word)).collect()
    } else {
        let subject = if is_predicate { letters.next() } else { None };
        subject.into_iter().chain(words).chain(letters).collect()
    };
    words.join(" ")
}
