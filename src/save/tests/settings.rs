//! The settings file.

use super::*;

#[test]
fn settings_are_the_defaults_until_others_are_saved() {
    let (_home, store) = fresh_store();
    assert_eq!(store.settings().0, Settings::default());
    let settings = Settings {
        speed: Speed::Instant,
        volume: 0,
        interface_size: 150,
        ..Settings::default()
    };
    store
        .change_settings(|old| *old = settings.clone())
        .unwrap();
    assert!(
        store
            .change_settings(|settings| settings.volume = 101)
            .is_err()
    );
    assert_eq!(store.settings().0, settings);
}

#[test]
fn an_edited_file_may_leave_settings_out() {
    let settings =
        Settings::decode("\u{feff}{\r\n  \"volume\": 5,\r\n  \"format\": 1\r\n}".as_bytes());
    assert_eq!(
        settings.0,
        Settings {
            volume: 5,
            ..Settings::default()
        }
    );
}

#[test]
fn a_bad_file_is_reported_and_kept_aside() {
    let (home, store) = fresh_store();
    let path = home.path().join("settings.json");
    for (number, (text, cause)) in (1..).zip([
        ("", "is empty"),
        (r#"{"format":1,"vol"#, "cut short"),
        ("[1]", "is damaged"),
        (r#"{"volume":5}"#, "\"format\" is missing"),
        (r#"{"format":2,"music":true}"#, "newer version"),
        (
            r#"{"format":1,"volume":101}"#,
            "volume is 101, not from 0 to 100",
        ),
        (
            r#"{"format":1,"interface_size":74}"#,
            "interface_size is 74",
        ),
        (
            r#"{"format":1,"speed":"warp"}"#,
            "speed: unknown variant `warp`",
        ),
        (r#"{"format":1,"volum":5}"#, "`volum`"),
    ]) {
        fs::write(&path, text).unwrap();
        let message = store.settings().1[0].to_string();
        assert!(
            message.contains("settings.json") && message.contains(cause),
            "{message}"
        );
        store.change_settings(|_| {}).unwrap();
        let kept = path.with_added_extension(format!("kept-{number}"));
        assert_eq!(fs::read_to_string(kept).unwrap(), text);
    }
}

#[test]
fn cut_or_garbled_settings_are_refused_or_within_range() {
    let bytes = fs::read("tests/saves/format-1/settings.json").unwrap();
    for place in 0..bytes.trim_ascii_end().len() {
        assert!(!Settings::decode(&bytes[..place]).1.is_empty());
        for byte in [0, b'9', b'-', b'"', 0xff] {
            let mut garbled = bytes.clone();
            garbled[place] = byte;
            let (settings, _) = Settings::decode(&garbled);
            assert!(settings.volume <= 100 && (75..=150).contains(&settings.interface_size));
        }
    }
}
