//! Names and figures as the player reads them.

use std::fmt::Display;

/// "Light anti-tank" from `light-anti-tank`.
pub fn words(name: impl Display) -> String {
    let spaced = name
        .to_string()
        .replace('-', " ")
        .replace("anti ", "anti-")
        .replace("self ", "self-");
    capitalised(&spaced)
}

pub fn capitalised(phrase: &str) -> String {
    let mut letters = phrase.chars();
    letters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(letters)
        .collect()
}

/// "1 unit", "2 units".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "A", "A and B", "A, B and C".
pub fn listed(items: impl IntoIterator<Item = String>, joint: &str) -> String {
    let items: Vec<_> = items.into_iter().collect();
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} {joint} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}
