//! Debian's LGeneral pack.

use crate::support::{arg, hexfront, lgeneral, shared};
use hexfront::{
    art::{PackSound, TileLayer},
    domain::*,
    pack::{Pack, PackSource},
};
use serde_json::Value;

fn kukgen() -> Pack {
    Pack::load(&PackSource::Folder(lgeneral())).unwrap_or_else(|error| panic!("{error}"))
}

#[test]
#[cfg_attr(
    not(all(has_shared, has_lgeneral)),
    ignore = "needs the packs in HEXFRONT_SHARED and LGeneral's data"
)]
fn check_agrees_with_the_expected_counts() {
    let expected = std::fs::read(shared("expected/kukgen.json")).unwrap();
    let found = hexfront(&["check", "--json", "--pack", arg(&lgeneral())]).json();
    assert_eq!(
        found["scenarios"],
        serde_json::from_slice::<Value>(&expected).unwrap()
    );
    assert_eq!(
        ["equipment", "nations", "campaigns"].map(|key| found[key].as_u64().unwrap()),
        [467, 17, 1]
    );
    let warnings = found["warnings"].to_string();
    for oddity in [
        "transgters",
        "blueu",
        "swe",
        "TheCollapse",
        "10,39",
        "no flag at 3,12",
    ] {
        assert!(warnings.contains(oddity), "{oddity}");
    }
}

#[test]
#[cfg_attr(not(has_lgeneral), ignore = "needs LGeneral's data")]
fn each_result_goes_to_the_side_that_its_message_names() {
    for scenario in kukgen().scenarios {
        let victory = &scenario.victory;
        for verdict in victory
            .conditions
            .iter()
            .map(|condition| &condition.verdict)
            .chain([&victory.otherwise])
        {
            let message = verdict.message.as_ref().unwrap();
            let first_wins = message.starts_with("Entente") == message.ends_with("Defeat");
            let winner = if first_wins {
                Side::First
            } else {
                Side::Second
            };
            assert_eq!(verdict.winner, Some(winner), "{}: {message}", scenario.id);
            assert_eq!(verdict.grade == Grade::Minor, message.contains("Minor"));
        }
    }
}

#[test]
#[cfg_attr(not(has_lgeneral), ignore = "needs LGeneral's data")]
fn every_board_and_every_placed_unit_has_its_picture() {
    let pack = kukgen();
    let mut placed = std::collections::BTreeMap::new();
    for scenario in &pack.scenarios {
        let layers = pack
            .art
            .board(&scenario.map, scenario.weather.opening_ground())
            .unwrap();
        assert!(
            layers
                .iter()
                .all(|layer| layer.cells.len() <= TileLayer::MAX_CELLS)
        );
        assert_eq!(layers[0].cells[0].dimensions(), (60, 50));
        let drawn = layers.iter().flat_map(|layer| layer.tiles.iter().flatten());
        assert_eq!(drawn.count(), scenario.map.grid().area());
        let units = scenario.armies.values().flat_map(|army| &army.units);
        placed.extend(
            units.map(|scenario_unit| (&scenario_unit.vehicle().id, scenario_unit.vehicle())),
        );
    }
    for equipment in placed.into_values() {
        let icon = pack.art.miniature(equipment).unwrap().unwrap().image;
        assert!(
            icon.pixels().any(|pixel| pixel[3] > 0),
            "{}",
            equipment.name
        );
    }
    for nation in pack.catalog.nations.values() {
        // These four have an edge in the key colour, which is cut off.
        let is_edged = ["red", "green", "blue", "czech"].contains(&nation.id.as_str());
        assert_eq!(
            pack.art.flag(nation).unwrap().unwrap().dimensions(),
            if is_edged { (19, 12) } else { (20, 13) },
            "{}",
            nation.id
        );
    }
    assert!(
        pack.art
            .sound(PackSound::Move(Gait::Feet))
            .unwrap()
            .starts_with(b"RIFF")
    );
}

#[test]
#[cfg_attr(not(has_lgeneral), ignore = "needs LGeneral's data")]
fn a_scenario_loaded_alone_is_the_same() {
    let alone = Pack::load_scenario(&PackSource::Folder(lgeneral()), "GORLICE");
    assert!(alone.ok().unwrap().scenarios == [kukgen().scenario("gorlice").unwrap().clone()]);
}

#[test]
#[cfg_attr(not(has_lgeneral), ignore = "needs LGeneral's data")]
fn odds_find_a_terrain_by_its_name_or_its_kind() {
    let pack = lgeneral();
    let command = "odds --json --attacker 105 --defender 310 --terrain";
    let odds = |terrain| {
        hexfront(&Vec::from_iter(command.split(' ').chain([
            terrain,
            "--pack",
            arg(&pack),
        ])))
        .json()
    };
    assert_eq!(odds("Town"), odds("city"));
}

#[test]
#[cfg_attr(not(has_lgeneral), ignore = "needs LGeneral's data")]
fn the_computer_orders_no_move_that_has_been_cut_off_since_it_was_planned() {
    let pack = lgeneral();
    let mut command =
        Vec::from_iter("sim --json --scenario carpathians --ai normal,easy".split(' '));
    command.extend(["--pack", pack.to_str().unwrap()]);
    assert_eq!(hexfront(&command).json()["refused"], 0);
}
