//! A battle as one side knows it.

use super::{Phase, Reserve, Town, Unit, UnitId, order_of_battle::Occupant, state::State};
use crate::domain::*;
use chrono::NaiveDate;
use std::{borrow::Cow, sync::Arc};

/// All that the screen and the computer player may read. Whether a command is allowed is decided
/// from it too, so not even a refusal gives a hidden unit away.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub(super) state: &'a State,
    pub(super) side: Side,
    pub(super) fog: bool,
}

impl<'a> View<'a> {
    pub fn side(self) -> Side {
        self.side
    }

    pub fn active_side(self) -> Side {
        self.state.active
    }

    pub fn phase(self) -> &'a Phase {
        &self.state.phase
    }

    pub fn is_deploying(self) -> bool {
        matches!(self.phase(), Phase::Deployment)
    }

    pub fn turn(self) -> Turn {
        self.state.turn
    }

    pub fn last_turn(self) -> Turn {
        self.state.scenario().last_turn
    }

    /// How many turns follow this one.
    pub fn turns_left(self) -> u16 {
        self.last_turn().get().saturating_sub(self.turn().get())
    }

    pub fn date(self) -> NaiveDate {
        self.state.scenario().calendar.date(self.turn())
    }

    pub fn weather(self) -> Weather {
        self.state.weather_now()
    }

    /// Next turn's weather; `None` on the last turn.
    pub fn outlook(self) -> Option<Weather> {
        self.state.weather.get(self.turn().index() + 1).copied()
    }

    pub fn map(self) -> &'a Map {
        self.state.map()
    }

    pub fn grid(self) -> Grid {
        self.state.grid()
    }

    pub fn catalog(self) -> &'a Catalog {
        &self.state.scenario().catalog
    }

    #[inline]
    pub fn rules(self) -> RuleSet {
        self.state.scenario().rules
    }

    pub fn victory(self) -> &'a Victory {
        &self.state.scenario().victory
    }

    /// This side's part of the scenario.
    pub fn army(self) -> &'a Army {
        &self.state.scenario().armies[self.side]
    }

    pub fn prestige(self) -> Prestige {
        self.state.forces[self.side].prestige
    }

    pub fn spare_transports(self, lift: Lift) -> u16 {
        self.state.forces[self.side].spare_transports[lift]
    }

    /// This side's units that are yet to reach the map, due or not.
    pub fn reserves(self) -> &'a [Reserve] {
        &self.state.forces[self.side].reserves
    }

    /// The reserves that can be placed now.
    pub fn ready_reserves(self) -> impl Iterator<Item = &'a Reserve> {
        let ready = move |reserve: &&Reserve| reserve.entry.is_none() && reserve.due <= self.turn();
        self.reserves().iter().filter(ready)
    }

    #[inline]
    pub fn sees(self, hex: Hex) -> bool {
        !self.fog || self.state.seen[self.side][hex]
    }

    #[inline]
    pub(super) fn occupant(self, hex: Hex, level: Level) -> Option<Occupant> {
        let occupant = self.state.units.occupant(hex, level)?;
        (occupant.id.side == self.side || self.sees(hex)).then_some(occupant)
    }

    pub fn unit(self, id: UnitId) -> Option<&'a Unit> {
        self.state
            .units
            .get(id)
            .filter(|unit| id.side == self.side || self.sees(unit.hex))
    }

    #[inline]
    pub fn unit_at(self, hex: Hex, level: Level) -> Option<&'a Unit> {
        self.state.units.get(self.occupant(hex, level)?.id)
    }

    /// The surface unit, then the aircraft.
    pub fn units_at(self, hex: Hex) -> impl Iterator<Item = &'a Unit> + Clone {
        [Level::Surface, Level::Air]
            .into_iter()
            .filter_map(move |level| self.unit_at(hex, level))
    }

    pub fn own_units(self) -> impl Iterator<Item = &'a Unit> + Clone {
        self.state.units.of(self.side)
    }

    pub fn enemies(self) -> impl Iterator<Item = &'a Unit> + Clone {
        self.state
            .units
            .of(self.side.enemy())
            .filter(move |unit| self.sees(unit.hex))
    }

    pub fn units(self) -> impl Iterator<Item = &'a Unit> + Clone {
        self.own_units().chain(self.enemies())
    }

    /// How many known enemies of `side`, in `element`, stand next to `hex`.
    #[inline]
    pub fn enemies_around(self, hex: Hex, side: Side, element: Element) -> usize {
        let is_enemy = |near: &Hex| {
            let occupant = self.occupant(*near, element.level());
            occupant.is_some_and(|other| other.id.side != side && other.element == element)
        };
        self.grid().neighbours(hex).filter(is_enemy).count()
    }

    /// Both sides always know who holds each town.
    pub fn towns(self) -> &'a [Town] {
        &self.state.towns
    }

    pub fn town(self, hex: Hex) -> Option<&'a Town> {
        self.state
            .town_index(hex)
            .map(|index| &self.state.towns[index])
    }

    pub fn objectives(self) -> impl Iterator<Item = &'a Town> + Clone {
        self.state
            .tables
            .objectives
            .iter()
            .map(move |&index| &self.state.towns[index])
    }

    pub fn objectives_held(self, side: Side) -> usize {
        self.objectives()
            .filter(|town| town.side == Some(side))
            .count()
    }

    /// Whether `hex` is a town of that kind which `side` holds.
    pub fn holds(self, side: Side, hex: Hex, kind: TerrainKind) -> bool {
        self.town(hex).is_some_and(|town| town.side == Some(side)) && self.map()[hex].kind() == kind
    }

    /// What each hex costs `equipment` to enter on today's ground, leaving units aside.
    pub fn entry_costs(self, equipment: &Equipment) -> Cow<'a, HexMap<EntryCost>> {
        self.state.tables.costs(equipment, self.weather().ground)
    }

    /// Whether the terrain allows it there and no known unit is in the way.
    pub fn has_room(self, equipment: &Equipment, hex: Hex) -> bool {
        self.occupant(hex, equipment.element().level()).is_none() && self.can_stand(equipment, hex)
    }

    pub fn can_stand(self, equipment: &Equipment, hex: Hex) -> bool {
        self.entry_costs(equipment)[hex] != EntryCost::Barred
    }

    pub fn equipment(self, id: &EquipmentId) -> Option<&'a Arc<Equipment>> {
        self.catalog().equipment.get(id)
    }
}
