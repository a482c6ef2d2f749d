//! Where the roads and rivers of a map run.

use super::links::{self, Links};
use crate::domain::{Direction, Hex, Map, TerrainKind};
use std::collections::BTreeMap;

pub fn is_town(kind: TerrainKind) -> bool {
    matches!(kind, TerrainKind::City | TerrainKind::Port)
}

pub fn roads(map: &Map) -> Links {
    let grid = map.grid();
    let town = |hex: Hex| is_town(map[hex].kind());
    let mut roads = links::network(grid, |hex| map[hex].road || town(hex), town);
    for hex in grid.hexes().filter(|&hex| map[hex].road) {
        links::run_out(&mut roads, hex, |side| grid.step(hex, side).is_none());
    }
    roads
}

pub fn rivers(map: &Map) -> Links {
    let grid = map.grid();
    let sea = |hex: Hex| map[hex].kind() == TerrainKind::Ocean;
    let river = |hex: Hex| map[hex].river && !sea(hex);
    let mut rivers = links::network(grid, river, |hex| map[hex].road);
    for hex in grid.hexes().filter(|&hex| river(hex)) {
        links::run_out(&mut rivers, hex, |side| {
            grid.step(hex, side).is_none_or(sea)
        });
    }
    // A river enters each water that it touches: at its end, or else where it is most joined.
    let courses = links::groups(grid, river);
    let waters = links::groups(grid, sea);
    let mut mouths: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for hex in grid.hexes().filter(|&hex| river(hex)) {
        for side in Direction::CLOCKWISE {
            if let Some(water) = grid.step(hex, side).and_then(|next| waters[next]) {
                mouths
                    .entry((courses[hex], water))
                    .or_default()
                    .push((hex, side));
            }
        }
    }
    for choices in mouths.into_values() {
        let merit = |&(hex, side): &(Hex, Direction)| {
            (
                rivers[hex].has(side),
                rivers[hex].count(),
                rivers[hex].gap_to(side),
            )
        };
        if let Some((hex, side)) = choices.into_iter().max_by_key(merit) {
            rivers[hex].add(side);
        }
    }
    rivers
}
