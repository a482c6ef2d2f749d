//! Tables as people save them, and as they break them.

use super::fixture::{fixture, tables};
use crate::pack::trial::{self, Trial};
use encoding_rs::WINDOWS_1252;
use proptest::proptest;
use serde_json::{Map, Value};

/// Passes each field of each row through `change`.
fn refield(text: &str, change: fn(String, String) -> (String, Value)) -> Vec<u8> {
    let mut export: Value = serde_json::from_str(text).unwrap();
    for row in export["dataroot"]["Table"].as_array_mut().unwrap() {
        let fields = row.as_object().unwrap().iter();
        let fields = fields.map(|(key, value)| change(key.clone(), value.as_str().unwrap().into()));
        *row = fields.collect::<Map<_, _>>().into();
    }
    export.to_string().into()
}

#[test]
fn every_way_of_saving_reads_as_the_clean_files() {
    let ways: [fn(&str) -> Vec<u8>; 9] = [
        |text| format!("\u{feff}{text}").into(),
        |text| {
            format!("\u{feff}{text}")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
        |text| WINDOWS_1252.encode(text).0.into(),
        |text| text.replace('\n', "\r\n").into(),
        |text| {
            text.replace("Parcip", "Precip")
                .replace("dataroot", "DataRoot")
                .into()
        },
        |text| {
            text.replace(r#"{"Table""#, r#"{"generated":"today","Table""#)
                .into()
        },
        |text| {
            refield(text, |key, value| {
                (key, value.parse().unwrap_or(value.into()))
            })
        },
        |text| {
            refield(text, |key, value| {
                (format!(" {key} "), format!(" {value} ").into())
            })
        },
        |text| refield(text, |key, value| (key.to_uppercase(), value.into())),
    ];
    let files = tables();
    let clean = tables().pack();
    for (number, way) in ways.into_iter().enumerate() {
        let saved = files
            .0
            .keys()
            .map(|path| (path.to_uppercase(), way(files.text(path))));
        let mut saved = Trial(saved.collect());
        let mut pack = saved.pack();
        saved
            .0
            .retain(|_, bytes| !bytes.contains(&0) && str::from_utf8(bytes).is_err());
        let guesses = pack.warnings.extract_if(.., |warning| {
            warning.cause.contains("windows-1252 was assumed")
        });
        assert_eq!(guesses.count(), saved.0.len(), "way {number}");
        assert!(pack.scenarios == clean.scenarios, "way {number}");
        assert_eq!(
            (pack.campaigns, pack.warnings),
            (clean.campaigns.clone(), clean.warnings.clone())
        );
    }
}

#[test]
fn a_name_is_read_without_what_an_export_leaves_in_it() {
    let trial = tables().edit("Scenario.json", "OLD FORD", r"OLD\u00a0FORD\u0000");
    assert!(trial.scenario() == tables().scenario());
}

#[test]
fn an_empty_description_may_be_null_or_left_out() {
    for empty in [r#""ScenarioDescription":null,"#, ""] {
        let described = r#""ScenarioDescription":"Cross at Köln.","#;
        let trial = tables().edit("Scenario.json", described, empty);
        assert_eq!(trial.scenario().summary, "");
    }
}

#[test]
fn a_misspelt_column_is_named() {
    let needed = tables().edit("Equipment.json", "SoftAttack", "SoftAtack");
    needed.assert_fails(r#"Equipment.json: unknown column "SoftAtack" (nearest: "SoftAttack")"#);
    needed.assert_fails("SoftAttack is missing from row 1");
    let spare = tables().edit("Equipment.json", r#""Jet""#, r#""Animaton":"1","Jet""#);
    spare.assert_warns(r#"unknown column "Animaton" (nearest: "Animation") is ignored"#);
}

#[test]
fn each_fault_names_its_file_row_and_value() {
    for (file, old, new, fault) in [
        (
            "Equipment",
            r#""Cost":"60""#,
            r#""Cost":"6O""#,
            r#"row 2 (EquipmentId 1): Cost is "6O", not a whole number"#,
        ),
        (
            "Equipment",
            r#""Cost":"60""#,
            r#""Cost":"60","cost":"1""#,
            "row 2 gives Cost twice",
        ),
        (
            "Equipment",
            r#"tId":"4""#,
            r#"tId":"3""#,
            "row 5 (EquipmentId 3): EquipmentId 3 is also that of row 4",
        ),
        (
            "Equipment",
            r#""NationId":"16""#,
            r#""NationId":"x""#,
            r#"row 3 (EquipmentId 2): NationId is "x""#,
        ),
        (
            "Scenario_Unit",
            r#""EquipmentId":"2""#,
            r#""EquipmentId":"0""#,
            "row 2 (ScenarioUnitId 1): EquipmentId is 0, which",
        ),
        (
            "Scenario_Unit",
            r#"TileId":"12""#,
            r#"TileId":"77""#,
            "row 2 (ScenarioUnitId 1): StartingScenarioTileId 77 is not on",
        ),
        (
            "Scenario_Unit",
            r#""FlagId":"16""#,
            r#""FlagId":"8""#,
            "row 2 (ScenarioUnitId 1): this puts germany on both sides",
        ),
        (
            "Scenario_Tile",
            r#""ColumnNumber":"1""#,
            r#""ColumnNumber":"900""#,
            r#"row 2 (ScenarioTileId 11): ColumnNumber is "900""#,
        ),
        (
            "Scenario",
            r#""Month":"5","Day":"10""#,
            r#""Month":"4","Day":"31""#,
            "row 1 (ScenarioId 0): Month 4 of 1940 has no Day 31",
        ),
        ("Terrain", "]", "", "line 5"),
        ("Terrain", "dataroot", "root", r#"expected {"dataroot""#),
    ] {
        let file = format!("{file}.json");
        tables()
            .edit(&file, old, new)
            .assert_fails(&format!("{file}: {fault}"));
    }
    let gap = tables().edit(
        "Scenario_Tile.json",
        r#""ColumnNumber":"1""#,
        r#""ColumnNumber":"3""#,
    );
    gap.assert_fails("its 4x2 map in Scenario_Tile.json has no tile at 1,0");
}

#[test]
fn one_load_finds_every_fault_but_not_their_echoes() {
    let trial =
        tables()
            .without("Terrain.json")
            .edit("Equipment.json", r#""Cost":"60""#, r#""Cost":"-5""#);
    let files: Vec<_> = trial
        .load()
        .err()
        .unwrap()
        .0
        .into_iter()
        .map(|problem| problem.file)
        .collect();
    assert_eq!(files, ["Terrain.json", "Equipment.json"]);
}

#[test]
fn a_table_beyond_its_limit_is_refused() {
    let rows = format!("[{}", "{},".repeat(300));
    let trial = tables().edit("Nation.json", "[", &rows);
    trial.assert_fails("Nation.json: more rows than the limit of 256");
}

#[test]
fn a_table_that_is_not_needed_may_be_missing() {
    let trial = tables()
        .without("Scenario_Side.json")
        .without("Campaign.json");
    trial.assert_warns("Scenario_Side.json: the file is missing");
    assert!(trial.pack().campaigns.is_empty());
}

proptest! {
    #![proptest_config(trial::seeded())]

    #[test]
    fn a_damaged_pack_loads_or_says_why_not(damage in trial::damage()) {
        fixture().assert_survives(&damage);
    }
}
