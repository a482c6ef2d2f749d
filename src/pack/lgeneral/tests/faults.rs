//! What is tolerated, and what is refused.

use super::fixture::*;
use crate::{
    domain::*,
    pack::{
        PackError,
        lgeneral::syntax::{self, Node},
        trial::{self, Trial},
    },
};
use encoding_rs::WINDOWS_1252;
use proptest::proptest;

#[test]
fn what_lgeneral_tolerates_loads_with_a_warning() {
    for (file, old, new, warning) in [
        (
            SCENARIO,
            "transporters",
            "transgters",
            r#"line 13: unknown key "transgters" (nearest: "transporters")"#,
        ),
        (
            SCENARIO,
            "south {",
            r#""south  " {"#,
            r#"the spaces in the player id "south  ""#,
        ),
        (
            SCENARIO,
            "y = 2 nation = red",
            "y = 2 nation = rde",
            r#"the flag at 1,2 is left out: unknown nation "rde""#,
        ),
        (
            SCENARIO,
            "y = 2 nation = red",
            "y = 2 nation = grey",
            "cannot be captured: grey",
        ),
        (
            SCENARIO,
            "y = 2 nation = red",
            "y = 0 nation = red",
            "the flag at 1,0 is on the border",
        ),
        (
            SCENARIO,
            "x = 2 y = 1 str = 12",
            "x = 0 y = 1 str = 12",
            "the unit at 0,1 is on the border",
        ),
        (
            SCENARIO,
            "x = 2 y = 1 str = 12",
            "x = 3000 y = 1 str = 12",
            "unit at 3000,1 is off the map",
        ),
        (
            SCENARIO,
            "str = 12",
            "str = 40",
            r#"str is "40", which is read as 15"#,
        ),
        (
            SCENARIO,
            "entr = 2",
            "entr = 2x",
            r#"entr is "2x", which is read as 2"#,
        ),
        (
            SCENARIO,
            "trsp = none",
            "trsp = boat",
            "an aircraft's transport is ignored",
        ),
        (SCENARIO, "wet", "damp", r#"unknown weather "damp""#),
        (SCENARIO, "4.8.1915", "31.4.1915", "is read as 1915-04-30"),
        (SCENARIO, "trsp = boat", "", "barred"),
        (MAP, "c1", "z1", r#"the terrain characters "z" are unknown"#),
        (
            UNITS,
            "fuel = 0",
            "fuel = 30",
            r#""Men" has no engine, so its fuel is ignored"#,
        ),
        (
            UNITS,
            "move_type = air",
            "move_type = wing",
            r#"is read as "leg""#,
        ),
        (
            UNITS,
            "icons = isle",
            "icons = lost",
            "gfx/units/lost.bmp: the file is missing",
        ),
        (
            "units/extra.udb",
            "unit_lib {",
            "unit_lib { men { }",
            r#"a second unit type "men" is ignored"#,
        ),
    ] {
        fixture().edit(file, old, new).assert_warns(warning);
    }
}

#[test]
fn what_lgeneral_refuses_is_refused_with_its_place_and_cause() {
    for (file, old, new, error) in [
        (
            SCENARIO,
            "id = plane",
            "id = plain",
            r#"Ford: line 24: unknown unit type "plain" (nearest: "plane")"#,
        ),
        (
            SCENARIO,
            "blue delay",
            "grey delay",
            r#"no player lists the unit's nation "grey""#,
        ),
        (
            SCENARIO,
            "str = 12",
            "",
            r#"line 22: "str" is missing from "unit""#,
        ),
        (
            SCENARIO,
            "turns = 5",
            "turns = 5000",
            "turns is 5000, not 1 to 999",
        ),
        (
            SCENARIO,
            "isle/ford",
            "isle/gone",
            r#""maps/isle/gone": the file is missing"#,
        ),
        (
            SCENARIO,
            "isle/ford",
            "../../ford",
            "leads outside the pack",
        ),
        (
            UNITS,
            "boots.wav",
            "../../boots.wav",
            "leads outside the pack",
        ),
        (
            SCENARIO,
            "control = cpu",
            "allied_players = north",
            "nobody to fight",
        ),
        (
            MAP,
            "width = 7",
            "width = 99999999999",
            "each side must be 1 to 255",
        ),
        (
            MAP,
            "height = 5",
            "height = 6",
            r#""tiles" has 35 entries for 7x6 hexes"#,
        ),
        (
            "maps/isle.tdb",
            "hex_width = 12",
            "hex_width = 90000",
            "not 1 to 200",
        ),
    ] {
        fixture().edit(file, old, new).assert_fails(error);
    }
}

#[test]
fn an_army_beyond_the_limit_is_refused() {
    let host = "unit { id = men nation = red delay = 0 str = 1 entr = 0 exp = 0 } ".repeat(1001);
    let trial = fixture().edit(SCENARIO, "units {", &format!("units {{ {host}"));
    trial.assert_fails("more units than the limit of 1000");
}

/// The fixture with its scenario in the compact syntax, as UTF-8.
fn compact() -> Trial {
    fn write(node: &Node) -> String {
        let entries = node
            .children
            .iter()
            .map(|entry| match entry.values.is_empty() {
                true => format!("<{}\n{}>\n", entry.name, write(entry)),
                false => format!("{}»{}\n", entry.name, entry.values.join("°")),
            });
        entries.collect()
    }
    let (tree, _) = syntax::parse(fixture().text(SCENARIO)).unwrap();
    fixture().with(SCENARIO, format!("@\n{}", write(&tree)))
}

fn as_latin_1(trial: Trial) -> Trial {
    let bytes = WINDOWS_1252.encode(trial.text(SCENARIO)).0.into_owned();
    trial.with(SCENARIO, bytes)
}

#[test]
fn stray_spaces_and_any_line_end_read_as_the_clean_file() {
    for line_end in ["\n", " \n", "\t\n  ", "\r\n", "\r", "\r\r\n", " \r\n\r\n"] {
        let text = compact().text(SCENARIO).replace('\n', line_end);
        let pack = as_latin_1(compact().with(SCENARIO, text)).pack();
        assert!(pack.scenarios == fixture().pack().scenarios, "{line_end:?}");
        assert_eq!(pack.warnings, []);
    }
}

#[test]
fn a_damaged_weather_list_is_done_without() {
    for garbage in ["°<°x°wet°%°", "°<°wet°_°\n", "°>°wet°\n°°<°%°\n°n°»°cold"]
    {
        let trial = as_latin_1(compact().edit(SCENARIO, "fair°wet°cold", garbage));
        trial.assert_warns("line 14: the weather list is damaged");
        let fair = WeatherPlan::Fixed(vec![Weather::default(); 5]);
        assert_eq!(trial.scenario().weather, fair, "{garbage}");
        assert_eq!(trial.pack().warnings.len(), 1, "{garbage}");
    }
}

#[test]
fn a_file_that_is_empty_or_holds_zero_bytes_is_told_so() {
    for file in [SCENARIO, MAP, UNITS] {
        let empty = fixture().with(file, "\n");
        empty.assert_fails(&format!("{file}: the file is empty"));
        fixture()
            .edit(file, "\n", "\0\n")
            .assert_fails("zero bytes");
    }
}

#[test]
fn other_files_are_neither_scenarios_nor_campaigns() {
    let pack = fixture()
        .with("scenarios/isle/README", "Copy these, and set turns = 9.")
        .with("scenarios/isle/build.mk", "EXTRA_DIST = Ford")
        .with("scenarios/isle/sketch.png", *b"\x89PNG\r\n\x1a\n\0\0")
        .with("scenarios/isle/Ford.bak", fixture().text(SCENARIO))
        .with("scenarios/isle/Makefile.am", "EXTRA_DIST = Ford")
        .with("campaigns/isle~", fixture().text(CAMPAIGN))
        .with("campaigns/notes.txt", "To do")
        .pack();
    assert!(pack.scenarios == fixture().pack().scenarios);
    assert_eq!(pack.campaigns.len(), 1);
    assert_eq!(
        PackError(pack.warnings).to_string(),
        "scenarios/isle/README: it is not an LGeneral scenario, and is skipped\n\
         scenarios/isle/build.mk: it is not an LGeneral scenario, and is skipped\n\
         scenarios/isle/sketch.png: it is not an LGeneral scenario, and is skipped\n\
         campaigns/notes.txt: it is not an LGeneral campaign, and is skipped"
    );
}

proptest! {
    #![proptest_config(trial::seeded())]

    #[test]
    fn a_damaged_pack_loads_or_says_why_not(damage in trial::damage()) {
        fixture().assert_survives(&damage);
    }
}
