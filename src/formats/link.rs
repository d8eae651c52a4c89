//! JSON packed into a link: a version character, and then zlib in URL-safe base 64.

use std::fmt;

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use miniz_oxide::inflate::TINFLStatus;

use crate::limits::MAX_LINK_BYTES;

const VERSION: char = '1';

const BASE_64: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::URL_SAFE,
    GeneralPurposeConfig::new()
        .with_encode_padding(false)
        .with_decode_padding_mode(DecodePaddingMode::RequireNone)
        .with_decode_allow_trailing_bits(true),
);

/// Why a link does not open.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LinkError {
    CutShort,
    Damaged,
    UnknownVersion,
    TooLarge,
    /// It unpacks, but not to what was expected.
    Content(String),
}

pub fn encode(json: &str) -> String {
    let packed = BASE_64.encode(miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 8));
    // Mail programs leave a last `-` or `_` out of a link. What follows the stream's end is ignored.
    format!("{VERSION}{packed}{}", if packed.ends_with(['-', '_']) { "A" } else { "" })
}

/// Unpacks a link's payload. What a mail program adds is dropped, and the checksum says whether that mended it.
pub fn decode(payload: &str) -> Result<String, LinkError> {
    let mut text = percent_decode(payload);
    text.retain(|c| c.is_ascii_alphanumeric() || c == '-' || c == '_');
    let packed = match text.strip_prefix(VERSION) {
        Some(packed) => packed,
        None if text.is_empty() => return Err(LinkError::CutShort),
        None if text.starts_with(|c: char| c.is_ascii_digit()) => {
            return Err(LinkError::UnknownVersion);
        }
        None => return Err(LinkError::Damaged),
    };
    let whole = &packed[..packed.len() - usize::from(packed.len() % 4 == 1)];
    let bytes = BASE_64.decode(whole).map_err(|_| LinkError::Damaged)?;
    match miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, MAX_LINK_BYTES) {
        Ok(json) => String::from_utf8(json).map_err(|_| LinkError::Damaged),
        Err(error) => Err(match error.status {
            TINFLStatus::FailedCannotMakeProgress | TINFLStatus::NeedsMoreInput => {
                LinkError::CutShort
            }
            TINFLStatus::HasMoreOutput => LinkError::TooLarge,
            _ => LinkError::Damaged,
        }),
    }
}

/// Packs a value that is stored as JSON.
pub fn pack(value: &impl serde::Serialize) -> String {
    encode(&serde_json::to_string(value).unwrap_or_default())
}

pub fn unpack<T: serde::de::DeserializeOwned>(payload: &str) -> Result<T, LinkError> {
    serde_json::from_str(&decode(payload)?).map_err(|error| LinkError::Content(error.to_string()))
}

/// Escapes all but letters, digits and `-_.~`, so that no mail program or Markdown takes part of it for punctuation.
pub fn percent_encode(text: &str) -> String {
    let escape = |byte: u8| match byte {
        b'-' | b'_' | b'.' | b'~' => char::from(byte).to_string(),
        _ if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(escape).collect()
}

/// Undoes the escapes, and leaves a stray `%` as it is. A `+` stays, since it is a function symbol.
pub fn percent_decode(text: &str) -> String {
    let (mut bytes, mut rest) = (Vec::new(), text.as_bytes());
    while let [first, tail @ ..] = rest {
        let digit = |place: usize| tail.get(place).and_then(|&byte| char::from(byte).to_digit(16));
        let (byte, next) = match (first, digit(0), digit(1)) {
            (b'%', Some(high), Some(low)) => ((high * 16 + low) as u8, &tail[2..]),
            _ => (*first, tail),
        };
        bytes.push(byte);
        rest = next;
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

impl fmt::Display for LinkError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::CutShort => f.write_str(
                "This link is cut short. A mail program may have split it: copy all of its lines into the address bar.",
            ),
            Self::Damaged => f.write_str("This link is damaged: some of its characters have changed. Ask for it again."),
            Self::UnknownVersion => {
                f.write_str("This link is damaged, or comes from a newer Refutor. Reload the page, or ask for it again.")
            }
            Self::TooLarge => write!(f, "This link unpacks to more than the limit of {} MiB.", MAX_LINK_BYTES >> 20),
            Self::Content(cause) => write!(f, "This link does not hold what it should: {cause}."),
        }
    }
}

impl std::error::Error for LinkError {}
