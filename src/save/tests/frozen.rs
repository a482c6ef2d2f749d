//! Files of every format version, which must open for ever. They are never written again.

use super::*;

#[test]
fn a_format_1_save_opens_with_nothing_lost_and_plays_on() {
    let path = Path::new("tests/saves/format-1/save.json");
    let mut game = load(path).unwrap();
    assert!(game.encode(&named("Frozen")) == fs::read_to_string(path).unwrap().replace('\r', ""));
    assert_eq!(game.campaign.as_ref().unwrap().history[0].name, "Border");
    assert_eq!(
        game.players[Side::Second],
        Controller::Computer(Skill::Hard)
    );
    assert!(game.journal.battle().verdict().is_none());
    Monkey::new(1).play(&mut game.journal, 5000);
    assert!(game.journal.battle().verdict().is_some());
}

#[test]
fn format_1_settings_open() {
    let settings = Settings {
        speed: Speed::Fast,
        grid: false,
        volume: 35,
        interface_size: 125,
        full_screen: true,
        tutorial_offered: true,
        ..Settings::default()
    };
    assert_eq!(
        Store::at("tests/saves/format-1".into()).settings().0,
        settings
    );
}
