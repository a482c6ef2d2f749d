//! An object of plain values, such as the settings, in which one mistake need not cost the rest.

use super::{Outline, describe, parse, strip};
use crate::pack::{limits, text};
use serde_json::Value;

#[derive(Debug)]
pub struct Entry {
    pub line: usize,
    pub key: String,
    pub value: Value,
}

/// The entries that can be read, and what is wrong if the file is not such an object.
pub fn flat_object(bytes: &[u8]) -> (Vec<Entry>, Option<String>) {
    let text = match text::decode(bytes) {
        Ok(decoded) => decoded.text,
        Err(error) => {
            return (
                salvage(&String::from_utf8_lossy(bytes)),
                Some(error.to_string()),
            );
        }
    };
    match parse(&text) {
        Ok(Value::Object(fields)) => {
            let outline = Outline::of(&text);
            let entries = fields
                .into_iter()
                .take(limits::LISTED_PROBLEMS)
                .map(|(key, value)| Entry {
                    line: outline.line_of(&text::fold(&key)),
                    key,
                    value,
                });
            (entries.collect(), None)
        }
        Ok(other) => {
            let cause = format!("expected an object in {{ }}, found {}", describe(&other));
            (Vec::new(), Some(text::escape(&cause)))
        }
        Err(cause) => (salvage(&text), Some(text::escape(&cause))),
    }
}

/// Each `"key": value` that is well formed by itself.
fn salvage(text: &str) -> Vec<Entry> {
    const ENDS: [char; 5] = [',', '{', '}', '\r', '\n'];
    let mut entries = Vec::new();
    for (line, text) in (1..).zip(strip(text).split_inclusive('\n')) {
        // With nothing after it, a number may have been cut short.
        for piece in text
            .split_inclusive(ENDS)
            .filter_map(|piece| piece.strip_suffix(ENDS))
        {
            if let Ok(Value::Object(fields)) = parse(&format!("{{{piece}}}")) {
                entries.extend(
                    fields
                        .into_iter()
                        .map(|(key, value)| Entry { line, key, value }),
                );
            }
        }
    }
    entries.truncate(limits::LISTED_PROBLEMS);
    entries
}
