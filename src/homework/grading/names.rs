//! Names and ids as they are compared, since a student and a roster seldom spell them alike.

/// Each letter, and then its forms with an accent.
const ACCENTED: [&str; 19] = [
    "aàáâãäåāăą",
    "cçćĉċč",
    "dďđ",
    "eèéêëēĕėęě",
    "gĝğġģ",
    "hĥħ",
    "iìíîïĩīĭįı",
    "jĵ",
    "kķ",
    "lĺļľł",
    "nñńņň",
    "oòóôõöøōŏő",
    "rŕŗř",
    "sśŝşšș",
    "tţťț",
    "uùúûüũūŭůűų",
    "wŵ",
    "yýÿŷ",
    "zźżž",
];

/// In lower case, and without accents.
pub fn folded(name: &str) -> String {
    let plain = |sign: char| {
        let forms = ACCENTED.iter().find(|forms| !sign.is_ascii() && forms.contains(sign));
        forms.and_then(|forms| forms.chars().next()).unwrap_or(sign)
    };
    name.to_lowercase()
        .chars()
        .filter(|sign| !('\u{300}'..='\u{36F}').contains(sign))
        .map(plain)
        .collect()
}

/// The same for "Family, Given" as for "Given Family", however they are punctuated.
pub(super) fn name_key(name: &str) -> String {
    let name = folded(name).replace(['\'', '’', '.'], "");
    let mut words: Vec<_> = name
        .split(|sign: char| ",-–".contains(sign) || sign.is_whitespace())
        .filter(|word| !word.is_empty())
        .collect();
    words.sort_unstable();
    words.join(" ")
}

/// A spreadsheet that takes an id for a number drops its leading zeros, and may add `.0`.
pub(super) fn as_number(id: &str) -> &str {
    id.strip_suffix(".0").unwrap_or(id).trim_start_matches('0')
}
