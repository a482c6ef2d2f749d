//! Packs that build on the built-in one.

use super::*;
use hexfront::domain::*;

#[test]
fn a_pack_inherits_and_replaces_by_id() {
    let built_in = Pack::load(&PackSource::BuiltIn).unwrap();
    let terrain = r#"{"format": 1,
        "movement": [{"id": "tracked", "name": "Tracked", "gait": "tracks", "road": [3, 3, 3], "river": [1, 1, 1]}],
        "terrain": [{"id": "swamp", "name": "Fen", "symbol": "s", "kind": "swamp", "costs": {}}]}"#;
    let files = TestPack::starter().with("terrain.json", terrain);
    let pack = files
        .with(
            "nations.json",
            r#"{"format": 1, "nations": [{"id": "poland", "name": "Polska"}]}"#,
        )
        .load()
        .unwrap();
    assert_eq!(
        pack.catalog.equipment.len(),
        built_in.catalog.equipment.len() + 1
    );
    assert_eq!(pack.catalog.nations.len(), built_in.catalog.nations.len());
    let [bridge] = &pack.scenarios[..] else {
        panic!("only its own scenario is listed")
    };
    assert_eq!(bridge.armies[Side::Second].nations[0].name, "Polska");
    assert_eq!(
        bridge.map.name_of(bridge.map.grid().hex(4, 5).unwrap()),
        "Fen"
    );
    let tank = &bridge.armies[Side::First].units[0].formation.equipment;
    assert_eq!(
        tank.mobility.by().road[Ground::Dry],
        EntryCost::Points(MovePoints(3))
    );
}

#[test]
fn a_campaign_may_use_built_in_scenarios() {
    let files = TestPack::starter().edit("campaigns/short-war.json", r#""bridge""#, r#""Kursk""#);
    let pack = files.load().unwrap();
    assert_eq!(pack.scenarios.len(), 1);
    assert!(
        pack.scenario("kursk")
            .unwrap()
            .catalog
            .equipment
            .contains_key("town-militia")
    );
    assert!(pack.scenario("moscow").is_err());

    let no_forest = r#"{"format": 1, "terrain": [{"id": "forest", "name": "F", "symbol": "w", "kind": "forest", "costs": {}}]}"#;
    let errors = files.with("terrain.json", no_forest).errors();
    assert!(
        errors
            .iter()
            .any(|error| error.starts_with("the built-in scenarios/kursk.json: line")),
        "{errors:?}"
    );
}

#[test]
fn a_forgotten_extends_is_pointed_out() {
    let files = TestPack::starter().with("pack.json", r#"{"format": 1, "id": "a", "name": "A"}"#);
    assert!(files.errors()[0].contains(r#"add "extends": "built-in""#));
    assert_eq!(files.errors().len(), 1);
}

#[test]
fn built_in_scenarios_run_by_date_after_the_tutorial() {
    let pack = Pack::load(&PackSource::BuiltIn).unwrap();
    assert_eq!(pack.warnings, []);
    assert_eq!(pack.scenarios[0].id.as_str(), "tutorial");
    assert!(pack.scenarios[1..].is_sorted_by_key(|scenario| scenario.calendar.start));
}

#[test]
fn the_manuals_scenario_loads() {
    let (_, example) = include_str!("../../../docs/modding.md")
        .split_once("```json")
        .unwrap();
    let (example, _) = example.split_once("```").unwrap();
    let pack = TestPack::starter()
        .with("scenarios/ambush.json", example)
        .load()
        .unwrap();
    assert_eq!(
        (
            pack.scenario("ambush").unwrap().name.as_str(),
            &pack.warnings[..]
        ),
        ("Ambush", &[][..])
    );
}
