//! From records to nations and terrain.

use super::{Reader, document::Field, equipment, pictures, records::*};
use crate::{domain::*, pack::text::fold};
use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

/// What a pack's scenarios are written in terms of.
#[derive(Clone, Default)]
pub struct Definitions {
    pub catalog: Arc<Catalog>,
    pub symbols: BTreeMap<String, TerrainId>,
}

impl Definitions {
    /// Adds the pack's own files to `base`, replacing whatever has the same id.
    /// `None` if a file could not be read, when every id in it would be reported as unknown.
    pub fn read(reader: &Reader, base: Option<&Self>) -> Option<Self> {
        let Self {
            catalog,
            mut symbols,
        } = base.cloned().unwrap_or_default();
        let mut catalog = Arc::unwrap_or_clone(catalog);
        let mut is_complete = true;
        let is_needed = |file| base.is_none() || reader.folder.has(file);
        if is_needed("nations.json") {
            is_complete &= read_nations(reader, &mut catalog).is_some();
        }
        if is_needed("terrain.json") {
            is_complete &= read_terrain(reader, &mut catalog, &mut symbols).is_some();
        }
        is_complete &= equipment::read(reader, &mut catalog, is_complete);
        let catalog = Arc::new(catalog);
        is_complete.then_some(Self { catalog, symbols })
    }
}

fn read_nations(reader: &Reader, catalog: &mut Catalog) -> Option<()> {
    let (file, document) = reader.read::<NationsFile>("nations.json")?;
    let mut ids = BTreeSet::new();
    for (field, record) in document.root().each("nations", file.nations) {
        let nation = Nation {
            id: NationId::new(&record.id),
            name: record.name.0,
            flag: pictures::icon(record.flag, &record.id, "flags", reader, &field.key("flag")),
        };
        if field.key("id").is_first_use(&record.id, &mut ids) {
            catalog.nations.insert(nation.id.clone(), nation.into());
        }
    }
    Some(())
}

fn read_terrain(
    reader: &Reader,
    catalog: &mut Catalog,
    symbols: &mut BTreeMap<String, TerrainId>,
) -> Option<()> {
    let (file, document) = reader.read::<TerrainFile>("terrain.json")?;
    let mut ids = BTreeSet::new();
    for (field, record) in document.root().each("movement", file.movement) {
        if field.key("id").is_first_use(&record.id, &mut ids) {
            let by = MoveType {
                id: MoveTypeId::new(&record.id),
                name: record.name.0,
                gait: record.gait.0,
                road: by_ground(record.road),
                river: by_ground(record.river),
            };
            catalog.move_types.insert(by.id.clone(), by.into());
        }
    }
    symbols.retain(|_, id| {
        file.terrain
            .iter()
            .all(|record| record.id.as_ref() != id.as_str())
    });
    let mut ids = BTreeSet::new();
    for (field, record) in document.root().each("terrain", file.terrain) {
        if field.key("id").is_first_use(&record.id, &mut ids) {
            let symbol = fold(&record.symbol);
            let terrain = terrain(record, catalog, &field);
            if let Some(other) = symbols.insert(symbol.clone(), terrain.id.clone()) {
                field
                    .key("symbol")
                    .error(format!("\"{symbol}\" already stands for \"{other}\""));
            }
            catalog.terrain.insert(terrain.id.clone(), terrain.into());
        }
    }
    Some(())
}

fn terrain(record: TerrainRecord, catalog: &Catalog, field: &Field) -> Terrain {
    let is_mark = record.symbol.contains(['=', '~', '+']);
    field.key("symbol").require(!is_mark, || {
        "=, ~ and + stand for roads, rivers and bridges".into()
    });
    let costs = record.costs.into_iter().filter_map(|(id, costs)| {
        let by = field.key("costs").key(id.as_ref()).look_up(
            "movement type",
            id,
            &catalog.move_types,
        )?;
        Some((by.id.clone(), by_ground(costs)))
    });
    Terrain {
        id: TerrainId::new(record.id),
        name: record.name.0,
        kind: record.kind.0,
        initiative_cap: record.initiative_cap,
        costs: costs.collect(),
    }
}

fn by_ground(costs: [Cost; 3]) -> CostByGround {
    CostByGround::from_array(costs.map(|cost| match cost {
        Cost::Points(points) => EntryCost::Points(MovePoints(points)),
        Cost::Word(Named(CostWord::All)) => EntryCost::All,
        Cost::Word(Named(CostWord::Barred)) => EntryCost::Barred,
    }))
}
