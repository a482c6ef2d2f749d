//! Whether each hex lies on grass or on sand.

use crate::domain::{Hex, HexMap, Map, TerrainKind};

/// `None` for a terrain that is found on either.
fn lies_on_sand(kind: TerrainKind) -> Option<bool> {
    use TerrainKind::*;
    match kind {
        Desert | RoughDesert => Some(true),
        Clear | Forest | Bocage => Some(false),
        Ocean | Port | Swamp | Rough | Mountain | City | Airfield | Fortification | Escarpment => {
            None
        }
    }
}

/// Towns, heights and the sea bed get the soil of the nearest terrain that has one of its own.
pub fn sand(map: &Map) -> HexMap<bool> {
    let grid = map.grid();
    let mut known = HexMap::from_fn(grid, |hex| lies_on_sand(map[hex].kind()));
    let mut unknown: Vec<Hex> = grid.hexes().filter(|&hex| known[hex].is_none()).collect();
    loop {
        let vote = |&hex: &Hex| {
            let votes = grid.neighbours(hex).filter_map(|next| known[next]);
            let lead = votes
                .map(|sand| if sand { 1 } else { -1 })
                .reduce(|a, b| a + b)?;
            Some((hex, lead >= 0))
        };
        let settled: Vec<_> = unknown.iter().filter_map(vote).collect();
        if settled.is_empty() {
            return HexMap::from_fn(grid, |hex| known[hex] == Some(true));
        }
        for (hex, sand) in settled {
            known[hex] = Some(sand);
        }
        unknown.retain(|&hex| known[hex].is_none());
    }
}

/// Desert country, where even the open ground is parched.
pub fn is_arid(map: &Map) -> bool {
    let count = |sand| {
        map.iter()
            .filter(|(_, tile)| lies_on_sand(tile.kind()) == Some(sand))
            .count()
    };
    count(true) * 12 > count(false)
}
