//! Text as editors save it, and text made safe to show.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum TextError {
    #[error("it is marked as {0}, but is damaged or cut short")]
    Malformed(&'static str),
    #[error("line {0} is not UTF-8, though other lines are; save the whole file as UTF-8")]
    Mixed(usize),
    #[error("it is not text in UTF-8, UTF-16 or Windows-1252 (it holds zero bytes)")]
    Binary,
}

/// Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. Lines end in `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, TextError> {
    let marked = Encoding::for_bom(bytes).or_else(|| Some((unmarked_utf16(bytes)?, 0)));
    let (encoding, mark) = match marked {
        Some(found) => found,
        None => (single_byte_or_utf8(bytes)?, 0),
    };
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[mark..])
        .ok_or(TextError::Malformed(encoding.name()))?;
    if text.contains('\0') {
        return Err(TextError::Binary);
    }
    let text = text.trim_start_matches('\u{feff}');
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// Every pack file opens with an ASCII character, which in UTF-16 has one zero byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    match bytes {
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    }
}

fn single_byte_or_utf8(bytes: &[u8]) -> Result<&'static Encoding, TextError> {
    let Err(error) = str::from_utf8(bytes) else {
        return Ok(UTF_8);
    };
    let (mut utf8_letters, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        utf8_letters += chunk.valid().chars().filter(|it| !it.is_ascii()).count();
        strays += usize::from(!chunk.invalid().is_empty());
    }
    if utf8_letters < strays {
        return Ok(WINDOWS_1252);
    }
    let before = &bytes[..error.valid_up_to()];
    Err(TextError::Mixed(before.split(|&it| it == b'\n').count()))
}

/// Spells out every character that could steer a terminal or reorder a line.
pub fn escape(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for letter in text.chars() {
        if letter.is_control()
            || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        {
            safe.extend(letter.escape_default());
        } else {
            safe.push(letter);
        }
    }
    safe
}

/// A value from a file, in quotes and cut to a length that suits a message.
pub fn quote(value: &str) -> String {
    const LONGEST: usize = 60;
    match value.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("\"{}…\"", &value[..end]),
        None => format!("\"{value}\""),
    }
}

/// An id or a named value as it is compared: letter case and the spaces round it do not count.
pub fn fold(name: &str) -> String {
    name.trim().to_lowercase()
}

/// "SOUTH TYROL" as "South Tyrol". A name that has small letters already is left alone.
pub fn title_case(name: &str) -> String {
    if name.contains(char::is_lowercase) {
        return name.into();
    }
    let words = name.split_inclusive([' ', '-', '(']).map(|word| {
        let is_numeral = word.trim().chars().all(|letter| "IVX".contains(letter));
        match word.char_indices().nth(1) {
            Some((rest, _)) if !is_numeral => {
                word[..rest].to_owned() + &word[rest..].to_lowercase()
            }
            _ => word.into(),
        }
    });
    words.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const CLEAN: &str = "{\"Köln\":\n1}";

    #[test]
    fn every_encoding_reads_as_the_clean_text() {
        let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
            let text = format!("{mark}{CLEAN}");
            text.encode_utf16().flat_map(bytes).collect()
        };
        for saved in [
            CLEAN.into(),
            format!("\u{feff}{CLEAN}").into_bytes(),
            CLEAN.replace('\n', "\r\n").into_bytes(),
            b"{\"K\xf6ln\":\r1}".to_vec(),
            utf16("", u16::to_le_bytes),
            utf16("", u16::to_be_bytes),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
        ] {
            assert_eq!(decode(&saved).as_deref(), Ok(CLEAN), "{saved:?}");
        }
    }

    #[test]
    fn damaged_text_is_refused() {
        assert_eq!(decode(b"K\xc3\xb6ln\nK\xf6ln"), Err(TextError::Mixed(2)));
        assert_eq!(
            decode(b"\xff\xfe{\0}"),
            Err(TextError::Malformed("UTF-16LE"))
        );
        assert_eq!(decode(b"PK\x03\x04\0\0"), Err(TextError::Binary));
    }

    #[test]
    fn escapes_leave_letters_alone() {
        assert_eq!(escape("Łódź\x1b[2J\n\u{202e}"), r"Łódź\u{1b}[2J\n\u{202e}");
    }
}
