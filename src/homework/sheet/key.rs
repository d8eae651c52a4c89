//! The key of a symbolising exercise, as a sheet writes it: `domain: people; S(x): x is a student; a: Ann`.

use crate::tutor::exercise::KeyEntry;

pub fn read(text: &str) -> Result<Vec<KeyEntry>, String> {
    let mut key: Vec<KeyEntry> = Vec::new();
    for part in text.split([';', '\n']).map(str::trim).filter(|part| !part.is_empty()) {
        let mut rest = Some(part);
        while let Some(text) = rest {
            let Some((symbol, meaning)) = split_symbol(text) else {
                return Err(format!(
                    "Expected a symbol and its meaning, such as “S(x): x is a student”, in “{text}”."
                ));
            };
            // A comma ends a meaning only where another symbol follows.
            let end = meaning
                .match_indices(',')
                .map(|(at, _)| at)
                .find(|&at| split_symbol(&meaning[at + 1..]).is_some());
            rest = end.map(|end| &meaning[end + 1..]);
            let meaning =
                meaning[..end.unwrap_or(meaning.len())].trim().trim_end_matches(['.', ',']);
            let is_domain =
                ["domain", "ud", "universe"].iter().any(|word| symbol.eq_ignore_ascii_case(word));
            let symbol = if is_domain { "domain" } else { symbol };
            key.push(KeyEntry { symbol: symbol.to_owned(), meaning: meaning.to_owned() });
        }
    }
    Ok(key)
}

/// Parts `L(x,y): x loves y` at its colon or equals sign.
fn split_symbol(text: &str) -> Option<(&str, &str)> {
    const LONGEST: usize = 60;
    let (at, _) = text.char_indices().take(LONGEST).find(|(_, sign)| matches!(sign, ':' | '='))?;
    let (symbol, meaning) = (text[..at].trim(), &text[at + 1..]);
    let name = symbol.split('(').next()?.trim_end();
    let is_symbol = !name.is_empty()
        && !name.contains([' ', ','])
        && symbol.contains('(') == symbol.ends_with(')');
    (is_symbol && !meaning.trim().is_empty()).then_some((symbol, meaning))
}

pub fn write(key: &[KeyEntry]) -> String {
    let entries: Vec<_> =
        key.iter().map(|entry| format!("{}: {}", entry.symbol, entry.meaning)).collect();
    format!("key: {}", entries.join("; "))
}
