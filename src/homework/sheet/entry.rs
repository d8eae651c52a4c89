//! What a sheet says, before any formula of it is read.

use crate::homework::Points;

/// The word that may open a line, before a colon.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tag {
    #[default]
    Valid,
    Consistent,
    Classify,
    Equivalent,
    Symbolise,
    /// The symbolisation key of the exercises that follow.
    Key,
    /// A note on the exercise above, or on the whole sheet.
    Note,
    Heading,
    Title,
    Due,
}

const TAGS: [(Tag, &[&str]); 9] = [
    (Tag::Valid, &["valid", "validity", "prove", "sequent", "argument"]),
    (Tag::Consistent, &["consistent", "consistency", "satisfiable"]),
    (Tag::Classify, &["classify", "classification"]),
    (Tag::Equivalent, &["equivalent", "equivalence"]),
    (Tag::Symbolise, &["symbolise", "symbolize", "translate", "formalise", "formalize"]),
    (Tag::Key, &["key"]),
    (Tag::Note, &["note"]),
    (Tag::Title, &["title"]),
    (Tag::Due, &["due"]),
];

impl Tag {
    pub fn named(word: &str) -> Option<Self> {
        let word = word.trim().trim_end_matches([':', '?']);
        let fits = |names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(word));
        TAGS.iter().find(|(_, names)| fits(names)).map(|(tag, _)| *tag)
    }

    pub fn word(self) -> Option<&'static str> {
        TAGS.iter().find(|(tag, _)| *tag == self).map(|(_, names)| names[0])
    }

    /// Parts `consistent: A, B` into its tag and the rest.
    pub fn split(line: &str) -> Option<(Self, &str)> {
        if let Some(heading) = line.strip_prefix('#') {
            return Some((Self::Heading, heading.trim_matches('#').trim()));
        }
        let (word, rest) = line.split_once([':', '：'])?;
        Some((Self::named(word)?, rest.trim()))
    }

    pub fn is_exercise(self) -> bool {
        !matches!(self, Self::Key | Self::Note | Self::Heading | Self::Title | Self::Due)
    }
}

pub fn unknown_kind(word: &str) -> String {
    format!(
        "“{word}” is no kind of exercise. Write valid, consistent, classify, equivalent or symbolise."
    )
}

/// One exercise or other statement of a sheet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Entry {
    /// Its first line in the file, from 1.
    pub line: usize,
    pub tag: Tag,
    pub text: String,
    pub title: String,
    pub points: Option<Points>,
    /// Why it cannot be taken, whatever its text says.
    pub fault: Option<String>,
    /// A doubt about how the lines were grouped.
    pub doubt: Option<&'static str>,
}

impl Entry {
    pub fn new(line: usize, tag: Tag, text: &str) -> Self {
        Self { line, tag, text: text.to_owned(), ..Self::default() }
    }
}

/// Parts `P ⇒ P [2 points]` into the exercise and its points.
pub fn split_points(text: &str) -> (&str, Option<Points>) {
    let stated = || {
        let (exercise, inside) = text.strip_suffix([']', ')'])?.rsplit_once(['[', '('])?;
        Some((exercise.trim_end(), points_with_unit(inside)?))
    };
    stated().map_or((text, None), |(exercise, points)| (exercise, Some(points)))
}

/// Reads `2 points`, `1 mark` or `2.5pts`.
pub fn points_with_unit(text: &str) -> Option<Points> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic)?);
    let unit = unit.trim_end_matches(['.', ' ']).trim_end_matches(['s', 'S']);
    let is_unit = ["point", "pt", "mark"].iter().any(|known| known.eq_ignore_ascii_case(unit));
    number.parse().ok().filter(|_| is_unit)
}
