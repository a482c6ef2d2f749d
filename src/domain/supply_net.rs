//! The ground over which supply can run, and where each side's starts.

use super::{
    Arrival, Element, Hex, HexMap, Lift, PerSide, Place, Scenario, Side, TerrainKind, Tile,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SupplyNet {
    pub passable: HexMap<bool>,
    /// One that is a town counts only while the side holds it.
    pub sources: PerSide<Vec<Hex>>,
}

impl SupplyNet {
    /// A side for which the scenario names no sources gets some that suit its position.
    pub fn of(scenario: &Scenario) -> Self {
        let map = &scenario.map;
        let passable = HexMap::from_fn(map.grid(), |hex| carries_supply(&map[hex]));
        let sources = PerSide::from_fn(|side| {
            let named = &scenario.armies[side].supply_sources;
            if named.is_empty() {
                natural_sources(scenario, side, &passable)
            } else {
                named.iter().copied().collect()
            }
        });
        Self { passable, sources }
    }
}

fn carries_supply(tile: &Tile) -> bool {
    let is_barrier = matches!(tile.kind(), TerrainKind::Ocean | TerrainKind::Escarpment);
    tile.playable && (tile.road || !is_barrier)
}

/// Its own edges of the map and all ports; shores if it has shipping, and airfields if it flies
/// troops. A part of its army or a town that none of these could reach supplies itself.
fn natural_sources(scenario: &Scenario, side: Side, passable: &HexMap<bool>) -> Vec<Hex> {
    let map = &scenario.map;
    let grid = map.grid();
    let army = &scenario.armies[side];
    let own = homeland(scenario, side);
    let hostile = homeland(scenario, side.enemy());
    let distance = |hex: Hex, land: &[Hex]| {
        let distances = land.iter().map(|home| home.distance(hex));
        distances.min().unwrap_or(u16::MAX)
    };
    let goes_by = |lift: Lift| {
        let mut carriers = army.units.iter().filter_map(|unit| unit.aboard.as_ref());
        let flies = lift == Lift::Air;
        army.pools[lift].is_some()
            || carriers.any(|carrier| (carrier.element() == Element::Air) == flies)
    };
    let ships = goes_by(Lift::Sea);
    let flies = goes_by(Lift::Air);
    let is_source = |&hex: &Hex| {
        let around = grid.neighbours(hex).map(|near| &map[near]);
        let is_edge = grid.is_edge(hex) || around.clone().any(|tile| !tile.playable);
        let is_shore = around.clone().any(|tile| tile.kind() == TerrainKind::Ocean);
        let kind = map[hex].kind();
        kind == TerrainKind::Port
            || flies && kind == TerrainKind::Airfield
            || ships && is_shore
            || is_edge && distance(hex, &own) < distance(hex, &hostile)
    };
    let land = grid.hexes().filter(|&hex| passable[hex]);
    let mut sources: Vec<_> = land.filter(is_source).collect();

    let is_foreign = |place: &&Place| scenario.holder(place) != Some(side);
    let mut unheld = HexMap::filled(grid, false);
    let foreign = scenario.places.iter().filter(is_foreign);
    foreign.for_each(|place| unheld[place.hex] = true);
    let working = sources.iter().copied().filter(|&hex| !unheld[hex]);
    let mut reached = passable.clone().connected_to(working);
    for hex in own.into_iter().chain(starting_hexes(scenario, side)) {
        if passable[hex] && !reached[hex] && !unheld[hex] {
            sources.push(hex);
            let island = passable.clone().connected_to([hex]);
            grid.hexes().for_each(|hex| reached[hex] |= island[hex]);
        }
    }
    sources
}

/// Its towns, which are no secret, or its land units if it has none.
fn homeland(scenario: &Scenario, side: Side) -> Vec<Hex> {
    let places = scenario.places.iter();
    let held = places.filter(|place| scenario.holder(place) == Some(side));
    let towns: Vec<_> = held.map(|place| place.hex).collect();
    if towns.is_empty() {
        starting_hexes(scenario, side).collect()
    } else {
        towns
    }
}

fn starting_hexes(scenario: &Scenario, side: Side) -> impl Iterator<Item = Hex> {
    let units = scenario.armies[side].units.iter();
    units.filter_map(|unit| match unit.arrival {
        Arrival::Present(hex) if unit.vehicle().element() == Element::Land => Some(hex),
        _ => None,
    })
}
