//! Roads between neighbouring towns, with bridges where they must cross.

use super::{Dice, region::Region, towns::TownSite};
use crate::domain::{Hex, HexMap, TerrainKind};
use pathfinding::prelude::astar;
use rand::RngExt;

const ALONG_A_ROAD: u32 = 4;

pub fn build(region: &mut Region, towns: &[TownSite], dice: &mut Dice) {
    let front = region.front;
    let grid = region.grid();
    let hexes: Vec<_> = towns.iter().map(|town| town.hex).collect();
    // Two towns are joined unless a third is nearer to both. That always leaves one network.
    let mut links = Vec::new();
    for (index, &from) in hexes.iter().enumerate() {
        let is_direct = |&&to: &&Hex| {
            hexes
                .iter()
                .all(|via| via.distance(from).max(via.distance(to)) >= from.distance(to))
        };
        links.extend(
            hexes[..index]
                .iter()
                .filter(is_direct)
                .map(|&to| (from, to)),
        );
    }
    links.sort_by_key(|(from, to)| from.distance(*to));
    for edge in [0.0, 1.0] {
        let exits = region
            .hexes(|plot| !plot.is_sea() && !plot.river)
            .filter(|&hex| front.depth(hex) == edge);
        let ways = exits.flat_map(|exit| hexes.iter().map(move |&town| (town, exit)));
        links.extend(ways.min_by_key(|(town, exit)| town.distance(*exit)));
    }
    let bends = HexMap::from_fn(grid, |_| dice.random_range(0..4));
    for (from, to) in links {
        let survey = &*region;
        let steps = |&here: &Hex| {
            let bends = &bends;
            grid.neighbours(here)
                .filter_map(move |next| Some((next, cost(survey, here, next)? + bends[next])))
        };
        let way = astar(
            &from,
            steps,
            |hex| u32::from(hex.distance(to)) * ALONG_A_ROAD,
            |&hex| hex == to,
        );
        for hex in way.into_iter().flat_map(|(way, _)| way) {
            region.plots[hex].road = true;
        }
    }
}

fn cost(region: &Region, from: Hex, to: Hex) -> Option<u32> {
    let here = region.plots[from];
    let there = region.plots[to];
    if there.road {
        return Some(ALONG_A_ROAD);
    }
    let going = match there.kind {
        TerrainKind::Ocean => return None,
        _ if there.river && here.river => 200,
        _ if there.river => 40,
        TerrainKind::Mountain | TerrainKind::Escarpment => 50,
        TerrainKind::Swamp => 35,
        TerrainKind::Rough | TerrainKind::RoughDesert | TerrainKind::Forest => 17,
        _ => 10,
    };
    // Roads that lay side by side would be drawn as a ladder.
    let beside = region
        .grid()
        .neighbours(to)
        .filter(|&near| region.plots[near].road)
        .count() as u32;
    Some(going + beside * beside * 8)
}
