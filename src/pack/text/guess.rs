//! Telling the encoding of text that is not UTF-8.
//!
//! `chardetng` is made for pages of prose, and a pack's file may have one accented name. It would
//! read "Bodø" as "Bodų", so its choice among Latin encodings is checked against their alphabets.

use super::spelling::{self, BALTIC, CENTRAL, RARE_WESTERN, TURKISH};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::*;
use std::collections::BTreeSet;

/// More would cost time, and tell nothing new.
const SAMPLE_BYTES: usize = 1 << 16;

/// For when the detector's choice gives nonsense, most likely first.
static FALLBACKS: [&Encoding; 7] = [
    WINDOWS_1250,
    WINDOWS_1254,
    WINDOWS_1257,
    WINDOWS_1251,
    SHIFT_JIS,
    GBK,
    BIG5,
];

/// No character may be split between two `phrases`.
pub fn legacy_encoding<'a>(phrases: impl Iterator<Item = &'a [u8]>) -> &'static Encoding {
    let sample = sample(phrases);
    let reads_as = |encoding: &'static Encoding, is_word: &dyn Fn(&str) -> bool| {
        let text = encoding.decode_without_bom_handling_and_without_replacement(&sample);
        text.is_some_and(|text| spelling::words(&text).all(is_word))
    };
    if reads_as(WINDOWS_1252, &spelling::is_western) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    let detected = detector.guess(None, Utf8Detection::Deny);
    let Some(windows) = latin_code_page(detected) else {
        return detected;
    };
    let mut candidates = [windows].into_iter().chain(FALLBACKS);
    let plausible =
        candidates.find(|&encoding| reads_as(encoding, &|word| is_word(word, encoding)));
    plausible.unwrap_or(detected)
}

/// Each phrase that is not plain ASCII, once.
fn sample<'a>(phrases: impl Iterator<Item = &'a [u8]>) -> Vec<u8> {
    let mut seen = BTreeSet::new();
    let mut sample = vec![b' '];
    for phrase in phrases.filter(|phrase| !phrase.is_ascii() && seen.insert(*phrase)) {
        sample.extend(phrase);
        sample.push(b' ');
        if sample.len() > SAMPLE_BYTES {
            break;
        }
    }
    sample
}

/// Windows's encoding for the same languages, if they are written in Latin letters.
fn latin_code_page(encoding: &'static Encoding) -> Option<&'static Encoding> {
    match encoding.name() {
        "windows-1252" | "windows-1258" => Some(WINDOWS_1252),
        "windows-1250" | "ISO-8859-2" => Some(WINDOWS_1250),
        "windows-1254" => Some(WINDOWS_1254),
        "windows-1257" | "ISO-8859-4" | "ISO-8859-13" => Some(WINDOWS_1257),
        _ => None,
    }
}

fn is_word(word: &str, encoding: &'static Encoding) -> bool {
    match encoding.name() {
        "windows-1252" => spelling::is_western(word) || spelling::is_latin(word, RARE_WESTERN),
        "windows-1250" => spelling::is_latin(word, CENTRAL),
        "windows-1254" => spelling::is_latin(word, TURKISH),
        "windows-1257" => spelling::is_latin(word, BALTIC),
        "windows-1251" => spelling::is_cyrillic(word),
        _ => spelling::is_east_asian(word),
    }
}

/// Whether some of it is UTF-8 by more than chance, which makes many a pair of bytes look so.
pub fn is_partly_utf8(bytes: &[u8]) -> bool {
    let mut valid = 0;
    let mut invalid = 0;
    for chunk in bytes.utf8_chunks() {
        valid += chunk
            .valid()
            .chars()
            .filter(|letter| !letter.is_ascii())
            .count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    let is_real = |word: &str| {
        let is_spelt_well = spelling::is_western(word)
            || spelling::is_latin(word, CENTRAL)
            || spelling::is_cyrillic(word)
            || spelling::is_east_asian(word);
        word.chars().count() > 2 && is_spelt_well
    };
    let runs = bytes.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic());
    let mut words = runs.flat_map(str::from_utf8).flat_map(spelling::words);
    valid > 4 * invalid || words.any(is_real)
}
