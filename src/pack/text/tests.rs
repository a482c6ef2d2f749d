use super::*;
use encoding_rs::*;

#[test]
fn unicode_needs_no_guess_whatever_its_line_ends() {
    const CLEAN: &str = "{\"Köln 北京\":\n1}";
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        let text = format!("{mark}{}", CLEAN.replace('\n', "\r\n"));
        text.encode_utf16().flat_map(bytes).collect()
    };
    for saved in [
        CLEAN.into(),
        format!("\u{feff}{CLEAN}").into_bytes(),
        format!("{CLEAN}\x1a").into_bytes(),
        CLEAN.replace('\n', "\r\n").into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        utf16("", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
    ] {
        let Decoded { text, guess } = decode(&saved).unwrap();
        assert_eq!((text.as_str(), guess), (CLEAN, None), "{saved:?}");
    }
}

#[test]
fn one_name_is_enough_to_tell_a_legacy_encoding() {
    let western =
        "Köln|Bodø|Liège|Châtelet|Forlì|Covilhã|Logroño|Hafnarfjörður|« Dynamo »|Rommel’s|£5";
    let mut misread = Vec::new();
    for (encoding, names) in [
        (WINDOWS_1252, western),
        (WINDOWS_1250, "Łódź|Poznań|Győr|Třebíč|Bitwa nad Bzurą"),
        (WINDOWS_1251, "Переправа через Днепр|Ржев|Київ|КВ-1"),
        (KOI8_U, "Переправа через Днепр"),
        (IBM866, "Переправа через Днепр"),
        (WINDOWS_1253, "Κρήτη"),
        (WINDOWS_1254, "Çanakkale Boğazı Savaşı"),
        (WINDOWS_1257, "Šiaulių mūšis"),
        // In the last name of each of these three, a character's second byte is `\`.
        (SHIFT_JIS, "東京|硫黄島|ノモンハン事件|ソ連軍の予定表"),
        (GBK, "北京|台儿庄战役|淞沪会战的部队運動"),
        (BIG5, "台兒莊戰役|徐州會戰成功"),
        (EUC_JP, "ノモンハン事件"),
        (EUC_KR, "인천 상륙 작전"),
    ] {
        for name in names.split('|') {
            let clean = format!("{{\n\"name\": \"{name}\", \"turns\": 6}}");
            let saved = clean.replace('\n', "\r");
            let (bytes, _, is_lossy) = encoding.encode(&saved);
            assert!(!is_lossy, "{name}");
            match decode(&bytes) {
                Ok(Decoded {
                    text,
                    guess: Some(guess),
                }) if text == clean && guess.encoding == encoding => {}
                other => misread.push((name, other)),
            }
        }
    }
    assert!(misread.is_empty(), "{misread:#?}");
}

#[test]
fn a_guess_shows_the_words_that_depend_on_it() {
    let saved = WINDOWS_1251.encode("{\r\n\"a\": \"To Ржев now\"}").0;
    assert_eq!(
        decode(&saved).unwrap().guess.unwrap().to_string(),
        "it is not UTF-8, so windows-1251 was assumed, in which line 2 has \"Ржев now\"; save it as UTF-8 to be sure"
    );
}

#[test]
fn separators_keep_their_meaning_and_are_no_evidence() {
    let name = KOI8_U.encode("Переправа через Днепр").0;
    let saved = [b"@\na\xbb1\xb02\nb\xbb", &name[..], b"\xb0x"].concat();
    let decoded = decode_separated(&saved, b"\xbb\xb0").unwrap();
    assert_eq!(decoded.text, "@\na»1°2\nb»Переправа через Днепр°x");
    let plain = decode_separated(b"@\na\xbb1\xb02", b"\xbb\xb0").unwrap();
    assert_eq!((plain.text.as_str(), plain.guess), ("@\na»1°2", None));
}

#[test]
fn damaged_text_is_refused() {
    assert_eq!(decode(b"K\xc3\xb6ln\nK\xf6ln"), Err(TextError::Mixed(2)));
    let mostly_legacy = b"K\xc3\xb6ln\r\rK\xf6ln M\xfcnster S\xfcd";
    assert_eq!(decode(mostly_legacy), Err(TextError::Mixed(3)));
    let one_bad_byte = ["Κρήτη".as_bytes(), b"\xff"].concat();
    assert_eq!(decode(&one_bad_byte), Err(TextError::Mixed(1)));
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
