//! Units being cut off, weakening, being supplied by air and being freed.

use super::Execution;
use crate::{
    domain::*,
    rules::{Event, Refusal, Unit, UnitId},
};

impl Execution<'_> {
    /// What the side's supply reaches, with hidden enemies counted. It is traced only as a turn
    /// starts and ends, so that no order can be used to feel for them.
    fn trace_supply(&self, side: Side) -> Option<HexMap<bool>> {
        let view = self.open_view();
        let is_on = view.rules().has(OptionalRule::SupplyLines);
        is_on.then(|| view.supplied_hexes(side))
    }

    /// As the side's turn starts.
    pub(super) fn close_pockets(&mut self, side: Side) {
        let Some(supplied) = self.trace_supply(side) else {
            return;
        };
        for town in &mut self.state.towns {
            town.cut_off = town.side == Some(side) && !supplied[town.hex];
        }
        for id in self.state.units.ids(side) {
            let change = self.state.units.update(id, |unit| {
                if has_supply(unit, &supplied) {
                    return unit.rejoin();
                }
                unit.isolation = unit.isolation.saturating_add(1);
                let at = unit.hex;
                (unit.isolation == 1).then_some(Event::CutOff { unit: id, at })
            });
            self.events.extend(change.flatten());
        }
    }

    /// As the side's turn ends: those that have not been freed lose a point, but never the last.
    pub(super) fn weaken_pockets(&mut self, side: Side) {
        let Some(supplied) = self.trace_supply(side) else {
            return;
        };
        for town in &mut self.state.towns {
            town.cut_off = false;
        }
        for id in self.state.units.ids(side) {
            let change = self.state.units.update(id, |unit| {
                if has_supply(unit, &supplied) {
                    return unit.rejoin();
                }
                let wastes = unit.is_cut_off() && !unit.activity.got_air_drop;
                let at = unit.hex;
                (wastes && unit.lose_strength(1) > 0).then_some(Event::Weakened { unit: id, at })
            });
            self.events.extend(change.flatten());
        }
    }

    pub(super) fn drop_supplies(&mut self, id: UnitId) -> Result<(), Refusal> {
        let target = self.view().drop_target(self.unit(id)?)?;
        let at = target.hex;
        let target = target.id;
        self.state.units.update(target, Unit::take_air_drop);
        self.state.units.update(id, |bomber| {
            bomber.set_ammo(bomber.ammo().minus(Ammo(1)));
            bomber.activity.done_firing = true;
        });
        self.events.push(Event::SuppliesDropped {
            unit: id,
            target,
            at,
        });
        Ok(())
    }
}

fn has_supply(unit: &Unit, supplied: &HexMap<bool>) -> bool {
    unit.element() != Element::Land || supplied[unit.hex]
}

impl Unit {
    fn rejoin(&mut self) -> Option<Event> {
        (std::mem::take(&mut self.isolation) > 0).then_some(Event::SupplyRestored {
            unit: self.id,
            at: self.hex,
        })
    }
}
