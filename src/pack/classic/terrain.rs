//! Movement types, terrains and what they cost, and the tiles that maps are made of.

use super::{
    layout,
    table::{Id, Lookup, Row, Table, Tables},
};
use crate::{domain::*, pack::text::quote};
use enum_map::EnumMap;
use std::{collections::BTreeMap, sync::Arc};
use strum::VariantArray;

/// By `MovementTypeId`.
const MOVE_TYPES: [(&str, Gait); 8] = [
    ("tracked", Gait::Tracks),
    ("half-tracked", Gait::Tracks),
    ("wheeled", Gait::Wheels),
    ("foot", Gait::Feet),
    ("towed", Gait::Towed),
    ("air", Gait::Wings),
    ("water", Gait::Hull),
    ("all-terrain", Gait::Wheels),
];

/// The cost that takes all movement, and the initiative cap that is none.
const UNLIMITED: u8 = 99;

pub fn move_types(tables: &Tables) -> Lookup<Arc<MoveType>> {
    let costs = tables.read(&layout::ROAD_COST);
    let rows = costs.grouped("MovementTypeId");
    tables.read(&layout::MOVE_TYPE).by_id(|number, row| {
        let (id, gait) = match nth(&MOVE_TYPES, number) {
            Some((id, gait)) => (id.into(), gait),
            None if row.flag("IsMotorized") => (number.to_string(), Gait::Wheels),
            None => (number.to_string(), Gait::Feet),
        };
        let rows = rows.get(&number).map_or(&[][..], Vec::as_slice);
        let rows = by_ground(&costs, rows, &format!("MovementTypeId {number}"));
        Some(Arc::new(MoveType {
            id: MoveTypeId::new(id),
            name: match gait {
                // The table calls it "None".
                Gait::Towed => "Towed".into(),
                _ => row.text("MovementTypeDescription"),
            },
            gait,
            road: rows.map(|_, row| cost(row, "RoadPoints")),
            river: rows.map(|_, row| cost(row, "RiverPoints")),
        }))
    })
}

pub fn terrains(tables: &Tables, move_types: &Lookup<Arc<MoveType>>) -> Lookup<Arc<Terrain>> {
    let costs = tables.read(&layout::MOVE_COST);
    let mut rows = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
    for row in costs.rows() {
        if let Some(terrain) = row.id("TerrainTypeId")
            && let Some(by) = row.follow("MovementTypeId", move_types)
        {
            rows.entry(terrain)
                .or_default()
                .entry(&by.id)
                .or_default()
                .push(row);
        }
    }
    let terrains = tables.read(&layout::TERRAIN_TYPE).by_id(|number, row| {
        let name = row.text("TerrainTypeDescription");
        let (id, kind) = match nth(TerrainKind::VARIANTS, number) {
            Some(kind) => (kind.to_string(), kind),
            None => {
                row.warn(format!(
                    "{} has its own costs, but is fought over as clear",
                    quote(&name)
                ));
                (number.to_string(), TerrainKind::Clear)
            }
        };
        let rows = rows.get(&number).into_iter().flatten();
        let costs = rows.map(|(&by, rows)| {
            let rows = by_ground(&costs, rows, &format!("{by} movement in {id}"));
            (by.clone(), rows.map(|_, row| cost(row, "MovementPoints")))
        });
        Some(Arc::new(Terrain {
            costs: costs.collect(),
            id: TerrainId::new(&id),
            name,
            kind,
            initiative_cap: Some(row.byte("InitiativeCap")).filter(|&cap| cap < UNLIMITED),
        }))
    });
    for row in costs.rows() {
        row.follow("TerrainTypeId", &terrains);
    }
    terrains
}

/// By `TerrainId`, which is also the cell in the terrain sheets.
pub fn tiles(tables: &Tables, terrains: &Lookup<Arc<Terrain>>) -> Lookup<Tile> {
    tables.read(&layout::TERRAIN).by_id(|number, row| {
        Some(Tile {
            road: row.flag("RoadInd"),
            river: row.flag("RiverInd"),
            picture: number.try_into().ok(),
            ..Tile::plain(row.follow("TerrainTypeId", terrains)?.clone())
        })
    })
}

fn nth<T: Copy>(list: &[T], number: Id) -> Option<T> {
    list.get(usize::try_from(number).ok()?).copied()
}

/// The one row that each ground condition should have among `rows`.
fn by_ground<'a>(table: &Table, rows: &[Row<'a>], what: &str) -> EnumMap<Ground, Option<Row<'a>>> {
    let mut found = EnumMap::<Ground, Option<Row>>::default();
    for &row in rows {
        if let Some(ground) = row.pick("TerrainConditionId", Ground::VARIANTS)
            && found[ground].replace(row).is_some()
        {
            row.error(format!("a second cost for {what} on {ground} ground"));
        }
    }
    for (ground, _) in found.iter().filter(|(_, row)| row.is_none()) {
        table.warn(format!(
            "no cost for {what} on {ground} ground, so it is barred"
        ));
    }
    found
}

fn cost(row: Option<Row>, column: &str) -> EntryCost {
    let points = row.and_then(|row| row.within(column, -1..=i16::from(UNLIMITED)));
    match points.map(u8::try_from) {
        Some(Ok(UNLIMITED)) => EntryCost::All,
        Some(Ok(points)) => EntryCost::Points(MovePoints(points)),
        _ => EntryCost::Barred,
    }
}
