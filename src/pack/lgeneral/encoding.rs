//! The text of an LGeneral file, whose separators are single bytes that UTF-8 does not allow.

use crate::pack::text::{self, Decoded, TextError};
use encoding_rs::WINDOWS_1252;

/// `»` and `°` in Latin-1.
const SEPARATORS: [u8; 2] = [0xbb, 0xb0];

/// The text, whose lines end in `\n`, and a warning if it is neither Unicode nor the format's own
/// Latin-1.
pub fn decode(bytes: &[u8]) -> Result<(String, Option<String>), TextError> {
    let typed = utf8_between_separators(bytes);
    let bytes = typed.as_ref().map_or(bytes, String::as_bytes);
    let (text, warning) = match text::decode_separated(bytes, separators(bytes)) {
        Ok(Decoded { text, guess }) => {
            let guess = guess.filter(|guess| guess.encoding != WINDOWS_1252);
            (text, guess.map(|guess| guess.to_string()))
        }
        // LGeneral reads any bytes.
        Err(error @ (TextError::Mixed(_) | TextError::Unrecognised)) => {
            let latin_1 = WINDOWS_1252.decode_without_bom_handling(bytes).0;
            let warning = format!("it is read as Latin-1, because {error}");
            (text::decode(latin_1.as_bytes())?.text, Some(warning))
        }
        Err(error) => return Err(error),
    };
    Ok((
        text.replace(['\u{85}', '\u{2028}', '\u{2029}'], "\n"),
        warning,
    ))
}

/// In the braces syntax, and in a compact file that has `=` and `&`, these bytes are only text.
fn separators(bytes: &[u8]) -> &'static [u8] {
    let ends_key = bytes.iter().find(|byte| matches!(byte, b'=' | 0xbb));
    match (bytes.trim_ascii_start().first(), ends_key) {
        (Some(b'@'), Some(0xbb)) => &SEPARATORS,
        _ => &[],
    }
}

/// A compact file into which UTF-8 was typed by an editor that left the separators alone.
fn utf8_between_separators(bytes: &[u8]) -> Option<String> {
    let mut text = String::new();
    let mut is_certain = false;
    for chunk in bytes.utf8_chunks() {
        // A Latin-1 letter before a separator can pass for UTF-8, as `ß°` does.
        let mut valid = chunk.valid().bytes();
        is_certain |= valid.any(|byte| (0x80..0xc0).contains(&byte) && !SEPARATORS.contains(&byte));
        text.push_str(chunk.valid());
        for byte in chunk.invalid() {
            text.push(SEPARATORS.contains(byte).then_some(char::from(*byte))?);
        }
    }
    is_certain.then_some(text)
}
