//! Which neighbours a road, river or ridge runs on to, given only the hexes it passes through.

use crate::domain::{Direction, Grid, Hex, HexMap};
use pathfinding::prelude::bfs_reach;

/// A set of a hex's sides, one bit each, clockwise from north.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct HexSides(u8);

impl HexSides {
    pub fn matching(test: impl Fn(Direction) -> bool) -> Self {
        let sides = Direction::CLOCKWISE.into_iter().filter(|&side| test(side));
        Self(sides.map(|side| 1 << side as u8).sum())
    }

    pub fn bits(self) -> u8 {
        self.0
    }

    pub fn count(self) -> u32 {
        self.0.count_ones()
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn has(self, side: Direction) -> bool {
        self.0 >> side as u8 & 1 == 1
    }

    pub fn iter(self) -> impl Iterator<Item = Direction> {
        Direction::CLOCKWISE
            .into_iter()
            .filter(move |&side| self.has(side))
    }

    pub fn add(&mut self, side: Direction) {
        self.0 |= 1 << side as u8;
    }

    /// In sixths of a circle, from `side` to the nearest of these; 3 when there are none.
    pub fn gap_to(self, side: Direction) -> u8 {
        let steps = self.iter().map(|own| (own as u8).abs_diff(side as u8));
        steps.map(|steps| steps.min(6 - steps)).min().unwrap_or(3)
    }
}

/// The sides by which a line leaves each hex.
pub type Links = HexMap<HexSides>;

/// Every pair of neighbouring members, once.
fn pairs(grid: Grid, member: &impl Fn(Hex) -> bool) -> Vec<(Hex, Direction, Hex)> {
    let onward = [Direction::NorthEast, Direction::SouthEast, Direction::South];
    let from = |hex| {
        onward
            .into_iter()
            .filter_map(move |side| Some((hex, side, grid.step(hex, side)?)))
    };
    grid.hexes()
        .filter(|&hex| member(hex))
        .flat_map(from)
        .filter(|pair| member(pair.2))
        .collect()
}

fn join(links: &mut Links, (from, side, to): (Hex, Direction, Hex)) {
    links[from].add(side);
    links[to].add(side.opposite());
}

fn reaches(links: &Links, from: Hex, to: Hex, steps: u8) -> bool {
    let mut onward = links[from]
        .iter()
        .filter_map(|side| links.grid().step(from, side));
    from == to || steps > 0 && onward.any(|next| reaches(links, next, to, steps - 1))
}

/// Joins all members that touch, but for links that would only close a little loop.
/// Lines prefer going through a `hub` to going past it.
pub fn network(grid: Grid, member: impl Fn(Hex) -> bool, hub: impl Fn(Hex) -> bool) -> Links {
    let company = |hex| grid.neighbours(hex).filter(|&next| member(next));
    let mut pairs = pairs(grid, &member);
    pairs.sort_by_cached_key(|&(from, _, to)| {
        let triangles = company(from)
            .filter(|third| third.distance(to) == 1)
            .count();
        (
            u8::from(!hub(from)) + u8::from(!hub(to)),
            triangles,
            company(from).count() + company(to).count(),
        )
    });
    let mut links = Links::filled(grid, HexSides::default());
    for &pair in &pairs {
        if !reaches(&links, pair.0, pair.2, 3) {
            join(&mut links, pair);
        }
    }
    // A slightly larger loop looks better than a line that stops just short of another.
    for pair @ (from, _, to) in pairs {
        let is_dead_end = |hex: Hex| links[hex].count() == 1 && !hub(hex);
        if (is_dead_end(from) || is_dead_end(to)) && !reaches(&links, from, to, 2) {
            join(&mut links, pair);
        }
    }
    links
}

/// Joins members into winding chains that never turn sharply, trying hexes in the order of `rank`.
pub fn chains(grid: Grid, member: impl Fn(Hex) -> bool, rank: impl Fn(Hex, Hex) -> u32) -> Links {
    let mut pairs = pairs(grid, &member);
    pairs.sort_by_cached_key(|&(from, _, to)| rank(from, to));
    let mut links = Links::filled(grid, HexSides::default());
    for pair @ (from, side, to) in pairs {
        let is_gentle = links[from].gap_to(side) > 1 && links[to].gap_to(side.opposite()) > 1;
        if is_gentle && !reaches(&links, from, to, 5) {
            join(&mut links, pair);
        }
    }
    links
}

/// Carries a line that would end in `hex` on through the straightest side that is a `way_out`.
pub fn run_out(links: &mut Links, hex: Hex, way_out: impl Fn(Direction) -> bool) {
    let sides = links[hex];
    let ways = HexSides::matching(way_out);
    let walls = HexSides::matching(|side| !ways.has(side));
    let onward = ways
        .iter()
        .filter(|&side| sides.count() < 2 && sides.gap_to(side) > 0);
    if let Some(side) = onward.max_by_key(|&side| (sides.gap_to(side), walls.gap_to(side))) {
        links[hex].add(side);
    }
}

/// For each member, the first hex of all those that it is connected to.
pub fn groups(grid: Grid, member: impl Fn(Hex) -> bool) -> HexMap<Option<Hex>> {
    let mut groups = HexMap::filled(grid, None);
    for first in grid.hexes().filter(|&hex| member(hex)) {
        if groups[first].is_none() {
            for hex in bfs_reach(first, |&hex| {
                grid.neighbours(hex).filter(|&next| member(next))
            }) {
                groups[hex] = Some(first);
            }
        }
    }
    groups
}
