//! The names in a zip file, which Windows writes in the DOS code page of its language.

use crate::pack::text::{legacy_encoding, quote, spelling};

/// The upper halves of the two code pages that `encoding_rs` lacks. 850 has all of 437's letters.
const CP850: &str = "\
    ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒ\
    áíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
    └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀\
    ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";
const CP852: &str = "\
    ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×č\
    áíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐\
    └┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀\
    ÓßÔŃńňŠšŔÚŕŰýÝţ´\u{ad}˝˛ˇ˘§÷¸°¨˙űŘř■\u{a0}";

type NameDecoder<'a> = &'a dyn Fn(&[u8]) -> String;

/// The names, and a warning if the encoding of some had to be guessed.
pub fn decode(names: &[&[u8]]) -> (Vec<String>, Option<String>) {
    let is_legacy = |name: &&[u8]| str::from_utf8(name).is_err();
    let legacy: Vec<_> = names.iter().copied().filter(is_legacy).collect();
    let reads_as = |table, is_word: fn(&str) -> bool| {
        let is_name = |name: &&[u8]| {
            spelling::words(&from_dos(name, table))
                .all(|word| is_word(word) && has_usual_case(word))
        };
        legacy.iter().all(is_name)
    };
    let (assumed, from_legacy): (_, NameDecoder) = if reads_as(CP850, spelling::is_western) {
        ("code page 850", &|name| from_dos(name, CP850))
    } else if reads_as(CP852, |word| spelling::is_latin(word, spelling::CENTRAL)) {
        ("code page 852", &|name| from_dos(name, CP852))
    } else {
        let parts = legacy
            .iter()
            .flat_map(|name| name.split(|&byte| byte == b'/'));
        let encoding = legacy_encoding(parts);
        (encoding.name(), &move |name| {
            encoding.decode_without_bom_handling(name).0.into()
        })
    };
    let warning = legacy.first().map(|name| {
        let example = quote(&from_legacy(name));
        format!("its file names are not UTF-8, so {assumed} was assumed, in which one is {example}")
    });
    let decode =
        |name: &&[u8]| str::from_utf8(name).map_or_else(|_| from_legacy(name), String::from);
    (names.iter().map(decode).collect(), warning)
}

/// Read as Latin letters, kana give words such as "âhâCâc".
fn has_usual_case(word: &str) -> bool {
    let mut pairs = word.chars().zip(word.chars().skip(1));
    !pairs.any(|(first, next)| !first.is_ascii() && first.is_lowercase() && next.is_uppercase())
}

fn from_dos(name: &[u8], upper_half: &str) -> String {
    let letter = |&byte: &u8| match byte.checked_sub(0x80) {
        Some(index) => upper_half.chars().nth(index.into()),
        None => Some(byte.into()),
    };
    name.iter().filter_map(letter).collect()
}
