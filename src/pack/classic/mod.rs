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
use equipment::Power;
use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};
use table::{Made, Tables};

/// What scenarios refer to by number.
struct Parts {
    powers: Made<Power>,
    move_types: Made<Arc<MoveType>>,
    terrains: Made<Arc<Terrain>>,
    tiles: Made<Tile>,
    equipment: Made<Arc<Equipment>>,
    tile_names: Made<Arc<str>>,
    side_names: Made<String>,
}

pub fn recognises(folder: &Folder) -> bool {
    !location::table_folders(folder).is_empty()
}

pub fn load(folder: &Folder, source: &PackSource) -> Result<Pack, PackError> {
    let location = location::find(folder, source)?;
    let tables = Tables {
        folder,
        directory: &location.tables,
        report: Default::default(),
    };
    let parts = Parts::read(&tables);
    let catalog = Arc::new(parts.catalog());
    let scenarios = scenario::read(&tables, &parts, &catalog);
    let campaigns = campaign::read(&tables, &scenarios);
    let mut report = tables.report.into_inner();
    let art = Arc::new(art::ClassicArt::new(
        &location,
        parts.allied_icons(),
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

impl Parts {
    fn read(tables: &Tables) -> Self {
        let powers = equipment::powers(tables);
        let move_types = terrain::move_types(tables);
        let terrains = terrain::terrains(tables, &move_types);
        Self {
            tiles: terrain::tiles(tables, &terrains),
            equipment: equipment::equipment(tables, &move_types, &powers),
            tile_names: tables
                .read(&layout::TILE_NAME)
                .by_id(|_, row| Some(row.text("TileDescription").into())),
            side_names: tables
                .read(&layout::SIDE)
                .by_id(|_, row| Some(row.text("SideDescription"))),
            powers,
            move_types,
            terrains,
        }
    }

    /// Those mostly of Allied equipment, which the sheet draws facing left.
    fn allied_icons(&self) -> BTreeSet<IconId> {
        let allies = self
            .powers
            .values()
            .filter(|it| it.side == Some(Side::Second));
        let allies: BTreeSet<_> = allies.map(|it| &it.nation.id).collect();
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
        let nations = self.powers.values().map(|power| &power.nation);
        Catalog {
            nations: nations.map(|it| (it.id.clone(), it.clone())).collect(),
            move_types: self
                .move_types
                .values()
                .map(|it| (it.id.clone(), it.clone()))
                .collect(),
            terrain: self
                .terrains
                .values()
                .map(|it| (it.id.clone(), it.clone()))
                .collect(),
            equipment: self
                .equipment
                .values()
                .map(|it| (it.id.clone(), it.clone()))
                .collect(),
        }
    }
}

#[cfg(test)]
mod tests;
