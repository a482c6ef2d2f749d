//! Classic packs: a database exported as one JSON file a table, with sheets in `Images/`.
//!
//! Tables that only put names to numbers which the rules fix, such as `EquipmentClass`, are not read.

mod army;
mod art;
mod campaign;
mod equipment;
mod layout;
mod location;
mod map;
mod scenario;
mod sheet;
mod table;
mod terrain;
mod victory;

use super::{Folder, Pack, PackError, PackSource};
use crate::domain::*;
use equipment::AlignedNation;
use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};
use table::{Lookup, Tables};

/// What scenarios refer to by number.
struct Definitions {
    nations: Lookup<AlignedNation>,
    move_types: Lookup<Arc<MoveType>>,
    terrains: Lookup<Arc<Terrain>>,
    tiles: Lookup<Tile>,
    equipment: Lookup<Arc<Equipment>>,
    tile_names: Lookup<Arc<str>>,
    side_names: Lookup<String>,
}

pub fn recognises(folder: &Folder) -> bool {
    location::tables(folder).is_some()
}

pub fn load(folder: &Folder, source: &PackSource) -> Result<Pack, PackError> {
    let directory = location::tables(folder).unwrap_or_default();
    let tables = Tables {
        folder,
        directory,
        report: Default::default(),
    };
    let definitions = Definitions::read(&tables);
    let catalog = Arc::new(definitions.catalog());
    let scenarios = scenario::read(&tables, &definitions, &catalog);
    let campaigns = campaign::read(&tables, &scenarios);
    let mut report = tables.report.into_inner();
    let (art_folder, images) = location::images(folder, directory, source);
    let art = Arc::new(art::ClassicArt::new(
        &art_folder,
        &images,
        definitions.allied_icons(),
        &mut report,
    ));
    Ok(Pack {
        source: source.clone(),
        id: source.stem(),
        name: "Classic".into(),
        catalog,
        scenarios: scenarios.values().cloned().collect(),
        borrowed: Vec::new(),
        campaigns,
        warnings: report.finish()?,
        art,
    })
}

impl Definitions {
    fn read(tables: &Tables) -> Self {
        let nations = equipment::nations(tables);
        let move_types = terrain::move_types(tables);
        let terrains = terrain::terrains(tables, &move_types);
        Self {
            tiles: terrain::tiles(tables, &terrains),
            equipment: equipment::equipment(tables, &move_types, &nations),
            tile_names: tables
                .read(&layout::TILE_NAME)
                .by_id(|_, row| Some(row.text("TileDescription").into())),
            side_names: tables
                .read(&layout::SIDE)
                .by_id(|_, row| Some(row.text("SideDescription"))),
            nations,
            move_types,
            terrains,
        }
    }

    /// Those mostly of Allied equipment, which the sheet draws facing left.
    fn allied_icons(&self) -> BTreeSet<IconId> {
        let allies = self
            .nations
            .values()
            .filter(|aligned| aligned.side == Some(Side::Second));
        let allies: BTreeSet<_> = allies.map(|aligned| &aligned.nation.id).collect();
        let mut leads = BTreeMap::<_, i32>::new();
        for equipment in self.equipment.values() {
            if let Some(Service { nation, .. }) = &equipment.service {
                *leads.entry(equipment.icon.clone()).or_default() +=
                    if allies.contains(nation) { 1 } else { -1 };
            }
        }
        leads.retain(|_, lead| *lead > 0);
        leads.into_keys().collect()
    }

    fn catalog(&self) -> Catalog {
        let nations = self.nations.values().map(|aligned| &aligned.nation);
        Catalog {
            nations: nations
                .map(|nation| (nation.id.clone(), nation.clone()))
                .collect(),
            move_types: self
                .move_types
                .values()
                .map(|by| (by.id.clone(), by.clone()))
                .collect(),
            terrain: self
                .terrains
                .values()
                .map(|terrain| (terrain.id.clone(), terrain.clone()))
                .collect(),
            equipment: self
                .equipment
                .values()
                .map(|equipment| (equipment.id.clone(), equipment.clone()))
                .collect(),
        }
    }
}

#[cfg(test)]
pub(super) mod tests;
