//! Whether words are spelt as some language would spell them. Text in the wrong encoding is not.

/// The small letters beyond ASCII, one text a language.
pub type Alphabets = &'static [&'static str];

const WESTERN: Alphabets = &[
    "äöüßé",
    "àâæçéèêëîïôùûüÿœ",
    "áéíóúüñ",
    "àèéìòù",
    CATALAN,
    "áàâãçéêíóôõú",
    "æøåé",
    "åäöé",
];
const CATALAN: &str = "àçèéíïòóúü";
/// Also in Windows-1252, but easily mistaken for Turkish or Central European text.
pub const RARE_WESTERN: Alphabets = &["áðéíóúýþæö", "äöšž", CATALAN];
pub const CENTRAL: Alphabets = &[
    "ąćęłńóśźż",
    "áčďéěíňóřšťúůýž",
    "áäčďéíĺľňóôŕšťúýž",
    "áéíóöőúüű",
    "čćđšž",
    "ăâîşţ",
    "äöüß",
];
pub const TURKISH: Alphabets = &["âçğıöşü"];
pub const BALTIC: Alphabets = &["ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"];

/// What must follow these letters in a Western word. They share their bytes with ń, ő and ē.
const FOLLOWERS: [(char, &str); 3] = [('ñ', "aeiouáéíóú"), ('õ', "e"), ('ç', "aouãõàâáóôûò")];

/// The words that are not plain ASCII. A sign that stands alone, such as `£`, is no word.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_gap = |letter: char| match letter.is_ascii() {
        true => !letter.is_ascii_alphabetic(),
        false => "’‘“”„–—…«»°·™\u{a0}".contains(letter),
    };
    let is_sign = |word: &str| word.chars().count() == 1 && word.contains(is_common_sign);
    text.split(is_gap)
        .filter(move |word| !word.is_ascii() && !is_sign(word))
}

fn is_common_sign(sign: char) -> bool {
    "€£¥§©®×±•½¼¾²³ºª".contains(sign)
}

pub fn is_western(word: &str) -> bool {
    let small = word.to_lowercase();
    let is_well_followed = |&(letter, followers): &(char, &str)| {
        let mut rests = small.split(letter).skip(1);
        rests.all(|rest| rest.starts_with(|next| followers.contains(next)))
    };
    is_latin(word, WESTERN) && FOLLOWERS.iter().all(is_well_followed)
}

pub fn is_latin(word: &str, alphabets: Alphabets) -> bool {
    let small = word.replace('İ', "i").to_lowercase();
    let accented = || small.chars().filter(|letter| !letter.is_ascii());
    if accented().count() == small.chars().count() {
        return ["à", "å", "è", "é", "ø"].contains(&small.as_str());
    }
    let spells = |alphabet: &&str| accented().all(|letter| alphabet.contains(letter));
    alphabets.iter().any(spells)
}

pub fn is_cyrillic(word: &str) -> bool {
    let is_letter = |letter| matches!(letter, 'А'..='я') || "ёіїєґЁІЇЄҐ".contains(letter);
    let has_usual_case =
        word.chars().skip(1).all(char::is_lowercase) || word.chars().all(char::is_uppercase);
    word.chars().all(is_letter) && has_usual_case
}

/// Kana, or Chinese characters.
pub fn is_east_asian(word: &str) -> bool {
    word.chars()
        .all(|sign| matches!(sign, '\u{3000}'..='\u{9fff}'))
}
