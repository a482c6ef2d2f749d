//! A map: one tile code and one name a hex.

use super::{
    document::{Section, leading_integer},
    terrain::TerrainDb,
};
use crate::{
    domain::*,
    pack::{Problem, text::quote},
};
use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

pub fn read(root: Section, terrain: &TerrainDb) -> Result<Map, Problem> {
    let width = root.integer("width")?;
    let height = root.integer("height")?;
    let most = Grid::MAX_SIDE;
    let grid = Grid::new(width, height).ok_or_else(|| {
        root.problem(format!(
            "the map is {width}x{height}; each side must be 1 to {most}"
        ))
    })?;
    let codes = root.list("tiles");
    let names = root.list("names");
    let miscount = || {
        format!(
            "\"tiles\" has {} entries for {width}x{height} hexes",
            codes.len()
        )
    };
    if codes.len() < grid.area() {
        return Err(root.problem(miscount()));
    } else if codes.len() > grid.area() {
        root.warn(miscount());
    }

    let mut shared_names = BTreeMap::<&str, Arc<str>>::new();
    let mut unknown_symbols = BTreeSet::new();
    let map = Map::from_fn(grid, |hex| {
        let mut code = codes[grid.index(hex)].chars();
        let symbol = code.next().unwrap_or_default();
        let tile = terrain.tile(symbol).unwrap_or_else(|default| {
            unknown_symbols.insert(symbol);
            default
        });
        let name = names.get(grid.index(hex)).map(|name| name.trim());
        let name = name.filter(|&name| !name.is_empty() && name != tile.terrain.name);
        let inside = |at: u8, length: u8| at > 0 && at < length - 1;
        Tile {
            playable: inside(hex.col(), grid.width()) && inside(hex.row(), grid.height()),
            name: name.map(|name| {
                shared_names
                    .entry(name)
                    .or_insert_with(|| name.into())
                    .clone()
            }),
            picture: match code.as_str() {
                "?" => None,
                number => Some(leading_integer(number).try_into().unwrap_or_default()),
            },
            ..tile.clone()
        }
    });
    if !unknown_symbols.is_empty() {
        let symbols = quote(&String::from_iter(unknown_symbols));
        root.warn(format!(
            "the terrain characters {symbols} are unknown, and read as the first terrain"
        ));
    }
    Ok(map)
}

/// The hex that a section's `x` and `y` name; `None`, with a warning, if it is off the map.
pub fn position(section: Section, grid: Grid) -> Result<Option<Hex>, Problem> {
    let x = section.integer("x")?;
    let y = section.integer("y")?;
    let hex = grid.hex(x, y);
    if hex.is_none() {
        section.warn(format!(
            "{} at {x},{y} is off the map, and does not count",
            section.name()
        ));
    }
    Ok(hex)
}

/// The playable hexes among a section's `coordinates`, which are written `x,y`.
pub fn coordinates(section: Section, map: &Map) -> BTreeSet<Hex> {
    let items = section
        .list("coordinates")
        .iter()
        .filter(|item| !matches!(item.as_str(), "default" | "none"));
    let hexes = items.filter_map(|item| {
        let hex = item
            .split_once(',')
            .and_then(|(x, y)| map.grid().hex(leading_integer(x), leading_integer(y)));
        hex.filter(|&hex| map[hex].playable).or_else(|| {
            section.warn(format!(
                "{} is no playable hex, and does not count",
                quote(item)
            ));
            None
        })
    });
    hexes.collect()
}
