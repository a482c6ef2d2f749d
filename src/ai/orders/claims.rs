//! Sharing the army out among the turn's targets, as at an auction: a plan bids for each unit what
//! that unit adds to it, and another plan must outbid it to take the unit away.

use crate::rules::UnitId;
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug)]
pub struct Bid {
    pub unit: UnitId,
    pub gain: f32,
}

#[derive(Default)]
pub struct Claims {
    /// By unit, and then by target.
    bids: BTreeMap<(UnitId, UnitId), f32>,
    units: BTreeMap<UnitId, Vec<UnitId>>,
}

impl Claims {
    pub fn stake(&mut self, target: UnitId, bids: &[Bid]) {
        self.bids
            .extend(bids.iter().map(|bid| ((bid.unit, target), bid.gain)));
        self.units
            .insert(target, bids.iter().map(|bid| bid.unit).collect());
    }

    pub fn release(&mut self, target: UnitId) {
        for unit in self.units.remove(&target).unwrap_or_default() {
            self.bids.remove(&(unit, target));
        }
    }

    /// The most that any plan has bid for `unit`.
    pub fn price(&self, unit: UnitId) -> f32 {
        let first = UnitId {
            side: unit.side.enemy(),
            number: 0,
        };
        let bids = self
            .bids
            .range((unit, first)..)
            .take_while(|(key, _)| key.0 == unit);
        bids.map(|(_, &gain)| gain).fold(0.0, f32::max)
    }
}
