//! Tracing supply from a side's sources, and what can be dropped to those that it misses.

use super::{Refusal, Unit, View, check::require};
use crate::domain::*;

/// A drop brings this fraction of a full load.
const DROP_DIVISOR: u8 = 3;

impl<'a> View<'a> {
    /// Where that side's supply starts, whoever holds it now. Both sides know.
    pub fn supply_sources(self, side: Side) -> &'a [Hex] {
        &self.state.tables.supply().sources[side]
    }

    /// Whether the ground lets supply through.
    pub fn carries_supply(self, hex: Hex) -> bool {
        self.state.tables.supply().passable[hex]
    }

    /// The hexes that the supply of `side` reaches, going by the units that this side knows of.
    pub fn supplied_hexes(self, side: Side) -> HexMap<bool> {
        self.supplied_hexes_with(side, self.land_positions())
    }

    /// The same, if the land units of both sides stood at `positions`.
    pub fn supplied_hexes_with(
        self,
        side: Side,
        positions: impl Iterator<Item = (Side, Hex)> + Clone,
    ) -> HexMap<bool> {
        let is_held = |&hex: &Hex| self.town(hex).is_none_or(|town| town.side == Some(side));
        let sources = self.supply_sources(side).iter().copied().filter(is_held);
        self.open_to_supply_with(side, positions)
            .connected_to(sources)
    }

    /// The hexes that the supply of `side` could pass through, whether it reaches them or not.
    pub fn open_to_supply(self, side: Side) -> HexMap<bool> {
        self.open_to_supply_with(side, self.land_positions())
    }

    fn land_positions(self) -> impl Iterator<Item = (Side, Hex)> + Clone {
        let on_land = self.units().filter(|unit| unit.element() == Element::Land);
        on_land.map(|unit| (unit.side(), unit.hex))
    }

    fn open_to_supply_with(
        self,
        side: Side,
        positions: impl Iterator<Item = (Side, Hex)> + Clone,
    ) -> HexMap<bool> {
        let grid = self.grid();
        let mut open = self.state.tables.supply().passable.clone();
        for town in self.towns() {
            open[town.hex] &= town.side != Some(side.enemy());
        }
        for (_, hex) in positions.clone().filter(|&(owner, _)| owner != side) {
            grid.within(hex, 1).for_each(|near| open[near] = false);
        }
        for (_, hex) in positions.filter(|&(owner, _)| owner == side) {
            open[hex] = true;
        }
        open
    }

    /// The cut-off friend beneath `bomber`, if it can drop supplies to it now.
    pub fn drop_target(self, bomber: &Unit) -> Result<&'a Unit, Refusal> {
        let beneath = self.unit_at(bomber.hex, Level::Surface).filter(|unit| {
            bomber.class() == Class::Bomber && unit.side() == bomber.side() && unit.is_cut_off()
        });
        let target = beneath.ok_or(Refusal::NobodyToSupply)?;
        require(!target.activity.got_air_drop, Refusal::AlreadySupplied)?;
        require(!bomber.activity.done_firing, Refusal::AlreadyFired)?;
        require(bomber.has_ammo(), Refusal::NoAmmo)?;
        require(!self.is_grounded(bomber), Refusal::Grounded)?;
        Ok(target)
    }
}

impl Unit {
    pub fn is_cut_off(&self) -> bool {
        self.isolation > 0
    }

    pub(super) fn take_air_drop(&mut self) {
        let tank = self.formation.fuel_capacity().unwrap_or_default();
        let ammo = Ammo(self.max_ammo().0.div_ceil(DROP_DIVISOR));
        let fuel = Fuel(tank.0.div_ceil(DROP_DIVISOR.into()));
        self.set_ammo(self.ammo().plus(ammo));
        self.set_fuel(self.fuel().unwrap_or_default().plus(fuel));
        self.activity.got_air_drop = true;
    }
}
