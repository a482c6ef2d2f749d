//! Rivers, which run downhill until they meet another, the sea or the edge of the map.

use super::{Dice, front::Front, noise};
use crate::domain::{Hex, HexMap};
use rand::{RngExt, seq::SliceRandom};
use std::{cmp::Reverse, collections::BinaryHeap, iter};

const SHORTEST: usize = 5;

/// With `divides`, the first river runs from flank to flank, whatever the `count`.
pub fn trace(
    front: Front,
    sea: &HexMap<bool>,
    height: &HexMap<f32>,
    divides: bool,
    count: usize,
    dice: &mut Dice,
) -> Option<Vec<Vec<Hex>>> {
    let grid = front.grid;
    let land = || grid.hexes().filter(|&hex| !sea[hex]);
    // Without a sea, the land drains over its lower flank.
    let has_sea = land().count() < grid.area();
    let outlets = grid.hexes().filter(|&hex| {
        if has_sea {
            sea[hex]
        } else {
            front.breadth(hex) == 0.0
        }
    });
    let downstream = drainage(height, outlets, dice);
    let course = |source| {
        iter::successors(Some(source), |&hex| downstream[hex]).take_while(|&hex| !sea[hex])
    };

    let mut rivers: Vec<Vec<Hex>> = Vec::new();
    if divides {
        let upper_flank = land().filter(|&hex| front.breadth(hex) == 1.0);
        let source = upper_flank.min_by(|&a, &b| height[a].total_cmp(&height[b]))?;
        rivers.push(course(source).collect());
    }
    let rank = noise::ranks(height, land());
    let mut sources: Vec<_> = land()
        .filter(|&hex| rank[hex] > 0.55 || grid.is_edge(hex))
        .collect();
    sources.shuffle(dice);
    let mut is_river = HexMap::filled(grid, false);
    rivers
        .iter()
        .flatten()
        .for_each(|&hex| is_river[hex] = true);
    for source in sources {
        if rivers.len() >= count {
            break;
        }
        let touching = |hex| grid.within(hex, 1).filter(|&near| is_river[near]).count();
        let mut river = Vec::new();
        for hex in course(source) {
            river.push(hex);
            if touching(hex) > 0 || river.len() > 1 && grid.is_edge(hex) {
                break;
            }
        }
        // A mouth that touched two hexes of another river would make a loop.
        let is_apart = grid.within(source, 3).all(|near| !is_river[near]);
        if river.len() >= SHORTEST
            && is_apart
            && river.last().is_some_and(|&mouth| touching(mouth) <= 1)
        {
            river.iter().for_each(|&hex| is_river[hex] = true);
            rivers.push(river);
        }
    }
    Some(rivers)
}

/// Where water goes from each hex, found by flooding upwards from the `outlets`.
/// A hollow is left by the lowest point of its rim.
fn drainage(
    height: &HexMap<f32>,
    outlets: impl Iterator<Item = Hex>,
    dice: &mut Dice,
) -> HexMap<Option<Hex>> {
    let grid = height.grid();
    // The unevenness makes rivers wind, and the raised border keeps them from running along it.
    let level = HexMap::from_fn(grid, |hex| {
        (height[hex] * 1000.0) as i32
            + dice.random_range(0..120)
            + 2000 * i32::from(grid.is_edge(hex))
    });
    let mut downstream = HexMap::filled(grid, None);
    let mut flooded = HexMap::filled(grid, false);
    let mut shore: BinaryHeap<_> = outlets
        .map(|hex| Reverse(((height[hex] * 1000.0) as i32, hex)))
        .collect();
    shore
        .iter()
        .for_each(|&Reverse((_, hex))| flooded[hex] = true);
    while let Some(Reverse((_, hex))) = shore.pop() {
        for near in grid.neighbours(hex) {
            if !std::mem::replace(&mut flooded[near], true) {
                downstream[near] = Some(hex);
                shore.push(Reverse((level[near], near)));
            }
        }
    }
    downstream
}
