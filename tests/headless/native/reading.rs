//! The frozen pack means what it says, however it was saved.

use super::*;
use encoding_rs::{SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
use hexfront::domain::*;
use serde_json::json;

#[test]
fn the_frozen_scenario_reads_as_written() {
    let pack = Pack::load(&PackSource::Folder(frozen_folder())).unwrap();
    assert_eq!(
        (pack.name.as_str(), &pack.warnings[..]),
        ("Frozen été", &[][..])
    );
    let strait = pack.scenario(" STRAIT").unwrap();
    let at = |col: u8, row: u8| strait.map.grid().hex(col, row).unwrap();
    assert_eq!(
        strait.calendar.date(Turn::clamped(3)).to_string(),
        "1940-03-02"
    );
    let skies = vec![Sky::Fair, Sky::Rain];
    let ground = Ground::Muddy;
    assert_eq!(strait.weather, WeatherPlan::Skies { skies, ground });
    let marks = [at(0, 1), at(5, 0), at(5, 1)].map(|hex| {
        (
            strait.map[hex].road,
            strait.map[hex].river,
            strait.map.name_of(hex),
        )
    });
    assert_eq!(
        marks,
        [
            (true, false, "Kjøbing"),
            (false, true, "Au"),
            (true, true, "Meadow")
        ]
    );
    let places: Vec<_> = strait
        .places
        .iter()
        .map(|place| (place.objective, place.supply))
        .collect();
    assert_eq!(
        places,
        [(false, true), (false, true), (true, false), (true, true)]
    );

    let [north, south] = strait.armies.as_array();
    assert_eq!(
        (north.purse, north.unit_limit, north.deployment.len()),
        (Prestige(100), Some(9), 5)
    );
    assert_eq!(
        (&north.income[..], &south.income[..]),
        (&[Prestige(15); 6][..], &[10, 20].map(Prestige)[..])
    );
    let roll: Vec<_> = north
        .units
        .iter()
        .map(|unit| {
            (
                &*unit.formation.name,
                unit.formation.nation.id.as_str(),
                unit.vehicle().id.as_str(),
            )
        })
        .collect();
    assert_eq!(
        roll,
        [
            ("1st Rifles", "north", "rifles"),
            ("2nd Rifles", "isles", "ferry"),
            ("Blue Flight", "north", "biplane"),
            ("3rd Guards", "north", "guards")
        ]
    );
    let first = &north.units[0].formation;
    assert_eq!(
        (
            first.strength.get(),
            first.stars().get(),
            first.core,
            first.price()
        ),
        (12, 2, true, Prestige(90))
    );
    assert_eq!(north.units[3].arrival, Arrival::Reserve(Turn::clamped(2)));
    assert_eq!(
        south.units[1].arrival,
        Arrival::Marches(Turn::clamped(3), at(6, 1))
    );
    assert_eq!(
        (south.facing, south.units[0].entrenchment.get()),
        (Facing::Left, 4)
    );
    assert_eq!(
        strait.victory.conditions[0].all,
        [
            VictoryTest::HoldsAll(Side::First),
            VictoryTest::TurnsLeft(2)
        ]
    );
    assert_eq!(
        (strait.dispatches[0].side, strait.dispatches[0].turn.get()),
        (Side::Second, 3)
    );
}

#[test]
fn the_frozen_equipment_art_and_campaign_read_as_written() {
    let pack = TestPack::frozen().load().unwrap();
    let rifles = &pack.catalog.equipment["rifles"];
    assert_eq!(
        rifles.service.as_ref().unwrap().until.to_string(),
        "1940-02-29"
    );
    assert_eq!(
        rifles.weapons.attack.as_array().map(|attack| attack.value),
        [5, 2, 0, 1]
    );
    assert_eq!(
        rifles.defence,
        Defence {
            ground: 6,
            air: 8,
            close: 7
        }
    );
    assert_eq!(
        rifles.traits,
        [Trait::TruckPortable, Trait::SeaPortable, Trait::AirPortable].into()
    );
    let costs = pack.catalog.terrain["clear"].costs["wheeled"];
    assert_eq!(
        (costs[Ground::Dry], costs[Ground::Muddy]),
        (EntryCost::Points(MovePoints(2)), EntryCost::All)
    );

    let flag = |id| pack.art.flag(&pack.catalog.nations[id]).unwrap().unwrap();
    assert_eq!(flag("south").get_pixel(0, 0).0, [0x20, 0x80, 0xc0, 255]);
    assert_ne!(flag("north"), flag("isles"));
    let miniature = |id| {
        pack.art
            .miniature(&pack.catalog.equipment[id])
            .unwrap()
            .unwrap()
    };
    assert_eq!(
        (
            miniature("rifles").image.width(),
            miniature("guards").image.width()
        ),
        (6, 160)
    );

    let war = &pack.campaigns[0];
    let StepKind::Battle {
        next,
        carries_core: true,
        ..
    } = &war.steps[&war.start].kind
    else {
        panic!("{war:?}")
    };
    assert_eq!(
        (next["major"].prestige, next["defeat"].to.as_str()),
        (Prestige(400), "first")
    );
    assert_eq!(
        (war.steps["first"].title.as_str(), &war.steps["peace"].kind),
        ("The Strait", &StepKind::Ending)
    );
}

/// With numbers quoted, keys and ids in capitals, and spaces round them.
fn retyped(value: &Value, key: &str) -> Value {
    match value {
        Value::Number(_) | Value::Bool(_) => json!(format!(" {value} ").to_uppercase()),
        Value::String(_)
            if [
                "name",
                "summary",
                "briefing",
                "debriefing",
                "title",
                "text",
                "icon",
                "flag",
            ]
            .contains(&key) =>
        {
            value.clone()
        }
        Value::String(id) => json!(format!(" {} ", id.to_uppercase())),
        Value::Array(items) => items.iter().map(|item| retyped(item, key)).collect(),
        Value::Object(fields) => fields
            .iter()
            .map(|(key, value)| (key.to_uppercase(), retyped(value, key)))
            .collect(),
        Value::Null => Value::Null,
    }
}

#[test]
fn files_as_people_save_them_read_as_the_clean_ones() {
    let clean = TestPack::frozen();
    let savers: [fn(&str) -> Vec<u8>; 6] = [
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| {
            format!("\u{feff}{text}")
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect()
        },
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.replace('\n', "\r").into(),
        |text| {
            let commented = text.replace('\n', " // \"é\n/* a,\nb */ # c\n");
            commented.replace("\"}", "\",}").replace("]}", "],}").into()
        },
        |text| {
            retyped(&serde_json::from_str(text).unwrap(), "")
                .to_string()
                .into()
        },
    ];
    let contents = |pack: Pack| (pack.name, pack.scenarios, pack.campaigns, pack.warnings);
    for save in savers {
        let files = clean.0.iter().map(|(path, bytes)| {
            (
                path.to_uppercase(),
                if path.ends_with(".json") {
                    save(clean.text(path))
                } else {
                    bytes.clone()
                },
            )
        });
        assert_eq!(
            contents(TestPack(files.collect()).load().unwrap()),
            contents(clean.load().unwrap())
        );
    }
}

#[test]
fn a_legacy_encoding_reads_as_the_clean_file_with_a_warning() {
    let frozen = TestPack::frozen();
    let russian = TestPack::starter().edit(
        "scenarios/bridge.json",
        "The Bridge",
        "Переправа через Днепр",
    );
    let japanese =
        TestPack::starter().edit("scenarios/bridge.json", "The Bridge", "ソ連軍の予定表");
    for (clean, path, encoding, excerpt) in [
        (&frozen, "pack.json", WINDOWS_1252, "line 1 has \"été\""),
        (
            &frozen,
            "nations.json",
            WINDOWS_1252,
            "line 5 has \"Südland\"",
        ),
        (&frozen, STRAIT, WINDOWS_1252, "line 17 has \"Kjøbing\""),
        (
            &russian,
            "scenarios/bridge.json",
            WINDOWS_1251,
            "line 4 has \"Переправа через Днепр\"",
        ),
        (
            &japanese,
            "scenarios/bridge.json",
            SHIFT_JIS,
            "line 4 has \"ソ連軍の予定表\"",
        ),
    ] {
        let saved = clean
            .clone()
            .with(path, encoding.encode(clean.text(path)).0);
        let [read, meant] = [&saved, clean].map(|files| {
            let pack = files.load().unwrap();
            (pack.name, pack.scenarios, pack.campaigns)
        });
        assert!(read == meant, "{excerpt}");
        let name = encoding.name();
        assert_eq!(
            saved.warnings(),
            [format!(
                "{path}: it is not UTF-8, so {name} was assumed, in which {excerpt}; save it as UTF-8 to be sure"
            )]
        );
    }
}

#[test]
fn a_date_may_take_any_form_that_has_one_meaning() {
    let clean = TestPack::frozen().load().unwrap();
    for (day, month) in [
        ("1940/02/27", "1940/02"),
        ("1940.2.27", "1940.2"),
        ("27 Feb 1940", "Feb 1940"),
        ("February 27, 1940", "FEBRUARY 1940"),
    ] {
        let files = TestPack::frozen()
            .edit(STRAIT, "1940-02-27", day)
            .edit(EQUIPMENT, "1940-02", month);
        assert!(files.load().unwrap().scenarios == clean.scenarios, "{day}");
    }
    for unclear in [
        "03/09/1939",
        "03.09.1939",
        "3 Sep 39",
        "39-09-03",
        "1939-02-30",
        "1939-09",
    ] {
        let errors = TestPack::frozen()
            .edit(STRAIT, "1940-02-27", unclear)
            .errors();
        assert!(errors[0].contains("write year-month-day"), "{errors:?}");
    }
}
