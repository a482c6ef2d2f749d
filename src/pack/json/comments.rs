//! Comments and trailing commas, which people add to JSON.

/// `text` as strict JSON. Spaces take their place, so every other byte and line stays where it was.
pub fn strip(text: &str) -> String {
    let original = text.as_bytes();
    let mut bytes = original.to_vec();
    if json_strip_comments::strip_slice(&mut bytes).is_err() {
        // It stopped at a `/` that opens no comment, which is put back for the parser to report.
        let changed = |&index: &usize| bytes[index] != original[index];
        if let Some(slash) = (0..bytes.len()).rfind(changed) {
            bytes[slash] = b'/';
        }
    }
    // The line ends within `/* */` were blanked too.
    for (byte, _) in bytes
        .iter_mut()
        .zip(original)
        .filter(|(_, was)| **was == b'\n')
    {
        *byte = b'\n';
    }
    String::from_utf8_lossy(&bytes).into()
}

pub fn has_comments(text: &str) -> bool {
    let stripped = strip(text);
    let mut pairs = text.bytes().zip(stripped.bytes());
    pairs.any(|(before, after)| before != after && before != b',')
}
