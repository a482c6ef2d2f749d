//! From rows of text to a map, and from positions to its hexes.

use super::{catalog::Definitions, document::Field, records::*};
use crate::{
    domain::*,
    pack::text::{fold, quote},
};
use std::collections::BTreeSet;

/// A map, and whether it is as its author meant it. Faulty hexes hold placeholders.
pub struct ParsedMap {
    pub map: Map,
    pub is_valid: bool,
}

pub fn read(rows: &[String], definitions: &Definitions, field: &Field) -> Option<ParsedMap> {
    let widths: Vec<_> = rows
        .iter()
        .map(|row| row.split_whitespace().count())
        .collect();
    // The commonest width is taken as the right one, so that the odd row is the one blamed.
    let votes = |width: &&usize| widths.iter().filter(|other| other == width).count();
    let width = *widths.iter().rev().max_by_key(votes)?;
    let Some(grid) = Grid::new(width, rows.len()) else {
        let limit = Grid::MAX_SIDE;
        field.require(false, || {
            format!("rows have {width} hexes, and must have from 1 to the limit of {limit}")
        });
        return None;
    };
    let Some(default_terrain) = definitions.catalog.terrain.values().next() else {
        field.error("the pack has no terrain");
        return None;
    };
    let mut map = Map::uniform(grid, default_terrain.clone());
    let mut is_valid = field.is_valid();
    for (row, text) in rows.iter().enumerate() {
        let field = field.item(row);
        is_valid &= widths[row] == width;
        field.require(widths[row] == width, || {
            format!(
                "this row has {} hexes, and others have {width}; put a space between hexes",
                widths[row]
            )
        });
        for (col, word) in text.split_whitespace().take(width).enumerate() {
            match tile(word, definitions) {
                Some(tile) => map[grid.hex(col, row)?] = tile,
                None => {
                    is_valid = false;
                    field.error(format!("column {col}: {}", unknown_hex(word, definitions)));
                }
            }
        }
    }
    Some(ParsedMap { map, is_valid })
}

/// `None` if the definitions lack one of the map's terrains.
pub fn write(map: &Map, definitions: &Definitions) -> Option<Vec<String>> {
    let word = |(_, tile): (Hex, &Tile)| {
        let (symbol, _) = definitions
            .symbols
            .iter()
            .find(|(_, id)| **id == tile.terrain.id)?;
        let mark = match (tile.road, tile.river) {
            (true, true) => '+',
            (true, false) => '=',
            (false, true) => '~',
            (false, false) => ' ',
        };
        Some(format!("{symbol}{mark}"))
    };
    let words: Vec<_> = map.iter().map(word).collect::<Option<_>>()?;
    Some(
        words
            .chunks(map.grid().width().into())
            .map(|row| row.join(" "))
            .collect(),
    )
}

fn tile(word: &str, definitions: &Definitions) -> Option<Tile> {
    let (symbol, marks) = word.split_at(word.chars().next()?.len_utf8());
    let terrain = definitions
        .catalog
        .terrain
        .get(definitions.symbols.get(&fold(symbol))?)?;
    matches!(marks, "" | "=" | "~" | "+" | "=~" | "~=").then(|| Tile {
        road: marks.contains(['=', '+']),
        river: marks.contains(['~', '+']),
        ..Tile::plain(terrain.clone())
    })
}

fn unknown_hex(word: &str, definitions: &Definitions) -> String {
    let symbols: Vec<_> = definitions.symbols.keys().map(String::as_str).collect();
    format!(
        "unknown hex {}; write one of {} and then, if need be, = or ~ or +",
        quote(word),
        symbols.join(" ")
    )
}

impl Position {
    pub(super) fn on(self, grid: Grid, field: &Field) -> Option<Hex> {
        let [col, row] = self.0;
        let hex = grid.hex(col, row);
        let last_col = grid.width() - 1;
        let last_row = grid.height() - 1;
        field.require(hex.is_some(), || {
            format!(
                "[{col}, {row}] is off the map, which runs from [0, 0] to [{last_col}, {last_row}]"
            )
        });
        hex.filter(|_| field.is_valid())
    }
}

impl From<Hex> for Position {
    fn from(hex: Hex) -> Self {
        Self([hex.col().into(), hex.row().into()])
    }
}

/// The hexes that they cover, or none if that is more than `limit`.
pub fn areas(areas: &[Area], grid: Grid, limit: usize, list: &Field) -> BTreeSet<Hex> {
    let mut covered = HexMap::filled(grid, false);
    for (index, area) in areas.iter().enumerate() {
        let field = list.item(index);
        let corners = match area {
            Area::Hex(at) => [at.on(grid, &field); 2],
            Area::Rectangle { from, to } => [
                from.on(grid, &field.key("from")),
                to.on(grid, &field.key("to")),
            ],
        };
        let [Some(from), Some(to)] = corners else {
            continue;
        };
        let between = |a: u8, b: u8| a.min(b)..=a.max(b);
        for row in between(from.row(), to.row()) {
            let hexes = between(from.col(), to.col()).filter_map(|col| grid.hex(col, row));
            hexes.for_each(|hex| covered[hex] = true);
        }
    }
    let hexes = grid.hexes().filter(|&hex| covered[hex]);
    let count = hexes.clone().count();
    if count > limit {
        list.error(format!(
            "it covers {count} hexes, over the limit of {limit}"
        ));
        return BTreeSet::new();
    }
    hexes.collect()
}
