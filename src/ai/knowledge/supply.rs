//! Where this side's supply reaches, and which friends depend on a unit's standing on a hex.

use crate::{
    domain::*,
    rules::{Unit, View},
};

pub struct SupplyLines {
    supplied: HexMap<bool>,
}

impl SupplyLines {
    /// Supply that is farther off than this, in hexes, is not worth breaking out for.
    const OUT_OF_REACH: u8 = 6;

    /// `None` without the rule.
    pub fn new(view: View) -> Option<Self> {
        let is_on = view.rules().has(OptionalRule::SupplyLines);
        is_on.then(|| Self {
            supplied: view.supplied_hexes(view.side()),
        })
    }

    /// By how many ways supply would come to `hex` once `mover` had left its own, but at most two.
    pub fn ways_in(&self, view: View, hex: Hex, mover: &Unit) -> usize {
        let stays_open = |near: Hex| {
            near != mover.hex || view.enemies_around(near, view.side(), Element::Land) == 0
        };
        let around = view.grid().neighbours(hex);
        let ways = around
            .filter(|&near| self.supplied[near] && stays_open(near))
            .take(2)
            .count();
        let is_source = ways < 2 && view.supply_sources(view.side()).contains(&hex);
        if is_source { 2 } else { ways }
    }

    /// The nearest hex that supply reaches, if `unit` is cut off and that is not too far.
    pub fn way_out(&self, view: View, unit: &Unit) -> Option<Hex> {
        let radius = if self.supplied[unit.hex] {
            None
        } else {
            Some(Self::OUT_OF_REACH)
        };
        let near = view.grid().within(unit.hex, radius?);
        near.filter(|&hex| self.supplied[hex])
            .min_by_key(|hex| hex.distance(unit.hex))
    }

    /// The friends near `mover` that have no supply unless it stands next to them.
    pub fn dependants<'a>(
        &self,
        view: View,
        mover: &Unit,
        near: impl Iterator<Item = &'a Unit>,
    ) -> Vec<&'a Unit> {
        let depends = |friend: &&Unit| {
            friend.id != mover.id
                && friend.element() == Element::Land
                && (!self.supplied[friend.hex]
                    || friend.hex.distance(mover.hex) == 1
                        && self.ways_in(view, friend.hex, mover) == 0)
        };
        near.filter(depends).collect()
    }
}
