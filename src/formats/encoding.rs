//! The bytes of a text file as text, however Windows, Word or a spreadsheet saved it.

use std::fmt;

/// A file that is not text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotText {
    /// A zip archive, which is also what `.docx`, `.xlsx` and `.odt` files are.
    Zip,
    OldOffice,
    Pdf,
    RichText,
    Picture,
    Binary,
}

impl fmt::Display for NotText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Zip => {
                "this is a zip archive or an Office document: save it as plain text or CSV (UTF-8)"
            }
            Self::OldOffice => {
                "this is a Word or Excel document: save it as plain text or CSV (UTF-8)"
            }
            Self::Pdf => "this is a PDF, not a text file",
            Self::RichText => "this is rich text (RTF): save it as plain text (UTF-8)",
            Self::Picture => "this is a picture, not a text file",
            Self::Binary => "this is not a text file",
        })
    }
}

impl std::error::Error for NotText {}

const SIGNATURES: [(&[u8], NotText); 7] = [
    (b"PK\x03\x04", NotText::Zip),
    (b"PK\x05\x06", NotText::Zip),
    (b"\xD0\xCF\x11\xE0", NotText::OldOffice),
    (b"%PDF-", NotText::Pdf),
    (b"{\\rtf", NotText::RichText),
    (b"\x89PNG", NotText::Picture),
    (b"\xFF\xD8\xFF", NotText::Picture),
];

/// What Windows-1252 has at 0x80 to 0x9F. Elsewhere it agrees with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
];

/// Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else as Windows-1252.
///
/// The mark and the end-of-file padding of old editors are dropped. Line ends are kept as they are.
pub fn decode(bytes: &[u8]) -> Result<String, NotText> {
    if let Some((_, kind)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(*kind);
    }
    let mut text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, ..] => String::from_utf8_lossy(bytes).into_owned(),
        _ if is_high_byte_of_utf16(bytes, 1) => utf16(bytes, u16::from_le_bytes),
        _ if is_high_byte_of_utf16(bytes, 0) => utf16(bytes, u16::from_be_bytes),
        _ => str::from_utf8(bytes).map_or_else(|_| windows_1252(bytes), str::to_owned),
    };
    text.truncate(text.trim_end_matches(['\0', '\u{1A}']).len());
    text.drain(..text.len() - text.trim_start_matches('\u{FEFF}').len());
    if text.contains('\0') { Err(NotText::Binary) } else { Ok(text) }
}

/// In UTF-16 without a mark, spaces and Latin letters leave zeros on one side of each pair of bytes.
fn is_high_byte_of_utf16(bytes: &[u8], side: usize) -> bool {
    let pairs = bytes.as_chunks::<2>().0;
    let sample = &pairs[..pairs.len().min(512)];
    let latin = sample.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count();
    bytes.len().is_multiple_of(2) && latin > 0 && latin * 3 >= sample.len()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    char::decode_utf16(bytes.as_chunks().0.iter().copied().map(unit))
        .map(|read| read.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let read = |&four| char::from_u32(unit(four)).unwrap_or(char::REPLACEMENT_CHARACTER);
    bytes.as_chunks().0.iter().map(read).collect()
}

fn windows_1252(bytes: &[u8]) -> String {
    let read = |&byte| match byte {
        0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(read).collect()
}
