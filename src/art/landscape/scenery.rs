//! What each hex shows in each layer, chosen from its neighbours.

use super::links::{self, Links, Sides};
use super::sheets::{Motif, Sheet};
use super::soil;
use super::ways::{is_town, rivers, roads};
use crate::domain::{Direction, Hex, HexMap, Map, TerrainKind, Tile};

/// A hex's motifs in one layer, from the bottom up.
pub type Stack = Vec<Motif>;

/// A number that looks random but is fixed for each place.
pub fn roll(col: u8, row: u8, salt: u8) -> u32 {
    let bits = u32::from_le_bytes([col, row, salt, 1]).wrapping_mul(0x9e37_79b1);
    let bits = (bits ^ bits >> 15).wrapping_mul(0x85eb_ca77);
    (bits ^ bits >> 13).wrapping_mul(0xc2b2_ae3d) >> 16
}

pub struct Scenery<'a> {
    map: &'a Map,
    is_arid: bool,
    pub sand: HexMap<bool>,
    pub roads: Links,
    pub rivers: Links,
    /// Of mountains, escarpments and fortifications, each to its own kind.
    pub chains: [Links; 3],
}

fn is_crossed(tile: &Tile) -> bool {
    tile.road || tile.river
}

impl<'a> Scenery<'a> {
    pub const LAYERS: [fn(&Self, Hex) -> Stack; 5] = [
        Self::soil,
        Self::cover,
        Self::coast,
        Self::water,
        Self::works,
    ];

    pub fn of(map: &'a Map) -> Self {
        let rank = |a: Hex, b: Hex| roll(a.col(), a.row(), b.col() ^ b.row());
        let chained = [
            TerrainKind::Mountain,
            TerrainKind::Escarpment,
            TerrainKind::Fortification,
        ];
        Self {
            map,
            is_arid: soil::is_arid(map),
            sand: soil::sand(map),
            roads: roads(map),
            rivers: rivers(map),
            chains: chained.map(|kind| {
                links::chains(
                    map.grid(),
                    |hex| {
                        map[hex].kind() == kind
                            && (kind == TerrainKind::Fortification || !is_crossed(&map[hex]))
                    },
                    rank,
                )
            }),
        }
    }

    fn is_sea(&self, hex: Hex) -> bool {
        self.map[hex].kind() == TerrainKind::Ocean
    }

    /// The sides whose neighbours pass `test`. Off the map, the nearest hex on it stands in.
    fn around(&self, hex: Hex, test: impl Fn(Hex) -> bool) -> Sides {
        use Direction::*;
        let grid = self.map.grid();
        Sides::matching(|side| {
            let col = i32::from(hex.col());
            let row = i32::from(hex.row());
            let lower = row + col % 2;
            let (col, row) = match side {
                North => (col, row - 1),
                South => (col, row + 1),
                NorthEast | NorthWest => (col + if side == NorthEast { 1 } else { -1 }, lower - 1),
                SouthEast | SouthWest => (col + if side == SouthEast { 1 } else { -1 }, lower),
            };
            let within = |value: i32, size: u8| value.clamp(0, i32::from(size) - 1);
            grid.hex(within(col, grid.width()), within(row, grid.height()))
                .is_some_and(&test)
        })
    }

    fn is_barren(&self, hex: Hex) -> bool {
        self.is_arid || self.sand[hex]
    }

    fn shores(&self, hex: Hex) -> Sides {
        self.around(hex, |next| !self.is_sea(next))
    }

    fn is_open_sea(&self, hex: Hex) -> bool {
        self.is_sea(hex) && self.shores(hex).is_empty()
    }

    /// A coast is water painted over land.
    fn soil(&self, hex: Hex) -> Stack {
        vec![Motif::Pattern(match () {
            () if self.is_open_sea(hex) => Sheet::Sea,
            () if self.sand[hex] => Sheet::Sand,
            () if self.is_arid => Sheet::Scrub,
            () => Sheet::Grass,
        })]
    }

    /// Fields gather round towns and in districts, clear of anything they would be drawn over.
    fn is_farmed(&self, hex: Hex) -> bool {
        use TerrainKind::*;
        let beside = |test: fn(TerrainKind) -> bool| {
            !self
                .around(hex, |next| test(self.map[next].kind()))
                .is_empty()
        };
        let across = hex.col() / 3;
        let down = hex.row().wrapping_add(across) / 3;
        let district = roll(across, down, 1) % 5 < 2;
        let odds = if beside(is_town) {
            9
        } else if district && !self.is_arid {
            8
        } else {
            0
        };
        roll(hex.col(), hex.row(), 2) % 10 < odds
            && !beside(|kind| !is_town(kind) && !matches!(kind, Clear | Airfield | Ocean))
    }

    fn cover(&self, hex: Hex) -> Stack {
        use TerrainKind::*;
        let tile = &self.map[hex];
        let sand = self.sand[hex];
        let [ridges, cliffs, trenches] = self.chains.each_ref().map(|links| links[hex]);
        let is_crossed = is_crossed(tile);
        let is_barren = self.is_barren(hex);
        let way = if tile.river {
            self.rivers[hex]
        } else {
            self.roads[hex]
        };
        let luck = roll(hex.col(), hex.row(), 3) % 10;
        let cover = match tile.kind() {
            Clear if self.is_farmed(hex) => Some(Motif::Pattern(Sheet::Farmland)),
            Clear if !is_crossed && luck < 2 => Some(Motif::any(Sheet::Copse)),
            Forest if is_crossed => Some(Motif::through(Sheet::Ride, way)),
            Forest => Some(Motif::Pattern(Sheet::Forest)),
            Swamp if sand => Some(Motif::Pattern(Sheet::SaltMarsh)),
            Swamp => Some(Motif::Pattern(Sheet::Swamp)),
            Bocage => Some(Motif::Pattern(Sheet::Bocage)),
            Desert if !is_crossed && luck < 4 => Some(Motif::any(Sheet::Dunes)),
            Rough if !sand => Some(Motif::any(Sheet::Hills)),
            Rough | RoughDesert => Some(Motif::any(Sheet::StonyDesert)),
            Mountain if is_crossed && is_barren => Some(Motif::through(Sheet::DesertPass, way)),
            Mountain if is_crossed => Some(Motif::through(Sheet::Pass, way)),
            Mountain if is_barren => Some(Motif::joining(Sheet::DesertMountain, ridges)),
            Mountain => Some(Motif::joining(Sheet::Mountain, ridges)),
            Escarpment if is_crossed => Some(Motif::through(Sheet::DesertPass, way)),
            Escarpment => Some(Motif::joining(Sheet::Escarpment, cliffs)),
            Fortification => Some(Motif::joining(Sheet::Fortification, trenches)),
            Airfield if tile.river => Some(Motif::any(Sheet::Airfield)),
            City | Port if tile.river && is_barren => {
                Some(Motif::through(Sheet::DesertRiverside, way))
            }
            City | Port if tile.river => Some(Motif::through(Sheet::Riverside, way)),
            Ocean | Clear | Desert | Airfield | City | Port => None,
        };
        let dunes = self.around(hex, |next| self.sand[next] && !self.is_open_sea(next));
        let is_drifted = !sand && !dunes.is_empty() && !self.is_open_sea(hex);
        is_drifted
            .then_some(Motif::joining(Sheet::Drift, dunes))
            .into_iter()
            .chain(cover)
            .collect()
    }

    fn coast(&self, hex: Hex) -> Stack {
        let is_coast = self.is_sea(hex) && !self.is_open_sea(hex);
        Vec::from_iter(is_coast.then(|| Motif::joining(Sheet::Coast, self.shores(hex))))
    }

    /// One of `sheet` for each side of `hex` whose neighbour `reaches` out towards it.
    fn arrivals(&self, hex: Hex, sheet: Sheet, reaches: impl Fn(Hex, Direction) -> bool) -> Stack {
        let arrives = |side: Direction| {
            self.map
                .grid()
                .step(hex, side)
                .is_some_and(|next| reaches(next, side.opposite()))
        };
        Sides::matching(arrives)
            .iter()
            .map(|side| Motif::Keyed(sheet, side as u8))
            .collect()
    }

    fn water(&self, hex: Hex) -> Stack {
        let tile = &self.map[hex];
        if self.is_sea(hex) {
            return self.arrivals(hex, Sheet::Mouth, |land, side| self.rivers[land].has(side));
        }
        let sheet = if tile.road || is_town(tile.kind()) {
            Sheet::Crossing
        } else {
            Sheet::River
        };
        Vec::from_iter(tile.river.then(|| Motif::joining(sheet, self.rivers[hex])))
    }

    /// The side of a port that faces the most open water, and has no river if it can be helped.
    pub fn waterfront(&self, hex: Hex) -> Option<Direction> {
        let sea = |side| {
            self.map
                .grid()
                .step(hex, side)
                .is_some_and(|next| self.is_sea(next))
        };
        let sides = Sides::matching(|side| self.map[hex].kind() == TerrainKind::Port && sea(side));
        let shelter = |side| {
            self.map
                .grid()
                .step(hex, side)
                .map(|next| self.shores(next).count())
        };
        sides
            .iter()
            .min_by_key(|&side| (self.rivers[hex].has(side), shelter(side)))
    }

    fn works(&self, hex: Hex) -> Stack {
        let tile = &self.map[hex];
        let roads = self.roads[hex];
        let mut stack = self.arrivals(hex, Sheet::Harbour, |land, side| {
            self.waterfront(land) == Some(side)
        });
        let is_town = is_town(tile.kind());
        let sheet = match () {
            () if !tile.road && !is_town => None,
            () if tile.river || self.is_sea(hex) => Some(Sheet::Bridge),
            () if is_town && self.is_barren(hex) => Some(Sheet::DesertTown),
            () if is_town => Some(Sheet::Town),

            () => Some(Sheet::Road),
        };
        stack.extend(sheet.map(|sheet| Motif::joining(sheet, roads)));
        if tile.kind() == TerrainKind::Airfield && !tile.river {
            stack.push(Motif::any(Sheet::Airfield));
        }
        stack
    }
}
