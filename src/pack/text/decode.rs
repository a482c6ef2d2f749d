//! From a file's bytes to its text, in whichever encoding an editor has saved it.

use super::{guess, quote};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::fmt;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum TextError {
    #[error("it is marked as {0}, but is damaged or cut short")]
    Malformed(&'static str),
    #[error("line {0} is not UTF-8, though other lines are; save the whole file as UTF-8")]
    Mixed(usize),
    #[error("it is in no one encoding that can be recognised; save it as UTF-8")]
    Unrecognised,
    #[error("it is not text (it holds zero bytes)")]
    Binary,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Decoded {
    /// Lines end in `\n`.
    pub text: String,
    /// `None` for Unicode, which needs no guess.
    pub guess: Option<Guess>,
}

/// The legacy encoding that was assumed. It is shown as a warning.
#[derive(Debug, PartialEq, Eq)]
pub struct Guess {
    pub encoding: &'static Encoding,
    line: usize,
    /// The first words that depend on the guess, for the author to judge it by.
    excerpt: String,
}

impl fmt::Display for Guess {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "it is not UTF-8, so {} was assumed, in which line {} has {}; save it as UTF-8 to be sure",
            self.encoding.name(),
            self.line,
            quote(&self.excerpt)
        )
    }
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, or else guesses a legacy encoding.
pub fn decode(bytes: &[u8]) -> Result<Decoded, TextError> {
    decode_separated(bytes, &[])
}

/// For a format whose `separators` are the same Latin-1 bytes in every legacy encoding.
pub fn decode_separated(bytes: &[u8], separators: &[u8]) -> Result<Decoded, TextError> {
    if let Some(encoding) = unicode_encoding(bytes)? {
        let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
        let text = tidy(&text.ok_or(TextError::Malformed(encoding.name()))?)?;
        return Ok(Decoded { text, guess: None });
    }
    // Unlike `\`, none of these is ever the second byte of an East Asian character.
    let ends_phrase = |byte: &u8| b"\"\r\n".contains(byte) || separators.contains(byte);
    let encoding = guess::legacy_encoding(bytes.split(ends_phrase));
    let mut text = String::with_capacity(bytes.len());
    for piece in bytes.split_inclusive(|byte| separators.contains(byte)) {
        let (piece, separator) = match piece.split_last() {
            Some((&last, rest)) if separators.contains(&last) => (rest, Some(char::from(last))),
            _ => (piece, None),
        };
        let piece = encoding.decode_without_bom_handling_and_without_replacement(piece);
        text += &piece.ok_or(TextError::Unrecognised)?;
        text.extend(separator);
    }
    let text = tidy(&text)?;
    let guess = first_excerpt(&text, separators).map(|(line, excerpt)| Guess {
        encoding,
        line,
        excerpt: excerpt.into(),
    });
    Ok(Decoded { text, guess })
}

/// `None` for a legacy encoding.
fn unicode_encoding(bytes: &[u8]) -> Result<Option<&'static Encoding>, TextError> {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return Ok(Some(marked));
    }
    match (bytes, str::from_utf8(bytes)) {
        // Every pack file opens with an ASCII character, which in UTF-16 has one zero byte.
        ([1..=255, 0, ..], _) => Ok(Some(UTF_16LE)),
        ([0, 1..=255, ..], _) => Ok(Some(UTF_16BE)),
        (_, Ok(_)) => Ok(Some(UTF_8)),
        _ if bytes.contains(&0) => Err(TextError::Binary),
        (_, Err(error)) if guess::is_partly_utf8(bytes) => {
            let before = tidy(&String::from_utf8_lossy(&bytes[..error.valid_up_to()]))?;
            Err(TextError::Mixed(before.split('\n').count()))
        }
        _ => Ok(None),
    }
}

fn tidy(text: &str) -> Result<String, TextError> {
    /// Ctrl+Z, with which DOS programs end a file.
    const END_OF_FILE: char = '\x1a';
    if text.contains('\0') {
        return Err(TextError::Binary);
    }
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(END_OF_FILE);
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// From the first word that is not ASCII to the end of its phrase, with its line.
fn first_excerpt<'a>(text: &'a str, separators: &[u8]) -> Option<(usize, &'a str)> {
    let ends_phrase =
        |letter| letter == '"' || u8::try_from(letter).is_ok_and(|byte| separators.contains(&byte));
    (1..).zip(text.lines()).find_map(|(number, line)| {
        let phrase = line.split(ends_phrase).find(|phrase| !phrase.is_ascii())?;
        let first = phrase.find(|letter: char| !letter.is_ascii())?;
        let start = phrase[..first].rfind(' ').map_or(0, |space| space + 1);
        Some((number, &phrase[start..]))
    })
}
