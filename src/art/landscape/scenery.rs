//! What each hex shows in each layer, chosen from its neighbours.

use super::links::{self, HexSides, Links};
use super::sheets::{Feature, TerrainSheet};
use super::soil;
use super::ways::{is_town, rivers, roads};
use crate::domain::{Direction, Hex, HexMap, Map, TerrainKind, Tile};

/// A hex's features in one layer, from the bottom up.
pub type Stack = Vec<Feature>;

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
    fn around(&self, hex: Hex, test: impl Fn(Hex) -> bool) -> HexSides {
        use Direction::*;
        let grid = self.map.grid();
        HexSides::matching(|side| {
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

    fn shores(&self, hex: Hex) -> HexSides {
        self.around(hex, |next| !self.is_sea(next))
    }

    fn is_open_sea(&self, hex: Hex) -> bool {
        self.is_sea(hex) && self.shores(hex).is_empty()
    }

    /// A coast is water painted over land.
    fn soil(&self, hex: Hex) -> Stack {
        vec![Feature::Pattern(match () {
            () if self.is_open_sea(hex) => TerrainSheet::Sea,
            () if self.sand[hex] => TerrainSheet::Sand,
            () if self.is_arid => TerrainSheet::Scrub,
            () => TerrainSheet::Grass,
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
            Clear if self.is_farmed(hex) => Some(Feature::Pattern(TerrainSheet::Farmland)),
            Clear if !is_crossed && luck < 2 => Some(Feature::any(TerrainSheet::Copse)),
            Forest if is_crossed => Some(Feature::through(TerrainSheet::Ride, way)),
            Forest => Some(Feature::Pattern(TerrainSheet::Forest)),
            Swamp if sand => Some(Feature::Pattern(TerrainSheet::SaltMarsh)),
            Swamp => Some(Feature::Pattern(TerrainSheet::Swamp)),
            Bocage => Some(Feature::Pattern(TerrainSheet::Bocage)),
            Desert if !is_crossed && luck < 4 => Some(Feature::any(TerrainSheet::Dunes)),
            Rough if !sand => Some(Feature::any(TerrainSheet::Hills)),
            Rough | RoughDesert => Some(Feature::any(TerrainSheet::StonyDesert)),
            Mountain if is_crossed && is_barren => {
                Some(Feature::through(TerrainSheet::DesertPass, way))
            }
            Mountain if is_crossed => Some(Feature::through(TerrainSheet::Pass, way)),
            Mountain if is_barren => Some(Feature::joining(TerrainSheet::DesertMountain, ridges)),
            Mountain => Some(Feature::joining(TerrainSheet::Mountain, ridges)),
            Escarpment if is_crossed => Some(Feature::through(TerrainSheet::DesertPass, way)),
            Escarpment => Some(Feature::joining(TerrainSheet::Escarpment, cliffs)),
            Fortification => Some(Feature::joining(TerrainSheet::Fortification, trenches)),
            Airfield if tile.river => Some(Feature::any(TerrainSheet::Airfield)),
            City | Port if tile.river && is_barren => {
                Some(Feature::through(TerrainSheet::DesertRiverside, way))
            }
            City | Port if tile.river => Some(Feature::through(TerrainSheet::Riverside, way)),
            Ocean | Clear | Desert | Airfield | City | Port => None,
        };
        let dunes = self.around(hex, |next| self.sand[next] && !self.is_open_sea(next));
        let is_drifted = !sand && !dunes.is_empty() && !self.is_open_sea(hex);
        is_drifted
            .then_some(Feature::joining(TerrainSheet::Drift, dunes))
            .into_iter()
            .chain(cover)
            .collect()
    }

    fn coast(&self, hex: Hex) -> Stack {
        let is_coast = self.is_sea(hex) && !self.is_open_sea(hex);
        Vec::from_iter(is_coast.then(|| Feature::joining(TerrainSheet::Coast, self.shores(hex))))
    }

    /// One of `sheet` for each side of `hex` whose neighbour `reaches` out towards it.
    fn arrivals(
        &self,
        hex: Hex,
        sheet: TerrainSheet,
        reaches: impl Fn(Hex, Direction) -> bool,
    ) -> Stack {
        let arrives = |side: Direction| {
            self.map
                .grid()
                .step(hex, side)
                .is_some_and(|next| reaches(next, side.opposite()))
        };
        HexSides::matching(arrives)
            .iter()
            .map(|side| Feature::Keyed(sheet, side as u8))
            .collect()
    }

    fn water(&self, hex: Hex) -> Stack {
        let tile = &self.map[hex];
        if self.is_sea(hex) {
            return self.arrivals(hex, TerrainSheet::Mouth, |land, side| {
                self.rivers[land].has(side)
            });
        }
        let sheet = if tile.road || is_town(tile.kind()) {
            TerrainSheet::Crossing
        } else {
            TerrainSheet::River
        };
        Vec::from_iter(
            tile.river
                .then(|| Feature::joining(sheet, self.rivers[hex])),
        )
    }

    /// The side of a port that faces the most open water, and has no river if it can be helped.
    pub fn waterfront(&self, hex: Hex) -> Option<Direction> {
        let sea = |side| {
            self.map
                .grid()
                .step(hex, side)
                .is_some_and(|next| self.is_sea(next))
        };
        let sides =
            HexSides::matching(|side| self.map[hex].kind() == TerrainKind::Port && sea(side));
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
        let mut stack = self.arrivals(hex, TerrainSheet::Harbour, |land, side| {
            self.waterfront(land) == Some(side)
        });
        let is_town = is_town(tile.kind());
        let sheet = match () {
            () if !tile.road && !is_town => None,
            () if tile.river || self.is_sea(hex) => Some(TerrainSheet::Bridge),
            () if is_town && self.is_barren(hex) => Some(TerrainSheet::DesertTown),
            () if is_town => Some(TerrainSheet::Town),

            () => Some(TerrainSheet::Road),
        };
        stack.extend(sheet.map(|sheet| Feature::joining(sheet, roads)));
        if tile.kind() == TerrainKind::Airfield && !tile.river {
            stack.push(Feature::any(TerrainSheet::Airfield));
        }
        stack
    }
}
