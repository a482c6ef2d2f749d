//! Supplies, replacements, purchases and deployment.

use super::Execution;
use crate::{
    domain::*,
    rules::{Event, Loadout, Phase, Refusal, Replacements, Unit, UnitId},
};

impl Execution<'_> {
    pub(super) fn earn(&mut self, side: Side, amount: Prestige) {
        let purse = &mut self.state.forces[side].prestige;
        *purse = purse.plus(amount);
    }

    pub(super) fn pay(&mut self, side: Side, amount: Prestige) {
        let purse = &mut self.state.forces[side].prestige;
        *purse = purse.minus(amount);
    }

    pub(super) fn resupply(&mut self, id: UnitId) -> Result<(), Refusal> {
        let unit = self.unit(id)?;
        let at = unit.hex;
        let supplies = self.view().supplies(unit)?;
        self.state.units.update(id, |unit| {
            unit.set_ammo(supplies.ammo);
            unit.set_fuel(supplies.fuel);
            unit.activity.use_up_turn();
        });
        self.events.push(Event::Resupplied { unit: id, at });
        Ok(())
    }

    /// Taking replacements also resupplies the unit.
    pub(super) fn replace(&mut self, id: UnitId, kind: Replacements) -> Result<(), Refusal> {
        let unit = self.unit(id)?;
        let at = unit.hex;
        let offer = self.view().replacements(unit, kind)?;
        if self.view().supplies(unit).is_ok() {
            self.resupply(id)?;
        }
        self.pay(id.side, offer.cost);
        self.state.units.update(id, |unit| {
            unit.formation.strength = Strength::clamped(unit.strength().get() + offer.points);
            unit.formation.experience = offer.experience;
        });
        self.spend_turn(id);
        self.events.push(Event::Reinforced {
            unit: id,
            at,
            points: offer.points,
        });
        Ok(())
    }

    pub(super) fn buy(&mut self, loadout: &Loadout, at: Hex) -> Result<(), Refusal> {
        let recruit = self.view().recruit(loadout)?;
        let side = self.state.active;
        self.pay(side, recruit.price());
        let id = self.state.units.enlist(side);
        self.place(Unit::new(id, recruit, at));
        self.spend_turn(id);
        Ok(())
    }

    pub(super) fn upgrade(&mut self, id: UnitId, loadout: &Loadout) -> Result<(), Refusal> {
        let (formation, cost) = self.view().upgrade(self.unit(id)?, loadout)?;
        self.pay(id.side, cost);
        self.state.units.update(id, |unit| {
            unit.formation = formation;
            unit.set_ammo(unit.max_ammo());
            unit.set_fuel(unit.formation.fuel_capacity().unwrap_or_default());
        });
        self.spend_turn(id);
        self.events.push(Event::Upgraded { unit: id });
        Ok(())
    }

    pub(super) fn deploy(&mut self, id: UnitId, to: Hex) -> Result<(), Refusal> {
        let unit = self.view().deployed(id, to)?;
        self.state.forces[id.side]
            .reserves
            .retain(|reserve| reserve.id != id);
        self.state.units.remove(id);
        self.place(unit);
        self.spend_turn(id);
        Ok(())
    }

    pub(super) fn place(&mut self, mut unit: Unit) {
        let id = unit.id;
        let at = unit.hex;
        if unit.element() == Element::Land {
            unit.entrenchment = self.state.map()[at].kind().base_entrenchment();
        }
        self.state.units.place(unit);
        // Units reveal nothing while deploying, or redeploying could be used to scout.
        if self.state.phase == Phase::Fighting {
            self.look_around(id);
        }
        self.events.push(Event::Placed { unit: id, at });
    }

    /// Nothing done while deploying costs a unit its first turn.
    fn spend_turn(&mut self, id: UnitId) {
        if self.state.phase == Phase::Fighting {
            self.state
                .units
                .update(id, |unit| unit.activity.use_up_turn());
        }
    }
}
