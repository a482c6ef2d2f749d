//! Whatever is done to a save, it opens as it was or is refused with a cause.

use super::*;
use serde_json::{Value, json};

fn cause(text: &str) -> String {
    Game::decode(text.as_bytes())
        .map(drop)
        .unwrap_err()
        .to_string()
}

#[test]
fn each_kind_of_bad_file_is_named() {
    let text = numbered(1).encode(&Slot::Auto);
    assert_eq!(cause(""), "is damaged: it is empty");
    assert_eq!(cause(&text[..500]), "is damaged: it is cut short");
    assert!(cause(&text.replacen("Field", "Yield", 1)).contains("checksum"));
    assert!(
        cause(r#"{"hexfront":"battle","format":7}"#)
            .contains("newer version of Hexfront (format 7")
    );
    for foreign in ["Dear diary", "[]", r#"{"format":9}"#] {
        assert!(cause(foreign).starts_with("is not a Hexfront save or recording"));
    }
    let missing = load("no-such-save.json".as_ref())
        .map(drop)
        .unwrap_err()
        .to_string();
    assert!(missing.starts_with("no-such-save.json: cannot be read"));
}

#[test]
fn a_cut_or_a_changed_byte_is_always_noticed() {
    let text = busy_game().encode(&named("a b"));
    let bytes = text.trim_end().as_bytes();
    let mut monkey = Monkey::new(1);
    let anywhere: Vec<_> = (0..300).map(|_| monkey.below(bytes.len())).collect();
    for place in (0..200).chain(anywhere) {
        assert!(Game::decode(&bytes[..place]).is_err(), "cut at {place}");
        let mut changed = bytes.to_vec();
        changed[place] ^= 1 << monkey.below(8);
        assert!(Game::decode(&changed).is_err(), "changed at {place}");
    }
}

#[test]
fn indenting_line_ends_and_encoding_are_no_damage() {
    let game = busy_game();
    let value: Value = serde_json::from_str(&game.encode(&named("a \" b \\"))).unwrap();
    let edited = format!("\u{feff}{value:#}\n").replace('\n', "\r\n");
    assert!(Game::decode(edited.as_bytes()).unwrap() == game);
    let utf16: Vec<_> = edited.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(Game::decode(&utf16).unwrap() == game);
}

fn content(game: &Game) -> Value {
    let file: Value = serde_json::from_str(&game.encode(&Slot::Auto)).unwrap();
    json!({"summary": file["summary"], "game": file["game"]})
}

#[test]
fn an_impossible_state_is_refused_even_with_a_good_checksum() {
    let sound = content(&numbered(1));
    for (pointer, value, why) in [
        ("state/units/0/hex", json!([4, 4]), "shares its hex"),
        ("state/units/0/hex", json!([16, 0]), "16,0 is off the map"),
        ("state/units/0/ammo", json!(9), "unit 0/0 is in a state"),
        ("state/units/0/fuel", json!(null), "unit 0/0 is in a state"),
        (
            "state/units/0/carriage",
            json!("mounted"),
            "unit 0/0 is in a state",
        ),
        ("state/units/0/id", json!("0/1"), "listed twice"),
        (
            "state/units/0/formation/strength",
            json!(0),
            "0 is no valid Strength",
        ),
        (
            "state/units/0/formation/equipment",
            json!("unicorn"),
            "\"unicorn\" is not among its equipment",
        ),
        ("state/turn", json!(11), "turns do not match"),
        ("state/turn", json!("one"), "game.state.turn: invalid type"),
        ("scenario/map/rows/3", json!([0]), "its map has a gap"),
        (
            "library/equipment/rifles/mobility/fuel",
            json!(5),
            "cannot have fuel",
        ),
    ] {
        let mut edited = sound.clone();
        *edited["game"].pointer_mut(&format!("/{pointer}")).unwrap() = value;
        let message = cause(&envelope::SAVE.seal(&edited));
        assert!(message.contains(why), "{pointer}: {message}");
    }
}

/// Some value at a random depth.
pub fn somewhere<'a>(value: &'a mut Value, monkey: &mut Monkey) -> &'a mut Value {
    let children = value
        .as_array()
        .map(Vec::len)
        .or(value.as_object().map(|object| object.len()));
    let Some(children) = children.filter(|&count| count > 0 && monkey.below(12) > 0) else {
        return value;
    };
    let index = monkey.below(children);
    match value {
        Value::Array(items) => somewhere(&mut items[index], monkey),
        Value::Object(fields) => somewhere(fields.values_mut().nth(index).unwrap(), monkey),
        leaf => leaf,
    }
}

/// Mostly to another value of its type, which gets past the parser.
pub fn mutate(value: &mut Value, monkey: &mut Monkey) {
    let numbers = [
        0,
        1,
        2,
        11,
        15,
        255,
        999,
        u16::MAX.into(),
        u32::MAX.into(),
        u64::MAX,
    ];
    let words = [
        "",
        "tank",
        "fighter",
        "barge",
        "carrier",
        "blue",
        "air",
        "all",
        "0",
        "255",
        "1/0",
        "mounted",
        "deployment",
    ];
    match value {
        Value::Number(_) => *value = json!(numbers[monkey.below(numbers.len())]),
        Value::String(_) => *value = json!(words[monkey.below(words.len())]),
        Value::Bool(flag) => *flag ^= true,
        Value::Array(items) if !items.is_empty() => match monkey.below(3) {
            0 => items.clear(),
            1 => items.push(items[0].clone()),
            _ => items.rotate_left(1),
        },
        _ => *value = Value::Null,
    }
}

#[test]
fn an_edited_save_with_a_good_checksum_is_refused_or_plays_on() {
    let sound = content(&busy_game());
    let mut opened = 0;
    let mut refused = 0;
    for seed in 0..300 {
        let mut edited = sound.clone();
        let mut monkey = Monkey::new(seed);
        let part = [
            "",
            "/state",
            "/state/units",
            "/scenario",
            "/library/equipment",
        ][monkey.below(5)];
        let part = edited["game"].pointer_mut(part).unwrap();
        mutate(somewhere(part, &mut monkey), &mut monkey);
        match Game::decode(envelope::SAVE.seal(&edited).as_bytes()) {
            Ok(mut game) => {
                monkey.play(&mut game.journal, 150);
                assert!(
                    reloaded(&game).journal.battle() == game.journal.battle(),
                    "seed {seed}"
                );
                opened += 1;
            }
            Err(cause) => {
                assert!(matches!(cause, Cause::Damaged(_)), "seed {seed}: {cause}");
                refused += 1;
            }
        }
    }
    assert!(
        opened > 50 && refused > 50,
        "{opened} opened, {refused} refused"
    );
}
