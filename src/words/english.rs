//! Just enough English grammar to deny a line of a key. Where it is unsure, it says "it is not the case that".

const AUXILIARIES: [&str; 5] = ["is", "are", "was", "were", "will"];
/// With one of these, a "not" after the verb may deny less than the whole, or something else.
const SCOPED: [&str; 28] = [
    "and",
    "or",
    "but",
    "if",
    "unless",
    "because",
    "not",
    "no",
    "never",
    "nobody",
    "nothing",
    "only",
    "all",
    "every",
    "everyone",
    "everybody",
    "everything",
    "each",
    "some",
    "someone",
    "somebody",
    "something",
    "sometimes",
    "always",
    "perhaps",
    "many",
    "most",
    "few",
];
const ARTICLES: [&str; 3] = ["a", "an", "the"];
/// Words that have a capital only because they start a sentence.
const COMMON: [&str; 12] =
    ["A", "An", "The", "It", "There", "We", "You", "They", "He", "She", "Someone", "Everyone"];

/// "does not sing" for "sings", and "is not tired" for "is tired".
pub fn denied_phrase(phrase: &str) -> Option<String> {
    if is_scoped(phrase) {
        return None;
    }
    let (verb, rest) = phrase.split_at(phrase.find(' ').unwrap_or(phrase.len()));
    let next = rest.split_whitespace().next().unwrap_or_default();
    let denied = match verb {
        _ if AUXILIARIES.contains(&verb) => format!("{verb} not"),
        "can" => "cannot".to_owned(),
        "has" if ARTICLES.contains(&next) => "does not have".to_owned(),
        "has" => return None,
        _ if verb.bytes().all(|letter| letter.is_ascii_lowercase()) => {
            format!("does not {}", without_s(verb)?)
        }
        _ => return None,
    };
    Some(denied + rest)
}

/// "It is not raining" for "It is raining".
pub fn denied(clause: &str) -> String {
    let first = clause.split(' ').next().unwrap_or_default();
    let subject_words = if first.eq_ignore_ascii_case("the") { 2 } else { 1 };
    let plain = clause.match_indices(' ').nth(subject_words - 1).and_then(|(end, _)| {
        let (subject, phrase) = (&clause[..end], &clause[end + 1..]);
        // In "The red cars stop" no verb follows the subject's first words, so only the clearest cases count.
        let mut words = phrase.split(' ');
        let is_verb = AUXILIARIES.contains(&words.next()?) || words.next().is_none();
        let is_safe = is_verb && !is_scoped(subject) && !["A", "An", "a", "an"].contains(&first);
        Some(format!("{subject} {}", denied_phrase(phrase).filter(|_| is_safe)?))
    });
    let clause = if COMMON.contains(&first) {
        first.to_lowercase() + &clause[first.len()..]
    } else {
        clause.into()
    };
    plain.unwrap_or_else(|| format!("it is not the case that {clause}"))
}

fn is_scoped(words: &str) -> bool {
    let mut words = words.split([' ', ',']);
    words.any(|word| {
        SCOPED.iter().any(|scoped| scoped.eq_ignore_ascii_case(word)) || word.ends_with("n't")
    })
}

/// The stem of a verb in the third person, or the singular of a noun.
fn without_s(word: &str) -> Option<String> {
    let stem =
        word.strip_suffix('s').filter(|stem| stem.len() > 2 && !stem.ends_with(['s', 'u', 'i']))?;
    Some(match stem.strip_suffix('e') {
        Some(rest) if rest.len() > 2 && rest.ends_with('i') => {
            format!("{}y", &rest[..rest.len() - 1])
        }
        Some(rest) if ["ss", "sh", "ch", "x", "zz", "o"].iter().any(|end| rest.ends_with(end)) => {
            rest.into()
        }
        _ => stem.into(),
    })
}

/// What the things of a domain are called.
pub struct Noun {
    pub one: String,
    pub many: String,
}

impl Noun {
    pub fn for_domain(domain: Option<&str>) -> Self {
        let domain = domain.unwrap_or_default().to_lowercase();
        let word = domain.trim_start_matches("all ").trim_start_matches("the ");
        let (one, many) = match word.split(' ').next().unwrap_or_default() {
            "people" | "persons" | "everyone" | "everybody" => ("person".to_owned(), "people"),
            _ => match without_s(word).filter(|_| !word.contains([' ', ','])) {
                Some(one) => (one, word),
                None => ("thing".to_owned(), "things"),
            },
        };
        Self { one, many: many.to_owned() }
    }

    /// What to call a thing that has no name.
    pub fn numbered(&self, number: usize, is_alone: bool) -> String {
        if is_alone { format!("that {}", self.one) } else { format!("{} {number}", self.one) }
    }
}
