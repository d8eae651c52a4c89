//! Putting work away and finding it again: in an address, in the browser's storage, and in a file.

use super::exercise::{Exercise, Question, Saved};
use crate::formats::{encoding, link};
use crate::hash;
use crate::limits::MAX_FILE_BYTES;
use crate::syntax::read::{self, Reading};
use crate::syntax::{Connective, Kind, Math, Notation};

/// The address of an exercise: a readable one where that reopens as the very same exercise.
pub fn route(exercise: &Exercise) -> String {
    if let Question::Validity(sequent) = &exercise.question {
        let written = sequent.to_string();
        let reopens = read::sequent(&written)
            .is_ok_and(|read| read.warnings.is_empty() && read.value.to_string() == written);
        if reopens && *exercise == Exercise::from(sequent.clone()) {
            return written_route(&written);
        }
    }
    Saved::new(exercise.clone(), None).route()
}

/// The address of a question as a person has written it.
pub fn written_route(text: &str) -> String {
    format!("#/solve?s={}", link::percent_encode(text))
}

/// The text of a hand-written address. A bare `&` is a conjunction, unless a mail program has added a field there.
pub fn written_text(route: &str) -> Option<String> {
    let (_, query) = route.split_once('?')?;
    let start = query.strip_prefix("s=").or_else(|| Some(query.split_once("&s=")?.1))?;
    let is_field = |part: &str| {
        let name = part.split_once('=').map_or("", |(name, _)| name);
        name.len() > 3 && name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_')
    };
    let fields = start.match_indices('&').find(|&(at, _)| is_field(&start[at + 1..]));
    let raw = &start[..fields.map_or(start.len(), |(at, _)| at)];
    // A form writes spaces as `+`, and then the plus sign itself as `%2B`.
    let (plain, spaced) = (link::percent_decode(raw), link::percent_decode(&raw.replace('+', " ")));
    let is_form = plain != spaced && question(&plain).is_err() && question(&spaced).is_ok();
    Some(if is_form { spaced } else { plain })
}

/// What starts the line of a question that is not about validity.
pub const KINDS: [&str; 3] = ["consistent", "classify", "equivalent"];

/// The signs by which textbooks claim that two sentences are equivalent.
const EQUIVALENCES: [&str; 8] =
    ["⟚", "⟛", "⊣⊢", "⫤⊨", "-||-", "=||=", "\\dashv\\vdash", "\\dashv \\vdash"];

/// If the text itself says what it asks: that kind's place in [`KINDS`], and the sentences.
pub fn stated_kind(text: &str) -> Option<(usize, String)> {
    let labelled = text.split_once(':').and_then(|(word, rest)| {
        Some((KINDS.iter().position(|kind| word.trim().eq_ignore_ascii_case(kind))?, rest))
    });
    let (kind, rest) = labelled.unwrap_or((2, text));
    match EQUIVALENCES.iter().find_map(|sign| rest.split_once(sign)).filter(|_| kind == 2) {
        Some((one, other)) => Some((kind, format!("{}, {}", one.trim(), other.trim_start()))),
        None => labelled.map(|_| (kind, rest.trim_start().to_owned())),
    }
}

/// Reads a sequent, or a question that states its kind, as `consistent: A, B` and `A ⟚ B` do.
pub fn question(text: &str) -> Result<Reading<Question>, String> {
    let Some((kind, sentences)) = stated_kind(text) else {
        return Ok(read::sequent(text).map_err(|error| error.to_string())?.map(Question::Validity));
    };
    let Reading { value, mut warnings } =
        read::list(&sentences).map_err(|error| error.to_string())?;
    for mend in warnings.iter_mut().flat_map(|warning| &mut warning.mends) {
        mend.text = format!("{}: {}", KINDS[kind], mend.text);
    }
    let value = match (KINDS[kind], &value[..]) {
        ("consistent", _) => Question::Consistency(value),
        ("classify", [one]) => Question::Classification(one.clone()),
        ("classify", _) => return Err("To classify, give one sentence.".into()),
        (_, [one, other]) => Question::Equivalence(one.clone(), other.clone()),
        // Sheets often print the two as `A ≡ B`.
        (_, [both]) if let Kind::Binary(Connective::Iff, one, other) = both.kind() => {
            Question::Equivalence(one.clone(), other.clone())
        }
        _ => return Err("To compare, give two sentences, with a comma between them.".into()),
    };
    Ok(Reading { value, warnings })
}

/// A question as one would type it. A symbolisation cannot be typed.
pub fn written(question: &Question, notation: Notation) -> Option<String> {
    let (kind, sentences) = match question {
        Question::Validity(sequent) => return Some(sequent.text(notation)),
        Question::Consistency(sentences) => (KINDS[0], sentences.clone()),
        Question::Classification(one) => (KINDS[1], vec![one.clone()]),
        Question::Equivalence(one, other) => (KINDS[2], vec![one.clone(), other.clone()]),
        Question::Symbolisation(_) => return None,
    };
    Some(format!("{kind}: {}", Math::List(&sentences).text(notation)))
}

/// The address of the home page, with this text in its field.
pub fn editing_route(text: &str) -> String {
    format!("#/?s={}", link::percent_encode(text))
}

/// The name under which work that began from `start` is stored. A link that brings work of its own has a
/// name of its own, so that opening it never writes over the student's work on the same exercise.
pub fn key(start: &Saved) -> String {
    format!("{:016x}", hash::of_bytes(json(start).as_bytes()))
}

pub fn json(saved: &Saved) -> String {
    serde_json::to_string(saved).unwrap_or_default()
}

/// The work as a file: a bare tableau, which `refutor check` reads, where that loses nothing.
pub fn file(saved: &Saved) -> String {
    let tree = saved.work.as_ref().and_then(|work| work.trees.first());
    match tree.filter(|&tree| Saved::from(tree.clone()) == *saved) {
        Some(tree) => serde_json::to_string(tree).unwrap_or_default(),
        None => json(saved),
    }
}

pub fn read_file(bytes: &[u8]) -> Result<Saved, String> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(format!("it is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20));
    }
    let saved = Saved::from_json(&encoding::decode(bytes).map_err(|error| error.to_string())?)?;
    saved.clone().open().map(|_| saved)
}

/// A line of the list of recent work. It is stored apart from the work, so that listing replays nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recent {
    /// Milliseconds since 1970.
    pub time: u64,
    pub route: String,
    /// The verdict, or how many steps have been made.
    pub state: String,
    pub label: String,
}

impl Recent {
    /// How many characters of the question the label keeps.
    const LABEL: usize = 120;

    pub fn label_of(question: &Question, notation: Notation) -> String {
        let whole = super::wording::subject(question).text(notation);
        match whole.char_indices().nth(Self::LABEL) {
            Some((end, _)) => format!("{}…", &whole[..end]),
            None => whole,
        }
    }

    pub fn write(&self) -> String {
        format!("{}\n{}\n{}\n{}", self.time, self.route, self.state, self.label)
    }

    pub fn read(stored: &str) -> Option<Self> {
        let mut lines = stored.splitn(4, '\n').map(str::to_owned);
        Some(Self {
            time: lines.next()?.parse().ok()?,
            route: lines.next().filter(|route| route.starts_with("#/"))?,
            state: lines.next()?,
            label: lines.next()?,
        })
    }
}
