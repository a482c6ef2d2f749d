//! Text as editors save it, and text made safe to show.

pub(super) mod spelling;

mod decode;
mod guess;

pub use decode::{Decoded, Guess, TextError, decode, decode_separated};
pub(super) use guess::legacy_encoding;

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
mod tests;
