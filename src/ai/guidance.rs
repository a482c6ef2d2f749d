//! What a player that remembers and looks ahead tells its commander.

use crate::{
    domain::Hex,
    rules::{Unit, UnitId},
};
use std::collections::BTreeMap;

#[derive(Clone, Default)]
pub struct Guidance {
    /// Enemies out of sight, each where it most likely is.
    pub suspects: Vec<Suspect>,
    /// For the units that are to depart from the doctrine.
    pub stances: BTreeMap<UnitId, Stance>,
}

#[derive(Clone)]
pub struct Suspect {
    pub unit: Unit,
    /// How much of its threat to allow for, from 0 to 1.
    pub credence: f32,
}

/// How one unit departs from the doctrine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stance {
    /// Multiplies the danger of every hex.
    pub caution: f32,
    /// Added to each attack's gain, as a share of the unit's worth.
    pub aggression: f32,
    /// The most that is added at random to a hex's promise, so that the runners-up get a trial.
    pub variety: f32,
}

impl Guidance {
    pub fn stance(&self, id: UnitId) -> Stance {
        self.stances.get(&id).copied().unwrap_or(Stance::USUAL)
    }
}

impl Stance {
    pub const USUAL: Self = Self {
        caution: 1.0,
        aggression: 0.0,
        variety: 0.0,
    };

    /// What `variety` adds to `hex` for that unit, as a share of its worth.
    pub fn liking(self, id: UnitId, hex: Hex) -> f32 {
        let key = u32::from(id.number) << 16 | u32::from(hex.col()) << 8 | u32::from(hex.row());
        let mixed = key.wrapping_mul(0x9E37_79B9);
        let byte = (mixed ^ mixed >> 15).wrapping_mul(0x85EB_CA6B) >> 24;
        self.variety * byte as f32 / 256.0
    }
}
