//! A formation on the map.

use super::Stop;
use crate::domain::*;
use std::{fmt, sync::Arc};

/// Numbered within its side, so that an id says nothing of what the enemy has bought.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct UnitId {
    pub side: Side,
    pub number: u16,
}

impl fmt::Display for UnitId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.side.index(), self.number)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unit {
    pub id: UnitId,
    pub formation: Formation,
    pub hex: Hex,
    pub carriage: Carriage,
    pub entrenchment: Entrenchment,
    /// Work done towards the next level of entrenchment.
    pub digging: u8,
    /// Strength points pinned by suppressive fire until the turn ends.
    pub suppression: u8,
    /// How many of its turns in a row it has begun cut off from supply.
    pub isolation: u8,
    pub activity: Activity,
    ammo: Ammo,
    fuel: Option<Fuel>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Carriage {
    Unaided,
    /// In its own land transport until its next turn.
    Mounted,
    /// In a sea or air transport from the side's pool.
    Aboard(Arc<Equipment>),
}

/// What a unit has done since its turn began.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Activity {
    pub spent: MovePoints,
    pub moved: bool,
    pub done_moving: bool,
    pub done_firing: bool,
    pub intercepted: bool,
    pub overran: bool,
    pub got_air_drop: bool,
}

impl Activity {
    pub fn has_acted(self) -> bool {
        self.moved || self.done_moving || self.done_firing || self.overran
    }

    pub(super) fn use_up_turn(&mut self) {
        self.done_moving = true;
        self.done_firing = true;
    }
}

impl Unit {
    /// Fully supplied and ready to act.
    pub fn new(id: UnitId, formation: Formation, hex: Hex) -> Self {
        Self {
            id,
            hex,
            carriage: Carriage::Unaided,
            entrenchment: Entrenchment::MIN,
            digging: 0,
            suppression: 0,
            isolation: 0,
            activity: Activity::default(),
            ammo: formation.equipment.weapons.ammo,
            fuel: formation.fuel_capacity(),
            formation,
        }
    }

    pub fn side(&self) -> Side {
        self.id.side
    }

    /// The values it moves and fights with now: its transport's while it rides one.
    pub fn equipment(&self) -> &Arc<Equipment> {
        match (&self.carriage, &self.formation.transport) {
            (Carriage::Aboard(transport), _) | (Carriage::Mounted, Some(transport)) => transport,
            _ => &self.formation.equipment,
        }
    }

    pub fn kind(&self) -> Kind {
        self.equipment().kind
    }

    pub fn class(&self) -> Class {
        self.kind().class()
    }

    pub fn element(&self) -> Element {
        self.kind().element()
    }

    pub fn level(&self) -> Level {
        self.element().level()
    }

    pub fn strength(&self) -> Strength {
        self.formation.strength
    }

    pub fn stars(&self) -> Stars {
        self.formation.stars()
    }

    pub fn is_aboard(&self) -> bool {
        matches!(self.carriage, Carriage::Aboard(_))
    }

    /// A leader's talent is of no use while the unit rides.
    #[inline]
    pub fn has_talent(&self, talent: Talent) -> bool {
        self.formation.has_talent(talent) && self.carriage == Carriage::Unaided
    }

    /// Whether it cannot attack after moving.
    pub fn fires_before_moving(&self) -> bool {
        self.class().fires_before_moving() && !self.has_talent(Talent::QuickGunner)
    }

    /// Whether it can move again with the points that a move has left it.
    pub fn moves_in_legs(&self) -> bool {
        self.class() == Class::Recon || self.has_talent(Talent::Raider)
    }

    pub fn ignores_entrenchment(&self) -> bool {
        self.equipment().has(Trait::IgnoresEntrenchment) || self.has_talent(Talent::Stormer)
    }

    /// Outside a fight, and never its last point. Returns how many it lost.
    pub(super) fn lose_strength(&mut self, points: u8) -> u8 {
        let before = self.strength().get();
        self.formation.strength = Strength::clamped(before.saturating_sub(points));
        self.suppression = self.suppression.min(self.strength().get());
        before - self.strength().get()
    }

    pub fn takes_towns(&self) -> bool {
        self.level() == Level::Surface && self.formation.equipment.class().takes_towns()
    }

    /// Cost × strength / 10, in tenths of a point of prestige.
    pub fn worth(&self) -> u64 {
        u64::from(self.formation.equipment.cost.0) * u64::from(self.strength().get())
    }

    pub fn ammo(&self) -> Ammo {
        self.ammo
    }

    pub fn max_ammo(&self) -> Ammo {
        self.formation.equipment.weapons.ammo
    }

    /// `None` if neither it nor its transport needs any.
    pub fn fuel(&self) -> Option<Fuel> {
        self.fuel
    }

    /// Keeps no more than it can carry.
    pub fn set_ammo(&mut self, ammo: Ammo) {
        self.ammo = ammo.min(self.max_ammo());
    }

    /// Keeps no more than its fuel capacity, and none if it needs no fuel.
    pub fn set_fuel(&mut self, fuel: Fuel) {
        self.fuel = self.formation.fuel_capacity().map(|tank| fuel.min(tank));
    }

    pub(super) fn burn(&mut self, fuel: Fuel) {
        self.fuel = self.fuel.map(|left| left.minus(fuel));
    }

    /// The fuel that `vehicle` would draw on to move this unit, if it needs any.
    pub(super) fn fuel_for(&self, vehicle: &Equipment) -> Option<Fuel> {
        vehicle
            .mobility
            .fuel_capacity()
            .and(self.fuel)
            .filter(|_| !self.is_aboard())
    }

    pub fn is_out_of_fuel(&self) -> bool {
        self.fuel_for(self.equipment()) == Some(Fuel::ZERO)
    }

    /// An unarmed transport cannot fire its passenger's ammunition.
    pub fn has_ammo(&self) -> bool {
        self.ammo > Ammo::ZERO && self.equipment().weapons.ammo > Ammo::ZERO
    }

    /// As it would be at the start of its next turn.
    #[must_use]
    pub fn rested(&self) -> Self {
        let mut unit = self.clone();
        unit.rest();
        unit
    }

    pub(super) fn rest(&mut self) {
        self.activity = Activity::default();
        self.suppression = 0;
        if self.carriage == Carriage::Mounted {
            self.carriage = Carriage::Unaided;
        }
    }

    /// As it would be after moving to `stop`.
    #[must_use]
    pub fn moved_to(&self, stop: Stop, sky: Sky) -> Self {
        let mut unit = self.clone();
        unit.travel(stop, sky);
        unit
    }

    pub(super) fn travel(&mut self, stop: Stop, sky: Sky) {
        if stop.mounted {
            self.carriage = Carriage::Mounted;
        }
        if self.fuel_for(self.equipment()).is_some() {
            let in_snow = sky == Sky::Snow && self.element() == Element::Land;
            self.burn(Fuel(u16::from(stop.cost.0) * if in_snow { 2 } else { 1 }));
        }
        self.relocate(stop.hex);
        self.activity.spent = self.activity.spent.plus(stop.cost);
        self.activity.moved = true;
        self.activity.done_moving = stop.ends_move
            || !self.moves_in_legs()
            || self.activity.spent >= self.equipment().mobility.points();
        self.activity.done_firing |= stop.mounted || self.fires_before_moving();
    }

    pub(super) fn relocate(&mut self, to: Hex) {
        self.hex = to;
        self.entrenchment = Entrenchment::MIN;
        self.digging = 0;
    }
}
