//! From rows of text to a map, and from positions to its hexes.

use super::{catalog::Vocabulary, document::Site, records::*};
use crate::{
    domain::*,
    pack::text::{fold, quote},
};
use std::collections::BTreeSet;

/// A map, and whether it is as its author meant it. Faulty hexes hold stand-ins.
pub struct Sketch {
    pub map: Map,
    pub is_sound: bool,
}

pub fn read(rows: &[String], vocabulary: &Vocabulary, site: &Site) -> Option<Sketch> {
    let widths: Vec<_> = rows
        .iter()
        .map(|row| row.split_whitespace().count())
        .collect();
    // The commonest width is taken as the right one, so that the odd row is the one blamed.
    let votes = |width: &&usize| widths.iter().filter(|other| other == width).count();
    let width = *widths.iter().rev().max_by_key(votes)?;
    let Some(grid) = Grid::new(width, rows.len()) else {
        let limit = Grid::MAX_SIDE;
        site.require(false, || {
            format!("rows have {width} hexes, and must have from 1 to the limit of {limit}")
        });
        return None;
    };
    let Some(filler) = vocabulary.catalog.terrain.values().next() else {
        site.error("the pack has no terrain");
        return None;
    };
    let (mut map, mut is_sound) = (Map::uniform(grid, filler.clone()), site.is_sound());
    for (row, text) in rows.iter().enumerate() {
        let site = site.item(row);
        is_sound &= widths[row] == width;
        site.require(widths[row] == width, || {
            format!(
                "this row has {} hexes, and others have {width}; put a space between hexes",
                widths[row]
            )
        });
        for (col, word) in text.split_whitespace().take(width).enumerate() {
            match tile(word, vocabulary) {
                Some(tile) => map[grid.hex(col, row)?] = tile,
                None => {
                    is_sound = false;
                    site.error(format!("column {col}: {}", misread(word, vocabulary)));
                }
            }
        }
    }
    Some(Sketch { map, is_sound })
}

/// `None` if the vocabulary lacks one of the map's terrains.
pub fn write(map: &Map, vocabulary: &Vocabulary) -> Option<Vec<String>> {
    let word = |(_, tile): (Hex, &Tile)| {
        let (symbol, _) = vocabulary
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

fn tile(word: &str, vocabulary: &Vocabulary) -> Option<Tile> {
    let (symbol, marks) = word.split_at(word.chars().next()?.len_utf8());
    let terrain = vocabulary
        .catalog
        .terrain
        .get(vocabulary.symbols.get(&fold(symbol))?)?;
    matches!(marks, "" | "=" | "~" | "+" | "=~" | "~=").then(|| Tile {
        road: marks.contains(['=', '+']),
        river: marks.contains(['~', '+']),
        ..Tile::plain(terrain.clone())
    })
}

fn misread(word: &str, vocabulary: &Vocabulary) -> String {
    let symbols: Vec<_> = vocabulary.symbols.keys().map(String::as_str).collect();
    format!(
        "unknown hex {}; write one of {} and then, if need be, = or ~ or +",
        quote(word),
        symbols.join(" ")
    )
}

impl Position {
    pub(super) fn on(self, grid: Grid, site: &Site) -> Option<Hex> {
        let [col, row] = self.0;
        let (hex, last_col, last_row) = (grid.hex(col, row), grid.width() - 1, grid.height() - 1);
        site.require(hex.is_some(), || {
            format!(
                "[{col}, {row}] is off the map, which runs from [0, 0] to [{last_col}, {last_row}]"
            )
        });
        hex.filter(|_| site.is_sound())
    }
}

impl From<Hex> for Position {
    fn from(hex: Hex) -> Self {
        Self([hex.col().into(), hex.row().into()])
    }
}

pub fn deployment(areas: &[Area], grid: Grid, side: &Site) -> BTreeSet<Hex> {
    let mut covered = HexMap::filled(grid, false);
    for (site, area) in side.each("deployment", areas) {
        let corners = match area {
            Area::Hex(at) => [at.on(grid, &site); 2],
            Area::Rectangle { from, to } => [
                from.on(grid, &site.key("from")),
                to.on(grid, &site.key("to")),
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
    grid.hexes().filter(|&hex| covered[hex]).collect()
}
