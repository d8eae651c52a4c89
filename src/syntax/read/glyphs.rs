//! Folds LaTeX, and what a PDF or a word processor makes of symbols, to plain glyphs.

use std::ops::Range;

use super::latex::Latex;
use super::reading::Doubts;
use crate::syntax::ParseError;
use crate::syntax::name::PRIME;

/// The first of each row stands for the rest. The private-use characters are Word's Symbol and Wingdings fonts.
const LOOK_ALIKES: [&str; 35] = [
    "¬∼˜￢⌐⁓\u{f0d8}",
    "∧˄⋀ʌɅΛꓥᴧ⋏ˆ\u{f0d9}",
    "∨˅⋁ᴠ⋎\u{f0da}",
    "→⟶⊃➝➔➙➛➜➞➡⭢⇾🡒🡢🡪⸧ↄɔ\u{f0ae}\u{f0c9}\u{f0e0}",
    "↔⟷≡≣⇔⟺⬌⭤⇿⇄⇆🡘\u{f0ab}\u{f0db}\u{f0ba}\u{f0f3}",
    "⇒⟹⇨\u{f0de}\u{f0e8}",
    "⊢⊨⊦⊧⊩⊫├┣╞⟝Ⱶͱ",
    "∴⸫\u{f05c}",
    "∀Ɐꓯᗄ\u{f022}",
    "∃Ǝꓱⴺ\u{f024}",
    "⊥⟂⟘┴ꓕ\u{f05e}",
    "⊤⟙┬",
    "≠\u{f0b9}",
    "≤⩽≦\u{f0a3}",
    "≥⩾",
    "∈∊\u{f0ce}",
    "⊆⫅\u{f0cd}",
    "·•∙⋅▪‣●・\u{f0b7}\u{f0d7}",
    "*×∗",
    "-‐‑‒–—―−─━⎯‾¯",
    "|∣│ǀ¦",
    "/∕⁄",
    "\\∖",
    "'′’ʹʼ´",
    "(⟮❨",
    ")⟯❩",
    "[⟦",
    "]⟧",
    "hℎ",
    "=═",
    ".。",
    "φϕ𝜙",
    "εϵ𝜖",
    "\n\r\u{b}\u{c}\u{85}\u{2028}\u{2029}",
    " \"“”«»`$\u{f020}",
];

/// Greek, Cyrillic and script letters, and the Latin ones that they look like.
const TWINS: [(&str, &str); 3] = [
    ("ΑΒΕΖΗΙΚΜΝΟΡΤΥον", "ABEZHIKMNOPTYov"),
    ("АВЕКМНОРСТХаеорсух", "ABEKMHOPCTXaeopcyx"),
    ("ℬℰℱℋℐℒℳℕℙℚℛℝℤℓ", "BEFHILMNPQRRZl"),
];

/// Characters that stand for several.
const COMPOUNDS: [(char, &str); 5] =
    [('″', "''"), ('∄', "¬∃"), ('ﬀ', "ff"), ('ﬁ', "fi"), ('ﬂ', "fl")];

const INVISIBLE: &str = "\u{ad}\u{200b}\u{200c}\u{200d}\u{200e}\u{200f}\u{202a}\u{202c}\u{2060}\u{2061}\u{2062}\u{2063}\u{fe0e}\u{fe0f}\u{feff}";

/// The glyphs, and the bytes of the source that each came from.
#[derive(Default)]
pub(super) struct Glyphs {
    pub chars: Vec<char>,
    pub spans: Vec<Range<usize>>,
}

impl Glyphs {
    pub fn push(&mut self, glyph: char, span: Range<usize>) {
        self.chars.push(glyph);
        self.spans.push(span);
    }

    fn ends_in_word(&self) -> bool {
        self.chars.last().is_some_and(|&last| last.is_alphanumeric() || last == '\'')
    }
}

pub(super) fn fold(doubts: &mut Doubts<'_>) -> Result<Glyphs, ParseError> {
    let source = doubts.source;
    let mut latex = Latex::of(source);
    let mut glyphs = Glyphs::default();
    let inside = source.trim().strip_prefix(['\'', '‘']).and_then(|s| s.strip_suffix(['\'', '’']));
    let mut at = inside.map_or(0, |_| source.len() - source.trim_start().len());
    let end = inside.map_or(source.len(), |inside| {
        at += source[at..].chars().next().map_or(0, char::len_utf8);
        at + inside.len()
    });
    while let Some(first) = source.get(at..end).and_then(|rest| rest.chars().next()) {
        if let Some(length) = latex.read(at, &mut glyphs, doubts)? {
            at += length;
            continue;
        }
        let is_prime = glyphs.ends_in_word()
            && source[at..]
                .strip_prefix(PRIME)
                .is_some_and(|r| !r.starts_with(char::is_alphanumeric));
        let span = at..at + if is_prime { PRIME.len() } else { first.len_utf8() };
        at = span.end;
        match first {
            _ if is_prime => glyphs.push('\'', span),
            _ if let Some((_, parts)) = COMPOUNDS.iter().find(|(whole, _)| *whole == first) => {
                parts.chars().for_each(|part| glyphs.push(part, span.clone()));
            }
            _ if INVISIBLE.contains(first) => {}
            _ => glyphs.push(plain(first), span),
        }
    }
    latinise(&mut glyphs.chars);
    Ok(glyphs)
}

/// Letters that look Latin are Latin, unless they stand in a word of their own alphabet.
fn latinise(glyphs: &mut [char]) {
    let twin = |letter: char| {
        let mut pairs =
            TWINS.iter().flat_map(|(foreign, latin)| foreign.chars().zip(latin.chars()));
        if letter.is_ascii() {
            Some(letter)
        } else {
            pairs.find(|pair| pair.0 == letter).map(|pair| pair.1)
        }
    };
    for word in glyphs.split_mut(|glyph| !glyph.is_alphabetic()) {
        if word.iter().all(|&letter| twin(letter).is_some()) {
            word.iter_mut().for_each(|letter| *letter = twin(*letter).unwrap_or(*letter));
        }
    }
}

fn plain(glyph: char) -> char {
    let offset = |from: u32, base: u8| char::from(base + (glyph as u32 - from) as u8);
    let glyph = match glyph as u32 {
        // Mathematical letters and digits, in each of their styles.
        code @ 0x1d400..=0x1d6a3 => match ((code - 0x1d400) % 52) as u8 {
            index @ 0..26 => char::from(b'A' + index),
            index => char::from(b'a' + index - 26),
        },
        code @ 0x1d6fc..=0x1d714 => char::from_u32(code - 0x1d6fc + 'α' as u32).unwrap_or(glyph),
        code @ 0x1d7ce..=0x1d7ff => char::from(b'0' + ((code - 0x1d7ce) % 10) as u8),
        0x2080..=0x2089 => offset(0x2080, b'0'),
        0x2460..=0x2468 => offset(0x2460, b'1'),
        0xff01..=0xff5e => offset(0xff01, b'!'),
        _ => glyph,
    };
    if glyph.is_ascii_alphanumeric() {
        return glyph;
    }
    let row = LOOK_ALIKES.iter().find(|row| row.contains(glyph));
    row.and_then(|row| row.chars().next()).unwrap_or(glyph)
}
