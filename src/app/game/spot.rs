//! A place that can be pointed at.

use crate::{
    domain::{Hex, Level},
    rules::{Unit, View},
};

/// The upper or the lower part of a hex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spot {
    pub hex: Hex,
    pub level: Level,
}

impl Spot {
    pub fn of(unit: &Unit) -> Self {
        Self {
            hex: unit.hex,
            level: unit.level(),
        }
    }

    pub fn other_level(self) -> Self {
        let level = match self.level {
            Level::Air => Level::Surface,
            Level::Surface => Level::Air,
        };
        Self { level, ..self }
    }

    /// The units in its hex, the one on its level first.
    pub fn units(self, view: View<'_>) -> Vec<&Unit> {
        let mut units: Vec<_> = view.units_at(self.hex).collect();
        units.sort_by_key(|unit| unit.level() != self.level);
        units
    }
}
