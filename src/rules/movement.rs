//! Where a unit can go, and by which way.

use super::{
    Carriage, Unit, View,
    flood::{Flood, StepCost},
};
use crate::domain::*;

/// A hex that a move enters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stop {
    pub hex: Hex,
    /// From the start of the move.
    pub cost: MovePoints,
    /// Only the unit's transport gets this far.
    pub mounted: bool,
    /// In a zone of control, a minefield, or terrain that takes all movement.
    pub ends_move: bool,
}

/// Everywhere that a unit can end its move.
#[derive(Clone, Debug, Default)]
pub struct Reach {
    unaided: Option<Flood>,
    mounted: Option<Flood>,
}

impl Reach {
    pub fn stops(&self) -> impl Iterator<Item = Stop> {
        let on_foot = |hex| {
            self.unaided
                .as_ref()
                .is_some_and(|flood| flood.stop(hex).is_some())
        };
        let beyond = self
            .mounted
            .iter()
            .flat_map(Flood::stops)
            .filter(move |stop| !on_foot(stop.hex));
        self.unaided.iter().flat_map(Flood::stops).chain(beyond)
    }

    pub fn is_empty(&self) -> bool {
        self.stops().next().is_none()
    }

    pub fn stop(&self, hex: Hex) -> Option<Stop> {
        self.floods().find_map(|flood| flood.stop(hex))
    }

    /// The hexes entered on the way to `hex`, that one last.
    pub fn path(&self, hex: Hex) -> Option<Vec<Stop>> {
        self.floods()
            .find(|flood| flood.stop(hex).is_some())
            .map(|flood| flood.path(hex))
    }

    fn floods(&self) -> impl Iterator<Item = &Flood> {
        self.unaided.iter().chain(&self.mounted)
    }
}

impl View<'_> {
    /// The moves that `unit` has left this turn, going by the units that this side knows of.
    pub fn reach(self, unit: &Unit) -> Reach {
        if unit.activity.done_moving {
            return Reach::default();
        }
        let can_mount = unit.carriage == Carriage::Unaided && !unit.activity.moved;
        let transport = unit.formation.transport.as_ref().filter(|_| can_mount);
        Reach {
            unaided: self.flood(unit, unit.equipment(), false),
            mounted: transport.and_then(|transport| self.flood(unit, transport, true)),
        }
    }

    fn flood(self, unit: &Unit, vehicle: &Equipment, mounted: bool) -> Option<Flood> {
        let points = vehicle.mobility.points().minus(unit.activity.spent).0;
        let fuel = unit.fuel_for(vehicle).map_or(u16::MAX, |fuel| fuel.0);
        let budget = u16::from(points).min(fuel) as u8;
        if budget == 0 {
            return None;
        }
        let grid = self.grid();
        let side = unit.side();
        let element = vehicle.element();
        let costs = &*self.entry_costs(vehicle);
        let road_cost = vehicle.mobility.by().road[self.weather().ground];

        let mut flood = Flood::new(grid, unit.hex, budget, mounted);
        let slips_past = !mounted && unit.has_talent(Talent::Infiltrator);
        for hex in grid.within(unit.hex, budget.saturating_add(1)) {
            match self.occupant(hex, element.level()) {
                Some(other) if other.id.side != side => {
                    flood.block(hex);
                    if other.element == element && !slips_past {
                        grid.neighbours(hex).for_each(|near| flood.control(near));
                    }
                }
                Some(other) if other.id != unit.id => flood.occupy(hex),
                _ => {}
            }
        }
        if element == Element::Land {
            let hostile = self.minefields().filter(|field| field.side != side);
            hostile.for_each(|field| flood.control(field.hex));
        }
        flood.spread(|hex, spent, has_friend| {
            let is_bridged = has_friend && element == Element::Land && self.is_bridged(hex);
            let (points, ends_move) = match if is_bridged { road_cost } else { costs[hex] } {
                EntryCost::Points(points) => (points.0.max(1), false),
                EntryCost::All if spent == 0 && !unit.activity.moved => (budget, true),
                EntryCost::All | EntryCost::Barred => return None,
            };
            Some(StepCost { points, ends_move })
        });
        Some(flood)
    }

    fn is_bridged(self, hex: Hex) -> bool {
        let bridges = |unit: &Unit| unit.equipment().has(Trait::Bridges);
        self.map()[hex].is_unbridged_river()
            && self.unit_at(hex, Level::Surface).is_some_and(bridges)
    }
}
