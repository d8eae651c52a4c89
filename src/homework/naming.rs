//! The names of the files that the homework loop makes.

/// A name made of these words that every system takes, whatever signs they hold.
pub fn file_name(words: &[&str], ending: &str) -> String {
    const LONGEST: usize = 160;
    let parts = words.iter().flat_map(|words| words.split(|sign: char| !sign.is_alphanumeric()));
    let name = parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("-");
    format!("{}.{ending}", &name[..name.floor_char_boundary(LONGEST)])
}
