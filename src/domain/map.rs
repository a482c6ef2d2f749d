//! The land that a battle is fought over.

use super::{Element, EntryCost, Grid, Ground, Hex, HexMap, MoveType, Terrain, TerrainKind};
use std::sync::Arc;

pub type Map = HexMap<Tile>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tile {
    pub terrain: Arc<Terrain>,
    pub road: bool,
    pub river: bool,
    /// False for a border that is drawn but never entered.
    pub playable: bool,
    pub name: Option<Arc<str>>,
    /// Which of its pack's pictures shows it, where the pack chooses.
    pub picture: Option<u16>,
}

impl Tile {
    pub fn plain(terrain: Arc<Terrain>) -> Self {
        Self {
            terrain,
            road: false,
            river: false,
            playable: true,
            name: None,
            picture: None,
        }
    }

    pub fn kind(&self) -> TerrainKind {
        self.terrain.kind
    }

    pub fn is_bridge(&self) -> bool {
        self.river && self.road
    }

    pub fn is_unbridged_river(&self) -> bool {
        self.river && !self.road
    }

    pub fn entry_cost(&self, by: &MoveType, element: Element, ground: Ground) -> EntryCost {
        if !self.playable {
            return EntryCost::Barred;
        }
        let terrain = self
            .terrain
            .costs
            .get(&by.id)
            .map_or(EntryCost::Barred, |cost| cost[ground]);
        match element {
            Element::Land if self.road => by.road[ground],
            Element::Land if self.river => terrain.max(by.river[ground]),
            _ => terrain,
        }
    }
}

impl Map {
    pub fn uniform(grid: Grid, terrain: Arc<Terrain>) -> Self {
        Self::filled(grid, Tile::plain(terrain))
    }

    /// The hex's own name, or else its terrain's.
    pub fn name_of(&self, hex: Hex) -> &str {
        self[hex].name.as_deref().unwrap_or(&self[hex].terrain.name)
    }
}
