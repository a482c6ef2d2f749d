//! A scenario's map, from one row a hex.

use super::{
    Definitions,
    equipment::{UNOWNED, side},
    table::{ById, Row},
};
use crate::{domain::*, pack::limits};
use std::collections::BTreeSet;

pub struct ScenarioMap {
    pub map: Map,
    pub places: Vec<Place>,
    pub deployment: PerSide<BTreeSet<Hex>>,
    /// By `ScenarioTileId`.
    pub hexes: ById<Hex>,
}

/// `rows` are the tiles of `scenario`.
pub fn read(scenario: Row, rows: &[Row], definitions: &Definitions) -> Option<ScenarioMap> {
    let position = |row: &Row| {
        let [col, line] =
            ["ColumnNumber", "RowNumber"].map(|column| row.within(column, 0..=Grid::MAX_SIDE - 1));
        Some((col?, line?))
    };
    let positions: Vec<_> = rows.iter().map(position).collect();
    let positions: Vec<_> = positions.into_iter().collect::<Option<_>>()?;
    let width = positions.iter().map(|&(col, _)| col).max()? + 1;
    let grid = Grid::new(width, positions.iter().map(|&(_, line)| line).max()? + 1)?;

    let mut by_hex = HexMap::filled(grid, None);
    for (&row, (col, line)) in rows.iter().zip(positions) {
        let hex = grid.hex(col, line)?;
        if by_hex[hex].replace(row).is_some() {
            row.error(format!("its scenario already has a tile at {hex}"));
        }
    }
    if let Some((gap, _)) = by_hex.iter().find(|(_, row)| row.is_none()) {
        let width = grid.width();
        let height = grid.height();
        scenario.error(format!(
            "its {width}x{height} map in Scenario_Tile.json has no tile at {gap}"
        ));
        return None;
    }

    let mut tiles = Vec::new();
    let mut places = Vec::new();
    let mut hexes = ById::new();
    let mut deployment = PerSide::<BTreeSet<_>>::default();
    for (hex, row) in by_hex.iter().filter_map(|(hex, row)| Some((hex, (*row)?))) {
        let Some(tile) = tile(row, definitions) else {
            continue;
        };
        if let Some(id) = row.id("ScenarioTileId")
            && let Some(other) = hexes.insert(id, hex)
        {
            row.error(format!("the tile at {other} has the same id"));
        }
        if row.flag("DeployTileInd") {
            deployment[side(row).unwrap_or(Side::First)].insert(hex);
        }
        places.extend(place(hex, tile.kind(), row, definitions));
        tiles.push(tile);
    }
    if places.len() > limits::PLACES {
        scenario.error(format!(
            "its map has more places than the limit of {}",
            limits::PLACES
        ));
    }
    Some(ScenarioMap {
        map: Map::from_rows(grid, tiles)?,
        places,
        deployment,
        hexes,
    })
}

fn tile(row: Row, definitions: &Definitions) -> Option<Tile> {
    let tile = row.follow("TerrainId", &definitions.tiles)?;
    let name = row
        .id("TileNameId")
        .and_then(|id| definitions.tile_names.get(id));
    // Most hexes are named after their terrain, which is no name to put on a map.
    let is_generic = |name: &str| {
        let terrains = definitions
            .terrains
            .values()
            .map(|terrain| terrain.name.as_str());
        terrains
            .chain(["", "coast", "river"])
            .any(|generic| generic.eq_ignore_ascii_case(name))
    };
    Some(Tile {
        name: name.filter(|name| !is_generic(name)).cloned(),
        ..tile.clone()
    })
}

fn place(hex: Hex, kind: TerrainKind, row: Row, definitions: &Definitions) -> Option<Place> {
    let nation = row.id("NationId")?;
    let owner = definitions
        .nations
        .get(nation)
        .map(|aligned| aligned.nation.clone());
    if owner.is_none() && nation != UNOWNED {
        row.warn(format!(
            "NationId {nation} is not in Nation.json, so the hex starts neutral"
        ));
    }
    let objective = row.flag("VictoryTileInd");
    let supply = row.flag("SupplyTileInd");
    let is_town = matches!(
        kind,
        TerrainKind::City | TerrainKind::Port | TerrainKind::Airfield
    );
    (nation != UNOWNED || objective || supply || is_town).then_some(Place {
        hex,
        owner,
        objective,
        supply,
    })
}
