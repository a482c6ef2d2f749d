//! The text of an LGeneral file, whose separators are single bytes that UTF-8 does not allow.

use crate::pack::text::{self, TextError};
use encoding_rs::{Encoding, WINDOWS_1252};

/// `»` and `°` in Latin-1.
const SEPARATORS: [u8; 2] = [0xbb, 0xb0];
/// What DOS editors end a file with.
const END_OF_FILE: char = '\x1a';

/// The format is Latin-1, but a file that an editor has saved as Unicode is understood too.
/// Lines end in `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, TextError> {
    let is_unicode =
        Encoding::for_bom(bytes).is_some() || bytes.contains(&0) || str::from_utf8(bytes).is_ok();
    let text = match is_unicode {
        true => text::decode(bytes)?,
        false => utf8_between_separators(bytes)
            .unwrap_or_else(|| WINDOWS_1252.decode_without_bom_handling(bytes).0.into()),
    };
    let text = text.trim_end_matches(END_OF_FILE).replace("\r\n", "\n");
    Ok(text.replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n"))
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
