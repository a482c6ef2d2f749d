//! Going by sea and by air.

use super::{Refusal, Unit, View, check::require};
use crate::domain::*;
use std::sync::Arc;

impl Formation {
    pub fn can_go_by(&self, lift: Lift) -> bool {
        let equipment = &self.equipment;
        equipment.element() == Element::Land
            && match lift {
                Lift::Sea => equipment.has(Trait::SeaPortable),
                Lift::Air => equipment.has(Trait::AirPortable) || equipment.has(Trait::Paradrops),
            }
    }
}

impl Lift {
    /// The pool that `transport` belongs to.
    pub fn of(transport: &Equipment) -> Self {
        if transport.element() == Element::Air {
            Self::Air
        } else {
            Self::Sea
        }
    }
}

impl<'a> View<'a> {
    /// The transport that `unit` would board.
    pub fn transport_for(self, unit: &Unit, lift: Lift) -> Result<&'a Arc<Equipment>, Refusal> {
        require(!unit.is_aboard(), Refusal::InTransit)?;
        require(unit.formation.can_go_by(lift), Refusal::WrongTransport)?;
        let at_terminal = match lift {
            Lift::Sea => self.map()[unit.hex].kind() == TerrainKind::Port,
            Lift::Air => self.holds(unit.side(), unit.hex, TerrainKind::Airfield),
        };
        require(at_terminal, Refusal::NotAtTerminal)?;
        require(!unit.activity.has_acted(), Refusal::AlreadyActed)?;
        require(
            lift == Lift::Sea || self.unit_at(unit.hex, Level::Air).is_none(),
            Refusal::SkyTaken,
        )?;
        let pool = self.army().pools[lift]
            .as_ref()
            .filter(|_| self.spare_transports(lift) > 0);
        pool.map(|pool| &pool.equipment).ok_or(Refusal::NoTransport)
    }

    /// Where a unit that is aboard could get off now.
    pub fn landings(self, unit: &Unit) -> Vec<Hex> {
        if !unit.is_aboard() || unit.activity.done_firing {
            return Vec::new();
        }
        let passenger = &unit.formation.equipment;
        let within_range = |hex: Hex| match unit.element() {
            Element::Air if passenger.has(Trait::Paradrops) => true,
            Element::Air => hex == unit.hex && self.map()[hex].kind() == TerrainKind::Airfield,
            _ => true,
        };
        let is_free = |hex| {
            self.unit_at(hex, Level::Surface)
                .is_none_or(|other| other.id == unit.id)
        };
        let around = self.grid().within(unit.hex, 1);
        around
            .filter(|&hex| within_range(hex) && is_free(hex) && self.can_stand(passenger, hex))
            .collect()
    }

    /// Whether landing at `hex` means a parachute jump, which may drift.
    pub fn is_jump(self, unit: &Unit, hex: Hex) -> bool {
        let touches_down = hex == unit.hex && self.map()[hex].kind() == TerrainKind::Airfield;
        unit.element() == Element::Air && !touches_down
    }
}
