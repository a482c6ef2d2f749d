//! What each side can see.

use super::{Unit, state::State};
use crate::domain::*;

impl Unit {
    /// Never less than 1, so that a unit always knows what is next to it.
    pub fn sight(&self, sky: Sky) -> u8 {
        let bonus = if self.has_talent(Talent::Lookout) {
            2
        } else {
            0
        };
        let range = self.equipment().spotting.max(1).saturating_add(bonus);
        if sky.is_foul() {
            range.div_ceil(2)
        } else {
            range
        }
    }
}

impl State {
    pub fn reveal(&mut self, side: Side, centre: Hex, radius: u8) {
        let seen = &mut self.seen[side];
        seen.grid()
            .within(centre, radius)
            .for_each(|hex| seen[hex] = true);
    }

    /// Forgets what was seen last turn, and looks again from every unit and town.
    pub fn reset_sight(&mut self) {
        let grid = self.grid();
        let sky = self.weather_now().sky;
        for side in Side::BOTH {
            let units = self.units.of(side).map(|unit| (unit.hex, unit.sight(sky)));
            let towns = self.towns.iter().filter(|town| town.side == Some(side));
            let mut seen = HexMap::filled(grid, false);
            for (centre, radius) in units.chain(towns.map(|town| (town.hex, 1))) {
                grid.within(centre, radius).for_each(|hex| seen[hex] = true);
            }
            self.seen[side] = seen;
        }
    }
}
