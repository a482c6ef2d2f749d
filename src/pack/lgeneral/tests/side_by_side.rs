//! Two sets of scenarios in one folder, each with its own databases.

use super::fixture::*;
use crate::pack::{PackSource, lgeneral, trial::Trial};

/// The second set has a scenario of the same name, and other men and nations under the same ids.
fn both() -> Trial {
    let first = fixture();
    let scenario = first.text(SCENARIO).replace("isle.udb", "cape.udb");
    let scenario = scenario.replace("isle.ndb", "cape.ndb");
    let units = first.text(UNITS).replace("name = Men", "name = Marines");
    let nations = first.text("nations/isle.ndb").replace("Redland", "Crimson");
    first
        .with("scenarios/cape/Ford", scenario)
        .with("units/cape.udb", units)
        .with("nations/cape.ndb", nations)
}

#[test]
fn each_scenario_uses_its_own_equipment() {
    let pack = both().pack();
    for (id, name) in [("cape/ford", "Marines"), ("isle/ford", "Men")] {
        let scenario = pack.scenario(id).unwrap();
        assert_eq!(scenario.catalog.equipment["men"].name, name);
        let scenario_units = &scenario.armies.as_array()[0].units;
        assert_eq!(scenario_units[0].formation.equipment.name, name);
    }
}

#[test]
fn the_packs_catalog_lists_each_meaning_of_a_clashing_id() {
    let catalog = both().pack().catalog;
    let ids: Vec<_> = catalog.equipment.keys().map(|id| id.as_str()).collect();
    assert_eq!(
        ids,
        ["boat", "cart", "men@cape/ford", "men@isle/ford", "plane"]
    );
    let service = catalog.equipment["men@cape/ford"].service.as_ref().unwrap();
    assert_eq!(catalog.nations[&service.nation].name, "Crimson");
}

#[test]
fn a_name_that_two_scenarios_share_is_ambiguous() {
    let cause = r#"the scenario "Ford" is ambiguous: say "cape/ford" or "isle/ford""#;
    let alone = lgeneral::load_scenario(&both().folder(), &PackSource::BuiltIn, "Ford");
    for error in [alone.err(), both().pack().scenario("Ford").err()] {
        assert_eq!(error.unwrap().0[0].cause, cause);
    }
}
