//! The widths of text, from a table, so that layout needs no browser and is the same everywhere.

/// The size of a formula's type.
pub const SIZE: i32 = 18;
/// The size of labels, captions and line numbers.
pub const SMALL: i32 = 14;
/// The distance between two lines of a formula.
pub const LINE: i32 = 24;

/// The advances of `static/fonts/math.woff2` from the space on, as `scripts/font.py` prints them.
const ASCII: [u16; 95] = [
    235, 283, 600, 700, 600, 900, 736, 187, 357, 357, 410, 720, 245, 315, 245, 386, 495, 495, 495,
    495, 495, 495, 495, 495, 495, 495, 245, 245, 720, 720, 720, 411, 990, 681, 593, 656, 702, 614,
    583, 697, 757, 343, 398, 655, 569, 869, 714, 707, 569, 707, 620, 534, 610, 731, 640, 913, 637,
    607, 606, 349, 400, 349, 480, 512, 400, 534, 495, 408, 541, 412, 291, 451, 549, 279, 272, 499,
    273, 825, 564, 485, 521, 518, 383, 367, 298, 557, 429, 694, 453, 446, 425, 327, 267, 327, 557,
];

/// A character's width in thousandths of the type's size. One that the font lacks gets ample room.
pub fn advance(character: char) -> i32 {
    match character {
        ' '..='~' => ASCII[character as usize - 32].into(),
        '₀'..='₉' => {
            [412, 333, 373, 374, 403, 358, 390, 364, 374, 390][character as usize - '₀' as usize]
        }
        '′' | '·' => 296,
        '∀' | '∃' => 573,
        '𝐅' => 618,
        '∧' | '∨' => 636,
        '𝐓' => 659,
        '¬' | '×' | '∈' | '∼' | '≠' | '≡' | '≤' | '⊃' | '⊆' | '⊤' | '⊥' | '⊨' => {
            720
        }
        '⇒' => 887,
        '→' | '↔' => 948,
        _ => 1000,
    }
}

/// Thousandths of `size` as whole pixels, rounded up.
pub fn pixels(thousandths: i64, size: i32) -> i32 {
    ((thousandths * i64::from(size) + 999) / 1000) as i32
}

/// The width of mathematics set on one line.
pub fn width(text: &str, size: i32) -> i32 {
    pixels(text.chars().map(|character| i64::from(advance(character))).sum(), size)
}

/// Room enough for a few small words in the system's font, whose widths we cannot know.
pub fn width_of_words(words: &str) -> i32 {
    pixels(words.chars().count() as i64 * 600, SMALL)
}
