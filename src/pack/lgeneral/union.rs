//! One catalog of all that a pack's scenarios draw on, though each may have its own databases.

use crate::domain::*;
use std::{
    borrow::Borrow,
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

/// Where an id means different things in different scenarios, each is listed as `id@scenario`,
/// after the first scenario that uses its database.
pub fn of(scenarios: &[Arc<Scenario>]) -> Arc<Catalog> {
    let sources = Scenario::with_distinct_catalogs(scenarios);
    let nation_clashes = clashes(&sources, |catalog| &catalog.nations);
    let move_type_clashes = clashes(&sources, |catalog| &catalog.move_types);
    let terrain_clashes = clashes(&sources, |catalog| &catalog.terrain);
    let equipment_clashes = clashes(&sources, |catalog| &catalog.equipment);

    let mut union = Catalog::default();
    for scenario in sources {
        let qualified = |id: &str, clashes: &BTreeSet<&str>| match clashes.contains(id) {
            true => format!("{id}@{}", scenario.id),
            false => id.into(),
        };
        for nation in scenario.catalog.nations.values() {
            let mut nation = Nation::clone(nation);
            nation.id = NationId::new(qualified(nation.id.as_str(), &nation_clashes));
            union.nations.insert(nation.id.clone(), nation.into());
        }
        for move_type in scenario.catalog.move_types.values() {
            let mut move_type = MoveType::clone(move_type);
            move_type.id = MoveTypeId::new(qualified(move_type.id.as_str(), &move_type_clashes));
            union
                .move_types
                .insert(move_type.id.clone(), move_type.into());
        }
        for terrain in scenario.catalog.terrain.values() {
            let mut terrain = Terrain::clone(terrain);
            terrain.id = TerrainId::new(qualified(terrain.id.as_str(), &terrain_clashes));
            union.terrain.insert(terrain.id.clone(), terrain.into());
        }
        for equipment in scenario.catalog.equipment.values() {
            let mut equipment = Equipment::clone(equipment);
            equipment.id = EquipmentId::new(qualified(equipment.id.as_str(), &equipment_clashes));
            if let Some(Service { nation, .. }) = &mut equipment.service {
                *nation = NationId::new(qualified(nation.as_str(), &nation_clashes));
            }
            union
                .equipment
                .insert(equipment.id.clone(), equipment.into());
        }
    }
    Arc::new(union)
}

/// The ids to which the scenarios' catalogs give more than one meaning.
fn clashes<'a, K: Borrow<str> + 'a, T: PartialEq + 'a>(
    sources: &[&'a Scenario],
    part: fn(&Catalog) -> &BTreeMap<K, Arc<T>>,
) -> BTreeSet<&'a str> {
    let mut first_meanings = BTreeMap::new();
    let all = sources.iter().flat_map(|scenario| part(&scenario.catalog));
    all.map(|(id, meaning)| (K::borrow(id), meaning))
        .filter(|&(id, meaning)| *first_meanings.entry(id).or_insert(meaning) != meaning)
        .map(|(id, _)| id)
        .collect()
}
